"""Internal consistency from a covariance matrix."""

import numpy as np

from workbench.stats.arrays import EstimationError, Floats

_HOPELESS_VARIANCE = -2


def alpha(cov: Floats) -> float:
    """Cronbach's alpha, k/(k − 1) × (1 − trace / sum); in R, `psych::alpha()$total$raw_alpha`. NaN if undefined."""
    items, total = len(cov), cov.sum()
    return float(items / (items - 1) * (1 - np.trace(cov) / total)) if items > 1 and total > 1e-12 else np.nan


def alpha_interval(value: float, people: int, items: int) -> tuple[float, float]:
    """Feldt's (1965) 95% interval; in R, `psych::alpha.ci`."""
    from scipy.special import fdtri

    low, high = (1 - (1 - value) * fdtri(people - 1, (people - 1) * (items - 1), tail) for tail in (0.975, 0.025))
    return float(low), float(high)


def item_statistics(cov: Floats) -> tuple[Floats, Floats]:
    """Each item's correlation with the sum of the others, and alpha without it: psych's `r.drop` and `alpha.drop`."""
    items, variances, sums = len(cov), np.diag(cov), cov.sum(axis=0)
    rest = cov.sum() - 2 * sums + variances
    rest = np.where(rest > 1e-12, rest, np.nan)
    with np.errstate(invalid="ignore", divide="ignore"):
        factor = (items - 1) / (items - 2) if items > 2 else np.nan
        return (sums - variances) / np.sqrt(np.where(variances > 1e-12, variances, np.nan) * rest), factor * (
            1 - (variances.sum() - variances) / rest
        )


def omega(cov: Floats) -> float:
    """McDonald's omega, (Σλ)² / ((Σλ)² + Σψ), from a one-factor model fitted by maximum likelihood as in lavaan."""
    if len(cov) < 3:
        raise EstimationError("Omega needs at least three items.")
    if len(constant := np.flatnonzero(np.diag(cov) < 1e-12)):
        raise EstimationError("Everyone gave the same answer to {}.", *constant)
    scale = np.sqrt(np.diag(cov))
    correlations = cov / np.outer(scale, scale)
    if not np.isfinite(correlations).all() or np.linalg.eigvalsh(correlations)[0] < 1e-8:
        raise EstimationError("Some items repeat others exactly, or there are too few respondents for so many items.")
    loadings, unique = _one_factor(correlations)
    if len(negative := np.flatnonzero(unique < 0)):
        raise EstimationError(
            "The one-factor model gives {} a negative variance, so the items do not fit one factor.", *negative
        )
    common = float(loadings @ scale) ** 2
    return common / (common + float(unique @ scale**2))


def _one_factor(observed: Floats) -> tuple[Floats, Floats]:
    """Fisher scoring, with halved steps."""
    size, (roots, vectors) = len(observed), np.linalg.eigh(observed)
    loadings = vectors[:, -1] * np.sqrt(roots[-1]) * 0.9
    estimates = np.concatenate([loadings, 1 - loadings**2])

    def implied(values: Floats) -> Floats:
        return np.asarray(np.outer(values[:size], values[:size]) + np.diag(values[size:]))

    def misfit(values: Floats) -> float:
        roots = np.linalg.eigvalsh(implied(values))
        return (
            float(np.log(roots).sum() + np.trace(np.linalg.solve(implied(values), observed)))
            if roots[0] > 1e-10
            else np.inf
        )

    for _ in range(500):
        inverse, loadings = np.linalg.inv(implied(estimates)), estimates[:size]
        residual, weighted = inverse - inverse @ observed @ inverse, inverse @ loadings
        gradient = np.concatenate([2 * residual @ loadings, np.diag(residual)])
        if np.abs(gradient).max() < 1e-7:
            return loadings, estimates[size:]
        # With unrelated items one variance falls without end, and following it further only costs time.
        if estimates[size:].min() < _HOPELESS_VARIANCE:
            break
        cross = 2 * inverse * weighted
        information = np.block(
            [[2 * (inverse * (loadings @ weighted) + np.outer(weighted, weighted)), cross], [cross.T, inverse**2]]
        )
        step, before = np.linalg.solve(information + 1e-10 * np.eye(2 * size), gradient), misfit(estimates)
        estimates = next(
            (it for halves in range(30) if misfit(it := estimates - step / 2**halves) <= before + 1e-12), estimates
        )
    raise EstimationError("The one-factor model did not converge, so the items may not share one factor.")
