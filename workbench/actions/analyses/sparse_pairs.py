"""Pairs of items whose polychoric correlation runs to ±1: a column that was copied, or a table with empty cells."""

from collections.abc import Sequence

import numpy as np

from workbench.errors import Refusal
from workbench.model.phrases import figure
from workbench.model.strings import counted
from workbench.stats.arrays import Floats, correlation
from workbench.stats.polychoric import Polychoric

PAIRS_NAMED = 8
# Two rare symptoms can be reported by the same few people. With this many, agreement in every row is no accident.
FEWEST_FOR_A_COPY = 10
NEARLY_THE_SAME = 0.95


def review_pairs(sample: Polychoric, values: Floats, ids: Sequence[str]) -> list[str]:
    """Refuses a copied column, and gives the warnings about the other pairs at the bound."""
    twins = []
    sparse = []
    # A positive one is named first: it is the kind that can bend the solution.
    for first, second in sorted(sample.pairs_at_bound, key=lambda pair: -sample.matrix[pair]):
        answers = values[:, [first, second]]
        answers = answers[~np.isnan(answers).any(axis=1)]
        if _is_copy(answers):
            raise Refusal(
                f"{ids[first]}, {ids[second]} correlate perfectly: in all {len(answers)} rows, the answer to one "
                "gives the answer to the other. Check whether a column was copied, and leave one out."
            )
        pearson = correlation(answers[:, 0], answers[:, 1])
        pair = (
            f"{ids[first]} with {ids[second]} (polychoric {figure(sample.matrix[first, second])}, Pearson’s r "
            f"{figure(pearson)})"
        )
        if abs(pearson or 0) >= NEARLY_THE_SAME and _departing(answers) >= FEWEST_FOR_A_COPY:
            twins.append(pair)
        else:
            sparse.append(pair)
    warnings = []
    if twins:
        warnings.append(f"These items nearly repeat each other: {_some(twins)}. Consider leaving one of each pair out.")
    if sparse:
        warnings.append(
            f"Empty cells push the polychoric correlation of {counted(len(sparse), 'pair')} to or towards ±1: "
            f"{_some(sparse)}. Nobody gave some combinations of answers, so these correlations are poorly known, and "
            "they can distort the loadings and the fit. Join rarely chosen options, or gather more answers."
        )
    return warnings


def named_pairs(sample: Polychoric, ids: Sequence[str]) -> list[tuple[str, str]]:
    return [(ids[first], ids[second]) for first, second in sample.pairs_at_bound]


def caution(pairs: Sequence[tuple[str, str]]) -> list[str]:
    """A sentence for the reading. One pair at the bound can make the baseline model so bad that any other shines."""
    if not pairs:
        return []
    named = _some([" with ".join(pair) for pair in pairs])
    return [f"The fit and the loadings may be distorted by correlations that run to ±1: {named}."]


def _is_copy(answers: Floats) -> bool:
    combinations = len(np.unique(answers, axis=0))
    is_one_to_one = combinations == len(np.unique(answers[:, 0])) == len(np.unique(answers[:, 1]))
    return is_one_to_one and _departing(answers) >= FEWEST_FOR_A_COPY


def _departing(answers: Floats) -> int:
    """How many did not give the commonest combination of answers."""
    _, counts = np.unique(answers, axis=0, return_counts=True)
    return int(len(answers) - counts.max())


def _some(pairs: Sequence[str]) -> str:
    named = "; ".join(pairs[:PAIRS_NAMED])
    if len(pairs) > PAIRS_NAMED:
        return f"{named}; and {len(pairs) - PAIRS_NAMED} more"
    return named
