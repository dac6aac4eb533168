"""A file's own labels for its numbers outrank the numbers.

SPSS and Stata keep such labels beside a column, and survey tools write them into the cell, as in "Agree (4)".
"""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from workbench.actions.responses.options import MISFIT, MISSING, OptionFinder
from workbench.model.instrument.non_answers import is_non_answer
from workbench.model.reading.corrections import Corrections
from workbench.model.reading.reading import Reading
from workbench.model.strings import fold, listing
from workbench.tables.frame import DataColumn
from workbench.tables.vocabulary import number_and_label, number_in

# LimeSurvey numbers the answers A1, A2 … or AO01, AO02 …, unless it is told otherwise.
_LIMESURVEY_CODE = re.compile(r"(?:AO|A|L)0*([1-9]\d?)")


@dataclass(frozen=True)
class Recoding:
    """An option's position is `direction` × the file's number + `offset`. A direction of 0 means no rule fits."""

    direction: int = 0
    offset: float = 0

    def position(self, number: float, options: int) -> int:
        position = self.direction * number + self.offset
        fits = self.direction != 0 and position.is_integer() and 0 <= position < options
        return int(position) if fits else MISFIT


@dataclass(frozen=True)
class ColumnOptions:
    """The option that each distinct value stands for, and whether the labels overruled the numbers."""

    positions: list[int]
    recoded: bool


def options_in(columns: Sequence[DataColumn], finder: OptionFinder, reading: Reading) -> list[ColumnOptions]:
    """For each of one scale's columns."""
    own_labels = [_labels_of(column, finder) for column in columns]
    shared = _shared_labels(columns, own_labels)
    recoded: list[str] = []
    unlabelled: list[str] = []
    non_answers: set[str] = set()
    example = ""
    found = []
    for column, own in zip(columns, own_labels, strict=True):
        # A column may hold only "Neutral (3)", and take its direction from its neighbours.
        labels = shared | own if own and not column.labels else own
        recoding = _recoding(labels, finder)
        if recoding:
            recoded.append(column.name)
            example = example or _example(labels, finder)
        elif not labels and any(number_in(value) is not None for value in column.values):
            unlabelled.append(column.name)
        elif labels:
            _doubt_direction(labels, finder, reading)
        non_answers.update(_non_answers(column, labels, finder) if labels else [])
        found.append([_option(value, labels, recoding, finder) for value in column.values])
    if recoded:
        message = f"The file has {example}, unlike the bank. Its labels were followed for {listing(recoded)}."
        reading.warn("labels", message)
    if non_answers:
        reading.warn("non-answers", f"Read as no answer, as the labels say: {listing(sorted(non_answers))}.")
    if recoded and unlabelled:
        message = (
            f"{listing(unlabelled)} have no labels, so their numbers were taken as the bank's codes. "
            "If they are coded like the labelled columns, label them too."
        )
        reading.warn("no labels", message)
    found = _with_limesurvey_codes(columns, found, finder, reading)
    return [ColumnOptions(own, column.name in recoded) for column, own in zip(columns, found, strict=True)]


def _non_answers(column: DataColumn, labels: Mapping[float, str], finder: OptionFinder) -> list[str]:
    """The values that only their labels show to be no answers."""
    named = []
    for value in column.values:
        if finder.find(value) == MISFIT and _option(value, labels, None, finder) == MISSING:
            named.append(f'{value} "{column.labels[value]}"' if value in column.labels else f'"{value}"')
    return named


def _labels_of(column: DataColumn, finder: OptionFinder) -> dict[float, str]:
    labels: dict[float, str] = {}
    for value, label in column.labels.items():
        number = number_in(value)
        if number is not None:
            labels[number] = label
    for value in column.values:
        both = number_and_label(value) if finder.find(value) == MISFIT else None
        if both:
            labels[float(both[0])] = both[1]
    return labels


def _shared_labels(columns: Sequence[DataColumn], own_labels: Sequence[Mapping[float, str]]) -> dict[float, str]:
    """The labels written into cells, if all columns agree on them."""
    shared: dict[float, str] = {}
    for column, labels in zip(columns, own_labels, strict=True):
        if column.labels:
            continue
        for number, label in labels.items():
            if shared.setdefault(number, label) != label:
                return {}
    return shared


def _known_positions(labels: Mapping[float, str], finder: OptionFinder) -> dict[float, int]:
    positions = {number: finder.by_label(label) for number, label in labels.items()}
    return {number: position for number, position in positions.items() if position >= 0}


