"""Exploratory factor analysis; in R, `lavaan::efa(ordered = TRUE)`."""

import numpy as np

from workbench.stats.arrays import EstimationError, Floats
from workbench.stats.cfa import derivatives
from workbench.stats.wlsmv import Fit, Weighting, least_squares


def most_factors(items: int) -> int:
    return max((count for count in range(1, items) if (items - count) ** 2 >= items + count), default=0)


def extract(weighting: Weighting, count: int) -> tuple[Floats, Fit]:
    """Unrotated loadings, and the fit."""
    sample, size = weighting.sample, weighting.sample.items
    if not 1 <= count <= most_factors(size):
        raise EstimationError(
            f"The model is not identified: {size} items allow at most {most_factors(size)} factors, not {count}."
        )
    rows, columns, weights = sample.rows, sample.columns, np.zeros((size, size))
    weights[rows, columns] = weights[columns, rows] = weighting.roots**2

    def residuals(values: Floats) -> Floats:
        loadings = values.reshape(size, count)
        return np.asarray((sample.values - (loadings @ loadings.T)[rows, columns]) * weighting.roots)

    def normal_equations(values: Floats) -> tuple[Floats, Floats]:
        loadings, every = values.reshape(size, count), np.arange(size)
        curvature = weights[:, None, :, None] * loadings.T[None, :, :, None] * loadings[:, None, None, :]
        curvature[every, :, every, :] = np.einsum("ik,ka,kb->iab", weights, loadings, loadings)
        return curvature.reshape(size * count, -1), (
            (weights * (sample.matrix - loadings @ loadings.T)) @ loadings
        ).ravel()

    reduced = sample.matrix - np.eye(size)
    roots, vectors = np.linalg.eigh(reduced + np.diag(np.abs(reduced).max(axis=1)))
    start = vectors[:, -count:] * np.sqrt(np.maximum(roots[-count:], 0.01))
    search = least_squares(start.ravel(), residuals, normal_equations)
    loadings = search.estimates.reshape(size, count)
    if not search.converged:
        mend = "Try fewer factors, or leave it out." if count > 1 else "The items may share no factor."
        runaway = int((loadings**2).sum(axis=1).argmax())
        raise EstimationError(f"The model did not converge: a factor comes to rest on {{}} alone. {mend}", runaway)
    slopes = derivatives(rows, columns, loadings, np.repeat(np.arange(size), count), np.tile(np.arange(count), size))
    slopes *= weighting.roots[:, None]
    # The smallest directions only rotate the factors, and change no correlation.
    roots, vectors = (
        it[..., count * (count - 1) // 2 :] for it in np.linalg.eigh(normal_equations(search.estimates)[0])
    )
    if roots[0] < 1e-11 * roots[-1]:
        raise EstimationError(f"The model is not identified: these data do not hold {count} factors. Try fewer.")
    basis = slopes @ (vectors / np.sqrt(roots))
    del slopes
    return loadings, weighting.fit((loadings @ loadings.T)[rows, columns], basis)
