"""The instrument that is made up from a file's own columns when there is no bank."""

from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from workbench.actions.responses.answers import column_numbers
from workbench.actions.responses.columns import expand
from workbench.actions.responses.far_values import doubtful_values, far_values
from workbench.actions.responses.options import answer_key, is_blank
from workbench.actions.responses.part import Part
from workbench.actions.responses.request import Responses
from workbench.errors import Refusal
from workbench.model.instrument.non_answers import is_non_answer
from workbench.model.instrument.parts import Instrument, Item, Option, Scale
from workbench.model.reading.corrections import Corrections
from workbench.model.strings import fold
from workbench.tables import summaries, vocabulary
from workbench.tables.frame import DataColumn

MOST_DISTINCT_ANSWERS = 1000
_ROWS_COMPARED = 300


@dataclass(frozen=True)
class BareInstrument:
    """`far` are the numbers that were kept off its scale."""

    instrument: Instrument
    far: set[float] = field(default_factory=set)
    warnings: list[str] = field(default_factory=list)


def bare_instrument(parts: Sequence[Part], ids: list[str], request: Responses) -> BareInstrument:
    reverse = expand(request.reverse, ids, "chosen item")
    far: set[float] = set()
    warnings = []
    _doubt_derived_columns(parts[0])
    if request.answer_range:
        lowest, highest = request.answer_range
        numbers = [float(number) for number in range(lowest, highest + 1)]
    else:
        numbers, far = _observed(parts, request)
        if reverse:
            found = f"{numbers[0]:g} to {numbers[-1]:g}"
            warnings.append(f"No range was given, so items are reversed over the answers found, {found}.")
    scale = Scale(id="answer", options=[Option(code=answer_key(repr(number)), score=number) for number in numbers])
    items = [Item(id=id, text=id, reverse=id in reverse) for id in ids]
    title = parts[0].frame.file
    instrument = Instrument(title=title, language="en", default_scales=[scale.id], scales=[scale], items=items)
    return BareInstrument(instrument, far, warnings)


def _doubt_derived_columns(part: Part) -> None:
    """`q*` also catches q_mean, and q2r beside q2."""
    rows = np.flatnonzero(part.respondents)[:_ROWS_COMPARED]
    by_column = []
    for column in part.item_columns:
        numbers, _ = column_numbers(column, part.finders.missing)
        by_column.append(numbers.take(column.codes[rows]))
    values = np.array(by_column)
    values = values[:, ~np.isnan(values).any(axis=0)]
    names = [column.name for column in part.item_columns]
    if values.shape[1] < 10 or len(names) < 3:
        return
    total = values.sum(axis=0)
    mirrors: dict[bytes, str] = {}
    for name, own in zip(names, values, strict=True):
        rest = total - own
        varies = len(np.unique(own)) > 2
        derived = mirrors.get((own - own[0] + 0.0).tobytes(), "") if varies else ""
        if varies and (np.allclose(own, rest) or np.allclose(own, rest / (len(names) - 1), atol=0.051)):
            derived = "the sum or mean of the others"
        elif summaries.names_a_summary(name) and len(name.split()) < 3:
            derived = "a score"
        mirrors[(own[0] - own + 0.0).tobytes()] = f"{name} turned round"
        if derived:
            message = (
                f'"{name}" seems to be {derived}, and was counted as an item. If it is none, leave it out (--items).'
            )
            part.reading.warn("derived", message)


def _observed(parts: Sequence[Part], request: Responses) -> tuple[list[float], set[float]]:
    columns = []
    texts: set[str] = set()
    for part in parts:
        for column in part.item_columns:
            columns.append(_numbers_in(part, column))
            texts.update(map(fold, column.values))
    numbers: set[float] = set()
    for counts in columns:
        numbers.update(counts)
    declared = [*request.answers.values(), *parts[0].reading.corrections.answers.values()]
    declared_numbers = {number for number in map(vocabulary.number_in, declared) if number is not None}
    if numbers | declared_numbers <= {0, 1} and texts & (vocabulary.YES | vocabulary.NO):
        return [0, 1], set()
    if len(numbers) > MOST_DISTINCT_ANSWERS:
        message = f"These columns have {len(numbers)} different values, which is not an answer scale. Check --items."
        raise Refusal(message)
    far = set() if "far" in parts[0].reading.corrections.accepted else far_values(columns) - declared_numbers
    on_the_scale = sorted((numbers | declared_numbers) - far) or [0, 1]
    _doubt(parts, on_the_scale, columns)
    return on_the_scale, far


def _numbers_in(part: Part, column: DataColumn) -> dict[float, int]:
    kept = column if part.respondents.all() else column.only(np.flatnonzero(part.respondents))
    counts: dict[float, int] = {}
    for text, count in kept.present().items():
        number = _number(text, column)
        if number is not None and not is_blank(text, part.finders.missing):
            number += part.reading.corrections.shift
            counts[number] = counts.get(number, 0) + count
    return counts


def _number(text: str, column: DataColumn) -> float | None:
    """None also for a number that the file labels as no answer."""
    both = vocabulary.number_and_label(text)
    if is_non_answer(both[1] if both else column.labels.get(text, "")):
        return None
    return float(both[0]) if both else vocabulary.number_in(text)


def _doubt(parts: Sequence[Part], numbers: list[float], columns: Sequence[dict[float, int]]) -> None:
    answers = sum(sum(column.values()) for column in columns)
    for number in doubtful_values(numbers, answers):
        cause = "lies apart from the other answers, and was counted as one"
        _warn_at(parts, number, "apart", cause)
    fractions = [number for number in numbers if not float(number).is_integer()]
    in_fractions = sum(column.get(number, 0) for column in columns for number in fractions)
    if fractions and in_fractions * 10 < answers and len(numbers) - len(fractions) <= 11:
        _warn_at(parts, fractions[0], "fraction", "stands among whole numbers, and was counted as it is")


def _warn_at(parts: Sequence[Part], number: float, kind: str, cause: str) -> None:
    for part in parts:
        for column in part.item_columns:
            codes = [code for code, text in enumerate(column.values) if vocabulary.number_in(text) == number]
            rows = np.flatnonzero(np.isin(column.codes, codes) & part.chosen)
            if len(rows):
                text = column.cell(rows[0])
                message = f"{text} {cause}. If it is none, correct it, or declare it missing (--missing-codes)."
                choices = {f"{text} is no answer": Corrections(missing=[text])}
                part.reading.warn(kind, message, choices, place=part.frame.cell_place(column, rows[0]))
                return
