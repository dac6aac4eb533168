"""One line of an item file, and the marks that people type into a wording."""

import re
from dataclasses import dataclass

from workbench.model.text import latin_digits

_BULLET = re.compile(r"[-*•·▪◦–●・]\s+|[•●・]")
_NUMBER = re.compile(
    r"""[(（]?(?P<prefix>[^\W\d_]{1,4}\ ?)?(?P<number>\d{1,4}(?:\.\d{1,3})*[a-z]?)
    (?: [.)\-–:]\s+ | \s[-–]\s+ | [．）、\t]\s* | [.)](?=[^\W\d_]) )""",
    re.VERBOSE,
)
_BARE_NUMBER = re.compile(r"(?P<prefix>)(?P<number>\d{1,4}(?:\.\d{1,3})*)\s+")
_REVERSE_MARK = re.compile(
    r"""\s*[(\[（]\s*(?:r|rev\.?|reversed?(?:[\ -](?:scored|keyed|coded|item))?|ters(?:\ madde)?|معکوس|逆転(?:項目)?|逆)
    \s*[)\]）](?P<end>[.?!。]?)$""",
    re.VERBOSE | re.IGNORECASE,
)


@dataclass
class Line:
    """`number` is its row or line in the file, and `mark` the number or bullet that its wording started with."""

    number: int
    text: str
    id: str = ""
    domain: str = ""
    reverse: str = ""
    origin: str = ""
    note: str = ""
    mark: str = ""
    is_alone: bool = True  # nothing else is filled in on its row


def strip_list_marks(lines: list[Line]) -> bool:
    """Numbers and bullets leave the wording only where they are the list's, not one item's ("1. class travel")."""
    worded = [line for line in lines if line.text]
    for pattern in (_NUMBER, _BULLET, _BARE_NUMBER):
        matches = [(line, pattern.match(line.text)) for line in worded]
        marked = [(line, match) for line, match in matches if match and line.text[match.end() :].strip()]
        if pattern is _BARE_NUMBER and not _counts_up([match["number"] for _, match in marked]):
            continue
        is_most = len(marked) * 2 > len(worded)
        if is_most or (pattern is _NUMBER and _counts_up([match["number"] for _, match in marked])):
            for line, match in marked:
                line.mark = "•" if pattern is _BULLET else latin_digits(f"{match['prefix'] or ''}{match['number']}")
                line.text = line.text[match.end() :].strip()
            return True
    return False


def _counts_up(numbers: list[str]) -> bool:
    """1, 2, 3 …, or 1.1, 1.2, 2.1 …"""
    numbers = [latin_digits(number) for number in numbers]
    in_sections = numbers[:2] == ["1.1", "1.2"] and len(set(numbers)) == len(numbers)
    return len(numbers) > 2 and (in_sections or numbers == [str(number) for number in range(1, len(numbers) + 1)])


def without_reverse_mark(text: str) -> tuple[str, bool]:
    """The text without a trailing "(R)", and whether it had one."""
    mark = _REVERSE_MARK.search(text)
    if mark is None or mark.start() == 0:
        return text, False
    rest = text[: mark.start()]
    return rest if rest.endswith((".", "?", "!", "。")) else rest + mark["end"], True


def looks_like_a_heading(text: str) -> bool:
    if text.endswith((":", "：")) or text.startswith("#"):
        return len(text.split()) <= 10
    return len(text.split()) <= 6 and len(text) <= 50 and not text.endswith(("?", "!", "？", "؟", "。"))


def is_marked_as_heading(text: str) -> bool:
    """In a list without numbers, only the typing shows a heading."""
    return looks_like_a_heading(text) and (text.endswith((":", "：")) or text.startswith("# ") or text.startswith("##"))


def heading_title(text: str) -> str:
    return text.lstrip("# ").rstrip(":： ") or text
