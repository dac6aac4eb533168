"""The best subset of items, from their covariance matrix."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import chain, combinations, islice

import numpy as np
from numpy.typing import NDArray

from workbench.stats.arrays import EstimationError, Floats, Ints

_AT_ONCE = 20_000


@dataclass(frozen=True)
class Demands:
    """`domains` numbers each item's domain, or is -1 for none. Each domain keeps `per_domain` items."""

    objective: str
    must_stay: Sequence[int]
    domains: Ints
    per_domain: int

    @property
    def membership(self) -> Floats:
        return np.asarray(self.domains[:, None] == np.unique(self.domains[self.domains >= 0]), float)

    def shortest(self) -> int:
        fixed = self.membership[list(self.must_stay)].sum(axis=0)
        return max(2, len(self.must_stay) + int(np.maximum(self.per_domain - fixed, 0).sum()))


def merits(cov: Floats, chosen: Floats) -> dict[str, Floats]:
    """Alpha, and the correlation with the full sum, of each row of 0s and 1s."""
    return _merits(
        cov,
        ((chosen @ cov) * chosen).sum(axis=1),
        chosen @ np.diag(cov),
        chosen @ cov.sum(axis=0),
        int(chosen[0].sum()),
    )


def _merits(cov: Floats, variance: Floats, own: Floats, shared: Floats, size: int) -> dict[str, Floats]:
    variance = np.maximum(variance, 1e-12)
    return {"alpha": size / (size - 1) * (1 - own / variance), "correlation": shared / np.sqrt(variance * cov.sum())}


def overlap_correlation(variances: Floats, subset: Sequence[int]) -> float:
    """What a subset's sum correlates with the full sum if the items are unrelated: √(its share of their variances)."""
    return float(np.sqrt(variances[list(subset)].sum() / variances.sum()))


def best_subset(
    cov: Floats, size: int, demands: Demands, most_tried: int, starts: int, seed: int
) -> tuple[list[int], bool]:
    """The items, and whether every subset was tried. Past `most_tried` subsets it is a seeded search."""
    if len(small := np.flatnonzero(demands.membership.sum(axis=0) < demands.per_domain)):
        raise EstimationError(
            f"The domain of {{}} has fewer than {demands.per_domain} items.",
            *np.flatnonzero(demands.membership[:, small[0]]),
        )
    if not demands.shortest() <= size <= len(cov):
        raise EstimationError(
            f"With these demands a short form has {demands.shortest()} to {len(cov)} items, not {size}."
        )
    free = [index for index in range(len(cov)) if index not in demands.must_stay]
    exact = math.comb(len(free), size - len(demands.must_stay)) <= most_tried
    chance = np.random.default_rng(seed)
    found = (
        _every_subset(cov, size, demands, free)
        if exact
        else max((_search(cov, size, demands, chance) for _ in range(starts)), key=lambda it: it[0])[1]
    )
    return np.flatnonzero(found).tolist(), exact


def _every_subset(cov: Floats, size: int, demands: Demands, free: list[int]) -> NDArray[np.bool_]:
    wanted, best, winner = size - len(demands.must_stay), -np.inf, np.zeros(len(cov), bool)
    subsets, membership = combinations(free, wanted), demands.membership
    while batch := list(islice(subsets, _AT_ONCE)):
        chosen = np.zeros((len(batch), len(cov)))
        chosen[:, list(demands.must_stay)] = 1
        np.put_along_axis(
            chosen, np.fromiter(chain.from_iterable(batch), np.intp).reshape(len(batch), wanted), 1, axis=1
        )
        merit = np.where(
            (chosen @ membership >= demands.per_domain).all(axis=1), merits(cov, chosen)[demands.objective], -np.inf
        )
        if merit.max() > best:
            best, winner = merit.max(), chosen[merit.argmax()] > 0
    return winner


def _search(cov: Floats, size: int, demands: Demands, chance: np.random.Generator) -> tuple[float, NDArray[np.bool_]]:
    """From a random subset that meets the demands, make the best single swap until none helps."""
    chosen, order, membership = np.zeros(len(cov), bool), chance.permutation(len(cov)), demands.membership
    chosen[list(demands.must_stay)] = True
    for domain in membership.T > 0:
        chosen[order[domain[order] & ~chosen[order]][: max(0, demands.per_domain - int((chosen & domain).sum()))]] = (
            True
        )
    chosen[order[~chosen[order]][: size - chosen.sum()]] = True
    variances, totals, merit = (
        np.diag(cov),
        cov.sum(axis=0),
        float(merits(cov, chosen[None].astype(float))[demands.objective][0]),
    )
    while True:
        out, into, sums = (
            np.setdiff1d(np.flatnonzero(chosen), demands.must_stay)[:, None],
            np.flatnonzero(~chosen),
            cov @ chosen,
        )
        variance = (
            sums[chosen].sum() - 2 * sums[out] + variances[out] + 2 * (sums[into] - cov[out, into]) + variances[into]
        )
        own, shared = (it[chosen].sum() - it[out] + it[into] for it in (variances, totals))
        tight = membership @ (chosen @ membership <= demands.per_domain) > 0
        swaps = np.where(
            tight[out] & (demands.domains[out] != demands.domains[into]),
            -np.inf,
            _merits(cov, variance, own, shared, size)[demands.objective],
        )
        if swaps.max() <= merit + 1e-12:
            return merit, chosen
        row, column = np.unravel_index(swaps.argmax(), swaps.shape)
        chosen[out[row, 0]], chosen[into[column]], merit = False, True, float(swaps.max())
