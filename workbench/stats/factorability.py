"""Whether items correlate enough to look for factors: KMO and Bartlett's test.

Both take Pearson correlations. Polychoric ones vary more by chance than the test allows for, so with them unrelated
items would pass it in most small samples.
"""

from dataclasses import dataclass

import numpy as np

from workbench.stats.arrays import Floats, correlations


@dataclass(frozen=True)
class Sphericity:
    """Bartlett's test that all correlations are 0."""

    chisq: float
    df: int
    p: float


def kmo(values: Floats) -> float | None:
    """Σr² / (Σr² + Σ partial r²) over all pairs; in R, `psych::KMO`. None if the matrix is not positive definite."""
    matrix = correlations(values)
    if not _is_positive_definite(matrix):
        return None
    inverse = np.linalg.inv(matrix)
    partial = inverse / np.sqrt(np.outer(np.diag(inverse), np.diag(inverse)))
    pairs = np.triu_indices(len(matrix), 1)
    squares = (matrix[pairs] ** 2).sum()
    total = squares + (partial[pairs] ** 2).sum()
    return float(squares / total) if total > 0 else None


def bartlett(values: Floats) -> Sphericity | None:
    """χ² = −(n − 1 − (2k + 5)/6) ln |R|; in R, `psych::cortest.bartlett`. None if R is not positive definite.

    With missing answers, n is the harmonic mean of the numbers who answered each pair.
    """
    from scipy.special import chdtrc

    matrix = correlations(values)
    if not _is_positive_definite(matrix):
        return None
    items = len(matrix)
    answered = (~np.isnan(values)).astype(float)
    pair_sizes = (answered.T @ answered)[np.triu_indices(items, 1)]
    people = 1 / (1 / pair_sizes).mean()
    chisq = max(-np.linalg.slogdet(matrix)[1] * (people - 1 - (2 * items + 5) / 6), 0)
    return Sphericity(float(chisq), len(pair_sizes), float(chdtrc(len(pair_sizes), chisq)))


def _is_positive_definite(matrix: Floats) -> bool:
    return len(matrix) > 1 and bool(np.isfinite(matrix).all()) and bool(np.linalg.eigvalsh(matrix)[0] > 1e-8)
