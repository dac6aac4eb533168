"""A table of experts' ratings, with the items in rows or in columns."""

from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass, field
from typing import Literal

from workbench.errors import Problem, Refusal
from workbench.formats.rating_words import rating_from_words, rating_number
from workbench.model.ratings import Criterion
from workbench.model.text import NameMatcher, fold, latin_digits, listing, suggestion
from workbench.tables import vocabulary
from workbench.tables.reader import TableFile
from workbench.tables.sheet import Row, Sheet, Table, find_column, header_key, header_keys, one_table

Orientation = Literal["rows", "columns"]

_ITEM_HEADS = (*vocabulary.ITEM, *(key for key in vocabulary.ID if key.startswith(("item", "question", "madde"))))
_SUMMARIES = header_keys("cvr,cvi,i-cvi,ne,total,sum,mean,average,median,ua,kappa,aiken v,decision,interpretation")
_NOT_RATINGS = frozenset(
    (
        *vocabulary.TEXT,
        *vocabulary.ITEM,
        *vocabulary.LABEL,
        *vocabulary.DOMAIN,
        *vocabulary.NOTE,
        *vocabulary.ID,
        *vocabulary.EXPERT,
        *_SUMMARIES,
        *header_keys("role,timestamp,date,email,email address"),
    )
)


@dataclass(frozen=True)
class RatingLayout:
    """What the user has said about the table. `essential` is the number that stands for "essential"."""

    items_in: Orientation | None = None
    where: Mapping[str, str] = field(default_factory=dict)
    essential: int | None = None


@dataclass(frozen=True)
class RatingTable:
    items: list[str]
    by_expert: dict[str, dict[str, int]]
    warnings: list[str]


def read_ratings(
    file: TableFile, criterion: Criterion, layout: RatingLayout, ids: Collection[str] | None
) -> RatingTable:
    """`ids` are the bank's item ids, or None for a file that is analysed on its own."""
    sheets = file.sheets()
    named = [sheet for sheet in sheets if fold(sheet.name) == criterion.name]
    tables = [table for sheet in named or sheets if (table := _table_in(sheet))]
    if not tables:
        raise Refusal("There is no table of ratings. It needs a header row, and a row per item or expert.", file.name)
    table = one_table(tables, f"{criterion.name} ratings")
    table.check_widths()
    return _Reader(table.where(layout.where), criterion, layout, ids).read()


def _table_in(sheet: Sheet) -> Table | None:
    widest = max(row.filled for row in sheet.rows)
    table = sheet.table(lambda row: row.filled >= max(2 if widest > 2 else 1, widest - 2, widest * 0.6))
    return table if table and table.rows and widest > 1 else None


