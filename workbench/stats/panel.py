"""Consensus and agreement in a panel. docs/methods.md gives sources and conventions."""

from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import dataclass
from fractions import Fraction


@dataclass(frozen=True)
class Agreement:
    """Over the `items` that at least two people rated.

    A coefficient is None where chance alone gives full agreement.
    """

    items: int
    observed: float
    fleiss_kappa: float | None
    gwet_ac1: float | None


def quantile(ordered: Sequence[float], share: float) -> float:
    """The value at position (n − 1) × share among n ordered values, counted from 0 and interpolated.

    Source: definition 7 of Hyndman and Fan (1996). In R, `quantile(type = 7)`.
    """
    last = len(ordered) - 1
    position = last * share
    index = int(position)
    below = ordered[index]
    above = ordered[min(index + 1, last)]
    return below + (position - index) * (above - below)


def consensus(high: int, low: int, raters: int, at_least: float, under: float) -> str:
    """Whether a Delphi panel votes an item "in" or "out", or reaches "none".

    `high` raters gave 7–9 and `low` gave 1–3. An item is in if high / raters ≥ `at_least` and low / raters < `under`.
    It is out if the same holds with high and low exchanged.
    """
    # Fractions are exact, so rounding cannot decide a count that lies right on a limit.
    enough = Fraction(str(at_least)) * raters
    too_many = Fraction(str(under)) * raters
    if high >= enough and low < too_many:
        return "in"
    if low >= enough and high < too_many:
        return "out"
    return "none"


def net_change(before: Sequence[int], after: Sequence[int]) -> float:
    """The share of the panel that would have to move to turn one distribution into the other.

        Σ |p_k − q_k| / 2

    p_k and q_k are the shares who gave rating k before and after. Source: Scheibe et al. (1975).
    """
    counts_before = Counter(before)
    counts_after = Counter(after)
    differences = []
    for rating in counts_before | counts_after:
        share_before = counts_before[rating] / len(before)
        share_after = counts_after[rating] / len(after)
        differences.append(abs(share_before - share_after))
    return sum(differences) / 2


def agreement(items: Iterable[Iterable[Hashable]], categories: int) -> Agreement | None:
    """Fleiss' (1971) kappa and Gwet's (2008) AC1, in Gwet's (2014) form, which allows differing numbers of raters.

        coefficient = (p_a − p_e) / (1 − p_e)
        p_a = the mean of Σ r_k (r_k − 1) / (r (r − 1)) over the items with two or more raters
        π_k = the mean of r_k / r over the items with any rater
        p_e = Σ π_k² for kappa, and (1 − Σ π_k²) / (q − 1) for AC1

    Of an item's r raters, r_k chose category k, and there are q categories.
    In R, `irrCAC::fleiss.kappa.raw` and `irrCAC::gwet.ac1.raw`.
    """
    summed_shares: dict[Hashable, float] = {}
    rated_items = 0
    item_agreements = []
    for ratings in items:
        counts = Counter(ratings)
        if not counts:
            continue
        rated_items += 1
        raters = counts.total()
        for category, count in counts.items():
            summed_shares[category] = summed_shares.get(category, 0) + count / raters
        if raters > 1:
            agreeing_pairs = sum(count * (count - 1) for count in counts.values())
            item_agreements.append(agreeing_pairs / (raters * (raters - 1)))
    if not item_agreements:
        return None

    observed = sum(item_agreements) / len(item_agreements)
    fleiss_chance = sum((summed / rated_items) ** 2 for summed in summed_shares.values())
    gwet_chance = (1 - fleiss_chance) / max(1, categories - 1)
    return Agreement(
        items=len(item_agreements),
        observed=observed,
        fleiss_kappa=_corrected_for_chance(observed, fleiss_chance),
        gwet_ac1=_corrected_for_chance(observed, gwet_chance),
    )


def _corrected_for_chance(observed: float, chance: float) -> float | None:
    if chance < 1 - 1e-12:
        return (observed - chance) / (1 - chance)
    return None
