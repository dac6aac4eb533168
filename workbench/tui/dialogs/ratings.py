"""Importing a table of ratings."""

from typing import Any

import workbench as wb
from workbench.actions.bank import Bank, Outcome
from workbench.model.ratings.criteria import CRITERIA
from workbench.model.reading.reading import Reading
from workbench.tui.dialogs.banks import table_file_fields
from workbench.tui.reading.dialog import FileDialog
from workbench.tui.reading.screen import ByFile
from workbench.tui.widgets.fields import Choice, Rows
from workbench.tui.widgets.files import FileName


def where_field() -> Rows:
    return Rows("where", "Only rows where", {"Column": 1, "has the value": 1}, [])


def import_ratings_dialog(bank: Bank, criterion: str) -> FileDialog:
    fields = [
        FileName("source", "File", bank.workspace),
        Choice("criterion", "Criterion", list(CRITERIA), criterion),
        *table_file_fields(),
        where_field(),
    ]

    def request(corrections: ByFile, values: dict[str, Any]) -> dict[str, Any]:
        return values | {"where": dict(values["where"]), "corrections": corrections.get(values["source"].name)}

    def preview(corrections: ByFile, values: dict[str, Any]) -> list[Reading]:
        return wb.preview_ratings(bank=bank, **request(corrections, values))

    def submit(_: list[Reading], corrections: ByFile, values: dict[str, Any]) -> Outcome:
        return wb.import_ratings(bank, **request(corrections, values))

    intro = (
        "Items by experts either way round, a Google Forms or REDCap export, one expert's ticks, or counts. "
        "You will see how the file was read before anything is imported."
    )
    return FileDialog("Import ratings", fields, preview, submit, bank=bank, intro=intro, always_show=True)
