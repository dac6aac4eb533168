"""From the lines of a file to items."""

import re
from collections.abc import Callable, Collection, Iterator, Sequence
from itertools import count

from workbench.formats.items.domains import fill_down, join_spellings
from workbench.formats.items.headings import without_headings
from workbench.formats.items.lines import Line, strip_list_marks, without_reverse_mark
from workbench.model.instrument import Item
from workbench.model.reading.corrections import Corrections
from workbench.model.reading.reading import Reading, row_choice
from workbench.model.text import counted, fold, latin_digits, listing
from workbench.tables import vocabulary

_REVERSED = vocabulary.YES | vocabulary.words("r,(r),rev,reverse,reversed,negative,-1,ters,معکوس,逆転")
_FORWARD = vocabulary.NO | vocabulary.words("1,1.0,+,+1,positive,forward,normal") | vocabulary.NO_ANSWER
_OTHER_REVERSE_MARK = re.compile(r"[^*]+\*|.+\s(?:R|®|\(-\))|\(R\)\s.+")

# Gives the place of a line's cell, by the line and the column's role.
Placer = Callable[[Line, str], str]


class PoolBuilder:
    """`taken` are ids that the bank has used, and `domains` its domains. In a `keying` column, 1 means forward."""

    def __init__(self, reading: Reading, place: Placer, taken: Collection[str], domains: Sequence[str]) -> None:
        self._reading = reading
        self._place = place
        self._taken = taken
        self._domains = domains

    def items(self, lines: list[Line], is_list: bool, keying: bool = False) -> list[Item]:
        reading = self._reading
        as_typed = reading.corrections.as_typed
        if (is_list or not as_typed) and strip_list_marks(lines):
            reading.found += ", without the numbers or bullets before them"
        has_domain_column = any(line.domain and line.text for line in lines)
        lines = without_headings(lines, is_list, reading)
        if has_domain_column:
            fill_down(lines, reading)
        join_spellings(lines, self._domains, reading)
        marked = set() if as_typed else self._take_reverse_marks(lines)
        reversed_words = _reversed_words(lines, keying)
        self._give_ids(lines)
        items = []
        for line in lines:
            if self._is_whole(line, reversed_words):
                reverse = fold(line.reverse) in reversed_words or line.number in marked
                details = {"domain": line.domain or None, "origin": line.origin, "note": line.note}
                items.append(Item.checked(id=line.id, text=line.text, reverse=reverse, **details))
        self._doubt_reverse_marks(lines, marked, reversed_words)
        return items

    def _take_reverse_marks(self, lines: list[Line]) -> set[int]:
        marked = set()
        for line in lines:
            line.text, in_wording = without_reverse_mark(line.text)
            line.id, in_id = without_reverse_mark(line.id)
            if in_wording or in_id:
                marked.add(line.number)
        return marked

    def _doubt_reverse_marks(self, lines: list[Line], marked: set[int], reversed_words: frozenset[str]) -> None:
        denied = [
            it.id for it in lines if it.number in marked and it.reverse and fold(it.reverse) not in reversed_words
        ]
        if denied:
            message = f'{listing(denied)}: the wording ends in "(R)", but the reverse column says no. Read as reversed.'
            self._reading.warn("reverse", message, {"Follow the column": Corrections(as_typed=True)})
        others = [line.id for line in lines if _OTHER_REVERSE_MARK.fullmatch(line.text) and not line.reverse]
        others += [line.id for line in lines if re.fullmatch(r".*\d[_.]?[rR]", line.id) and not line.reverse]
        is_said_elsewhere = bool(marked) or any(line.reverse for line in lines)
        if others and len(others) < len(lines) and not is_said_elsewhere:
            message = (
                f"{listing(others)}: a mark such as * or R was kept as typed, and not read as reversed. "
                'If it means that, end the wording in "(R)", or set it later in Items.'
            )
            self._reading.warn("other marks", message)

    def _give_ids(self, lines: list[Line]) -> None:
        """A number that left the wording gives the id, so that item 7 is q7 even where 6 is missing."""
        for line in lines:
            line.id = latin_digits(line.id) if line.id.isdecimal() else " ".join(line.id.split())
        used = {*self._taken, *(line.id for line in lines)}
        waiting = [line for line in lines if not line.id and line.text]
        wished = {line.number: _id_from_mark(line.mark) for line in waiting if line.mark not in ("", "•")}
        if len(set(wished.values())) == len(wished) and used.isdisjoint(wished.values()):
            for line in waiting:
                line.id = wished.get(line.number, "")
            used.update(wished.values())
        free = _free_ids(used)
        for line in waiting:
            line.id = line.id or next(free)
        self._check_repeated_ids(lines)

    def _check_repeated_ids(self, lines: list[Line]) -> None:
        first_lines: dict[str, int] = {}
        for line in lines:
            if line.text and first_lines.setdefault(line.id, line.number) != line.number:
                message = f'The id "{line.id}" is also in row {first_lines[line.id]}. Give each item its own id.'
                ids = [column.name for column in self._reading.columns if column.role == "id"]
                choices = {"Number the items afresh": Corrections(columns=dict.fromkeys(ids, "none"))}
                choices["Leave this row out"] = row_choice([line.number], "skip")
                self._reading.stop("ids", message, choices, place=self._place(line, "id"))

    def _is_whole(self, line: Line, reversed_words: frozenset[str]) -> bool:
        choices = {"Leave this row out": row_choice([line.number], "skip")}
        if not line.text:
            other = line.domain or line.reverse or line.origin or line.note
            subject = f'Item "{line.id}"' if line.id else f'The row with "{other}"'
            message = f"{subject} has no wording. Fill it in, or delete the row."
            self._reading.stop("no wording", message, choices, place=self._place(line, "text"))
            return False
        if fold(line.reverse) not in reversed_words | _FORWARD:
            message = f'"{line.reverse}" does not say whether item {line.id} is reverse-keyed. Use yes or no.'
            self._reading.stop("reverse", message, choices, place=self._place(line, "reverse"))
            return False
        return True


def found_in(items: Sequence[Item]) -> str:
    domains = list(dict.fromkeys(item.domain for item in items if item.domain))
    found = counted(len(items), "item")
    if domains:
        found += f" in {counted(len(domains), 'domain')} ({listing(domains, 5)})"
    return f"{found}, {sum(item.reverse for item in items) or 'none'} reversed"


def _id_from_mark(mark: str) -> str:
    mark = mark.replace(" ", "")
    return f"q{mark.lstrip('qQ')}" if mark.lstrip("qQ")[:1].isdecimal() else mark


def _free_ids(used: Collection[str]) -> Iterator[str]:
    for number in count(1):
        if f"q{number}" not in used:
            yield f"q{number}"


def _reversed_words(lines: Sequence[Line], keying: bool) -> frozenset[str]:
    """In a keying column, 1 and -1 or + and - give the direction, so 1 does not mean yes there."""
    words = {fold(line.reverse) for line in lines}
    if keying or words & {"-1", "+", "+1"}:
        return _REVERSED - {"1", "1.0"} | {"-"}
    return _REVERSED
