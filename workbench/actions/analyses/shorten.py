"""The best short form of a given length, and what each length costs."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING

import numpy as np

from workbench.actions.analyses.ordinal import naming, usable
from workbench.actions.analyses.result import Result, traced
from workbench.actions.analyses.verdicts import USUAL_RELIABILITY, against_usual_reliability, unrelated_items
from workbench.actions.analyses.wrong_keys import warn_of_direction
from workbench.actions.bank import Bank, Outcome, changing, folder_of
from workbench.actions.instrument.design import save_part
from workbench.actions.notebook.display import as_frame
from workbench.actions.responses.columns import expand
from workbench.actions.responses.loading import load
from workbench.actions.responses.request import Responses
from workbench.errors import Refusal
from workbench.model.instrument.parts import Form, Item
from workbench.model.phrases import figure
from workbench.model.presentation import Block, Cell, Chart, Paragraph, Series, Table
from workbench.model.strings import counted, listing
from workbench.stats.arrays import Floats, covariance
from workbench.stats.factorability import bartlett
from workbench.stats.reliability import alpha_interval
from workbench.stats.short_forms import Demands, best_subset, merits, overlap_correlation

if TYPE_CHECKING:
    import pandas as pd

# Subsets that are all tried, and starts of the search beyond that: for the form itself, and for each other length.
MOST_TRIED = 3_000_000
STARTS = 200
MOST_TRIED_PER_LENGTH = 30_000
STARTS_PER_LENGTH = 12

MOST_LENGTHS = 20
HELD_OUT = 1 / 3


@dataclass(frozen=True)
class Length:
    """Chosen on two thirds of the respondents; the figures are those of the other third."""

    items: int
    alpha: float
    r_with_full: float
    exact: bool
    kept: list[str]


@dataclass(frozen=True, kw_only=True)
class ShortForm(Result):
    """`exact` says whether every subset was tried. If not, a seeded search found this one, and a better may exist.

    `r_if_unrelated` is what `r_with_full` would be for unrelated items, from the overlap of the two sums alone.
    """

    KIND = "shorten"

    n: int
    objective: str
    kept: list[str]
    dropped: list[str]
    alpha: float
    r_with_full: float
    exact: bool
    held_out: int
    lengths: list[Length]
    r_if_unrelated: float | None = None
    troubles: list[str] = field(default_factory=list)

    def to_frame(self) -> "pd.DataFrame":
        """A row for each length. Its figures are those of the `held_out` respondents, where there are any."""
        rows = {}
        for length in self.lengths:
            rows[length.items] = {
                "alpha": length.alpha,
                "r_with_full": length.r_with_full,
                "held_out": self.held_out,
                "kept": ", ".join(length.kept),
            }
        return as_frame(rows, "items")

    def measures(self) -> dict[str, dict[str, float | None]]:
        return {id: {"short-form": float(id in self.kept)} for id in [*self.kept, *self.dropped]}

    def _in_words(self) -> str:
        sentences = [
            *self.troubles,
            f"The best {len(self.kept)} of {len(self.kept) + len(self.dropped)} items by {self.objective} are "
            f"{', '.join(self.kept)}.",
        ]
        mark = ", under the usual 0.70" if self.alpha < USUAL_RELIABILITY else ""
        sentences.append(f"In {counted(self.n, 'respondent')} they have an alpha of {figure(self.alpha)}{mark}.")
        sentences.append(
            f"They correlate at {figure(self.r_with_full)} with the full sum; being part of it, even unrelated items "
            f"would reach {figure(self.r_if_unrelated)}."
        )
        checked = next(length for length in self.lengths if length.items == len(self.kept))
        ci = alpha_interval(checked.alpha, self.held_out, checked.items)
        sentences.append(
            "Choosing the items on the same answers flatters these figures. Chosen on two thirds of the respondents, "
            f"a form of this length has an alpha of {figure(checked.alpha)} in the other {self.held_out}"
            f"{against_usual_reliability(checked.alpha, ci)}."
        )
        if self.exact:
            sentences.append("Every subset was tried.")
        else:
            sentences.append(
                "There are too many subsets to try, so this is the best that a seeded search found; a better one "
                "may exist."
            )
        return " ".join(sentences)

    def blocks(self) -> list[Block]:
        rows: list[list[Cell]] = []
        for length in self.lengths:
            found_by = "all subsets" if length.exact else "search"
            rows.append([length.items, figure(length.alpha, 3), figure(length.r_with_full, 3), found_by])
        note = f"Each length was chosen on two thirds of the respondents, and is judged on the other {self.held_out}."
        sizes = [length.items for length in self.lengths]
        lines = [
            Series("line", sizes, [length.alpha for length in self.lengths], "alpha"),
            Series("line", sizes, [length.r_with_full for length in self.lengths], "r with full"),
        ]
        return [
            Paragraph(self._in_words()),
            Table(["Items", "Alpha", "r with full", "Found by"], rows, caption="What each length costs", note=note),
            Chart("Length against quality, in held-out respondents", "Items", "", lines),
        ]


def analyse_shorten(
    responses: Responses,
    *,
    keep: int,
    objective: str = "alpha",
    must_stay: Sequence[str] = (),
    per_domain: int = 0,
    domains: Mapping[str, Sequence[str]] | None = None,
) -> ShortForm:
    """Choose `keep` items for the highest `alpha`, or `correlation` with the full sum.

    `domains` replaces the bank's.
    """
    if objective not in ("alpha", "correlation"):
        raise Refusal(f'The objective is alpha or correlation, not "{objective}".')
    answers = load(responses)
    warn_of_direction(answers)
    ids = [item.id for item in answers.items]
    values = usable(answers, answers.items)
    domain_of = _domain_of_each(answers.items, domains)
    if per_domain and not domain_of:
        raise Refusal("A minimum per domain needs domains: a bank's, or your own (--domain NAME=A,B,C).")
    domain_names = list(dict.fromkeys(domain_of.values()))
    domain_numbers = np.array([domain_names.index(domain_of[id]) if id in domain_of else -1 for id in ids])
    staying = [ids.index(id) for id in expand(must_stay, ids, "chosen item")]
    demands = Demands(objective, staying, domain_numbers, per_domain)
    held = np.random.default_rng(responses.seed).permutation(len(values)) < HELD_OUT * len(values)
    whole = covariance(values)
    learning = covariance(values[~held])
    checking = covariance(values[held])
    if not (np.isfinite(learning + checking).all() and min(learning.sum(), checking.sum()) > 0):
        raise Refusal("Too few respondents answered these items together, or their sum does not vary.")
    with naming(ids):
        chosen, exact = best_subset(whole, keep, demands, MOST_TRIED, STARTS, responses.seed)
    thin = [name for number, name in enumerate(domain_names) if (domain_numbers[chosen] == number).sum() < 2]
    if thin:
        answers.warnings.append(f"Fewer than two items stay in {listing(thin)}. A minimum per domain prevents that.")
    lengths = _lengths(ids, keep, demands, learning, checking, responses.seed)
    alpha, r_with_full = _quality(whole, chosen)
    troubles = unrelated_items(bartlett(values))
    answers.warnings.extend(troubles)
    return ShortForm(
        n=len(values),
        objective=objective,
        kept=[ids[index] for index in chosen],
        dropped=[id for index, id in enumerate(ids) if index not in chosen],
        alpha=alpha,
        r_with_full=r_with_full,
        exact=exact,
        held_out=int(held.sum()),
        lengths=lengths,
        r_if_unrelated=overlap_correlation(np.diag(whole), chosen),
        troubles=troubles,
        **traced(
            answers,
            ids=ids,
            keep=keep,
            objective=objective,
            must_stay=must_stay,
            per_domain=per_domain,
            domains=domains,
        ),
    )


def _domain_of_each(items: Sequence[Item], domains: Mapping[str, Sequence[str]] | None) -> dict[str, str]:
    if not domains:
        return {item.id: item.domain for item in items if item.domain}
    ids = [item.id for item in items]
    domain_of = {}
    for name, members in domains.items():
        for id in expand(members, ids, "chosen item"):
            domain_of[id] = name
    return domain_of


def _lengths(
    ids: list[str], keep: int, demands: Demands, learning: Floats, checking: Floats, seed: int
) -> list[Length]:
    """Each length is chosen on the covariances in `learning`, and judged on those in `checking`."""
    evenly_spaced = np.linspace(demands.shortest(), len(ids), MOST_LENGTHS).round().astype(int).tolist()
    lengths = []
    for size in sorted({keep, *evenly_spaced}):
        subset, tried_all = best_subset(learning, size, demands, MOST_TRIED_PER_LENGTH, STARTS_PER_LENGTH, seed)
        alpha, r_with_full = _quality(checking, subset)
        lengths.append(Length(size, alpha, r_with_full, tried_all, [ids[index] for index in subset]))
    return lengths


def _quality(cov: Floats, subset: list[int]) -> tuple[float, float]:
    is_kept = np.isin(np.arange(len(cov)), subset)
    found = merits(cov, is_kept[None].astype(float))
    return float(found["alpha"][0]), float(found["correlation"][0])


def add_short_form(bank: Bank, id: str, items: Sequence[str]) -> Outcome:
    """Add a form with these items, such as a short form's `kept`. The bank's scores count the items that it has."""
    with changing(bank) as (change, record):
        if id in [form.id for form in record.design.forms]:
            raise Refusal(f'There is already a form "{id}". Choose another id.')
        short = Form.checked(id=id, items=items)
        if record.design.forms:
            return save_part(bank, short)
        # The first form is the one that prints by default, and that should stay the whole instrument.
        full = Form(id="whole" if id == "full" else "full")
        folder_of(bank).save(change, record, record.design.changed(forms=[full, short]))
    return Outcome(f'Added the form "{id}". The whole instrument stays as the first form.')
