"""A table with the items down a column: a column for each expert, a row for each rating, ticks, or counts."""

import re
from collections import Counter
from dataclasses import dataclass, replace

from workbench.errors import Refusal
from workbench.formats.ratings import tallies
from workbench.formats.ratings.context import Context, Entries, Entry
from workbench.formats.ratings.experts import Candidate, non_experts, tell_of_repeats
from workbench.formats.ratings.headers import (
    COMMENT_WORDS,
    criterion_in,
    names_a_figure,
    names_background,
    without_criterion,
)
from workbench.formats.ratings.item_rows import ItemRow, RowReader, item_columns
from workbench.formats.ratings.names import experts_of_rows, name_columns
from workbench.formats.ratings.parts import ALL, chosen_parts, crossed_names, part_choices, stop_at_rounds
from workbench.model.reading.reading import UNUSED, column_choice, row_choice
from workbench.model.reading.word_lists import trimmed
from workbench.model.strings import fold, listing
from workbench.tables import vocabulary
from workbench.tables.headed import Column
from workbench.tables.sheet import header_key

_DESCRIBING = (*vocabulary.TEXT, *vocabulary.ITEM, *vocabulary.LABEL, *vocabulary.DOMAIN, *vocabulary.ID)

# The "(1-4)" of "Relevance (1-4)" is nobody's name.
_SCALE_ENDS = re.compile(r"\s*[(\[（]\s*\d\s*[-–~〜]\s*\d+\s*[)\]）]")


@dataclass(frozen=True)
class _RatingColumn:
    """`part` is whatever the header says besides the expert and the criterion."""

    column: Column
    expert: str
    criterion: str
    part: str = ""


