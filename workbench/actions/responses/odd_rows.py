"""Rows that are no respondents: totals and means, notes under the table, and the header once more."""

from collections import Counter

import numpy as np

from workbench.actions.responses.part import Part
from workbench.errors import Refusal
from workbench.model.reading.reading import row_choice
from workbench.model.reading.word_lists import pattern_of
from workbench.model.strings import listing
from workbench.tables import summaries
from workbench.tables.frame import DataColumn
from workbench.tables.header import Expected
from workbench.tables.vocabulary import number_in

_LAST_ROWS = 15
_COLUMNS_COMPARED = 12
_MOST_LOOKED_AT = 2000
_NOT_SUMMARIES = ("it holds no answers", "it is a note", "it repeats the header")


def leave_out_odd_rows(part: Part, expected: Expected) -> None:
    said = part.reading.corrections.rows
    for index in np.flatnonzero(np.isin(part.frame.row_numbers, list(said))).tolist():
        if said[part.number_of(index)] == "keep":
            part.reading.note_row(part.number_of(index), "keep", "you said so", part.frame.cells(index))
        else:
            part.leave_out(index, "you said so")
    _refuse_second_header(part)
    judge = _RowJudge(part, expected)
    odd = {}
    suspects = judge.suspects()
    for index in suspects:
        why = "" if part.number_of(index) in said else judge.why_odd(index)
        if why:
            part.leave_out(index, why)
            judge.found(index, why)
            odd[index] = why
    if odd:
        _tell(part, judge, odd)
    judge.doubt_last_row()
    _doubt_unusual_rows(part, [index for index in suspects if judge.has_an_odd_id(index)])


def _refuse_second_header(part: Part) -> None:
    names = [column.name for column in part.item_columns]
    first = part.item_columns[0]
    codes = [code for code, value in enumerate(first.values) if value in names and not value.isdecimal()]
    if not codes:
        return
    for index in np.flatnonzero(np.isin(first.codes, codes))[:5].tolist():
        cells = [column.cell(index) for column in part.item_columns]
        if cells != names and sorted(cells) == sorted(names) and part.respondents[index + 1 :].any():
            message = (
                "A second table starts here, with its columns in another order. Save it as a file of its own, and "
                "give both files."
            )
            raise Refusal(message, f"{part.frame.place}, row {part.number_of(index)}")


def _doubt_unusual_rows(part: Part, with_odd_ids: list[int]) -> None:
    said = part.reading.corrections.rows
    numbers = [part.number_of(index) for index in with_odd_ids if part.number_of(index) not in said]
    if numbers:
        rows = ",".join(map(str, numbers))
        message = f"Counted as respondents, although the id is unlike the others: row {listing(rows.split(','))}."
        choices = {"Leave them out": row_choice(numbers, "skip")}
        part.reading.warn("odd ids", f"{message} If they are examples or keys, say so (--row {rows}=skip).", choices)
    if part.frame.short_rows:
        counted_rows = part.frame.row_numbers[part.respondents & part.answered()].tolist()
        short = [number for number in counted_rows if number in part.frame.short_rows and number not in said]
        if short:
            message = (
                f"These rows have fewer cells than the others: {listing(list(map(str, short)))}. If a separator is "
                "missing in the middle, the answers after it are in the wrong columns. Check them in the file."
            )
            part.reading.warn("short rows", message, {"Leave them out": row_choice(short, "skip")})


def _tell(part: Part, judge: "_RowJudge", odd: dict[int, str]) -> None:
    named = []
    unnamed = []
    for index, why in odd.items():
        label = judge.label_of(index)[1]
        quoted = f' "{label[:30]}"' if label else ""
        named.append(f"row {part.number_of(index)}{quoted} ({why})")
        unnamed.append(f"row {part.number_of(index)} ({why})")
    numbers = [part.number_of(index) for index in odd]
    message = (
        f"Left out as no respondent: {listing(named, 10)}. To count one after all, say so (--row {numbers[0]}=keep)."
    )
    choices = {"Count them as respondents": row_choice(numbers, "keep")}
    part.reading.warn("rows", message, choices, anonymous=f"Left out as no respondent: {listing(unnamed, 10)}.")