def _recoding(labels: Mapping[float, str], finder: OptionFinder) -> Recoding | None:
    """None where the labels that we know agree with the numbers."""
    known = _known_positions(labels, finder)
    on_the_scale = {number: position for number, position in known.items() if not is_non_answer(labels[number])}
    if all(finder.find(repr(number)) == position for number, position in on_the_scale.items()):
        return None
    options = len(finder.scale.options)
    fitting = []
    for direction in (1, -1):
        offsets = {position - direction * number for number, position in on_the_scale.items()}
        recoding = Recoding(direction, min(offsets))
        real_answers = [number for number, label in labels.items() if not is_non_answer(label)]
        if len(offsets) == 1 and all(recoding.position(number, options) != MISFIT for number in real_answers):
            fitting.append(recoding)
    return fitting[0] if len(fitting) == 1 else Recoding()


def _option(value: str, labels: Mapping[float, str], recoding: Recoding | None, finder: OptionFinder) -> int:
    declared = finder.declared(value)
    if declared is not None:
        return declared
    plain = finder.find(value)
    both = number_and_label(value) if plain == MISFIT else None
    number = float(both[0]) if both else number_in(value)
    if number is None:
        return finder.find_with_label(value)
    label = both[1] if both else labels.get(number, "")
    if label and finder.by_label(label) != MISFIT:
        return finder.by_label(label)
    if is_non_answer(label):
        # Within the scale's own numbers, it would mean that the file's scale is not the bank's.
        return MISSING if finder.find(repr(number)) == MISFIT else MISFIT
    if recoding:
        return recoding.position(number, len(finder.scale.options))
    return finder.find(repr(number)) if both else plain


def _example(labels: Mapping[float, str], finder: OptionFinder) -> str:
    known = _known_positions(labels, finder)
    number = next(number for number in sorted(known) if finder.find(repr(number)) != known[number])
    return f'{number:g} for "{finder.scale.options[known[number]].label}"'


def _doubt_direction(labels: Mapping[float, str], finder: OptionFinder, reading: Reading) -> None:
    """Labels in other words than the bank's may still show that the numbers run the other way."""
    from rapidfuzz import fuzz

    numbers = sorted(
        number for number in labels if finder.find(repr(number)) >= 0 and not is_non_answer(labels[number])
    )
    if len(numbers) < 2 or any(number in _known_positions(labels, finder) for number in (numbers[0], numbers[-1])):
        return
    options = finder.scale.options
    low = options[finder.find(repr(numbers[0]))]
    high = options[finder.find(repr(numbers[-1]))]
    first = fold(labels[numbers[0]])
    last = fold(labels[numbers[-1]])
    straight = fuzz.ratio(first, fold(low.label)) + fuzz.ratio(last, fold(high.label))
    crossed = fuzz.ratio(first, fold(high.label)) + fuzz.ratio(last, fold(low.label))
    if crossed > max(straight, 100):
        message = (
            f'The file has {numbers[0]:g} for "{labels[numbers[0]]}", and the bank has it for "{low.label}". '
            f'If the numbers run the other way, say what the labels mean (--answer "{first}={high.code}" '
            f'--answer "{last}={low.code}"). If not, say so (--accept direction).'
        )
        choices = {
            "The numbers run the other way": Corrections(answers={first: high.code, last: low.code}),
            "The numbers are the bank's codes": Corrections(accepted=["direction"]),
        }
        if "direction" not in reading.corrections.accepted:
            reading.stop("direction", message, choices)


def _with_limesurvey_codes(
    columns: Sequence[DataColumn], found: list[list[int]], finder: OptionFinder, reading: Reading
) -> list[list[int]]:
    options = finder.scale.options
    positions: dict[str, int] = {}
    for column, meanings in zip(columns, found, strict=True):
        for value, meaning in zip(column.values, meanings, strict=True):
            code = _LIMESURVEY_CODE.fullmatch(value)
            if meaning == MISFIT and code and int(code[1]) <= len(options):
                positions[value] = int(code[1]) - 1
    if not positions:
        return found
    first = min(positions, key=positions.__getitem__)
    message = (
        f"LimeSurvey's answer codes were read in the order of the bank's options, so {first} is "
        f'"{options[positions[first]].label or options[positions[first]].code}". '
        "If the survey had another order, say what each code means (--answer)."
    )
    opposite = {value: options[-1 - position].code for value, position in positions.items()}
    reading.warn("answer codes", message, {"The survey had the opposite order": Corrections(answers=opposite)})
    return [
        [positions.get(value, meaning) for value, meaning in zip(column.values, meanings, strict=True)]
        for column, meanings in zip(columns, found, strict=True)
    ]
