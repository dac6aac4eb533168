"""Test–retest reliability, with people paired by id."""

from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

import numpy as np

from workbench.actions.analyses.charts import scatter
from workbench.actions.analyses.reliability import MOST_CHARTS
from workbench.actions.analyses.result import Result, traced
from workbench.actions.analyses.scales import ItemSet, item_sets
from workbench.actions.analyses.verdicts import against_usual_reliability
from workbench.actions.analyses.wrong_keys import warn_of_direction_in_scores
from workbench.actions.notebook.display import as_frame
from workbench.actions.responses.answers import Answers
from workbench.actions.responses.loading import load
from workbench.actions.responses.request import Purpose, Responses
from workbench.errors import Refusal
from workbench.model.phrases import figure, interval
from workbench.model.presentation import Block, Cell, Chart, Paragraph, Table
from workbench.model.reading.reading import PersonalWarning
from workbench.model.strings import counted, fold, listing
from workbench.stats import retest as stats
from workbench.stats.arrays import EstimationError, Ints, correlation, ranks

if TYPE_CHECKING:
    import pandas as pd


@dataclass(frozen=True)
class ItemAgreement:
    n: int
    weighted_kappa: float | None


@dataclass(frozen=True, kw_only=True)
class Stability:
    """`n` people have a score on both occasions. `sdc` is the smallest detectable change."""

    n: int
    icc_agreement: stats.Icc | None = None
    icc_consistency: stats.Icc | None = None
    pearson: float | None = None
    spearman: float | None = None
    sem: float | None = None
    sdc: float | None = None
    bland_altman: stats.Limits | None = None
    items: dict[str, ItemAgreement] = field(default_factory=dict)
    reasons: dict[str, str] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Retest(Stability, Result):
    """Agreement between two occasions, by scale. With one scale its figures stand at the top level too."""

    KIND, TITLE, SOURCES = "retest", "Test–retest reliability", ("shrout", "bland", "devet", "cohen")

    scales: dict[str, Stability]
    _charts: list[Chart] = field(default_factory=list, repr=False)

    def to_frame(self) -> "pd.DataFrame":
        """A row for each item."""
        return as_frame(self.items, "item")

    def measures(self) -> dict[str, dict[str, float | None]]:
        return {id: {"retest-kappa": item.weighted_kappa} for id, item in self.items.items()}

    def blocks(self) -> list[Block]:
        readings, agreement, errors = [], list[list[Cell]](), list[list[Cell]]()
        for name, it in self.scales.items():
            if it.icc_agreement and it.icc_consistency and it.bland_altman:
                mark = against_usual_reliability(it.icc_agreement.value, it.icc_agreement.ci)
                readings.append(
                    f"For {name} (n = {it.n}) the ICC for agreement is {figure(it.icc_agreement.value)}{mark}. "
                    f"One person’s score must change by {figure(it.sdc)} to be beyond measurement error."
                )
                iccs = [f"{figure(icc.value)} ({interval(icc.ci)})" for icc in (it.icc_agreement, it.icc_consistency)]
                agreement.append([name, it.n, *iccs, figure(it.pearson), figure(it.spearman)])
                errors.append(
                    [
                        name,
                        figure(it.sem),
                        figure(it.sdc),
                        figure(it.bland_altman.bias),
                        interval((it.bland_altman.low, it.bland_altman.high)),
                    ]
                )
            else:
                readings.append(f"{name} (n = {it.n}): {it.reasons['icc']}")
        kappas: list[list[Cell]] = [[id, it.n, figure(it.weighted_kappa)] for id, it in self.items.items()]
        return [
            Paragraph(" ".join(readings)),
            Table(
                ["Scale", "n", "ICC, agreement", "ICC, consistency", "Pearson", "Spearman"],
                agreement,
                caption="Agreement between the occasions",
                note="Two-way, single measures, with 95% intervals (Shrout & Fleiss, 1979).",
            ),
            Table(
                ["Scale", "SEM", "Smallest detectable change", "Mean change", "Limits of agreement"],
                errors,
                caption="Measurement error",
                note="After de Vet et al. (2006), and Bland and Altman (1986).",
            ),
            Table(
                ["Item", "n", "Weighted kappa"],
                kappas,
                caption="Agreement of the items",
                note="With quadratic weights (Cohen, 1968).",
            ),
            *self._charts,
        ]


def analyse_retest(
    responses: Responses,
    *,
    id: str | None = None,
    time: str | None = None,
    occasions: Sequence[str] = (),
    suffixes: Sequence[str] = (),
) -> Retest:
    """`responses` has two files, the first occasion and the second. `id` names the column that pairs people.

    One file does as well. Then the column `time` tells the occasions apart, and `occasions` names the first and the
    second if it has more; or the headers end in `suffixes`, such as `["_t1", "_t2"]`, and no id is needed.
    Without `time`, `occasions` names two sheets of a workbook.
    """
    answers = load(responses, retest_purpose(responses, id, time, occasions, suffixes))
    charts: list[Chart] = []
    if id and not suffixes:
        first, second = _paired(answers, id)
    else:
        first, second = _paired_by_row(answers)
    sets = item_sets(answers)
    split = len(answers.rows[0])
    warn_of_direction_in_scores(answers, sets.values(), [slice(split), slice(split, None)])
    scales = {name: _stability(name, chosen, first, second, charts) for name, chosen in sets.items()}
    items = {id: it for scale in reversed(scales.values()) for id, it in scale.items.items()}
    top = (
        next(iter(scales.values()))
        if len(scales) == 1
        else Stability(n=len(first), items=items, reasons={"icc": "There are several scales; see `scales`."})
    )
    made_from = traced(answers, ids=items, id=id, time=time, occasions=occasions, suffixes=suffixes)
    return Retest(**vars(top), scales=scales, _charts=charts[:MOST_CHARTS], **made_from)


