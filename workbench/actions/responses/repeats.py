"""Rows that share a respondent's id."""

from collections.abc import Sequence

import numpy as np

from workbench.actions.responses.options import is_blank
from workbench.actions.responses.part import Part
from workbench.actions.responses.request import Purpose
from workbench.model.reading.corrections import Corrections
from workbench.model.strings import counted, fold, listing
from workbench.tables import vocabulary
from workbench.tables.frame import DataColumn
from workbench.tables.sheet import header_key

CHOICES = {
    "The first row of each id counts": Corrections(repeats="first"),
    "The last row of each id counts": Corrections(repeats="last"),
    "They are different people": Corrections(repeats="all"),
}
_MOST_OCCASIONS = 12

Groups = dict[str, list[int]]


def likely_id_column(columns: Sequence[DataColumn]) -> DataColumn | None:
    by_header: dict[str, DataColumn] = {}
    for column in columns:
        if not any(column.values):
            continue
        for text in column.texts:
            by_header.setdefault(header_key(text), column)
    for name in (*vocabulary.RESPONDENT, *vocabulary.PERSON):
        if name in by_header:
            return by_header[name]
    return None


def settle_repeats(part: Part, purpose: Purpose) -> None:
    column = part.id_column
    if column is None or not part.item_columns:
        return
    _leave_out_rows_of_other_forms(part, column)
    groups = _repeated(part, column)
    said = part.reading.corrections.repeats
    if not groups or (said == "all" and not purpose.is_retest) or fold(column.name) in _folded(purpose.groups):
        return
    if said in ("first", "last"):
        for rows in groups.values():
            _keep_one(part, rows, rows[0] if said == "first" else rows[-1])
        return
    is_sure = purpose.id is not None or header_key(column.name) not in vocabulary.PERSON
    apart = _column_that_tells_apart(part, groups, purpose)
    if apart:
        _tell_of_occasions(part, purpose, apart, groups)
    elif purpose.id or len(column.only(np.flatnonzero(part.chosen)).present()) * 3 > part.chosen.sum():
        differing = _leave_out_copies(part, groups)
        _settle_differing(part, purpose, differing, is_sure)
    elif is_sure and any(map(str.isdecimal, "".join(groups))):  # "child" and "parent" are no ids
        message = f'The ids in "{column.name}" repeat many times, yet every row was counted as a respondent.'
        part.reading.warn("repeats", f"{message} If that is wrong, say which count (--repeats, --where).", CHOICES)


def _folded(names: Sequence[str | None]) -> list[str]:
    """A group may carry bands, as in age:6-8/9-12."""
    folded = []
    for name in filter(None, names):
        without_bands = name.rpartition(":")[0]
        folded += [fold(name), fold(without_bands)]
    return folded


def _repeated(part: Part, column: DataColumn) -> Groups:
    """The rows of each id that several chosen rows have, whatever its letter case."""
    keys = [value.casefold() for value in column.values]
    if len(set(keys)) == len(keys) and column.counts.max() < 2:
        return {}
    by_key: Groups = {}
    for index in np.flatnonzero(part.chosen).tolist():
        by_key.setdefault(keys[column.codes[index]], []).append(index)
    return {column.cell(rows[0]): rows for key, rows in by_key.items() if len(rows) > 1 and not is_blank(key, ())}


def _leave_out_rows_of_other_forms(part: Part, column: DataColumn) -> None:
    """REDCap gives a person a further row for each event or repeating form, with this form's columns empty."""
    groups = _repeated(part, column)
    answered = part.answered() if groups else part.chosen
    said = part.reading.corrections.rows
    left_out = []
    for rows in groups.values():
        needed = [index for index in rows if answered[index]] or rows[:1]
        for index in rows:
            if index not in needed and part.number_of(index) not in said:
                part.leave_out(index, f"it has no answers, and the id of row {part.number_of(needed[0])}")
                left_out.append(str(part.number_of(index)))
    if left_out:
        why = "they repeat an id and hold no answers, as REDCap's repeating rows do"
        message = f"Left out, since {why}: rows {listing(left_out)}."
        part.reading.warn("empty repeats", message)


