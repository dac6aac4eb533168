"""Confirmatory factor analysis; in R, `lavaan::cfa(ordered = TRUE, std.lv = TRUE)`.

The implied correlations σ are the off-diagonal of ΛΦΛᵀ, where Λ holds the loadings (items × factors) and Φ the
factor correlations (Jöreskog 1969). wlsmv.py explains the estimator, and its symbols n, s, W, G, Δ and Q.
"""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from workbench.stats.arrays import EstimationError, Floats, Ints
from workbench.stats.least_squares import least_squares
from workbench.stats.wlsmv import Fit, Weighting


@dataclass(frozen=True)
class CfaFit:
    """`loadings` and `errors` are items × factors, standardized, with each factor's first item positive."""

    fit: Fit
    loadings: Floats
    errors: Floats
    correlations: Floats
    residuals: Floats

    @property
    def unique(self) -> Floats:
        """Each item's unique variance, 1 − diag(ΛΦΛᵀ)."""
        communalities = ((self.loadings @ self.correlations) * self.loadings).sum(axis=1)
        return np.asarray(1 - communalities)

    def tangled_factors(self) -> list[int]:
        """The factors whose correlations could not all be true together; none if the matrix is positive definite."""
        eigenvalues, eigenvectors = np.linalg.eigh(self.correlations)
        if eigenvalues[0] > 0:
            return []
        # The eigenvector of an eigenvalue under 0 is the sum of factors that would have a negative variance.
        weights = np.abs(eigenvectors[:, eigenvalues <= 0]).max(axis=1)
        return np.flatnonzero(weights > weights.max() / 3).tolist()


def derivatives(rows: Ints, columns: Ints, structure: Floats, items: Ints, factors: Ints) -> Floats:
    """Pairs × loadings: the derivative of each implied correlation by each loading. `structure` is ΛΦ.

    The derivative of σ_ij by λ_if is (ΛΦ)_jf. By the loading of an item outside the pair it is 0.
    """
    jacobian = np.zeros((len(rows), len(items)))
    # Either item of a pair can be the i whose loading moves.
    for i, j in ((rows, columns), (columns, rows)):
        pair, loading = np.nonzero(i[:, None] == items)
        jacobian[pair, loading] = structure[j[pair], factors[loading]]
    return jacobian


class _FactorModel:
    """A model as a function of its parameters, which are the free loadings and then the factor correlations."""

    def __init__(self, weighting: Weighting, model: Sequence[Sequence[int]]) -> None:
        self.sample = weighting.sample
        self.root_weights = weighting.root_weights
        self.model = model
        self.factor_count = len(model)
        # Each free loading belongs to an item and a factor, and each correlation to two factors.
        self.items = np.concatenate([list(factor) for factor in model])
        self.factors = np.repeat(np.arange(self.factor_count), [len(factor) for factor in model])
        self.first_factors, self.second_factors = np.triu_indices(self.factor_count, 1)

    def check_size(self) -> None:
        lone_items = [factor[0] for factor in self.model if len(factor) < 2]
        if lone_items:
            raise EstimationError(
                "The model is not identified: {} is the only item of its factor. Give each factor two or more.",
                *lone_items,
            )
        if len(self.items) + len(self.first_factors) > len(self.sample.rows):
            raise EstimationError(
                "The model is not identified: it has more parameters than there are correlations. Add items."
            )

    def start(self) -> Floats:
        loadings = []
        for factor in self.model:
            within_factor = self.sample.matrix[np.ix_(factor, factor)]
            loadings.append(_starting_loadings(within_factor))
        correlations = np.zeros(len(self.first_factors))
        return np.concatenate([*loadings, correlations])

    def matrices(self, parameters: Floats) -> tuple[Floats, Floats]:
        """Λ and Φ."""
        loading_count = len(self.items)
        loadings = np.zeros((self.sample.items, self.factor_count))
        loadings[self.items, self.factors] = parameters[:loading_count]
        correlations = np.eye(self.factor_count)
        correlations[self.first_factors, self.second_factors] = parameters[loading_count:]
        correlations[self.second_factors, self.first_factors] = parameters[loading_count:]
        return loadings, correlations

    def implied(self, parameters: Floats) -> Floats:
        """σ."""
        loadings, correlations = self.matrices(parameters)
        matrix = loadings @ correlations @ loadings.T
        return np.asarray(matrix[self.sample.rows, self.sample.columns])

    def residuals(self, parameters: Floats) -> Floats:
        """W^½ (s − σ)."""
        return np.asarray((self.sample.values - self.implied(parameters)) * self.root_weights)

    def jacobian(self, parameters: Floats) -> Floats:
        """W^½ Δ. The derivative of σ_ij by the correlation of factors f and g is λ_if λ_jg + λ_ig λ_jf."""
        loadings, correlations = self.matrices(parameters)
        rows = self.sample.rows
        columns = self.sample.columns
        lambda_i = loadings[rows]
        lambda_j = loadings[columns]
        f = self.first_factors
        g = self.second_factors
        by_correlation = lambda_i[:, f] * lambda_j[:, g] + lambda_i[:, g] * lambda_j[:, f]
        by_loading = derivatives(rows, columns, loadings @ correlations, self.items, self.factors)
        jacobian = np.hstack([by_loading, by_correlation])
        jacobian *= self.root_weights[:, None]
        return jacobian

    def normal_equations(self, parameters: Floats) -> tuple[Floats, Floats]:
        jacobian = self.jacobian(parameters)
        return jacobian.T @ jacobian, jacobian.T @ self.residuals(parameters)


