"""One fit of the model, and the figures that it gives."""

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise, product

import numpy as np
from scipy.special import chdtrc, ndtr

from workbench.actions.analyses.ordinal import FEWEST_RESPONDENTS, naming
from workbench.actions.analyses.rasch import figures
from workbench.actions.analyses.rasch.steps import Scoring, Unit, item_ids, without_empty_options
from workbench.actions.analyses.scales import told
from workbench.errors import Refusal
from workbench.model.strings import counted
from workbench.stats.arrays import EstimationError, Floats, Ints, finite
from workbench.stats.content_validity import score_interval
from workbench.stats.partial_credit import Mask, PartialCredit, informative
from workbench.stats.rasch_fit import Residuals, warm_estimates, warm_levels

LEVEL = 0.05


def _p(chisq: float, df: int) -> float | None:
    return float(chdtrc(df, max(chisq, 0))) if df > 0 else None


def _spread(values: Floats) -> figures.Spread:
    known = values[~np.isnan(values)]
    if len(known) < 2:
        return figures.Spread(None, None)
    return figures.Spread(float(known.mean()), float(known.std(ddof=1)))


@dataclass(frozen=True)
class _RawScoreEstimates:
    """Warm's estimate and its standard error for each raw score, on the items that one group answers."""

    group: dict[str, str]
    members: list[Scoring]
    logits: Floats
    errors: Floats


