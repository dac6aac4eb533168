"""Confirmatory factor analysis; in R, `lavaan::cfa(ordered = TRUE, std.lv = TRUE)`."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from workbench.stats.arrays import Floats, Ints, Trouble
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
        raise Trouble(
            "The model is not identified: {} is the only item of its factor. Give each factor two or more.", *lonely
        )
    if len(items) + len(first) > len(rows):
        raise Trouble("The model is not identified: it has more parameters than there are correlations. Add items.")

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

    estimates = least_squares(
        np.concatenate([*(_start(sample.matrix[np.ix_(it, it)]) for it in model), np.zeros(len(first))]),
        residuals,
        normal_equations,
    )
    if estimates is None:
        weakest = min(
            model, key=lambda it: (np.abs(sample.matrix[np.ix_(it, it)]).sum() - len(it)) / (len(it) * (len(it) - 1))
        )
        raise Trouble(
            "The model did not converge. The factor whose items hang together least has {}; look there first.", *weakest
        )
    slopes = jacobian(estimates)
    roots, vectors = np.linalg.eigh(slopes.T @ slopes)
    if roots[0] < 1e-9 * roots[-1]:
        loose = dict.fromkeys(items[np.abs(vectors[: len(items), 0]) > 0.1].tolist())
        raise Trouble(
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


def _start(correlations: Floats) -> Floats:
    roots, vectors = np.linalg.eigh(correlations)
    return np.asarray(vectors[:, -1] * np.sqrt(max(roots[-1] - 1, 0.05) * len(roots) / (len(roots) - 1)))


def composite_reliability(loadings: Floats) -> tuple[float, float]:
    """Of one factor's standardized loadings, with the average variance extracted (Fornell and Larcker 1981)."""
    common = np.abs(loadings).sum() ** 2
    return float(common / (common + (1 - loadings**2).sum())), float((loadings**2).mean())
