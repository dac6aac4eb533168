"""Excel and OpenDocument workbooks."""

import bisect
import io
import zipfile
import zlib
from collections.abc import Sequence
from xml.etree.ElementTree import ParseError

from workbench.errors import Refusal
from workbench.tables.cells import Merge, RawSheet, RowGatherer
from workbench.tables.limits import LARGEST_UNPACKED, CellBudget, TooLarge
from workbench.tables.sheet import Row, Sheet

_SIGNATURES = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_DAMAGE = (zipfile.BadZipFile, zlib.error, ParseError, EOFError, LookupError, ValueError, TypeError, RuntimeError)
_UNREADABLE = (
    "This is not a workbook that can be read: it is damaged, has a password, or is another kind of file. "
    "Open it in Excel and save it again as .xlsx or CSV."
)


def is_workbook(content: bytes) -> bool:
    return content.startswith(_SIGNATURES)


def workbook_sheets(content: bytes, name: str, with_hidden: bool = False) -> list[Sheet]:
    from python_calamine import CalamineError

    gatherer = RowGatherer(name)
    try:
        raw_sheets = _raw_sheets(content, gatherer, with_hidden)
    except (CalamineError, OSError, *_DAMAGE):
        raise Refusal(_UNREADABLE, name) from None
    sheets = []
    for raw in raw_sheets:
        if raw.visible or with_hidden:
            _fill_merged_cells(raw.rows, raw.merges, gatherer.budget)
            sheets.append(Sheet(name, raw.name, raw.rows, notes=raw.notes, hidden=raw.hidden))
    return sheets


def _raw_sheets(content: bytes, gatherer: RowGatherer, with_hidden: bool) -> list[RawSheet]:
    from workbench.tables import excel, opendocument

    name = gatherer.budget.name
    if not content.startswith(b"PK"):
        return excel.whole_sheets(content, gatherer, with_hidden)
    archive = zipfile.ZipFile(io.BytesIO(content))
    members = archive.namelist()
    if sum(member.file_size for member in archive.infolist()) > LARGEST_UNPACKED:
        raise TooLarge("The file unpacks to more than 1 GB. Save the sheet that you need as CSV.", name)
    if "content.xml" in members:
        return opendocument.sheets(archive, gatherer)
    if any(member.endswith("workbook.bin") for member in members):
        return excel.binary_sheets(content, archive, gatherer, with_hidden)
    if not any(member.endswith("workbook.xml") for member in members):
        raise Refusal("This is a zip file, and not a workbook. Unpack it, and choose the table inside.", name)
    return excel.sheets(content, archive, gatherer, with_hidden)


def _fill_merged_cells(rows: list[Row], merges: Sequence[Merge], budget: CellBudget) -> None:
    """A cell merged downwards, such as a domain beside its items, belongs to each of its rows."""
    numbers = [row.number for row in rows] if merges else []
    for merge in merges:
        first = bisect.bisect_left(numbers, merge.top)
        last = bisect.bisect_right(numbers, merge.bottom)
        if first == last or numbers[first] != merge.top or not rows[first][merge.column]:
            continue
        for row in rows[first + 1 : last]:
            lacking = max(0, merge.column + 1 - len(row.cells))
            budget.count_cells(lacking)
            row.cells.extend([""] * lacking)
            row.cells[merge.column] = rows[first][merge.column]
