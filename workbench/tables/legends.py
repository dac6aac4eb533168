"""A key that a file gives to its own numbers, in a title, a header or a footnote: "1 = never, 5 = always"."""

import re
from collections.abc import Iterable
from functools import lru_cache

from workbench.model.strings import fold

_NUMBER = re.compile(r"(?<![\w.])(-?\d{1,2})\s*[=:]\s*(?=[^\W\d])")
_LABEL_END = re.compile(r"\s*(?:[,;،、…)\]|\n]|\.\.|\.\s|\.$|\s(?:to|and|through)\s*$)")


@lru_cache(maxsize=4096)
def key_in(text: str) -> dict[int, str]:
    """Each number's label. One pair alone is no key."""
    if "=" not in text and ":" not in text:
        return {}
    pieces = _NUMBER.split(fold(text))
    key = {}
    for number, rest in zip(pieces[1::2], pieces[2::2], strict=True):
        key[int(number)] = _LABEL_END.split(rest, maxsplit=1)[0].strip(" -–")
    return key if len(key) > 1 else {}


def keys_in(texts: Iterable[str]) -> list[dict[int, str]]:
    return [key for key in map(key_in, dict.fromkeys(texts)) if key]
