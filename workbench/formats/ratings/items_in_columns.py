"""A table with a row for each expert and a column for each item, as Google Forms and REDCap export it."""

import re
from collections import Counter
from dataclasses import dataclass, replace
from itertools import pairwise

from workbench.errors import Refusal
from workbench.formats.ratings.context import SAID, Context, Entries, Entry
from workbench.formats.ratings.experts import Candidate, non_experts, tell_of_repeats
from workbench.formats.ratings.headers import (
    COMMENT_WORDS,
    TIME_WORDS,
    criterion_in,
    names_a_figure,
    names_background,
    without_criterion,
)
from workbench.formats.ratings.names import experts_of_rows, in_order_of_time, name_columns
from workbench.formats.ratings.parts import chosen_parts, criterion_column, crossed_names, stop_at_rounds
from workbench.model.reading.item_names import Found
from workbench.model.reading.reading import UNUSED, column_choice, row_choice
from workbench.model.reading.word_lists import pattern_of
from workbench.model.strings import fold, latin_digits, suggestion
from workbench.tables.headed import Column
from workbench.tables.sheet import Row

_GRID = re.compile(r"(.*?)\s*\[(.+)\]\s*", re.DOTALL)


@dataclass(frozen=True)
class _ItemColumn:
    """`rest` is what the header says besides the item."""

    column: Column
    item: str
    how: str
    rest: str


def read_items_in_columns(context: Context) -> Entries:
    found = _with_bank(context) if context.request.finder else _without_bank(context)
    comment_columns = [named for named in found if _holds_comments(named, context)]
    rated = _one_set([named for named in found if named not in comment_columns], context)
    for ratings in rated:
        context.table.note(ratings.column, ratings.item if context.request.finder else "ratings", ratings.how)
    item_columns = [named.column for named in found]
    others = [column for column in context.columns if column not in item_columns]
    criteria = criterion_column(others, context)
    others = [column for column in others if column is not criteria]
    naming = name_columns(others, context) or _unheaded_names(others, context)
    if naming:
        context.table.note(naming[0], "expert", "its header and values")
    _tell_of_other_columns([column for column in others if column not in naming], rated, context)
    rows = _rows_of_experts(rated, naming, criteria, context)
    rows = _one_row_each(rows, others, context)
    if not naming:
        _doubt_copies([row for _, row in rows], rated, context)
    entries = Entries(items=[ratings.item for ratings in rated])
    for ratings in rated:
        for expert, row in rows:
            entries.ratings.append(Entry(ratings.item, expert, row[ratings.column.position], row, ratings.column))
    for comments in comment_columns:
        _add_comments(entries, comments, rows, context)
    return entries


def _add_comments(entries: Entries, comments: _ItemColumn, rows: list[tuple[str, Row]], context: Context) -> None:
    is_on_another_criterion = criterion_in(comments.rest) not in ("", context.criterion.name)
    if comments.item not in entries.items or is_on_another_criterion:
        context.leave_out_column(comments.column, "comments")
        return
    context.table.note(comments.column, "comment", f"on {comments.item}")
    for expert, row in rows:
        entries.add_comment(expert, comments.item, row[comments.column.position])


def _with_bank(context: Context) -> list[_ItemColumn]:
    by_column: dict[Column, Found | None] = {}
    for column in context.columns:
        role = context.said.get(column)
        if role in context.request.ids:
            by_column[column] = Found(str(role), SAID)
        elif role is None or role == "comment":
            by_column[column] = _item_in(column, context)
    named = {found.name for found in by_column.values() if found}
    for column, found in by_column.items():
        if found:
            continue
        similar = context.first_similar(column.heading.texts)
        if similar and similar.name not in named:
            by_column[column] = similar
    labels = {column: _label(column) for column in by_column}
    numbered = context.numbered_items({labels[column]: found for column, found in by_column.items()})
    columns = []
    for column, found in by_column.items():
        if labels[column] in numbered and (not found or found.how in ("id", "similar id")):
            found = Found(numbered[labels[column]], "its number", criterion_in(column.name))
        if found:
            context.used_item(found, column.name)
            columns.append(_ItemColumn(column, found.name, found.how, _rest_of_header(column, found, context)))
    return columns


