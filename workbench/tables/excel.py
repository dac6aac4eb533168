"""Excel workbooks.

calamine is quick, but sets memory aside for every cell of the rectangle that a sheet spans, and ends the program if
it gets none. So a workbook is measured first, and one that spans too much goes row by row through openpyxl.
"""

import io
import warnings
import zipfile
from dataclasses import replace

from workbench.tables import excel_parts
from workbench.tables.cells import Merge, RawSheet, RowGatherer
from workbench.tables.limits import LARGEST_TEXTS, TooLarge

# calamine takes about 100 bytes a cell while it reads.
MOST_CELLS_AT_ONCE = 3_000_000


def sheets(content: bytes, archive: zipfile.ZipFile, gatherer: RowGatherer, with_hidden: bool) -> list[RawSheet]:
    parts = excel_parts.sheet_parts(archive)
    texts = excel_parts.measure_texts(archive)
    if texts.size > LARGEST_TEXTS // 2:
        raise TooLarge(
            "The workbook holds over 50 MB of text. Save the sheet that you need as CSV.", gatherer.budget.name
        )
    extents = {name: excel_parts.measure_sheet(archive, part) for name, part in parts.items()}
    if all(_fits_at_once(extent, texts.longest) for extent in extents.values()):
        found = whole_sheets(content, gatherer, with_hidden)
    else:
        streamed = _streamed_sheets(content, gatherer, with_hidden)
        found = [replace(sheet, merges=extents[sheet.name].merges) for sheet in streamed]
    return [
        replace(sheet, notes=excel_parts.notes_of(archive, parts[sheet.name]), hidden=extents[sheet.name].hidden)
        for sheet in found
    ]


def _fits_at_once(extent: excel_parts.Extent, longest_text: int) -> bool:
    if not extent.known or extent.rows * extent.columns > MOST_CELLS_AT_ONCE:
        return False
    # calamine copies a shared text into every cell that uses it.
    return extent.size + extent.shared_cells * longest_text < 3 * LARGEST_TEXTS


def binary_sheets(content: bytes, archive: zipfile.ZipFile, gatherer: RowGatherer, with_hidden: bool) -> list[RawSheet]:
    """An .xlsb file, which only calamine reads."""
    for member in archive.namelist():
        is_sheet = member.startswith("xl/worksheets/") and member.endswith(".bin")
        if is_sheet and excel_parts.binary_span(archive, member) > MOST_CELLS_AT_ONCE:
            message = "A sheet of this .xlsb file spans too many cells. Save it as .xlsx or CSV."
            raise TooLarge(message, gatherer.budget.name)
    return whole_sheets(content, gatherer, with_hidden)


def whole_sheets(content: bytes, gatherer: RowGatherer, with_hidden: bool) -> list[RawSheet]:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    workbook = CalamineWorkbook.from_filelike(io.BytesIO(content))
    found = []
    for about in workbook.sheets_metadata:
        visible = about.visible == SheetVisibleEnum.Visible
        if about.typ != SheetTypeEnum.WorkSheet or not (visible or with_hidden):
            continue
        sheet = workbook.get_sheet_by_name(about.name)
        rows = gatherer.rows(sheet.iter_rows(), first_column=sheet.start[1]) if sheet.start else []
        merges = [Merge(top + 1, bottom + 1, left) for (top, left), (bottom, _) in sheet.merged_cell_ranges or []]
        found.append(RawSheet(about.name, visible, rows, merges))
    return found


def _streamed_sheets(content: bytes, gatherer: RowGatherer, with_hidden: bool) -> list[RawSheet]:
    import openpyxl

    found = []
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")  # about styles and extensions, which do not matter here
        workbook = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=True, keep_links=False)
        for sheet in workbook.worksheets:
            visible = sheet.sheet_state == "visible"
            if visible or with_hidden:
                sheet.reset_dimensions()  # the stated size may be wrong, and every row would be padded to it
                found.append(RawSheet(sheet.title, visible, gatherer.rows(sheet.iter_rows(values_only=True))))
    return found
