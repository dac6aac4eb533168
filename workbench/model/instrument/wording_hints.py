"""Hints on English wording. They are rules of thumb, and a person judges."""

import re
from collections.abc import Iterator

MOST_WORDS = 20
_NEGATIVE = re.compile(
    r"\b(?:not|no|never|nothing|nobody|none|neither|nor|without|hardly|rarely|seldom|cannot|\w+n['’]t|dont|cant|wont)\b"
)
_NEGATED = re.compile(
    r"\b(?:un(?!der|til|less|i[tvqof]|cle)\w{3,}|dis(?:like|agree|satisf|honest|trust|comfort|approv)\w*|im(?:possible|patient)|in(?:capable|secure|different|active))\b"
)


def hints(text: str) -> Iterator[str]:
    lowered = text.lower()
    if re.search(r"\b(?:and|as well as|but also)\b", lowered):
        yield "may be double-barrelled: could someone agree with one half only?"
    negatives = _NEGATIVE.findall(lowered.replace("neither", ""))
    if len(negatives) > 1 or (negatives and _NEGATED.search(lowered)):
        yield "has a double negative"
    words = len(text.split())
    if words > MOST_WORDS:
        yield f"is long, at {words} words"
