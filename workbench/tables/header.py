"""Finding a table's header, which may have titles above it and take up several rows."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from workbench.errors import Refusal
from workbench.model.reading.item_names import id_key, phrases_in, wording_key
from workbench.model.strings import NameMatcher, fingerprint, fold, suggestion
from workbench.tables import vocabulary
from workbench.tables.sheet import MOST_TITLE_ROWS, Row, Sheet, header_key, letter

MOST_HEADER_ROWS = 4
_QUALTRICS_TITLES = {"responseid", "startdate", "enddate", "ipaddress", "finished", "recordeddate", "responseset"}


@dataclass(frozen=True)
class Expected:
    """What the reader hopes to find: ids (by `id_key`), wordings (by `wording_key`) and folded answers."""

    ids: frozenset[str] = frozenset()
    wordings: frozenset[str] = frozenset()
    answers: frozenset[str] = frozenset()

    def ids_in(self, row: Row) -> int:
        """A bare number proves nothing, since answers are numbers too."""
        texts = [cell for cell in row.cells if cell and vocabulary.number_in(cell) is None]
        return len({id_key(text) for text in texts} & self.ids)

    def wordings_in(self, row: Row) -> int:
        if not self.wordings:
            return 0
        texts = {cell for cell in row.cells if not self.is_answer(cell)}
        return sum(self._is_wording(text) for text in texts if text)

    def items_in(self, row: Row) -> int:
        return max(self.ids_in(row), self.wordings_in(row))

    def is_answer(self, cell: str) -> bool:
        folded = fold(cell)
        return vocabulary.number_in(cell) is not None or folded in self.answers or folded in vocabulary.NO_ANSWER

    def _is_wording(self, text: str) -> bool:
        return any(wording_key(phrase) in self.wordings for phrase, _ in phrases_in(text))


@dataclass(frozen=True)
class Heading:
    """`titles` are the column's texts in the other header rows. `banner` is a text over several columns."""

    name: str
    titles: tuple[str, ...] = ()
    banner: str = ""

    @property
    def texts(self) -> tuple[str, ...]:
        return (self.name, *self.titles)


@dataclass(frozen=True)
class Header:
    """`ours` is true for a data-entry workbook that the workbench wrote."""

    rows: list[Row]
    headings: list[Heading]
    ours: bool = False

    @property
    def numbers(self) -> list[int]:
        return [row.number for row in self.rows]

    @property
    def last_number(self) -> int:
        return max(self.numbers, default=0)

    @property
    def fingerprint(self) -> str:
        return fingerprint(repr([heading.texts for heading in self.headings]))

    def heading(self, position: int) -> Heading:
        return self.headings[position] if position < len(self.headings) else Heading("")


def find_header(sheet: Sheet, expected: Expected, said_row: int | None = None) -> Header:
    """`said_row` is the row that the user named, or 0 for no header."""
    if said_row == 0:
        width = max(len(row.cells) for row in sheet.rows)
        return Header([], [Heading(letter(position)) for position in range(width)])
    if said_row is None:
        main = _main_row(sheet.rows[:MOST_TITLE_ROWS], expected)
    else:
        main = index_of_row(sheet, said_row)
    block = [sheet.rows[main]]
    if said_row is None and main > 0 and _heads(sheet.rows[main - 1], block[0], expected):
        block.insert(0, sheet.rows[main - 1])
    below = sheet.rows[main + 1 : main + 1 + MOST_TITLE_ROWS]
    for index, row in enumerate(below[: MOST_HEADER_ROWS - 1]):
        if not _continues(block[-1], row, below[index + 1 :], expected):
            break
        block.append(row)
    ours = any(row[0] == vocabulary.PRINTED_AS for row in block)
    return Header(block, _headings(block, expected), ours)


def index_of_row(sheet: Sheet, number: int) -> int:
    for index, row in enumerate(sheet.rows):
        if row.number == number:
            return index
    raise Refusal(f"Row {number} is empty, so it cannot be the header. Name another (--header-row).", sheet.place)


def column_keys(names: Sequence[str], positions: Sequence[int]) -> list[str]:
    """What each column is called in corrections: its header, with its letter if that alone would not tell."""
    times = Counter(names)
    keys = []
    for name, position in zip(names, positions, strict=True):
        if not name:
            keys.append(f"column {letter(position)}")
        elif times[name] > 1:
            keys.append(f"{name} (column {letter(position)})")
        else:
            keys.append(name)
    return keys


def said_column(typed: str, keys: Sequence[str], positions: Sequence[int], place: str) -> int:
    """The index among `keys` of the column that a user named by its header or letter."""
    found = NameMatcher(keys).find(typed)
    if found:
        return keys.index(found)
    letters = [letter(position) for position in positions]
    typed_letter = typed.upper().removeprefix("COLUMN ")
    if typed_letter in letters:
        return letters.index(typed_letter)
    raise Refusal(f'There is no column "{typed}".{suggestion(typed, keys)}', place)


