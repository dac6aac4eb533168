"""What the factor analyses share: the polychoric sample with its warnings, and how fit is told."""

import contextlib
from collections.abc import Iterator, Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from workbench.actions.analyses.scales import told
from workbench.actions.responses.answers import Answers
from workbench.errors import Refusal
from workbench.model.instrument import Item
from workbench.model.narration import figure, interval, p_value
from workbench.model.presentation import Cell, Table
from workbench.model.text import counted, listing
from workbench.stats.arrays import Floats, Trouble, complete, covariance
from workbench.stats.polychoric import Polychoric
from workbench.stats.wlsmv import Fit

FEWEST_RESPONDENTS, COMFORTABLE_SAMPLE = 20, 200


@contextlib.contextmanager
def naming(ids: Sequence[str]) -> Iterator[None]:
    """Trouble inside the block is refused, with the items by name."""
    try:
        yield
    except Trouble as trouble:
        raise Refusal(told(trouble, ids)) from None


def usable(answers: Answers, items: Sequence[Item], rows: NDArray[np.bool_] | None = None) -> Floats:
    values = answers.matrix(items) if rows is None else answers.matrix(items)[rows]
    values = values[complete(values) if answers.listwise else ~np.isnan(values).all(axis=1)]
    if len(items) < 3:
        raise Refusal("This analysis takes three items or more.")
    if len(values) < (needed := max(FEWEST_RESPONDENTS, len(items) + 1)):
        mend = " With --missing pairwise, incomplete answers count too." * (answers.listwise and answers.size >= needed)
        raise Refusal(
            f"There are too few respondents: {len(values)} for {len(items)} items, where {needed} is the least.{mend}"
        )
    return values


def warn_of_direction(answers: Answers) -> None:
    """Within each domain, since items of different domains need not agree."""
    against = []
    for domain in dict.fromkeys(item.domain for item in answers.items):
        items = [item for item in answers.items if item.domain == domain]
        if answers.size > 1:
            together = np.nan_to_num(covariance(answers.matrix(items)))
            against += [
                it.id for it, rest in zip(items, together.sum(axis=0) - np.diag(together), strict=True) if rest < 0
            ]
    if against:
        answers.warnings.append(
            f"These run against the other items: {listing(against)}. Check which are reverse-keyed; nothing was "
            "changed."
        )


def ordinal_sample(answers: Answers, items: Sequence[Item], rows: NDArray[np.bool_] | None = None) -> Polychoric:
    values, ids = usable(answers, items, rows), [item.id for item in items]
    with naming(ids):
        sample = Polychoric(values)
    if sample.people < COMFORTABLE_SAMPLE:
        answers.warnings.append(
            f"{counted(sample.people, 'respondent')} are few for a factor analysis; under {COMFORTABLE_SAMPLE}, "
            "its figures are unsteady."
        )
    if unused := [
        f"{item.id} ({', '.join(codes)})"
        for item, column in zip(items, values.T, strict=True)
        if (codes := _unchosen(answers, item, column))
    ]:
        answers.warnings.append(f"Nobody chose these options, so they have no threshold: {listing(unused)}.")
    roots, vectors = np.linalg.eigh(sample.matrix)
    if roots[0] <= 1e-8:
        suspects = [ids[index] for index in np.argsort(-np.abs(vectors[:, 0]))[:3]]
        answers.warnings.append(
            "The correlations are not positive definite: they could not all be true together. Look at "
            f"{listing(suspects)}, and at options that few chose."
        )
    return sample


def _unchosen(answers: Answers, item: Item, column: Floats) -> list[str]:
    given = set(np.unique(column).tolist())
    return [code for code, score in answers.keyed_options(item) if item.rescore(score) not in given]


def negative_variances(ids: Sequence[str], unique: Floats) -> list[str]:
    negative = [id for id, variance in zip(ids, unique, strict=True) if variance < 0]
    return [
        f"The model gives {listing(negative)} a negative variance: it explains more than all of the item. Do not "
        "trust this solution."
    ] * bool(negative)


def fit_reading(fit: Fit) -> str:
    if fit.cfi is None or fit.rmsea is None:
        return "The model has no degrees of freedom, so its fit cannot be tested."
    missed = [
        name
        for name, good in (("CFI", fit.cfi > 0.95), ("TLI", (fit.tli or 0) > 0.95), ("RMSEA", fit.rmsea < 0.08))
        if not good
    ]
    verdict = f"It misses the usual mark on {listing(missed)}" if missed else "It meets the usual marks"
    return f"{verdict} (CFI and TLI above 0.95, RMSEA under 0.08)."


def fit_table(fits: Mapping[str, tuple[int, Fit]]) -> Table:
    rows: list[list[Cell]] = [
        [
            name,
            n,
            figure(it.chisq, 1),
            it.df,
            p_value(it.p),
            figure(it.cfi, 3),
            figure(it.tli, 3),
            figure(it.rmsea, 3),
            interval(it.rmsea_ci, 3),
            figure(it.srmr, 3),
        ]
        for name, (n, it) in fits.items()
    ]
    note = "WLSMV on polychoric correlations (Muthén, 1984), with the scaled and shifted chi-square."
    return Table(
        ["Model", "n", "χ²", "df", "p", "CFI", "TLI", "RMSEA", "90% CI", "SRMR"], rows, caption="Fit", note=note
    )


def correlation_table(names: Sequence[str], matrix: Sequence[Sequence[float]]) -> list[Table]:
    rows = [
        [name, *(figure(value) if column < row else "" for column, value in enumerate(matrix[row][:-1]))]
        for row, name in enumerate(names)
    ]
    return (
        [Table(["Factor", *names[:-1]], rows[1:], caption="Correlations of the factors")]
        if 1 < len(names) <= 12
        else []
    )
