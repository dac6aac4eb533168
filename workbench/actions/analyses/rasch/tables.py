"""A Rasch analysis in words and tables."""

import math
from collections.abc import Mapping, Sequence
from itertools import zip_longest
from statistics import NormalDist

from workbench.actions.analyses.rasch import figures
from workbench.actions.analyses.verdicts import LEVEL
from workbench.model.phrases import figure, interval, p_phrase, p_value, percent
from workbench.model.presentation import Cell, Table
from workbench.model.strings import counted, listing

LARGE_RESIDUAL = 2.5
# Below this, error is more than half of the spread of the persons, and class intervals are mostly chance.
LEAST_SEPARATION = 0.5


def flags(name: str, item: figures.RaschItem, level: float, dif: Mapping[str, figures.Dif]) -> list[str]:
    raised = []
    if item.disordered:
        raised.append("disordered")
    if abs(item.fit_residual or 0) > LARGE_RESIDUAL or (item.p is not None and item.p < level):
        raised.append("misfit")
    for column, found in dif.items():
        if found.items[name].flagged:
            raised.append(f"DIF by {column}")
    return raised


def troubles(found: figures.Summary) -> list[str]:
    """Noise fits the model perfectly, as persons who all stand at one level."""
    if found.psi is not None and found.psi >= LEAST_SEPARATION:
        return []
    cause = ""
    if found.extreme > found.n / 5:
        cause = f" The likely cause is that {found.extreme} respondents have the lowest or highest possible score."
    return [
        f"The items hardly tell the respondents apart (person separation index {figure(found.psi)}).{cause} "
        "The tests of fit then pass almost anything, so these answers are no evidence of a Rasch scale. Do not use the "
        "metric table."
    ]


def reading(
    found: figures.Summary,
    items: Mapping[str, figures.RaschItem],
    dif: Mapping[str, figures.Dif],
    dependent: Sequence[figures.Dependence],
) -> str:
    trouble = troubles(found)
    trait = found.item_trait
    single = found.unidimensionality
    sentences = [
        *trouble,
        f"The partial credit model (Masters, 1982) was fitted to {counted(found.n, 'respondent')}, of whom "
        f"{found.extreme} with an extreme score or a single answer are left out of the item estimates and the fit.",
    ]
    test = (
        f"(item–trait χ²({trait.df}) = {figure(trait.chisq, 1)}, {p_phrase(trait.p)}, against a Bonferroni level of "
        f"{found.bonferroni:.2g})"
    )
    if trait.p is not None and trait.p < found.bonferroni:
        sentences.append(f"Along the scale the answers depart from the model {test}.")
    elif trouble or trait.p is None:
        sentences.append(f"Fit along the scale cannot be judged {test}.")
    else:
        sentences.append(f"Along the scale the answers agree with the model {test}.")
    if not trouble:
        sentences.append(
            f"The person separation index is {figure(found.psi)}; 0.70 is the usual least for comparing groups."
        )
    mean = found.targeting.mean or 0
    side = "above" if mean > 0 else "below"
    sentences.append(f"The average person lies {figure(abs(mean))} logits {side} the average item.")
    if single.share is not None and not (trouble and single.holds):
        verdict = "is in line with one dimension" if single.holds else "points to more than one dimension"
        sentences.append(f"{percent(single.share)} of the t-tests (Smith, 2002) are significant, which {verdict}.")
    findings = _findings(found.bonferroni, items, dif, dependent)
    if not findings and not trouble:
        findings = ["No item is flagged."]
    return " ".join([*sentences, *findings])


def _findings(
    level: float,
    items: Mapping[str, figures.RaschItem],
    dif: Mapping[str, figures.Dif],
    dependent: Sequence[figures.Dependence],
) -> list[str]:
    """The flags use fixed limits, which small samples often cross by chance. Such flags are told apart."""
    sure_pairs = []
    sure_items = []
    unsure = []
    for name, item in items.items():
        raised = flags(name, item, level, dif)
        sure = [flag for flag in raised if _is_beyond_chance(flag, item, level)]
        doubtful = [flag for flag in raised if flag not in sure]
        if sure:
            sure_items.append(f"{name} ({', '.join(sure)})")
        if doubtful:
            unsure.append(f"{name} ({', '.join(doubtful)})")
    for pair in dependent:
        names = " with ".join(pair.items)
        if pair.p is not None and pair.p < LEVEL:
            sure_pairs.append(f"{names} ({figure(pair.correlation)})")
        else:
            unsure.append(f"{names} (dependence, {figure(pair.correlation)})")
    sentences = []
    if sure_pairs:
        sentences.append(f"Local dependence: {listing(sure_pairs)}.")
    if sure_items:
        sentences.append(f"Flagged: {listing(sure_items, 20)}.")
    if unsure:
        sentences.append(f"Past a usual limit, but by no more than chance explains: {listing(unsure, 20)}.")
    return sentences


