"""What the statistics share. In every matrix, respondents are rows and NaN is a missing answer."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]
Ints = NDArray[np.intp]


class EstimationError(Exception):
    """A statistic cannot be computed. `message` has `{}` where the names of the columns in `items` belong."""

    def __init__(self, message: str, *items: int) -> None:
        super().__init__(message)
        self.message, self.items = message, items


def complete(values: Floats) -> NDArray[np.bool_]:
    return np.asarray(~np.isnan(values).any(axis=1))


def covariance(values: Floats) -> Floats:
    """Of each pair over the respondents who answered both, as R's `cov(use = "pairwise")`."""
    known = ~np.isnan(values)
    if known.all():
        centred = values - values.mean(axis=0)
        return np.asarray(centred.T @ centred / (len(values) - 1))
    filled, present = np.where(known, values, 0), known.astype(float)
    counts, sums = present.T @ present, filled.T @ present
    with np.errstate(invalid="ignore", divide="ignore"):
        return np.asarray((filled.T @ filled - sums * sums.T / counts) / (counts - 1))


def correlations(values: Floats) -> Floats:
    """Pearson's, as R's `cor(use = "pairwise")`. NaN where an item does not vary among those who answered both."""
    known = ~np.isnan(values)
    filled = np.where(known, values, 0)
    present = known.astype(float)
    counts = present.T @ present
    sums = filled.T @ present
    with np.errstate(invalid="ignore", divide="ignore"):
        products = filled.T @ filled - sums * sums.T / counts
        squares = (filled**2).T @ present - sums**2 / counts
        squares[squares < 1e-9] = np.nan
        return np.asarray(products / np.sqrt(squares * squares.T))


def correlation(x: Floats, y: Floats) -> float | None:
    return float(np.corrcoef(x, y)[0, 1]) if len(x) > 2 and np.ptp(x) > 0 and np.ptp(y) > 0 else None


def ranks(x: Floats) -> Floats:
    _, places, counts = np.unique(x, return_inverse=True, return_counts=True)
    return np.asarray((np.cumsum(counts) - (counts - 1) / 2)[places])


def finite(value: float) -> float | None:
    return float(value) if np.isfinite(value) else None
