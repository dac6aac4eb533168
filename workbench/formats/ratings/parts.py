"""A file may hold several sets of ratings: on several criteria, or from several rounds. Only one is read."""

import re
from collections.abc import Sequence

from workbench.errors import Refusal
from workbench.formats.ratings.context import Context
from workbench.formats.ratings.headers import CRITERION_WORDS, criterion_in
from workbench.model.reading.corrections import Corrections
from workbench.model.reading.word_lists import trimmed
from workbench.model.strings import fold, listing
from workbench.tables import vocabulary
from workbench.tables.headed import Column

ALL = "all"
# These share one scale, so nothing in the values would show a mix-up.
_FOUR_POINT = ("relevance", "clarity", "simplicity")
_INITIALS = frozenset("rcsnei")


def chosen_parts(labels: Sequence[str], context: Context) -> set[str]:
    """Which of these labels are read. A label is a criterion's name, another text, or empty for none."""
    parts = list(dict.fromkeys(labels))
    asked = context.criterion.name
    said = context.corrections.part
    if not parts or said == ALL:
        return set(parts)
    named = {part for part in parts if said and fold(said) in (fold(part), criterion_in(part))}
    if named:
        return named
    if asked in parts:
        return {asked}
    if len(parts) == 1:
        _doubt_criterion(parts[0], context)
        return set(parts)
    if "" in parts and all(part in CRITERION_WORDS for part in parts if part):
        return {""}
    if all(fold(part) in _INITIALS for part in parts) and asked[0] in map(fold, parts):
        part = next(part for part in parts if fold(part) == asked[0])
        context.reading.warn("part", f'"{part}" was taken for {asked}. If it is another, name that one (--part).')
        return {part}
    shown = [f'"{part}"' for part in parts if part]
    message = (
        f"The table holds several sets of ratings ({listing(shown)}), and they are never pooled. "
        f"Say which is {asked} (--part). If they are one set after all, say so (--part all)."
    )
    context.reading.stop("part", message, part_choices(parts))
    raise Refusal([])


def part_choices(parts: Sequence[str]) -> dict[str, Corrections]:
    choices = {f'Read "{part}"': Corrections(part=part) for part in parts if part}
    return choices | {"They are one set": Corrections(part=ALL)}


def _doubt_criterion(part: str, context: Context) -> None:
    asked = context.criterion.name
    if part not in CRITERION_WORDS or asked in ("delphi", "domain"):
        return
    message = f"The file calls these ratings {part}, and not {asked}. Choose that criterion, or say so (--part {part})."
    choices = {f"Read them as {asked}": Corrections(part=part)}
    if part in _FOUR_POINT and asked in _FOUR_POINT:
        context.reading.stop("part", message, choices)
    else:
        context.reading.warn("part", message, choices)


def criterion_column(columns: Sequence[Column], context: Context) -> Column | None:
    """A column that says for each row what was rated."""
    said = context.with_role("criterion")
    if said:
        return said[0]
    for column in columns:
        values = set(context.table.cells(column))
        if not 0 < len(values) <= 8 or context.share_of_ratings(list(values)) > 0:
            continue
        names = [criterion_in(value) for value in values if len(value) < 30]
        if len(names) == len(values) and sum(map(bool, names)) * 2 >= len(values):
            context.table.note(column, "criterion", "its values")
            return column
    return None


def stop_at_rounds(columns: Sequence[Column], context: Context) -> bool:
    """Where ratings repeat and a column names the round, the user chooses one."""
    for column in columns:
        values = list(dict.fromkeys(context.table.cells(column)))
        is_round = vocabulary.OCCASION.found_in(column.name) and not re.search(r"\d:\d", "".join(values[:1]))
        if is_round and 1 < len(values) <= 8 and len(values) < len(context.table.rows):
            choices = {}
            for value in values:
                choices[f'Only where {column.key} is "{value}"'] = Corrections(where={column.key: value})
            message = (
                f'Ratings appear twice, once for each "{column.key}" ({listing(values)}). '
                f'Choose one (--where "{column.key}={values[-1]}").'
            )
            context.reading.stop("rounds", message, choices)
            return True
    return False


def crossed_names(names: Sequence[str]) -> list[tuple[str, str]] | None:
    """Names such as Ann_A, Ann_B, Ben_A, Ben_B, as pairs of an expert and a part. None if they do not cross so."""
    for split in (_before_and_after_first, _before_and_after_last):
        pairs = [split(name) for name in names]
        firsts = {first for first, _ in pairs}
        seconds = {second for _, second in pairs}
        is_full = len(set(pairs)) == len(pairs) == len(firsts) * len(seconds)
        if is_full and min(len(firsts), len(seconds)) > 1 and "" not in firsts | seconds:
            # Panels have more members than criteria, and numbers count members.
            first_is_part = len(firsts) < len(seconds) or (_are_numbers(seconds) and not _has_digits(firsts))
            if _has_digits(firsts) and not _has_digits(seconds):
                first_is_part = False
            return [(second, first) if first_is_part else (first, second) for first, second in pairs]
    return None


def _are_numbers(texts: set[str]) -> bool:
    return all(map(str.isdecimal, texts))


def _has_digits(texts: set[str]) -> bool:
    return all(re.search(r"\d", text) for text in texts)


def _before_and_after_first(name: str) -> tuple[str, str]:
    match = re.fullmatch(r"(.+?)[\W_]+(.+)", name) or re.fullmatch(r"(\D+)(\d+)|(.*\d)(\D+)", name)
    return _halves(match)


def _before_and_after_last(name: str) -> tuple[str, str]:
    numbered_end = re.fullmatch(r"(.+?)[\W_]+([^\W\d_]+ \d+)\W*", name)
    return _halves(numbered_end or re.fullmatch(r"(.+)[\W_]+(\w.*)", name))


def _halves(match: re.Match[str] | None) -> tuple[str, str]:
    if match is None:
        return "", ""
    first, second = (trimmed(half).strip("()[]") for half in match.groups() if half is not None)
    return first, second
