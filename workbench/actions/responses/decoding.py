"""Cells to options, with everything that fits none of them set aside."""

from collections.abc import Iterator
from typing import Any

import numpy as np
from numpy.typing import NDArray

from workbench.actions.responses.answers import Answers, Misfit, column_numbers
from workbench.actions.responses.columns import Match
from workbench.actions.responses.options import MISFIT, MISSING, OptionFinder, is_blank
from workbench.model.instrument import Instrument
from workbench.model.mapping import Mapping, variables_of
from workbench.model.scoring import Floats, option_scores
from workbench.model.text import counted, fold, listing
from workbench.tables import vocabulary
from workbench.tables.frame import Frame

_TICKED, _UNTICKED = vocabulary.YES | {"checked"}, vocabulary.NO | {"unchecked"}


class Decoder:
    def __init__(self, answers: Answers, versions: list[Instrument], remembered: Mapping) -> None:
        self.answers, request = answers, answers.request
        self.missing = [*request.missing_codes, *remembered.missing]
        self.finders = {
            scale.id: OptionFinder(
                [it.scales[index] for it in versions],
                {**remembered.answers.get(scale.id, {}), **request.answers},
                self.missing,
            )
            for index, scale in enumerate(answers.instrument.scales)
        }

    def decode(self) -> None:
        answers, start = self.answers, 0
        needed = {item.id for item in answers.wanted_items()} if answers.request.items or answers.score else None
        if needed:
            needed |= {item.asked_if.item for item in answers.wanted_items() if item.asked_if}
        for frame, matches, rows in zip(answers.frames, answers.matches, answers.rows, strict=True):
            for match in matches:
                variable = match.variable
                if (needed is not None and variable.item.id not in needed) or variable.item.kind in ("text", "date"):
                    continue
                values, odd = self._meanings(match)
                codes = match.column.codes[rows]
                answers.misfits += self._misfits(frame, match, rows, codes, odd)
                blank: Any = np.int16(MISSING) if variable.item.kind == "choice" else np.float64("nan")
                part = answers.decoded.setdefault(variable.name, np.full(answers.size, blank))[
                    start : start + len(rows)
                ]
                part[:] = (
                    np.where(np.isnan(part), values[codes], part + np.nan_to_num(values[codes]))
                    if match.option
                    else values.take(codes)
                )
            start += len(rows)
        self._note_gaps()

    def _meanings(self, match: Match) -> tuple[NDArray[np.int16] | Floats, NDArray[np.bool_]]:
        column, scale = match.column, match.variable.scale
        if scale is None:
            return column_numbers(column, self.missing)
        finder, scores = self.finders[scale.id], np.nan_to_num(option_scores(scale, False))
        if match.variable.item.kind == "choice":
            found = np.array(finder.in_column(column), np.int16)
            return np.maximum(found, MISSING), found == MISFIT
        if match.option:
            index = finder.find(match.option)
            picks = [
                [index]
                if fold(it) in _TICKED
                else []
                if fold(it) in _UNTICKED
                else [MISSING if is_blank(it, self.missing) else MISFIT]
                for it in column.values
            ]
        else:
            picks = [finder.several(text) for text in column.values]
        return np.array([np.nan if min(it, default=0) < 0 else scores[it].sum() for it in picks]), np.array(
            [MISFIT in it for it in picks]
        )

    def _misfits(
        self, frame: Frame, match: Match, rows: NDArray[np.intp], codes: NDArray[np.integer], odd: NDArray[np.bool_]
    ) -> Iterator[Misfit]:
        scale = match.variable.scale
        allowed = listing([option.code for option in scale.options], 12) if scale else "a number"
        for code in np.flatnonzero(odd)[:50]:
            if len(at := np.flatnonzero(codes == code)):
                place = frame.cell_place(match.column, rows[at[0]])
                yield Misfit(
                    match.column.values[code], match.variable.name, scale.id if scale else "", len(at), place, allowed
                )

    def _note_gaps(self) -> None:
        answers = self.answers
        for frame, matches in zip(answers.frames, answers.matches, strict=True):
            if absent := sorted(answers.decoded.keys() - {match.variable.name for match in matches}):
                answers.warnings.append(
                    f"{frame.file} has no column for {listing(absent)}; those answers count as missing."
                )
        needless = 0
        for item in answers.instrument.items if any(scale.asked_if for scale in answers.instrument.scales) else []:
            own = {
                it.scale.id: it
                for it in variables_of(answers.instrument, item)
                if it.scale and it.name in answers.decoded
            }
            for variable in own.values() if item.kind == "choice" else []:
                condition = variable.scale.asked_if if variable.scale else None
                if condition and (earlier := own.get(condition.scale)) and earlier.scale:
                    skips = [index for index, it in enumerate(earlier.scale.options) if it.code not in condition.codes]
                    needless += int(
                        (np.isin(answers.decoded[earlier.name], skips) & (answers.decoded[variable.name] >= 0)).sum()
                    )
        if needless:
            answers.warnings.append(
                f"{counted(needless, 'answer')} to a question that should have been skipped did not count."
            )
