"""Which item a header or a cell names: by its id, or by its wording inside whatever a survey tool puts round it."""

import re
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from functools import lru_cache

from workbench.model.reading.word_lists import trimmed, words_in
from workbench.model.strings import NameMatcher, letters_only, without_vowel_marks

_BRACKETS = re.compile(r"\[([^\[\]]+)\]")
# Qualtrics writes "Stem - row", Kobo "Group/row", Microsoft Forms "Stem.row", and REDCap "Stem (choice=row)".
_BOUNDARY = re.compile(r"[-–—/.:?!)(\[\]=|_\n：。？؟、）（]+|(?<=\d)\s+")
_TAG = re.compile(r"</?[a-z][^<>]*>")
_MOST_BOUNDARIES = 24
# Stata cuts a label off at 80 characters, and older Qualtrics exports at about 100.
_SHORTEST_CUT_OFF = 40
_NEARLY = 90


@dataclass(frozen=True)
class Found:
    """`how` is the evidence, and `rest` what else the text says, such as a criterion."""

    name: str
    how: str
    rest: str = ""


def id_key(text: str) -> str:
    """`Q 01` and `q1` share a key. `Q1_1` and `q11` do not."""
    words = [word.lstrip("0") + "." if word.isdecimal() else word for word in words_in(text)]
    return "".join(words)


@lru_cache(maxsize=65536)
def wording_key(text: str) -> str:
    return letters_only(without_vowel_marks(text))


@lru_cache(maxsize=16384)
def phrases_in(text: str) -> tuple[tuple[str, str], ...]:
    """Each stretch of the text that could be a wording, longest first, with the rest of the text."""
    text = _TAG.sub("", text)
    boundaries = list(_BOUNDARY.finditer(text))
    half = _MOST_BOUNDARIES // 2
    if len(boundaries) > _MOST_BOUNDARIES:
        boundaries = boundaries[:half] + boundaries[-half:]
    starts = [0, *(boundary.end() for boundary in boundaries)]
    ends = [*(boundary.start() for boundary in boundaries), len(text)]
    spans = {(start, end) for start in starts for end in ends if start < end}
    ordered = sorted(spans, key=lambda span: (span[0] - span[1], -span[0]))
    return tuple((text[start:end], f"{text[:start]} {text[end:]}") for start, end in ordered)


def unique(pairs: Iterable[tuple[str, str]]) -> dict[str, str]:
    """By key. A key that two names share leads to neither."""
    found: dict[str, str] = {}
    for key, name in pairs:
        found[key] = name if found.get(key, name) == name else ""
    found.pop("", None)
    return found


class ItemFinder:
    """`ids` leads from each accepted id to a name. Wordings come as pairs of a text and a name."""

    def __init__(
        self,
        ids: Mapping[str, str],
        wordings: Iterable[tuple[str, str]] = (),
        earlier_wordings: Iterable[tuple[str, str]] = (),
    ) -> None:
        self.ids = ids
        self._exact = NameMatcher(ids)
        self._similar = unique((id_key(id), name) for id, name in ids.items())
        self.wordings = unique((wording_key(text), name) for text, name in wordings)
        self.earlier_wordings = unique((wording_key(text), name) for text, name in earlier_wordings)

    def by_exact_id(self, text: str) -> str | None:
        return self.ids.get(self._exact.find(text) or "")

    def by_id(self, text: str) -> Found | None:
        """The id alone, or inside a group's name as ODK, Kobo and LimeSurvey write it."""
        for candidate in _id_candidates(text):
            name = self.by_exact_id(candidate)
            if name:
                return Found(name, "id", trimmed(text.replace(candidate, " ")))
        name = self._similar.get(id_key(text))
        return Found(name, "similar id") if name else None

    def by_id_among_words(self, text: str) -> Found | None:
        """`q1_clarity` or `Clarity of q1`. Never the q1 of `q1_2`, or the 1 of `Expert 1`."""
        words = words_in(text)
        for length in range(min(len(words) - 1, 6), 0, -1):
            for start in range(len(words) - length + 1):
                inside = words[start : start + length]
                after = words[start + length :]
                if (after and after[0].isdecimal()) or not any(word.isdecimal() for word in inside):
                    continue
                name = self._similar.get(id_key(" ".join(inside)))
                if name:
                    return Found(name, "id", " ".join([*words[:start], *after]))
        return None

    def by_wording(self, text: str) -> Found | None:
        if not self.wordings or not text:
            return None
        whole = self.wordings.get(wording_key(text))
        if whole is not None:
            return Found(whole, "wording") if whole else None
        for phrase, rest in phrases_in(text):
            key = wording_key(phrase)
            if key.isdecimal():
                continue
            if self.wordings.get(key):
                return Found(self.wordings[key], "wording", trimmed(rest))
            if key not in self.wordings and self.earlier_wordings.get(key):
                return Found(self.earlier_wordings[key], "earlier wording", trimmed(rest))
        return None

    def by_similar_wording(self, text: str) -> Found | None:
        """A wording that was cut off or has a slip in it, if only one item comes close."""
        from rapidfuzz import fuzz, process

        for phrase, rest in phrases_in(text)[:12]:
            key = wording_key(phrase)
            if len(phrase) >= _SHORTEST_CUT_OFF:
                longer = {name for wording, name in self.wordings.items() if wording.startswith(key)}
                if len(longer) == 1 and "" not in longer:
                    return Found(longer.pop(), "similar wording", trimmed(rest))
            close = process.extract(key, list(self.wordings), scorer=fuzz.ratio, score_cutoff=_NEARLY, limit=2)
            names = {self.wordings[wording] for wording, _, _ in close}
            if len(names) == 1 and "" not in names and _digits(key) == _digits(close[0][0]):
                return Found(names.pop(), "similar wording", trimmed(rest))
        return None

    def closest(self, text: str) -> str | None:
        """The item whose wording the text resembles most, if any resembles it at all."""
        from rapidfuzz import fuzz, process

        best = process.extractOne(wording_key(text), list(self.wordings), scorer=fuzz.partial_ratio, score_cutoff=75)
        return self.wordings[best[0]] if best else None


def _digits(text: str) -> list[str]:
    return re.findall(r"\d+", text)


def _id_candidates(text: str) -> Iterator[str]:
    yield text
    inner = [text.rpartition("/")[2], text.rpartition("-")[2], *_BRACKETS.findall(text)]
    # LimeSurvey's "code. question", and a header typed as "q1: wording"
    inner.append(re.split(r"[.:)]\s|\n", text, maxsplit=1)[0])
    for candidate in inner:
        # The 1 of "age-1" is no id.
        if candidate != text and not candidate.strip().isdecimal():
            yield candidate.strip()
