"""Finding the columns that a user names."""

import fnmatch
from collections import Counter
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from workbench.errors import Refusal
from workbench.model.responses.mapping import Variable
from workbench.model.strings import NameMatcher, fold, suggestion
from workbench.tables.frame import DataColumn, Frame

SAMPLE = "sample"


@dataclass(frozen=True)
class Match:
    """A several-choice item may have a column for each option, named by `option`.

    A column that `is_second` holds the answers of those who have none in the variable's first column.
    """

    column: DataColumn
    variable: Variable
    how: str
    option: str = ""
    is_second: bool = False


def column_named(frame: Frame, name: str) -> DataColumn:
    """By its header, or else by its text in another header row."""
    names = [column.name for column in frame.columns]
    found = NameMatcher(names).find(name)
    if found and names.count(found) > 1:
        raise Refusal(f'Two columns are headed "{found}". Rename or delete one.', frame.place)
    if found:
        return frame.columns[names.index(found)]
    if name in frame.keys:
        return frame.columns[frame.keys.index(name)]
    titled = [column for column in frame.columns if fold(name) in map(fold, column.titles)]
    if len(titled) == 1:
        return titled[0]
    raise Refusal(f'There is no column "{name}".{suggestion(name, filter(None, names))}', frame.place)


def column_or_sample(frame: Frame, name: str) -> DataColumn:
    if fold(name) == SAMPLE and SAMPLE not in [fold(column.name) for column in frame.columns]:
        return DataColumn(SAMPLE, [Path(frame.file).stem], np.zeros(frame.size, np.int8))
    return column_named(frame, name)


def expand(patterns: Iterable[str], names: Sequence[str], noun: str, place: str = "") -> list[str]:
    """`A1..A5` is every name from the one to the other, and `A*` every name that starts so."""
    known = NameMatcher(names)
    chosen = []
    for pattern in patterns:
        meant = _names_meant(pattern, names, known)
        if not meant:
            raise Refusal(f'There is no {noun} "{pattern}".{suggestion(pattern, filter(None, names))}', place)
        chosen += meant
    repeated = [name for name, times in Counter(chosen).items() if times > 1]
    if repeated and repeated[0]:
        raise Refusal(f'The {noun} "{repeated[0]}" is named twice. Name each once.')
    return chosen


def _names_meant(pattern: str, names: Sequence[str], known: NameMatcher) -> list[str]:
    found = known.find(pattern)
    if found:
        return [found]
    start, _, end = pattern.partition("..")
    first = known.find(start)
    last = known.find(end)
    if first and last and names.index(first) <= names.index(last):
        return list(names[names.index(first) : names.index(last) + 1])
    if "*" in pattern:
        return [name for name in names if fnmatch.fnmatchcase(fold(name), fold(pattern))]
    return []
