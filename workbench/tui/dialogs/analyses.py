"""Asking for an analysis: which answers, and then each analysis's own questions."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import workbench as wb
from workbench.actions.bank import Bank, read
from workbench.actions.responses.request import Responses
from workbench.tui.dialogs.banks import table_file_fields
from workbench.tui.dialogs.ratings import where_field
from workbench.tui.widgets.dialog import Dialog
from workbench.tui.widgets.fields import Choice, Field, Line, Number, Tick
from workbench.tui.widgets.files import FileName


def names_in(text: str) -> list[str]:
    return [part.strip() for part in text.split(",") if part.strip()]


@dataclass(frozen=True)
class Offer:
    """`run` gets the responses, and the values of `fields` that were filled in."""

    title: str
    fields: Callable[[Bank], list[Field]]
    run: Callable[..., Any]


def _endorsement(_: Bank) -> list[Field]:
    return [
        Number("cutoff", "Cut-off", 0.7, required=True),
        Number("at_least", "Endorsed from", hint="A score; empty for any above the lowest"),
        Line("by", "By group", hint="A column, or one with bands: age:6-8/9-12"),
        Line("pair", "Pairs", hint="The column that a child and parent share"),
        Line("other", '"Other" answers', hint="Columns; empty for those headed other"),
    ]


OFFERS = {
    "endorsement": Offer(
        "Pilot: the share who endorse each item",
        _endorsement,
        lambda responses, other="", **rest: wb.analyse_endorsement(responses, other=names_in(other), **rest),
    ),
}


def data_dialog(
    bank: Bank, offer: Offer, last: dict[str, str], choosing_items: bool = True, button: str = "Run"
) -> Dialog:
    design, versions = read(bank).design, wb.status(bank).releases
    scales = {None: "the usual one"} | {it.id: it.id for it in design.scales}
    items = [
        Choice(
            "score", "Items of", {None: "the whole instrument"} | {it.id: f"the score {it.id}" for it in design.scores}
        ),
        Line("items", "Only the items", hint="Such as A1..A5, C2"),
        *(
            [Choice("scale", "On the scale", scales)]
            if len(design.default_scales) > 1 or any(it.asked_if for it in design.scales)
            else []
        ),
    ]
    own = offer.fields(bank)
    fields = [
        FileName(
            "files",
            "Answers",
            bank.workspace,
            last.get("answers", ""),
            hint="A CSV, Excel or SPSS file, or a folder to pool",
        ),
        *own,
        *(items if choosing_items else []),
        *([Choice("form", "Form", {None: "any"} | {it.id: it.id for it in design.forms})] if design.forms else []),
        *(
            [
                Choice(
                    "version",
                    "Wording of",
                    {None: "the current pool"} | {it: f"release {it}" for it in reversed(versions)},
                )
            ]
            if versions
            else []
        ),
        Line("missing_codes", "Missing codes", last.get("missing", ""), hint="Such as -1, 99"),
        Tick("already_reversed", "Reversed items", "are turned round in the file already"),
        where_field(),
        *table_file_fields(),
    ]

    def submit(files: Path, where: list[list[str]], missing_codes: str, **values: Any) -> Any:
        last.update(answers=str(files), missing=missing_codes)
        given = {key: value for key, value in values.items() if value not in (None, "")}
        answers = {field.key: given.pop(field.key) for field in own if field.key in given}
        given["items"] = names_in(given.get("items", ""))
        responses = Responses(
            files, bank=bank, where={row[0]: row[1] for row in where}, missing_codes=names_in(missing_codes), **given
        )
        return offer.run(responses, **answers)

    return Dialog(offer.title, fields, submit, button=button, slow=True)
