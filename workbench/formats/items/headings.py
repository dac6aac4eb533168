"""Lines between the items that are no items: headings, which become domains, titles and notes."""

from collections import Counter

from workbench.formats.items.footnotes import is_a_note
from workbench.formats.items.lines import (
    Line,
    heading_title,
    is_marked_as_heading,
    looks_like_a_heading,
    names_a_section,
)
from workbench.model.reading.reading import Reading, row_choice
from workbench.model.strings import latin_digits, listing
from workbench.tables.summaries import names_a_summary


def without_headings(lines: list[Line], is_list: bool, reading: Reading) -> list[Line]:
    """The items, each with the domain of the heading above it unless it has its own."""
    said = reading.corrections.rows
    roles = _guessed_roles(lines, is_list, reading)
    items: list[Line] = []
    domain = ""
    headings = []
    left_out = []
    for line in lines:
        role = said.get(line.number) or roles.get(line.number, "keep")
        label = line.text or line.domain or line.id
        if role == "join" and items:
            reading.note_row(line.number, "join", "it is the rest of the item above", [label])
            items[-1].text = f"{items[-1].text} {line.text}"
            if line.number not in said:
                _tell_of_joining(reading, line, label)
        elif role == "heading":
            domain = heading_title(label)
            reading.note_row(line.number, "heading", "the items under it are in this domain", [label])
            headings.append(line)
        elif role == "skip":
            reading.note_row(line.number, "skip", "you said so" if line.number in said else "it is no item", [label])
            left_out.append(line)
        else:
            line.domain = line.domain or domain
            items.append(line)
    guessed_headings = [line for line in headings if line.number not in said]
    guessed_titles = [line for line in left_out if line.number not in said]
    _tell(reading, guessed_headings, "headings", "Read as domains, and not as items")
    _tell(reading, guessed_titles, "titles", "Left out as a title or note")
    return items


def _tell_of_joining(reading: Reading, line: Line, label: str) -> None:
    message = (
        f'Line {line.number} ("{label[:40]}") was joined to the item above it. '
        f"If it is not part of that, say so (--row {line.number}=keep)."
    )
    choices = {
        "It is an item": row_choice([line.number], "keep"),
        "It is a heading": row_choice([line.number], "heading"),
    }
    reading.warn("joined", message, choices)


def _tell(reading: Reading, lines: list[Line], kind: str, what: str) -> None:
    if lines:
        named = [f'"{(line.text or line.domain or line.id)[:40]}" (row {line.number})' for line in lines]
        message = f"{what}: {listing(named, 12)}. "
        message += f"If one is not, say what it is (--row {lines[0].number}=keep, skip, heading or join)."
        reading.warn(kind, message, {"They are items": row_choice([line.number for line in lines], "keep")})


def _guessed_roles(lines: list[Line], is_list: bool, reading: Reading) -> dict[int, str]:
    labelled = [line for line in lines if line.text and (line.id or line.mark)]
    with_domain = [line for line in lines if line.text and line.domain]
    is_numbered = len(labelled) * 2 >= len(lines) or (len(labelled) > 1 and is_list)
    times = Counter(line.text for line in lines)
    roles = _roles_by_paragraph(lines) if is_list and not is_numbered else {}
    for index, line in enumerate(lines):
        is_last = index == len(lines) - 1
        is_unlabelled = line.is_alone and not (line.id or line.mark)
        if is_a_note(line):
            roles[line.number] = "skip"
        elif is_unlabelled and is_numbered and line.text and times[line.text] > 2:
            roles[line.number] = "skip"  # the answers, printed under every item
        elif not line.text:
            # A merged heading lands in the first column, which may be the ids'.
            is_title = bool(line.domain) or len(line.id.split()) > 1 or not any(map(str.isdecimal, line.id))
            if line.is_alone and is_title and len(lines) > 2:
                roles[line.number] = "skip" if is_last else "heading"
        elif _heads_the_next(line, lines[index + 1 : index + 2]):
            roles[line.number] = "heading"
        elif is_numbered and not (line.id or line.mark) and line.is_alone:
            role = _role_among_numbered(lines, index, is_list, bool(with_domain), reading)
            roles[line.number] = role
        elif not is_numbered and line.is_alone and is_marked_as_heading(line.text) and not is_last:
            roles[line.number] = "heading"
        elif is_last and not line.mark and names_a_summary(line.id) and len(line.id.split()) <= 3 and is_numbered:
            roles[line.number] = "skip" if line.text[:1].isdecimal() else "keep"
    if not is_numbered and not roles and not with_domain:
        _doubt_short_lines(lines, reading)
    if not is_numbered and sum(role == "heading" for role in roles.values()) * 2 > len(lines):
        return {}  # "Age:", "Sex:" and the like are questions
    return _with_titles(lines, roles, is_list)


