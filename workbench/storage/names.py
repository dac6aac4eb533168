"""Users' names for things, turned into file names that are legal on Windows, macOS and Linux."""

import re
import unicodedata

from workbench.errors import Refusal
from workbench.model.strings import fingerprint

_RESERVED_ON_WINDOWS = re.compile(r"(con|prn|aux|nul|com\d|lpt\d)(\..*)?", re.IGNORECASE)
_LONGEST = 60
# Several such names follow one another in a path, and Windows allows the whole path 260 characters.
_LONGEST_IN_PATH = 24


def _is_word_character(char: str) -> bool:
    return unicodedata.category(char)[0] in "LMN" or char == "_"


def slug(name: str) -> str:
    lowered = unicodedata.normalize("NFC", name.lower())
    spaced = "".join(char if _is_word_character(char) else " " for char in lowered)
    hyphenated = "-".join(spaced.split())
    short = hyphenated[:40].strip("-") or "unnamed"
    if _RESERVED_ON_WINDOWS.fullmatch(short):
        return f"{short}_"
    return short


def short_slug(name: str) -> str:
    return slug(slug(name)[:_LONGEST_IN_PATH])


def distinct_slug(name: str) -> str:
    """A slug that differs for different names, without a look at what else is in the folder."""
    short = short_slug(name)
    spells_whole_name = short == name.lower().replace(" ", "-") and "-" not in name
    if spells_whole_name:
        return short
    return f"{short}-{fingerprint(name)[:6]}"


def check_bank_name(name: str) -> None:
    legal = all(_is_word_character(char) or char in "-. \u200c" for char in name)
    if not name or not legal or name[0] in ". " or name[-1] in ". " or _RESERVED_ON_WINDOWS.fullmatch(name):
        raise Refusal(
            f'"{name}" cannot be a bank\'s name, because it becomes a folder. '
            f'Use letters, digits and hyphens, such as "{slug(name)}".'
        )
    if len(name) > _LONGEST:
        raise Refusal(f"A bank's name has at most {_LONGEST} characters. Put the long name in its title.")
