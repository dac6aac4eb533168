"""The key that a file gives to its numbers outside any value labels: in a header, a note, or a small table."""

from collections.abc import Sequence
from dataclasses import replace
from itertools import pairwise

from workbench.actions.responses.options import OptionFinder
from workbench.actions.responses.part import Part
from workbench.model.reading.corrections import Corrections
from workbench.tables.frame import DataColumn
from workbench.tables.legends import keys_in
from workbench.tables.vocabulary import number_in

Key = dict[int, str]
_MOST_TEXTS = 300


def with_keys(columns: Sequence[DataColumn], part: Part, finder: OptionFinder) -> list[DataColumn]:
    """The columns, with such a key as their value labels if it has any of the scale's own."""
    if "key" in part.reading.corrections.accepted or all(column.labels for column in columns):
        return list(columns)
    general = _general_key(part, finder)
    labelled = []
    for column in columns:
        own = [key for key in keys_in([*column.texts, column.banner]) if _positions(key, finder)]
        key = own[0] if own else general
        if key and not column.labels and not column.from_ticks:
            column = replace(column, labels={str(number): label for number, label in key.items()})
        labelled.append(column)
    return labelled


def _positions(key: Key, finder: OptionFinder) -> dict[int, int]:
    positions = {number: finder.by_label(label) for number, label in key.items()}
    return {number: position for number, position in positions.items() if position >= 0}


def _general_key(part: Part, finder: OptionFinder) -> Key:
    texts = [*part.frame.titles, *(" ".join(row.cells) for row in part.reading.rows if row.role == "skip")]
    keys = []
    for columns in [part.other_columns, *(frame.columns for frame in part.other_sheets)]:
        short = [column for column in columns if len(column.values) <= _MOST_TEXTS]
        texts += [text for column in short for text in (column.name, *column.values)]
        keys += [_key_table(left, right, finder) for left, right in pairwise(short)]
    texts += [title for frame in part.other_sheets for title in frame.titles]
    keys = [key for key in [*keys, *keys_in(texts)] if _positions(key, finder)]
    merged: dict[int, int] = {}
    for key in keys:
        if any(merged.setdefault(number, position) != position for number, position in _positions(key, finder).items()):
            message = (
                "The file has keys to its numbers that contradict each other, so none was followed. "
                "Check that the numbers are the bank's codes (--accept key), or say what they mean (--answer)."
            )
            part.reading.warn("keys", message, {"They are the bank's codes": Corrections(accepted=["key"])})
            return {}
    return {number: label for key in keys for number, label in key.items()}


def _key_table(left: DataColumn, right: DataColumn, finder: OptionFinder) -> Key:
    """Numbers beside labels, each label once. The header counts too, since a key table may have none."""
    for numbers, labels in ((left, right), (right, left)):
        times = {text: count for text, count in labels.present().items() if finder.by_label(text) >= 0}
        if len(times) < 2 or max(times.values()) > 1:
            continue
        pairs = [(numbers.name, labels.name)]
        pairs += [(numbers.cell(index), labels.cell(index)) for index in labels.filled().nonzero()[0].tolist()]
        numbered = [(number_in(number), label) for number, label in pairs if finder.by_label(label) >= 0]
        return {int(number): label for number, label in numbered if number is not None}
    return {}