class Fitting:
    def __init__(self, units: Sequence[Unit]) -> None:
        if len(item_ids(units)) < 2 or len(units) < 2:
            raise Refusal("A Rasch analysis takes two items or testlets, or more.")
        self.warnings: list[str] = []
        self.as_asked = units
        self.units, self.points = without_empty_options(units, self.warnings)
        self.names = [unit.name for unit in self.units]
        useful = int(informative(self.points)[0].sum())
        if useful < FEWEST_RESPONDENTS:
            raise Refusal(
                f"There are too few respondents: {useful}, where {FEWEST_RESPONDENTS} is the least. Those with the "
                "lowest or highest possible score, or with a single answer, tell nothing about the items."
            )
        with naming(self.names):
            self.model = PartialCredit(self.points)
        self.residuals = Residuals(self.model)
        self.levels, self.errors = warm_levels(self.model.difficulty, self.points)
        self.eigenvalue, self.loadings, self._tested, self._differing = self.residuals.contrast()

    @cached_property
    def items(self) -> dict[str, figures.RaschItem]:
        locations, errors = self.model.locations()
        thresholds, threshold_errors, owners = self.model.thresholds()
        chisq, freedom = self.residuals.item_trait()
        misfit = self.residuals.fit_residuals(0)
        disorder = self._disorder_p()
        found = {}
        for index, unit in enumerate(self.units):
            own = owners == index
            names = unit.names()
            neighbours = pairwise(np.flatnonzero(self.model.present[index]))
            found[unit.name] = figures.RaschItem(
                location=float(locations[index]),
                se=float(errors[index]),
                thresholds=thresholds[own].tolist(),
                threshold_errors=threshold_errors[own].tolist(),
                threshold_names=[f"{names[lower]}|{names[upper]}" for lower, upper in neighbours],
                disordered=len(unit.members) == 1 and bool((np.diff(thresholds[own]) < 0).any()),
                infit=float(self.residuals.infit[index]),
                outfit=float(self.residuals.outfit[index]),
                fit_residual=finite(misfit[index]),
                chisq=float(chisq[index]),
                df=int(freedom[index]),
                p=_p(chisq[index], freedom[index]),
                contrast_loading=float(self.loadings[index]),
                disorder_p=disorder.get(index),
            )
        return found

    def _disorder_p(self) -> dict[int, float]:
        """By the place of each item that has disordered thresholds."""
        gaps, errors, owners = self.model.threshold_gaps()
        p_values = ndtr(gaps / np.maximum(errors, 1e-12))
        found = {}
        for index in np.unique(owners[gaps < 0]).tolist():
            own = p_values[owners == index]
            found[index] = min(float(own.min()) * len(own), 1.0)
        return found

    def summary(self) -> figures.Summary:
        item_chisq, item_freedom = self.residuals.item_trait()
        chisq = item_chisq.sum().item()
        freedom = item_freedom.sum().item()
        people = np.isfinite(self.levels)
        return figures.Summary(
            n=int(people.sum()),
            extreme=int(people.sum() - self.model.used.sum()),
            targeting=_spread(self.levels),
            item_residuals=_spread(self.residuals.fit_residuals(0)),
            person_residuals=_spread(self.residuals.fit_residuals(1)),
            item_trait=figures.ChiSquare(chisq, freedom, _p(chisq, freedom)),
            bonferroni=LEVEL / len(self.units),
            psi=self.residuals.separation,
            unidimensionality=self._unidimensionality(),
        )

    def _unidimensionality(self) -> figures.Unidimensionality:
        if not self._tested:
            return figures.Unidimensionality(self.eigenvalue, None, None, None)
        share = self._differing / self._tested
        ci = score_interval(self._differing, self._tested)
        return figures.Unidimensionality(self.eigenvalue, share, ci, holds=ci[0] <= LEVEL)

    def dependent(self, above: float) -> list[figures.Dependence]:
        correlations = self.residuals.correlations
        pairs = np.argwhere(np.triu(correlations > above, 1)).tolist()
        pairs.sort(key=lambda pair: -correlations[pair[0], pair[1]])
        found = []
        for first, second in pairs:
            names = (self.names[first], self.names[second])
            p = self.residuals.dependence_p(first, second)
            found.append(figures.Dependence(names, float(correlations[first, second]), p))
        return found

    def dif(self, column: str, groups: dict[str, Mask]) -> figures.Dif:
        sizes = {name: int((rows & self.model.used).sum()) for name, rows in groups.items()}
        places = np.full(len(self.points), -1)
        apart: list[PartialCredit] = []
        fitted = np.zeros(len(self.points), bool)
        for place, (name, rows) in enumerate(groups.items()):
            if sizes[name] < FEWEST_RESPONDENTS:
                self.warnings.append(
                    f"{column} = {name} has {counted(sizes[name], 'respondent')} without an extreme score, too few to "
                    f"fit ({FEWEST_RESPONDENTS} is the least). The group is left out of the DIF tests."
                )
                continue
            places[rows] = place
            try:
                apart.append(PartialCredit(self.points[rows]))
                fitted |= rows
            except EstimationError as trouble:
                self.warnings.append(f"{column} = {name} is left out of Andersen’s test. {told(trouble, self.names)}")
        items = {name: self._item_dif(index, places[self.model.used]) for index, name in enumerate(self.names)}
        if len(apart) < 2:
            self.warnings.append(f"Andersen’s test by {column} needs two groups that can be fitted.")
            return figures.Dif(sizes, None, None, None, items)
        with naming(self.names):
            pooled = self.model if fitted[self.model.used].all() else PartialCredit(self.points[fitted])
        chisq = 2 * (sum(model.log_likelihood for model in apart) - pooled.log_likelihood)
        # A threshold counts for a group that answered its item, even if nobody there chose the option.
        thresholds = pooled.present.sum(axis=1) - 1
        parameters_apart = sum(thresholds @ model.asked - 1 for model in apart)
        parameters_pooled = thresholds.sum() - 1
        freedom = int(parameters_apart - parameters_pooled)
        return figures.Dif(sizes, chisq, freedom, _p(chisq, freedom), items)

    def _item_dif(self, index: int, places: Ints) -> figures.ItemDif:
        if places.max() <= 0:
            return figures.ItemDif(None, None, [])
        uniform, non_uniform = self.residuals.dif(index, places)
        level = LEVEL / len(self.units)
        p_values = {"uniform": uniform, "non-uniform": non_uniform}
        flagged = [kind for kind, p in p_values.items() if p is not None and p < level]
        return figures.ItemDif(uniform, non_uniform, flagged)

    def tables(self) -> list[figures.ScoreTable]:
        """One for each group that has its own items. All share one metric, so that the groups can be compared."""
        estimates = [self._raw_score_estimates(group) for group in self._split_groups()]
        low = min(estimate.logits.min() for estimate in estimates)
        high = max(estimate.logits.max() for estimate in estimates)
        highest_raw = max(len(estimate.logits) for estimate in estimates) - 1
        stretch = highest_raw / (high - low)
        tables = []
        for estimate in estimates:
            rows = []
            for raw, (logit, error) in enumerate(zip(estimate.logits, estimate.errors, strict=True)):
                metric = float((logit - low) * stretch)
                rows.append(figures.ScoreRow(raw, float(logit), float(error), metric))
            points = {member.id: list(zip(member.scores, member.points, strict=True)) for member in estimate.members}
            tables.append(figures.ScoreTable(estimate.group, points, rows))
        return tables

    def _split_groups(self) -> list[dict[str, str]]:
        """Every combination of the groups that items are split by. Without a split there is one, which is empty."""
        names_by_column: dict[str, list[str]] = {}
        for unit in self.units:
            for column, name in unit.group.items():
                names = names_by_column.setdefault(column, [])
                if name not in names:
                    names.append(name)
        combinations = product(*names_by_column.values())
        return [dict(zip(names_by_column, combination, strict=True)) for combination in combinations]

    def _raw_score_estimates(self, group: dict[str, str]) -> _RawScoreEstimates:
        applies = np.array([unit.group.items() <= group.items() for unit in self.units])
        members = []
        for index in np.flatnonzero(applies):
            members += self.units[index].members
        raw_scores = np.arange(sum(member.points[-1] for member in members) + 1)
        answered = np.tile(applies, (len(raw_scores), 1))
        logits, errors = warm_estimates(self.model.difficulty, answered, raw_scores)
        return _RawScoreEstimates(group, members, logits, errors)

    def persons(self) -> list[figures.PersonEstimate]:
        misfit = np.full(len(self.points), np.nan)
        misfit[self.model.used] = self.residuals.fit_residuals(1)
        raw_scores = np.maximum(self.points, 0).sum(axis=1).tolist()
        estimates = []
        for raw, logit, error, residual in zip(raw_scores, self.levels, self.errors, misfit, strict=True):
            estimates.append(figures.PersonEstimate(raw, finite(logit), finite(error), finite(residual)))
        return estimates
