"""One fit of the model, and the figures that it gives."""

from collections.abc import Sequence
from functools import cached_property
from itertools import pairwise, product

import numpy as np
from scipy.special import chdtrc, ndtr

from workbench.actions.analyses.ordinal import FEWEST_RESPONDENTS, naming
from workbench.actions.analyses.rasch import figures
from workbench.actions.analyses.rasch.steps import Unit, without_empty_options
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
    return figures.Spread(*((float(known.mean()), float(known.std(ddof=1))) if len(known) > 1 else (None, None)))


class Fitting:
    def __init__(self, units: Sequence[Unit]) -> None:
        if len({id for unit in units for id in unit.ids}) < 2 or len(units) < 2:
            raise Refusal("A Rasch analysis takes two items or testlets, or more.")
        self.warnings: list[str] = []
        self.as_asked = units
        self.units, self.points = without_empty_options(units, self.warnings)
        self.names = [unit.name for unit in self.units]
        if (useful := int(informative(self.points)[0].sum())) < FEWEST_RESPONDENTS:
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
        (locations, errors), (thresholds, spreads, owners) = self.model.locations(), self.model.thresholds()
        (chisq, freedom), misfit, found = self.residuals.item_trait(), self.residuals.fit_residuals(0), {}
        disorder = self._disorder_p()
        for index, unit in enumerate(self.units):
            own, names = owners == index, unit.names()
            found[unit.name] = figures.RaschItem(
                location=float(locations[index]),
                se=float(errors[index]),
                thresholds=thresholds[own].tolist(),
                threshold_errors=spreads[own].tolist(),
                threshold_names=[
                    f"{names[a]}|{names[b]}" for a, b in pairwise(np.flatnonzero(self.model.present[index]))
                ],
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
        (chisq, freedom), people = (it.sum().item() for it in self.residuals.item_trait()), np.isfinite(self.levels)
        ci = score_interval(self._differing, self._tested) if self._tested else None
        return figures.Summary(
            n=int(people.sum()),
            extreme=int(people.sum() - self.model.used.sum()),
            targeting=_spread(self.levels),
            item_residuals=_spread(self.residuals.fit_residuals(0)),
            person_residuals=_spread(self.residuals.fit_residuals(1)),
            item_trait=figures.ChiSquare(chisq, freedom, _p(chisq, freedom)),
            bonferroni=LEVEL / len(self.units),
            psi=self.residuals.separation,
            unidimensionality=figures.Unidimensionality(
                self.eigenvalue, self._differing / self._tested if ci else None, ci, ci[0] <= LEVEL if ci else None
            ),
        )

    def dependent(self, above: float) -> list[figures.Dependence]:
        found = self.residuals.correlations
        pairs = sorted(np.argwhere(np.triu(found > above, 1)).tolist(), key=lambda it: -found[it[0], it[1]])
        return [
            figures.Dependence((self.names[a], self.names[b]), float(found[a, b]), self.residuals.dependence_p(a, b))
            for a, b in pairs
        ]

    def dif(self, column: str, groups: dict[str, Mask]) -> figures.Dif:
        sizes, places = (
            {name: int((rows & self.model.used).sum()) for name, rows in groups.items()},
            np.full(len(self.points), -1),
        )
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
        chisq = 2 * (sum(it.log_likelihood for it in apart) - pooled.log_likelihood)
        # A threshold counts for a group that answered its item, even if nobody there chose the option.
        thresholds = pooled.present.sum(axis=1) - 1
        freedom = int(sum(thresholds @ it.asked - 1 for it in apart) - (thresholds.sum() - 1))
        return figures.Dif(sizes, chisq, freedom, _p(chisq, freedom), items)

    def _item_dif(self, index: int, places: Ints) -> figures.ItemDif:
        found = self.residuals.dif(index, places) if places.max() > 0 else (None, None)
        kinds = zip(("uniform", "non-uniform"), found, strict=True)
        return figures.ItemDif(*found, [kind for kind, p in kinds if p is not None and p < LEVEL / len(self.units)])

    def tables(self) -> list[figures.ScoreTable]:
        """One for each group that has its own items. All share one metric, so that the groups can be compared."""
        columns: dict[str, dict[str, None]] = {}
        for column, name in (pair for unit in self.units for pair in unit.group.items()):
            columns.setdefault(column, {})[name] = None
        found = []
        for names in product(*columns.values()):
            group = dict(zip(columns, names, strict=True))
            own = np.array([unit.group.items() <= group.items() for unit in self.units])
            members = [it for unit, mine in zip(self.units, own, strict=True) if mine for it in unit.members]
            raw = np.arange(sum(it.points[-1] for it in members) + 1)
            points = {it.id: list(zip(it.scores, it.points, strict=True)) for it in members}
            found.append((group, points, *warm_estimates(self.model.difficulty, np.tile(own, (len(raw), 1)), raw)))
        low, high = min(it[2].min() for it in found), max(it[2].max() for it in found)
        stretch = (max(len(it[2]) for it in found) - 1) / (high - low)
        return [
            figures.ScoreTable(
                group,
                points,
                [
                    figures.ScoreRow(raw, float(logit), float(error), float((logit - low) * stretch))
                    for raw, (logit, error) in enumerate(zip(logits, errors, strict=True))
                ],
            )
            for group, points, logits, errors in found
        ]

    def persons(self) -> list[figures.PersonEstimate]:
        misfit = np.full(len(self.points), np.nan)
        misfit[self.model.used] = self.residuals.fit_residuals(1)
        rows = zip(np.maximum(self.points, 0).sum(axis=1).tolist(), self.levels, self.errors, misfit, strict=True)
        return [figures.PersonEstimate(raw, *map(finite, rest)) for raw, *rest in rows]
