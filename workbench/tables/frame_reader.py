"""From any file of answers to frames, one for each sheet that could hold them."""

import hashlib
from dataclasses import replace
from functools import lru_cache

import numpy as np

from workbench.errors import Refusal, refusing_file_errors
from workbench.model.strings import fingerprint
from workbench.tables import large_text
from workbench.tables.frame import DataColumn, Frame, factorised
from workbench.tables.header import Expected, Header, Heading, find_header
from workbench.tables.limits import check_cells
from workbench.tables.reader import TableFile
from workbench.tables.sheet import MOST_TITLE_ROWS, Row, Sheet, Table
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
    if _has_row_names(sheet, header, rows):
        header = replace(header, headings=[Heading(""), *header.headings])
    elif header.rows:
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
    frame = _frame(sheet, header, columns, np.array([row.number for row in rows], np.intp), digest)
    short = {row.number for row in rows if len(row.cells) < len(header.headings)}
    # Some programs leave off the empty cells at the end of every row.
    is_exception = not sheet.name and len(short) * 5 < len(rows)
    return replace(frame, short_rows=short) if is_exception else frame


def _has_row_names(sheet: Sheet, header: Header, rows: list[Row]) -> bool:
    """R's write.table puts each row's name first, and gives that column no header."""
    if sheet.name or len(rows) < 3 or not header.rows:
        return False
    is_one_longer = all(len(row.cells) == len(header.headings) + 1 for row in rows)
    are_row_numbers = [row[0] for row in rows] == [str(number) for number in range(1, len(rows) + 1)]
    are_quoted = sheet.text.count('\n"') >= len(rows) - 1 and len({row[0] for row in rows}) == len(rows)
    return is_one_longer and all(row.cells[-1] for row in rows) and (are_row_numbers or are_quoted)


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
        titles=[
            " ".join(row.cells) for row in sheet.rows[:MOST_TITLE_ROWS] if row.number < min(header.numbers, default=0)
        ],
        hidden_rows=sheet.hidden.rows,
    )
