"""Confirmatory factor analysis of ordinal items."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import ClassVar

import numpy as np
from numpy.typing import NDArray

from workbench.actions.analyses.efa import by_strongest_loading, explore
from workbench.actions.analyses.ordinal import (
    correlation_table,
    fit_reading,
    fit_table,
    naming,
    negative_variances,
    ordinal_sample,
    warn_of_direction,
)
from workbench.actions.analyses.result import Result, analyses, traced
from workbench.actions.responses.answers import Answers
from workbench.actions.responses.columns import expand
from workbench.actions.responses.groups import groups_of
from workbench.actions.responses.loading import load
from workbench.actions.responses.request import Purpose, Responses
from workbench.errors import Refusal
from workbench.model.instrument import by_id
from workbench.model.narration import figure
from workbench.model.presentation import Block, Cell, Paragraph, Table
from workbench.model.text import counted, listing
from workbench.stats.cfa import composite_reliability, confirm
from workbench.stats.wlsmv import Fit, Weighting

Model = dict[str, list[str]]
RESIDUALS_SHOWN = 8
_MODEL_NAMES = {"efa": "from the EFA", "one": "one factor"}


@dataclass(frozen=True)
class Residual:
    items: tuple[str, str]
    residual: float


@dataclass(frozen=True, kw_only=True)
class Solution:
    """Loadings are standardized, by factor and item, and each factor's first item loads positively."""

    n: int
    fit: Fit
    loadings: dict[str, dict[str, float]]
    standard_errors: dict[str, dict[str, float]]
    factor_correlations: list[list[float]]
    composite_reliability: dict[str, float]
    ave: dict[str, float]
    residuals: list[Residual]


@dataclass(frozen=True, kw_only=True)
class Cfa(Solution, Result):
    """`models` holds the rival models, and `groups` the model in each group."""

    KIND: ClassVar[str] = "cfa"
    TITLE: ClassVar[str] = "Confirmatory factor analysis"
    SOURCES: ClassVar[tuple[str, ...]] = ("muthen", "fornell")

    model: str
    models: dict[str, Solution] = field(default_factory=dict)
    groups: dict[str, Solution] = field(default_factory=dict)

    def measures(self) -> dict[str, dict[str, float | None]]:
        loadings = sorted(((abs(value), id) for found in self.loadings.values() for id, value in found.items()))
        return {id: {"loading": size} for size, id in loadings}

    def blocks(self) -> list[Block]:
        own = _MODEL_NAMES.get(self.model, self.model)
        fits = {own: self, **{_MODEL_NAMES.get(name, name): it for name, it in self.models.items()}}
        fits |= {f"{own}, in {name}": it for name, it in self.groups.items()}
        rows: list[list[Cell]] = []
        for name, found in self.loadings.items():
            rows.append(
                [
                    f"{name}: composite reliability {figure(self.composite_reliability[name])}, AVE "
                    f"{figure(self.ave[name])}"
                ]
            )
            rows += [
                [
                    id,
                    figure(value),
                    figure(self.standard_errors[name][id], 3),
                    *(figure(it.loadings[name][id]) for it in self.groups.values()),
                ]
                for id, value in found.items()
            ]
        weak = [id for found in self.loadings.values() for id, value in found.items() if abs(value) < 0.3]
        reading = (
            f"A model of {counted(len(self.loadings), 'factor')} was fitted to {counted(self.n, 'respondent')}. "
            f"{fit_reading(self.fit)}"
        )
        return [
            Paragraph(reading + f" Loading under 0.30: {listing(weak)}." * bool(weak)),
            fit_table({name: (it.n, it.fit) for name, it in fits.items()}),
            Table(
                ["Item", "Loading", "SE", *self.groups],
                rows,
                caption="Standardized loadings, with robust standard errors",
                note="Composite reliability and AVE are Fornell and Larcker’s (1981).",
            ),
            *correlation_table(list(self.loadings), self.factor_correlations),
            Table(
                ["Items", "Residual"],
                [[" and ".join(it.items), figure(it.residual)] for it in self.residuals],
                caption="The correlations that the model misses most",
            ),
        ]


