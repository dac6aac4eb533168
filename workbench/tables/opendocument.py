"""OpenDocument spreadsheets, a row at a time. calamine would set memory aside for every empty cell too."""

import zipfile
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import iterparse

from workbench.model.strings import clean
from workbench.tables.cells import Merge, RawSheet, RowGatherer
from workbench.tables.limits import check_shape
from workbench.tables.sheet import Row

_OFFICE = "{urn:oasis:names:tc:opendocument:xmlns:office:1.0}"
_STYLE = "{urn:oasis:names:tc:opendocument:xmlns:style:1.0}"
_TABLE = "{urn:oasis:names:tc:opendocument:xmlns:table:1.0}"
_TEXT = "{urn:oasis:names:tc:opendocument:xmlns:text:1.0}"
_MOST_SPACES = 1000


def sheets(archive: zipfile.ZipFile, gatherer: RowGatherer) -> list[RawSheet]:
    found = []
    hidden_styles = set()
    table = _TableReader(gatherer)
    with archive.open("content.xml") as content:
        for _, element in iterparse(content):
            if element.tag == f"{_TABLE}table-row":
                table.add_row(element)
                element.clear()
            elif element.tag == f"{_TABLE}table":
                visible = element.get(f"{_TABLE}style-name") not in hidden_styles
                found.append(RawSheet(element.get(f"{_TABLE}name", ""), visible, table.rows, table.merges, table.notes))
                table = _TableReader(gatherer)
                element.clear()
            elif element.tag == f"{_STYLE}style" and any(part.get(f"{_TABLE}display") == "false" for part in element):
                hidden_styles.add(element.get(f"{_STYLE}name"))
    return found


class _TableReader:
    def __init__(self, gatherer: RowGatherer) -> None:
        self.rows: list[Row] = []
        self.merges: list[Merge] = []
        self.notes: dict[tuple[int, int], str] = {}
        self._gatherer = gatherer
        self._number = 1

    def add_row(self, element: Element) -> None:
        cells = self._cells(element)
        times = int(element.get(f"{_TABLE}number-rows-repeated", 1))
        if cells:
            self._gatherer.budget.count_row(len(cells), times)
            self.rows += [Row(self._number + step, list(cells)) for step in range(times)]
        self._number += times

    def _cells(self, row: Element) -> list[str]:
        cells: list[str] = []
        column = 0
        for cell in row:
            times = int(cell.get(f"{_TABLE}number-columns-repeated", 1))
            text = self._gatherer.texts[_value(cell)]
            if text:
                check_shape(0, column + times, self._gatherer.budget.name)
                cells += [""] * (column - len(cells)) + [text] * times
            height = int(cell.get(f"{_TABLE}number-rows-spanned", 1))
            if height > 1:
                self.merges.append(Merge(self._number, self._number + height - 1, column))
            for note in cell.findall(f"{_OFFICE}annotation"):
                self.notes[self._number, column] = clean(_paragraphs(note))
            column += times
        return cells


def _value(cell: Element) -> str | float:
    kind = cell.get(f"{_OFFICE}value-type")
    if kind in ("float", "percentage", "currency"):
        return float(cell.attrib[f"{_OFFICE}value"])
    if kind == "boolean":
        return cell.get(f"{_OFFICE}boolean-value", "").upper()
    if kind == "date":
        return cell.get(f"{_OFFICE}date-value", "").replace("T", " ").removesuffix(" 00:00:00")
    return cell.get(f"{_OFFICE}string-value") or _paragraphs(cell)


def _paragraphs(element: Element) -> str:
    return "\n".join(_text(paragraph) for paragraph in element.findall(f"{_TEXT}p"))


def _text(element: Element) -> str:
    if element.tag == f"{_TEXT}s":
        return " " * min(int(element.get(f"{_TEXT}c", 1)), _MOST_SPACES)
    if element.tag == f"{_TEXT}tab":
        return "\t"
    if element.tag == f"{_TEXT}line-break":
        return "\n"
    inner = [_text(child) + (child.tail or "") for child in element]
    return (element.text or "") + "".join(inner)
