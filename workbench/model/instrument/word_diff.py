"""The difference between two wordings, word by word."""

import difflib
import re
from typing import Literal

WordChange = tuple[Literal["same", "removed", "added"], str]

# Thai, Khmer, Japanese and Chinese leave no spaces between words, so they are compared by character.
_UNSPACED = "\u0e00-\u0eff\u1780-\u17ff\u3000-\u30ff\u3400-\u9fff"
_PUNCTUATION = r".,;:!?()\"،؛؟"
_TOKEN = re.compile(rf"\s+|[{_UNSPACED}{_PUNCTUATION}]|[^\s{_UNSPACED}{_PUNCTUATION}]+")


def word_diff(old: str, new: str) -> list[WordChange]:
    before = _TOKEN.findall(old)
    after = _TOKEN.findall(new)
    changes: list[WordChange] = []
    matcher = difflib.SequenceMatcher(str.isspace, before, after, autojunk=False)
    for tag, start, end, new_start, new_end in matcher.get_opcodes():
        if tag == "equal":
            changes.append(("same", "".join(before[start:end])))
        else:
            changes += [("removed", "".join(before[start:end])), ("added", "".join(after[new_start:new_end]))]
    return [change for change in changes if change[1]]


def marked(change: WordChange) -> str:
    """With signs that need no colour: [-removed-] and {+added+}."""
    kind, words = change
    return {"same": words, "removed": f"[-{words}-]", "added": f"{{+{words}+}}"}[kind]
