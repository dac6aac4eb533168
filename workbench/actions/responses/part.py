"""One file of answers, or one occasion in it, while it is being understood."""

from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from workbench.actions.responses.columns import Match
from workbench.actions.responses.knowledge import Knowledge
from workbench.actions.responses.options import OptionFinder
from workbench.actions.responses.request import Responses
from workbench.model.instrument.parts import Scale
from workbench.model.reading.reading import Reading
from workbench.tables.frame import DataColumn, Frame


class Finders:
    """An OptionFinder for each scale, with all that was said about one file's answers."""

    def __init__(self, knowledge: Knowledge, request: Responses, reading: Reading) -> None:
        self._knowledge = knowledge
        self._corrections = reading.corrections
        self._declared = {**reading.corrections.answers, **request.answers}
        remembered = [text for text in knowledge.mapping.missing if text not in self._declared]
        self.missing = [*request.missing_codes, *remembered, *reading.corrections.missing]
        self._made: dict[str, OptionFinder] = {}

    def of(self, scale: Scale) -> OptionFinder:
        if scale.id not in self._made:
            versions = self._knowledge.scale_versions(scale.id) if self._knowledge.versions else [scale]
            declared = self._knowledge.mapping.answers.get(scale.id, {}) | self._declared
            self._made[scale.id] = OptionFinder(versions, declared, self.missing, self._corrections.shift)
        return self._made[scale.id]


@dataclass
class Part:
    """`respondents` marks the rows that are someone's answers, and `chosen` those of them that were asked for."""

    reading: Reading
    frame: Frame
    finders: Finders
    item_columns: list[DataColumn]
    matches: list[Match] = field(default_factory=list)
    id_column: DataColumn | None = None
    other_sheets: list[Frame] = field(default_factory=list)
    respondents: NDArray[np.bool_] = field(default_factory=lambda: np.zeros(0, bool))
    chosen: NDArray[np.bool_] = field(default_factory=lambda: np.zeros(0, bool))

    @property
    def other_columns(self) -> list[DataColumn]:
        items = set(self.item_columns)
        return [column for column in self.frame.columns if column not in items]

    def answered(self) -> NDArray[np.bool_]:
        """The rows that hold at least one answer."""
        found = np.zeros(self.frame.size, bool)
        for column in self.item_columns:
            found |= column.filled()
            if found.all():
                break
        return found

    def number_of(self, index: int) -> int:
        return int(self.frame.row_numbers[index])

    def leave_out(self, index: int, why: str) -> None:
        self.respondents[index] = False
        self.chosen[index] = False
        self.reading.note_row(self.number_of(index), "skip", why, self.frame.cells(index))
