"""Polychoric correlations and their asymptotic covariance, as lavaan estimates them, for all pairs at once.

Two steps (Olsson 1979): thresholds from each item's own answers, and then each correlation by maximum likelihood.
"""

from collections.abc import Iterable, Iterator
from functools import cache, cached_property
from statistics import NormalDist

import numpy as np
from numpy.typing import NDArray

from workbench.stats.arrays import EstimationError, Floats, Ints

MOST_OPTIONS = 15
_FAR = 9.0  # stands for an infinite threshold
_LARGEST = 0.999
# Empty cells can leave the likelihood rising ever more slowly towards ±1. The search ends where its slope is this
# small, about where lavaan's does. Further on, the standard error would be rounding noise.
_FLAT = 1e-6
_SECANT_STEPS = 40
_PAIRS_AT_ONCE, _CELLS_AT_ONCE = 400, 4_000_000


@cache
def _nodes(count: int) -> tuple[Floats, Floats]:
    places, weights = np.polynomial.legendre.leggauss(count)
    return (places + 1) / 2, weights / 2


def _density(x: Floats) -> Floats:
    return np.asarray(np.exp(-(x**2) / 2) / np.sqrt(2 * np.pi))


def _boxes(corners: Floats) -> Floats:
    """From a function at the inner corners of each table, which is 0 along the edges, to its sum over each cell."""
    padded = np.zeros((len(corners), corners.shape[1] + 2, corners.shape[2] + 2))
    padded[:, 1:-1, 1:-1] = corners
    return np.diff(np.diff(padded, axis=1), axis=2)


