"""The workbook in which one expert rates the items."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from workbench.errors import Refusal
from workbench.model.languages import is_right_to_left
from workbench.tables.reader import TableFile
from workbench.tables.sheet import Row, Table
from workbench.tables.writer import OutputSheet, workbook_bytes

# The last column is hidden. It ties each row to its wording, and its header says what every column holds.
_LEGEND = re.compile(r"rating sheet: (.+)")
ABOUT = ("bank", "stage", "expert")


@dataclass(frozen=True)
class SheetItem:
    id: str
    text: str
    reference: str
    feedback: Sequence[str] = ()


@dataclass(frozen=True)
class BlankSheet:
    """`about` gives the bank, stage and expert. `questions` gives each criterion's header and answers."""

    title: str
    language: str
    words: Mapping[str, str]
    about: Mapping[str, str]
    instructions: Sequence[str]
    questions: Mapping[str, tuple[str, Sequence[str]]]
    items: Sequence[SheetItem]
    feedback: Sequence[str] = field(default_factory=list)


@dataclass(frozen=True)
class ReturnedSheet:
    """`about` gives the bank, stage and expert, each with its cell.

    `columns` has id, comment, reference and criteria.
    """

    table: Table
    about: dict[str, tuple[str, str]]
    columns: dict[str, int]


def write_sheet(sheet: BlankSheet) -> bytes:
    words, first = sheet.words, 2 + len(sheet.feedback)
    legend = " ".join(["id", "text", *["feedback"] * len(sheet.feedback), *sheet.questions, "comment"])
    header = [
        words["sheet_id"],
        words["sheet_item"],
        *sheet.feedback,
        *(title for title, _ in sheet.questions.values()),
    ]
    header += [words["sheet_comment"], f"rating sheet: {legend}"]
    rows = [[it.id, it.text, *it.feedback, *[""] * (len(sheet.questions) + 1), it.reference] for it in sheet.items]
    rightwards = is_right_to_left(sheet.language)
    page = OutputSheet(
        name="Ratings",
        above=[sheet.title, *(f"{words[f'sheet_{key}']}: {sheet.about[key]}" for key in ABOUT), *sheet.instructions],
        rows=[header, *rows],
        widths=dict.fromkeys(range(first, len(header)), 22) | {0: 10, 1: 56, len(header) - 2: 40},
        editable=range(first, len(header) - 1),
        hidden=[len(header) - 1],
        choices={index: answers for index, (_, answers) in enumerate(sheet.questions.values(), first)},
        right_to_left=rightwards,
        right_to_left_columns=range(1, len(header)) if rightwards else (),
    )
    return workbook_bytes([page])


def _legend_column(row: Row) -> int | None:
    return next((index for index, cell in enumerate(row.cells) if _LEGEND.fullmatch(cell)), None)


def read_sheet(file: TableFile) -> ReturnedSheet:
    for sheet in file.sheets():
        if table := sheet.table(lambda row: _legend_column(row) is not None):
            last = _legend_column(table.header) or 0
            names = table.header[last].split()[2:]
            if len(names) != last or sheet.rows.index(table.header) < 4:
                raise Refusal(
                    "Rows or columns of this sheet were added or removed. Use a fresh one.", table.place(table.header)
                )
            about = {
                key: (row[0].partition(": ")[2], f"{sheet.place}, cell A{row.number}")
                for key, row in zip(ABOUT, sheet.rows[1:4], strict=True)
            }
            return ReturnedSheet(table, about, {name: index for index, name in enumerate([*names, "reference"])})
    raise Refusal("This is not one of our rating sheets. Move it away, or import it as a table of ratings.", file.name)