def _roles_by_paragraph(lines: list[Line]) -> dict[int, str]:
    """In a list without numbers, empty lines set off the title, the sections and a closing note."""
    paragraphs = _paragraphs(lines)
    roles = {line.number: "heading" for line in lines[:-1] if names_a_section(line.text)}
    long = [paragraph for paragraph in paragraphs if len(paragraph) > 2]
    if sum(map(len, long)) * 2 <= len(lines):
        return roles
    has_full_stops = sum(line.text.endswith((".", "?", "。", "؟")) for line in lines) * 3 > len(lines) * 2
    if len(long) > 1:
        for paragraph in long:
            if _starts_with_a_heading(paragraph, has_full_stops):
                roles[paragraph[0].number] = "heading"
    for paragraph in (paragraphs[0], paragraphs[-1]):
        is_set_off = len(paragraph) <= (2 if paragraph is paragraphs[0] else 1)
        if is_set_off and not any(line.number in roles or is_marked_as_heading(line.text) for line in paragraph):
            roles |= {line.number: "skip" for line in paragraph}
    return roles


def _paragraphs(lines: list[Line]) -> list[list[Line]]:
    paragraphs: list[list[Line]] = []
    for line in lines:
        if paragraphs and paragraphs[-1][-1].number == line.number - 1:
            paragraphs[-1].append(line)
        else:
            paragraphs.append([line])
    return paragraphs


def _starts_with_a_heading(paragraph: list[Line], items_have_full_stops: bool) -> bool:
    first = paragraph[0].text
    fewest_words_below = min(len(line.text.split()) for line in paragraph[1:])
    is_short = len(first.split()) <= 2 < fewest_words_below
    return looks_like_a_heading(first) and not first.endswith(".") and (items_have_full_stops or is_short)


def _heads_the_next(line: Line, following: list[Line]) -> bool:
    """As "1 Mood" heads "1.1 I feel calm", and "A" heads "A1"."""
    if not following:
        return False
    next_line = following[0]
    own = line.id or line.mark
    below = next_line.id or next_line.mark
    if own.isdecimal() and below == "a":
        return True
    extends = below.startswith(f"{own}.") or (own.isalpha() and len(own) <= 3 and below == f"{own}1")
    is_shorter = len(line.text) < len(next_line.text) and not line.reverse
    return bool(own) and extends and is_shorter and looks_like_a_heading(line.text) and len(line.text.split()) <= 3


def _role_among_numbered(lines: list[Line], index: int, is_list: bool, has_domains: bool, reading: Reading) -> str:
    line = lines[index]
    numbers = [latin_digits(other.id or other.mark) for other in lines]
    before = next(filter(None, reversed(numbers[:index])), "")
    after = next(filter(None, numbers[index + 1 :]), "")
    fills_a_gap = before.isdecimal() and after.isdecimal() and int(after) == int(before) + 2
    if fills_a_gap and not is_marked_as_heading(line.text):
        return "keep"
    follows_an_item = is_list and index > 0 and numbers[index - 1] and lines[index - 1].number == line.number - 1
    # Where the first item has no heading, a later line is hardly one.
    is_cut_off = (
        numbers[0] and not lines[index - 1].text.endswith((".", "?", ")")) and not is_marked_as_heading(line.text)
    )
    if follows_an_item and (line.text[0].islower() or (is_cut_off and after)):
        return "join"
    if not after and (is_list or names_a_summary(line.text)):
        return "skip"
    may_head = not has_domains or is_marked_as_heading(line.text) or _is_a_domain(line, lines)
    if after and may_head and looks_like_a_heading(line.text):
        return "heading"
    if is_list and not before:
        return "skip"
    is_set_off = not after and lines[index - 1].number < line.number - 1
    if (is_list or is_set_off) and line.number not in reading.corrections.rows:
        message = f'Line {line.number} ("{line.text[:40]}") has no number, and was read as an item.'
        choices = {
            "It is a heading": row_choice([line.number], "heading"),
            "Leave it out": row_choice([line.number], "skip"),
        }
        reading.warn("unnumbered", f"{message} If it is none, say so (--row {line.number}=skip).", choices)
    return "keep"


def _is_a_domain(line: Line, lines: list[Line]) -> bool:
    return any(other.domain.casefold() == line.text.casefold() for other in lines)


def _with_titles(lines: list[Line], roles: dict[int, str], is_list: bool) -> dict[int, str]:
    """A heading with another under it is a title, and so is a list's only heading."""
    headings = [line for line in lines if roles.get(line.number) == "heading"]
    first_item = next((line.number for line in lines if roles.get(line.number, "keep") == "keep"), 0)
    for line in headings:
        later = [other for other in lines if other.number > line.number and roles.get(other.number) != "skip"]
        is_only_heading = is_list and all(other.number < first_item for other in headings)
        if is_only_heading or not later or roles.get(later[0].number) == "heading":
            roles[line.number] = "skip"
    return roles


def _doubt_short_lines(lines: list[Line], reading: Reading) -> None:
    """One or two words among whole sentences may be a heading, with nothing to prove it."""
    short = [line for line in lines if len(line.text.split()) <= 2 and len(line.text) < 25 and line.is_alone]
    long = [line for line in lines if len(line.text.split()) >= 3]
    short = [line for line in short if line.number not in reading.corrections.rows]
    if len(short) > 1 and short[0] is lines[0] and lines[-1] not in short and len(long) >= 2 * len(short):
        numbers = [line.number for line in short]
        message = (
            f"{listing([line.text for line in short])} were read as items. If they are headings, say so "
            f"(--row {','.join(map(str, numbers))}=heading)."
        )
        reading.warn("short lines", message, {"They are headings": row_choice(numbers, "heading")})