class ItemsInRows:
    """`layout` is known once the table is read."""

    def __init__(self, context: Context) -> None:
        self.layout = "rows"
        self._context = context
        self._table = context.table
        self._naming = item_columns(context)
        others = [column for column in context.columns if column not in self._naming]
        self._who = self._column_of_experts(others)
        self._others = [column for column in others if column not in self._who]
        self._experts: dict[int, str] = {}

    def read(self) -> Entries:
        context = self._context
        for column in self._naming:
            self._table.note(column, "item", "its header and values")
        reader = RowReader(context, self._naming, self._others)
        rows = reader.rows(repeats_items=bool(self._who))
        if not rows:
            raise Refusal([] if context.reading.blocked else "The table holds no ratings.", self._table.sheet.place)
        self._name_the_rows(rows)
        columns = [column for column in self._others if column is not reader.criteria]
        comments = [column for column in columns if self._holds_comments(column)]
        columns = [column for column in columns if column not in comments]
        entries = self._tallied(columns, rows) or self._rated(columns, rows)
        self._add_comments(entries, comments, rows)
        self._settle_repeats(entries, rows)
        for column in columns:
            if self._table.role_of(column) == UNUSED and not context.was_left_out(column):
                context.leave_out_column(column, "not a rating")
        return entries

    def _column_of_experts(self, others: list[Column]) -> list[Column]:
        """Only a table with a row for each rating has one."""
        context = self._context
        if context.corrections.layout in ("rows", "counts") and not context.with_role("expert"):
            return []
        items = self._table.cells(self._naming[0])
        has_repeats = len(set(items)) < len(items) or len(items) < len(self._table.rows) * 0.6
        named = name_columns(others, context)
        rated = [it for it in others if context.share_of_ratings(self._table.cells(it)) > 0.5]
        if context.with_role("expert") or context.corrections.layout == "long":
            return named or others[:1]
        named = [it for it in named if it not in rated or (has_repeats and len(rated) > 1)]
        in_order = [it for it in named if not it.is_headed(vocabulary.ID) or has_repeats]
        if in_order or not has_repeats or len(rated) != 1:
            return in_order
        # Under an unknown header, the column in which each value meets each item once.
        for column in others:
            pairs = {(row[column.position], row[self._naming[0].position]) for row in self._table.rows}
            is_other = names_background(column.name) or any(map(criterion_in, set(self._table.cells(column))))
            if column not in rated and not is_other and len(pairs) * 10 >= len(self._table.rows) * 9:
                return [column]
        return []

    def _name_the_rows(self, rows: list[ItemRow]) -> None:
        if not self._who:
            return
        self.layout = "long"
        self._table.note(self._who[0], "expert", "its header and values")
        name = ""
        names = experts_of_rows([it.row for it in rows], self._who, self._context)
        is_written_once = all(times == 1 for named, times in Counter(names).items() if named)
        for it, named in zip(rows, names, strict=True):
            name = named or (name if is_written_once else "")
            self._experts[it.row.number] = name
            if not name:
                message = "This rating names no expert. Fill in the cell, or leave the row out."
                choices = {"Leave the row out": row_choice([it.row.number], "skip")}
                self._context.reading.stop("experts", message, choices, place=self._table.place(it.row, self._who[0]))

    def _holds_comments(self, column: Column) -> bool:
        if column in self._context.said:
            return self._context.said[column] == "comment"
        is_headed_so = any(COMMENT_WORDS.found_in(text) for text in column.heading.texts)
        return is_headed_so and self._context.share_of_ratings(self._table.cells(column)) <= 0.5

    def _tallied(self, columns: list[Column], rows: list[ItemRow]) -> Entries | None:
        context = self._context
        groups = tallies.answer_groups(columns, context)
        kind = tallies.kind_of_tally(groups, rows, context)
        tallied = [column for group in groups for column in group.columns]
        if kind == "counts" and context.corrections.layout is None and self._has_experts_besides(tallied, columns):
            for column in tallied:
                context.leave_out_column(column, "a count of the ratings")
            return None
        if kind is None:
            tallies.doubt_unknown_counts(columns, rows, context)
            if context.corrections.layout in ("ticks", "counts") and not groups:
                raise Refusal(
                    "No columns are headed by the answers, as ticks and counts need.", self._table.place(None)
                )
            entries = None if self._who else tallies.agreement_entries(columns, rows, context)
            self.layout = "counts" if entries else self.layout
            return entries
        self.layout = kind
        groups = tallies.one_criterion(groups, context)
        if kind == "counts":
            return tallies.counted_entries(groups, rows, context)
        owners = [context.expert_named(tallies.owner_of(group)) for group in groups]
        if len(groups) > 1 and (len(set(owners)) < len(owners) or self._who):
            raise Refusal(
                "There are several sets of ticks. Write the expert or criterion over each.", self._table.place(None)
            )
        entries = Entries(items=list(dict.fromkeys(it.item for it in rows)))
        for group, owner in zip(groups, owners, strict=True):
            for it in rows:
                expert = self._experts.get(it.row.number, owner if len(groups) > 1 else "")
                entry = tallies.ticked_entry(group, it, expert, context)
                if entry:
                    entries.ratings.append(entry)
        return entries

    def _has_experts_besides(self, tallied: list[Column], columns: list[Column]) -> bool:
        others = [
            it for it in columns if it not in tallied and not names_a_figure(it.name) and not names_background(it.name)
        ]
        return sum(self._context.share_of_ratings(self._table.cells(column)) == 1 for column in others) > 2

    def _rated(self, columns: list[Column], rows: list[ItemRow]) -> Entries:
        columns = [column for column in columns if not self._context.was_left_out(column)]
        found = self._of_one_criterion([self._headed(column) for column in columns])
        found = self._without_figures(found, rows)
        if self._who:
            found = self._one_column_of_ratings(found)
        else:
            found = self._of_one_part(found)
            self._check_names(found)
        entries = Entries(items=list(dict.fromkeys(it.item for it in rows)))
        for own in found:
            evidence = "its values" if self._who or not own.expert else f"of {own.expert}"
            self._table.note(own.column, "ratings", evidence)
        for it in rows:
            for own in found:
                expert = self._experts.get(it.row.number, own.expert)
                entries.ratings.append(Entry(it.item, expert, it.row[own.column.position], it.row, own.column))
        return entries

    def _headed(self, column: Column) -> _RatingColumn:
        """The expert and the criterion may each be in the column's own header or in the one above it."""
        banner = column.heading.banner
        criterion = criterion_in(column.name) or criterion_in(banner)
        name = without_criterion(_SCALE_ENDS.sub("", column.name))
        if criterion and not criterion_in(column.name):
            return _RatingColumn(column, self._context.expert_named(name), criterion, without_criterion(banner))
        if not name or header_key(name) in vocabulary.ANSWER:
            return _RatingColumn(column, self._context.expert_named(banner), criterion)
        return _RatingColumn(column, self._context.expert_named(name), criterion, banner)

    def _of_one_criterion(self, found: list[_RatingColumn]) -> list[_RatingColumn]:
        rated = [it for it in found if self._context.share_of_ratings(self._table.cells(it.column)) > 0.5]
        named = [it.criterion for it in found if it.criterion and self._table.cells(it.column)]
        plain = ["" for it in rated if not it.criterion and not names_background(it.expert)]
        # "Relevant (3 or 4)" beside the experts is a count, and no set of ratings.
        if plain and all(self._is_only_a_criterion(it) for it in found if it.criterion) and not self._who:
            return [replace(it, expert=it.column.name) if it.criterion else it for it in found]
        parts = chosen_parts([*named, *plain], self._context) or {""}
        for it in found:
            if it.criterion not in parts and (it.criterion or it in rated):
                self._context.leave_out_column(
                    it.column, f"ratings of {it.criterion}" if it.criterion else "no criterion"
                )
        return [it for it in found if it.criterion in parts]

    def _is_only_a_criterion(self, found: _RatingColumn) -> bool:
        is_unique = sum(criterion_in(other.name) == found.criterion for other in self._others) == 1
        return is_unique and not found.column.heading.banner and criterion_in(found.column.name) != ""

    def _without_figures(self, found: list[_RatingColumn], rows: list[ItemRow]) -> list[_RatingColumn]:
        candidates = {}
        for it in found:
            cells = [row.row[it.column.position] for row in rows]
            said = self._context.said.get(it.column) == "ratings"
            is_the_rating = len(found) == 1 or it.column.is_headed(vocabulary.ANSWER)
            sure = said or (is_the_rating and not names_background(it.expert))
            candidates[it] = Candidate(it.expert, cells, column_choice(it.column.key, UNUSED), sure)
        reasons = non_experts(list(candidates.values()), self._context)
        for it, candidate in candidates.items():
            if candidate in reasons and it.column.is_headed(_DESCRIBING):
                self._context.pass_over(it.column, "it describes the item")
            elif candidate in reasons:
                self._context.leave_out_column(it.column, reasons[candidate])
        return [it for it, candidate in candidates.items() if candidate not in reasons and any(candidate.cells)]

    def _one_column_of_ratings(self, found: list[_RatingColumn]) -> list[_RatingColumn]:
        said = [it for it in found if self._context.said.get(it.column) == "ratings"]
        found = said or [it for it in found if it.column.is_headed(vocabulary.ANSWER)] or found
        if len(found) > 1:
            keys = [it.column.key for it in found]
            message = f"The ratings could be in {listing(keys)}. Say which (--column HEADER=ratings)."
            self._context.reading.stop(
                "columns", message, {f'In "{key}"': column_choice(key, "ratings") for key in keys}
            )
        return found[:1]

    def _of_one_part(self, found: list[_RatingColumn]) -> list[_RatingColumn]:
        """The same experts under several headings, or with several endings, are several sets."""
        context = self._context
        names = [it.expert for it in found]
        if len(set(map(fold, names))) == len(names):
            pairs = None if all(map(context.on_panel, names)) else crossed_names(names)
            if not pairs or context.corrections.part == ALL:
                return found
            parts = list(dict.fromkeys(part for _, part in pairs))
            is_numbered = all(expert.isdecimal() for expert, _ in pairs)
            if is_numbered and not context.corrections.part and any(len(part) > 1 for part in parts):
                # Doctor 1, Doctor 2, Nurse 1 and Nurse 2 are four people.
                message = f"{listing(parts)} were taken for kinds of expert. If they are criteria, name one (--part)."
                context.reading.warn("part", message, part_choices(parts))
                return found
            found = [
                replace(it, expert=_spelled(name), part=part) for it, (name, part) in zip(found, pairs, strict=True)
            ]
        elif context.corrections.part == ALL:
            return [replace(it, expert=trimmed(f"{it.part} {it.expert}")) for it in found]
        chosen = chosen_parts([it.part for it in found], context)
        for it in found:
            if it.part not in chosen:
                context.leave_out_column(it.column, f"ratings of {it.part}")
        return [it for it in found if it.part in chosen]

    def _check_names(self, found: list[_RatingColumn]) -> None:
        seen = set()
        for it in found:
            choices = {"Leave this column out": column_choice(it.column.key, UNUSED)}
            place = self._table.place(None, it.column)
            if not it.expert and len(found) > 1:
                self._context.reading.stop(
                    "experts", "This column names no expert. Give it a header.", choices, place=place
                )
            elif fold(it.expert) in seen:
                message = f'Expert "{it.expert}" appears twice. Keep one column, or write the criterion over each.'
                self._context.reading.stop("experts", message, choices, place=place)
            seen.add(fold(it.expert))

    def _add_comments(self, entries: Entries, columns: list[Column], rows: list[ItemRow]) -> None:
        experts = {fold(entry.expert): entry.expert for entry in entries.ratings}
        for column in columns:
            about = [
                without_criterion(COMMENT_WORDS.removed_from(text)) for text in (column.name, column.heading.banner)
            ]
            names = [fold(self._context.expert_named(re.sub(r"['’]s$", "", text))) for text in about]
            owner = next((experts[name] for name in names if name in experts), None)
            if len(experts) == 1:
                owner = next(iter(experts.values()))
            is_on_another = criterion_in(column.name) not in ("", self._context.criterion.name)
            if entries.unnamed or is_on_another or (owner is None and not self._who):
                self._context.leave_out_column(column, "comments that name no expert of these ratings")
                continue
            self._table.note(column, "comment", "its header")
            for it in rows:
                entries.add_comment(self._experts.get(it.row.number, owner or ""), it.item, it.row[column.position])

    def _settle_repeats(self, entries: Entries, rows: list[ItemRow]) -> None:
        context = self._context
        first_rows: dict[tuple[str, str], ItemRow] = {}
        repeats = []
        for it in rows:
            if first_rows.setdefault((fold(self._experts.get(it.row.number, "")), it.item), it) is not it:
                repeats.append(it)
        if not repeats or stop_at_rounds(self._others, context):
            return
        if self._who and (len(repeats) * 2 < len(rows) or context.corrections.repeats):
            tell_of_repeats([self._experts[it.row.number] for it in repeats], context)
            if context.corrections.repeats == "first":
                entries.ratings.reverse()
            return
        for it in repeats:
            message = f'Item "{it.item}" appears twice. Keep one, or choose rows (--where).'
            choices = {"Leave this row out": row_choice([it.row.number], "skip")}
            context.reading.stop("items", message, choices, place=self._table.place(it.row, self._naming[0]))


def _spelled(name: str) -> str:
    return f"Expert {name}" if name.isdecimal() else name
