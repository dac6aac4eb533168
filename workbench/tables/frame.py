"""A table of respondents, held cheaply as each column's distinct texts and an index into them."""

import hashlib
import io
import warnings
from collections.abc import Collection, Iterable
from dataclasses import dataclass, field
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

from workbench.errors import Refusal
from workbench.model.text import clean, fold
from workbench.tables.decoding import decode_text
from workbench.tables.delimited import delimited_rows, separator_of
from workbench.tables.narrow_columns import Factorised, narrow_columns
from workbench.tables.reader import TableFile
from workbench.tables.sheet import MOST_TITLE_ROWS, Row, Sheet, Table, header_key, one_table
from workbench.tables.workbook import is_workbook

# From here on pandas is worth the time it takes to load.
LARGE_BYTES = 2_000_000
_QUALTRICS_TITLES = {"responseid", "startdate", "enddate", "ipaddress", "finished", "recordeddate", "responseset"}


@dataclass(frozen=True)
class DataColumn:
    """`title` is the question's wording where the file gives it. `labels` are SPSS's value labels."""

    name: str
    values: list[str]
    codes: NDArray[np.integer]
    title: str = ""
    labels: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Frame:
    file: str
    place: str
    sha256: str
    columns: list[DataColumn]
    row_numbers: NDArray[np.integer]
    warnings: list[str]

    def cell_place(self, column: DataColumn, index: int) -> str:
        return f'{self.place}, row {self.row_numbers[index]}, column "{column.name}"'


def column_of(name: str, cells: Iterable[str], title: str = "", labels: dict[str, str] | None = None) -> DataColumn:
    index: dict[str, int] = {}
    codes = np.array([index.setdefault(cell, len(index)) for cell in cells], dtype=np.int32)
    return DataColumn(name, list(index), codes, title, labels or {})


def read_frame(file: TableFile, expected: Collection[str] = ()) -> Frame:
    """`expected` are column names that help to tell the header from a title above it."""
    content = file.content()
    return _frame(file, hashlib.sha256(content).hexdigest(), frozenset(map(fold, expected)))


@lru_cache(maxsize=2)
def _frame(file: TableFile, digest: str, names: frozenset[str]) -> Frame:
    """Cached by the content's hash, since one file is usually analysed many times over."""
    content = file.content()
    if content.startswith((b"$FL2", b"$FL3")):
        from workbench.tables.spss import spss_columns

        columns = spss_columns(content, file.name, file.encoding)
        return Frame(file.name, file.name, digest, columns, np.arange(1, len(columns[0].codes) + 1), [])
    if len(content) > LARGE_BYTES and not is_workbook(content) and (frame := _large(file, content, names, digest)):
        return frame
    tables = [_table(sheet, names) for sheet in file.sheets()]
    best = max(_hits(table.header, names) for table in tables)
    table = one_table([table for table in tables if _hits(table.header, names) == best], "answers")
    table.check_widths()
    titles, rows = _without_extra_headers(table)
    if not rows:
        raise Refusal("There are no answers under the header.", table.place(table.header))
    columns = [
        column_of(name, [row[index] for row in rows], titles[index]) for index, name in enumerate(table.header.cells)
    ]
    return Frame(
        file.name, table.sheet.place, digest, columns, np.array([row.number for row in rows]), table.sheet.warnings
    )


def _hits(row: Row, names: Collection[str]) -> int:
    return len({fold(cell) for cell in row.cells if cell and fold(cell) in names})


def _table(sheet: Sheet, names: Collection[str]) -> Table:
    top = sheet.rows[:MOST_TITLE_ROWS]
    widest = max(row.filled for row in top)
    wide = [row for row in top if row.filled >= widest * 0.6]
    # Qualtrics puts the wording in its second row, which may match more names than the header above it.
    named = max(wide, key=lambda row: _hits(row, names))
    header = named if _hits(named, names) > 1 and not _is_qualtrics_titles(named) else wide[0]
    table = sheet.table(lambda row: row is header)
    assert table
    return table


def _is_qualtrics_titles(row: Row) -> bool:
    return len({header_key(cell) for cell in row.cells[:20] if cell} & _QUALTRICS_TITLES) >= 2


def _without_extra_headers(table: Table) -> tuple[Row, list[Row]]:
    rows, titles = table.rows, Row(0, [])
    import_ids = next(
        (index for index, row in enumerate(rows[:2]) if any("ImportId" in cell for cell in row.cells)), None
    )
    if rows and (import_ids == 1 or _is_qualtrics_titles(rows[0])):
        titles = rows[0]
    return titles, rows[import_ids + 1 if import_ids is not None else bool(titles.cells) :]


def _large(file: TableFile, content: bytes, names: Collection[str], digest: str) -> Frame | None:
    """None for anything irregular, which the slower reader then reads or explains."""
    import pandas as pd

    text, said = decode_text(content, file.name, file.language, file.encoding)
    sample = max(len("".join(text[:1_000_000].splitlines(keepends=True)[: 2 * MOST_TITLE_ROWS])), 20_000)
    start = text[: text.find("\n", sample) + 1 or None]
    try:
        table = _table(Sheet(file.name, "", delimited_rows(start, file.name)), names)
        titles, rows = _without_extra_headers(table)
        width, first = len(table.header.cells), rows[0].number
        encoded, separator = text.encode(), separator_of(start)
        narrow = narrow_columns(encoded, separator, width, first - 1)
        with warnings.catch_warnings():
            warnings.simplefilter("error")
            data = pd.read_csv(
                io.BytesIO(encoded),
                sep=separator,
                usecols=[it for it in range(width) if it not in narrow or not it] if narrow else None,
                names=range(width),
                index_col=False,
                skiprows=first - 1,
                dtype=object,  # anything else would turn the id 007 into 7
                na_filter=False,
                skip_blank_lines=False,
                skipinitialspace=True,
            )
    except (Refusal, ValueError, IndexError, Warning):
        return None

    def factorised(index: int) -> Factorised:
        codes, values = pd.factorize(data.pop(index).to_numpy())
        return codes, values.tolist()

    found: list[tuple[list[str], NDArray[np.integer]]] = []
    for index in range(width):
        codes, values = narrow.get(index) or factorised(index)
        found.append(
            (list(map(clean, values)), codes.astype(np.int16) if len(values) < 2**15 else codes.astype(np.int32))
        )
    filled = np.zeros(len(data), bool)
    for values, codes in found:
        if (codes < 0).any():
            return None
        if not filled.all():
            filled |= np.array([bool(value) for value in values])[codes]
    columns = [
        DataColumn(table.header[index], values, codes[filled], titles[index])
        for index, (values, codes) in enumerate(found)
    ]
    return Frame(file.name, file.name, digest, columns, np.flatnonzero(filled) + first, said)
