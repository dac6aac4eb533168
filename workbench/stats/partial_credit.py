"""The partial credit model by conditional maximum likelihood; in R, `psychotools::pcmodel`.

The likelihood needs the chance of each raw score. Here it comes from inverting the score's characteristic function
at the level where that score is the expected one. Nothing then overflows or cancels, however long the scale, and
every pattern of missing answers is treated alike.
"""

from collections.abc import Iterator
from dataclasses import dataclass
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from workbench.stats.arrays import EstimationError, Floats, Ints

Mask = NDArray[np.bool_]
_CELLS_AT_ONCE = 1_500_000


def chances(difficulty: Floats, levels: Floats) -> tuple[Floats, Floats]:
    """Levels × items × points, and the log of what each was divided by. A difficulty is a sum of thresholds."""
    logs = levels[:, None, None] * np.arange(difficulty.shape[1]) - difficulty
    largest = logs.max(axis=2, keepdims=True)
    weights = np.exp(logs - largest)
    sums = weights.sum(axis=2, keepdims=True)
    return weights / sums, (largest + np.log(sums))[:, :, 0]


def moments(chance: Floats) -> tuple[Floats, Floats, Floats, Floats]:
    """The mean, and the second to fourth central moments, over the last axis."""
    points = np.arange(chance.shape[-1], dtype=float)
    mean, second, third, fourth = np.moveaxis(chance @ points[:, None] ** np.arange(1, 5), -1, 0)
    square = mean * mean
    return (
        mean,
        np.maximum(second - square, 0),
        third - 3 * mean * second + 2 * mean * square,
        fourth - 4 * mean * third + 6 * square * second - 3 * square * square,
    )


