"""How answers depart from a fitted partial credit model. docs/rasch.md defines each figure."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np

from workbench.stats.arrays import Floats, Ints, covariance
from workbench.stats.partial_credit import PartialCredit, chances, locate, moments, patterns

PER_INTERVAL, MOST_INTERVALS = 50, 10


def warm_levels(difficulty: Floats, points: Ints) -> tuple[Floats, Floats]:
    """For every respondent, extreme ones included, with standard errors. NaN for one without answers."""
    found, some = np.full((2, len(points)), np.nan), (points >= 0).any(axis=1)
    if some.any():
        groups = patterns(points[some])
        found[:, some] = np.array(warm_estimates(difficulty, groups.answered, groups.raw))[:, groups.of]
    return found[0], found[1]


def warm_estimates(difficulty: Floats, answered: np.typing.NDArray[np.bool_], raw: Ints) -> tuple[Floats, Floats]:
    """A sum beyond the points that the model knows counts as its nearest extreme."""
    known = np.isfinite(difficulty)
    lowest, highest = known.argmax(axis=1), known.shape[1] - 1 - known[:, ::-1].argmax(axis=1)
    return locate(difficulty, answered, np.clip(raw, answered @ lowest, answered @ highest), warm=True)


@dataclass(frozen=True)
class Curve:
    """One item's mean answers in each class interval."""

    levels: Floats
    observed: Floats