def _rest_of_header(column: Column, found: Found, context: Context) -> str:
    """What the header says besides the item, such as a criterion or "comments"."""
    banner = "" if context.find_item(column.heading.banner) else column.heading.banner
    titles = [text for text in column.heading.texts if text != banner and not context.find_item(text)]
    titles = [text for text in titles if criterion_in(text) or COMMENT_WORDS.found_in(text)]
    return " ".join(filter(None, [banner, found.rest, *titles]))


def _item_in(column: Column, context: Context) -> Found | None:
    """Wording outranks a name. An item's name may also stand once over its criteria."""
    found = [item for item in map(context.find_item, column.heading.texts) if item]
    for item in found:
        if "wording" in item.how:
            return item
    if found:
        return found[0]
    if criterion_in(column.name) or COMMENT_WORDS.found_in(column.name):
        return context.find_item(column.heading.banner)
    return None


def _label(column: Column) -> str:
    """The header without its criterion or stem."""
    grid = _GRID.fullmatch(column.name)
    if grid:
        return grid[1] if criterion_in(grid[2]) and len(grid[2].split()) == 1 else grid[2]
    label = column.name
    if len(label.split()) <= 4:
        label = without_criterion(label)
    return label or column.heading.banner


def _without_bank(context: Context) -> list[_ItemColumn]:
    naming = name_columns(context.columns, context)
    patterns = Counter(pattern_of(_label(column)) for column in context.columns)
    pattern, times = patterns.most_common(1)[0]
    has_series = "#" in pattern and times > 2
    has_sentences = sum(len(_label(column).split()) > 3 for column in context.columns) * 2 > len(context.columns)
    columns = []
    for column in context.columns:
        label = _label(column)
        in_series = has_series and pattern_of(label) == pattern
        cells = context.table.cells(column)
        if context.said.get(column) != "ratings":
            if not label or column in naming or column in context.said:
                continue
            if not in_series and _holds_no_ratings(column, label, context):
                continue
            if cells and _is_unlike_the_items(label, has_series and not in_series, has_sentences):
                message = f'"{column.key}" is named unlike the other items, and was counted as one.'
                choices = {f'"{column.key}" is no item': column_choice(column.key, UNUSED)}
                context.reading.warn("items", message, choices)
        rest = " ".join([column.heading.banner, column.name.replace(label, " ")]).strip(" []")
        item = latin_digits(label) if label.isdecimal() else label
        columns.append(_ItemColumn(column, item, "its header and values", rest))
    return _with_parts_in_names(columns)


def _holds_no_ratings(column: Column, label: str, context: Context) -> bool:
    if (names_a_figure(label) or names_background(label)) and not _GRID.match(column.name):
        return True
    cells = context.table.cells(column)
    return bool(cells) and context.share_of_ratings(cells) <= 0.5


def _is_unlike_the_items(label: str, is_outside_a_series: bool, among_sentences: bool) -> bool:
    if among_sentences:
        return len(label.split()) < 3
    return is_outside_a_series and "#" not in pattern_of(label)


def _with_parts_in_names(columns: list[_ItemColumn]) -> list[_ItemColumn]:
    """q1_R, q1_C, q2_R, q2_C are two items. A1, A2, B1, B2 are four."""
    pairs = crossed_names([named.item for named in columns])
    if not pairs or any(item.isdecimal() or part.isdecimal() or not re.search(r"\d", item) for item, part in pairs):
        return columns
    return [replace(named, item=item, rest=part) for named, (item, part) in zip(columns, pairs, strict=True)]


