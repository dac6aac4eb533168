"""From any file of answers to frames, one for each sheet that could hold them."""

import hashlib
from dataclasses import replace
from functools import lru_cache

import numpy as np

from workbench.errors import Refusal, refusing_file_errors
from workbench.model.text import fingerprint
from workbench.tables import large_text
from workbench.tables.frame import DataColumn, Frame, factorised
from workbench.tables.header import Expected, Header, find_header
from workbench.tables.limits import check_cells
from workbench.tables.reader import TableFile
from workbench.tables.sheet import Row, Sheet, Table
from workbench.tables.statistics_files import is_statistics_file, statistics_columns
from workbench.tables.workbook import is_workbook

# From here on pandas is worth the time it takes to load.
LARGE_BYTES = 2_000_000


@refusing_file_errors()
def read_frames(file: TableFile, expected: Expected, header_row: int | None = None) -> list[Frame]:
    return _frames(file, hashlib.sha256(file.content()).hexdigest(), expected, header_row)


@lru_cache(maxsize=2)
def _frames(file: TableFile, digest: str, expected: Expected, header_row: int | None) -> list[Frame]:
    """Cached by the content's hash, since one file is usually analysed many times over."""
    content = file.content()
    if is_statistics_file(content):
        columns = statistics_columns(content, file.name, file.encoding)
        cases = np.arange(1, len(columns[0].codes) + 1)
        headers = fingerprint(repr([(column.texts, column.labels) for column in columns]))
        return [Frame(file.name, file.name, digest, columns, cases, headers=headers)]
    if len(content) > LARGE_BYTES and not is_workbook(content):
        table = large_text.read(file, content, expected, header_row)
        if table:
            return [_frame(table.sheet, table.header, table.columns, table.row_numbers, digest)]
    del content
    return [_sheet_frame(sheet, expected, header_row, digest) for sheet in file.sheets()]


def _sheet_frame(sheet: Sheet, expected: Expected, header_row: int | None, digest: str) -> Frame:
    try:
        header = find_header(sheet, expected, header_row)
    except Refusal:
        if not sheet.name:
            raise
        header = find_header(sheet, expected)  # the row was named with another sheet in mind
    repeated = [row.cells for row in header.rows if not all(map(str.isdecimal, filter(None, row.cells)))]
    rows = [row for row in sheet.rows if row.number > header.last_number and row.cells not in repeated]
    if header.rows:
        widest = max(header.rows, key=lambda row: len(row.cells))
        Table(sheet, widest, _without_closing_note(rows)).check_widths()
    used = {position for position, heading in enumerate(header.headings) if heading.name}
    for row in rows:
        if len(row.cells) > len(header.headings) or len(used) < len(header.headings):
            used.update(position for position, cell in enumerate(row.cells) if cell)
    check_cells(len(used) * len(rows), sheet.file)
    columns = []
    for position in sorted(used):
        values, codes = factorised(row[position] for row in rows)
        columns.append(DataColumn("", values, codes, position=position))
    return _frame(sheet, header, columns, np.array([row.number for row in rows], np.intp), digest)


def _without_closing_note(rows: list[Row]) -> list[Row]:
    """A sentence under the table may hold any number of commas."""
    if rows and not any(cell.isdecimal() for cell in rows[-1].cells) and " " in rows[-1][0]:
        return rows[:-1]
    return rows


def _frame(sheet: Sheet, header: Header, columns: list[DataColumn], row_numbers: np.ndarray, digest: str) -> Frame:
    headed = []
    for column in columns:
        heading = header.heading(column.position)
        headed.append(replace(column, name=heading.name, titles=heading.titles, banner=heading.banner))
    return Frame(
        file=sheet.file,
        place=sheet.place,
        sha256=digest,
        columns=headed,
        row_numbers=row_numbers,
        warnings=sheet.warnings,
        header_rows=header.numbers,
        headers=header.fingerprint,
        sheet=sheet.name,
        ours=header.ours,
    )