class _Reader:
    def __init__(self, table: Table, criterion: Criterion, layout: RatingLayout, ids: Collection[str] | None) -> None:
        self.table, self.criterion, self.layout, self.ids = table, criterion, layout, ids
        self.known = NameMatcher(ids or ())
        self.problems: list[Problem] = []
        self.warnings = list(table.sheet.warnings)
        filters = {table.column(name) for name in layout.where}
        self.columns = [
            column
            for column in range(max(len(row.cells) for row in (table.header, *table.rows)))
            if column not in filters and (table.header[column] or any(row[column] for row in table.rows))
        ]
        self.rows = [row for row in table.rows if self.known.find(row[0]) or header_key(row[0]) not in _SUMMARIES]

    def read(self) -> RatingTable:
        in_rows = (self.layout.items_in or self._orientation()) == "rows"
        cells = list(self._cells_with_items_in_rows() if in_rows else self._cells_with_items_in_columns())
        meaning = self._numbers({rating_number(row[column]) for _, _, row, column in cells})
        by_expert: dict[str, dict[str, int]] = {}
        for item, expert, row, column in cells:
            if fold(cell := row[column]) in vocabulary.NO_ANSWER:
                continue
            if value := rating_from_words(cell, self.criterion) or meaning.get(rating_number(cell)):
                by_expert.setdefault(expert, {})[item] = value
            else:
                message = f"{cell} is not a {self.criterion.name} rating for item {item}. "
                self._object(f"{message}Use {self.criterion.allowed}, or leave the cell empty.", row, column)
        if self.problems or not by_expert:
            raise Refusal(self.problems or "The table holds no ratings.", self.table.sheet.place)
        return RatingTable(list(dict.fromkeys(item for item, *_ in cells)), by_expert, self.warnings)

    def _orientation(self) -> Orientation:
        header, first = self.table.header, self.columns[0]
        if header_key(header[first]) in vocabulary.EXPERT:
            return "columns"
        if header_key(header[first]) in _ITEM_HEADS and not self.known.find(header[first]):
            return "rows"
        across = sum(bool(self.known.find(header[column])) for column in self.columns) / len(self.columns)
        down = sum(bool(self.known.find(row[first])) for row in self.rows) / len(self.rows)
        if bool(across) != bool(down) or abs(across - down) > 0.5:
            return "columns" if across > down else "rows"
        by_item, by_expert = (find_column(header, keys) is not None for keys in (_ITEM_HEADS, vocabulary.EXPERT))
        if by_item != by_expert:
            return "rows" if by_item else "columns"
        if self.ids is None and header_key(header[first]) in vocabulary.ID and self._headed_by_experts():
            return "rows"
        unknown = (
            "The bank's item ids are in neither the header nor the first column. " if self.ids and not down else ""
        )
        raise Refusal(
            f'{unknown}It is unclear whether the items are in rows or in columns. Head the first column "item" or '
            '"expert", or say which (--items-in rows or --items-in columns).',
            self.table.place(header),
        )

    def _headed_by_experts(self) -> bool:
        return header_key(self.table.header[self.columns[-1]]).rstrip("0123456789") in (*vocabulary.EXPERT, "e")

    def _rating_columns(self, label: int | None) -> list[int]:
        columns, header = [], self.table.header
        for column in (column for column in self.columns if column != label):
            if not header[column]:
                self._object("This column has no header. Give it one, or delete it.", header, column)
            elif self.known.find(header[column]) or header_key(header[column]) not in _NOT_RATINGS:
                columns.append(column)
        if left_out := [header[it] for it in self.columns if it not in (*columns, label) and header[it]]:
            self.warnings.append(f"{self.table.sheet.place}: not read as ratings: {listing(left_out)}.")
        return columns

    def _cells_with_items_in_rows(self) -> Iterator[tuple[str, str, Row, int]]:
        header = self.table.header
        label = max(self.columns, key=self._likeness_to_ids)
        columns = self._rating_columns(label)
        experts = self._distinct("Expert", [(header[column], header, column) for column in columns])
        items = self._distinct("Item", [(self._item(row, label), row, label) for row in self.rows])
        for item, row in zip(items, self.rows, strict=True):
            yield from ((item, expert, row, column) for expert, column in zip(experts, columns, strict=True))

    def _likeness_to_ids(self, column: int) -> tuple[int, bool]:
        may_hold_ids = column == self.columns[0] or header_key(self.table.header[column]) in _NOT_RATINGS
        hits = sum(bool(self.known.find(row[column])) for row in self.rows) if may_hold_ids else 0
        return hits, header_key(self.table.header[column]) in (*vocabulary.ID, *vocabulary.ITEM)

    def _cells_with_items_in_columns(self) -> Iterator[tuple[str, str, Row, int]]:
        header, first = self.table.header, self.columns[0]
        label = find_column(header, vocabulary.EXPERT)
        if label is None and not self.known.find(header[first]) and not self._holds_ratings(first):
            label = first
        columns = self._rating_columns(label)
        items = self._distinct("Item", [(self._item(header, column), header, column) for column in columns])
        names = [f"Expert {number}" if label is None else row[label] for number, row in enumerate(self.rows, 1)]
        experts = self._distinct("Expert", [(name, row, label) for name, row in zip(names, self.rows, strict=True)])
        for item, column in zip(items, columns, strict=True):
            yield from ((item, expert, row, column) for expert, row in zip(experts, self.rows, strict=True))

    def _holds_ratings(self, column: int) -> bool:
        head = self.table.header[column]
        if not head or header_key(head) in vocabulary.ID:
            return False
        cells = [row[column] for row in self.rows if row[column]]
        rated = sum(rating_number(cell) is not None or bool(rating_from_words(cell, self.criterion)) for cell in cells)
        return rated * 2 > len(cells)

    def _item(self, row: Row, column: int) -> str:
        typed = row[column]
        if self.ids is None or not typed:
            return latin_digits(typed) if typed.isdecimal() else typed
        if not (found := self.known.find(typed)):
            self._object(f'The pool has no item "{typed}".{suggestion(typed, self.ids)}', row, column)
        return found or typed

    def _distinct(self, noun: str, names: list[tuple[str, Row, int | None]]) -> list[str]:
        seen: set[str] = set()
        for name, row, column in names:
            key = name if noun == "Item" else fold(name)
            if not name:
                self._object(f"These ratings name no {noun.lower()}. Fill in the cell, or delete the row.", row, column)
            elif key in seen:
                self._object(f'{noun} "{name}" appears twice. Keep one, or choose rows (--where).', row, column)
            seen.add(key)
        return [" ".join(name.split()) if noun == "Expert" else name for name, _, _ in names]

    def _numbers(self, present: set[int | None]) -> dict[int | None, int]:
        """The rating that each number stands for. Studies number the necessity answers in different ways."""
        if self.criterion.name != "necessity":
            return {number: number for number in range(1, self.criterion.highest + 1)}
        essential, place = self.layout.essential, self.table.sheet.place
        if 0 in present and present <= {None, 0, 1} and essential in (None, 1):
            self.warnings.append(f"{place}: 1 was read as essential, and 0 as not necessary.")
            return {1: 3, 0: 1}
        if essential is None and 0 in present and 2 in present and 3 not in present:
            raise Refusal('The numbers run from 0 to 2. Say which one means "essential" (--essential).', place)
        if essential is None and present & {1, 2, 3}:
            self.warnings.append(f"{place}: 3 was read as essential. If 1 means essential, say so (--essential 1).")
        if essential not in (None, 0, 1, 2, 3):
            raise Refusal(f'{essential} cannot mean "essential". Give 3, 1, 2 or 0.')
        order = {3: (1, 2, 3), 1: (3, 2, 1), 2: (0, 1, 2), 0: (2, 1, 0)}[3 if essential is None else essential]
        return {number: value for value, number in enumerate(order, 1)}

    def _object(self, message: str, row: Row, column: int | None) -> None:
        self.problems.append(Problem(message, self.table.place(row, column)))
