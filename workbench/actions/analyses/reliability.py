"""Item analysis and internal consistency."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

import numpy as np
from numpy.typing import NDArray

from workbench.actions.analyses.charts import histogram
from workbench.actions.analyses.result import Result, traced
from workbench.actions.analyses.scales import ItemSet, item_sets, told
from workbench.actions.analyses.verdicts import against_usual_reliability, few_complete
from workbench.actions.analyses.wrong_keys import wrongly_keyed
from workbench.actions.notebook.display import as_frame
from workbench.actions.responses.direction import doubted_items
from workbench.actions.responses.groups import groups_of
from workbench.actions.responses.loading import load
from workbench.actions.responses.request import Purpose, Responses
from workbench.model.phrases import figure, interval, percent
from workbench.model.presentation import Block, Cell, Chart, Paragraph, Table
from workbench.model.strings import counted, listing
from workbench.stats import reliability as stats
from workbench.stats.arrays import EstimationError, Floats, complete, covariance, finite

if TYPE_CHECKING:
    import pandas as pd

# Terwee et al. (2007) speak of a floor or ceiling effect above this share.
FLOOR_EFFECT = 0.15
MOST_CHARTS = 8


@dataclass(frozen=True)
class ItemStatistics:
    """`distribution` (by keyed score) and `missing` are over everyone; the rest is over the `n` analysed.

    An answer without a score ("not applicable") and an item that skip logic passed by are not `missing`.
    """

    n: int
    distribution: dict[str, int]
    missing: float
    mean: float | None
    sd: float | None
    item_rest: float | None
    alpha_if_deleted: float | None


@dataclass(frozen=True, kw_only=True)
class Consistency:
    """`reasons` says why a figure is None. Floor and ceiling are shares of the `n_complete` who answered all."""

    n: int
    n_complete: int = 0
    alpha: float | None = None
    alpha_ci: tuple[float, float] | None = None
    omega: float | None = None
    floor: float | None = None
    ceiling: float | None = None
    items: dict[str, ItemStatistics] = field(default_factory=dict)
    reasons: dict[str, str] = field(default_factory=dict)
    groups: "dict[str, Consistency]" = field(default_factory=dict)


@dataclass(frozen=True, kw_only=True)
class Reliability(Consistency, Result):
    """With one scale its figures stand at the top level too. `items` has each item within its smallest scale."""

    KIND, TITLE, SOURCES = "reliability", "Reliability", ("cronbach", "feldt", "mcdonald")

    respondents: int
    scales: dict[str, Consistency]
    _charts: list[Chart] = field(default_factory=list, repr=False)

    def to_frame(self) -> "pd.DataFrame":
        """A row for each item."""
        return as_frame(self.items, "item")

    def measures(self) -> dict[str, dict[str, float | None]]:
        found = {}
        for scale in sorted(self.scales.values(), key=lambda it: -len(it.items)):
            for id, item in scale.items.items():
                gain = (
                    None
                    if item.alpha_if_deleted is None or scale.alpha is None
                    else item.alpha_if_deleted - scale.alpha
                )
                counts = item.distribution.values()
                found[id] = {
                    "item-rest": item.item_rest,
                    "top-answer": max(counts) / sum(counts) if counts else None,
                    "alpha-gain": gain,
                }
        return found

    def blocks(self) -> list[Block]:
        summaries = [
            (label, it)
            for name, scale in self.scales.items()
            for label, it in [(name, scale), *((f"{name}: {key}", group) for key, group in scale.groups.items())]
        ]
        rows: list[list[Cell]] = [
            [
                name,
                len(it.items),
                it.n,
                figure(it.alpha),
                interval(it.alpha_ci),
                figure(it.omega),
                percent(it.floor),
                percent(it.ceiling),
            ]
            for name, it in summaries
        ]
        reasons = " ".join(
            dict.fromkeys(f"{name}: {reason}" for name, it in summaries for reason in it.reasons.values())
        )
        note = (
            f"Alpha is Cronbach’s (1951), with Feldt’s (1965) interval; omega is McDonald’s (1999). {reasons}".strip()
        )
        items: list[list[Cell]] = []
        for name, scale in self.scales.items():
            items += [[name]] * (len(self.scales) > 1)
            items += [
                [
                    id,
                    percent(it.missing),
                    figure(it.mean),
                    figure(it.sd),
                    figure(it.item_rest),
                    figure(it.alpha_if_deleted),
                    _spread(it),
                ]
                for id, it in scale.items.items()
            ]
        return [
            Paragraph(
                " ".join(
                    [
                        f"The data hold {counted(self.respondents, 'respondent')}.",
                        *(text for name, it in self.scales.items() for text in _reading(name, it)),
                    ]
                )
            ),
            Table(
                ["Scale", "Items", "n", "Alpha", "95% CI", "Omega", "Floor", "Ceiling"],
                rows,
                caption="Internal consistency",
                note=note,
            ),
            Table(
                ["Item", "Missing", "Mean", "SD", "Item–rest", "Alpha if deleted", "Score: count"],
                items,
                caption="The items, with reversed ones turned round",
                note="Missing and the counts are over everyone. The other figures are over the scale’s n.",
            ),
            *self._charts,
        ]


def _spread(item: ItemStatistics) -> str:
    return (
        "  ".join(f"{score}:{count}" for score, count in item.distribution.items())
        if len(item.distribution) < 12
        else "many values"
    )


def _reading(name: str, scale: Consistency) -> Iterator[str]:
    if scale.alpha is not None:
        mark = against_usual_reliability(scale.alpha, scale.alpha_ci)
        yield f"Alpha for {name} is {figure(scale.alpha)} (n = {scale.n}){mark}."
    for effect, share in (("floor", scale.floor), ("ceiling", scale.ceiling)):
        if share is not None and share > FLOOR_EFFECT:
            yield f"It has a {effect} effect ({percent(share)}, over 15%)."


def analyse_reliability(responses: Responses, *, by: str | None = None) -> Reliability:
    """Alpha, omega, floor, ceiling and item statistics of the chosen items, or of each of the bank's scores."""
    answers = load(responses, Purpose(groups=[by]))
    groups, scales, charts = groups_of(answers, by) if by else {}, {}, list[Chart]()
    for name, chosen in item_sets(answers).items():
        values, listwise = chosen.matrix(), answers.listwise
        due = chosen.due()
        scale = consistency(values, chosen.ids, chosen.ranges(), listwise, due)
        scales[name] = replace(
            scale,
            groups={
                key: consistency(values[rows], chosen.ids, chosen.ranges(), listwise, due[rows])
                for key, rows in groups.items()
            },
        )
        answers.warnings.extend(_warnings(chosen, scale, values))
        if len(charts) < MOST_CHARTS and len(totals := values[complete(values)].sum(axis=1)):
            charts.append(histogram(totals, f"The sum of the items of {name} (n = {len(totals)})", "Sum"))
    items = {
        id: it for scale in sorted(scales.values(), key=lambda it: -len(it.items)) for id, it in scale.items.items()
    }
    several = Consistency(
        n=answers.size, items=items, reasons={"alpha": "There are several scales; each has its figures under `scales`."}
    )
    top = next(iter(scales.values())) if len(scales) == 1 else several
    return Reliability(
        **vars(top), respondents=answers.size, scales=scales, _charts=charts, **traced(answers, ids=items, by=by)
    )


