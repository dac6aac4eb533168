"""Rank tests between known groups."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from workbench.stats.arrays import EstimationError, Floats


@dataclass(frozen=True)
class RankTest:
    test: str
    statistic: float
    df: int | None
    p: float
    effect: str
    effect_size: float


def rank_test(samples: Sequence[Floats]) -> RankTest:
    """R's `wilcox.test` for two groups and `kruskal.test` for more, with their defaults."""
    if len(samples) < 2:
        raise EstimationError("Fewer than two groups have a score.")
    pooled = np.concatenate(samples)
    if np.ptp(pooled) == 0:
        raise EstimationError("Everyone has the same score.")
    if len(samples) > 2:
        return _kruskal_wallis(samples, len(pooled))
    return _mann_whitney(samples[0], samples[1], pooled)


def _kruskal_wallis(samples: Sequence[Floats], n: int) -> RankTest:
    """The test of Kruskal and Wallis (1952), with the effect size ε² = H / (n − 1).

        H = 12 / (n (n + 1)) × Σ R_j² / n_j − 3 (n + 1), which is then corrected for ties

    Group j has n_j of the n people, and their ranks sum to R_j.
    """
    from scipy import stats

    h, p = stats.kruskal(*samples)
    return RankTest(
        test="kruskal-wallis",
        statistic=float(h),
        df=len(samples) - 1,
        p=float(p),
        effect="epsilon squared",
        effect_size=float(h / (n - 1)),
    )


def _mann_whitney(first: Floats, second: Floats, pooled: Floats) -> RankTest:
    """The test of Mann and Whitney (1947), with the rank-biserial r = 2U / (n₁ n₂) − 1.

    Of the n₁ n₂ pairs with one person from each group, U counts those in which the first group's person scores
    higher. A tie counts as half.
    """
    from scipy import stats

    if max(len(first), len(second)) < 50 and len(np.unique(pooled)) == len(pooled):
        method = "exact"
    else:
        method = "asymptotic"
    u, p = stats.mannwhitneyu(first, second, method=method)
    return RankTest(
        test="mann-whitney",
        statistic=float(u),
        df=None,
        p=float(p),
        effect="rank-biserial r",
        effect_size=float(2 * u / (len(first) * len(second)) - 1),
    )


def correlation_p(r: float, people: int) -> float:
    """Two-sided, from t = r √(df / (1 − r²)) with df = people − 2; in R, `cor.test(exact = FALSE)`."""
    from scipy.special import stdtr

    df = people - 2
    t = abs(r) * np.sqrt(df / max(1 - r**2, 1e-12))
    return float(2 * stdtr(df, -t))


def correlation_interval(r: float, people: int) -> tuple[float, float] | None:
    """The 95% interval tanh(z ± 1.96 / √(people − 3)), where z = artanh r (Fisher 1921); in R, `cor.test`."""
    if people < 4 or abs(r) >= 1:
        return None
    z = np.arctanh(r)
    margin = 1.959963984540054 / np.sqrt(people - 3)
    return float(np.tanh(z - margin)), float(np.tanh(z + margin))
