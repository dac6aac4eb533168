"""Agreement between two occasions."""

from dataclasses import dataclass

import numpy as np

from workbench.stats.arrays import EstimationError, Floats, finite

_Z = 1.96  # the conventional rounding in limits of agreement and the smallest detectable change


@dataclass(frozen=True)
class Icc:
    value: float
    ci: tuple[float, float] | None


@dataclass(frozen=True)
class Limits:
    """Bland and Altman's (1986), of the second score less the first."""

    bias: float
    low: float
    high: float


def _mean_squares(first: Floats, second: Floats) -> tuple[float, float, float]:
    """Between people, between occasions, and the rest."""
    change = second - first
    return (
        float(np.var(first + second, ddof=1) / 2),
        float(len(first) * change.mean() ** 2 / 2),
        float(change.var(ddof=1) / 2),
    )


def iccs(first: Floats, second: Floats) -> tuple[Icc, Icc]:
    """Single-measure agreement and consistency (Shrout and Fleiss 1979); in R, `psych::ICC` rows ICC2 and ICC3."""
    from scipy.special import fdtri

    n, (people, occasions, error) = len(first), _mean_squares(first, second)
    if people < 1e-12:
        raise EstimationError("Everyone has the same mean score, so there is no variation to be reliable.")
    agreement, consistency = (
        (people - error) / (people + error + 2 * (occasions - error) / n),
        (people - error) / (people + error),
    )
    if error < 1e-12:
        return Icc(agreement, None), Icc(consistency, None)
    ratio, critical = people / error, float(fdtri(n - 1, n - 1, 0.975))
    low, high = ((it - 1) / (it + 1) for it in (ratio / critical, ratio * critical))
    own, rest = 2 * agreement * occasions / error, n * (1 + agreement) - 2 * agreement
    freedom = (n - 1) * (own + rest) ** 2 / ((n - 1) * own**2 + rest**2)
    upper, lower, pooled = (
        float(fdtri(n - 1, freedom, 0.975)),
        float(fdtri(freedom, n - 1, 0.975)),
        2 * occasions + (n - 2) * error,
    )
    ends = (
        n * (people - upper * error) / (upper * pooled + n * people),
        n * (lower * people - error) / (pooled + n * lower * people),
    )
    return Icc(agreement, ends), Icc(consistency, (low, high))


def measurement_error(first: Floats, second: Floats) -> tuple[float, float]:
    """The SEM for agreement, √(occasion + error variance), and the smallest detectable change (de Vet et al. 2006)."""
    _, occasions, error = _mean_squares(first, second)
    sem = float(np.sqrt(error + max(0, occasions - error) / len(first)))
    return sem, _Z * 2**0.5 * sem


def limits_of_agreement(first: Floats, second: Floats) -> Limits:
    bias, spread = float((second - first).mean()), _Z * float((second - first).std(ddof=1))
    return Limits(bias, bias - spread, bias + spread)


def weighted_kappa(first: Floats, second: Floats) -> float | None:
    """Cohen's (1968), with squared differences of the scores as weights; in R, `psych::cohen.kappa`."""
    by_chance = first.var() + second.var() + (first.mean() - second.mean()) ** 2
    return finite(1 - ((first - second) ** 2).mean() / by_chance) if by_chance > 1e-12 else None
