"""Columns that hold no item, and yet bear on the result."""

import numpy as np

from workbench.actions.responses.options import MISFIT
from workbench.actions.responses.part import Part
from workbench.model.reading.corrections import Corrections
from workbench.model.reading.reading import column_choice, row_choice
from workbench.model.reading.word_lists import WordList
from workbench.model.strings import fold, listing
from workbench.tables.frame import DataColumn
from workbench.tables.vocabulary import NO, YES, words

_SELECTING = WordList(
    "exclude,excluded,exclusion,include,included,filter,consent,eligible,valid,invalid,validation status,drop,outlier,"
    "withdrawn,dahil,hariç,onam,حذف,رضایت,除外,同意"
)
_SELECTING_VALUES = YES | NO | words("approved,not approved,on hold,exclude,excluded,include,drop,keep,valid,invalid,2")
_NOT_TO_BE_USED = WordList(
    "withdrew,withdrawn,withdrawal,do not use,don't use,exclude,excluded,dropped out,dropout,no consent,not eligible,"
    "ineligible,duplicate,test entry,test response,invalid,çekildi,hariç,kullanma,kullanılmasın,geçersiz,انصراف,"
    "حذف شود,نامعتبر,除外,撤回,辞退,無効"
)
_WEIGHTS = WordList("frequency,freq,count,frekans,فراوانی,度数")
_TRIAL_RUNS = {"status": ("survey preview", "survey test", "spam"), "distributionchannel": ("preview", "test")}
_MOST_ROWS_COMPARED = 20_000
_MOST_REMARKS = 2000


def doubt_other_columns(part: Part, asked_about: set[str]) -> None:
    """`asked_about` are the folded names of the columns that the user has filtered or grouped by."""
    for column in part.other_columns:
        if (
            fold(column.name) in asked_about
            or column is part.id_column
            or part.reading.was_dismissed(part.frame.key_of(column))
        ):
            continue
        _doubt_trial_runs(part, column)
        _doubt_selection(part, column)
        _doubt_remarks(part, column)
        _doubt_second_half(part, column)


def _doubt_trial_runs(part: Part, column: DataColumn) -> None:
    """Qualtrics exports the author's own previews among the answers."""
    marks = _TRIAL_RUNS.get(fold(column.name).replace(" ", ""))
    if not marks or any(doubt.kind == "previews" for doubt in part.reading.doubts):
        return
    codes = [code for code, value in enumerate(column.values) if fold(value) in marks]
    rows = np.flatnonzero(np.isin(column.codes, codes) & part.chosen).tolist()
    numbers = [number for number in map(part.number_of, rows) if number not in part.reading.corrections.rows]
    if numbers and len(rows) < part.chosen.sum():
        message = (
            f'"{column.name}" marks rows {listing(list(map(str, numbers)))} as previews or tests, and they were '
            f"counted. To leave them out, say so (--row {','.join(map(str, numbers[:40]))}=skip)."
        )
        part.reading.warn("previews", message, {"Leave them out": row_choice(numbers, "skip")})


def _doubt_selection(part: Part, column: DataColumn) -> None:
    is_short = len(column.name.split()) <= 3
    if is_short and _WEIGHTS.is_all_of(column.name) and column.position >= part.item_columns[-1].position:
        patterns = {tuple(item.cell(row) for item in part.item_columns) for row in range(min(part.frame.size, 500))}
        if len(patterns) == part.frame.size and all(map(str.isdecimal, column.values)):
            message = (
                f'Each row was counted once. If "{column.name}" says how many gave it, repeat the rows that often.'
            )
            part.reading.warn("weights", message)
    if not (is_short and _SELECTING.found_in(column.name) and len(column.values) <= 4):
        return
    values = [column.values[code] for code in np.unique(column.codes[part.chosen & part.answered()])]
    if len(values) > 1 and all(fold(value) in _SELECTING_VALUES for value in values if value):
        commonest = max(values, key=lambda value: column.counts[column.values.index(value)])
        message = (
            f'"{column.name}" seems to mark rows that are not to be used, and every row was counted. '
            f'To choose rows, say so (--where "{column.name}={commonest}").'
        )
        choices = {
            f'Only where {column.name} is "{value}"': Corrections(where={column.name: value}) for value in values
        }
        part.reading.warn("selection", message, choices)


def _doubt_remarks(part: Part, column: DataColumn) -> None:
    """A remark such as "withdrew consent" beside someone's answers."""
    if len(column.values) > _MOST_REMARKS or any(doubt.kind == "selection" for doubt in part.reading.doubts):
        return
    short = [code for code, value in enumerate(column.values) if 1 < len(value) < 80 and not value[-1].isdecimal()]
    codes = [code for code in short if _NOT_TO_BE_USED.found_in(column.values[code])]
    if not codes:
        return
    rows = np.flatnonzero(np.isin(column.codes, codes) & part.chosen & part.answered()).tolist()
    numbers = [number for number in map(part.number_of, rows) if number not in part.reading.corrections.rows]
    if numbers and len(rows) * 2 < part.chosen.sum():
        message = (
            f'"{part.frame.key_of(column)}" seems to say that row {listing(list(map(str, numbers)))} is not to be '
            f"used, and it was counted. To leave it out, say so (--row {','.join(map(str, numbers[:40]))}=skip)."
        )
        part.reading.warn("remarks", message, {"Leave it out": row_choice(numbers, "skip")})


def _doubt_second_half(part: Part, column: DataColumn) -> None:
    """A survey that branches, or is edited halfway, puts one item's answers into two columns."""
    if all(column.values) or len(column.values) > 13 or part.frame.size > _MOST_ROWS_COMPARED:
        return
    filled = column.filled() & part.chosen
    if filled.sum() < 3:
        return
    for match in part.matches:
        scale = match.variable.scale
        own = match.column.filled() & part.chosen
        is_complement = own.any() and not (own & filled).any() and (own | filled).sum() >= 0.85 * part.chosen.sum()
        if scale and is_complement and MISFIT not in map(part.finders.of(scale).find_with_label, column.values):
            key = part.frame.key_of(column)
            message = (
                f'"{key}" has answers just where the items\' columns have none, and was not used. '
                f'If it holds an item too, say which (--column "{key}=…").'
            )
            names = [candidate.variable.name for candidate in part.matches]
            choices = {f"It holds {name}": column_choice(key, name) for name in names}
            part.reading.warn("second column", message, choices)
            return
