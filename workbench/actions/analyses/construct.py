"""Construct validity: correlations against stated hypotheses, and known groups."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np

from workbench.actions.analyses.charts import box_plot, scatter
from workbench.actions.analyses.reliability import MOST_CHARTS
from workbench.actions.analyses.result import Result, traced
from workbench.actions.analyses.scales import item_sets
from workbench.actions.responses.groups import groups_of
from workbench.actions.responses.loading import load
from workbench.actions.responses.request import Purpose, Responses
from workbench.errors import Refusal
from workbench.model.narration import figure, interval, p_value
from workbench.model.presentation import Block, Cell, Chart, Paragraph, Table
from workbench.model.text import NameMatcher, fold, latin_digits, suggestion
from workbench.stats.arrays import Floats, Trouble, correlation, ranks
from workbench.stats.groups import correlation_interval, rank_test

_R = r"(-?[01]?\.?\d+)"
_CORRELATION = re.compile(rf"(.+?)\s*(?:(>=?|<=?)\s*{_R}|=\s*{_R}\s*\.\.\s*{_R})")


@dataclass(frozen=True)
class Correlation:
    """A hypothesis is judged on Spearman's coefficient, since scores are ordinal."""

    n: int
    pearson: float | None
    pearson_ci: tuple[float, float] | None
    spearman: float | None
    hypothesis: str | None
    confirmed: bool | None
    reason: str | None


@dataclass(frozen=True)
class GroupSummary:
    n: int
    median: float
    mean: float


@dataclass(frozen=True, kw_only=True)
class Comparison:
    n: int
    groups: dict[str, GroupSummary]
    test: str | None = None
    statistic: float | None = None
    df: int | None = None
    p: float | None = None
    effect: str | None = None
    effect_size: float | None = None
    hypothesis: str | None = None
    confirmed: bool | None = None
    reason: str | None = None


@dataclass(frozen=True, kw_only=True)
class Relations:
    n: int
    correlations: dict[str, Correlation] = field(default_factory=dict)
    groups: dict[str, Comparison] = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Construct(Relations, Result):
    KIND, TITLE = "construct", "Construct validity"

    scales: dict[str, Relations]
    _charts: list[Chart] = field(default_factory=list, repr=False)

    def blocks(self) -> list[Block]:
        verdicts = [
            it.confirmed
            for scale in self.scales.values()
            for found in (scale.correlations.values(), scale.groups.values())
            for it in found
            if it.hypothesis
        ]
        reading = (
            f"{sum(map(bool, verdicts))} of {len(verdicts)} stated hypotheses were confirmed."
            if verdicts
            else "No hypothesis was stated, so these figures only describe."
        )
        correlations: list[list[Cell]] = [
            [name, key, it.n, figure(it.pearson), interval(it.pearson_ci), figure(it.spearman), _verdict(it)]
            for name, scale in self.scales.items()
            for key, it in scale.correlations.items()
        ]
        groups: list[list[Cell]] = [
            [
                name,
                key,
                "; ".join(f"{group} {found.median:.4g} ({found.n})" for group, found in it.groups.items()),
                f"{'H' if it.df else 'U'} = {figure(it.statistic, 1)}",
                p_value(it.p),
                f"{'ε²' if it.df else 'r'} = {figure(it.effect_size)}",
                _verdict(it),
            ]
            for name, scale in self.scales.items()
            for key, it in scale.groups.items()
        ]
        tables = [
            Table(
                ["Scale", "With", "n", "Pearson", "95% CI", "Spearman", "Hypothesis"],
                correlations,
                caption="Correlations",
                note="Hypotheses are judged on Spearman’s coefficient.",
            ),
            Table(
                ["Scale", "By", "Median (n)", "Test", "p", "Effect", "Hypothesis"],
                groups,
                caption="Known groups",
                note="Mann–Whitney’s U with the rank-biserial r, or Kruskal–Wallis’s H with epsilon squared.",
            ),
        ]
        return [Paragraph(reading), *(table for table in tables if table.rows), *self._charts]


def _verdict(found: Correlation | Comparison) -> str:
    return found.reason or (
        f"{found.hypothesis}: {'confirmed' if found.confirmed else 'not confirmed'}" if found.hypothesis else ""
    )


