"""`workbench design`. Each command adds the part, or changes only what its options name."""

from typing import TYPE_CHECKING, Any

import click

import workbench as wb
from workbench.cli import options
from workbench.cli.output import print_json, print_table, warn
from workbench.errors import Refusal

if TYPE_CHECKING:
    from workbench.actions.instrument.design import PartKind

_OptionsByCode = dict[str, dict[str, Any]]

_KINDS: tuple["PartKind", ...] = ("field", "domain", "scale", "form", "score")
_part = options.combined(
    options.bank,
    click.argument("id"),
    click.option("--position", type=int, help="Its place among its kind, from 1."),
    click.option("--clear", multiple=True, metavar="KEY", help="Put a setting back to its default. Repeatable."),
)


def _save(
    kind: "PartKind", /, bank: "wb.Bank", position: int | None, clear: tuple[str, ...], **values: Any
) -> "wb.Outcome":
    from workbench.actions.instrument.design import PART_TYPES, parts_of

    part_type = PART_TYPES[kind]
    cleared = {key.replace("-", "_") for key in clear}
    unknown = cleared - set(part_type.model_fields)
    if unknown:
        raise Refusal(f"A {kind} has no setting {min(unknown)}. It has: {', '.join(part_type.model_fields)}.")
    parts = parts_of(wb.get_design(bank), kind)
    existing = next((part for part in parts if part.id == values["id"]), None)
    if existing is None:
        settings = _first_settings(kind, values["id"])
    else:
        settings = dict(existing)
    kept = {key: value for key, value in settings.items() if key not in cleared}
    part = part_type.checked(**(kept | options.given(**values)))
    return wb.save_part(bank, part, position=position)


def _first_settings(kind: "PartKind", id: str) -> dict[str, Any]:
    """A new domain or field is printed under its id until it is given a name."""
    if kind == "domain":
        return {"title": id}
    if kind == "field":
        return {"label": id}
    return {}


@click.group()
def design() -> None:
    """Edit the title, respondent fields, domains, scales, forms and scores."""


@design.command()
@options.bank
@options.as_json
def show(bank: "wb.Bank", as_json: bool) -> None:
    """Show the design."""
    from workbench.actions.instrument.design import parts_of
    from workbench.model.phrases import describe_part

    found = wb.get_design(bank)
    if as_json:
        return print_json(found)
    click.echo(f"{found.title} ({found.language})\nDefault scales: {', '.join(found.default_scales)}\n")
    rows = []
    for kind in _KINDS:
        rows += [(kind, part.id, describe_part(part)) for part in parts_of(found, kind)]
    print_table(["Part", "Id", "About"], rows)


@design.command()
@options.bank
@click.option("--form", help="As this form has them.")
@options.as_json
def explain(bank: "wb.Bank", form: str | None, as_json: bool) -> None:
    """Show each score's possible range and a worked example."""
    guides = wb.explain_scores(bank, form=form)
    if as_json:
        return print_json({"scores": guides})
    warn(dict.fromkeys(warning for guide in guides.values() for warning in guide.warnings))
    paragraphs = [f"{id}: {guide.possible}\nFor example: {guide.example}" for id, guide in guides.items()]
    click.echo("\n\n".join(paragraphs) or "The bank has no scores.")


@design.command("bank")
@options.bank
@click.option("--title")
@click.option("--language", metavar="TAG")
@click.option("--description", help="For the team; never printed on a form.")
@click.option("--instructions")
@click.option("--notice", help="Copyright or terms of use, printed at the end of each form.")
@options.list_option("--default-scales", help="The scales of items that name none.")
@options.printing_outcome
def edit_bank(**details: Any) -> "wb.Outcome":
    """Change the bank's title, instructions and default scales."""
    return wb.edit_bank(**details)


@design.command()
@_part
@click.option("--label")
@click.option("--kind", type=click.Choice(["text", "number", "date"]))
@options.printing_outcome
def field(**values: Any) -> "wb.Outcome":
    """Add or change a respondent field, such as name or age."""
    return _save("field", **values)


@design.command()
@_part
@click.option("--title")
@click.option("--instructions")
@click.option("--other-lines", type=int, help='How many open "other" lines follow its items.')
@options.printing_outcome
def domain(**values: Any) -> "wb.Outcome":
    """Add or change a domain."""
    return _save("domain", **values)


