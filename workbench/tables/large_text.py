"""A large CSV file, read by columns with numpy and pandas."""

import io
import warnings
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from workbench.errors import Refusal
from workbench.tables.decoding import decode_text
from workbench.tables.delimited import delimited_rows, delimited_text, separator_of
from workbench.tables.frame import DataColumn, compact
from workbench.tables.header import Expected, Header, find_header
from workbench.tables.limits import TooLarge, check_cells, check_shape, check_texts
from workbench.tables.narrow_columns import Factorised, narrow_columns
from workbench.tables.reader import TableFile
from workbench.tables.sheet import MOST_TITLE_ROWS, Sheet

# Reading without a parser takes about ten times the file's size.
_LARGEST_NARROW_FILE = 42 * 2**20
_CELLS_AT_ONCE = 2_000_000


@dataclass(frozen=True)
class LargeTable:
    """`sheet` holds only the first rows."""

    sheet: Sheet
    header: Header
    columns: list[DataColumn]
    row_numbers: NDArray[np.intp]


def read(file: TableFile, content: bytes, expected: Expected, header_row: int | None) -> LargeTable | None:
    """None for anything irregular, which the slower reader then reads or explains."""
    text, said = decode_text(content, file.name, file.language, file.encoding)
    start = _first_lines(text)
    encoded = text.encode()
    del text
    try:
        sheet = Sheet(file.name, "", delimited_rows(start, file.name), warnings=said)
        header = find_header(sheet, expected, header_row)
        found = _factorised_columns(encoded, separator_of(start), len(header.headings), header.last_number, file.name)
    except TooLarge:
        raise
    except (Refusal, ValueError, IndexError, Warning):
        return None
    columns = []
    for position, (codes, values) in enumerate(found):
        texts = [delimited_text(value) for value in values]
        columns.append(DataColumn("", texts, compact(codes, len(texts)), position=position))
    filled = np.zeros(len(columns[0].codes), bool)
    for column in columns:
        if not filled.all():
            filled |= column.filled()
    rows = np.flatnonzero(filled)
    if not filled.all():
        columns = [column.only(rows) for column in columns]
    return LargeTable(sheet, header, columns, rows + header.last_number + 1)


def _first_lines(text: str) -> str:
    lines = text[:1_000_000].splitlines(keepends=True)[: 2 * MOST_TITLE_ROWS]
    end = text.find("\n", max(len("".join(lines)), 20_000))
    return text[: end + 1] if end >= 0 else text


def _factorised_columns(encoded: bytes, separator: str, width: int, skipped: int, name: str) -> list[Factorised]:
    check_cells(encoded.count(separator.encode()), name)
    found: dict[int, Factorised] = {}
    if len(encoded) <= _LARGEST_NARROW_FILE:
        found = narrow_columns(encoded, separator, width, skipped)
    wide = [position for position in range(width) if position not in found]
    if wide:
        found |= _parsed_columns(encoded, separator, width, wide, skipped, name)
    check_shape(len(found[0][0]), width, name)
    return [found[position] for position in range(width)]


def _parsed_columns(
    encoded: bytes, separator: str, width: int, wanted: list[int], skipped: int, name: str
) -> dict[int, Factorised]:
    import pandas as pd

    known: dict[int, dict[str, int]] = {position: {} for position in wanted}
    pieces: dict[int, list[NDArray[np.integer]]] = {position: [] for position in wanted}
    rows = 0
    with warnings.catch_warnings():
        warnings.simplefilter("error")
        chunks = pd.read_csv(
            io.BytesIO(encoded),
            sep=separator,
            usecols=wanted if len(wanted) < width else None,
            names=range(width),
            index_col=False,
            skiprows=skipped,
            dtype=object,  # anything else would turn the id 007 into 7
            na_filter=False,
            skip_blank_lines=False,
            skipinitialspace=True,
            chunksize=max(1, _CELLS_AT_ONCE // len(wanted)),
        )
        for chunk in chunks:
            rows += len(chunk)
            check_cells(rows * width, name)
            check_shape(rows, width, name)
            for position in wanted:
                codes, values = pd.factorize(chunk[position].to_numpy())
                if (codes < 0).any():
                    raise ValueError("a row is too short")
                index = known[position]
                renumbered = np.array([index.setdefault(value, len(index)) for value in values.tolist()])
                pieces[position].append(compact(renumbered, len(index))[codes])
            check_texts(sum(map(len, known.values())), name)
    return {position: (np.concatenate(pieces[position]), list(known[position])) for position in wanted}
