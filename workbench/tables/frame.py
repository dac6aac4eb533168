"""A table of respondents, held cheaply as each column's distinct texts and an index into them."""

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from workbench.tables.header import column_keys
from workbench.tables.sheet import letter

Indices = NDArray[np.intp]


@dataclass(frozen=True, eq=False)
class DataColumn:
    """Row `i` holds `values[codes[i]]`.

    `titles` are its other header rows or its variable label, and `labels` its value labels. `row_numbers` is set
    where the column was gathered from rows other than the frame's, and `source` then names the file's own column.
    """

    name: str
    values: list[str]
    codes: NDArray[np.integer]
    titles: tuple[str, ...] = ()
    labels: dict[str, str] = field(default_factory=dict)
    position: int = 0
    banner: str = ""
    row_numbers: NDArray[np.integer] | None = None
    source: str = ""
    from_ticks: bool = False

    @property
    def texts(self) -> tuple[str, ...]:
        return (self.name, *self.titles)

    @cached_property
    def counts(self) -> Indices:
        """How many rows hold each of `values`."""
        return np.bincount(self.codes, minlength=len(self.values))

    def cell(self, index: int) -> str:
        return self.values[int(self.codes[index])]

    def filled(self) -> NDArray[np.bool_]:
        return np.array([bool(value) for value in self.values], bool).take(self.codes)

    def present(self) -> dict[str, int]:
        """The texts that some row holds, and how often."""
        found: dict[str, int] = {}
        for text, count in zip(self.values, self.counts.tolist(), strict=True):
            if text and count:
                found[text] = found.get(text, 0) + count
        return found

    def only(self, rows: Indices) -> "DataColumn":
        numbers = None if self.row_numbers is None else self.row_numbers[rows]
        return replace(self, codes=self.codes[rows], row_numbers=numbers)


@dataclass(frozen=True, eq=False)
class Frame:
    """`headers` is a fingerprint of the header. `ours` is true for a workbook that the workbench wrote.

    `titles` are the lines above the header. `short_rows` are the few of a text file that have too few cells.
    """

    file: str
    place: str
    sha256: str
    columns: list[DataColumn]
    row_numbers: NDArray[np.integer]
    warnings: list[str] = field(default_factory=list)
    header_rows: list[int] = field(default_factory=list)
    headers: str = ""
    sheet: str = ""
    ours: bool = False
    titles: list[str] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    short_rows: set[int] = field(default_factory=set)

    @property
    def size(self) -> int:
        return len(self.row_numbers)

    @cached_property
    def keys(self) -> list[str]:
        return column_keys([column.name for column in self.columns], [column.position for column in self.columns])

    def key_of(self, column: DataColumn) -> str:
        return self.keys[self.columns.index(column)]

    def cells(self, index: int) -> list[str]:
        return [column.cell(index) for column in self.columns]

    def cell_place(self, column: DataColumn, index: int) -> str:
        numbers = self.row_numbers if column.row_numbers is None else column.row_numbers
        name = column.source or column.name
        shown = f'"{name}"' if name else letter(column.position)
        return f"{self.place}, row {numbers[index]}, column {shown}"

    def only(self, rows: Indices) -> "Frame":
        columns = [column.only(rows) for column in self.columns]
        return replace(self, columns=columns, row_numbers=self.row_numbers[rows])


def factorised(cells: Iterable[str]) -> tuple[list[str], NDArray[np.integer]]:
    """The distinct texts, and which of them each cell holds."""
    index: dict[str, int] = {}
    codes = np.array([index.setdefault(cell, len(index)) for cell in cells], dtype=np.int32)
    return list(index), compact(codes, len(index))


def compact(codes: NDArray[np.integer], different: int) -> NDArray[np.integer]:
    return codes.astype(np.int16) if different < 2**15 else codes.astype(np.int32)