class _RowJudge:
    def __init__(self, part: Part, expected: Expected) -> None:
        self._part = part
        self._frame = part.frame
        self._expected = expected
        self._answered = part.answered()
        self._items = set(part.item_columns)
        self._last_summary: int | None = None
        first = part.frame.columns[0]
        self._ids = part.id_column or (None if first in self._items else first)

    def suspects(self) -> list[int]:
        """Judging is slow, so only these rows are judged."""
        size = self._frame.size
        found = {*range(min(4, size)), *range(max(0, size - _LAST_ROWS), size)}
        found.update(np.flatnonzero(~self._answered)[-_MOST_LOOKED_AT:].tolist())
        for column in [*self._part.other_columns[:2], *self._part.item_columns[:1]]:
            wordy = [code for code, value in enumerate(column.values) if value and not value[-1].isdigit()]
            if len(wordy) > 10 * _MOST_LOOKED_AT:
                continue
            marked = [code for code in wordy if self._may_be_a_label(column, column.values[code])]
            found.update(np.flatnonzero(np.isin(column.codes, marked))[:_MOST_LOOKED_AT].tolist())
        first_item = self._part.item_columns[0]
        if first_item.name in first_item.values and not first_item.name.isdecimal():
            found.update(np.flatnonzero(first_item.codes == first_item.values.index(first_item.name)).tolist())
        return sorted(found)

    def _may_be_a_label(self, column: DataColumn, text: str) -> bool:
        if column in self._items and self._expected.is_answer(text):
            return False
        return summaries.names_a_summary(text) or summaries.may_name_a_summary(text)

    def found(self, index: int, why: str) -> None:
        if why not in _NOT_SUMMARIES:
            self._last_summary = index

    def label_of(self, index: int) -> tuple[DataColumn | None, str]:
        """The row's first text, unless that is an answer."""
        for column in self._frame.columns:
            text = column.cell(index)
            if text and column in self._items and self._is_usual_answer(column, text):
                break
            if text and (column is self._ids or number_in(text) is None):
                return column, text
        return self._ids, self._ids.cell(index) if self._ids else ""

    def _is_usual_answer(self, column: DataColumn, text: str) -> bool:
        if self._expected.is_answer(text):
            return True
        columns_with_text = sum(text in other.values for other in self._part.item_columns[:_COLUMNS_COMPARED])
        return columns_with_text > 1 or column.counts[column.values.index(text)] > 1

    def why_odd(self, index: int) -> str:
        answers = [column.cell(index) for column in self._part.item_columns]
        if len(answers) > 1 and answers == [column.name for column in self._part.item_columns]:
            return "" if all(map(str.isdecimal, answers)) else "it repeats the header"
        column, label = self.label_of(index)
        stands_out = self._stands_out(column, label, index)
        filled = sum(map(bool, self._frame.cells(index)))
        if not self._answered[index] and not self._frame.header_rows:
            return ""  # SPSS and Stata keep nothing but cases
        if not self._answered[index]:
            stands_out = stands_out and (bool(label) or column is self._part.id_column)
            only_margin = not any(column.name and column.cell(index) for column in self._frame.columns)
            is_junk = only_margin or (stands_out and filled <= 3) or (summaries.names_a_summary(label) and filled <= 2)
            return "it holds no answers" if is_junk else ""
        at_the_end = index >= self._frame.size - _LAST_ROWS
        is_text_among_items = column in self._items and len(self._items) > 2
        has_an_answer = any(self._expected.is_answer(answer) for answer in answers if answer)
        if is_text_among_items and at_the_end and filled <= 3 and not has_an_answer:
            return "it is a note"
        return self._why_summary(index, column, label, stands_out)

    def _why_summary(self, index: int, column: DataColumn | None, label: str, stands_out: bool) -> str:
        sure_word = summaries.names_a_summary(label)
        unsure_word = summaries.may_name_a_summary(label)
        if sure_word and (stands_out or self._holds_names(column)):
            return "its label names a summary"
        if unsure_word and stands_out:
            return "its label names a summary"
        follows_summary = self._last_summary == index - 1 and index >= self._frame.size - _LAST_ROWS
        if follows_summary and stands_out and index > 2:
            return "it stands among the summaries"
        last_after_gap = (
            index == self._frame.size - 1 and self._follows_gap(index) and not any(map(str.isdecimal, label))
        )
        hinted = stands_out or sure_word or unsure_word or (follows_summary and not label) or last_after_gap
        if not hinted and not self._has_rare_value(index):
            return ""
        cells, others = self._beside_the_others(index)
        if min(map(len, others)) < (2 if hinted else 4):
            return ""
        name = summaries.summary_shown(cells, others, summaries.TELLING)
        unusual = any(number_in(cell) not in values for cell, values in zip(cells, others, strict=True) if cell)
        if name and (hinted or (unusual and self._is_no_answer(cells, others))):
            return f"it is each column's {name}"
        name = summaries.summary_shown(cells, others, summaries.TYPICAL) if hinted and index > 1 else None
        return f"it is each column's {name}" if name else ""

    def _is_no_answer(self, cells: list[str], others: list[list[float]]) -> bool:
        """Whether some cell holds a number that nobody gave to any item."""
        given = {value for values in others for value in values}
        return any(cell and number_in(cell) not in given for cell in cells)

    def _follows_gap(self, index: int) -> bool:
        steps = np.diff(self._frame.row_numbers[: index + 1])
        return len(steps) > 2 and steps[-1] > 1 and bool((steps[:-1] == 1).all())

    def _has_rare_value(self, index: int) -> bool:
        columns = self._part.item_columns[:_COLUMNS_COMPARED]
        return any(column.counts[column.codes[index]] <= 2 for column in columns)

    def _beside_the_others(self, index: int) -> tuple[list[str], list[list[float]]]:
        """Some of the row's cells, and their columns' numbers in the rows that it could sum up."""
        rows = np.flatnonzero(self._part.respondents & self._answered)
        rows = rows[rows > index] if index < 2 else rows[rows < index]
        columns = self._part.item_columns[:_COLUMNS_COMPARED]
        others = []
        for column in columns:
            numbers = np.array([number_in(value) for value in column.values], dtype=float)[column.codes[rows]]
            others.append(numbers[~np.isnan(numbers)].tolist())
        return [column.cell(index) for column in columns], others

    def _holds_names(self, column: DataColumn | None) -> bool:
        """In a column of groups, "Average" may be someone's answer."""
        return column is not None and len(column.values) * 2 > self._frame.size

    def _stands_out(self, column: DataColumn | None, label: str, index: int) -> bool:
        """Whether the label is unlike what the other rows have in its column."""
        if column is None:
            return False
        rows = [row for row in np.flatnonzero(self._part.respondents & self._answered)[:60].tolist() if row != index]
        others = [column.cell(row) for row in rows]
        others = [text for text in others if not summaries.names_a_summary(text) or text == label]
        if not others or (others.count(label) > max(1, len(others) // 5) and label):
            return False
        filled = [text for text in others if text]
        if not label:
            return len(filled) >= 0.75 * len(others)
        if not filled:
            return True
        if not any(map(str.isdecimal, label)):
            return sum(any(map(str.isdecimal, text)) for text in filled) >= 0.7 * len(filled)
        pattern, times = Counter(map(pattern_of, filled)).most_common(1)[0]
        is_a_sentence = len(label.split()) > max(2, 2 * len(filled[0].split()))
        return is_a_sentence or (times >= 0.7 * len(filled) and pattern_of(label) != pattern and " " in label)

    def has_an_odd_id(self, index: int) -> bool:
        if self._ids is None or self._frame.size < 8 or not (self._part.respondents[index] and self._answered[index]):
            return False
        label = self._ids.cell(index)
        is_first = not self._part.respondents[:index].any()
        if self._ids is not self._part.id_column or any(map(str.isdecimal, label)) or not (label or is_first):
            return False
        return self._stands_out(self._ids, label, index)

    def doubt_last_row(self) -> None:
        """An unlabelled median looks like anyone's answers, unless there are many items and nobody else gave them."""
        rows = np.flatnonzero(self._part.respondents)
        if len(self._items) < 10 or not 10 < len(rows) < _MOST_LOOKED_AT:
            return
        index = int(rows[-1])
        cells, others = self._beside_the_others(index)
        if self._part.number_of(index) in self._part.reading.corrections.rows or not all(cells) or not all(others):
            return
        chance = np.prod(
            [values.count(number_in(cell) or 0) / len(values) for cell, values in zip(cells, others, strict=True)]
        )
        same = np.logical_and.reduce([column.codes[rows] == column.codes[index] for column in self._items])
        name = summaries.summary_shown(cells, others, summaries.TYPICAL)
        if name in ("median", "mode") and chance < 1e-4 and same.sum() == 1:
            number = self._part.number_of(index)
            message = f"Row {number} equals each column's {name}. If it is no respondent, say so (--row {number}=skip)."
            self._part.reading.warn("last row", message, {"Leave it out": row_choice([number], "skip")})