def locate(
    difficulty: Floats, answered: Mask, raw: Ints, warm: bool, start: Floats | None = None, within: float = 1e-7
) -> tuple[Floats, Floats]:
    """Levels and their standard errors, by Warm's (1989) weighted likelihood or by the plain one."""
    levels = np.zeros(len(raw)) if start is None else start.copy()
    low, high, errors = np.full(len(raw), -40.0), np.full(len(raw), 40.0), np.zeros(len(raw))
    for part in np.array_split(np.arange(len(raw)), 1 + len(raw) * difficulty.size // _CELLS_AT_ONCE):
        moving = part
        while len(moving):
            now = levels[moving]
            mean, variance, third, fourth = moments(chances(difficulty, now)[0])
            expected, information, skew, peak = (
                np.einsum("gi,gi->g", it, answered[moving]) for it in (mean, variance, third, fourth - 3 * variance**2)
            )
            information = np.maximum(information, 1e-12)
            gap = raw[moving] - expected + warm * skew / (2 * information)
            slope = information - warm * (peak / information - (skew / information) ** 2) / 2
            low[moving], high[moving] = np.where(gap > 0, now, low[moving]), np.where(gap > 0, high[moving], now)
            tried = now + np.clip(gap / np.maximum(slope, information / 4), -1.5, 1.5)
            inside = ((tried > low[moving]) & (tried < high[moving])) | (np.abs(tried - now) <= within)
            levels[moving], errors[moving] = np.where(inside, tried, (low + high)[moving] / 2), information**-0.5
            moving = moving[np.abs(levels[moving] - now) > within]
    return levels, errors


@dataclass(frozen=True)
class Patterns:
    """Respondents who answered the same items with the same sum are alike to the model. `of` gives each one's."""

    answered: Mask
    raw: Ints
    counts: Ints
    of: Ints


def patterns(points: Ints) -> Patterns:
    answered, raw = points >= 0, np.maximum(points, 0).sum(axis=1)
    keys = np.hstack([np.packbits(answered, axis=1), raw.astype(">u4")[:, None].view(np.uint8)])
    _, first, of, counts = np.unique(
        np.ascontiguousarray(keys).view(f"V{keys.shape[1]}").ravel(), True, return_inverse=True, return_counts=True
    )
    return Patterns(answered[first], raw[first], counts, of)


def tally(points: Ints, width: int) -> Ints:
    """Items × points."""
    places = points + 1 + np.arange(points.shape[1]) * (width + 1)
    return np.bincount(places.ravel(), minlength=points.shape[1] * (width + 1)).reshape(-1, width + 1)[:, 1:]


def informative(points: Ints) -> tuple[Mask, Mask]:
    """The respondents whose sum leaves their answers open, and the points that those respondents got.

    Leaving out an extreme respondent can empty an option, which makes others extreme in turn.
    """
    kept, width = np.ones(len(points), bool), int(points.max(initial=0)) + 1
    while True:
        present = tally(points[kept], width) > 0
        open_ = (points >= 0) & (present.sum(axis=1) > 1)
        above = (open_ & (points > present.argmax(axis=1))).any(axis=1)
        below = (open_ & (points < width - 1 - present[:, ::-1].argmax(axis=1))).any(axis=1)
        if (still := kept & above & below & (open_.sum(axis=1) > 1)).sum() == kept.sum():
            return kept, present
        kept = still


class PartialCredit:
    """`points` is respondents × items, with -1 for no answer. Points that nobody got have an infinite difficulty."""

    def __init__(self, points: Ints) -> None:
        self.used, self.present = informative(points)
        if not self.used.any():
            raise EstimationError(
                "Everyone has the lowest or the highest possible score, so the items cannot be compared."
            )
        self.varying, self.width = self.present.sum(axis=1) > 1, self.present.shape[1]
        self.present[~self.varying] = np.arange(self.width) == 0
        self.lowest, self.highest = self.present.argmax(axis=1), self.width - 1 - self.present[:, ::-1].argmax(axis=1)
        self.points = np.where(self.varying, points[self.used], -1)
        self._check_connection()
        self.patterns, self._counts = patterns(self.points), tally(self.points, self.width)
        self._free = self.present & (np.arange(self.width) > self.lowest[:, None])
        self.asked = (points >= 0).any(axis=0)
        self._estimate()

    def _check_connection(self) -> None:
        up, down = self.points > self.lowest, (self.points >= 0) & (self.points < self.highest)
        reach = (up.T.astype(np.float32) @ down.astype(np.float32) + np.eye(len(self.lowest))) > 0
        for _ in range(len(reach).bit_length()):
            reach = reach @ reach.astype(np.float32) > 0
        together = reach & reach.T
        if len(apart := np.flatnonzero(~together[together.sum(axis=1).argmax()] & self.varying)):
            raise EstimationError(
                "The answers do not connect {} with the other items: nobody answered both kinds, or one kind always "
                "scored higher. Analyse them apart.",
                *apart,
            )

    def _estimate(self) -> None:
        logs = np.log(self._counts + 0.5)
        self.difficulty = np.where(self.present, np.take_along_axis(logs, self.lowest[:, None], 1) - logs, np.inf)
        self._levels, free = np.zeros(len(self.patterns.raw)), self._free
        # Moving every threshold alike changes nothing, so that direction is pinned.
        self._shift = (np.arange(self.width) - self.lowest[:, None])[free].astype(float)
        last, step = -np.inf, np.zeros(len(self._shift))
        for _ in range(60):
            self.log_likelihood, gradient, information = self._assess()
            if self.log_likelihood < last - 1e-7:
                self.difficulty[free] -= (step := step / 2)
                continue
            self._information = information + np.outer(self._shift, self._shift) / len(self._shift)
            last, step = self.log_likelihood, np.linalg.solve(self._information + 1e-10 * np.eye(len(step)), gradient)
            self.difficulty[free] += (step := step / max(1, np.abs(step).max() / (2 * self.width)))
            if np.abs(step).max() < 1e-4:
                self.difficulty[free] -= self._shift * (centre := self._centring() @ self.difficulty[free])
                self._levels -= centre
                return
        raise EstimationError(
            "The thresholds of {} did not converge: too few chose some of its options. Join options.",
            int(np.nonzero(free)[0][np.abs(step).argmax()]),
        )

    def _inversions(self) -> Iterator[tuple[Ints, Floats, Ints, NDArray[np.complex128], NDArray[np.complex128]]]:
        """For some patterns at a time: their log normaliser; and for each node its pattern, weight and shares."""
        groups, points = self.patterns, np.arange(self.width)
        self._levels, errors = locate(self.difficulty, groups.answered, groups.raw, False, self._levels, 0.02)
        # Enough nodes that the scores which alias with the observed one have no chance; odd, to step over π.
        count = int(min(self.highest.sum() + 1, 9 / errors.min() + 5 * self.width + 10)) | 1
        angles = 2 * np.pi * np.arange(count // 2 + 1) / count
        turns, pieces = np.exp(1j * np.outer(angles, points)), len(groups.raw) * self.present.size * len(angles)
        for part in np.array_split(np.arange(len(groups.raw)), min(len(groups.raw), 1 + pieces // _CELLS_AT_ONCE)):
            chance, scales = chances(self.difficulty, self._levels[part])
            answered, raw = groups.answered[part], groups.raw[part]
            chance[~answered] = points == 0
            own = (chance.reshape(-1, self.width) @ turns.T).reshape(len(part), -1, len(angles))
            weights = own.prod(axis=1) * np.exp(-1j * np.outer(raw, angles)) * np.where(angles > 0, 2, 1) / count
            total = weights.real.sum(axis=1)
            rows, nodes = np.nonzero(np.abs(weights) > 1e-12 * np.abs(own).min(axis=1) ** 2)
            shares = (chance * answered[:, :, None])[rows] * turns[nodes][:, None, :] / own[rows, :, nodes][:, :, None]
            normaliser = np.log(total) + (scales * answered).sum(axis=1) - raw * self._levels[part]
            yield part, normaliser, rows, weights[rows, nodes] / total[rows], shares

    def _assess(self) -> tuple[float, Floats, Floats]:
        free, items = self._free, np.nonzero(self._free)[0]
        likelihood = -float(self._counts[free] @ self.difficulty[free])
        expected, joint, apart = np.zeros(len(items)), np.zeros((len(items),) * 2), np.zeros((len(items),) * 2)
        for part, normaliser, rows, weights, shares in self._inversions():
            counts, shares = self.patterns.counts[part], shares[:, free]
            weighted = shares * weights[:, None]
            given = np.add.reduceat(weighted.real, np.searchsorted(rows, np.arange(len(part))))
            weighted *= counts[rows, None]
            joint += np.vstack([weighted.real, -weighted.imag]).T @ np.vstack([shares.real, shares.imag])
            apart += given.T @ (given * counts[:, None])
            expected += counts @ given
            likelihood -= float(counts @ normaliser)
        joint = np.where(items[:, None] == items, np.diag(expected), joint)
        return likelihood, expected - self._counts[free], joint - apart

    @cached_property
    def given_the_sum(self) -> Floats:
        """Patterns × items × points: the chance of each answer, for which no level has to be estimated."""
        return np.concatenate(
            [
                np.add.reduceat((shares * weights[:, None, None]).real, np.searchsorted(rows, np.arange(len(part))))
                for part, _, rows, weights, shares in self._inversions()
            ]
        )

    def _locating(self) -> Floats:
        """Items × parameters: a location is the mean of the item's thresholds."""
        items, points = np.nonzero(self._free)
        return np.asarray(
            (np.arange(len(self.lowest))[:, None] == items) * (points == self.highest[items]) / self._shift
        )

    def _centring(self) -> Floats:
        return np.asarray(self._locating()[self.varying].mean(axis=0))

    def _measured(self, weights: Floats) -> tuple[Floats, Floats]:
        weights = weights - self._centring()
        errors = np.sqrt(np.maximum((weights * np.linalg.solve(self._information, weights.T).T).sum(axis=1), 0))
        return weights @ self.difficulty[self._free], errors

    def locations(self) -> tuple[Floats, Floats]:
        """With standard errors. Their mean is 0."""
        return self._measured(self._locating())

    def thresholds(self) -> tuple[Floats, Floats, Ints]:
        """With standard errors and the item of each. One lies between every two neighbouring points that occur."""
        weights, items = self._threshold_weights()
        return *self._measured(weights), items

    def threshold_gaps(self) -> tuple[Floats, Floats, Ints]:
        """Each threshold less the one before it in its item, with standard errors and the item of each."""
        weights, items = self._threshold_weights()
        same_item = items[1:] == items[:-1]
        # A difference is the same wherever the scale is centred, so the centring of `_measured` is undone.
        differences = np.diff(weights, axis=0)[same_item] + self._centring()
        return *self._measured(differences), items[1:][same_item]

    def _threshold_weights(self) -> tuple[Floats, Ints]:
        items = np.nonzero(self._free)[0]
        steps = np.eye(len(items)) - np.eye(len(items), k=-1) * (items[:, None] == items)
        return steps / (steps @ self._shift)[:, None], items