class Residuals:
    """Of the respondents who are not extreme."""

    def __init__(self, model: PartialCredit) -> None:
        self.model, groups, self.answered = model, model.patterns, model.points >= 0
        levels, errors = locate(model.difficulty, groups.answered, groups.raw, warm=False)
        self.levels, self.errors = levels[groups.of], errors[groups.of]
        mean, variance = (it[groups.of] for it in moments(chances(model.difficulty, levels)[0])[:2])
        squares = (model.points - mean) ** 2 * self.answered
        self.standardized = np.where(self.answered, (model.points - mean) / np.sqrt(variance), np.nan)
        self.infit = squares.sum(axis=0) / (variance * self.answered).sum(axis=0)
        self.outfit = (squares / variance).sum(axis=0) / self.answered.sum(axis=0)
        mean, variance, _, fourth = (it[groups.of] for it in moments(model.given_the_sum))
        self._open = variance > 1e-9
        self._gaps, self._variance = (model.points - mean) * self._open, np.where(self._open, variance, 1)
        self._spread = np.maximum(fourth / self._variance**2 - 1, 0) * self._open

    @property
    def separation(self) -> float | None:
        """`eRm::SepRel`."""
        spread = self.levels.var(ddof=1)
        return float(1 - (self.errors**2).mean() / spread) if spread > 1e-12 else None

    def fit_residuals(self, axis: int) -> Floats:
        """Of items (0) or respondents (1): the log of the mean squared residual, over its standard deviation."""
        count, squares = self._open.sum(axis=axis), (self._gaps**2 / self._variance).sum(axis=axis)
        with np.errstate(divide="ignore", invalid="ignore"):
            found = count * np.log(np.maximum(squares, 1e-3) / count) / np.sqrt(self._spread.sum(axis=axis))
        return np.where(np.isfinite(found), found, np.nan)

    @cached_property
    def intervals(self) -> Ints:
        """Classes of about equal size along the scale. Equal levels stay together."""
        count = np.clip(len(self.levels) // PER_INTERVAL, 2, MOST_INTERVALS)
        _, of, sizes = np.unique(self.levels.round(6), return_inverse=True, return_counts=True)
        return np.unique((np.cumsum(sizes) - sizes / 2) * count // len(of), return_inverse=True)[1][of]

    def item_trait(self) -> tuple[Floats, Ints]:
        """Each item's chi-square over the class intervals, and its degrees of freedom."""
        members = (self.intervals == np.arange(self.intervals.max() + 1)[:, None]).astype(float)
        variance = members @ (self._variance * self._open)
        return ((members @ self._gaps) ** 2 / np.maximum(variance, 1e-12)).sum(axis=0), (variance > 0).sum(axis=0) - 1

    def curve(self, item: int, among: np.typing.NDArray[np.bool_] | bool = True) -> Curve:
        rows = self.answered[:, item] & among
        counts, levels, points = (
            np.bincount(self.intervals[rows], it) for it in (None, self.levels[rows], self.model.points[rows, item])
        )
        return Curve(levels[counts > 0] / counts[counts > 0], points[counts > 0] / counts[counts > 0])

    def dif(self, item: int, groups: Ints) -> tuple[float | None, float | None]:
        """The p of the group, and of its interaction with the class interval, in an ANOVA of the item's residuals."""
        from scipy.special import fdtrc

        rows, count = self._open[:, item] & (groups >= 0), int(groups.max()) + 1
        values, cells = self._gaps[rows, item], self.intervals[rows] * count + groups[rows]
        # Each residual is weighted by its precision, so that a rare answer far from the item does not decide alone.
        weights, sums = np.bincount(cells, self._variance[rows, item]), np.bincount(cells, values)
        filled = np.flatnonzero(weights)
        roots, means = np.sqrt(weights[filled]), sums[filled] / weights[filled]
        by_interval, by_group = np.eye(MOST_INTERVALS)[filled // count], np.eye(count)[filled % count]

        def unexplained(design: Floats) -> tuple[float, int]:
            effects, _, rank, _ = np.linalg.lstsq(design * roots[:, None], means * roots)
            return float((((means - design @ effects) * roots) ** 2).sum()), len(filled) - int(rank)

        if (freedom := len(values) - len(filled)) < 1 or len(set(filled % count)) < 2:
            return None, None
        error = max((values**2 / self._variance[rows, item]).sum() - (roots**2 * means**2).sum(), 1e-12) / freedom
        (without, more), (additive, fewer) = unexplained(by_interval), unexplained(np.hstack([by_interval, by_group]))
        uniform, crossing = (
            float(fdtrc(df, freedom, max(squares, 0) / df / error)) if df else None
            for squares, df in ((without - additive, more - fewer), (additive, fewer))
        )
        return uniform, crossing

    @cached_property
    def correlations(self) -> Floats:
        """Yen's Q3. It is 0 for items that nobody answered together."""
        together = np.nan_to_num(covariance(self.standardized), posinf=0, neginf=0)
        spread = np.sqrt(np.maximum(np.diag(together), 1e-12))
        return np.asarray(together / np.outer(spread, spread))

    def dependence_p(self, first: int, second: int) -> float:
        """One-sided, against the mean of Q3, with Bonferroni's correction for the number of pairs.

        The standard error comes from the products themselves, since one rare answer can carry a correlation.
        """
        from scipy.special import ndtr

        every = self.correlations[np.triu_indices(len(self.correlations), 1)]
        residuals = self.standardized[:, [first, second]]
        residuals = residuals[~np.isnan(residuals).any(axis=1)]
        residuals = (residuals - residuals.mean(axis=0)) / np.maximum(residuals.std(axis=0), 1e-12)
        excess = residuals.prod(axis=1) - every.mean()
        z = excess.sum() / max(np.sqrt((excess**2).sum()), 1e-12)
        return min(float(ndtr(-z)) * len(every), 1.0)

    def contrast(self) -> tuple[float, Floats, int, int]:
        """Smith's (2002) test: the first residual component's eigenvalue and loadings, and of how many respondents
        how many differ at 5% between its positive and its negative items."""
        roots, vectors = np.linalg.eigh(self.correlations)
        loadings = vectors[:, -1] * np.sqrt(roots[-1]) * (1 if vectors[0, -1] >= 0 else -1)
        (one, one_error), (other, other_error) = (
            warm_levels(self.model.difficulty[side], self.model.points[:, side])
            for side in (loadings > 0, loadings <= 0)
        )
        sizes = np.abs(one - other) / np.hypot(one_error, other_error)
        return float(roots[-1]), loadings, int(np.isfinite(sizes).sum()), int((sizes > 1.96).sum())
