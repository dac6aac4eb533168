"""Diagonally weighted least squares on polychoric correlations, with lavaan's scaled and shifted test."""

from collections.abc import Callable
from dataclasses import dataclass

import numpy as np

from workbench.stats.arrays import Floats
from workbench.stats.polychoric import Polychoric

_BAND = 512


@dataclass(frozen=True)
class Fit:
    """lavaan's `.scaled` indices. A model without degrees of freedom has none of those that are None."""

    chisq: float
    df: int
    p: float | None
    cfi: float | None
    tli: float | None
    rmsea: float | None
    rmsea_ci: tuple[float, float] | None
    srmr: float


class Weighting:
    """The weights, and the correlation matrix G of the estimates, which is kept whole only if that is the smaller."""

    def __init__(self, sample: Polychoric, whole: bool | None = None) -> None:
        self.sample, pairs = sample, len(sample.values)
        self._whole = sample.people >= pairs if whole is None else whole
        if self._whole:
            self._store = np.zeros((pairs, pairs))
            # In bands of the upper triangle, so that no second matrix of this size is ever made.
            bands = [(slice(start, start + _BAND), slice(start, None)) for start in range(0, pairs, _BAND)]
            for piece in sample.influences():
                for band, rest in bands:
                    self._store[band, rest] += piece[:, band].T @ piece[:, rest]
            for band, rest in bands:
                self._store[rest, band] = self._store[band, rest].T
            errors = np.sqrt(np.diag(self._store))
            self._store /= errors[:, None]
        else:
            self._store = np.concatenate(list(sample.influences()))
            errors = np.sqrt(np.einsum("np,np->p", self._store, self._store))
        self._store /= errors
        self.roots = 1 / errors
        gram = self._store if self._whole else self._store @ self._store.T
        self._squares = float(np.einsum("ij,ij->", gram, gram))

    def times(self, matrix: Floats) -> Floats:
        return np.asarray(self._store @ matrix if self._whole else self._store.T @ (self._store @ matrix))

    def fit(self, implied: Floats, basis: Floats) -> Fit:
        """`basis` is orthonormal, and spans the weighted derivatives of the implied correlations."""
        from scipy.special import chdtrc

        sample, pairs = self.sample, len(self.roots)
        residual, freedom, spread = sample.values - implied, pairs - basis.shape[1], self.times(basis)
        inner = basis.T @ spread
        srmr = float(np.sqrt((residual**2).sum() / (pairs + sample.items)))
        if freedom == 0:
            return Fit(0.0, 0, None, None, None, None, None, srmr)
        chisq = self._scaled(
            residual,
            freedom,
            pairs - np.trace(inner),
            self._squares - 2 * np.vdot(spread, spread) + np.vdot(inner, inner),
        )
        base = self._scaled(sample.values, pairs, pairs, self._squares)
        excess, worst = max(chisq - freedom, 0), max(base - pairs, chisq - freedom, 0)
        low, high = (
            np.sqrt(_noncentrality(chisq, freedom, tail) / freedom / (sample.people - 1)) for tail in (0.95, 0.05)
        )
        return Fit(
            chisq=chisq,
            df=freedom,
            p=float(chdtrc(freedom, max(chisq, 0))),
            cfi=1 - excess / worst if worst else 1.0,
            tli=(base / pairs - chisq / freedom) / (base / pairs - 1) if base > pairs else None,
            rmsea=float(np.sqrt(excess / freedom / (sample.people - 1))),
            rmsea_ci=(float(low), float(high)),
            srmr=srmr,
        )

    def _scaled(self, residual: Floats, freedom: int, trace: float, trace_of_square: float) -> float:
        """Asparouhov and Muthén (2010)."""
        statistic = ((residual * self.roots) ** 2).sum() * (self.sample.people - 1) / self.sample.people
        return float(np.sqrt(freedom / trace_of_square) * (statistic - trace) + freedom)


def _noncentrality(chisq: float, freedom: int, below: float) -> float:
    from scipy.special import chdtr, chndtrinc

    return float(chndtrinc(chisq, freedom, below)) if chdtr(freedom, max(chisq, 0)) > below else 0.0


@dataclass(frozen=True)
class Search:
    """Without convergence, `estimates` are where the search was given up, which shows what ran away."""

    estimates: Floats
    converged: bool


def least_squares(
    start: Floats, residuals: Callable[[Floats], Floats], normal_equations: Callable[[Floats], tuple[Floats, Floats]]
) -> Search:
    """Levenberg–Marquardt. `normal_equations` gives JᵀJ and Jᵀr."""
    estimates, damping, loss = start, 1e-4, float((residuals(start) ** 2).sum())
    for _ in range(600):
        curvature, gradient = normal_equations(estimates)
        ridge = np.eye(len(start)) * np.diag(curvature).mean()
        while True:
            step = np.linalg.solve(curvature + damping * ridge, gradient)
            tried = float((residuals(estimates + step) ** 2).sum())
            # Allowing the loss to rise even by rounding error lets the search circle the minimum for ever.
            if tried <= loss or damping > 1e8:
                break
            damping *= 8
        estimates, loss, damping = estimates + step, tried, max(damping / 8, 1e-9)
        if np.abs(step).max() < 1e-7:
            return Search(estimates, converged=True)
        if np.abs(estimates).max() > 30:
            break
    return Search(estimates, converged=False)
