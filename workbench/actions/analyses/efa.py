"""Exploratory factor analysis of ordinal items."""

from dataclasses import dataclass
from typing import ClassVar

import numpy as np

from workbench.actions.analyses.ordinal import (
    correlation_table,
    fit_reading,
    fit_table,
    naming,
    negative_variances,
    ordinal_sample,
    warn_of_direction,
)
from workbench.actions.analyses.result import Result, traced
from workbench.actions.responses.answers import Answers
from workbench.actions.responses.loading import load
from workbench.actions.responses.request import Responses
from workbench.errors import Refusal
from workbench.model.narration import figure, p_phrase
from workbench.model.presentation import Block, Chart, Paragraph, Series, Table
from workbench.model.rules import Rule
from workbench.model.text import counted, listing
from workbench.stats import efa as stats
from workbench.stats.rotation import ROTATIONS, rotate
from workbench.stats.wlsmv import Fit, Weighting

SCREE_LENGTH = 20


@dataclass(frozen=True)
class Sphericity:
    chisq: float
    df: int
    p: float


@dataclass(frozen=True, kw_only=True)
class Efa(Result):
    """KMO and Bartlett's test are None where the correlations are not positive definite."""

    KIND: ClassVar[str] = "efa"
    TITLE: ClassVar[str] = "Exploratory factor analysis"
    SOURCES: ClassVar[tuple[str, ...]] = ("muthen", "horn")

    n: int
    factors: int
    rotation: str
    eigenvalues: list[float]
    chance_eigenvalues: list[float]
    suggested_factors: int
    kmo: float | None
    bartlett: Sphericity | None
    fit: Fit
    loadings: dict[str, list[float]]
    communalities: dict[str, float]
    factor_correlations: list[list[float]]
    flags: dict[str, list[str]]

    def measures(self) -> dict[str, dict[str, float | None]]:
        return {id: dict(_sizes(row)) for id, row in self.loadings.items()}

    def blocks(self) -> list[Block]:
        names, shown = [f"F{number}" for number in range(1, self.factors + 1)], min(SCREE_LENGTH, len(self.eigenvalues))
        adequacy = (
            f" KMO is {figure(self.kmo)}, and Bartlett’s test gives χ²({self.bartlett.df}) = "
            f"{figure(self.bartlett.chisq, 0)} ({p_phrase(self.bartlett.p)})."
            if self.bartlett
            else ""
        )
        flagged = (
            f" Flagged: {listing([f'{id} ({flags[0]})' for id, flags in self.flags.items()], 20)}."
            if self.flags
            else " No item is flagged."
        )
        reading = (
            f"In {counted(self.n, 'respondent')}, parallel analysis (Horn, 1965) suggests "
            f"{counted(self.suggested_factors, 'factor')}.{adequacy} A model of "
            f"{counted(self.factors, 'factor')} was fitted. "
            f"{fit_reading(self.fit)}{flagged}"
        )
        rows = [
            [
                id,
                *(figure(it) + "*" * (abs(it) >= 0.3) for it in row),
                figure(self.communalities[id]),
                ", ".join(self.flags.get(id, [])),
            ]
            for id, row in self.loadings.items()
        ]
        places = list(range(1, shown + 1))
        scree = [
            Series("line", places, self.eigenvalues[:shown], "these data"),
            Series("line", places, self.chance_eigenvalues[:shown], "chance"),
        ]
        return [
            Paragraph(reading),
            fit_table({counted(self.factors, "factor"): (self.n, self.fit)}),
            Table(
                ["Item", *names, "h²", "Flag"],
                rows,
                caption=f"Loadings, with {self.rotation} rotation",
                note="* At least 0.30 in size. h² is the communality.",
            ),
            *correlation_table(names, self.factor_correlations),
            Chart(
                "Scree plot, with the 95th percentile for unrelated items",
                "Factor",
                "Eigenvalue",
                scree,
                x_ticks=[(it, str(it)) for it in places],
            ),
        ]


def _sizes(loadings: list[float]) -> dict[str, float]:
    first, second, *_ = *sorted(map(abs, loadings), reverse=True), 0.0
    return {"loading": first, "cross-loading": second}


def by_strongest_loading(loadings: dict[str, list[float]]) -> dict[str, list[str]]:
    model: dict[str, list[str]] = {}
    for id, row in sorted(loadings.items(), key=lambda pair: -max(map(abs, pair[1]))):
        model.setdefault(f"F{int(np.argmax(np.abs(row))) + 1}", []).append(id)
    return dict(sorted(model.items()))


def analyse_efa(responses: Responses, *, factors: int | None = None, rotation: str = "geomin", starts: int = 30) -> Efa:
    """WLSMV extraction from polychoric correlations. Without `factors`, parallel analysis chooses how many."""
    return explore(load(responses), factors, rotation, starts)


def explore(answers: Answers, factors: int | None, rotation: str = "geomin", starts: int = 30) -> Efa:
    if rotation not in ROTATIONS or starts < 1:
        raise Refusal(f"The rotation is one of {', '.join(ROTATIONS)}, from one start or more.")
    ids, seed = [item.id for item in answers.items], answers.request.seed
    sample = ordinal_sample(answers, answers.items)
    warn_of_direction(answers)
    roots, chance = np.linalg.eigvalsh(sample.matrix)[::-1], stats.chance_eigenvalues(sample, seed)
    suggested = int(np.argmin(np.append(roots > chance, False)))
    count = min(max(suggested, 1), stats.most_factors(len(ids))) if factors is None else factors
    with naming(ids):
        unrotated, fit = stats.extract(Weighting(sample), count)
        loadings, correlations = rotate(unrotated, rotation, starts, seed)
    shared, regular = (unrotated**2).sum(axis=1), roots[-1] > 1e-8
    answers.warnings.extend(negative_variances(ids, 1 - shared))
    rows, words = (
        dict(zip(ids, loadings.tolist(), strict=True)),
        {"loading": "low loading", "cross-loading": "cross-loading"},
    )
    flags = {
        id: [words[name] for name, size in _sizes(row).items() if not Rule(measure=name).passes(size)]
        for id, row in rows.items()
    }
    return Efa(
        n=sample.people,
        factors=count,
        rotation=rotation,
        eigenvalues=roots.tolist(),
        chance_eigenvalues=chance.tolist(),
        suggested_factors=suggested,
        kmo=stats.kmo(sample.matrix) if regular else None,
        bartlett=Sphericity(*stats.bartlett(sample.matrix, sample.people)) if regular else None,
        fit=fit,
        loadings=rows,
        communalities=dict(zip(ids, shared.tolist(), strict=True)),
        factor_correlations=correlations.tolist(),
        flags={id: found for id, found in flags.items() if found},
        **traced(answers, ids=ids, factors=factors, rotation=rotation, starts=starts),
    )
