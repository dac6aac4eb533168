"""Internal consistency from a covariance matrix."""

import numpy as np

from workbench.stats.arrays import EstimationError, Floats

_HOPELESS_VARIANCE = -2


def alpha(cov: Floats) -> float:
    """Coefficient alpha of k items, or NaN if it is undefined.

        α = k / (k − 1) × (1 − the sum of the items' variances / the variance of their sum)

    Source: Cronbach (1951). In R, `psych::alpha()$total$raw_alpha`.
    """
    k = len(cov)
    sum_variance = cov.sum()
    if k > 1 and sum_variance > 1e-12:
        return float(k / (k - 1) * (1 - np.trace(cov) / sum_variance))
    return np.nan


def alpha_interval(value: float, people: int, items: int) -> tuple[float, float]:
    """The 95% interval of alpha for n people and k items.

    Its ends are 1 − (1 − α) F, at the 97.5th and 2.5th percentiles of F with n − 1 and (n − 1)(k − 1) degrees of
    freedom. Source: Feldt (1965). In R, `psych::alpha.ci`.
    """
    from scipy.special import fdtri

    people_df = people - 1
    error_df = (people - 1) * (items - 1)
    low = 1 - (1 - value) * fdtri(people_df, error_df, 0.975)
    high = 1 - (1 - value) * fdtri(people_df, error_df, 0.025)
    return float(low), float(high)


def item_statistics(cov: Floats) -> tuple[Floats, Floats]:
    """Each item's correlation with the sum of the rest, and alpha without it. Either is NaN if it is undefined.

        var(rest) = var(sum) − 2 cov(item, sum) + var(item)
        r         = (cov(item, sum) − var(item)) / √(var(item) var(rest))

    In R, `r.drop` and `alpha.drop` of `psych::alpha`.
    """
    k = len(cov)
    variances = np.diag(cov)
    covariances_with_sum = cov.sum(axis=0)
    rest_variances = _nan_if_zero(cov.sum() - 2 * covariances_with_sum + variances)
    length_factor = (k - 1) / (k - 2) if k > 2 else np.nan
    with np.errstate(invalid="ignore", divide="ignore"):
        item_rest = (covariances_with_sum - variances) / np.sqrt(_nan_if_zero(variances) * rest_variances)
        alpha_without = length_factor * (1 - (variances.sum() - variances) / rest_variances)
    return item_rest, alpha_without


def _nan_if_zero(variances: Floats) -> Floats:
    return np.where(variances > 1e-12, variances, np.nan)


def omega(cov: Floats) -> float:
    """Coefficient omega, from a one-factor model fitted by maximum likelihood.

        ω = (Σλ)² / ((Σλ)² + Σψ)

    λ are the loadings and ψ the unique variances, both in the items' own units.
    Source: McDonald (1999). In R, λ and ψ are the estimates of `lavaan::cfa(std.lv = TRUE)`.
    """
    if len(cov) < 3:
        raise EstimationError("Omega needs at least three items.")
    constant = np.flatnonzero(np.diag(cov) < 1e-12)
    if len(constant):
        raise EstimationError("Everyone gave the same answer to {}.", *constant)
    deviations = np.sqrt(np.diag(cov))
    correlations = cov / np.outer(deviations, deviations)
    if not np.isfinite(correlations).all() or np.linalg.eigvalsh(correlations)[0] < 1e-8:
        raise EstimationError("Some items repeat others exactly, or there are too few respondents for so many items.")
    loadings, unique = _one_factor(correlations)
    negative = np.flatnonzero(unique < 0)
    if len(negative):
        raise EstimationError(
            "The one-factor model gives {} a negative variance, so the items do not fit one factor.", *negative
        )
    common_variance = float(loadings @ deviations) ** 2
    unique_variance = float(unique @ deviations**2)
    return common_variance / (common_variance + unique_variance)


def _one_factor(observed: Floats) -> tuple[Floats, Floats]:
    """The λ and ψ that minimise `_discrepancy`, by Fisher scoring. The estimates hold all λ and then all ψ."""
    k = len(observed)
    eigenvalues, eigenvectors = np.linalg.eigh(observed)
    loadings = eigenvectors[:, -1] * np.sqrt(eigenvalues[-1]) * 0.9
    estimates = np.concatenate([loadings, 1 - loadings**2])
    for _ in range(500):
        loadings = estimates[:k]
        unique = estimates[k:]
        inverse = np.asarray(np.linalg.inv(_implied(estimates)), float)
        residual = inverse - inverse @ observed @ inverse
        gradient = np.concatenate([2 * residual @ loadings, np.diag(residual)])
        if np.abs(gradient).max() < 1e-7:
            return loadings, unique
        # With unrelated items one variance falls without end, and following it further only costs time.
        if unique.min() < _HOPELESS_VARIANCE:
            break
        step = np.linalg.solve(_information(inverse, loadings) + 1e-10 * np.eye(2 * k), gradient)
        estimates = _step_downhill(estimates, step, observed)
    raise EstimationError("The one-factor model did not converge, so the items may not share one factor.")


def _implied(estimates: Floats) -> Floats:
    """Σ = λλᵀ + diag(ψ)."""
    k = len(estimates) // 2
    loadings = estimates[:k]
    unique = estimates[k:]
    return np.asarray(np.outer(loadings, loadings) + np.diag(unique))


def _discrepancy(estimates: Floats, observed: Floats) -> float:
    """ln |Σ| + tr(Σ⁻¹S) for the observed matrix S, or infinity if Σ is not positive definite."""
    implied = _implied(estimates)
    eigenvalues = np.linalg.eigvalsh(implied)
    if eigenvalues[0] > 1e-10:
        return float(np.log(eigenvalues).sum() + np.trace(np.linalg.solve(implied, observed)))
    return np.inf


def _information(inverse: Floats, loadings: Floats) -> Floats:
    """The expected second derivatives of the discrepancy. `inverse` is Σ⁻¹."""
    weighted = inverse @ loadings
    of_loadings = 2 * (inverse * (loadings @ weighted) + np.outer(weighted, weighted))
    mixed = 2 * inverse * weighted
    of_unique = inverse**2
    return np.block([[of_loadings, mixed], [mixed.T, of_unique]])


def _step_downhill(estimates: Floats, step: Floats, observed: Floats) -> Floats:
    """Halves the step until it makes the fit no worse. The estimates stay as they are if none does."""
    before = _discrepancy(estimates, observed)
    for halvings in range(30):
        proposed: Floats = estimates - step / 2**halvings
        if _discrepancy(proposed, observed) <= before + 1e-12:
            return proposed
    return estimates
