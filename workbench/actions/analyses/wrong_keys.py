"""The warning, shared by all analyses, that some items seem to be keyed the wrong way round."""

from collections.abc import Iterable, Sequence

import numpy as np

from workbench.actions.analyses.scales import ItemSet
from workbench.actions.responses.answers import Answers
from workbench.actions.responses.direction import doubted_items
from workbench.model.instrument.parts import Item
from workbench.model.strings import listing
from workbench.stats.arrays import Floats, covariance
from workbench.stats.opposed_items import opposed_items


def wrongly_keyed(answers: Answers, items: Sequence[Item], values: Floats) -> list[Item]:
    """Of one scale's items, with `values` as keyed. Those that the file's reading has named already are left out."""
    doubted = doubted_items(answers)
    places = [place for place, item in enumerate(items) if item.id not in doubted]
    reversed_items = np.array([items[place].reverse for place in places], bool)
    return [items[places[index]] for index in opposed_items(values[:, places], reversed_items)]


def warn_of_direction(answers: Answers, scales: Iterable[Sequence[Item]] | None = None) -> None:
    """Within each of `scales`, or else each domain, since items of different scales need not agree."""
    against = []
    for items in _domains(answers.items) if scales is None else scales:
        against += wrongly_keyed(answers, items, answers.matrix(items))
    _warn(answers, against)


def warn_of_direction_in_pool(answers: Answers) -> None:
    """For an EFA. Items without a domain may form factors that rightly oppose each other, such as joy and fear."""
    against = []
    for items in _domains(answers.items):
        values = answers.matrix(items)
        opposed = wrongly_keyed(answers, items, values)
        if opposed and not items[0].domain:
            together = np.nan_to_num(covariance(values))
            with_rest = together.sum(axis=0) - np.diag(together)
            opposed = [item for item in opposed if with_rest[items.index(item)] < 0]
        against += opposed
    _warn(answers, against)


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