def confirm(weighting: Weighting, model: Sequence[Sequence[int]]) -> CfaFit:
    """Fits the model by WLSMV. `model` lists each factor's items."""
    factor_model = _FactorModel(weighting, model)
    factor_model.check_size()
    search = least_squares(factor_model.start(), factor_model.residuals, factor_model.normal_equations)
    loadings, correlations = factor_model.matrices(search.estimates)
    if not search.converged:
        raise _divergence(model, loadings, correlations)

    jacobian = factor_model.jacobian(search.estimates)
    inverse_root = _inverse_root(jacobian.T @ jacobian, factor_model.items)
    basis = jacobian @ inverse_root
    loading_errors, _ = factor_model.matrices(_standard_errors(weighting, basis, inverse_root))

    first_items = [factor[0] for factor in model]
    first_loadings = loadings[first_items, np.arange(len(model))]
    signs = np.where(first_loadings < 0, -1.0, 1.0)
    implied = factor_model.implied(search.estimates)
    return CfaFit(
        fit=weighting.fit(implied, basis),
        loadings=loadings * signs,
        errors=loading_errors,
        correlations=correlations * np.outer(signs, signs),
        residuals=weighting.sample.values - implied,
    )


def _inverse_root(curvature: Floats, items: Ints) -> Floats:
    """A matrix B for which BBᵀ is the inverse of the curvature ΔᵀWΔ. Only an identified model has one."""
    eigenvalues, eigenvectors = np.linalg.eigh(curvature)
    if eigenvalues[0] < 1e-9 * eigenvalues[-1]:
        flat_direction = eigenvectors[: len(items), 0]
        involved = items[np.abs(flat_direction) > 0.1].tolist()
        raise EstimationError(
            "The model is not identified: the data cannot tell the loadings of {} apart. Give their factor more items.",
            *dict.fromkeys(involved),
        )
    return np.asarray(eigenvectors / np.sqrt(eigenvalues))


def _standard_errors(weighting: Weighting, basis: Floats, inverse_root: Floats) -> Floats:
    """The sandwich standard errors; in R, lavaan's `se = "robust.sem"`. B is `inverse_root`.

    covariance = (ΔᵀWΔ)⁻¹ ΔᵀWΓWΔ (ΔᵀWΔ)⁻¹ × n / (n − 1) = B QᵀGQ Bᵀ × n / (n − 1)
    """
    n = weighting.sample.people
    qgq = basis.T @ weighting.gamma_times(basis)
    variances = np.einsum("ia,ab,ib->i", inverse_root, qgq, inverse_root, optimize=True)
    return np.asarray(np.sqrt(variances * n / (n - 1)))


def _divergence(model: Sequence[Sequence[int]], loadings: Floats, correlations: Floats) -> EstimationError:
    """Blames the factor whose estimates had run furthest when the search was given up."""
    largest_loadings = np.abs(loadings).max(axis=0)
    largest_correlation = np.abs(correlations - np.eye(len(model))).max()
    if largest_loadings.max() > max(1, largest_correlation):
        return EstimationError(
            "The model did not converge: in the factor of {}, one loading grows without end. The factor has too few "
            "items that go together; give it more, or leave it out.",
            *model[int(largest_loadings.argmax())],
        )
    # A factor's correlations run away as its loadings shrink to nothing.
    return EstimationError(
        "The model did not converge: the factor of {} has too little in common to be estimated. Give it other "
        "items, or leave it out.",
        *model[int(largest_loadings.argmin())],
    )


def _starting_loadings(correlations: Floats) -> Floats:
    """The first principal component, scaled to be exact if all the items correlate equally."""
    eigenvalues, eigenvectors = np.linalg.eigh(correlations)
    items = len(eigenvalues)
    common_variance = max(eigenvalues[-1] - 1, 0.05) * items / (items - 1)
    return np.asarray(eigenvectors[:, -1] * np.sqrt(common_variance))


def composite_reliability(loadings: Floats, unique: Floats) -> float:
    """(Σλ)² / ((Σλ)² + Σθ), of one factor's standardized loadings λ and unique variances θ.

    The loadings keep their signs, because an item that runs against the others takes away from the sum as it is keyed.
    Source: Fornell and Larcker (1981). In R, λ and θ are in `lavaan::lavInspect(fit, "std")`.
    """
    common = loadings.sum() ** 2
    return float(common / (common + unique.sum()))


def average_variance_extracted(loadings: Floats, unique: Floats) -> float:
    """Σλ² / (Σλ² + Σθ), of one factor's standardized loadings λ and unique variances θ.

    Source: Fornell and Larcker (1981). In R, `semTools::AVE`.
    """
    explained = (loadings**2).sum()
    return float(explained / (explained + unique.sum()))
