"""SPSS and Stata files. A value that the file declares missing is read as a blank."""

import io
import re
from typing import TYPE_CHECKING, Any

from workbench.errors import Refusal
from workbench.model.strings import clean
from workbench.tables import vocabulary
from workbench.tables.cells import cell_text
from workbench.tables.limits import TooLarge, check_shape, check_texts
from workbench.tables.sheet import Row, Sheet, header_key

if TYPE_CHECKING:
    from workbench.tables.frame import DataColumn

_SPSS = (b"$FL2", b"$FL3")
# Since Stata 13 a tag; before that a version, a byte order and a file type.
_STATA = re.compile(rb"<stata_dta>|[\x69-\x73][\x01\x02]\x01")
# pyreadstat takes some 50 bytes a cell while it reads.
MOST_CELLS = 10_000_000


def is_statistics_file(content: bytes) -> bool:
    return content.startswith(_SPSS) or bool(_STATA.match(content))


def statistics_columns(content: bytes, name: str, encoding: str | None) -> list["DataColumn"]:
    import pandas as pd

    from workbench.tables.frame import DataColumn

    _, about = _read(content, name, encoding=encoding, metadataonly=True)
    most_rows = MOST_CELLS // max(1, about.number_columns)
    data, about = _read(content, name, encoding=encoding, row_limit=most_rows + 1)
    if len(data) > most_rows:
        message = f"The file has too many cells: over {MOST_CELLS // 10**6} million. Save it as CSV, or only a part."
        raise TooLarge(message, name)
    check_shape(len(data), len(data.columns), name)
    if data.empty:
        raise Refusal("The file has no cases.", name)
    columns = []
    different = 0
    for position, (variable, label) in enumerate(zip(about.column_names, about.column_labels, strict=True)):
        codes, values = pd.factorize(data.pop(variable))
        different += len(values)
        check_texts(different, name)
        value_labels = about.variable_value_labels.get(variable, {})
        labels = {cell_text(value): clean(text) for value, text in value_labels.items()}
        texts = [*(cell_text(value) for value in values.tolist()), ""]
        titles = (clean(label),) if label else ()
        # pandas codes a missing value as -1, which the remainder turns into the blank at the end.
        columns.append(DataColumn(variable, texts, (codes % len(texts)).astype("int32"), titles, labels, position))
    return columns


def statistics_sheet(content: bytes, name: str, encoding: str | None) -> Sheet:
    """As a spreadsheet would show it, with each value's label after it."""
    columns = statistics_columns(content, name, encoding)
    header = [_header_of(column) for column in columns]
    shown = []
    for column in columns:
        texts = [f"{value} = {column.labels[value]}" if value in column.labels else value for value in column.values]
        shown.append([texts[code] for code in column.codes.tolist()])
    rows = [Row(number, list(cells)) for number, cells in enumerate(zip(*shown, strict=True), 2)]
    return Sheet(name, "", [Row(1, header), *(row for row in rows if row.filled)])


def _header_of(column: "DataColumn") -> str:
    """A name that says what the column is for needs no label."""
    if header_key(column.name) in (*vocabulary.EXPERT, *vocabulary.ID, *vocabulary.ITEM):
        return column.name
    return " - ".join([column.name, *column.titles])


def _read(content: bytes, name: str, **options: Any) -> tuple[Any, Any]:
    import pyreadstat

    is_spss = content.startswith(_SPSS)
    program = "SPSS" if is_spss else "Stata"
    read: Any = pyreadstat.read_sav if is_spss else pyreadstat.read_dta
    try:
        data, about = read(io.BytesIO(content), disable_datetime_conversion=True, **options)
    except (pyreadstat.ReadstatError, pyreadstat.PyreadstatError, ValueError) as error:
        message = f"This {program} file cannot be read ({error}). Save it again from {program}, or as CSV."
        raise Refusal(message, name) from None
    return data, about
