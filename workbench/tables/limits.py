"""How large a table may be. Within these limits it is read in 1 GB of memory; docs/safety.md lists them."""

from collections.abc import Callable
from typing import Any

from workbench.errors import Refusal

MOST_CELLS = 20_000_000
MOST_ROWS = 500_000
MOST_COLUMNS = 16_384
MOST_DIFFERENT_TEXTS = 1_500_000
LARGEST_UNPACKED = 2**30
LARGEST_TEXTS = 100 * 2**20

_MEND = "Save only the rows and columns that you need."


class TooLarge(Refusal):
    """No other way of reading the file would help."""


def check_cells(cells: int, name: str) -> None:
    if cells > MOST_CELLS:
        raise TooLarge(f"The file has too many cells: over {MOST_CELLS // 10**6} million. {_MEND}", name)


def check_shape(rows: int, columns: int, name: str) -> None:
    if rows > MOST_ROWS:
        raise TooLarge(f"The file has too many rows: over {MOST_ROWS:,}. {_MEND}", name)
    if columns > MOST_COLUMNS:
        raise TooLarge(f"The file has too many columns: over {MOST_COLUMNS:,}. {_MEND}", name)


def check_texts(different: int, name: str) -> None:
    if different > MOST_DIFFERENT_TEXTS:
        raise TooLarge(f"The file has too many different values: over {MOST_DIFFERENT_TEXTS:,}. {_MEND}", name)


class CellBudget:
    """Counts what one file has used. A row counts up to its own last filled cell, so a stray cell costs little."""

    def __init__(self, name: str) -> None:
        self.name = name
        self._rows = 0
        self._cells = 0
        self._characters = 0

    def count_row(self, width: int, times: int = 1) -> None:
        self._rows += times
        self.count_cells(width * times)
        check_shape(self._rows, width, self.name)

    def count_cells(self, cells: int) -> None:
        self._cells += cells
        check_cells(self._cells, self.name)

    def count_text(self, text: str, different: int) -> None:
        self._characters += len(text)
        check_texts(different, self.name)
        if self._characters > LARGEST_TEXTS:
            raise TooLarge(f"The file holds over {LARGEST_TEXTS // 2**20} MB of text. {_MEND}", self.name)

    def shared_texts(self, convert: Callable[[Any], str]) -> "SharedTexts":
        return SharedTexts(convert, self)


class SharedTexts(dict[Any, str]):
    """Converts each different value once, so that equal cells share one text in memory."""

    def __init__(self, convert: Callable[[Any], str], budget: CellBudget) -> None:
        super().__init__()
        self._convert = convert
        self._budget = budget

    def __missing__(self, value: Any) -> str:
        text = self._convert(value)
        self._budget.count_text(text, len(self))
        self[value] = text
        return text
