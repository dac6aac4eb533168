"""The same respondents twice: in two exports of one survey, or pasted twice into one sheet."""

from collections.abc import Sequence

import numpy as np

from workbench.actions.responses.part import Part
from workbench.model.reading.corrections import Corrections
from workbench.model.reading.reading import row_choice
from workbench.model.strings import fold

Answers = tuple[str, ...]
_MOST_ROWS = 20_000
_SHORTEST_RUN = 4
_OTHERS = {"They are different people": Corrections(repeats="all")}


def doubt_copies(parts: Sequence[Part]) -> None:
    earlier: list[tuple[Part, int, Answers]] = []
    for part in parts:
        if part.frame.size > _MOST_ROWS or not part.item_columns:
            continue
        own = [(part, index, answers) for index, answers in _rows(part)]
        if part.reading.corrections.repeats != "all":
            _doubt_ids(part, own, earlier)
            _doubt_run(part, [*earlier, *own], len(earlier))
        earlier += own


def _rows(part: Part) -> list[tuple[int, Answers]]:
    indices = np.flatnonzero(part.chosen)
    columns = sorted(part.item_columns, key=lambda column: fold(column.name))
    cells = [np.array(column.values, dtype=object)[column.codes[indices]].tolist() for column in columns]
    return list(zip(indices.tolist(), zip(*cells, strict=True), strict=True))


def _id(part: Part, index: int) -> str:
    return part.id_column.cell(index) if part.id_column else ""


def _doubt_ids(part: Part, own: list[tuple[Part, int, Answers]], earlier: list[tuple[Part, int, Answers]]) -> None:
    seen = {(_id(other, index), answers): other for other, index, answers in earlier}
    again = []
    for _, index, answers in own:
        id = _id(part, index)
        if id and (id, answers) in seen:
            again.append(seen[id, answers])
    if len(again) > 2 and len(again) * 5 > min(len(own), again[0].chosen.sum()):
        message = (
            f"{len(again)} rows have the same id and answers as rows of {again[0].frame.file}, so these people "
            "would count twice. Leave one file out, or say that they are others (--repeats all)."
        )
        part.reading.stop("overlap", message, _OTHERS)


def _doubt_run(part: Part, rows: list[tuple[Part, int, Answers]], start: int) -> None:
    """Two people may well answer alike, but not several different people in a row."""
    if part.reading.blocked or len(part.item_columns) < 5:
        return
    first_places: dict[tuple[Answers, ...], int] = {}
    for place in range(len(rows) - _SHORTEST_RUN + 1):
        window = tuple(answers for _, _, answers in rows[place : place + _SHORTEST_RUN])
        first = first_places.setdefault(window, place)
        if first == place or place < start or len(set(window)) < _SHORTEST_RUN:
            continue
        length = _SHORTEST_RUN
        while place + length < len(rows) and rows[first + length][2] == rows[place + length][2]:
            length += 1
        numbers = [part.number_of(index) for _, index, _ in rows[place : place + length]]
        source, source_index, _ = rows[first]
        if _id(part, rows[place][1]) != _id(source, source_index) and length < 2 * _SHORTEST_RUN:
            continue
        where = f"row {source.number_of(source_index)}"
        if source is not part:
            where += f" of {source.frame.file}"
        message = (
            f"Rows {numbers[0]} to {numbers[-1]} have the same answers as those from {where} on, and were counted "
            f"again. If they are copies, say so (--row {numbers[0]}-{numbers[-1]}=skip)."
        )
        part.reading.warn("copied rows", message, {"Leave them out": row_choice(numbers, "skip"), **_OTHERS})
        return