class Polychoric:
    """`matrix` holds the correlations. Pairs are in the order of `rows` and `columns`."""

    def __init__(self, values: Floats) -> None:
        self.people, self.items = values.shape
        self.rows, self.columns = np.triu_indices(self.items, 1)
        self._categorise(values)
        self.counts = self._tables(self.codes)
        if len(empty := np.flatnonzero(self.counts.sum(axis=(1, 2)) == 0)):
            raise EstimationError(
                "Nobody answered both of {}, so their table is empty.", self.rows[empty[0]], self.columns[empty[0]]
            )
        self.values = self._estimates(self.rows, self.columns, self.counts)
        self.matrix = np.eye(self.items)
        self.matrix[self.rows, self.columns] = self.matrix[self.columns, self.rows] = self.values

    def _categorise(self, values: Floats) -> None:
        levels = [np.unique(column[~np.isnan(column)]) for column in values.T]
        if constant := [index for index, it in enumerate(levels) if len(it) < 2]:
            raise EstimationError(
                "Everyone gave the same answer to {}, so it cannot be correlated. Leave it out.", *constant
            )
        if many := [index for index, it in enumerate(levels) if len(it) > MOST_OPTIONS]:
            raise EstimationError(
                f"There are more than {MOST_OPTIONS} different answers to {{}}, which is not an ordinal item.", *many
            )
        self.options = np.array([len(it) for it in levels])
        size = self.size = int(self.options.max())
        # A missing answer gets the code after the last option.
        self.codes = np.column_stack(
            [
                np.where(np.isnan(column), size, np.searchsorted(it, column))
                for it, column in zip(levels, values.T, strict=True)
            ]
        ).astype(np.int16)
        self.totals = np.array([np.bincount(column, minlength=size + 1)[:size] for column in self.codes.T], float)
        self.shares = self.totals / self.totals.sum(axis=1, keepdims=True)
        below = np.cumsum(self.shares, axis=1)[:, :-1]
        self.thresholds = np.array(
            [[NormalDist().inv_cdf(it) if it < 1 - 1e-12 else _FAR for it in row] for row in below.tolist()]
        )

    def matrices_of(self, rearranged: Iterable[NDArray[np.int16]]) -> Floats:
        """The correlation matrix for each rearrangement of `codes` within its columns, which keeps the thresholds."""
        tables = [self._tables(codes) for codes in rearranged]
        count = len(tables)
        estimates = self._estimates(np.tile(self.rows, count), np.tile(self.columns, count), np.concatenate(tables))
        matrices = np.tile(np.eye(self.items), (count, 1, 1))
        matrices[:, self.rows, self.columns] = estimates.reshape(count, -1)
        matrices[:, self.columns, self.rows] = estimates.reshape(count, -1)
        return matrices

    def _tables(self, codes: NDArray[np.int16]) -> Floats:
        width, step = self.items * self.size, max(1, _CELLS_AT_ONCE // (self.items * self.size))
        crossed = np.zeros((width, width))
        for start in range(0, self.people, step):
            chosen = (
                (codes[start : start + step, :, None] == np.arange(self.size)).reshape(-1, width).astype(np.float32)
            )
            crossed += chosen.T @ chosen
        return np.asarray(crossed.reshape(self.items, self.size, self.items, self.size)[self.rows, :, self.columns, :])

    def _parts(self) -> Iterator[slice]:
        return (slice(start, start + _PAIRS_AT_ONCE) for start in range(0, len(self.rows), _PAIRS_AT_ONCE))

    def _cells(self, rows: Ints, columns: Ints, r: Floats) -> tuple[Floats, Floats]:
        """Each cell's probability and its derivative, by Plackett's integral over the correlation."""
        h, k = self.thresholds[rows][:, :, None], self.thresholds[columns][:, None, :]
        squares, product = (h**2 + k**2) / 2, h * k
        places, weights = _nodes(10 if np.abs(r).max() < 0.8 else 40)
        angle = np.arcsin(r)[:, None, None]
        sine = np.sin(places[:, None, None, None] * angle)
        excess = np.tensordot(weights, np.exp((sine * product - squares) / (1 - sine**2)), 1) * angle / (2 * np.pi)
        rho = r[:, None, None]
        slope = np.exp((rho * product - squares) / (1 - rho**2)) / (2 * np.pi * np.sqrt(1 - rho**2))
        independent = self.shares[rows][:, :, None] * self.shares[columns][:, None, :]
        return np.maximum(independent + _boxes(excess), 1e-14), _boxes(slope)

    def _estimates(self, rows: Ints, columns: Ints, counts: Floats) -> Floats:
        counts = self._corrected(rows, columns, counts)
        parts = [slice(start, start + _PAIRS_AT_ONCE) for start in range(0, len(rows), _PAIRS_AT_ONCE)]
        return np.concatenate([self._solve(rows[part], columns[part], counts[part]) for part in parts])

    def _solve(self, rows: Ints, columns: Ints, counts: Floats) -> Floats:
        means, reliability = self.category_means
        r = (
            np.einsum("pab,pa,pb->p", counts, means[rows], means[columns])
            / counts.sum(axis=(1, 2))
            / (reliability[rows] * reliability[columns])
        )
        r, low, high = np.clip(r, -0.95, 0.95), np.full(len(rows), -_LARGEST), np.full(len(rows), _LARGEST)
        moving, last_r, last_score = np.arange(len(rows)), np.full(len(rows), np.nan), np.full(len(rows), np.nan)
        for attempt in range(2 * _SECANT_STEPS):
            chance, slope = self._cells(rows[moving], columns[moving], now := r[moving])
            score = (counts[moving] * slope / chance).sum(axis=(1, 2)) - _FLAT * now
            information = counts[moving].sum(axis=(1, 2)) * (slope**2 / chance).sum(axis=(1, 2))
            with np.errstate(invalid="ignore", divide="ignore", over="ignore"):
                secant = (last_score[moving] - score) / (now - last_r[moving])
                step = score / np.where(secant > 0, secant, information)
            last_r[moving], last_score[moving] = now, score
            low[moving], high[moving] = np.where(score > 0, now, low[moving]), np.where(score > 0, high[moving], now)
            inside = (now + step >= low[moving]) & (now + step <= high[moving])
            # Halving is slower, but it always ends.
            inside &= attempt < _SECANT_STEPS
            r[moving] = np.where(inside, now + step, (low[moving] + high[moving]) / 2)
            if not len(moving := moving[np.abs(r[moving] - now) > 1e-7]):
                return np.asarray(r)
        raise EstimationError(
            "The correlation of {} did not converge. Look at their answers.", rows[moving[0]], columns[moving[0]]
        )

    def _corrected(self, rows: Ints, columns: Ints, counts: Floats) -> Floats:
        """Like lavaan: a 2 × 2 table with one empty cell gets half a count there, and keeps its margins."""
        counts = counts.copy()
        corner = counts[:, :2, :2]
        binary = (self.options[rows] == 2) & (self.options[columns] == 2) & ((corner == 0).sum(axis=(1, 2)) == 1)
        direction = np.where((corner[:, 0, 0] == 0) | (corner[:, 1, 1] == 0), 0.5, -0.5) * binary
        corner += direction[:, None, None] * np.array([[1, -1], [-1, 1]])
        return counts

    @cached_property
    def pairs_at_bound(self) -> list[tuple[int, int]]:
        """The pairs whose likelihood is highest at ±1: the estimate is there, or on a plateau that leads there."""
        at_bound = np.abs(self.values) > 0.995
        counts = self._corrected(self.rows, self.columns, self.counts)
        for part in self._parts():
            chance, slope = self._cells(self.rows[part], self.columns[part], self.values[part])
            information = (counts[part] * (slope / chance) ** 2).sum(axis=(1, 2))
            at_bound[part] |= information < 1e-4
        return list(zip(self.rows[at_bound].tolist(), self.columns[at_bound].tolist(), strict=True))

    @cached_property
    def category_means(self) -> tuple[Floats, Floats]:
        """The latent mean in each category, and the share of the latent variance that these means keep."""
        means = (
            -np.diff(np.pad(_density(self.thresholds), ((0, 0), (1, 1))), axis=1)
            / np.maximum(self.shares, 1e-14)
            * (self.shares > 0)
        )
        return means, (self.shares * means**2).sum(axis=1)

    @cached_property
    def _influence_tables(self) -> Floats:
        """What one respondent in each cell does to the estimate, thresholds included (Muthén 1984).

        The last row and column are for a missing answer.
        """
        from scipy.special import ndtr

        size, edge = self.size, np.eye(self.size, self.size - 1) - np.eye(self.size, self.size - 1, -1)
        real = self.thresholds < _FAR
        own = edge * (_density(self.thresholds) * real)[:, None, :] / np.maximum(self.shares, 1e-14)[:, :, None]
        information = np.einsum("ia,iat,iau->itu", self.totals, own, own) + np.eye(size - 1) * ~real[:, :, None]
        on_thresholds = own @ np.linalg.inv(information)
        tables = np.zeros((len(self.rows), size + 1, size + 1))
        for part in self._parts():
            rows, columns, r, counts = self.rows[part], self.columns[part], self.values[part], self.counts[part]
            chance, slope = self._cells(rows, columns, r)
            score = slope / chance * (counts > 0)
            tables[part, :size, :size] = score
            for this, other, turned in ((rows, columns, False), (columns, rows, True)):
                h, k, rho = self.thresholds[this][:, :, None], self.thresholds[other][:, None, :], r[:, None, None]
                along = (
                    np.diff(ndtr((k - rho * h) / np.sqrt(1 - rho**2)), axis=2, prepend=0, append=1)
                    * _density(h)
                    * real[this][:, :, None]
                )
                weighted = counts * score / chance
                cross = (along * -np.diff(weighted.transpose(0, 2, 1) if turned else weighted, axis=1)).sum(axis=2)
                shift = np.einsum("pat,pt->pa", on_thresholds[this], cross)
                tables[part, : size + turned, : size + (not turned)] -= (
                    shift[:, None, :] if turned else shift[:, :, None]
                )
            squared_scores = (counts * score**2).sum(axis=(1, 2))
            # If all who chose a rare option sit in the very middle of the other item, r is 0 and the thresholds' term
            # cancels the score. A variance of 0 would give that pair all the weight, so the term is left out there.
            remaining = (counts * tables[part, :size, :size] ** 2).sum(axis=(1, 2))
            cancelled = np.flatnonzero(remaining < 1e-10 * squared_scores)
            tables[part.start + cancelled] = 0
            tables[part.start + cancelled, :size, :size] = score[cancelled]
            tables[part] /= np.maximum(squared_scores, 1e-100)[:, None, None]
        return tables

    def influences(self) -> Iterator[Floats]:
        """Respondents × pairs, in pieces. The asymptotic covariance of the correlations is the sum of their ZᵀZ."""
        tables, width, pairs = self._influence_tables.ravel(), self.size + 1, len(self.rows)
        step, offsets = max(1, _CELLS_AT_ONCE // pairs), np.arange(pairs) * width**2
        for start in range(0, self.people, step):
            codes = self.codes[start : start + step]
            yield tables.take((codes * np.int16(width))[:, self.rows] + codes[:, self.columns] + offsets)