def _holds_comments(found: _ItemColumn, context: Context) -> bool:
    if found.column in context.said:
        return context.said[found.column] == "comment"
    cells = context.table.cells(found.column)
    return bool(COMMENT_WORDS.found_in(found.rest)) and context.share_of_ratings(cells) <= 0.5


def _one_set(found: list[_ItemColumn], context: Context) -> list[_ItemColumn]:
    """One column for each item: by the criterion, and then by whatever else tells an item's columns apart."""
    if not found:
        message = "No column is headed by an item. Head the columns with the items' ids or wording."
        raise Refusal(message, context.table.place(None))
    rated = _chosen(found, [criterion_in(named.rest) for named in found], context)
    if _repeats_an_item(rated):
        rated = _without_text_columns(rated, context)
    if _repeats_an_item(rated):
        rated = _chosen(rated, [without_criterion(ratings.rest) for ratings in rated], context)
    seen = set()
    for ratings in rated:
        if ratings.item in seen:
            message = (
                f'Item "{ratings.item}" appears twice. Keep one column, or say which is not to be used (--column).'
            )
            choices = {"Leave this column out": column_choice(ratings.column.key, UNUSED)}
            context.reading.stop("items", message, choices, place=context.table.place(None, ratings.column))
        seen.add(ratings.item)
    return rated


def _repeats_an_item(found: list[_ItemColumn]) -> bool:
    return len({named.item for named in found}) < len(found)


def _without_text_columns(found: list[_ItemColumn], context: Context) -> list[_ItemColumn]:
    kept = []
    for named in found:
        if named.rest and not context.share_of_ratings(context.table.cells(named.column)):
            context.leave_out_column(named.column, "its values are no ratings")
        else:
            kept.append(named)
    return kept


def _chosen(found: list[_ItemColumn], labels: list[str], context: Context) -> list[_ItemColumn]:
    parts = chosen_parts(labels, context)
    kept = []
    for named, label in zip(found, labels, strict=True):
        if label in parts:
            kept.append(named)
        else:
            context.leave_out_column(named.column, f"ratings of {label}" if label else "it names no criterion")
    return kept


def _unheaded_names(others: list[Column], context: Context) -> list[Column]:
    """Under an unknown header, the first column names the experts if no two rows share a value."""
    for column in others:
        cells = context.table.cells(column)
        is_time = TIME_WORDS.found_in(column.name) or any(re.search(r"\d[:/]\d|\d{4}-\d\d", cell) for cell in cells)
        if is_time or column in context.said:
            continue
        is_first = column is context.columns[0] or column.position <= 1
        mostly_different = len(set(cells)) * 4 > len(context.table.rows) * 3
        is_named_otherwise = names_background(column.name) and not column.is_headed(("id", "no", "nr", "name", "code"))
        return [column] if is_first and mostly_different and not is_named_otherwise else []
    return []


def _tell_of_other_columns(others: list[Column], rated: list[_ItemColumn], context: Context) -> None:
    patterns = {pattern_of(ratings.column.name) for ratings in rated}
    for column in others:
        if context.table.role_of(column) != UNUSED or TIME_WORDS.found_in(column.name):
            continue
        is_like_an_item = "#" in pattern_of(column.name) and pattern_of(column.name) in patterns
        if is_like_an_item and context.request.finder and context.table.cells(column):
            message = f'The pool has no item "{column.name}".{suggestion(column.name, context.request.ids)}'
            choices = {"Leave this column out": column_choice(column.key, UNUSED)}
            context.reading.stop("items", message, choices, place=context.table.place(None, column))
        else:
            context.leave_out_column(column, "no item")


