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
    """The Kaiser–Meyer–Olkin measure of sampling adequacy. None if the matrix is not positive definite.

        KMO = Σr² / (Σr² + Σq²), summed over all pairs

    r is a pair's correlation, and q its partial correlation given all other items.
    Source: Kaiser and Rice (1974). In R, `psych::KMO`.
    """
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
    """The test that k items are unrelated. None if their correlation matrix R is not positive definite.

        χ² = −(n − 1 − (2k + 5)/6) ln |R|, with k (k − 1) / 2 degrees of freedom

    n is the number of people or, with missing answers, the harmonic mean of the numbers who answered each pair.
    Source: Bartlett (1950). In R, `psych::cortest.bartlett`.
    """
    from scipy.special import chdtrc

    matrix = correlations(values)
    if not _is_positive_definite(matrix):
        return None
    items = len(matrix)
    answered = (~np.isnan(values)).astype(float)
    pair_sizes = (answered.T @ answered)[np.triu_indices(items, 1)]
    people = 1 / (1 / pair_sizes).mean()
    log_determinant = np.linalg.slogdet(matrix).logabsdet
    chisq = max(-log_determinant * (people - 1 - (2 * items + 5) / 6), 0)
    df = len(pair_sizes)
    return Sphericity(float(chisq), df, float(chdtrc(df, chisq)))


def _is_positive_definite(matrix: Floats) -> bool:
    if len(matrix) < 2 or not np.isfinite(matrix).all():
        return False
    smallest_eigenvalue = np.linalg.eigvalsh(matrix)[0]
    return bool(smallest_eigenvalue > 1e-8)
