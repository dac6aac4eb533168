"""Polychoric correlations and their asymptotic covariance, as lavaan estimates them, for all pairs at once.

Each item is taken to be a normal variable cut at thresholds. There are two steps (Olsson 1979):

    1. τ_a = Φ⁻¹(the share of the item's answers in options up to a)
    2. ρ maximises the log likelihood Σ n_ab ln π_ab, with the thresholds held fixed

The symbols in this file are:

    Φ, φ   the normal distribution function and density
    τ_a    the threshold above option a
    p_a    the share of an item's answers in option a
    n_ab   the number who chose option a of one item and option b of the other
    π_ab   the probability of that cell, and π′_ab its derivative by ρ

In R, `lavaan::lavCor(data, ordered = names(data), missing = "pairwise")`.
"""

from collections.abc import Iterable, Iterator
from functools import cached_property
from statistics import NormalDist

import numpy as np
from numpy.typing import NDArray

from workbench.stats.arrays import EstimationError, Floats, Ints
from workbench.stats.bivariate_normal import cell_probabilities, normal_density, threshold_derivatives

MOST_OPTIONS = 15
_INFINITE_THRESHOLD = 9.0
_LARGEST_RHO = 0.999
# Empty cells can leave the likelihood rising ever more slowly towards ±1. The search ends where its slope is this
# small, about where lavaan's does. Further on, the standard error would be rounding noise.
_FLAT_SLOPE = 1e-6
_SECANT_STEPS = 40
_PAIRS_AT_ONCE = 400
_CELLS_AT_ONCE = 4_000_000


