"""Rotating loadings by gradient projection (Jennrich 2001, 2002), from many starts at once.

A holds the unrotated loadings and T is the rotation matrix. The rotated loadings are Λ = A (Tᵀ)⁻¹, and the factor
correlations are Φ = TᵀT. λ_if is the loading of item i on factor f. The rotation minimises a criterion of Λ.
"""

from collections.abc import Callable

import numpy as np

from workbench.stats.arrays import EstimationError, Floats

GEOMIN_EPSILON = 0.001
Criterion = Callable[[Floats], tuple[Floats, Floats]]  # starts × items × factors, to each start's value and gradient


def _geomin(loadings: Floats) -> tuple[Floats, Floats]:
    """Σ_i (Π_f (λ_if² + ε))^(1/m) for m factors (Browne 2001); in R, `GPArotation::geominQ(delta = .001)`."""
    m = loadings.shape[2]
    squares = loadings**2 + GEOMIN_EPSILON
    geometric_means = np.exp(np.log(squares) @ np.full(m, 1 / m))
    gradient = 2 / m * loadings / squares * geometric_means[:, :, None]
    return geometric_means.sum(axis=1), gradient


def _oblimin(loadings: Floats) -> tuple[Floats, Floats]:
    """Σ_i Σ_(f≠g) λ_if² λ_ig² / 4, direct quartimin (Jennrich and Sampson 1966); in R, `GPArotation::oblimin`."""
    squares = loadings**2
    other_squares = squares.sum(axis=2, keepdims=True) - squares
    value = (squares * other_squares).sum(axis=(1, 2)) / 4
    return value, loadings * other_squares


def _varimax(loadings: Floats) -> tuple[Floats, Floats]:
    """−Σ_f Σ_i (λ_if² − the factor's mean λ²)² / 4 (Kaiser 1958); in R, `GPArotation::Varimax(normalize = TRUE)`."""
    squares = loadings**2
    centred_squares = squares - squares.mean(axis=1, keepdims=True)
    value = -(centred_squares**2).sum(axis=(1, 2)) / 4
    return value, -loadings * centred_squares


ROTATIONS: dict[str, Criterion] = {"geomin": _geomin, "oblimin": _oblimin, "varimax": _varimax}


def rotate(unrotated: Floats, method: str, starts: int, seed: int) -> tuple[Floats, Floats]:
    """Loadings and factor correlations. Factors fall in their sums of squares, and each one's loadings sum above 0."""
    factors = unrotated.shape[1]
    rotations = _starting_rotations(factors, starts, seed)
    if factors <= 1:
        rotation = np.eye(1)
    elif method == "varimax":
        # Varimax weights the rows as Kaiser did, which is lavaan's default too.
        row_lengths = np.maximum(np.linalg.norm(unrotated, axis=1, keepdims=True), 1e-12)
        rotation = _best_rotation(unrotated / row_lengths, rotations, ROTATIONS[method], oblique=False)
    else:
        rotation = _best_rotation(unrotated, rotations, ROTATIONS[method], oblique=True)
    loadings = unrotated @ np.linalg.inv(rotation).T
    correlations = rotation.T @ rotation

    sums_of_squares = (loadings**2).sum(axis=0)
    order = np.argsort(-sums_of_squares, kind="stable")
    signs = np.where(loadings.sum(axis=0) < 0, -1, 1)[order]
    return loadings[:, order] * signs, correlations[np.ix_(order, order)] * np.outer(signs, signs)


def _starting_rotations(factors: int, starts: int, seed: int) -> Floats:
    """The first start leaves the loadings as they are, and the others are random orthogonal matrices."""
    noise = np.random.default_rng(seed).normal(size=(starts, factors, factors))
    rotations, _ = np.linalg.qr(noise)
    rotations[0] = np.eye(factors)
    return np.asarray(rotations)


def _best_rotation(unrotated: Floats, rotations: Floats, criterion: Criterion, oblique: bool) -> Floats:
    """Moves every start downhill until it rests, and gives the one with the lowest criterion."""
    assess = _assess_oblique if oblique else _assess_orthogonal
    values, gradients = assess(unrotated, rotations, criterion)
    steps = np.full(len(rotations), 0.1)
    moving = np.arange(len(rotations))
    for _ in range(20_000):
        squared_norms = (gradients[moving] ** 2).sum(axis=(1, 2))
        still_moving = (squared_norms > 1e-11) & (steps[moving] > 1e-12)
        moving = moving[still_moving]
        if len(moving) == 0:
            return np.asarray(rotations[np.argmin(values)])

        downhill = rotations[moving] - steps[moving, None, None] * gradients[moving]
        proposed = _nearest_rotations(downhill, oblique)
        new_values, new_gradients = assess(unrotated, proposed, criterion)
        better = values[moving] - new_values > 1e-4 * steps[moving] * squared_norms[still_moving]
        next_steps = _step_lengths(proposed - rotations[moving], new_gradients - gradients[moving], steps[moving])
        steps[moving] = np.where(better, next_steps, steps[moving] / 2)

        improved = moving[better]
        rotations[improved] = proposed[better]
        values[improved] = new_values[better]
        gradients[improved] = new_gradients[better]
    if np.argmin(values) in moving:
        raise EstimationError("The rotation did not converge. Try fewer factors, or another rotation.")
    return np.asarray(rotations[np.argmin(values)])


def _assess_oblique(unrotated: Floats, rotations: Floats, criterion: Criterion) -> tuple[Floats, Floats]:
    """The criterion, and its gradient among the T whose columns have length 1 (Jennrich 2002)."""
    inverse = np.linalg.inv(rotations).mT
    loadings = unrotated @ inverse
    values, by_loadings = criterion(loadings)
    gradient = -inverse @ (by_loadings.mT @ loadings)
    along_columns = (rotations * gradient).sum(axis=1, keepdims=True)
    return values, gradient - rotations * along_columns


def _assess_orthogonal(unrotated: Floats, rotations: Floats, criterion: Criterion) -> tuple[Floats, Floats]:
    """The criterion, and its gradient among the orthogonal T (Jennrich 2001)."""
    values, by_loadings = criterion(unrotated @ rotations)
    gradient = unrotated.T @ by_loadings
    inner = rotations.mT @ gradient
    return values, gradient - rotations @ (inner + inner.mT) / 2


def _nearest_rotations(matrices: Floats, oblique: bool) -> Floats:
    if oblique:
        return np.asarray(matrices / np.linalg.norm(matrices, axis=1, keepdims=True))
    left, _, right = np.linalg.svd(matrices)
    return np.asarray(left @ right)


def _step_lengths(rotation_change: Floats, gradient_change: Floats, last_steps: Floats) -> Floats:
    """The step of Barzilai and Borwein (1988), at most 1. It needs far fewer rounds than doubling and halving."""
    curvature = (rotation_change * gradient_change).sum(axis=(1, 2))
    squared_change = np.maximum((gradient_change**2).sum(axis=(1, 2)), 1e-300)
    steps = np.where(curvature > 0, curvature / squared_change, 2 * last_steps)
    return np.asarray(np.minimum(steps, 1))
