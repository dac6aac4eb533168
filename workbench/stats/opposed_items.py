"""Items that run against the rest of their scale by more than chance, as a wrong key makes them do."""

from statistics import NormalDist

import numpy as np
from numpy.typing import NDArray

from workbench.stats.arrays import Floats, correlation, correlations
from workbench.stats.factorability import bartlett

_LEVEL = 0.05
_RELATED_LEVEL = 0.01
_MOST_ROWS = 5000


def opposed_items(values: Floats, reversed_items: NDArray[np.bool_]) -> list[int]:
    """The columns that run against the others. `reversed_items` marks those that a key has turned round.

    The first principal component parts the items into two camps. An item–rest correlation would not do: when half
    of the keys are wrong, the rest cancels out.
    """
    # More rows would only cost time, and make the slightest negative correlation significant.
    values = values[:: len(values) // _MOST_ROWS + 1]
    varying = np.flatnonzero([_varies(column) for column in values.T])
    if len(varying) < 2:
        return []
    values = values[:, varying]
    sphericity = bartlett(values)
    if sphericity and sphericity.p >= _RELATED_LEVEL:
        return []
    _, components = np.linalg.eigh(np.nan_to_num(correlations(values)))
    suspect = _suspect_camp(components[:, -1] > 0, reversed_items[varying])
    if not suspect.any():
        return []
    standardized = (values - np.nanmean(values, axis=0)) / np.nanstd(values, axis=0)
    trusted_sum = np.nansum(standardized[:, ~suspect], axis=1)
    p_values = {}
    for item in np.flatnonzero(suspect):
        column = int(varying[item])
        p_values[column] = _p_negative(values[:, item], trusted_sum)
    # One suspect must stand out after Bonferroni's correction. Its companions are then named on less evidence.
    if min(p_values.values()) >= _LEVEL / len(p_values):
        return []
    return [item for item, p in p_values.items() if p < _LEVEL]


def _varies(answers: Floats) -> bool:
    given = answers[~np.isnan(answers)]
    return len(np.unique(given)) > 1


def _suspect_camp(camp: NDArray[np.bool_], reversed_items: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """The reverse-keyed items if they form a camp; else the smaller camp; else the one without the first item."""
    if camp.all() or not camp.any():
        return np.zeros(len(camp), bool)
    if np.array_equal(camp, reversed_items) or np.array_equal(~camp, reversed_items):
        return reversed_items
    with_first = np.asarray(camp == camp[0])
    return with_first if with_first.mean() < 0.5 else ~with_first


def _p_negative(item: Floats, others: Floats) -> float:
    """The one-sided p of a negative correlation r among n people, by Fisher's z: Φ(artanh(r) √(n − 3))."""
    answered = ~np.isnan(item)
    r = correlation(item[answered], others[answered])
    if r is None:
        return 1.0
    z = np.arctanh(np.clip(r, -0.9999, 0.9999))
    return NormalDist().cdf(z * np.sqrt(answered.sum() - 3))