def _main_row(top: list[Row], expected: Expected) -> int:
    """The row that names most items, or else the first that is about as full as the table."""
    widest = max(row.filled for row in top)
    first_wide = next(index for index, row in enumerate(top) if row.filled >= widest * 0.6)
    best = first_wide
    most_items = 1
    for index, row in enumerate(top):
        items = expected.items_in(row)
        if items > most_items:
            best = index
            most_items = items
        if most_items > 1 and index > best + MOST_HEADER_ROWS:
            break
    if most_items > 1:
        return best
    # Ticks and counts leave most cells empty, and a header over merged cells may be emptier than its answers.
    row = top[first_wide]
    answers = sum(expected.is_answer(cell) for cell in row.cells if cell)
    if first_wide > 0 and answers * 2 >= row.filled and not _counts_up(row) and not _all_different(row):
        return first_wide - 1 if top[first_wide - 1].filled > 1 else first_wide
    return first_wide


def _heads(upper: Row, row: Row, expected: Expected) -> bool:
    """Whether the row above the main one belongs to the header, and is not the table's title."""
    if upper.number != row.number - 1 or upper.cells == row.cells:
        return False
    return upper.filled > 1 or not upper[0]


def _continues(upper: Row, row: Row, below: list[Row], expected: Expected) -> bool:
    """Whether a row under the header belongs to it. Taking a respondent for one would lose them, so it needs proof."""
    if row[0] == vocabulary.PRINTED_AS or _has_import_ids(row):
        return True
    if len({header_key(cell) for cell in row.cells[:20] if cell} & _QUALTRICS_TITLES) >= 2:
        return True
    if below and _has_import_ids(below[0]) and not any(map(_is_number, row.cells)):
        return True
    if row.filled < 2:
        return False
    gaps_filled = sum(bool(cell) and not upper[position] for position, cell in enumerate(row.cells))
    if gaps_filled >= 2 and row[0] in ("", upper[0]):
        return True
    if _counts_up(row) and (row.filled > 8 or (not _all_different(upper) and row[0] in ("", upper[0]))):
        return not any(_counts_up(other) for other in below)
    if any(expected.is_answer(cell) for cell in row.cells if cell):
        return False
    if expected.items_in(row) > 1 or (not _all_different(upper) and row[0] in ("", upper[0])):
        return True
    return _is_text_over_numbers(row, below)


def _is_text_over_numbers(row: Row, below: list[Row]) -> bool:
    over_numbers = []
    for position, cell in enumerate(row.cells):
        column = [other[position] for other in below if other[position] and not _has_import_ids(other)]
        if cell and column and all(map(_is_number, column)):
            over_numbers.append(cell)
    return len(set(over_numbers)) >= max(2, row.filled // 2)


def _has_import_ids(row: Row) -> bool:
    return any("ImportId" in cell for cell in row.cells)


def _is_number(cell: str) -> bool:
    return vocabulary.number_in(cell) is not None


def _counts_up(row: Row) -> bool:
    """1, 2, 3 … as in a header of numbered items or experts."""
    numbers = [vocabulary.number_in(cell) for cell in row.cells if _is_number(cell)]
    return len(numbers) >= 3 and numbers == list(range(1, len(numbers) + 1))


def _all_different(row: Row) -> bool:
    return len(set(filter(None, row.cells))) == row.filled


def _headings(block: list[Row], expected: Expected) -> list[Heading]:
    rows = [row for row in block if not _has_import_ids(row)] or block
    named = max(rows, key=lambda row: _fitness_as_names(row, rows, expected))
    others = [row for row in rows if row is not named]
    above = rows[0] if rows[0] is not named else None
    headings = []
    banner = ""
    for position in range(max(len(row.cells) for row in block)):
        texts = [text for text in dict.fromkeys(row[position] for row in [named, *others]) if text]
        if above:
            banner = above[position] or banner
        if not texts:
            headings.append(Heading(""))
        else:
            headings.append(Heading(texts[0], tuple(texts[1:]), banner if banner != texts[0] else ""))
    return headings


def _fitness_as_names(row: Row, rows: list[Row], expected: Expected) -> tuple[bool, int]:
    """A row with gaps or repeats stands over groups of columns. Among the others, ids make the best names."""
    width = max(other.filled for other in rows)
    is_last = row is rows[-1]
    spans = any(not row[position] and cell for position, cell in enumerate(rows[-1].cells) if position > 0)
    repeats = len(set(filter(None, row.cells))) * 3 < width * 2
    return is_last or not (spans or repeats), expected.ids_in(row)