def retest_purpose(
    responses: Responses, id: str | None, time: str | None, occasions: Sequence[str], suffixes: Sequence[str]
) -> Purpose:
    files = len(responses.paths())
    if suffixes and (time or occasions):
        raise Refusal("Tell the occasions apart by a column (--time, --occasions) or by endings (--suffixes).")
    if files != (1 if time or suffixes or occasions else 2):
        raise Refusal(
            "A retest needs two files, the first occasion and the second; or one file, with the column of the "
            "occasions (--time), the endings of their headers (--suffixes) or their two sheets (--occasions)."
        )
    if occasions and len(set(occasions)) != 2:
        raise Refusal("Name two different occasions, the first and the second.")
    if not id and not suffixes:
        raise Refusal("Name the column that pairs people across the occasions (--id).")
    if len(suffixes) == 1:
        suffixes = suffixes[0].split(",")
    return Purpose(id=id, time=time, occasions=occasions, suffixes=list(filter(None, suffixes)), is_retest=True)


def _paired_by_row(answers: Answers) -> tuple[Ints, Ints]:
    _, first, second = np.intersect1d(answers.rows[0], answers.rows[1], return_indices=True)
    return first, second + len(answers.rows[0])


def _paired(answers: Answers, column: str) -> tuple[Ints, Ints]:
    split = len(answers.rows[0])
    rows: tuple[dict[str, int], dict[str, int]] = ({}, {})
    for index, name in enumerate(_comparable_ids(answers.texts(column, labelled=False).tolist(), split)):
        if name in rows[index >= split]:
            message = f'The id "{name}" is in this file twice. Keep one row for each person.'
            raise Refusal(message, answers.place(index, column))
        if name:
            rows[index >= split][name] = index
    if not (both := [name for name in rows[0] if name in rows[1]]):
        raise Refusal(f'No value of "{column}" is there on both occasions, so nobody can be paired.')
    if alone := sorted(rows[0].keys() ^ rows[1].keys()):
        told = f"{counted(len(alone), 'id is', 'ids are')} on one occasion only, and left out"
        answers.warnings.append(PersonalWarning(f"{told}: {listing(alone)}.", f"{told}."))
    if nameless := answers.size - len(rows[0]) - len(rows[1]):
        answers.warnings.append(f"{counted(nameless, 'row has', 'rows have')} no id, and cannot be paired.")
    first = np.array([rows[0][name] for name in both])
    second = np.array([rows[1][name] for name in both])
    _doubt_pairs(answers, column, first, second)
    return first, second


def _comparable_ids(ids: list[str], split: int) -> list[str]:
    """Excel drops the zeros of 007. They are ignored, unless that would make two people of one occasion one."""
    folded = [fold(id) for id in ids]
    short = [id.lstrip("0") or "0" if id.isdecimal() else id for id in folded]
    for occasion in (slice(split), slice(split, None)):
        if len(set(short[occasion])) < len(set(folded[occasion])):
            return folded
    return short


def _doubt_pairs(answers: Answers, id: str, first: Ints, second: Ints) -> None:
    """Survey tools number each occasion's submissions afresh, so another column may be the one that names people."""
    later = [column.name for column in answers.frames[1].columns]
    for column in answers.frames[0].columns:
        if fold(column.name) == fold(id) or later.count(column.name) != 1 or not column.name:
            continue
        if (
            len(column.values) * 10 < len(first) * 9
            or len(first) < 5
            or column in (it.column for it in answers.matches[0])
        ):
            continue
        texts = answers.texts(column.name)
        shared = set(texts[first]) & set(texts[second])
        if len(shared) * 10 > len(first) * 7 and (texts[first] == texts[second]).mean() < 0.5:
            message = f'People were paired by "{id}", but "{column.name}" would pair them otherwise.'
            answers.warnings.append(f"{message} Check which names them (--id).")


def _stability(name: str, chosen: ItemSet, first: Ints, second: Ints, charts: list[Chart]) -> Stability:
    totals, values = chosen.totals().round(9), chosen.matrix()
    scored = ~np.isnan(totals[first] + totals[second])
    items = {}
    for index, id in enumerate(chosen.ids):
        before, after = values[first, index], values[second, index]
        usable = ~np.isnan(before + after) & (scored | (not chosen.answers.listwise))
        items[id] = ItemAgreement(
            int(usable.sum()), stats.weighted_kappa(before[usable], after[usable]) if usable.any() else None
        )
    before, after = totals[first][scored], totals[second][scored]
    found = Stability(n=len(before), items=items)
    if len(before) < 3:
        return replace(found, reasons={"icc": "Fewer than three people have a score on both occasions."})
    (sem, sdc), limits = stats.measurement_error(before, after), stats.limits_of_agreement(before, after)
    found = replace(
        found,
        pearson=correlation(before, after),
        spearman=correlation(ranks(before), ranks(after)),
        sem=sem,
        sdc=sdc,
        bland_altman=limits,
    )
    charts.append(scatter(before, after, f"{name} on the two occasions", ("First", "Second")))
    caption = f"Bland–Altman plot of {name}, with the mean change and the limits of agreement"
    charts.append(
        scatter(
            (before + after) / 2,
            after - before,
            caption,
            ("Mean of the two", "Change"),
            (limits.low, limits.bias, limits.high),
        )
    )
    try:
        agreement, consistency = stats.iccs(before, after)
    except EstimationError as trouble:
        return replace(found, reasons={"icc": trouble.message})
    reasons = {} if agreement.ci else {"ci": "Everyone changed by the same amount, so there is no interval."}
    return replace(found, icc_agreement=agreement, icc_consistency=consistency, reasons=reasons)