@design.command()
@_part
@click.option("--title", help="The question that heads the scale.")
@click.option("--option", "labels", multiple=True, metavar="CODE=LABEL", help="All its options, in order. Repeatable.")
@click.option("--score", "scores", multiple=True, metavar="CODE=NUMBER", help="Empty for none.  [default: the code]")
@click.option("--mark", "marks", multiple=True, metavar="CODE=MARK", help="What to print instead of the code.")
@click.option("--asked-if", metavar="SCALE=CODE,…", help="Ask only after these answers on an earlier scale.")
@options.printing_outcome
def scale(labels: list[str], scores: list[str], marks: list[str], asked_if: str | None, **values: Any) -> "wb.Outcome":
    """Add or change a scale."""
    by_code = _options_by_code(values["bank"], values["id"])
    if labels:
        by_code = _with_labels(by_code, options.pairs(labels, "--option", "CODE=LABEL"))
    for code, score in options.pairs(scores, "--score", "CODE=VALUE").items():
        _named_option(by_code, code, "--score")["score"] = score or None
    for code, mark in options.pairs(marks, "--mark", "CODE=VALUE").items():
        _named_option(by_code, code, "--mark")["mark"] = mark
    if asked_if:
        earlier, codes = options.condition(asked_if, "SCALE=CODE,…")
        values["asked_if"] = {"scale": earlier, "codes": codes}
    return _save("scale", options=list(by_code.values()) or None, **values)


def _options_by_code(bank: "wb.Bank", scale_id: str) -> _OptionsByCode:
    for existing in wb.get_design(bank).scales:
        if existing.id == scale_id:
            return {option.code: dict(option) for option in existing.options}
    return {}


def _with_labels(old: _OptionsByCode, labels: dict[str, str]) -> _OptionsByCode:
    """Only the labelled options remain. One that was there before keeps its score and its mark."""
    new = {}
    for code, label in labels.items():
        if code in old:
            new[code] = old[code] | {"label": label}
        else:
            is_number = code.lstrip("-").isdecimal()
            new[code] = {"code": code, "score": code if is_number else None, "label": label}
    return new


def _named_option(by_code: _OptionsByCode, code: str, flag: str) -> dict[str, Any]:
    if code not in by_code:
        raise Refusal(f'{flag} names the code "{code}", which is not one of the scale\'s options.')
    return by_code[code]


@design.command()
@_part
@click.option("--title")
@click.option("--instructions")
@options.list_option("--items", help="[default: every item]")
@options.list_option("--fields", help="[default: every respondent field]")
@options.list_option("--omit-scales", help="Scales that this form leaves out.")
@click.option("--swap-scale", "swaps", multiple=True, metavar="OLD=NEW", help="Use another scale. Repeatable.")
@click.option("--wording", "wordings", multiple=True, metavar="ID=TEXT", help="The form's own wording. Repeatable.")
@click.option("--sections/--no-sections", default=None, help="Whether items are grouped under their domains.")
@click.option("--orientation", type=click.Choice(["auto", "portrait", "landscape"]))
@options.printing_outcome
def form(swaps: list[str], wordings: list[str], **values: Any) -> "wb.Outcome":
    """Add or change a form. --swap-scale and --wording replace all earlier ones."""
    swapped = options.pairs(swaps, "--swap-scale", "OLD=NEW")
    worded = options.pairs(wordings, "--wording", "ID=TEXT")
    return _save("form", swap_scales=swapped or None, wording=worded or None, **values)


@design.command()
@_part
@click.option("--title")
@click.option("--method", type=click.Choice(["sum", "mean", "count"]))
@options.list_option("--items", help="With --domains, what is scored.  [default: every item]")
@options.list_option("--domains", help="Every item of these domains.")
@options.list_option("--scales", help="An item counts with the last of these that was asked.")
@options.list_option("--forms", help="[default: every form]")
@click.option("--most-missing", type=int, help="No score when more answers than this are missing.")
@click.option("--most-missing-share", type=float, help="The same as a share, such as 0.5.")
@click.option("--fill-missing", type=click.Choice(["none", "person-mean"]))
@click.option("--rescale", nargs=4, type=float, metavar="LOW HIGH NEW_LOW NEW_HIGH")
@click.option("--lookup", multiple=True, nargs=2, type=float, metavar="RAW VALUE", help="Repeatable.")
@click.option("--band", "bands", multiple=True, type=(float, float, str), metavar="LOW HIGH LABEL", help="Repeatable.")
@options.printing_outcome
def score(rescale: list[float] | None, lookup: list[Any], bands: list[Any], **values: Any) -> "wb.Outcome":
    """Add or change a score."""
    values["rescale"] = {"raw": rescale[:2], "to": rescale[2:]} if rescale else None
    values["lookup"] = [{"raw": raw, "value": value} for raw, value in lookup] or None
    values["bands"] = [{"low": low, "high": high, "label": label} for low, high, label in bands] or None
    return _save("score", **values)


@design.command()
@options.bank
@click.argument("kind", type=click.Choice(_KINDS))
@click.argument("id")
@options.printing_outcome
def remove(**part: Any) -> "wb.Outcome":
    """Remove a field, domain, scale, form or score that nothing uses."""
    return wb.remove_part(**part)
