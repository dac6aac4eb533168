"""Excel and OpenDocument workbooks."""

import contextlib
import datetime
import io
import math
import re
import zipfile
import zlib
from typing import IO

from workbench.errors import Refusal
from workbench.model.text import clean
from workbench.tables.sheet import Row, Sheet

LARGEST_UNPACKED = 2**30
MOST_CELLS = 30_000_000
_STATED_CORNER = re.compile(rb'<dimension ref="(?:\w+:)?([A-Z]{1,3})(\d{1,9})"')
_FILLED_CELL = re.compile(rb'<c r="([A-Z]{1,3})(\d{1,9})"[^<>/]{0,99}>\s{0,20}<[vif]')
_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


def is_workbook(content: bytes) -> bool:
    return content.startswith(_SIGNATURES)


def workbook_sheets(content: bytes, name: str, with_hidden: bool = False) -> list[Sheet]:
    from python_calamine import CalamineError, CalamineWorkbook, SheetVisibleEnum

    _check_archive(content, name)
    try:
        workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
        sheets = []
        for about in workbook.sheets_metadata:
            if with_hidden or about.visible == SheetVisibleEnum.Visible:
                sheet = workbook.get_sheet_by_name(about.name)
                last_row, last_column = sheet.end or (0, 0)
                _check_extent(last_row + 1, last_column + 1, name)
                grid = [[cell_text(value) for value in row] for row in sheet.to_python(skip_empty_area=False)]
                # A cell merged downwards, such as a domain beside its items, belongs to each of its rows.
                for (top, left), (bottom, _) in sheet.merged_cell_ranges or []:
                    for row in grid[top + 1 : bottom + 1]:
                        row[left : left + 1] = grid[top][left : left + 1]
                sheets.append(Sheet(name, about.name, [Row(n, row) for n, row in enumerate(grid, 1) if any(row)]))
    except CalamineError:
        raise Refusal(
            "This is not a workbook that can be read: it is damaged, has a password, spans too many cells, or "
            "is another kind of file. "
            "Open it in Excel and save it again as .xlsx or CSV.",
            name,
        ) from None
    return sheets


def _check_archive(content: bytes, name: str) -> None:
    with (
        contextlib.suppress(zipfile.BadZipFile, zlib.error, RuntimeError),
        zipfile.ZipFile(io.BytesIO(content)) as archive,
    ):
        if "word/document.xml" in archive.namelist():
            raise Refusal("This is a Word document. Copy its table into Excel, or its list into a text file.", name)
        if sum(member.file_size for member in archive.infolist()) > LARGEST_UNPACKED:
            raise Refusal("The file unpacks to more than 1 GB. Save the sheet that you need as CSV.", name)
        for member in (it for it in archive.namelist() if re.fullmatch(r"xl/worksheets/[^/]+\.xml", it)):
            with archive.open(member) as sheet:
                _check_extent(*_extent(sheet), name)


def _extent(sheet: IO[bytes]) -> tuple[int, int]:
    """Rows and columns, before the reader sets memory aside for all of them."""

    def spanned(cells: list[tuple[bytes, bytes]]) -> tuple[int, int]:
        last = max((letters for letters, _ in cells), key=lambda it: (len(it), it), default=b"")
        columns = sum((letter - 64) * 26**place for place, letter in enumerate(reversed(last)))
        return max((int(row) for _, row in cells), default=0), columns

    piece = sheet.read(2**16)
    if 0 < math.prod(stated := spanned(_STATED_CORNER.findall(piece))) <= MOST_CELLS:
        return stated
    # The stated corner also counts cells that are merely formatted.
    rows = columns = 0
    while piece:
        found = spanned(_FILLED_CELL.findall(piece))
        rows, columns, more = max(rows, found[0]), max(columns, found[1]), sheet.read(2**22)
        piece = more and piece[-200:] + more
    return rows, columns


def _check_extent(rows: int, columns: int, name: str) -> None:
    if rows * columns > MOST_CELLS:
        raise Refusal(
            f"A sheet reaches to row {rows} and column {columns}, which is over {MOST_CELLS // 10**6} million cells. "
            "Delete any stray cell far from the table (Ctrl+End leads there), or save the table as CSV.",
            name,
        )


def cell_text(value: object) -> str:
    if isinstance(value, str):
        return clean(value)
    if isinstance(value, bool):
        return str(value).upper()
    if isinstance(value, float):
        return str(int(value)) if value.is_integer() else f"{value:.15g}"
    if isinstance(value, datetime.datetime) and value.time() == datetime.time():
        return value.date().isoformat()
    return str(value)
