"""Confirmatory factor analysis; in R, `lavaan::cfa(ordered = TRUE, std.lv = TRUE)`."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from workbench.stats.arrays import EstimationError, Floats, Ints
from workbench.stats.wlsmv import Fit, Weighting, least_squares


@dataclass(frozen=True)
class Confirmed:
    """`loadings` and `errors` are items × factors, standardized, with each factor's first item positive."""

    fit: Fit
    loadings: Floats
    errors: Floats
    correlations: Floats
    residuals: Floats

    @property
    def unique(self) -> Floats:
        return np.asarray(1 - ((self.loadings @ self.correlations) * self.loadings).sum(axis=1))

    def tangled_factors(self) -> list[int]:
        """The factors whose correlations could not all be true together; none if the matrix is positive definite."""
        roots, vectors = np.linalg.eigh(self.correlations)
        if roots[0] > 0:
            return []
        # An eigenvector of a root under 0 is the sum of factors that would have a negative variance.
        weights = np.abs(vectors[:, roots <= 0]).max(axis=1)
        return np.flatnonzero(weights > weights.max() / 3).tolist()


def derivatives(rows: Ints, columns: Ints, structure: Floats, items: Ints, factors: Ints) -> Floats:
    """Of each pair's implied correlation by each loading. `structure` is loadings × factor correlations."""
    return np.asarray(
        (rows[:, None] == items) * structure[columns][:, factors]
        + (columns[:, None] == items) * structure[rows][:, factors]
    )


def confirm(weighting: Weighting, model: Sequence[Sequence[int]]) -> Confirmed:
    """`model` lists each factor's items."""
    sample, count = weighting.sample, len(model)
    items, factors = np.concatenate([list(it) for it in model]), np.repeat(np.arange(count), [len(it) for it in model])
    rows, columns, (first, second) = sample.rows, sample.columns, np.triu_indices(count, 1)
    if lonely := [it[0] for it in model if len(it) < 2]:
        raise EstimationError(
            "The model is not identified: {} is the only item of its factor. Give each factor two or more.", *lonely
        )
    if len(items) + len(first) > len(rows):
        raise EstimationError(
            "The model is not identified: it has more parameters than there are correlations. Add items."
        )

    def unpacked(values: Floats) -> tuple[Floats, Floats]:
        loadings, correlations = np.zeros((sample.items, count)), np.eye(count)
        loadings[items, factors] = values[: len(items)]
        correlations[first, second] = correlations[second, first] = values[len(items) :]
        return loadings, correlations

    def implied(values: Floats) -> Floats:
        loadings, correlations = unpacked(values)
        return np.asarray((loadings @ correlations @ loadings.T)[rows, columns])

    def residuals(values: Floats) -> Floats:
        return np.asarray((sample.values - implied(values)) * weighting.roots)

    def jacobian(values: Floats) -> Floats:
        loadings, correlations = unpacked(values)
        left, right = loadings[rows], loadings[columns]
        between = left[:, first] * right[:, second] + left[:, second] * right[:, first]
        return np.asarray(
            np.hstack([derivatives(rows, columns, loadings @ correlations, items, factors), between])
            * weighting.roots[:, None]
        )

    def normal_equations(values: Floats) -> tuple[Floats, Floats]:
        slopes = jacobian(values)
        return slopes.T @ slopes, slopes.T @ residuals(values)

    search = least_squares(
        np.concatenate([*(_start(sample.matrix[np.ix_(it, it)]) for it in model), np.zeros(len(first))]),
        residuals,
        normal_equations,
    )
    estimates = search.estimates
    if not search.converged:
        raise _divergence(model, *unpacked(estimates))
    slopes = jacobian(estimates)
    roots, vectors = np.linalg.eigh(slopes.T @ slopes)
    if roots[0] < 1e-9 * roots[-1]:
        loose = dict.fromkeys(items[np.abs(vectors[: len(items), 0]) > 0.1].tolist())
        raise EstimationError(
            "The model is not identified: the data cannot tell the loadings of {} apart. Give their factor more items.",
            *loose,
        )
    basis, inverse_root = slopes @ (vectors / np.sqrt(roots)), vectors / np.sqrt(roots)
    variances = (
        np.einsum("ia,ab,ib->i", inverse_root, basis.T @ weighting.times(basis), inverse_root, optimize=True)
        * sample.people
        / (sample.people - 1)
    )
    loadings, correlations = unpacked(estimates)
    signs = np.where(loadings[[it[0] for it in model], np.arange(count)] < 0, -1.0, 1.0)
    fit = weighting.fit(implied(estimates), basis)
    return Confirmed(
        fit,
        loadings * signs,
        unpacked(np.sqrt(variances))[0],
        correlations * np.outer(signs, signs),
        sample.values - implied(estimates),
    )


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


def _start(correlations: Floats) -> Floats:
    roots, vectors = np.linalg.eigh(correlations)
    return np.asarray(vectors[:, -1] * np.sqrt(max(roots[-1] - 1, 0.05) * len(roots) / (len(roots) - 1)))


def composite_reliability(loadings: Floats, unique: Floats) -> float:
    """(Σλ)² / ((Σλ)² + Σθ), of one factor's standardized loadings and unique variances (Fornell and Larcker 1981).

    The loadings keep their signs, because an item that runs against the others takes away from the sum as it is keyed.
    """
    common = loadings.sum() ** 2
    return float(common / (common + unique.sum()))


def average_variance_extracted(loadings: Floats, unique: Floats) -> float:
    """Σλ² / (Σλ² + Σθ) (Fornell and Larcker 1981)."""
    explained = (loadings**2).sum()
    return float(explained / (explained + unique.sum()))
