"""The sets of items that an analysis treats as scales."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from workbench.actions.responses.answers import Answers
from workbench.actions.responses.scores import scored
from workbench.model.instrument.parts import Item
from workbench.model.instrument.scores import Score
from workbench.model.responses.scoring import item_range, item_values
from workbench.model.strings import listing
from workbench.stats.arrays import EstimationError, Floats

WHOLE = "total"


@dataclass(frozen=True)
class ItemSet:
    """A score of the bank, or items that are simply summed."""

    answers: Answers
    items: list[Item]
    score: Score | None = None

    @property
    def ids(self) -> list[str]:
        return [item.id for item in self.items]

    def matrix(self) -> Floats:
        return self.answers.matrix(self.items, self.score)

    def due(self) -> NDArray[np.bool_]:
        """Respondents by items: false where skip logic passed the item by, or the answer was "not applicable"."""
        answers = self.answers
        due = np.empty((answers.size, len(self.items)), bool, order="F")
        for index, item in enumerate(self.items):
            scales = answers.scales_for(item, self.score)
            due[:, index] = item_values(answers.instrument, item, scales, answers.decoded, answers.size).due
        return due

    def ranges(self) -> list[tuple[float, float] | None]:
        return [
            item_range(self.answers.instrument, item, self.answers.scales_for(item, self.score)) for item in self.items
        ]

    def totals(self) -> Floats:
        """Listwise, only complete answers have a score. Otherwise the bank's rule for missing answers decides."""
        answers = self.answers
        if self.score is None:
            return np.asarray(self.matrix().sum(axis=1))
        found = scored(answers, self.score)
        return np.where(found.missing > 0, np.nan, found.value) if answers.listwise else found.value


def item_sets(answers: Answers) -> dict[str, ItemSet]:
    """The chosen items or score; or, with nothing chosen, each of the bank's scores that the file has answers for."""
    request = answers.request
    instrument = answers.instrument
    if answers.score and not request.items:
        return {answers.score.id: ItemSet(answers, answers.items, answers.score)}
    sets = {}
    scores = []
    if not request.items and not request.scale:
        scores = [score for score in instrument.scores if not score.only_for]
    for score in scores:
        members = instrument.items_scored_by(score)
        present = [item for item in members if answers.has_column(item, score)]
        is_whole = len(present) == len(members)
        if present and not is_whole:
            absent = listing([item.id for item in members if item not in present])
            answers.warnings.append(
                f"No column holds {absent}, so {score.id} is analysed as the sum of its other items."
            )
        scored_items = answers.with_scores(present, score)
        if scored_items:
            sets[score.id] = ItemSet(answers, scored_items, score if is_whole else None)
    return sets or {WHOLE: ItemSet(answers, answers.items)}


def told(trouble: EstimationError, names: Sequence[str]) -> str:
    """The trouble in the user's terms, with the items by name."""
    return trouble.message.replace("{}", listing([names[index] for index in trouble.items]))
