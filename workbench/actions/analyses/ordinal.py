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

FEWEST_RESPONDENTS = 20
COMFORTABLE_SAMPLE = 200


@contextlib.contextmanager
def naming(ids: Sequence[str], causes: Sequence[str] = ()) -> Iterator[None]:
    """Refuse an EstimationError with the items by name. `causes` are sentences that lead the refusal."""
    try:
        yield
    except EstimationError as trouble:
        raise Refusal(" ".join([*causes, told(trouble, ids)])) from None


def usable(answers: Answers, items: Sequence[Item], rows: NDArray[np.bool_] | None = None) -> Floats:
    values = answers.matrix(items)
    if rows is not None:
        values = values[rows]
    if answers.listwise:
        values = values[complete(values)]
    else:
        values = values[~np.isnan(values).all(axis=1)]
    if len(items) < 3:
        raise Refusal("This analysis takes three items or more.")
    needed = max(FEWEST_RESPONDENTS, len(items) + 1)
    if len(values) < needed:
        message = f"There are too few respondents: {len(values)} for {len(items)} items, where {needed} is the least."
        if answers.listwise and answers.size >= needed:
            message += " With --missing pairwise, incomplete answers count too."
        raise Refusal(message)
    return values


def ordinal_sample(answers: Answers, items: Sequence[Item], rows: NDArray[np.bool_] | None = None) -> Polychoric:
    values = usable(answers, items, rows)
    ids = [item.id for item in items]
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
    unused = []
    for item, column in zip(items, values.T, strict=True):
        codes = _unchosen(answers, item, column)
        if codes:
            unused.append(f"{item.id} ({', '.join(codes)})")
    if unused:
        answers.warnings.append(f"Nobody chose these options, so they have no threshold: {listing(unused)}.")
    eigenvalues, eigenvectors = np.linalg.eigh(sample.matrix)
    if eigenvalues[0] <= 1e-8:
        # The items that weigh most in the smallest eigenvalue's vector are the likeliest cause.
        suspects = [ids[index] for index in np.argsort(-np.abs(eigenvectors[:, 0]))[:3]]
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
            figure(fit.chisq, 1),
            fit.df,
            p_value(fit.p),
            figure(fit.cfi, 3),
            figure(fit.tli, 3),
            figure(fit.rmsea, 3),
            interval(fit.rmsea_ci, 3),
            figure(fit.srmr, 3),
        ]
        for name, (n, fit) in fits.items()
    ]
    note = "WLSMV on polychoric correlations (Muthén, 1984), with the scaled and shifted chi-square."
    return Table(
        ["Model", "n", "χ²", "df", "p", "CFI", "TLI", "RMSEA", "90% CI", "SRMR"], rows, caption="Fit", note=note
    )


def correlation_table(names: Sequence[str], matrix: Sequence[Sequence[float]]) -> list[Table]:
    """The lower triangle. One factor has none, and that of more than twelve would be too wide."""
    if not 1 < len(names) <= 12:
        return []
    rows = []
    for row in range(1, len(names)):
        below_diagonal = [figure(value) for value in matrix[row][:row]]
        blanks = [""] * (len(names) - 1 - row)
        rows.append([names[row], *below_diagonal, *blanks])
    return [Table(["Factor", *names[:-1]], rows, caption="Correlations of the factors")]
