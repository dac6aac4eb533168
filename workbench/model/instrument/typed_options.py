"""The codes and scores of options that were typed without them."""

import re
from collections.abc import Sequence
from dataclasses import dataclass

from workbench.model.instrument.non_answers import non_answers_among
from workbench.model.instrument.parts import Option
from workbench.model.strings import latin_digits


@dataclass(frozen=True)
class TypedOption:
    label: str
    code: str = ""
    score: float | None = None
    mark: str = ""


def options_from_typed(typed: Sequence[TypedOption], before: Sequence[Option] = ()) -> list[Option]:
    """Labels alone are coded 1, 2, 3, and codes alone are the scores. What is no answer gets no score.

    `before` are the scale's options so far. A score that was emptied there stays empty.
    """
    has_codes = any(row.code for row in typed)
    known = {option.code for option in before}
    new_rows = [row for row in typed if row.code not in known]
    # Beside typed scores, an empty one is meant.
    fills_scores = all(row.score is None for row in new_rows)
    fills_scores = fills_scores and (len(new_rows) == len(typed) or any(row.score is not None for row in typed))
    fills_scores = fills_scores and all(row.score in (None, _number(row.code)) for row in typed)
    non_answers = non_answers_among([row.label for row in typed])
    options = []
    step = 0
    for place, row in enumerate(typed):
        code = row.code if has_codes else str(place + 1)
        score = row.score
        if place not in non_answers:
            step += 1
            if fills_scores and row.code not in known:
                score = _number(code) if has_codes else step
        options.append(Option.checked(label=row.label, code=code, score=score, mark=row.mark))
    return options


def _number(code: str) -> float | None:
    digits = latin_digits(code).replace("−", "-")
    return float(digits) if re.fullmatch(r"[+-]?\d+(\.\d+)?", digits) else None
