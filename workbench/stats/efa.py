"""Exploratory factor analysis; in R, `lavaan::efa(ordered = TRUE)`."""

import numpy as np

from workbench.stats.arrays import Floats, Trouble
from workbench.stats.cfa import derivatives
from workbench.stats.polychoric import Polychoric
from workbench.stats.wlsmv import Fit, Weighting, least_squares

RANDOM_SAMPLES = 200


def most_factors(items: int) -> int:
    return max((count for count in range(1, items) if (items - count) ** 2 >= items + count), default=0)


def extract(weighting: Weighting, count: int) -> tuple[Floats, Fit]:
    """Unrotated loadings, and the fit."""
    sample, size = weighting.sample, weighting.sample.items
    if not 1 <= count <= most_factors(size):
        raise Trouble(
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
    if (estimates := least_squares(start.ravel(), residuals, normal_equations)) is None:
        raise Trouble(
            f"The model with {count} factors did not converge. Usually one factor then rests on a single item; "
            "try fewer."
        )
    loadings = estimates.reshape(size, count)
    slopes = derivatives(rows, columns, loadings, np.repeat(np.arange(size), count), np.tile(np.arange(count), size))
    slopes *= weighting.roots[:, None]
    # The smallest directions only rotate the factors, and change no correlation.
    roots, vectors = (it[..., count * (count - 1) // 2 :] for it in np.linalg.eigh(normal_equations(estimates)[0]))
    if roots[0] < 1e-11 * roots[-1]:
        raise Trouble(f"The model is not identified: these data do not hold {count} factors. Try fewer.")
    basis = slopes @ (vectors / np.sqrt(roots))
    del slopes
    return loadings, weighting.fit((loadings @ loadings.T)[rows, columns], basis)


def chance_eigenvalues(sample: Polychoric, seed: int) -> Floats:
    """Horn's parallel analysis: the 95th percentile of each eigenvalue for unrelated items with these margins.

    Without a relation, a polychoric correlation varies like a Pearson one, widened by what cutting each item into
    options loses. So random correlation matrices are drawn directly, at a cost that ignores the number of people.
    """
    chance, size = np.random.default_rng(seed), sample.items
    widening = np.ones((size, size))
    kept = sample.category_means[1]
    paired = np.sqrt(sample.people / sample.counts.sum(axis=(1, 2)) / (kept[sample.rows] * kept[sample.columns]))
    widening[sample.rows, sample.columns] = widening[sample.columns, sample.rows] = paired
    roots = np.tril(chance.normal(size=(RANDOM_SAMPLES, size, size)), -1)
    roots[:, np.arange(size), np.arange(size)] = np.sqrt(
        chance.chisquare(sample.people - 1 - np.arange(size), (RANDOM_SAMPLES, size))
    )
    roots /= np.linalg.norm(roots, axis=2, keepdims=True)
    return np.asarray(np.quantile(np.linalg.eigvalsh(roots @ roots.mT * widening)[:, ::-1], 0.95, axis=0))


def kmo(matrix: Floats) -> float:
    """In R, `psych::KMO`."""
    inverse = np.linalg.inv(matrix)
    partial = inverse / np.sqrt(np.outer(np.diag(inverse), np.diag(inverse)))
    plain = (matrix**2).sum() - len(matrix)
    return float(plain / (plain + (partial**2).sum() - len(matrix)))


def bartlett(matrix: Floats, people: int) -> tuple[float, int, float]:
    """Chi-square, degrees of freedom and p; in R, `psych::cortest.bartlett`."""
    from scipy.special import chdtrc

    size = len(matrix)
    chisq, freedom = -np.linalg.slogdet(matrix)[1] * (people - 1 - (2 * size + 5) / 6), size * (size - 1) // 2
    return float(chisq), freedom, float(chdtrc(freedom, chisq))
