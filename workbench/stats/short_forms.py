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
        """Items × domains, with a 1 where the item is in the domain."""
        numbers = np.unique(self.domains[self.domains >= 0])
        return np.asarray(self.domains[:, None] == numbers, float)

    def shortest(self) -> int:
        staying_per_domain = self.membership[list(self.must_stay)].sum(axis=0)
        still_needed = np.maximum(self.per_domain - staying_per_domain, 0)
        return max(2, len(self.must_stay) + int(still_needed.sum()))


def merits(cov: Floats, chosen: Floats) -> dict[str, Floats]:
    """Alpha, and the correlation with the full sum, of the k items that each row x of 0s and 1s chooses.

        alpha       = k / (k − 1) × (1 − xᵀ diag(C) / xᵀCx)
        correlation = xᵀC1 / √(xᵀCx × 1ᵀC1)

    C is the covariance matrix, and 1 chooses every item.
    In R, `psych::alpha(short)` and `cor(rowSums(short), rowSums(full))`.
    """
    sum_variance = ((chosen @ cov) * chosen).sum(axis=1)
    item_variances = chosen @ np.diag(cov)
    covariance_with_full = chosen @ cov.sum(axis=0)
    size = int(chosen[0].sum())
    return _merits(cov, sum_variance, item_variances, covariance_with_full, size)


def _merits(
    cov: Floats, sum_variance: Floats, item_variances: Floats, covariance_with_full: Floats, size: int
) -> dict[str, Floats]:
    sum_variance = np.maximum(sum_variance, 1e-12)
    return {
        "alpha": size / (size - 1) * (1 - item_variances / sum_variance),
        "correlation": covariance_with_full / np.sqrt(sum_variance * cov.sum()),
    }


def overlap_correlation(variances: Floats, subset: Sequence[int]) -> float:
    """What a subset's sum correlates with the full sum if the items are unrelated: √(its share of their variances)."""
    return float(np.sqrt(variances[list(subset)].sum() / variances.sum()))


def best_subset(
    cov: Floats, size: int, demands: Demands, most_tried: int, starts: int, seed: int
) -> tuple[list[int], bool]:
    """The items, and whether every subset was tried. Past `most_tried` subsets it is a seeded search."""
    _check_demands(len(cov), size, demands)
    free = [item for item in range(len(cov)) if item not in demands.must_stay]
    exhaustive = math.comb(len(free), size - len(demands.must_stay)) <= most_tried
    generator = np.random.default_rng(seed)
    if exhaustive:
        chosen = _best_of_all(cov, size, demands, free)
    else:
        searches = (_search(cov, size, demands, generator) for _ in range(starts))
        chosen = max(searches, key=lambda subset: subset.merit).chosen
    return np.flatnonzero(chosen).tolist(), exhaustive


def _check_demands(items: int, size: int, demands: Demands) -> None:
    small_domains = np.flatnonzero(demands.membership.sum(axis=0) < demands.per_domain)
    if len(small_domains):
        members = np.flatnonzero(demands.membership[:, small_domains[0]])
        raise EstimationError(f"The domain of {{}} has fewer than {demands.per_domain} items.", *members)
    if not demands.shortest() <= size <= items:
        raise EstimationError(f"With these demands a short form has {demands.shortest()} to {items} items, not {size}.")


def _best_of_all(cov: Floats, size: int, demands: Demands, free: list[int]) -> NDArray[np.bool_]:
    wanted = size - len(demands.must_stay)
    membership = demands.membership
    best_merit = -np.inf
    best = np.zeros(len(cov), bool)
    subsets = combinations(free, wanted)
    while True:
        batch = list(islice(subsets, _AT_ONCE))
        if not batch:
            return best
        items = np.fromiter(chain.from_iterable(batch), np.intp).reshape(len(batch), wanted)
        chosen = np.zeros((len(batch), len(cov)))
        chosen[:, list(demands.must_stay)] = 1
        np.put_along_axis(chosen, items, 1, axis=1)
        covers_domains = (chosen @ membership >= demands.per_domain).all(axis=1)
        merit = np.where(covers_domains, merits(cov, chosen)[demands.objective], -np.inf)
        if merit.max() > best_merit:
            best_merit = merit.max()
            best = chosen[merit.argmax()] > 0


@dataclass(frozen=True)
class _Subset:
    chosen: NDArray[np.bool_]
    merit: float


def _search(cov: Floats, size: int, demands: Demands, generator: np.random.Generator) -> _Subset:
    """From a random subset that meets the demands, makes the best single swap until none helps."""
    membership = demands.membership
    chosen = _random_subset(size, demands, membership, generator)
    merit = float(merits(cov, chosen[None].astype(float))[demands.objective][0])
    variances = np.diag(cov)
    with_full = cov.sum(axis=0)
    while True:
        # Every swap is judged at once, with a row for each item that may leave and a column for each that may enter.
        leaving = np.setdiff1d(np.flatnonzero(chosen), demands.must_stay)[:, None]
        entering = np.flatnonzero(~chosen)
        sum_variance = _variance_after_swaps(cov, chosen, leaving, entering)
        item_variances = variances[chosen].sum() - variances[leaving] + variances[entering]
        covariance_with_full = with_full[chosen].sum() - with_full[leaving] + with_full[entering]
        swap_merits = _merits(cov, sum_variance, item_variances, covariance_with_full, size)[demands.objective]

        # An item whose domain has none to spare can give way only to another of that domain.
        domain_at_minimum = chosen @ membership <= demands.per_domain
        needed_by_domain = membership @ domain_at_minimum > 0
        changes_domain = demands.domains[leaving] != demands.domains[entering]
        swap_merits[needed_by_domain[leaving] & changes_domain] = -np.inf
        if swap_merits.max() <= merit + 1e-12:
            return _Subset(chosen, merit)
        row, column = np.unravel_index(swap_merits.argmax(), swap_merits.shape)
        chosen[leaving[row, 0]] = False
        chosen[entering[column]] = True
        merit = float(swap_merits.max())


def _random_subset(
    size: int, demands: Demands, membership: Floats, generator: np.random.Generator
) -> NDArray[np.bool_]:
    """Takes the items that must stay, then what each domain lacks, and then any others."""
    shuffled = generator.permutation(len(membership))
    chosen = np.zeros(len(membership), bool)
    chosen[list(demands.must_stay)] = True
    for in_domain in membership.T > 0:
        lacking = max(0, demands.per_domain - int((chosen & in_domain).sum()))
        candidates = shuffled[in_domain[shuffled] & ~chosen[shuffled]]
        chosen[candidates[:lacking]] = True
    candidates = shuffled[~chosen[shuffled]]
    chosen[candidates[: size - chosen.sum()]] = True
    return chosen


def _variance_after_swaps(cov: Floats, chosen: NDArray[np.bool_], leaving: Ints, entering: Ints) -> Floats:
    """var(S − a + b), for the sum S of the chosen items, each leaving item a and each entering item b."""
    variances = np.diag(cov)
    with_sum = cov @ chosen
    variance_of_rest = with_sum[chosen].sum() - 2 * with_sum[leaving] + variances[leaving]
    entering_with_rest = with_sum[entering] - cov[leaving, entering]
    return np.asarray(variance_of_rest + 2 * entering_with_rest + variances[entering])
