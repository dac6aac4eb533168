"""Making a bank."""

from pathlib import Path
from typing import Any

import workbench as wb
from workbench.actions.bank import Outcome
from workbench.actions.new_bank import forms_in, parse_range
from workbench.errors import Refusal
from workbench.tui.widgets.dialog import Dialog
from workbench.tui.widgets.fields import Field, Line
from workbench.tui.widgets.files import FileName


def table_file_fields() -> list[Field]:
    return [
        Line("sheet", "Sheet", hint="Only if the workbook has several"),
        Line("encoding", "Encoding", hint="Only if asked for, such as cp1254"),
    ]


def item_file_fields() -> list[Field]:
    return [Line("text_column", "Wording column", hint="Only if its header is not recognised"), *table_file_fields()]


def new_bank_dialog(workspace: Path) -> Dialog:
    fields = [
        Line("name", "Short name", hint="Names its folder, such as sleep-scale", required=True),
        FileName("source", "Items from", workspace, required=False),
        Line("title", "Title", hint="Printed at the top of the form"),
        Line("language", "Language", hint="en (if left empty), fa, ja, tr, pt-BR …"),
        Line("answers", "Answer range", hint="Such as 1-6; empty for five-point agreement"),
        Line("form", "Only the form", hint="For a large REDCap, XLSForm or FHIR file"),
        *item_file_fields(),
    ]
    offered: set[Path] = set()

    def submit(name: str, answers: str, **details: Any) -> tuple[str, Outcome]:
        given = {key: value for key, value in details.items() if value}
        if (
            (source := given.get("source"))
            and source not in offered
            and not {"form", "encoding", "sheet"} & given.keys()
        ):
            offered.add(source)
            if len(forms := forms_in(source, given.get("language"))) > 1:
                raise Refusal(
                    'Confirm again to import the whole file, or put one of these in "Only the form": '
                    f"{', '.join(forms)}."
                )
        return name, wb.new_bank(name, workspace, answer_range=parse_range(answers) if answers else None, **given)

    intro = (
        "Items come from Excel or CSV (with the columns id, text, domain and reverse; only text is needed), "
        "a list with one item a line, a definition, or a REDCap, XLSForm or FHIR file. Without a file, the bank "
        "starts empty."
    )
    return Dialog("New bank", fields, submit, intro=intro, button="Make", slow=True)


def examples_dialog(workspace: Path) -> Dialog:
    intro = f"The example banks will be copied into {workspace}. Banks that are there already stay as they are."
    return Dialog("Add the examples", [], lambda: wb.demo(workspace), intro=intro, button="Copy", slow=True)
