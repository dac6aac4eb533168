"""What the factor analyses share: the polychoric sample with its warnings, and the tables of fit."""

import contextlib
from collections.abc import Iterator, Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from workbench.actions.analyses.scales import told
from workbench.actions.analyses.sparse_pairs import review_pairs
from workbench.actions.analyses.verdicts import few_complete
from workbench.actions.responses.answers import Answers
from workbench.errors import Refusal
from workbench.model.instrument.parts import Item
from workbench.model.phrases import figure, interval, p_value
from workbench.model.presentation import Cell, Table
from workbench.model.strings import counted, listing
from workbench.stats.arrays import EstimationError, Floats, complete
from workbench.stats.polychoric import Polychoric
from workbench.stats.wlsmv import Fit

FEWEST_RESPONDENTS, COMFORTABLE_SAMPLE = 20, 200


@contextlib.contextmanager
def naming(ids: Sequence[str], causes: Sequence[str] = ()) -> Iterator[None]:
    """Refuse an EstimationError with the items by name. `causes` are sentences that lead the refusal."""
    try:
        yield
    except EstimationError as trouble:
        raise Refusal(" ".join([*causes, told(trouble, ids)])) from None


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


def ordinal_sample(answers: Answers, items: Sequence[Item], rows: NDArray[np.bool_] | None = None) -> Polychoric:
    values, ids = usable(answers, items, rows), [item.id for item in items]
    losses = few_complete(len(values), answers.size) if answers.listwise and rows is None else []
    with naming(ids, losses):
        sample = Polychoric(values)
    answers.warnings.extend(losses)
    answers.warnings.extend(review_pairs(sample, values, ids))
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


def model_label(name: str, admissible: bool) -> str:
    return name if admissible else f"{name} (inadmissible)"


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
