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
    from scipy import stats

    if len(samples) < 2:
        raise EstimationError("Fewer than two groups have a score.")
    pooled = np.concatenate(samples)
    if np.ptp(pooled) == 0:
        raise EstimationError("Everyone has the same score.")
    if len(samples) > 2:
        h, p = stats.kruskal(*samples)
        return RankTest(
            "kruskal-wallis", float(h), len(samples) - 1, float(p), "epsilon squared", float(h / (len(pooled) - 1))
        )
    exact = max(map(len, samples)) < 50 and len(np.unique(pooled)) == len(pooled)
    u, p = stats.mannwhitneyu(*samples, method="exact" if exact else "asymptotic")
    return RankTest(
        "mann-whitney",
        float(u),
        None,
        float(p),
        "rank-biserial r",
        float(2 * u / (len(samples[0]) * len(samples[1])) - 1),
    )


def correlation_p(r: float, people: int) -> float:
    """Two-sided, from t = r √((n − 2) / (1 − r²)); in R, `cor.test(exact = FALSE)`."""
    from scipy.special import stdtr

    t = abs(r) * np.sqrt((people - 2) / max(1 - r**2, 1e-12))
    return float(2 * stdtr(people - 2, -t))


def correlation_interval(r: float, people: int) -> tuple[float, float] | None:
    """Fisher's 95% interval, as in R's `cor.test`."""
    if people < 4 or abs(r) >= 1:
        return None
    spread = 1.959963984540054 / np.sqrt(people - 3)
    return float(np.tanh(np.arctanh(r) - spread)), float(np.tanh(np.arctanh(r) + spread))