def _rows_of_experts(
    rated: list[_ItemColumn], naming: list[Column], criteria: Column | None, context: Context
) -> list[tuple[str, Row]]:
    table = context.table
    rows = [row for row in table.rows if any(row[ratings.column.position] for ratings in rated)]
    if naming:
        headers = [header.cells for header in table.header.rows]
        rows = [row for row in rows if row.cells not in headers]
    if criteria:
        rows = _rows_of_one_criterion(rows, criteria, context)
    names = experts_of_rows(rows, naming, context)
    first = context.columns[0]
    first_holds_ratings = first in [ratings.column for ratings in rated]
    candidates = {}
    for row, name in zip(rows, names, strict=True):
        label = name
        if not label and not first_holds_ratings:
            label = row[first.position]
        is_numbered = not naming and not names_a_figure(label) and context.share_of_ratings(_cells(row, rated)) == 1
        dismissal = row_choice([row.number], "skip")
        said = table.said_role_of(row) == "keep" or is_numbered or "@" in name
        candidates[row.number] = Candidate(label, _cells(row, rated), dismissal, said)
    reasons = non_experts(list(candidates.values()), context)
    kept: list[tuple[str, Row]] = []
    for row, name in zip(rows, names, strict=True):
        candidate = candidates[row.number]
        if candidate in reasons:
            context.leave_out_row(row, candidate.name, reasons[candidate])
        elif name or not naming:
            kept.append((name or context.expert_named(f"Expert {len(kept) + 1}"), row))
        else:
            message = "These ratings name no expert. Fill in the cell, or leave the row out."
            choices = {"Leave the row out": candidate.dismissal}
            context.reading.stop("experts", message, choices, place=table.place(row, naming[0]))
    return kept


def _rows_of_one_criterion(rows: list[Row], criteria: Column, context: Context) -> list[Row]:
    """A criterion that is written once holds for the rows under it."""
    labels = []
    label = ""
    for row in rows:
        label = row[criteria.position] or label
        labels.append(criterion_in(label) or label)
    parts = chosen_parts(labels, context)
    return [row for row, label in zip(rows, labels, strict=True) if label in parts]


def _doubt_copies(rows: list[Row], rated: list[_ItemColumn], context: Context) -> None:
    """Without names, a second click on Submit shows only as the same ratings straight after."""
    for earlier, row in pairwise(rows):
        cells = _cells(row, rated)
        is_settled = context.table.said_role_of(row) is not None
        if cells == _cells(earlier, rated) and len(cells) > 5 and len(set(cells)) > 2 and not is_settled:
            message = f"Row {row.number} repeats the row above. If it was sent twice, say so (--row {row.number}=skip)."
            context.reading.warn("copies", message, {"Leave it out": row_choice([row.number], "skip")})


def _cells(row: Row, rated: list[_ItemColumn]) -> list[str]:
    return [row[ratings.column.position] for ratings in rated]


def _one_row_each(rows: list[tuple[str, Row]], others: list[Column], context: Context) -> list[tuple[str, Row]]:
    times = Counter(fold(name) for name, _ in rows)
    repeated = [name for name, _ in rows if times[fold(name)] > 1]
    if not repeated or stop_at_rounds(others, context):
        return rows
    if context.corrections.repeats == "all":
        return [(f"{name} (row {row.number})" if name in repeated else name, row) for name, row in rows]
    if len(set(map(fold, repeated))) == len(times) > 2 and context.corrections.repeats is None:
        message = (
            "Every expert appears twice or more, so the table may hold several rounds or criteria. "
            "Choose rows (--where), or say which submission counts (--repeats first or last)."
        )
        raise Refusal(message, context.table.sheet.place)
    tell_of_repeats(repeated, context)
    names = {row.number: name for name, row in rows}
    ordered = in_order_of_time([row for _, row in rows], context)
    if context.corrections.repeats == "first":
        ordered.reverse()
    counting = {fold(names[row.number]): row for row in ordered}
    for name, row in rows:
        if counting[fold(name)] is not row:
            context.table.note_row(row, "skip", f"row {counting[fold(name)].number} is from the same expert")
    return [(name, row) for name, row in rows if counting[fold(name)] is row]