def _warnings(chosen: ItemSet, scale: Consistency, values: Floats) -> Iterator[str]:
    opposed = wrongly_keyed(chosen.answers, chosen.items, values)
    # A wrong key drags the sound items' item–rest correlations down too, and they should not be blamed for it.
    has_wrong_key = bool(opposed) or not doubted_items(chosen.answers).isdisjoint(chosen.ids)
    unrelated = []
    for item in chosen.items:
        found = scale.items[item.id]
        if item in opposed:
            doubt = (
                "it is keyed as reversed; check that, and whether the file has it turned round already"
                if item.reverse
                else "it looks reverse-keyed"
            )
            # With several wrong keys the rest cancels out, and the item–rest correlation shows nothing.
            evidence = f" (item–rest {figure(found.item_rest)})" if (found.item_rest or 0) < 0 else ""
            yield f"{item.id} runs against the other items{evidence}: {doubt}. Nothing was changed."
        elif found.sd == 0:
            yield f"Everyone gave the same answer to {item.id}."
        elif found.item_rest is not None and round(found.item_rest, 2) < 0 and not has_wrong_key:
            unrelated.append(f"{item.id} ({figure(found.item_rest)})")
    if unrelated:
        yield (
            f"The item–rest correlation is negative for {listing(unrelated)}. The data cannot tell whether that is "
            "chance, a weak item or a wrong key."
        )
    if chosen.answers.listwise:
        yield from few_complete(scale.n, chosen.answers.size)
    if not chosen.answers.request.bank and not chosen.answers.request.answer_range:
        yield "No range was given, so floor and ceiling rest on the lowest and highest answers found."