def analyse_construct(
    responses: Responses, *, correlate: Sequence[str] = (), by: Sequence[str] = (), expect: Sequence[str] = ()
) -> Construct:
    """Correlate the score with the columns in `correlate`, and compare it between the groups in `by`.

    `expect` states hypotheses: `fitness>=0.5`, `age=-0.3..0.3`, or an order of groups such as `club:yes>no`.
    """
    bounds, orders = _hypotheses(expect)
    answers = load(responses, Purpose(groups=by))
    columns = {name: answers.numbers(name) for name in {fold(it): it for it in [*bounds, *correlate]}.values()}
    groupings = {name: groups_of(answers, name) for name in {fold(it): it for it in [*orders, *by]}.values()}
    if not columns and not groupings:
        raise Refusal("Name columns to correlate the score with (--with), or groups to compare (--by).")
    scales, charts, sets = {}, list[Chart](), item_sets(answers)
    for name, chosen in sets.items():
        totals = chosen.totals().round(9)
        known = ~np.isnan(totals)
        scales[name] = found = Relations(n=int(known.sum()))
        for column, values in columns.items():
            x, y = (it[known & ~np.isnan(values)] for it in (values, totals))
            found.correlations[column] = _correlation(x, y, bounds.get(NameMatcher(bounds).find(column) or ""))
            charts += [scatter(x, y, f"{name} against {column}", (column, name))] if len(x) else []
        for column, groups in groupings.items():
            samples = {group: totals[known & rows] for group, rows in groups.items() if (known & rows).any()}
            found.groups[column] = _comparison(samples, orders.get(NameMatcher(orders).find(column) or ""))
            charts += [box_plot(samples, f"{name} by {column}", (column, name))] if samples else []
    top = next(iter(scales.values())) if len(scales) == 1 else Relations(n=answers.size)
    ids = [id for chosen in sets.values() for id in chosen.ids]
    return Construct(
        **vars(top),
        scales=scales,
        _charts=charts[:MOST_CHARTS],
        **traced(answers, ids=ids, correlate=correlate, by=by, expect=expect),
    )


def _hypotheses(texts: Sequence[str]) -> tuple[dict[str, tuple[float, float]], dict[str, list[str]]]:
    bounds, orders = {}, {}
    for text in texts:
        column, _, order = text.rpartition(":")
        if column and ">" in order:
            orders[column.strip()] = [name.strip() for name in order.split(">")]
        elif match := _CORRELATION.fullmatch(latin_digits(text.strip())):
            low, high = (match[4], match[5]) if not match[2] else (match[3], 1) if ">" in match[2] else (-1, match[3])
            bounds[match[1]] = float(low), float(high)
        else:
            raise Refusal(f'"{text}" is not a hypothesis. Write it like fitness>=0.5, age=-0.3..0.3 or club:yes>no.')
    return bounds, orders


def _correlation(x: Floats, y: Floats, expected: tuple[float, float] | None) -> Correlation:
    hypothesis = f"{expected[0]:g} to {expected[1]:g}" if expected else None
    pearson, spearman = correlation(x, y), correlation(ranks(x), ranks(y))
    if pearson is None or spearman is None:
        return Correlation(
            len(x), None, None, None, hypothesis, None, "Too few people have both values, or one does not vary."
        )
    confirmed = expected[0] <= spearman <= expected[1] if expected else None
    return Correlation(len(x), pearson, correlation_interval(pearson, len(x)), spearman, hypothesis, confirmed, None)


def _comparison(samples: dict[str, Floats], order: list[str] | None) -> Comparison:
    groups = {name: GroupSummary(len(it), float(np.median(it)), float(it.mean())) for name, it in samples.items()}
    size, hypothesis = sum(map(len, samples.values())), " > ".join(order) if order else None
    try:
        test = rank_test(list(samples.values()))
    except Trouble as trouble:
        return Comparison(n=size, groups=groups, hypothesis=hypothesis, reason=trouble.message)
    pooled = np.split(
        ranks(np.concatenate(list(samples.values()))), np.cumsum([len(it) for it in samples.values()])[:-1]
    )
    mean_ranks, expected = {name: float(it.mean()) for name, it in zip(samples, pooled, strict=True)}, []
    for name in order or []:
        if not (found := NameMatcher(samples).find(name) or NameMatcher(samples).find(name.replace("-", "–"))):
            raise Refusal(f'There is no group "{name}".{suggestion(name, samples)}')
        expected.append(mean_ranks[found])
    confirmed = test.p < 0.05 and expected == sorted(expected, reverse=True) if order else None
    return Comparison(n=size, groups=groups, hypothesis=hypothesis, confirmed=confirmed, **vars(test))
