"""Editors for the bank's details and for each part of its design."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import workbench as wb
from workbench.actions.bank import Bank, Outcome, read
from workbench.actions.instrument.design import PART_TYPES, DesignPart, PartKind, parts_of
from workbench.errors import Refusal
from workbench.model.base import plain_number
from workbench.model.instrument.non_answers import unscored_note
from workbench.model.instrument.parts import Domain, Form, Instrument, RespondentField, Scale
from workbench.model.instrument.score_review import non_answers_of
from workbench.model.instrument.scores import Score
from workbench.model.instrument.typed_options import TypedOption, options_from_typed
from workbench.model.phrases import describe_part
from workbench.tui.widgets.dialog import Dialog
from workbench.tui.widgets.fields import Choice, Field, Line, Number, Paragraph, Rows, Tick, Ticks, typed_number

Values = dict[str, Any]
# The fields, and a function from what they hold to the part's own values.
Editor = tuple[list[Field], Callable[[Values], Values]]


def bank_dialog(bank: Bank) -> Dialog:
    design = read(bank).instrument
    fields = [
        Line("title", "Title", design.title, required=True),
        Line("language", "Language", design.language, required=True),
        Paragraph("instructions", "Instructions", design.instructions, several=True),
        Ticks("default_scales", "Default scales", _scales(design), design.default_scales),
        Paragraph("notice", "Notice", design.notice, hint="Copyright or terms of use, printed at the end"),
        Paragraph("description", "Description", design.description, hint="For the team; not printed", several=True),
    ]
    return Dialog("The bank", fields, lambda **details: wb.edit_bank(bank, **details))


def part_dialog(bank: Bank, kind: PartKind, id: str | None) -> Dialog:
    record = read(bank)
    existing = {part.id: part for part in parts_of(record.design, kind)}
    editor: Callable[[Instrument, Any], Editor] = _EDITORS[kind]
    fields, to_values = editor(record.instrument, existing[id] if id else _blank(kind))

    def submit(**given: Any) -> Outcome:
        if not id and given["id"] in existing:
            raise Refusal(f'There is already a {kind} "{given["id"]}". Choose another id.')
        # What the editor has no field for, such as a metric's own rescoring, stays as it is.
        unedited = dict(existing[id]) if id else {}
        part = PART_TYPES[kind].checked(**(unedited | to_values(given)))
        outcome = wb.save_part(bank, part)
        return replace(outcome, warnings=[*_newly_unscored(part, existing.get(part.id)), *outcome.warnings])

    if id:
        return Dialog(f"The {kind} {id}", fields, submit)
    return Dialog(f"New {kind}", [Line("id", "Id", hint="A short name that stays", required=True), *fields], submit)


def _newly_unscored(part: DesignPart, before: DesignPart | None) -> list[str]:
    if not isinstance(part, Scale):
        return []
    known = [option.label for option in before.options] if isinstance(before, Scale) else []
    labels = [option.label for option in non_answers_of(part) if option.score is None and option.label not in known]
    return [unscored_note(labels)] if labels else []


def remove_dialog(bank: Bank, kind: PartKind, id: str) -> Dialog:
    intro = f'Remove the {kind} "{id}"? Releases keep theirs. Undo does not bring it back.'
    return Dialog(f"Remove a {kind}", [], lambda: wb.remove_part(bank, kind, id), intro=intro, button="Remove")


def _blank(kind: PartKind) -> DesignPart:
    required: Values = {
        "field": {"label": ""},
        "domain": {"title": ""},
        "scale": {"options": []},
        "score": {"method": "sum"},
    }
    return PART_TYPES[kind].model_construct(id="", **required.get(kind, {}))


def _scales(design: Instrument) -> dict[str, str]:
    return {scale.id: f"{scale.id}: {describe_part(scale)}" for scale in design.scales}


def _items(design: Instrument) -> dict[str, str]:
    return {item.id: f"{item.id}  {item.text}" for item in design.items}


def _field(_: Instrument, field: RespondentField) -> Editor:
    return [
        Line("label", "Label", field.label, required=True),
        Choice("kind", "Kind", ["text", "number", "date"], field.kind),
    ], dict


def _domain(_: Instrument, domain: Domain) -> Editor:
    fields = [
        Line("title", "Title", domain.title, required=True),
        Paragraph("instructions", "Instructions", domain.instructions),
        Number("other_lines", '"Other" lines', domain.other_lines, required=True),
    ]
    return fields, dict


def _scale(design: Instrument, scale: Scale) -> Editor:
    rows = []
    for option in scale.options:
        score = None if option.score is None else plain_number(option.score)
        rows.append((option.label, option.code, score, option.mark))
    other_ids = [other.id for other in design.scales if other.id != scale.id]
    earlier = {None: "always"} | {id: f"only after an answer on {id}" for id in other_ids}
    condition = scale.asked_if
    fields = [
        Line("title", "Question", scale.title, hint="Heads the scale, such as How often?"),
        Rows("options", "Options", {"Label": 4, "Code": 1, "Score": 1, "Mark": 1}, rows, required=True),
        Choice("after", "Asked", earlier, condition.scale if condition else None),
        Line("codes", "… with the codes", ", ".join(condition.codes) if condition else "", hint="Such as 1, or 2, 3"),
    ]

    def to_values(given: Values) -> Values:
        after = given.pop("after")
        codes = [code.strip() for code in given.pop("codes").split(",") if code.strip()]
        if after and not codes:
            raise Refusal(f"Give the codes of the answers on {after} that lead to this scale.")
        typed = [
            TypedOption(label, code, typed_number(score, "A score"), mark)
            for label, code, score, mark in given["options"]
        ]
        options = options_from_typed(typed, scale.options)
        return given | {"options": options, "asked_if": {"scale": after, "codes": codes} if after else None}

    return fields, to_values


def _form(design: Instrument, stored: Form) -> Editor:
    form = next((form for form in design.forms if form.id == stored.id), stored)
    items = _items(design)
    labels = {field.id: field.label for field in design.fields}
    swaps = [scale.id for scale in design.scales] if len(design.scales) > 1 else []
    others = {None: "as it is", "": "left out"} | {id: f"replaced by {id}" for id in swaps}
    fields: list[Field] = [
        Line("title", "Subtitle", form.title, hint="Such as Parent form"),
        Paragraph("instructions", "Instructions", form.instructions, hint="Empty for the bank's", several=True),
        Tick("sections", "Layout", "group the items under their domains' titles", form.sections),
        Choice("orientation", "Page", ["auto", "portrait", "landscape"], form.orientation),
        Ticks("items", "Items", items, items if form.items is None else form.items, required=True),
    ]
    if labels:
        fields.append(Ticks("fields", "Fields", labels, labels if form.fields is None else form.fields))
    for id in swaps:
        chosen = "" if id in form.omit_scales else form.swap_scales.get(id)
        fields.append(Choice(f"scale:{id}", f"Scale {id}", others, chosen))
    fields.append(Rows("wording", "Own wording", {"Item id": 1, "Wording": 4}, form.wording.items()))

    def to_values(given: Values) -> Values:
        scales = {id: given.pop(f"scale:{id}") for id in swaps}
        if form.items is None and len(given["items"]) == len(items):
            given["items"] = None
        return given | {
            "fields": None if len(given.get("fields", [])) == len(labels) else given["fields"],
            "omit_scales": [id for id, choice in scales.items() if choice == ""],
            "swap_scales": {id: choice for id, choice in scales.items() if choice and choice != id},
            # The wording of a dropped item is not shown, and must be there if the item is restored.
            "wording": {id: text for id, text in stored.wording.items() if id not in items} | dict(given["wording"]),
        }

    return fields, to_values


def _score(design: Instrument, score: Score) -> Editor:
    line = [*score.rescale.raw, *score.rescale.to] if score.rescale else []
    lists = {
        "domains": ("Domains", {domain.id: domain.title for domain in design.domains}),
        "items": ("… and items", _items(design)),
        "scales": ("Only on scales", _scales(design)),
        "forms": ("Only on forms", {form.id: form.id for form in design.forms}),
    }
    fields = [
        Line("title", "Title", score.title),
        Choice("method", "Method", {"sum": "sum", "mean": "mean", "count": "count of answers above 0"}, score.method),
        *(Ticks(key, label, choices, getattr(score, key)) for key, (label, choices) in lists.items() if choices),
        Number("most_missing", "Most missing", score.most_missing, hint="No score when more answers are missing"),
        Number("most_missing_share", "… as a share", score.most_missing_share, hint="Such as 0.5"),
        Choice(
            "fill_missing",
            "Missing answers",
            {"none": "left out", "person-mean": "the person's mean"},
            score.fill_missing,
        ),
        Rows(
            "rescale",
            "Rescale",
            dict.fromkeys(["Raw low", "Raw high", "New low", "New high"], 1),
            [_plain(line)] if line else [],
        ),
        Rows(
            "bands",
            "Bands",
            {"Low": 1, "High": 1, "Label": 3},
            [(*_plain([band.low, band.high]), band.label) for band in score.bands],
        ),
        Rows("lookup", "Look-up table", {"Raw": 1, "Value": 1}, [_plain([row.raw, row.value]) for row in score.lookup]),
    ]

    def to_values(given: Values) -> Values:
        ends = [typed_number(cell, "Rescale") for row in given["rescale"] for cell in row]
        return given | {
            "rescale": {"raw": ends[:2], "to": ends[2:]} if ends else None,
            "bands": [
                {"low": typed_number(low, "Low"), "high": typed_number(high, "High"), "label": label}
                for low, high, label in given["bands"]
            ],
            "lookup": [
                {"raw": typed_number(raw, "Raw"), "value": typed_number(value, "Value")}
                for raw, value in given["lookup"]
            ],
        }

    return fields, to_values


def _plain(numbers: list[float]) -> list[float]:
    return [plain_number(number) for number in numbers]


_EDITORS: dict[PartKind, Callable[[Instrument, Any], Editor]] = {
    "field": _field,
    "domain": _domain,
    "scale": _scale,
    "form": _form,
    "score": _score,
}
