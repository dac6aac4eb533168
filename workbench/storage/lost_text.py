"""Hand edits that are valid YAML, but in which YAML would drop part of what was typed.

The workbench's own files quote all such text. Each function gives the message for one kind of slip.
"""

import re
from collections.abc import Callable, Collection, Iterator
from typing import Any

# Keys whose value is a person's words, even if it is a single word.
_PROSE_KEYS = frozenset(("text", "label", "title", "name", "reason", "note", "notes", "comment", "instructions"))
_NUMBER_SIGN = re.compile(r" (#(?:[0-9]| of ).*)")  # "item #3", "the # of days"
_HASHTAG = re.compile(r" (#[^\s#].*)")
_COMMENT_AFTER_TEXT = re.compile(r"[\s-]*(?P<key>\w+): +(?P<text>[^\s\"'#|>\[{][^#]*?)(?<! ) #")
_COLON = re.compile(r"\s*:")
_WORDS = re.compile(r"[^\d_]+")
_QUOTE_IT = 'Put the whole text in "double quotes"'


def cut_at_comma(
    source: str, key: Any, value: Any, previous: Any, field_names: Callable[[], Collection[str]]
) -> str | None:
    """In `{text: I sleep well, mostly}`, YAML takes "mostly" for a key with no value.

    `key`, `value` and `previous` (the value before) are parser events in a mapping between braces.
    """
    if getattr(value, "value", None) != "" or value.style:
        return None
    follows_plain_text = bool(getattr(previous, "value", "")) and not previous.style
    # In `{note:}` the parser counts the colon as part of the key.
    has_colon = key.value.endswith(":") or _COLON.match(source, key.end_mark.index)
    if has_colon:
        # `note:` is left blank on purpose, but `Choose one, as follows:` is a sentence.
        words = key.value.removesuffix(":")
        if not follows_plain_text or not _WORDS.fullmatch(words) or words in field_names():
            return None
    if not follows_plain_text:
        return f'"{key.value}" stands alone between braces. Move it into the quotes of its text, or give it a value.'
    typed = source[previous.start_mark.index : key.end_mark.index]
    return (
        f'Between braces a comma ends the text, so "{key.value}" would be lost from "{" ".join(typed.split())}". '
        f"{_QUOTE_IT}. If it was meant as a key, give it a value or remove it."
    )


def cut_at_number_sign(source: str, key: Any, value: Any) -> str | None:
    """In `text: Item #3 is hard`, YAML takes "#3 is hard" for a comment. `key` is None in a list."""
    if value.style:
        return None
    is_prose = " " in value.value or (key is not None and key.value in _PROSE_KEYS)
    if value.value:
        end = value.end_mark.index
    elif is_prose:
        end = key.end_mark.index + len(":")
    else:
        return None
    lost = _NUMBER_SIGN.match(source, end)
    if is_prose and not lost:
        lost = _HASHTAG.match(source, end)
    if not lost:
        return None
    return f'A # starts a comment, so "{lost[1]}" would be lost. {_QUOTE_IT}, or put two spaces before a real comment.'


def swallowed_start(source: str, value: Any) -> str | None:
    """YAML takes `!word` for a tag, `>5` for the start of a block, and `Null`, German for zero, for nothing."""
    start = value.start_mark.index
    if value.tag and not source.startswith(("!!", "!<"), start) and not value.anchor:
        lost = source[start : value.end_mark.index].split()[0]
    elif value.style in (">", "|") and not value.value and source[start + 1 : start + 2].isdigit():
        lost = source[start : start + 2]
    elif value.value == "Null" and not value.style:
        return 'YAML reads Null as nothing. Write "Null" in double quotes for the word, or leave the value blank.'
    else:
        return None
    return f'YAML does not read "{lost}" as text, so it would be lost. {_QUOTE_IT}.'


def unused_anchor(anchor: str) -> str:
    """In `text: &more words`, YAML takes "&more" for a name by which to repeat the rest."""
    return f'YAML does not read "&{anchor}" as text, so it would be lost. {_QUOTE_IT}, or remove "&{anchor}".'


def doubtful_comments(source: str) -> Iterator[tuple[int, str]]:
    """`text: Press # to go on` may be meant either way, so it is only worth a warning. Gives lines and messages."""
    for number, line in enumerate(source.splitlines(), 1):
        match = _COMMENT_AFTER_TEXT.match(line) if " #" in line else None
        if match and match["key"] in _PROSE_KEYS:
            told = f'This is read as "{match["text"]}", since a # starts a comment.'
            yield number, f"{told} {_QUOTE_IT}, or put two spaces before a real comment."
