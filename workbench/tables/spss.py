"""SPSS .sav files. A value that the file declares missing is read as a blank."""

import io
from typing import Any

from workbench.errors import Refusal
from workbench.tables.frame import DataColumn
from workbench.tables.workbook import cell_text


def spss_columns(content: bytes, name: str, encoding: str | None) -> list[DataColumn]:
    import pandas as pd
    import pyreadstat

    try:
        data: Any
        data, about = pyreadstat.read_sav(io.BytesIO(content), encoding=encoding, disable_datetime_conversion=True)
    except (pyreadstat.ReadstatError, pyreadstat.PyreadstatError, ValueError) as error:
        raise Refusal(f"This SPSS file cannot be read ({error}). Save it again from SPSS, or as CSV.", name) from None
    if data.empty:
        raise Refusal("The file has no cases.", name)
    columns = []
    for variable, title in zip(about.column_names, about.column_labels, strict=True):
        codes, values = pd.factorize(data[variable])
        labels = {cell_text(value): label for value, label in about.variable_value_labels.get(variable, {}).items()}
        texts = [*(cell_text(value) for value in values.tolist()), ""]
        columns.append(DataColumn(variable, texts, codes % len(texts), title or "", labels))
    return columns
