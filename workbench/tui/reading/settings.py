"""The corrections that belong to no one column or row."""

from typing import Any

from workbench.model.reading.corrections import Corrections, parse_row_numbers
from workbench.model.reading.reading import Reading
from workbench.tui.widgets.dialog import Dialog
from workbench.tui.widgets.fields import Choice, Field, Line, Number, Tick


def settings_dialog(reading: Reading) -> Dialog:
    """Closes with the corrections that were changed."""
    now = reading.corrections
    fields: list[Field] = [
        Number(
            "header_row",
            "Header row",
            now.header_row,
            hint=f"Now {reading.header_place}. Type 0 for no header",
            whole=True,
        ),
        Line("skip", "Leave out rows", hint="Such as 5, 20-24"),
    ]
    if len(reading.sheets) > 1:
        sheets = {"": "whichever fits"} | {sheet: sheet for sheet in reading.sheets}
        fields.append(Choice("sheet", "Sheet", sheets, now.sheet))
    if reading.kind == "items":
        fields.append(Tick("as_typed", "As typed", "keep numbers and (R), and fill no domain down", now.as_typed))
    else:
        fields += _fields_of_answers(reading)

    def submit(skip: str, **values: Any) -> Corrections:
        changed = {name: value for name, value in values.items() if value != getattr(now, name)}
        return Corrections.checked(rows=dict.fromkeys(parse_row_numbers(skip), "skip"), **changed)

    return Dialog("How to read the file", fields, submit, button="Read again")


def _fields_of_answers(reading: Reading) -> list[Field]:
    now = reading.corrections
    numbers = {None: "whichever fits", "ids": "the items' ids", "printed": "the numbers printed on the form"}
    repeats = {None: "whichever fits", "first": "the first counts", "last": "the last counts", "all": "all count"}
    fields: list[Field] = [
        Choice("layout", "The table has", {None: "whichever layout fits", **reading.layouts}, now.layout),
        Choice("numbers", "Q1, Q2 … are", numbers, now.numbers),
        Choice("repeats", "Of repeated rows", repeats, now.repeats),
    ]
    if reading.kind == "answers":
        shifts = {0: "the scale's codes", -1: "one too high", 1: "one too low"}
        shifts.setdefault(now.shift, f"shifted by {now.shift}")
        fields.append(Choice("shift", "The numbers are", shifts, now.shift))
        return [*fields, Tick("already_reversed", "Reversed items", "are turned round already", now.already_reversed)]
    fields.append(Line("expert", "The one expert", now.expert, hint="For a file of one expert's ratings"))
    fields.append(Line("part", "Only the set", now.part, hint="If the table holds several; or all"))
    if reading.kind.startswith("necessity"):
        fields.append(
            Choice("essential", "Essential is", {None: "a word, or 3", 3: "3", 1: "1", 2: "2", 0: "0"}, now.essential)
        )
    return fields
