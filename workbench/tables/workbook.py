"""Excel and OpenDocument workbooks."""

import datetime
import io
import zipfile

from workbench.errors import Refusal
from workbench.model.text import clean
from workbench.tables.sheet import Row, Sheet

LARGEST_UNPACKED = 2**30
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
                grid = [[cell_text(value) for value in row] for row in sheet.to_python(skip_empty_area=False)]
                # A cell merged downwards, such as a domain beside its items, belongs to each of its rows.
                for (top, left), (bottom, _) in sheet.merged_cell_ranges or []:
                    for row in grid[top + 1 : bottom + 1]:
                        row[left : left + 1] = grid[top][left : left + 1]
                sheets.append(Sheet(name, about.name, [Row(n, row) for n, row in enumerate(grid, 1) if any(row)]))
    except CalamineError:
        raise Refusal(
            "This is not a workbook that can be read: it is damaged, has a password, or is another kind of file. "
            "Open it in Excel and save it again as .xlsx or CSV.",
            name,
        ) from None
    return sheets


def _check_archive(content: bytes, name: str) -> None:
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            members = archive.infolist()
    except zipfile.BadZipFile:
        return
    if any(member.filename == "word/document.xml" for member in members):
        raise Refusal("This is a Word document. Copy its table into Excel, or its list into a text file.", name)
    if sum(member.file_size for member in members) > LARGEST_UNPACKED:
        raise Refusal("The file unpacks to more than 1 GB. Save the sheet that you need as CSV.", name)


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
