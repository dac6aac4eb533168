"""Items from a table or a plain list."""

import re
from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from itertools import count

from workbench.errors import Problem, Refusal
from workbench.model.instrument import Item
from workbench.model.text import clean, fold, latin_digits, listing
from workbench.tables import vocabulary
from workbench.tables.reader import TableFile
from workbench.tables.sheet import Row, Sheet, Table, find_column, header_key, one_table
from workbench.tables.workbook import is_workbook

_LIST_MARK = re.compile(r"^(?:[-*•·▪◦]\s+|\(?\d{1,4}(?:[.)\-]\s+|[．）、\t]\s*))")
_REVERSED = vocabulary.YES | vocabulary.words("r,rev,reverse,reversed,negative,-1,ters,معکوس,逆転")
_FORWARD = vocabulary.NO | vocabulary.words("1,1.0,+,+1,positive,forward,normal") | vocabulary.NO_ANSWER


@dataclass(frozen=True)
class ItemList:
    items: list[Item]
    warnings: list[str] = field(default_factory=list)


def read_items(file: TableFile, text_column: str | None = None, taken: Collection[str] = ()) -> ItemList:
    """Items without an id get one that is not in `taken`."""
    try:
        sheets = file.sheets()
    except Refusal:
        if file.path.suffix.lower() != ".txt" or is_workbook(file.content()):
            raise
        return _plain_list(file.text()[0].splitlines(), file.name, taken, [])
    wanted = (header_key(text_column),) if text_column else (*vocabulary.TEXT, *vocabulary.ITEM, *vocabulary.LABEL)
    tables = [table for sheet in sheets if (table := _item_table(sheet, wanted))]
    if tables:
        return _from_table(one_table(tables, "items"), wanted if text_column else None, taken)
    sheet = sheets[0]
    if not text_column and len(sheets) == 1 and (lines := _list_lines(sheet)):
        return _plain_list(lines, file.name, taken, sheet.warnings)
    found = listing([cell for cell in max(sheet.rows[:10], key=lambda row: row.filled).cells if cell])
    raise Refusal(
        f'No column is headed "{text_column or "text"}"; the columns seem to be: {found}. Give the column with the '
        'items\' wording the header "text", or name it (--text-column).',
        sheet.place,
    )


def _item_table(sheet: Sheet, wanted: tuple[str, ...]) -> Table | None:
    # A title such as "Items" above the table must not be taken for its header.
    def names_wording(row: Row) -> bool:
        return find_column(row, wanted) is not None and sum(map(str.isdecimal, row.cells)) * 2 < row.filled

    return sheet.table(lambda row: row.filled > 1 and names_wording(row)) or sheet.table(names_wording)


def _list_lines(sheet: Sheet) -> list[str] | None:
    if all(row.filled == 1 for row in sheet.rows):
        quoted = sheet.name or not sheet.file.lower().endswith(".txt")
        return [next(filter(None, row.cells)) for row in sheet.rows] if quoted else sheet.text.splitlines()
    lines = sheet.text.splitlines()
    has_columns = any("\t" in _LIST_MARK.sub("", line.strip()) for line in lines)
    mostly_single = sum(len(row.cells) == 1 for row in sheet.rows) * 2 > len(sheet.rows)
    return (
        lines if not sheet.name and not has_columns and (sheet.file.lower().endswith(".txt") or mostly_single) else None
    )


def _plain_list(lines: list[str], name: str, taken: Collection[str], warnings: list[str]) -> ItemList:
    lines = [line for line in map(clean, lines) if line]
    # Numbers and bullets are dropped only where they are the list's, not one item's ("1. class travel").
    if sum(bool(_LIST_MARK.match(line)) for line in lines) * 2 > len(lines):
        while not _LIST_MARK.match(lines[0]):
            warnings = [*warnings, f'{name}: "{lines.pop(0)}" stands above the list, and was taken for its title.']
        lines = [_LIST_MARK.sub("", line) for line in lines]
    if not lines:
        raise Refusal("The file has no items. Put one item on each line.", name)
    return ItemList([Item(id=id, text=line) for id, line in zip(_free_ids(taken), lines, strict=False)], warnings)