def _is_beyond_chance(flag: str, item: figures.RaschItem, level: float) -> bool:
    if flag == "disordered":
        return item.disorder_p is not None and item.disorder_p < level
    if flag == "misfit":
        # The residual and the chi-square share the item's level.
        residual_p = 2 * NormalDist().cdf(-abs(item.fit_residual or 0))
        return residual_p < level / 2 or (item.p is not None and item.p < level / 2)
    return True


def _mean_and_sd(spread: figures.Spread) -> str:
    return f"{figure(spread.mean)} ({figure(spread.sd)})"


def _significant_tests(tests: figures.Unidimensionality) -> str:
    if not tests.ci or tests.share is None:
        return "–"
    low, high = tests.ci
    return f"{figure(100 * tests.share, 1)} ({interval((100 * low, 100 * high), 1)})"


def step_table(steps: Sequence[figures.StepSummary]) -> Table:
    rows: list[list[Cell]] = []
    for number, summary in enumerate(steps, 1):
        rows.append(
            [
                f"{number} {summary.step}",
                figure(summary.targeting.mean),
                _mean_and_sd(summary.item_residuals),
                _mean_and_sd(summary.person_residuals),
                f"{figure(summary.item_trait.chisq, 1)} ({summary.item_trait.df})",
                p_value(summary.item_trait.p),
                figure(summary.psi),
                _significant_tests(summary.unidimensionality),
            ]
        )
    header = ["Analysis", "Person mean", "Item residual", "Person residual", "χ² (df)", "p", "PSI", "% t-tests"]
    note = "Residuals are means with SD, ideally 0 (1). The t-tests have a 95% interval, which should reach 5."
    return Table(header, rows, caption="Fit to the Rasch model at each step", note=note)


def _thresholds_in_words(item: figures.RaschItem) -> str:
    thresholds = zip(item.threshold_names, item.thresholds, item.threshold_errors, strict=True)
    return "; ".join(f"{between}: {figure(logit)} ({figure(error)})" for between, logit, error in thresholds)


def item_tables(items: Mapping[str, figures.RaschItem], flagged: Mapping[str, list[str]]) -> list[Table]:
    fit: list[list[Cell]] = []
    thresholds: list[list[Cell]] = []
    for name, item in items.items():
        estimates = [figure(value) for value in (item.location, item.se, item.infit, item.outfit, item.fit_residual)]
        chisq = f"{figure(item.chisq, 1)} ({item.df})"
        fit.append([name, *estimates, chisq, p_value(item.p), ", ".join(flagged[name])])
        thresholds.append([name, _thresholds_in_words(item)])
    return [
        Table(["Item", "Location", "SE", "Infit", "Outfit", "Residual", "χ² (df)", "p", "Flag"], fit, caption="Items"),
        Table(["Item", "Between options: logits (SE)"], thresholds, [1, 4], caption="Thresholds"),
    ]


def dif_table(column: str, dif: figures.Dif) -> Table:
    rows = []
    for name, item in dif.items.items():
        rows.append([name, p_value(item.uniform), p_value(item.non_uniform), ", ".join(item.flagged)])
    groups = ", ".join(f"{name} ({size})" for name, size in dif.groups.items())
    note = f"Groups: {groups}."
    if dif.df:
        note += f" Andersen’s (1973) test: χ²({dif.df}) = {figure(dif.chisq, 1)}, {p_phrase(dif.p)}."
    return Table(["Item", "Uniform p", "Non-uniform p", "Flag"], rows, caption=f"DIF by {column}", note=note)


def whose(group: Mapping[str, str]) -> str:
    if not group:
        return ""
    return " for " + ", ".join(f"{column} {name}" for column, name in group.items())


def metric_table(table: figures.ScoreTable) -> Table:
    cells: list[list[Cell]] = [[row.raw, figure(row.logit), figure(row.metric, 1)] for row in table.rows]
    # The table is long and narrow, so it is cut into three parts that stand side by side.
    length = math.ceil(len(cells) / 3)
    parts = [cells[start : start + length] for start in range(0, len(cells), length)]
    rows = []
    for side_by_side in zip_longest(*parts):
        row: list[Cell] = []
        for part in side_by_side:
            row += part or ["", "", ""]
        rows.append(row)
    rescored = []
    for id, pairs in table.points.items():
        points = [point for _, point in pairs]
        if points[-1] < len(points) - 1:
            rescored.append(f"{id} {'-'.join(map(str, points))}")
    note = "Warm’s (1989) estimates, for complete answers only. Each item counts from 0 in steps of 1"
    if rescored:
        note += f", except {', '.join(rescored)}"
    return Table(
        ["Raw", "Logit", "Metric"] * len(parts),
        rows,
        caption=f"Raw score to metric{whose(table.group)}",
        note=f"{note}.",
    )
