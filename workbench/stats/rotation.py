"""Rotating loadings by gradient projection (Jennrich 2001, 2002), from many starts at once."""

from collections.abc import Callable

import numpy as np

from workbench.stats.arrays import EstimationError, Floats

GEOMIN_EPSILON = 0.001
Criterion = Callable[[Floats], tuple[Floats, Floats]]  # starts × items × factors, to each start's value and gradient


def _geomin(loadings: Floats) -> tuple[Floats, Floats]:
    squares = loadings**2 + GEOMIN_EPSILON
    means = np.exp(np.log(squares) @ np.full(loadings.shape[2], 1 / loadings.shape[2]))
    return means.sum(axis=1), 2 / loadings.shape[2] * loadings / squares * means[:, :, None]


def _oblimin(loadings: Floats) -> tuple[Floats, Floats]:
    squares = loadings**2
    others = squares.sum(axis=2, keepdims=True) - squares
    return (squares * others).sum(axis=(1, 2)) / 4, loadings * others


def _varimax(loadings: Floats) -> tuple[Floats, Floats]:
    spread = loadings**2 - (loadings**2).mean(axis=1, keepdims=True)
    return -(spread**2).sum(axis=(1, 2)) / 4, -loadings * spread


ROTATIONS: dict[str, Criterion] = {"geomin": _geomin, "oblimin": _oblimin, "varimax": _varimax}


def rotate(unrotated: Floats, method: str, starts: int, seed: int) -> tuple[Floats, Floats]:
    """Loadings and factor correlations. Factors fall in their sums of squares, and each one's loadings sum above 0."""
    count, oblique = unrotated.shape[1], method != "varimax"
    # Varimax weights the rows as Kaiser did, which is lavaan's default too.
    lengths = (
        np.ones((len(unrotated), 1)) if oblique else np.maximum(np.linalg.norm(unrotated, axis=1, keepdims=True), 1e-12)
    )
    turns = np.linalg.qr(np.random.default_rng(seed).normal(size=(starts, count, count)))[0]
    turns[0] = np.eye(count)
    turn = _best(unrotated / lengths, turns, ROTATIONS[method], oblique) if count > 1 else np.eye(1)
    loadings = unrotated @ np.linalg.inv(turn).T
    order = np.argsort(-(loadings**2).sum(axis=0), kind="stable")
    signs = np.where(loadings.sum(axis=0) < 0, -1, 1)[order]
    return loadings[:, order] * signs, (turn.T @ turn)[np.ix_(order, order)] * np.outer(signs, signs)


def _best(unrotated: Floats, turns: Floats, criterion: Criterion, oblique: bool) -> Floats:
    def assessed(turn: Floats) -> tuple[Floats, Floats]:
        """The criterion, and its gradient within the turns that are allowed."""
        inverse = np.linalg.inv(turn).mT if oblique else turn
        loadings = unrotated @ inverse
        value, slope = criterion(loadings)
        if oblique:
            gradient = -inverse @ (slope.mT @ loadings)
            return value, gradient - turn * (turn * gradient).sum(axis=1, keepdims=True)
        inner = turn.mT @ (gradient := unrotated.T @ slope)
        return value, gradient - turn @ (inner + inner.mT) / 2

    values, gradients = assessed(turns)
    steps, moving = np.full(len(turns), 0.1), np.arange(len(turns))
    for _ in range(20_000):
        sizes = (gradients[moving] ** 2).sum(axis=(1, 2))
        going = (sizes > 1e-11) & (steps[moving] > 1e-12)
        if not len(moving := moving[going]):
            return np.asarray(turns[np.argmin(values)])
        moved = turns[moving] - steps[moving, None, None] * gradients[moving]
        tried = (
            moved / np.linalg.norm(moved, axis=1, keepdims=True) if oblique else np.matmul(*np.linalg.svd(moved)[::2])
        )
        value, gradient = assessed(tried)
        better = values[moving] - value > 1e-4 * steps[moving] * sizes[going]
        # Barzilai and Borwein's step length, which needs far fewer rounds than doubling and halving.
        travelled, bent = tried - turns[moving], gradient - gradients[moving]
        bend = (travelled * bent).sum(axis=(1, 2))
        guess = np.where(bend > 0, bend / np.maximum((bent**2).sum(axis=(1, 2)), 1e-300), 2 * steps[moving])
        steps[moving] = np.where(better, np.minimum(guess, 1), steps[moving] / 2)
        kept = moving[better]
        turns[kept], values[kept], gradients[kept] = tried[better], value[better], gradient[better]
    if np.argmin(values) in moving:
        raise EstimationError("The rotation did not converge. Try fewer factors, or another rotation.")
    return np.asarray(turns[np.argmin(values)])
