"""Respondents in groups, by a column's values or by bands of its numbers."""

import re
from collections.abc import Sequence

import numpy as np
from numpy.typing import NDArray

from workbench.actions.responses.answers import Answers
from workbench.actions.responses.options import answer_key
from workbench.errors import Refusal
from workbench.model.evidence.analyses import SMALLEST_GROUP
from workbench.model.strings import counted, fold, natural_order

MOST_GROUPS = 40


def groups_of(answers: Answers, column: str) -> dict[str, NDArray[np.bool_]]:
    """`column` may carry bands, as in `age:6-8/9-12`. People without a value are in no group."""
    groups = _groups(answers, column)
    answers.small_groups.update(label for label, members in groups.items() if members.sum() < SMALLEST_GROUP)
    return groups


def _groups(answers: Answers, column: str) -> dict[str, NDArray[np.bool_]]:
    name, _, bands = column.rpartition(":")
    if name and re.fullmatch(r"[\d.\-–/ ]+", bands):
        return _banded(answers, name, bands.split("/"))
    texts, spellings = answers.texts(column), dict[str, list[str]]()
    for text in filter(None, dict.fromkeys(texts)):
        spellings.setdefault(answer_key(text), []).append(text)
    if len(spellings) > MOST_GROUPS:
        raise Refusal(
            f'"{column}" has {len(spellings)} different values. Put numbers into bands, as in {column}:6-8/9-12.'
        )
    ordered = sorted(spellings.values(), key=lambda alike: natural_order(alike[0]))
    return {alike[0]: np.logical_or.reduce([texts == it for it in alike]) for alike in ordered}


def _banded(answers: Answers, column: str, bands: Sequence[str]) -> dict[str, NDArray[np.bool_]]:
    values, found = answers.numbers(column), {}
    for band in bands:
        if not (ends := re.fullmatch(r"(\d+(?:\.\d+)?)[-–](\d+(?:\.\d+)?)", fold(band).replace(" ", ""))):
            raise Refusal(f'"{band}" is not a band. Write bands like {column}:6-8/9-12.')
        found[f"{ends[1]}–{ends[2]}"] = (values >= float(ends[1])) & (values <= float(ends[2]))
    places = np.sum(list(found.values()), axis=0)
    if places.max() > 1:
        raise Refusal(
            f"The bands {', '.join(found)} overlap. Both ends belong to a band, so start the next one higher."
        )
    if outside := int(((places == 0) & ~np.isnan(values)).sum()):
        answers.warnings.append(f"{counted(outside, 'respondent')} fell in none of the bands of {column}.")
    return {band: members for band, members in found.items() if members.any()}
