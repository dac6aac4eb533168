"""Scores from answers, for all respondents at once. docs/responses.md states the rules."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from workbench.model.instrument.parts import Instrument, Item, Scale
from workbench.model.instrument.scores import Score
from workbench.model.responses.mapping import Variable, condition_of, variables_of

Floats = NDArray[np.float64]
# By variable: the position of each respondent's option, or -1; for number and several-choice items, a value or NaN.
Decoded = Mapping[str, NDArray[np.int16] | Floats]


@dataclass(frozen=True)
class ItemValues:
    """`value` is NaN where there is none. `due` is false where the item was not asked or did not apply."""

    value: Floats
    due: NDArray[np.bool_]


@dataclass(frozen=True)
class ScoreValues:
    value: Floats
    answered: NDArray[np.int32]
    missing: NDArray[np.int32]


def option_scores(scale: Scale, reverse: bool) -> Floats:
    scores = np.array([np.nan if option.score is None else option.score for option in scale.options])
    return np.nanmin(scores) + np.nanmax(scores) - scores if reverse and not np.isnan(scores).all() else scores


def counted_variables(instrument: Instrument, item: Item, scales: Sequence[str]) -> list[Variable]:
    return [it for it in variables_of(instrument, item) if not scales or it.scale is None or it.scale.id in scales]


def item_values(
    instrument: Instrument, item: Item, scales: Sequence[str], answers: Decoded, size: int, keyed: bool = True
) -> ItemValues:
    """The item's score on the last of `scales` that was asked. Without `keyed`, reversed items are left as they are."""
    own = {it.scale.id: it for it in variables_of(instrument, item) if it.scale}
    value, due = np.full(size, np.nan), np.zeros(size, bool)
    for variable in counted_variables(instrument, item, scales):
        given, scale = answers.get(variable.name), variable.scale
        if scale is None or item.kind == "several":
            scores = np.full(size, np.nan) if given is None else given.astype(float)
            answered = ~np.isnan(scores)
        else:
            chosen = np.full(size, -1) if given is None else given
            worth = [*map(item.rescore, option_scores(scale, item.reverse and keyed).tolist()), np.nan]
            scores, answered = np.array(worth, float).take(chosen.astype(np.intp)), chosen >= 0
        gates = [gate] if (gate := condition_of(instrument, item)) else []
        if scale and scale.asked_if and scale.asked_if.scale in own:
            gates.append((own[scale.asked_if.scale], scale.asked_if.codes))
        if not gates:
            value, due = scores, ~answered | ~np.isnan(scores)
            continue
        surely, possibly = _gates_open(gates, answers, size)
        asked = surely | (possibly & answered)
        value, due = np.where(asked, scores, value), np.where(asked, ~answered | ~np.isnan(scores), due | possibly)
    return ItemValues(value, due)


def _gates_open(
    gates: list[tuple[Variable, list[str]]], answers: Decoded, size: int
) -> tuple[NDArray[np.bool_], NDArray[np.bool_]]:
    """For whom the earlier answers all lead on, and for whom none of them rules the question out."""
    surely, possibly = np.ones(size, bool), np.ones(size, bool)
    for earlier, codes in gates:
        leads_on = [option.code in codes for option in (earlier.scale.options if earlier.scale else [])]
        before = answers.get(earlier.name, np.full(size, -1)).astype(np.intp)
        surely, possibly = surely & np.array([*leads_on, False])[before], possibly & np.array([*leads_on, True])[before]
    return surely, possibly


def item_range(instrument: Instrument, item: Item, scales: Sequence[str]) -> tuple[float, float] | None:
    options = [
        it
        for variable in counted_variables(instrument, item, scales)
        if variable.scale
        for it in variable.scale.options
    ]
    scores = [item.rescore(option.score) for option in options if option.score is not None]
    return (min(scores), max(scores)) if scores and item.kind == "choice" else None


def score_values(instrument: Instrument, score: Score, answers: Decoded, size: int, keyed: bool = True) -> ScoreValues:
    total, answered, due = np.zeros(size), np.zeros(size, np.int32), np.zeros(size, np.int32)
    items = instrument.items_scored_by(score)
    for item in items:
        values = item_values(instrument, item, score.scales, answers, size, keyed)
        total += values.value > 0 if score.method == "count" else np.nan_to_num(values.value)
        answered += ~np.isnan(values.value)
        due += values.due
    missing = due - answered
    with np.errstate(invalid="ignore", divide="ignore"):
        value = total / answered if score.method == "mean" else total
        if score.method != "mean" and score.fill_missing == "person-mean":
            value = np.where(missing > 0, total * due / answered, total)
    # A sum over items that were all rightly skipped is 0, but nothing answered of something due is no score.
    withheld = (answered == 0) & (missing > 0)
    if score.most_missing is not None:
        withheld |= missing > score.most_missing
    if score.most_missing_share is not None:
        withheld |= missing > score.most_missing_share * due + 1e-9
    if score.lookup:
        table, raw = {round(row.raw, 6): row.value for row in score.lookup}, np.unique(value, return_inverse=True)
        value = np.array([table.get(round(float(it), 6), np.nan) for it in raw[0]])[raw[1]]
        withheld |= (missing > 0) | (answered < len(items))
    if score.rescale:
        (low, high), (new_low, new_high) = score.rescale.raw, score.rescale.to
        value = new_low + (value - low) * (new_high - new_low) / (high - low)
    return ScoreValues(np.where(withheld, np.nan, value + 0.0), answered, missing)