def _free_ids(taken: Collection[str]) -> Iterator[str]:
    return (id for number in count(1) if (id := f"q{number}") not in taken)


def _columns(header: Row, text_keys: tuple[str, ...] | None) -> dict[str, int | None]:
    text = find_column(header, text_keys or vocabulary.TEXT)
    id = find_column(header, vocabulary.ID, [text])
    if text is None:
        # Of "Item" and "Question", or "Item" and "Label", the second is the wording.
        both = (*vocabulary.ITEM, *vocabulary.LABEL)
        text = find_column(header, both)
        if id is None and (second := find_column(header, both, [text])) is not None:
            text = second
    if id is None:
        id = find_column(header, vocabulary.ITEM, [text])
    columns = {"text": text, "id": id}
    for key in ("domain", "reverse", "origin", "note"):
        columns[key] = find_column(header, getattr(vocabulary, key.upper()), columns.values())
    return columns


def _from_table(table: Table, text_keys: tuple[str, ...] | None, taken: Collection[str]) -> ItemList:
    if len(table.header.cells) == 1 and any(len(row.cells) > 1 for row in table.rows):
        return _plain_list(table.sheet.text.splitlines()[table.header.number :], table.sheet.file, taken, [])
    table.check_widths()
    columns = _columns(table.header, text_keys)
    warnings = list(table.sheet.warnings)
    if unused := [cell for index, cell in enumerate(table.header.cells) if cell and index not in columns.values()]:
        warnings.append(f"{table.sheet.place}: these columns were not imported: {listing(unused)}.")
    new_ids = _free_ids({*taken, *(row[columns["id"]] for row in table.rows)})
    reversed_marks = _reversed_marks(table, columns["reverse"])
    items, problems, first_row, domains = [], [], dict[str, int](), dict[str, str]()
    for row in table.rows:
        cells = {key: row[column] for key, column in columns.items()}
        id = cells["id"] if not cells["id"].isdecimal() else latin_digits(cells["id"])
        if not cells["text"]:
            problems.append(Problem(_no_wording(id, row), table.place(row, columns["text"])))
        elif id in first_row:
            message = f'The id "{id}" is also in row {first_row[id]}. Give each item its own id.'
            problems.append(Problem(message, table.place(row, columns["id"])))
        elif fold(cells["reverse"]) not in reversed_marks | _FORWARD:
            message = f'"{cells["reverse"]}" does not say whether item {id} is reverse-keyed. Use yes or no.'
            problems.append(Problem(message, table.place(row, columns["reverse"])))
        else:
            id = " ".join(id.split()) or next(new_ids)
            first_row[id] = row.number
            domain = domains.setdefault(fold(cells["domain"]), " ".join(cells["domain"].split()))
            reverse = fold(cells["reverse"]) in reversed_marks
            items.append(
                Item(
                    id=id,
                    text=cells["text"],
                    domain=domain or None,
                    reverse=reverse,
                    origin=cells["origin"],
                    note=cells["note"],
                )
            )
    if problems or not items:
        raise Refusal(problems or "There are no items under the header.", table.place(table.header))
    return ItemList(items, warnings)


def _no_wording(id: str, row: Row) -> str:
    subject = f'Item "{id}"' if id else f'The row with "{next(filter(None, row.cells))}"'
    return f"{subject} has no wording. Fill it in, or delete the row."


def _reversed_marks(table: Table, column: int | None) -> frozenset[str]:
    """In a keying column, 1 and -1 or + and - give the direction, so 1 does not mean yes there."""
    marks = {fold(row[column]) for row in table.rows}
    if marks & {"-1", "+", "+1"} or header_key(table.header[column]) in ("keying", "keyed"):
        return _REVERSED - {"1", "1.0"} | {"-"}
    return _REVERSED
