"""Files that do not have one row for each respondent: one row for each answer, or one column for each respondent."""

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from workbench.actions.responses.columns import column_named
from workbench.actions.responses.knowledge import Knowledge
from workbench.actions.responses.request import Purpose
from workbench.errors import Refusal
from workbench.model.reading.corrections import Corrections, Layout
from workbench.model.reading.reading import Reading, column_choice
from workbench.model.reading.word_lists import pattern_of
from workbench.model.strings import counted, listing
from workbench.tables import vocabulary
from workbench.tables.frame import DataColumn, Frame, Indices, factorised
from workbench.tables.limits import check_cells
from workbench.tables.sheet import header_key
from workbench.tables.summaries import names_a_summary

LAYOUTS = {
    "columns": "a row for each respondent",
    "long": "a row for each answer",
    "rows": "a row for each item",
}
_MOST_ITEMS = 20_000


class Reshaper:
    """Brings a frame into one row for each respondent. `roles` then says what the file's own columns were."""

    def __init__(self, frame: Frame, knowledge: Knowledge, said: Mapping[DataColumn, str], reading: Reading) -> None:
        self.roles: dict[DataColumn, str] = {}
        self._frame = frame
        self._knowledge = knowledge
        self._said = said
        self._reading = reading
        self.layout: Layout = "columns"
        self._items = self._column_of_items()
        if self._items:
            repeated = self._items.counts[self._items.codes].mean() > 1.5
            has_respondents = any(header_key(column.name) in vocabulary.RESPONDENT for column in frame.columns)
            self.layout = "long" if repeated or has_respondents else "rows"
        self.layout = reading.corrections.layout or self.layout

    def reshaped(self, purpose: Purpose) -> Frame:
        if self.layout == "columns":
            return self._frame
        if self.layout not in LAYOUTS:
            raise Refusal(f'Answers cannot be laid out as "{self.layout}". Use columns, long or rows.')
        if self._items is None:
            raise Refusal("No column names the items. Say which does (--column HEADER=item).", self._frame.place)
        self.roles[self._items] = "item"
        rows = self._rows_of_items(self._items)
        if self.layout == "long":
            return self._from_long(self._items.only(rows), rows, purpose)
        return self._turned(self._items, rows)

    def _with_role(self, role: str) -> DataColumn | None:
        if role in self._knowledge.finder.ids:
            return None
        return next((column for column, said in self._said.items() if said == role), None)

    def _column_of_items(self) -> DataColumn | None:
        said = self._with_role("item")
        if said:
            return said
        if self._reading.corrections.layout is None and self._header_names_items():
            return None
        best = None
        most = 1
        for column in self._frame.columns:
            values = list(column.present()) if len(column.values) < _MOST_ITEMS else []
            headed_so = header_key(column.name) in (*vocabulary.ITEM, *vocabulary.ID)
            if not headed_so:
                values = [value for value in values if vocabulary.number_in(value) is None]
            elif header_key(column.name) not in vocabulary.ITEM and all(map(str.isdecimal, values)):
                continue
            named = sum(self._knowledge.names_an_item(value) for value in values)
            # Wording outranks ids here too.
            if any(self._knowledge.finder.by_wording(value) for value in values[:20]):
                named += 1
            if named > most:
                best = column
                most = named
        return best

    def _header_names_items(self) -> bool:
        named = 0
        for column in self._frame.columns:
            if any(self._knowledge.names_an_item(text) for text in column.texts if text):
                named += 1
            if named > 1:
                return not all(column.name.isdecimal() for column in self._frame.columns[1:])
        return False

    def _rows_of_items(self, items: DataColumn) -> Indices:
        keep = items.filled()
        said_rows = self._reading.corrections.rows
        keep &= ~np.isin(self._frame.row_numbers, [number for number, role in said_rows.items() if role == "skip"])
        left_out = np.flatnonzero(~keep)
        for index in left_out[:200]:
            number = int(self._frame.row_numbers[index])
            why = "you said so" if number in said_rows else "it names no item"
            self._reading.note_row(number, "skip", why, self._frame.cells(index))
        unasked = [str(number) for number in self._frame.row_numbers[left_out].tolist() if number not in said_rows]
        if unasked:
            self._reading.warn("rows", f"Left out, since they name no item: rows {listing(unasked)}.")
        return np.flatnonzero(keep)

    def _item_column(self, name: str, source: DataColumn) -> DataColumn:
        name = self._reading.corrections.names.get(name, name)
        return replace(source, name=name, titles=(), banner="", source=source.name)

    def _from_long(self, items: DataColumn, rows: Indices, purpose: Purpose) -> Frame:
        frame = self._frame
        others = [column for column in frame.columns if column is not self._items]
        people = self._column_of_people(others, purpose)
        others.remove(people)
        if people.filled()[rows[0]] and all(times == 1 for times in people.present().values()):
            people = self._filled_down(people)
            frame = self._frame
        if not people.filled()[rows].all():
            index = rows[np.flatnonzero(~people.filled()[rows])[0]]
            raise Refusal("This answer names no respondent. Fill in the cell.", frame.cell_place(people, index))
        varying = [column for column in others if _pairs(people, column, rows) > _pairs(people, people, rows)]
        answers = self._column_of_answers(others, varying)
        self.roles |= {people: "id", answers: "answer"}
        person = people.codes[rows].astype(np.int64)
        for column in varying:
            is_asked_for = column.name in (purpose.time, *purpose.groups, *self._reading.corrections.where)
            if column is not answers and (is_asked_for or _tells_apart(person, items, column.codes[rows])):
                person = _combined(person, column.codes[rows])
        _, first_rows, person = np.unique(person, return_index=True, return_inverse=True)
        order = np.argsort(first_rows)
        person = np.argsort(order)[person]
        first_rows = rows[first_rows[order]]
        check_cells(len(first_rows) * len(items.present()), frame.file)
        carried = [column.only(first_rows) for column in frame.columns if column not in (self._items, answers)]
        columns = self._spread(items, answers, person, rows, first_rows)
        return replace(frame, columns=[*carried, *columns], row_numbers=frame.row_numbers[first_rows])

    def _filled_down(self, people: DataColumn) -> DataColumn:
        """For ids that are written once, in each person's first row."""
        self.roles[people] = "id"
        last_filled = np.maximum.accumulate(np.where(people.filled(), np.arange(self._frame.size), 0))
        filled = replace(people, codes=people.codes[last_filled])
        columns = [filled if column is people else column for column in self._frame.columns]
        self._frame = replace(self._frame, columns=columns)
        return filled

    def _spread(
        self, items: DataColumn, answers: DataColumn, person: Indices, rows: Indices, first_rows: Indices
    ) -> list[DataColumn]:
        """A column for each item. A cell keeps the number of the row that it came from."""
        values = [*answers.values, ""]
        columns = []
        for name in items.present():
            codes_of_name = [code for code, value in enumerate(items.values) if value == name]
            own = np.flatnonzero(np.isin(items.codes, codes_of_name))
            own = own[answers.filled()[rows[own]]]
            if self._reading.corrections.repeats == "first":
                own = own[::-1]
            codes = np.full(len(first_rows), len(answers.values), np.int32)
            codes[person[own]] = answers.codes[rows[own]]  # of two answers, the later one stays
            numbers = self._frame.row_numbers[first_rows].copy()
            numbers[person[own]] = self._frame.row_numbers[rows[own]]
            clashes = own[codes[person[own]] != answers.codes[rows[own]]]
            if len(clashes) and self._reading.corrections.repeats not in ("first", "last"):
                message = (
                    f"This respondent has another answer to {name} in row {numbers[person[clashes[0]]]}. "
                    "Say which counts (--repeats first or --repeats last)."
                )
                choices = {
                    f"The {which} answer counts": Corrections.checked(repeats=which) for which in ("first", "last")
                }
                self._reading.stop("repeats", message, choices, place=self._frame.cell_place(answers, rows[clashes[0]]))
            columns.append(replace(self._item_column(name, answers), values=values, codes=codes, row_numbers=numbers))
        return columns

    def _column_of_people(self, others: list[DataColumn], purpose: Purpose) -> DataColumn:
        named = column_named(self._frame, purpose.id) if purpose.id else self._with_role("id")
        if named in others and named:
            return named
        for names in (vocabulary.RESPONDENT, vocabulary.PERSON):
            for column in others:
                if header_key(column.name) in names:
                    return column
        if len(others) < 2:
            raise Refusal("With a row for each answer, a column must name the respondent.", self._frame.place)
        message = f'"{others[0].name}" was taken for the respondents\' ids. If not, say which (--column HEADER=id).'
        self._reading.warn("id", message)
        return others[0]

    def _column_of_answers(self, others: list[DataColumn], varying: list[DataColumn]) -> DataColumn:
        said = self._with_role("answer")
        if said:
            return said
        others = [column for column in others if column not in self._said]
        headed_so = [column for column in others if header_key(column.name) in vocabulary.ANSWER]
        unlike_answers = (*vocabulary.TEXT, *vocabulary.ITEM, *vocabulary.DOMAIN, *vocabulary.LABEL, *vocabulary.ID)
        possible = [
            column
            for column in others
            if header_key(column.name) not in unlike_answers and not vocabulary.OCCASION.found_in(column.name)
        ]
        candidates = headed_so or [column for column in possible if column in varying] or possible
        if not candidates:
            raise Refusal("No column holds the answers. Say which does (--column HEADER=answer).", self._frame.place)
        if len(candidates) > 1:
            keys = [self._frame.key_of(column) for column in candidates]
            message = f"The answers could be in {listing(keys)}. Say which (--column HEADER=answer)."
            self._reading.stop("columns", message, {f'In "{key}"': column_choice(key, "answer") for key in keys})
        return candidates[0]

    def _turned(self, items: DataColumn, rows: Indices) -> Frame:
        frame = self._frame
        unlike_people = (*vocabulary.TEXT, *vocabulary.ITEM, *vocabulary.DOMAIN, *vocabulary.LABEL, *vocabulary.ID)
        unlike_people += vocabulary.REVERSE
        people = []
        for column in frame.columns:
            is_other = header_key(column.name) in unlike_people or column.position < items.position
            if column is not items and not is_other and self._said.get(column, "answer") == "answer":
                people.append(column)
        summaries = [column for column in people if self._sums_up(column, people)]
        if summaries:
            names = listing([column.name for column in summaries])
            self._reading.warn("summaries", f"Left out, since they sum up the others: columns {names}.")
        people = [column for column in people if column not in summaries]
        if not people:
            raise Refusal("No column holds a respondent's answers.", frame.place)
        self.roles |= dict.fromkeys(people, "answer")
        columns = [DataColumn(items.name, *factorised(column.name for column in people), position=-1)]
        for index in rows.tolist():
            values, codes = factorised(column.cell(index) for column in people)
            written = items.cell(index)
            name = self._reading.corrections.names.get(written, written)
            columns.append(DataColumn(name, values, codes, position=-1))
        columns[0] = replace(columns[0], name="id")
        place = f"{frame.place}, with {counted(len(people), 'column')} turned into rows"
        row_numbers = np.array([column.position + 1 for column in people])
        return replace(frame, place=place, columns=columns, row_numbers=row_numbers)

    def _sums_up(self, column: DataColumn, people: list[DataColumn]) -> bool:
        if column in self._said:
            return False
        is_unlike_the_first = pattern_of(column.name) != pattern_of(people[0].name)
        return is_unlike_the_first and names_a_summary(column.name)


def _combined(first: np.ndarray, second: np.ndarray) -> Indices:
    """A number for each different pair of codes."""
    pairs = first.astype(np.int64) * (int(second.max()) + 1) + second
    return np.unique(pairs, return_inverse=True)[1]


def _pairs(one: DataColumn, other: DataColumn, rows: Indices) -> int:
    return int(_combined(one.codes[rows], other.codes[rows]).max()) + 1


def _tells_apart(person: np.ndarray, items: DataColumn, codes: np.ndarray) -> bool:
    """Whether a column of a few values, such as the occasion, explains why people answer an item twice."""
    answers = _combined(person, items.codes)
    repeated = len(answers) - int(answers.max()) - 1
    still_repeated = len(answers) - int(_combined(answers, codes).max()) - 1
    return repeated * 4 > len(answers) and still_repeated * 10 < repeated and len(np.unique(codes)) <= 12
