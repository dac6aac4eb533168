"""The warning, shared by all analyses, that some items seem to be keyed the wrong way round."""

from collections.abc import Iterable, Sequence

import numpy as np
from numpy.typing import NDArray

from workbench.actions.analyses.scales import ItemSet
from workbench.actions.responses.answers import Answers
from workbench.actions.responses.direction import doubted_items
from workbench.model.instrument.parts import Item
from workbench.model.strings import listing
from workbench.stats.arrays import Floats
from workbench.stats.opposed_items import opposed_items
from workbench.stats.partners import partner_correlations


def wrongly_keyed(answers: Answers, items: Sequence[Item], values: Floats) -> list[Item]:
    """Of one scale's items, with `values` as keyed. Those that the file's reading has named already are left out."""
    doubted = doubted_items(answers)
    places = [place for place, item in enumerate(items) if item.id not in doubted]
    reversed_items = np.array([items[place].reverse for place in places], bool)
    if len(places) < 2:
        return []
    values = values[:, places]
    suspects = opposed_items(values, reversed_items)
    if not suspects or not reversed_items[suspects].all():
        suspects = _by_their_partners(values, reversed_items, suspects)
    return [items[places[index]] for index in suspects]


def _by_their_partners(values: Floats, reversed_items: NDArray[np.bool_], suspects: list[int]) -> list[int]:
    partners = partner_correlations(values)
    opposing = (partners < 0).sum(axis=0)
    agreeing = (partners > 0).sum(axis=0)
    outnumbered = (opposing > 1) & (opposing >= 3 * agreeing)
    if outnumbered.any():
        # The items that these oppose look wrong beside them, so they are judged without them.
        others = np.flatnonzero(~outnumbered)
        suspects = others[opposed_items(values[:, others], reversed_items[others])].tolist()
    still_suspect = [index for index in suspects if opposing[index] or not agreeing[index]]
    return sorted([*np.flatnonzero(outnumbered).tolist(), *still_suspect])


def warn_of_direction(answers: Answers, scales: Iterable[Sequence[Item]] | None = None) -> None:
    """Within each of `scales`, or else each domain, since items of different scales need not agree."""
    against = []
    for items in _domains(answers.items) if scales is None else scales:
        against += wrongly_keyed(answers, items, answers.matrix(items))
    _warn(answers, against)


def warn_of_direction_in_factors(answers: Answers, factors: Iterable[Sequence[str]]) -> None:
    """For an EFA. Items without a domain are compared within their factor, as joy and fear rightly oppose."""
    scales = _domains([item for item in answers.items if item.domain])
    for ids in factors:
        scales.append([item for item in answers.items if not item.domain and item.id in ids])
    warn_of_direction(answers, [items for items in scales if len(items) > 1])


def warn_of_direction_in_scores(
    answers: Answers, scores: Iterable[ItemSet], occasions: Sequence[slice] = (slice(None),)
) -> None:
    """Each of the `occasions` is looked at alone, because one file may be turned round and the other not."""
    against = []
    for score in scores:
        values = score.matrix()
        for rows in occasions:
            against += wrongly_keyed(answers, score.items, values[rows])
    _warn(answers, against)


def _domains(items: Sequence[Item]) -> list[list[Item]]:
    domains: dict[str | None, list[Item]] = {}
    for item in items:
        domains.setdefault(item.domain, []).append(item)
    return list(domains.values())


def _warn(answers: Answers, against: Sequence[Item]) -> None:
    if not against:
        return
    ids = list(dict.fromkeys(item.id for item in against))
    advice = "Check which are reverse-keyed"
    if any(item.reverse for item in against) and not answers.request.already_reversed:
        advice += ", and whether the file has them turned round already (--already-reversed)"
    answers.warnings.append(f"These run against the other items: {listing(ids, 20)}. {advice}; nothing was changed.")
