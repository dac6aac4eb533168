"""Importing a table of ratings."""

from typing import Any

import workbench as wb
from workbench.actions.bank import Bank, Outcome
from workbench.model.ratings import CRITERIA
from workbench.tui.dialogs.banks import table_file_fields
from workbench.tui.widgets.dialog import Dialog
from workbench.tui.widgets.fields import Choice, Rows
from workbench.tui.widgets.files import FileName


def where_field() -> Rows:
    return Rows("where", "Only rows where", {"Column": 1, "has the value": 1}, [])


def import_ratings_dialog(bank: Bank, criterion: str) -> Dialog:
    fields = [
        FileName("source", "File", bank.workspace),
        Choice("criterion", "Criterion", list(CRITERIA), criterion),
        Choice("items_in", "Items are in", {None: "whichever the file shows", "rows": "rows", "columns": "columns"}),
        Choice("essential", "Essential is", {None: "a word, or 3", 1: "1", 2: "2", 0: "0"}),
        *table_file_fields(),
        where_field(),
    ]

    def submit(where: list[list[str]], **request: Any) -> Outcome:
        return wb.import_ratings(bank, where={row[0]: row[1] for row in where}, **request)

    intro = "A table of items by experts, either way round, with words or numbers. Blank cells are left unrated."
    return Dialog("Import ratings", fields, submit, intro=intro, button="Import", slow=True)
