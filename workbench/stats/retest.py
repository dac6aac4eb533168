"""Agreement between two occasions.

The symbols are those of Shrout and Fleiss (1979), whose judges are the k = 2 occasions here:

    n     the number of people
    BMS   the mean square between people
    JMS   the mean square between occasions
    EMS   the residual mean square
"""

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
    """BMS, JMS and EMS. With two occasions, the two-way ANOVA needs only each person's sum and change."""
    change = second - first
    bms = float(np.var(first + second, ddof=1) / 2)
    jms = float(len(first) * change.mean() ** 2 / 2)
    ems = float(change.var(ddof=1) / 2)
    return bms, jms, ems


def iccs(first: Floats, second: Floats) -> tuple[Icc, Icc]:
    """The single-measure intraclass correlations for agreement and for consistency, with 95% intervals.

        agreement,   ICC(2,1) = (BMS − EMS) / (BMS + EMS + 2 (JMS − EMS) / n)
        consistency, ICC(3,1) = (BMS − EMS) / (BMS + EMS)

    Source: Shrout and Fleiss (1979). McGraw and Wong (1996) call them ICC(A,1) and ICC(C,1).
    In R, the rows ICC2 and ICC3 of `psych::ICC(cbind(first, second), lmer = FALSE)`.
    """
    n = len(first)
    bms, jms, ems = _mean_squares(first, second)
    if bms < 1e-12:
        raise EstimationError("Everyone has the same mean score, so there is no variation to be reliable.")
    agreement = (bms - ems) / (bms + ems + 2 * (jms - ems) / n)
    consistency = (bms - ems) / (bms + ems)
    if ems < 1e-12:
        return Icc(agreement, None), Icc(consistency, None)
    agreement_ci = _agreement_interval(agreement, n, bms, jms, ems)
    consistency_ci = _consistency_interval(n, bms, ems)
    return Icc(agreement, agreement_ci), Icc(consistency, consistency_ci)


def _agreement_interval(icc: float, n: int, bms: float, jms: float, ems: float) -> tuple[float, float]:
    """The interval of ICC(2,1), with Satterthwaite's degrees of freedom ν (Shrout and Fleiss 1979).

        a = 2 ICC × JMS / EMS
        b = n (1 + ICC) − 2 ICC
        ν = (n − 1) (a + b)² / ((n − 1) a² + b²)

        low  = n (BMS − F_low EMS) / (F_low (2 JMS + (n − 2) EMS) + n BMS)
        high = n (F_high BMS − EMS) / (2 JMS + (n − 2) EMS + n F_high BMS)

    F_low is R's `qf(.975, n - 1, ν)`, and F_high is `qf(.975, ν, n - 1)`.
    """
    from scipy.special import fdtri

    a = 2 * icc * jms / ems
    b = n * (1 + icc) - 2 * icc
    nu = (n - 1) * (a + b) ** 2 / ((n - 1) * a**2 + b**2)
    f_low = float(fdtri(n - 1, nu, 0.975))
    f_high = float(fdtri(nu, n - 1, 0.975))
    occasions_and_error = 2 * jms + (n - 2) * ems
    low = n * (bms - f_low * ems) / (f_low * occasions_and_error + n * bms)
    high = n * (f_high * bms - ems) / (occasions_and_error + n * f_high * bms)
    return low, high


def _consistency_interval(n: int, bms: float, ems: float) -> tuple[float, float]:
    """The interval of ICC(3,1) (Shrout and Fleiss 1979).

    Each end is (F − 1) / (F + 1), where F is BMS / EMS divided or multiplied by R's `qf(.975, n - 1, n - 1)`.
    """
    from scipy.special import fdtri

    f_observed = bms / ems
    f_critical = float(fdtri(n - 1, n - 1, 0.975))
    f_low = f_observed / f_critical
    f_high = f_observed * f_critical
    return (f_low - 1) / (f_low + 1), (f_high - 1) / (f_high + 1)


def measurement_error(first: Floats, second: Floats) -> tuple[float, float]:
    """The standard error of measurement (SEM) for agreement, and the smallest detectable change (SDC).

        SEM = √(EMS + max(0, JMS − EMS) / n)
        SDC = 1.96 × √2 × SEM

    Source: de Vet et al. (2006). In R, the mean squares come from `aov(score ~ person + occasion)`.
    """
    _, jms, ems = _mean_squares(first, second)
    occasion_variance = max(0, jms - ems) / len(first)
    sem = float(np.sqrt(ems + occasion_variance))
    sdc = _Z * 2**0.5 * sem
    return sem, sdc


def limits_of_agreement(first: Floats, second: Floats) -> Limits:
    """The mean change, and 1.96 standard deviations of the change on either side of it.

    Source: Bland and Altman (1986). In R, `mean(d) + c(0, -1.96, 1.96) * sd(d)` with `d <- second - first`.
    """
    change = second - first
    bias = float(change.mean())
    margin = _Z * float(change.std(ddof=1))
    return Limits(bias, bias - margin, bias + margin)


def weighted_kappa(first: Floats, second: Floats) -> float | None:
    """Weighted kappa, with squared differences of the scores as weights. None if all scores are the same.

        κ = 1 − mean((x − y)²) / (var x + var y + (mean x − mean y)²)

    x and y are the two occasions' scores, and the variances divide by n. The divisor is the disagreement that
    chance would give. Source: Cohen (1968). In R, `psych::cohen.kappa` if the scores that occur are evenly spaced.
    """
    by_chance = first.var() + second.var() + (first.mean() - second.mean()) ** 2
    if by_chance > 1e-12:
        observed = ((first - second) ** 2).mean()
        return finite(1 - observed / by_chance)
    return None
