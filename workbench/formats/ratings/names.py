"""Who a row of ratings is from."""

from collections.abc import Sequence

from workbench.formats.ratings.context import Context
from workbench.formats.ratings.headers import EMAIL_WORDS, NAME_WORDS, TIME_WORDS, is_numbered_expert
from workbench.model.reading.corrections import Corrections
from workbench.model.reading.word_lists import words_in
from workbench.model.strings import fold
from workbench.tables import vocabulary
from workbench.tables.headed import Column
from workbench.tables.sheet import Row

_TITLES = frozenset(("dr", "prof", "professor", "doç", "uzm", "mr", "mrs", "ms", "phd", "md", "دکتر", "先生"))


def name_columns(columns: Sequence[Column], context: Context) -> list[Column]:
    """Those that may name the expert, the best first: a name, an e-mail address, an id."""
    said = context.with_role("expert")
    if said:
        return said
    ranked = []
    for column in columns:
        values = set(map(fold, context.table.cells(column))) - {"anonymous"}
        if not values or is_numbered_expert(column.name) or column in context.said:
            continue
        is_text = not any(context.rough_value(value) is not None for value in values)
        is_short = len(words_in(column.name)) <= 6
        if column.is_headed(vocabulary.EXPERT):
            ranked.append((0, column))
        elif is_text and all("@" in value for value in values):
            ranked.append((2, column))
        elif is_text and is_short and _asks_for_a_name(column.name):
            ranked.append((1, column))
        elif column.is_headed((*vocabulary.RESPONDENT, *vocabulary.PERSON)):
            ranked.append((3, column))
    return [column for _, column in sorted(ranked, key=lambda entry: entry[0])]


def _asks_for_a_name(header: str) -> bool:
    """As "Your name" does, and "Expert group" and "Event name" do not."""
    about_something_else = {"event", "item", "group", "type", "role", "field", "area", "domain", "institution"}
    is_other = not about_something_else.isdisjoint(words_in(header)) or EMAIL_WORDS.found_in(header)
    return bool(NAME_WORDS.found_in(header)) and not is_other


def experts_of_rows(rows: Sequence[Row], naming: Sequence[Column], context: Context) -> list[str]:
    """A name for each row. An e-mail address shows who is the same person, however they spelled their name."""
    emails = _email_column(naming, context)
    parts = _parts_of_names(naming)
    by_email: dict[str, str] = {}
    names: list[str] = []
    for row in rows:
        name = " ".join(filter(None, (row[column.position] for column in parts)))
        typed_email = row[emails.position] if emails else ""
        email = fold(typed_email)
        name = name or typed_email
        if email and email not in by_email:
            is_taken = fold(name) in map(fold, by_email.values())
            by_email[email] = f"{name} ({email})" if is_taken else name
        names.append(context.expert_named(by_email.get(email, name)))
    return names


def _email_column(naming: Sequence[Column], context: Context) -> Column | None:
    for column in naming:
        if all("@" in cell for cell in context.table.cells(column)):
            return column
    return None


def _parts_of_names(naming: Sequence[Column]) -> list[Column]:
    """A first name needs its last name beside it."""
    words_for_a_half = {"first", "last", "given", "family", "surname"}
    halves = [column for column in naming if words_for_a_half & set(words_in(column.name))]
    return halves if naming and naming[0] in halves else list(naming[:1])


def doubt_same_person(names: Sequence[str], context: Context) -> None:
    """As "Dr. Ann Lee" and "Ann Lee" are."""
    by_words: dict[frozenset[str], str] = {}
    for name in names:
        words = frozenset(words_in(name)) - _TITLES
        other = by_words.setdefault(words, name)
        if other != name and words and not (context.on_panel(name) and context.on_panel(other)):
            message = f'"{other}" and "{name}" were counted as two experts.'
            message += f' If they are one, say so (--name "{other}={name}").'
            context.reading.warn("same person", message, {"They are one person": Corrections(names={other: name})})


def in_order_of_time(rows: Sequence[Row], context: Context) -> list[Row]:
    """By a timestamp that starts with the year. Any other could be read in two ways, so the file's order stands."""
    for column in context.columns:
        stamps = [words_in(row[column.position]) for row in rows] if TIME_WORDS.found_in(column.name) else []
        if stamps and all(stamp and len(stamp[0]) == 4 and stamp[0].isdecimal() for stamp in stamps):
            times = {row.number: _sortable(stamp) for row, stamp in zip(rows, stamps, strict=True)}
            return sorted(rows, key=lambda row: times[row.number])
    return list(rows)


def _sortable(stamp: Sequence[str]) -> list[int]:
    numbers = [int(word) for word in stamp if word.isdecimal()][:6]
    if len(numbers) > 3 and ("am" in stamp or "pm" in stamp):
        numbers[3] = numbers[3] % 12 + (12 if "pm" in stamp else 0)
    return numbers
