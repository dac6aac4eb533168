"""A workbook's cells as text, gathered into rows that take only the room of what is filled."""

import datetime
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field

from workbench.model.strings import clean
from workbench.tables.limits import CellBudget
from workbench.tables.sheet import Hidden, Row


@dataclass(frozen=True)
class Merge:
    """Cells merged down one column. Rows count from 1, and columns from 0."""

    top: int
    bottom: int
    column: int


@dataclass(frozen=True)
class RawSheet:
    name: str
    visible: bool
    rows: list[Row]
    merges: Sequence[Merge] = ()
    notes: dict[tuple[int, int], str] = field(default_factory=dict)
    hidden: Hidden = field(default_factory=Hidden)


def cell_text(value: object) -> str:
    if value is None:
        return ""
    if isinstance(value, str):
        return clean(value)
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float):
        return str(int(value)) if value.is_integer() else f"{value:.15g}"
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date().isoformat()
    return str(value)


class RowGatherer:
    """One for each file, since the limits hold for all its sheets together."""

    def __init__(self, name: str) -> None:
        self.budget = CellBudget(name)
        self.texts = self.budget.shared_texts(cell_text)

    def rows(self, grid: Iterable[Sequence[object]], first_column: int = 0) -> list[Row]:
        rows = []
        margin = [""] * first_column
        for number, values in enumerate(grid, 1):
            # TRUE equals 1, and must not share its text.
            cells = [cell_text(value) if type(value) is bool else self.texts[value] for value in values]
            if not any(cells):
                continue
            width = len(cells)
            while not cells[width - 1]:
                width -= 1
            self.budget.count_row(first_column + width)
            rows.append(Row(number, margin + cells[:width]))
        return rows