class Polychoric:
    """`matrix` holds the correlations, and `values` the same by pair, in the order of `rows` and `columns`.

    `codes` numbers each item's options from 0. `size` is the largest number of options, and the code of a missing
    answer. `counts` holds n_ab as pairs × options × options, and `shares` holds p_a as items × options.
    """

    def __init__(self, values: Floats) -> None:
        self.people, self.items = values.shape
        self.rows, self.columns = np.triu_indices(self.items, 1)

        levels = _ordinal_levels(values)
        self.options = np.array([len(item_levels) for item_levels in levels])
        self.size = int(self.options.max())
        self.codes = _codes(values, levels, missing_code=self.size)
        self.totals = np.array([self._option_counts(column) for column in self.codes.T], float)
        self.shares = self.totals / self.totals.sum(axis=1, keepdims=True)
        self.thresholds = _thresholds(self.shares)

        self.counts = self._cross_tables(self.codes)
        self._check_pairs_answered()
        self.values = self._estimates(self.rows, self.columns, self.counts)
        self.matrix = np.eye(self.items)
        self.matrix[self.rows, self.columns] = self.values
        self.matrix[self.columns, self.rows] = self.values

    def matrices_of(self, rearranged: Iterable[NDArray[np.int16]]) -> Floats:
        """The correlation matrix for each rearrangement of `codes` within its columns, which keeps the thresholds."""
        tables = [self._cross_tables(codes) for codes in rearranged]
        count = len(tables)
        rows = np.tile(self.rows, count)
        columns = np.tile(self.columns, count)
        estimates = self._estimates(rows, columns, np.concatenate(tables)).reshape(count, -1)
        matrices = np.tile(np.eye(self.items), (count, 1, 1))
        matrices[:, self.rows, self.columns] = estimates
        matrices[:, self.columns, self.rows] = estimates
        return matrices

    def _option_counts(self, item_codes: NDArray[np.int16]) -> Ints:
        with_missing = np.bincount(item_codes, minlength=self.size + 1)
        return with_missing[: self.size]

    def _cross_tables(self, codes: NDArray[np.int16]) -> Floats:
        """Every n_ab, as the cross products of one column of 0s and 1s for each option of each item."""
        width = self.items * self.size
        people_at_once = max(1, _CELLS_AT_ONCE // width)
        options = np.arange(self.size)
        crossed = np.zeros((width, width))
        for people in _batches(self.people, people_at_once):
            chosen = (codes[people, :, None] == options).reshape(-1, width).astype(np.float32)
            crossed += chosen.T @ chosen
        by_item = crossed.reshape(self.items, self.size, self.items, self.size)
        return np.asarray(by_item[self.rows, :, self.columns, :])

    def _check_pairs_answered(self) -> None:
        empty = np.flatnonzero(self.counts.sum(axis=(1, 2)) == 0)
        if len(empty):
            raise EstimationError(
                "Nobody answered both of {}, so their table is empty.", self.rows[empty[0]], self.columns[empty[0]]
            )

    def _cells(self, rows: Ints, columns: Ints, rho: Floats) -> tuple[Floats, Floats]:
        """π_ab and π′_ab for these pairs."""
        independent = self.shares[rows][:, :, None] * self.shares[columns][:, None, :]
        return cell_probabilities(self.thresholds[rows], self.thresholds[columns], independent, rho)

    def _estimates(self, rows: Ints, columns: Ints, counts: Floats) -> Floats:
        counts = self._fill_empty_cell(rows, columns, counts)
        estimates = []
        for batch in _batches(len(rows), _PAIRS_AT_ONCE):
            estimates.append(self._maximise_likelihood(rows[batch], columns[batch], counts[batch]))
        return np.concatenate(estimates)

    def _starting_rho(self, rows: Ints, columns: Ints, counts: Floats) -> Floats:
        """The covariance of the options' latent means, corrected for the variance that these means lose."""
        means, variance_kept = self.category_means
        products = np.einsum("pab,pa,pb->p", counts, means[rows], means[columns])
        covariance = products / counts.sum(axis=(1, 2))
        rho = covariance / (variance_kept[rows] * variance_kept[columns])
        return np.asarray(np.clip(rho, -0.95, 0.95))

    def _maximise_likelihood(self, rows: Ints, columns: Ints, counts: Floats) -> Floats:
        """Finds the ρ of each pair at which the score is 0, between bounds that close in on it.

            score       = Σ n_ab π′_ab / π_ab
            information = Σ n_ab × Σ π′_ab² / π_ab

        A step is the score over its secant slope, or over the information where that slope is of no use.
        """
        pairs = len(rows)
        rho = self._starting_rho(rows, columns, counts)
        low = np.full(pairs, -_LARGEST_RHO)
        high = np.full(pairs, _LARGEST_RHO)
        last_rho = np.full(pairs, np.nan)
        last_score = np.full(pairs, np.nan)
        moving = np.arange(pairs)
        for attempt in range(2 * _SECANT_STEPS):
            current = rho[moving]
            probability, derivative = self._cells(rows[moving], columns[moving], current)
            score = (counts[moving] * derivative / probability).sum(axis=(1, 2)) - _FLAT_SLOPE * current
            information = counts[moving].sum(axis=(1, 2)) * (derivative**2 / probability).sum(axis=(1, 2))
            with np.errstate(invalid="ignore", divide="ignore", over="ignore"):
                secant = (last_score[moving] - score) / (current - last_rho[moving])
                step = score / np.where(secant > 0, secant, information)
            last_rho[moving] = current
            last_score[moving] = score

            low[moving] = np.where(score > 0, current, low[moving])
            high[moving] = np.where(score > 0, high[moving], current)
            midpoint = (low[moving] + high[moving]) / 2
            if attempt < _SECANT_STEPS:
                proposed = current + step
                inside = (proposed >= low[moving]) & (proposed <= high[moving])
                rho[moving] = np.where(inside, proposed, midpoint)
            else:
                # Halving is slower, but it always ends.
                rho[moving] = midpoint

            moving = moving[np.abs(rho[moving] - current) > 1e-7]
            if len(moving) == 0:
                return rho
        raise EstimationError(
            "The correlation of {} did not converge. Look at their answers.", rows[moving[0]], columns[moving[0]]
        )

    def _fill_empty_cell(self, rows: Ints, columns: Ints, counts: Floats) -> Floats:
        """As in lavaan, a 2 × 2 table with one empty cell gets half a count there, and keeps its margins."""
        counts = counts.copy()
        two_by_two = counts[:, :2, :2]
        empty = two_by_two == 0
        both_binary = (self.options[rows] == 2) & (self.options[columns] == 2)
        needs_filling = both_binary & (empty.sum(axis=(1, 2)) == 1)
        empty_on_diagonal = empty[:, 0, 0] | empty[:, 1, 1]
        towards_diagonal = np.array([[0.5, -0.5], [-0.5, 0.5]])
        two_by_two[needs_filling & empty_on_diagonal] += towards_diagonal
        two_by_two[needs_filling & ~empty_on_diagonal] -= towards_diagonal
        return counts

    @cached_property
    def pairs_at_bound(self) -> list[tuple[int, int]]:
        """The pairs whose likelihood is highest at ±1: the estimate is there, or on a plateau that leads there."""
        at_bound = np.abs(self.values) > 0.995
        counts = self._fill_empty_cell(self.rows, self.columns, self.counts)
        for batch in _batches(len(self.rows), _PAIRS_AT_ONCE):
            probability, derivative = self._cells(self.rows[batch], self.columns[batch], self.values[batch])
            information = (counts[batch] * (derivative / probability) ** 2).sum(axis=(1, 2))
            at_bound[batch] |= information < 1e-4
        return list(zip(self.rows[at_bound].tolist(), self.columns[at_bound].tolist(), strict=True))

    @cached_property
    def category_means(self) -> tuple[Floats, Floats]:
        """The latent mean in each category, and the share of the latent variance that these means keep.

        The mean is m_a = (φ(τ_(a−1)) − φ(τ_a)) / p_a, and the share is Σ p_a m_a².
        """
        densities = np.pad(normal_density(self.thresholds), ((0, 0), (1, 1)))
        means = -np.diff(densities, axis=1) / np.maximum(self.shares, 1e-14)
        means[self.shares == 0] = 0
        variance_kept = (self.shares * means**2).sum(axis=1)
        return means, variance_kept

    def influences(self) -> Iterator[Floats]:
        """Respondents × pairs, in pieces. The asymptotic covariance of the correlations is the sum of their ZᵀZ."""
        flat_tables = self._influence_tables.ravel()
        width = self.size + 1
        pairs = len(self.rows)
        table_starts = np.arange(pairs) * width**2
        people_at_once = max(1, _CELLS_AT_ONCE // pairs)
        for people in _batches(self.people, people_at_once):
            codes = self.codes[people]
            row_starts = codes * np.int16(width)
            # The places get no name, so that their memory is free while the caller works.
            yield flat_tables.take(row_starts[:, self.rows] + codes[:, self.columns] + table_starts)

    @cached_property
    def _influence_tables(self) -> Floats:
        """What one respondent in each cell does to the estimate of ρ, thresholds included.

            z_ab = (score_ab − row_shift_a − column_shift_b) / Σ n_ab score_ab², where score_ab = π′_ab / π_ab

        The shifts are what the respondent does to the score by moving each item's thresholds. The last row and
        column are for a missing answer. Source: Muthén (1984).
        """
        size = self.size
        on_thresholds = self._influence_on_thresholds()
        tables = np.zeros((len(self.rows), size + 1, size + 1))
        for batch in _batches(len(self.rows), _PAIRS_AT_ONCE):
            rows = self.rows[batch]
            columns = self.columns[batch]
            rho = self.values[batch]
            counts = self.counts[batch]
            probability, derivative = self._cells(rows, columns, rho)
            score = np.where(counts > 0, derivative / probability, 0)
            weighted_score = counts * score / probability
            row_shift = self._score_shift(rows, columns, rho, weighted_score, on_thresholds)
            column_shift = self._score_shift(columns, rows, rho, weighted_score.mT, on_thresholds)

            influence = tables[batch]
            influence[:, :size, :size] = score
            influence[:, :size, :] -= row_shift[:, :, None]
            influence[:, :, :size] -= column_shift[:, None, :]

            information = (counts * score**2).sum(axis=(1, 2))
            # If all who chose a rare option sit in the very middle of the other item, ρ is 0 and the thresholds' term
            # cancels the score. A variance of 0 would give that pair all the weight, so the term is left out there.
            remaining = (counts * influence[:, :size, :size] ** 2).sum(axis=(1, 2))
            cancelled = np.flatnonzero(remaining < 1e-10 * information)
            influence[cancelled] = 0
            influence[cancelled, :size, :size] = score[cancelled]
            influence /= np.maximum(information, 1e-100)[:, None, None]
        return tables

    def _influence_on_thresholds(self) -> Floats:
        """Items × options × thresholds: an answer's scores ∂ ln p_a / ∂τ, times the inverse of their information."""
        size = self.size
        is_finite = self.thresholds < _INFINITE_THRESHOLD
        # Raising a threshold adds to the option below it, and takes from the option above it.
        signs = np.eye(size, size - 1) - np.eye(size, size - 1, -1)
        densities = np.where(is_finite, normal_density(self.thresholds), 0)
        scores = signs * densities[:, None, :] / np.maximum(self.shares, 1e-14)[:, :, None]
        information = np.einsum("ia,iat,iau->itu", self.totals, scores, scores)
        # An item with fewer options has unused thresholds. A 1 on their diagonal keeps the matrix invertible.
        padding = np.where(is_finite[:, :, None], 0, np.eye(size - 1))
        return np.asarray(scores @ np.linalg.inv(information + padding))

    def _score_shift(
        self, items: Ints, other_items: Ints, rho: Floats, weighted_score: Floats, on_thresholds: Floats
    ) -> Floats:
        """Pairs × options of `items`: an answer's influence on each τ times Σ n_ab score_ab ∂ ln π_ab / ∂τ, summed.

        `weighted_score` is n_ab score_ab / π_ab, with the options of `items` as its rows.
        """
        thresholds = self.thresholds[items]
        derivatives = threshold_derivatives(thresholds, self.thresholds[other_items], rho)
        derivatives[thresholds >= _INFINITE_THRESHOLD] = 0
        below_less_above = -np.diff(weighted_score, axis=1)
        cross_information = (derivatives * below_less_above).sum(axis=2)
        return np.asarray(np.einsum("pat,pt->pa", on_thresholds[items], cross_information))


def _batches(count: int, at_once: int) -> Iterator[slice]:
    for start in range(0, count, at_once):
        yield slice(start, start + at_once)


def _ordinal_levels(values: Floats) -> list[Floats]:
    """Each item's different answers, in order. Items with too few or too many are refused."""
    levels = [np.unique(column[~np.isnan(column)]) for column in values.T]
    constant = [item for item, answers in enumerate(levels) if len(answers) < 2]
    if constant:
        raise EstimationError(
            "Everyone gave the same answer to {}, so it cannot be correlated. Leave it out.", *constant
        )
    not_ordinal = [item for item, answers in enumerate(levels) if len(answers) > MOST_OPTIONS]
    if not_ordinal:
        raise EstimationError(
            f"There are more than {MOST_OPTIONS} different answers to {{}}, which is not an ordinal item.", *not_ordinal
        )
    return levels


def _codes(values: Floats, levels: list[Floats], missing_code: int) -> NDArray[np.int16]:
    columns = []
    for item_levels, answers in zip(levels, values.T, strict=True):
        options = np.searchsorted(item_levels, answers)
        columns.append(np.where(np.isnan(answers), missing_code, options))
    return np.column_stack(columns).astype(np.int16)


def _thresholds(shares: Floats) -> Floats:
    """Items × thresholds; in R, `qnorm(cumsum(p))` for each item, without the last."""
    cumulative_shares = np.cumsum(shares, axis=1)[:, :-1]
    thresholds = np.full(cumulative_shares.shape, _INFINITE_THRESHOLD)
    for place, share in np.ndenumerate(cumulative_shares):
        if share < 1 - 1e-12:
            thresholds[place] = NormalDist().inv_cdf(float(share))
    return thresholds
