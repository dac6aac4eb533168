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
    """R's `quantile(type = 7)`."""
    position = (len(ordered) - 1) * share
    below, above = ordered[int(position)], ordered[min(int(position) + 1, len(ordered) - 1)]
    return below + (position - int(position)) * (above - below)


def consensus(high: int, low: int, raters: int, at_least: float, under: float) -> str:
    """ "in" when at least one share rates 7–9 and under the other rates 1–3; "out" is the mirror."""
    enough, few = Fraction(str(at_least)) * raters, Fraction(str(under)) * raters
    return "in" if high >= enough and low < few else "out" if low >= enough and high < few else "none"


def net_change(before: Sequence[int], after: Sequence[int]) -> float:
    """The share of the panel that would have to move to turn one distribution into the other (Scheibe et al. 1975)."""
    old, new = Counter(before), Counter(after)
    return sum(abs(old[value] / len(before) - new[value] / len(after)) for value in old | new) / 2


def agreement(items: Iterable[Iterable[Hashable]], categories: int) -> Agreement | None:
    """Fleiss' kappa and Gwet's AC1, in Gwet's (2014) form, which allows differing numbers of raters."""
    shares: dict[Hashable, float] = {}
    rated, alike = 0, []
    for counts in filter(None, map(Counter, items)):
        raters, rated = counts.total(), rated + 1
        for value, count in counts.items():
            shares[value] = shares.get(value, 0) + count / raters
        if raters > 1:
            alike.append(sum(count * (count - 1) for count in counts.values()) / (raters * (raters - 1)))
    if not alike:
        return None
    observed, squares = sum(alike) / len(alike), sum((share / rated) ** 2 for share in shares.values())

    def corrected(chance: float) -> float | None:
        return (observed - chance) / (1 - chance) if chance < 1 - 1e-12 else None

    return Agreement(len(alike), observed, corrected(squares), corrected((1 - squares) / max(1, categories - 1)))
