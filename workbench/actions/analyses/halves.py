"""Shortening as Stevelink et al. (2012) did: explore one random half, decide, and confirm on the other."""

from dataclasses import dataclass, replace

import numpy as np

from workbench.actions.analyses.cfa import Cfa, analyse_cfa
from workbench.actions.analyses.efa import Efa, explore
from workbench.actions.analyses.reliability import Reliability, analyse_reliability
from workbench.actions.analyses.result import analyses
from workbench.actions.analyses.verdicts import LEVEL
from workbench.actions.bank import read
from workbench.actions.responses.loading import load
from workbench.actions.responses.request import Responses
from workbench.errors import Refusal
from workbench.model.phrases import figure, p_phrase
from workbench.model.presentation import Block, Paragraph
from workbench.model.strings import listing
from workbench.stats.arrays import EstimationError, Floats, complete, correlation
from workbench.stats.groups import rank_test
from workbench.stats.short_forms import overlap_correlation


@dataclass(frozen=True)
class Likeness:
    """Mann–Whitney tests of the halves: `p` of the sum, and the items that differ after Bonferroni's correction.

    The sum and the items each get half of the 5% level, so that together they raise one false alarm in twenty.
    """

    sizes: tuple[int, int]
    p: float | None
    differing: list[str]
    alike: bool


@dataclass(frozen=True, kw_only=True)
class FirstHalf(Efa):
    """An EFA and item analysis of one random half."""

    KIND, TITLE, SOURCES = "first-half", "Exploring the first half", (*Efa.SOURCES, *Reliability.SOURCES, "stevelink")

    seed: int
    halves: Likeness
    reliability: Reliability

    def measures(self) -> dict[str, dict[str, float | None]]:
        own = self.reliability.measures()
        return {id: found | own[id] for id, found in super().measures().items()}

    def blocks(self) -> list[Block]:
        halves = self.halves
        if halves.alike:
            verdict = "They are alike"
        elif halves.differing:
            verdict = f"They differ on {listing(halves.differing)}"
        else:
            verdict = "They differ"
        opening = (
            f"As in Stevelink et al. (2012), the respondents were split at random (seed {self.seed}) into halves of "
            f"{halves.sizes[0]} and {halves.sizes[1]}. {verdict} (Mann–Whitney test of the sum, "
            f"{p_phrase(halves.p)}, against a level of {LEVEL / 2})."
        )
        reading, *tables = super().blocks()
        paragraphs = _in_order(Paragraph(opening), reading, self.troubles)
        return [*paragraphs, *tables, *self.reliability.blocks()[1:3]]


@dataclass(frozen=True, kw_only=True)
class SecondHalf(Cfa):
    """A CFA of the remaining items in the other half."""

    KIND, TITLE = "second-half", "Confirming on the second half"

    kept: list[str]
    dropped: list[str]
    r_with_full: float | None
    n_with_full: int
    r_if_unrelated: float | None = None

    def blocks(self) -> list[Block]:
        opening = (
            f"{len(self.kept)} of {len(self.kept) + len(self.dropped)} items were kept. In the second half, their "
            f"sum correlates at {figure(self.r_with_full)} with that of all (n = {self.n_with_full}). Being part of "
            f"that sum, even unrelated items would reach {figure(self.r_if_unrelated)}."
        )
        reading, *tables = super().blocks()
        return [*_in_order(Paragraph(opening), reading, self.troubles), *tables]


def _in_order(opening: Block, reading: Block, troubles: list[str]) -> list[Block]:
    """Trouble with the model comes before all else."""
    return [reading, opening] if troubles else [opening, reading]


def analyse_first_half(responses: Responses, *, factors: int | None = None) -> FirstHalf:
    """An EFA and item analysis of a random half, with a check that the halves are alike. Keep it as evidence."""
    first, second = load(replace(responses, half=1)), load(replace(responses, half=2))
    found, ids = explore(first, factors), [item.id for item in first.items]
    one, other = first.matrix(first.items), second.matrix(first.items)
    level = LEVEL / 2
    differing = [id for index, id in enumerate(ids) if (_p(one[:, index], other[:, index]) or 1) < level / len(ids)]
    p = _p(one.sum(axis=1), other.sum(axis=1))
    halves = Likeness((first.size, second.size), p, differing, not differing and (p is None or p >= level))
    items = analyse_reliability(replace(responses, half=1, items=ids))
    return FirstHalf(**vars(found), seed=responses.seed, halves=halves, reliability=items)


def _p(one: Floats, other: Floats) -> float | None:
    try:
        return rank_test([known for it in (one, other) if len(known := it[~np.isnan(it)])]).p
    except EstimationError:
        return None


def analyse_second_half(responses: Responses, *, model: str = "efa", by: str | None = None) -> SecondHalf:
    """After the decisions: a CFA of the remaining items on the half that the bank's kept exploration did not see."""
    bank = responses.bank
    explored = [(name, it) for name, it in analyses(bank).items() if it.kind == "first-half"] if bank else []
    if not (bank and explored):
        raise Refusal("Explore the first half with the bank first, and keep the result as evidence.")
    (name, first), record = explored[-1], read(bank)
    every, index = list(first.result["loadings"]), record.stage_index(name.rpartition("/")[0])
    kept = [id for id in every if id in record.replay.pool]
    half = replace(
        responses,
        half=2,
        seed=first.result["seed"],
        where=first.options.get("where", {}),
        score=first.options.get("score"),
    )
    full = load(replace(half, items=every, stage=record.stages[max(index - 1, 0)].name, version=None))
    if [frame.sha256 for frame in full.frames] != [it.sha256 for it in first.files]:
        raise Refusal(
            f"These are not the answers that were explored ({listing([it.name for it in first.files])}), so the "
            "halves would overlap."
        )
    found = analyse_cfa(replace(half, items=kept), model=model, compare=["one"] * (model != "one"), by=by)
    values = full.matrix(full.items)
    values = values[complete(values)]
    places = [every.index(id) for id in kept]
    together = correlation(values[:, places].sum(axis=1), values.sum(axis=1))
    by_overlap = None if together is None else overlap_correlation(values.var(axis=0), places)
    return SecondHalf(
        **vars(found),
        kept=kept,
        dropped=[id for id in every if id not in kept],
        r_with_full=together,
        n_with_full=len(values),
        r_if_unrelated=by_overlap,
    )