def analyse_cfa(
    responses: Responses,
    *,
    model: str | Mapping[str, Sequence[str]] = "domains",
    compare: Sequence[str] = (),
    by: str | None = None,
) -> Cfa:
    """WLSMV with the scaled and shifted chi-square.

    `model` gives each factor's items, or is `domains` (the bank's), `one`, `efa` (the bank's last kept EFA) or
    `efa:3` (an EFA of these data with three factors). `compare` names rival models in the same way.
    """
    if not isinstance(model, str) and not responses.items:
        responses = replace(responses, items=list(dict.fromkeys(id for ids in model.values() for id in ids)))
    answers = load(responses, Purpose(groups=[by]))
    chosen = model_named(answers, model)
    warn_of_direction(answers)
    ids = [item.id for item in answers.items if any(item.id in it for it in chosen.values())]
    if left_out := [item.id for item in answers.items if item.id not in ids]:
        answers.warnings.append(f"In no factor, and so left out: {listing(left_out)}.")
    main, rivals, groups = solution(answers, chosen), dict[str, Solution](), dict[str, Solution]()
    for name in compare:
        _try(
            answers,
            rivals,
            name,
            {
                factor: kept
                for factor, it in model_named(answers, name).items()
                if (kept := [id for id in it if id in ids])
            },
        )
    for name, rows in groups_of(answers, by).items() if by else []:
        _try(answers, groups, name, chosen, rows)
    label = model if isinstance(model, str) else counted(len(chosen), "factor")
    return Cfa(
        **vars(main),
        model=label,
        models=rivals,
        groups=groups,
        **traced(answers, ids=ids, model=chosen, compare=compare, by=by),
    )


def _try(
    answers: Answers, found: dict[str, Solution], name: str, model: Model, rows: NDArray[np.bool_] | None = None
) -> None:
    said = len(answers.warnings)
    try:
        found[name] = solution(answers, model, rows)
    except Refusal as refusal:
        answers.warnings.append(f"It is left out. {refusal}")
    answers.warnings[said:] = [f"{name}: {it}" for it in answers.warnings[said:] if it not in answers.warnings[:said]]


def model_named(answers: Answers, model: str | Mapping[str, Sequence[str]]) -> Model:
    ids, bank = [item.id for item in answers.items], answers.request.bank
    if not isinstance(model, str):
        return {name: expand(members, ids, "chosen item") for name, members in model.items()}
    if model == "one":
        return {"general": ids}
    if model.startswith("efa:") and model[4:].isdecimal():
        answers.warnings.append(f"The model {model} comes from these same answers, so its fit flatters it.")
        return by_strongest_loading(explore(answers, int(model[4:])).loadings)
    if model == "efa" and bank and (kept := [it for it in analyses(bank).values() if it.kind in ("efa", "first-half")]):
        return by_strongest_loading({id: row for id, row in kept[-1].result["loadings"].items() if id in ids})
    domains = {
        it.id: members
        for it in answers.instrument.domains
        if (members := [item.id for item in answers.items if item.domain == it.id])
    }
    if model == "domains" and domains:
        return domains
    lack = {"domains": "There are no domains to take as factors.", "efa": "No EFA is kept in a bank."}.get(
        model, f'There is no model "{model}".'
    )
    raise Refusal(f"{lack} Give each factor's items (--factor NAME=A,B,C), or a model: domains, one, efa or efa:3.")


def solution(answers: Answers, model: Model, rows: NDArray[np.bool_] | None = None) -> Solution:
    ids, items = list(dict.fromkeys(id for members in model.values() for id in members)), by_id(answers.items)
    if empty := [name for name, members in model.items() if not members]:
        raise Refusal(f"The factor {listing(empty)} has no items.")
    sample, places = (
        ordinal_sample(answers, [items[id] for id in ids], rows),
        [[ids.index(id) for id in it] for it in model.values()],
    )
    with naming(ids):
        found = confirm(Weighting(sample), places)
    answers.warnings.extend(negative_variances(ids, found.unique))
    if np.linalg.eigvalsh(found.correlations)[0] <= 0:
        first, second = divmod(int(np.abs(np.triu(found.correlations, 1)).argmax()), len(model))
        answers.warnings.append(
            f"The factors' correlations are not positive definite: {list(model)[first]} and "
            f"{list(model)[second]} may be one factor."
        )

    def by_factor(matrix: NDArray[np.float64]) -> dict[str, dict[str, float]]:
        return {
            name: {ids[row]: float(matrix[row, column]) for row in places[column]} for column, name in enumerate(model)
        }

    reliable = {
        name: composite_reliability(found.loadings[places[column], column]) for column, name in enumerate(model)
    }
    return Solution(
        n=sample.people,
        fit=found.fit,
        loadings=by_factor(found.loadings),
        standard_errors=by_factor(found.errors),
        factor_correlations=found.correlations.tolist(),
        composite_reliability={name: it[0] for name, it in reliable.items()},
        ave={name: it[1] for name, it in reliable.items()},
        residuals=[
            Residual((ids[sample.rows[it]], ids[sample.columns[it]]), float(found.residuals[it]))
            for it in np.argsort(-np.abs(found.residuals))[:RESIDUALS_SHOWN]
        ],
    )
