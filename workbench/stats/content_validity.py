"""Content validity indices from counts of experts' ratings. docs/methods.md gives sources and conventions."""

import math
from fractions import Fraction
from functools import cache

Z_95 = 1.959963984540054

# Lawshe (1975), Table 1: panel size and the least CVR, in hundredths.
_LAWSHE = {
    5: 99,
    6: 99,
    7: 99,
    8: 75,
    9: 78,
    10: 62,
    11: 59,
    12: 56,
    13: 54,
    14: 51,
    15: 49,
    20: 42,
    25: 37,
    30: 33,
    35: 31,
    40: 29,
}


def cvr(essential: int, raters: int) -> float:
    """The content validity ratio, CVR = (n_e − N/2) / (N/2), where n_e of N raters call the item essential.

    Source: Lawshe (1975). In R, `(n_e - N / 2) / (N / 2)`.
    """
    return (2 * essential - raters) / raters


@cache
def needed_exact(raters: int) -> int | None:
    """The least count that chance reaches with a probability of at most .05, or None if no count does.

        Σ C(N, j) / 2^N ≤ .05, summed over j from that count to the number of raters N

    This is the one-sided exact binomial test of Ayre and Scally (2014). In R, `qbinom(.95, N, .5) + 1`.
    """
    all_outcomes = 2**raters
    outcomes_in_tail = 0
    needed = None
    for count in range(raters, -1, -1):
        outcomes_in_tail += math.comb(raters, count)
        # Whole numbers keep the comparison with one in twenty exact.
        if 20 * outcomes_in_tail > all_outcomes:
            break
        needed = count
    return needed


def needed_lawshe(raters: int) -> int | None:
    """The least count that meets Lawshe's (1975) table. A size between two rows takes the smaller panel's row."""
    sizes_reached = [size for size in _LAWSHE if size <= raters]
    if not sizes_reached:
        return None
    printed_cvr = Fraction(_LAWSHE[max(sizes_reached)], 100)
    # The table prints two decimals: its .78 for nine experts stands for 8 of 9, which is .778.
    return _least_count(raters, printed_cvr - Fraction(1, 200))


def needed_fixed(raters: int, threshold: float) -> int | None:
    """The least count whose unrounded CVR is at least `threshold`."""
    if not raters:
        return None
    return _least_count(raters, Fraction(str(threshold)))


def _least_count(raters: int, least_cvr: Fraction) -> int:
    """The formula of the CVR, solved for the count: n_e = N (CVR + 1) / 2, rounded up."""
    return math.ceil(raters * (least_cvr + 1) / 2)


def modified_kappa(agreeing: int, raters: int) -> float:
    """The item's content validity index (I-CVI), corrected for chance agreement.

        κ* = (I-CVI − p_c) / (1 − p_c), where I-CVI = A / N and p_c = C(N, A) / 2^N

    A of the N raters call the item relevant. Source: Polit, Beck and Owen (2007). In R, p_c is `dbinom(A, N, .5)`.
    """
    i_cvi = agreeing / raters
    chance: float = math.comb(raters, agreeing) / 2**raters
    return (i_cvi - chance) / (1 - chance)


def score_interval(successes: float, trials: float) -> tuple[float, float]:
    """The 95% score interval for x successes in n trials.

        (x + z²/2 ± z √(x (n − x) / n + z²/4)) / (n + z²), where z is `qnorm(.975)`

    Source: Wilson (1927). In R, `prop.test(x, n, correct = FALSE)$conf.int`.
    """
    centre = successes + Z_95**2 / 2
    margin = Z_95 * math.sqrt(successes * (trials - successes) / trials + Z_95**2 / 4)
    low = (centre - margin) / (trials + Z_95**2)
    high = (centre + margin) / (trials + Z_95**2)
    # These ends are exact, whatever the rounding error.
    if successes == 0:
        low = 0.0
    if successes == trials:
        high = 1.0
    return low, high


def aiken_v(total: int, raters: int, highest: int) -> tuple[float, tuple[float, float]]:
    """Aiken's V and its 95% interval, for n ratings from 1 to c = `highest` that sum to `total`.

        V = S / (n (c − 1)), where S = total − n counts the steps above the lowest rating

    Source: Aiken (1980), with the score interval of Penfield and Giacobbi (2004).
    In R, `prop.test(S, n * (c - 1), correct = FALSE)`.
    """
    steps = total - raters
    possible_steps = raters * (highest - 1)
    return steps / possible_steps, score_interval(steps, possible_steps)