def consistency(
    values: Floats,
    ids: Sequence[str],
    ranges: Sequence[tuple[float, float] | None],
    listwise: bool,
    due: NDArray[np.bool_] | None = None,
) -> Consistency:
    """`due` says where an answer with a score was to be expected; without it, everywhere."""
    missing = np.isnan(values) if due is None else np.isnan(values) & due
    whole = complete(values)
    used = values if whole.all() else values[whole if listwise else ~np.isnan(values).all(axis=1)]
    used = np.asfortranarray(used)
    cov = covariance(used) if len(used) > 2 else np.full((len(ids), len(ids)), np.nan)
    rest, without = stats.item_statistics(cov)
    items = {
        id: _item(
            values[:, index], used[:, index], int(missing[:, index].sum()), finite(rest[index]), finite(without[index])
        )
        for index, id in enumerate(ids)
    }
    found, reasons = Consistency(n=len(used), n_complete=int(whole.sum()), items=items), {}
    if (alpha := finite(stats.alpha(cov))) is None:
        reason = (
            "It takes two items or more."
            if len(ids) < 2
            else "The sum of the items does not vary."
            if np.isfinite(cov).all()
            else "Fewer than three respondents answered these items together."
        )
        reasons = dict.fromkeys(("alpha", "omega", "item_rest", "alpha_if_deleted"), reason)
    else:
        found = replace(found, alpha=alpha, alpha_ci=stats.alpha_interval(alpha, len(used), len(ids)))
        reasons = {"alpha_if_deleted": "One item alone has no alpha."} if len(ids) == 2 else {}
        reasons |= {"item_rest": "An item that does not vary has no correlation."} if np.isnan(rest).any() else {}
        try:
            found = replace(found, omega=stats.omega(cov))
        except EstimationError as trouble:
            reasons["omega"] = told(trouble, ids)
    if whole.any() and None not in ranges:
        sums, (lowest, highest) = values.sum(axis=1)[whole], np.sum(np.array(ranges), axis=0)
        found = replace(
            found, floor=float(np.isclose(sums, lowest).mean()), ceiling=float(np.isclose(sums, highest).mean())
        )
    else:
        reasons |= dict.fromkeys(
            ("floor", "ceiling"), "Number items have no ends." if whole.any() else "Nobody answered every item."
        )
    return replace(found, reasons=reasons)


def _item(
    everyone: Floats, used: Floats, missing: int, item_rest: float | None, alpha_if_deleted: float | None
) -> ItemStatistics:
    given, used = everyone[~np.isnan(everyone)], used[~np.isnan(used)]
    scores, counts = np.unique(given, return_counts=True)
    return ItemStatistics(
        n=len(used),
        distribution={f"{score:g}": int(count) for score, count in zip(scores, counts, strict=True)},
        missing=missing / max(1, len(everyone)),
        mean=float(used.mean()) if len(used) else None,
        sd=float(used.std(ddof=1)) if len(used) > 1 else None,
        item_rest=item_rest,
        alpha_if_deleted=alpha_if_deleted,
    )
