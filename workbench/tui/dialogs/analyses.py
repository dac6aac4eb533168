"""The analyses that the UI offers, each with its own questions."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import TYPE_CHECKING, Any

import workbench as wb
from workbench.actions.bank import Bank, Outcome
from workbench.actions.responses.request import Purpose, Responses
from workbench.errors import Refusal
from workbench.model.presentation import Table
from workbench.tui.widgets.fields import Choice, Field, Line, Number, Rows, Ticks
from workbench.tui.widgets.files import FileName

if TYPE_CHECKING:
    from workbench.actions.analyses.rasch.analysis import Rasch


def names_in(text: str) -> list[str]:
    return [part.strip() for part in text.split(",") if part.strip()]


def _usual_purpose(responses: Responses, values: dict[str, Any]) -> tuple[Responses, Purpose]:
    groups = [*names_in(values.get("by", "")), values.get("pair")]
    return responses, Purpose(id=values.get("id"), groups=groups)


@dataclass(frozen=True)
class Offer:
    """`run` gets the responses, and the values of `fields` that were filled in.

    `purpose` says from the same how `run` will read the files, so that the reading screen shows just that.
    """

    title: str
    fields: Callable[[Bank], list[Field]]
    run: Callable[..., Any]
    missing: str = "listwise"
    purpose: Callable[[Responses, dict[str, Any]], tuple[Responses, Purpose]] = _usual_purpose


def _endorsement(_: Bank) -> list[Field]:
    return [
        Number("cutoff", "Cut-off", 0.7, required=True),
        Number("at_least", "Endorsed from", hint="A score; empty for any above the lowest"),
        _by_group(),
        Line("pair", "Pairs", hint="The column that a child and parent share"),
        Line("other", '"Other" answers', hint="Columns; empty for those headed other"),
    ]


def _by_group() -> Line:
    return Line("by", "By group", hint="A column, sample for the files, or age:6-8/9-12")


def _construct(_: Bank) -> list[Field]:
    return [
        Line("correlate", "Correlate with", hint="Columns, such as fitness, age"),
        Line("by", "Known groups", hint="Columns, such as club, age:6-8/9-12"),
        Line("expect", "Hypotheses", hint="fitness>=0.5, age=-0.3..0.3, club:yes>no"),
    ]


def _retest(bank: Bank) -> list[Field]:
    return [
        FileName(
            "second", "Second occasion", bank.workspace, hint="Its file; empty if one file has both", required=False
        ),
        Line("time", "… or the column", hint="That tells the occasions apart, such as time"),
        Line("occasions", "Occasions", hint="First, second: two of its values, or two sheets"),
        Line("suffixes", "… or the endings", hint="Of the headers, such as _t1, _t2"),
        Line("id", "Paired by", hint="The column of ids; empty to have it found"),
    ]


def _retest_request(responses: Responses, values: dict[str, Any]) -> tuple[Responses, dict[str, Any]]:
    if "second" in values:
        responses = replace(responses, files=[*responses.paths(), values["second"]])
    lists = {key: names_in(values.get(key, "")) for key in ("occasions", "suffixes")}
    return responses, {"id": None if lists["suffixes"] else values.get("id"), "time": values.get("time"), **lists}


def _retest_purpose(responses: Responses, values: dict[str, Any]) -> tuple[Responses, Purpose]:
    from workbench.actions.analyses.retest import retest_purpose

    if not {"second", "time", "occasions", "suffixes"} & values.keys() and len(responses.paths()) == 1:
        raise Refusal("Give the second occasion's file, or the column, sheets or endings that tell the two apart.")
    if not values.get("id") and "suffixes" not in values:
        raise Refusal('No column of ids was found. Name it under "Paired by".')
    responses, settings = _retest_request(responses, values)
    return responses, retest_purpose(responses, **settings)


def _run_retest(responses: Responses, **values: Any) -> Any:
    responses, settings = _retest_request(responses, values)
    return wb.analyse_retest(responses, **settings)


_MODELS = {"domains": "the bank's domains", "efa": "the last EFA that was kept", "one": "one factor"}


def _factors() -> Number:
    return Number("factors", "Factors", hint="Empty for what parallel analysis suggests", whole=True)


def _seed() -> Number:
    return Number("seed", "Seed", 1, required=True, whole=True)


def _model(usual: str) -> Choice:
    return Choice("model", "Factors from", _MODELS, usual)


def _seeded(name: str) -> Callable[..., Any]:
    return lambda responses, seed=1, **rest: getattr(wb, name)(replace(responses, seed=seed), **rest)


def _cfa(_: Bank) -> list[Field]:
    return [
        _model("domains"),
        Rows("own", "… or your own", {"Factor": 1, "Items, such as A1..A5, B2": 3}, []),
        Ticks("compare", "Compare with", _MODELS),
        _by_group(),
    ]


def _run_cfa(responses: Responses, model: str, own: list[list[str]], **rest: Any) -> Any:
    return wb.analyse_cfa(responses, model={name: names_in(items) for name, items in own} or model, **rest)


def _shorten(_: Bank) -> list[Field]:
    return [
        Number("keep", "Items to keep", required=True, whole=True),
        Choice("objective", "Best by", {"alpha": "alpha", "correlation": "correlation with the full score"}),
        Line("must_stay", "Must stay", hint="Items' ids"),
        Number("per_domain", "From each domain", hint="The least number", whole=True),
        _seed(),
    ]


def _run_shorten(responses: Responses, seed: int, must_stay: str = "", **rest: Any) -> Any:
    return wb.analyse_shorten(replace(responses, seed=seed), must_stay=names_in(must_stay), **rest)


class RaschRun:
    """The result after each step so far."""

    def __init__(self, responses: Responses, by: str = "", replay: str = "", dependence: float = 0.3) -> None:
        self.responses = responses
        self._by = names_in(by)
        self._dependence = dependence
        self.kept: Rasch | None = None
        steps = wb.kept_steps(responses.bank, replay) if replay and responses.bank else []
        self.results = [self._fit(steps)]

    def _fit(self, steps: list[str]) -> "Rasch":
        return wb.analyse_rasch(self.responses, by=self._by, steps=steps, dependence=self._dependence)

    def after(self, step: "wb.RaschStep") -> "Rasch":
        # The first entry is the start, which is no remedy.
        earlier = [taken.step for taken in self.results[-1].steps[1:]]
        return self._fit([*earlier, str(step)])


def _rasch(bank: Bank) -> list[Field]:
    analyses = wb.analyses(bank)
    kept = {name: f"the steps of {name}" for name, analysis in analyses.items() if analysis.kind == "rasch"}
    fields: list[Field] = [
        Line("by", "DIF by", hint="Columns, such as sex, language, age:6-8/9-12"),
        Number("dependence", "Dependent above", 0.3, required=True),
    ]
    if kept:
        fields.append(Choice("replay", "Start with", {None: "no steps", **kept}))
    return fields


OFFERS = {
    "endorsement": Offer(
        "Pilot: the share who endorse each item",
        _endorsement,
        lambda responses, other="", **rest: wb.analyse_endorsement(responses, other=names_in(other), **rest),
    ),
    "reliability": Offer(
        "Reliability: alpha, omega and item statistics",
        lambda _: [_by_group()],
        lambda responses, **rest: wb.analyse_reliability(responses, **rest),
    ),
    "retest": Offer(
        "Test–retest: ICC and measurement error",
        _retest,
        _run_retest,
        purpose=_retest_purpose,
    ),
    "construct": Offer(
        "Construct validity: correlations and known groups",
        _construct,
        lambda responses, **texts: wb.analyse_construct(
            responses, **{key: names_in(text) for key, text in texts.items()}
        ),
    ),
    "first-half": Offer(
        "Shortening, step 1: explore a random half", lambda _: [_factors(), _seed()], _seeded("analyse_first_half")
    ),
    "second-half": Offer(
        "Shortening, step 2: confirm on the other half",
        lambda _: [_model("efa"), _by_group()],
        _seeded("analyse_second_half"),
    ),
    "efa": Offer(
        "Exploratory factor analysis",
        lambda _: [_factors(), Choice("rotation", "Rotation", ["geomin", "oblimin", "varimax"]), _seed()],
        _seeded("analyse_efa"),
    ),
    "cfa": Offer("Confirmatory factor analysis", _cfa, _run_cfa),
    "shorten": Offer("The best short form of a given length", _shorten, _run_shorten),
    "rasch": Offer("Rasch analysis: fit, DIF, remedies and a metric", _rasch, RaschRun, "pairwise"),
}


def scoring_offer(bank: Bank) -> Offer:
    confirmed: set[Path] = set()

    def run(responses: Responses, output: Path, id: str | None = None, carry: str = "") -> tuple[Outcome, Table]:
        found = wb.score(responses, id=id, carry=names_in(carry))
        if output.exists() and output not in confirmed:
            confirmed.add(output)
            raise Refusal(f"{output.name} exists. Confirm again to replace it, or give another name.")
        return found.write(output), found.summary()

    fields: list[Field] = [
        Line("id", "Id column", hint="Empty to have it found"),
        Line("carry", "Also copy", hint="Columns to put beside the scores"),
        FileName("output", "Save as", bank.workspace, f"exports/{bank.name}-scores.xlsx"),
    ]
    return Offer("Score a file of answers", lambda _: fields, run)