def _column_that_tells_apart(part: Part, groups: Groups, purpose: Purpose) -> DataColumn | None:
    """Such as the occasion, the informant or the site."""
    repeated_rows = sum(map(len, groups.values()))
    found = []
    for column in part.other_columns:
        asked_for = fold(column.name) in _folded(purpose.groups)
        is_occasion = bool(vocabulary.OCCASION.found_in(column.name))
        is_common = repeated_rows * 3 > part.chosen.sum() and len(groups) > 2
        if column is part.id_column or len(column.values) > _MOST_OCCASIONS:
            continue
        apart = sum(len({column.cell(index) for index in rows}) == len(rows) for rows in groups.values())
        by_chance = len(column.present()) * 2 > part.chosen.sum() and not asked_for
        if (asked_for or is_occasion or is_common) and apart >= 0.9 * len(groups) and not by_chance:
            found.append((not asked_for, not is_occasion, column.position, column))
    return min(found, key=lambda entry: entry[:3])[3] if found else None


def _tell_of_occasions(part: Part, purpose: Purpose, apart: DataColumn, groups: Groups) -> None:
    if fold(apart.name) in _folded(purpose.groups):
        return
    values = list(apart.only(np.flatnonzero(part.chosen)).present())
    choices = {
        f'Only the rows where {apart.name} is "{value}"': Corrections(where={apart.name: value}) for value in values
    }
    mend = f'Choose one (--where "{apart.name}={values[0]}")'
    cause = f'Ids such as "{next(iter(groups))}" have a row for each "{apart.name}" ({listing(values, 4)})'
    if purpose.id:
        if not purpose.is_retest:
            mend += ", or score every row (--repeats all)"
            choices["Score every row"] = Corrections(repeats="all")
        part.reading.stop("repeats", f"{cause}. {mend}.", choices)
    elif vocabulary.OCCASION.found_in(apart.name):
        message = f"{cause}, so people would count several times. {mend}, or count every row (--repeats all)."
        part.reading.stop("repeats", message, choices | {"Count every row": Corrections(repeats="all")})
    else:
        message = f"{cause}. Every row was counted. If they are the same people, {mend[0].lower()}{mend[1:]}."
        anonymous = f'Ids repeat for each "{apart.name}", and every row was counted.'
        part.reading.warn("repeats", message, choices, anonymous=anonymous)


def _answers(part: Part, index: int) -> list[str]:
    return [column.cell(index) for column in part.item_columns]


def _keep_one(part: Part, rows: list[int], kept: int) -> None:
    for index in rows:
        if index != kept:
            part.leave_out(index, f"it has the id of row {part.number_of(kept)}")


def _leave_out_copies(part: Part, groups: Groups) -> Groups:
    """Returns the ids whose rows differ."""
    copied = []
    differing = {}
    for id, rows in groups.items():
        if all(_answers(part, index) == _answers(part, rows[0]) for index in rows):
            _keep_one(part, rows, rows[0])
            copied.append(id)
        else:
            differing[id] = rows
    if copied:
        message = f"Counted once, since the same id has the same answers in several rows: {listing(copied)}."
        anonymous = f"{counted(len(copied), 'id')} had the same answers in several rows, and counted once."
        part.reading.warn(
            "copies", message, {"They are different people": Corrections(repeats="all")}, anonymous=anonymous
        )
    return differing


def _settle_differing(part: Part, purpose: Purpose, groups: Groups, is_sure: bool) -> None:
    if not groups or part.id_column is None:
        return
    mend = "say which counts (--repeats first or last), or that they are different people (--repeats all)"
    if purpose.id:
        for id, rows in groups.items():
            message = (
                f'The id "{id}" is also in row {part.number_of(rows[0])}, with other answers. '
                "Mend it, or say which counts (--repeats first or last)."
            )
            choices = dict(list(CHOICES.items())[:2]) if purpose.is_retest else CHOICES
            part.reading.stop("repeats", message, choices, place=part.frame.cell_place(part.id_column, rows[1]))
        return
    if is_sure:
        for rows in groups.values():
            _keep_one(part, rows, max(rows, key=lambda index: sum(map(bool, _answers(part, index)))))
    done = "Only the fullest row of each was counted, or else the first" if is_sure else "Every row was counted"
    cause = f'In "{part.id_column.name}", these are in several rows with different answers: {listing(list(groups))}'
    anonymous = f"{counted(len(groups), 'id')} had several rows with different answers. {done}."
    part.reading.warn("repeats", f"{cause}. {done}. Otherwise {mend}.", CHOICES, anonymous=anonymous)
