"""Content validity indices from counts of experts' ratings. docs/methods.md gives sources and conventions."""

import math
from fractions import Fraction
from functools import cache

Z_95 = 1.959963984540054

# Lawshe (1975), Table 1: panel size and the least CVR, in hundredths.
_LAWSHE = {5: 99, 6: 99, 7: 99, 8: 75, 9: 78, 10: 62, 11: 59, 12: 56, 13: 54, 14: 51, 15: 49}
_LAWSHE |= {20: 42, 25: 37, 30: 33, 35: 31, 40: 29}


def cvr(essential: int, raters: int) -> float:
    """Lawshe's content validity ratio, (essential − n/2) / (n/2)."""
    return (2 * essential - raters) / raters


@cache
def needed_exact(raters: int) -> int | None:
    """The least count that chance reaches with a probability of at most .05, or None if no count does.

    One-sided exact binomial test (Ayre and Scally 2014); in R, `qbinom(.95, n, .5) + 1`.
    """
    needed, tail = None, 0
    for count in range(raters, -1, -1):
        tail += math.comb(raters, count)
        if 20 * tail > 2**raters:
            break
        needed = count
    return needed


def needed_lawshe(raters: int) -> int | None:
    """The least count that meets Lawshe's table. A size between two rows takes the stricter row."""
    size = max((size for size in _LAWSHE if size <= raters), default=None)
    if size is None:
        return None
    # The table prints two decimals: its .78 for nine experts stands for 8 of 9, which is .778.
    return _least_count(raters, Fraction(_LAWSHE[size], 100) - Fraction(1, 200))


def needed_fixed(raters: int, threshold: float) -> int | None:
    """The least count whose unrounded CVR is at least `threshold`."""
    return _least_count(raters, Fraction(str(threshold))) if raters else None


def _least_count(raters: int, ratio: Fraction) -> int:
    return math.ceil(raters * (ratio + 1) / 2)


def modified_kappa(agreeing: int, raters: int) -> float:
    """I-CVI corrected for chance agreement (Polit, Beck and Owen 2007); chance is R's `dbinom(a, n, .5)`."""
    chance: float = math.comb(raters, agreeing) / 2**raters
    return (agreeing / raters - chance) / (1 - chance)


def score_interval(successes: float, trials: float) -> tuple[float, float]:
    """Wilson's 95% interval; in R, `prop.test(x, n, correct = FALSE)$conf.int`."""
    centre = successes + Z_95**2 / 2
    spread = Z_95 * math.sqrt(successes * (trials - successes) / trials + Z_95**2 / 4)
    low, high = (centre - spread) / (trials + Z_95**2), (centre + spread) / (trials + Z_95**2)
    return (0.0 if successes == 0 else low), (1.0 if successes == trials else high)


def aiken_v(total: int, raters: int, highest: int) -> tuple[float, tuple[float, float]]:
    """Aiken's V for ratings from 1 to `highest` that sum to `total`, with Penfield and Giacobbi's score interval."""
    steps, possible = total - raters, raters * (highest - 1)
    return steps / possible, score_interval(steps, possible)
