"""Exploratory factor analysis; in R, `lavaan::efa(ordered = TRUE)`.

The implied correlations σ are the off-diagonal of ΛΛᵀ, where Λ holds the unrotated loadings (items × factors).
wlsmv.py explains the estimator, and its symbols s, W, Δ and Q.
"""

import numpy as np

from workbench.stats.arrays import EstimationError, Floats
from workbench.stats.cfa import derivatives
from workbench.stats.least_squares import least_squares
from workbench.stats.wlsmv import Fit, Weighting


def most_factors(items: int) -> int:
    """The most factors m that p items can identify, for which (p − m)² ≥ p + m (Ledermann 1937)."""
    identified = [count for count in range(1, items) if (items - count) ** 2 >= items + count]
    return max(identified, default=0)


def extract(weighting: Weighting, count: int) -> tuple[Floats, Fit]:
    """The unrotated loadings of `count` factors by WLSMV, and their fit."""
    items = weighting.sample.items
    most = most_factors(items)
    if not 1 <= count <= most:
        raise EstimationError(f"The model is not identified: {items} items allow at most {most} factors, not {count}.")
    model = _UnrotatedModel(weighting, count)
    search = least_squares(model.start(), model.residuals, model.normal_equations)
    loadings = model.loadings(search.estimates)
    if not search.converged:
        raise _divergence(loadings)
    return loadings, weighting.fit(model.implied(search.estimates), model.basis(search.estimates))


class _UnrotatedModel:
    """The model as a function of its parameters, which are all the loadings, item by item."""

    def __init__(self, weighting: Weighting, factor_count: int) -> None:
        sample = weighting.sample
        self.sample = sample
        self.root_weights = weighting.root_weights
        self.factor_count = factor_count
        self.weights = np.zeros((sample.items, sample.items))
        self.weights[sample.rows, sample.columns] = self.root_weights**2
        self.weights[sample.columns, sample.rows] = self.root_weights**2

    def start(self) -> Floats:
        """Principal axes, with each item's largest correlation as its communality."""
        off_diagonal = self.sample.matrix - np.eye(self.sample.items)
        communalities = np.abs(off_diagonal).max(axis=1)
        eigenvalues, eigenvectors = np.linalg.eigh(off_diagonal + np.diag(communalities))
        largest = slice(-self.factor_count, None)
        loadings = eigenvectors[:, largest] * np.sqrt(np.maximum(eigenvalues[largest], 0.01))
        return np.asarray(loadings.ravel())

    def loadings(self, parameters: Floats) -> Floats:
        return parameters.reshape(self.sample.items, self.factor_count)

    def implied(self, parameters: Floats) -> Floats:
        """σ."""
        loadings = self.loadings(parameters)
        matrix = loadings @ loadings.T
        return np.asarray(matrix[self.sample.rows, self.sample.columns])

    def residuals(self, parameters: Floats) -> Floats:
        """W^½ (s − σ)."""
        return np.asarray((self.sample.values - self.implied(parameters)) * self.root_weights)

    def normal_equations(self, parameters: Floats) -> tuple[Floats, Floats]:
        """ΔᵀWΔ and ΔᵀW (s − σ), without forming the large matrix Δ.

        With w_ij as the weight of a pair, the entry for the loadings λ_ia and λ_jb is w_ij λ_ja λ_ib.
        For two loadings λ_ia and λ_ib of the same item, it is Σ_k w_ik λ_ka λ_kb.
        """
        loadings = self.loadings(parameters)
        items = np.arange(self.sample.items)
        curvature = self.weights[:, None, :, None] * loadings.T[None, :, :, None] * loadings[:, None, None, :]
        curvature[items, :, items, :] = np.einsum("ik,ka,kb->iab", self.weights, loadings, loadings)
        weighted_residuals = self.weights * (self.sample.matrix - loadings @ loadings.T)
        gradient = weighted_residuals @ loadings
        return curvature.reshape(loadings.size, -1), gradient.ravel()

    def basis(self, parameters: Floats) -> Floats:
        """Q. Only an identified model has one."""
        sample = self.sample
        count = self.factor_count
        items = np.repeat(np.arange(sample.items), count)
        factors = np.tile(np.arange(count), sample.items)
        jacobian = derivatives(sample.rows, sample.columns, self.loadings(parameters), items, factors)
        jacobian *= self.root_weights[:, None]

        eigenvalues, eigenvectors = np.linalg.eigh(self.normal_equations(parameters)[0])
        # The smallest directions only rotate the factors, and change no correlation.
        rotations = count * (count - 1) // 2
        eigenvalues = eigenvalues[rotations:]
        eigenvectors = eigenvectors[:, rotations:]
        if eigenvalues[0] < 1e-11 * eigenvalues[-1]:
            raise EstimationError(f"The model is not identified: these data do not hold {count} factors. Try fewer.")
        return np.asarray(jacobian @ (eigenvectors / np.sqrt(eigenvalues)))


def _divergence(loadings: Floats) -> EstimationError:
    """Blames the item whose communality had grown most when the search was given up."""
    if loadings.shape[1] > 1:
        advice = "Try fewer factors, or leave it out."
    else:
        advice = "The items may share no factor."
    communalities = (loadings**2).sum(axis=1)
    runaway = int(communalities.argmax())
    return EstimationError(f"The model did not converge: a factor comes to rest on {{}} alone. {advice}", runaway)
