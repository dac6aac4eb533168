"""Gathering another tool's questions into an instrument, with a list of what could not come along."""

import operator
import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from html.parser import HTMLParser

from workbench.errors import Refusal
from workbench.formats.exchange.outline import JOINER
from workbench.model.instrument.non_answers import non_answers_among, unscored_note
from workbench.model.instrument.parts import (
    Domain,
    Form,
    Instrument,
    Item,
    ItemCondition,
    ItemKind,
    Option,
    RespondentField,
    Scale,
)
from workbench.model.instrument.score_review import review_scoring
from workbench.model.strings import NameMatcher, clean, listing, suggestion
from workbench.model.translation.source_texts import Translation, text_key
from workbench.tables.vocabulary import number_in

_MOST_REMARKS = 5
Texts = Mapping[str, str]
# One comparison in skip logic: the question, how it is compared, and with what.
Test = tuple[str, str, str]
_COMPARISONS: dict[str, Callable[[float, float], bool]] = {
    ">": operator.gt,
    ">=": operator.ge,
    "<": operator.lt,
    "<=": operator.le,
}


@dataclass(frozen=True)
class Answer:
    """`is_guessed` marks a score that is only the code, taken as a number."""

    code: str
    label: Texts
    score: float | None
    is_guessed: bool = False


@dataclass(frozen=True)
class Imported:
    """`parts` are the forms in the file that could be imported alone."""

    instrument: Instrument
    translations: dict[str, Translation]
    warnings: list[str]
    parts: list[str] = field(default_factory=list)


class _TextOnly(HTMLParser):
    def __init__(self) -> None:
        super().__init__()
        self.pieces: list[str] = []

    def handle_data(self, data: str) -> None:
        self.pieces.append(data if self.lasttag not in ("style", "script") or not self.cdata_elem else "")

    def handle_starttag(self, tag: str, attrs: object) -> None:
        self.pieces.append(
            "\n"
            if tag in ("p", "br", "div", "li", "tr", "h1", "h2", "h3", "h4", "h5", "h6")
            else " " * (tag in ("td", "th"))
        )


def without_html(text: str) -> str:
    if "<" in text or "&" in text:
        parser = _TextOnly()
        parser.feed(text)
        parser.close()
        text = "\n".join(filter(None, (" ".join(line.split()) for line in "".join(parser.pieces).split("\n"))))
    return clean(text.replace(JOINER, ""))


def chosen_part(parts: Sequence[str], wanted: str | None, file: str) -> str | None:
    if wanted and not NameMatcher(parts).find(wanted):
        raise Refusal(
            f'There is no form "{wanted}".{suggestion(wanted, parts) or " The file has no parts to choose from."}', file
        )
    return NameMatcher(parts).find(wanted) if wanted else None


class Builder:
    def __init__(self, file: str, language: str) -> None:
        self.file, self.language = file, language
        self.items: dict[str, Item] = {}
        self.fields: list[RespondentField] = []
        self.forms: dict[str, list[str]] = {}
        self._domains: dict[str, Domain] = {}
        self._scales: dict[str, Scale] = {}
        self._scale_ids: dict[str, str] = {}
        self._texts: dict[str, dict[str, str]] = {}
        self._lost: dict[str, list[str]] = {}
        self._unscored: list[str] = []
        self._logic: dict[str, list[Test]] = {}

    def lose(self, what: str, id: str) -> None:
        self._lost.setdefault(what, []).append(id)

    def own(self, key: str, texts: Texts) -> str:
        """The text in the source language. Its translations are put by under `key`."""
        for tag, text in texts.items():
            if text and tag != self.language:
                self._texts.setdefault(tag, {})[key] = text
        return texts.get(self.language, "")

    def domain(self, id: str, title: Texts) -> str:
        id = " ".join(id.split())
        if id not in self._domains:
            self._domains[id] = Domain(id=id, title=self.own(text_key("domain", id, "title"), title) or id)
        return id

    def scale(self, name: str, answers: Sequence[Answer], asker: str) -> str:
        """Questions with the same answers share one scale."""
        unique = {" ".join(answer.code.split()): answer for answer in reversed(answers) if answer.code.strip()}
        if len(unique) < len(answers):
            self.lose("Options with an empty or repeated code are left out", asker)
        if (signature := repr(answers)) not in self._scale_ids:
            id = self._scale_ids[signature] = name if name not in self._scales else f"{name}-{len(self._scales)}"
            order = [code for code in dict.fromkeys(" ".join(it.code.split()) for it in answers) if code]
            options = [
                Option(
                    code=code,
                    label=self.own(text_key("option", id, code), unique[code].label),
                    score=unique[code].score,
                )
                for code in order
            ]
            for place in self._non_answers([unique[code] for code in order]):
                self._unscored.append(options[place].label or options[place].code)
                options[place] = options[place].changed(score=None)
            self._scales[id] = Scale(id=id, options=options)
        return self._scale_ids[signature]

    def _non_answers(self, answers: list[Answer]) -> list[int]:
        """Their places, if their scores were guessed. Any of the file's languages may tell."""
        tags = {tag for answer in answers for tag in answer.label}
        found = set()
        for tag in tags:
            found.update(non_answers_among([answer.label.get(tag, "") for answer in answers]))
        return [place for place in sorted(found) if answers[place].is_guessed and answers[place].score is not None]

    def add(
        self,
        id: str,
        text: Texts,
        kind: ItemKind,
        place: str,
        *,
        answers: Sequence[Answer] = (),
        scale: str = "",
        domain: str | None = None,
        note: str = "",
    ) -> str:
        if not (id := " ".join(id.split())):
            raise Refusal("This question has no name. Give it one.", place)
        if id in self.items:
            raise Refusal(f'The name "{id}" is used twice. Give each question its own.', place)
        if not (wording := self.own(text_key(id), text)):
            self.lose("Without a label, and so worded by their names", id)
        if kind in ("choice", "several") and not any(answer.code.strip() for answer in answers):
            kind = "text"
        scales = [self.scale(scale or id, answers, id)] if kind in ("choice", "several") else []
        self.items[id] = Item(
            id=id, text=wording or id, kind=kind, domain=domain, scales=scales, note=note, origin=self.file
        )
        return id

    def skip_logic(self, id: str, tests: list[Test] | None) -> None:
        """`tests` are alternatives. None stands for logic of any other shape."""
        self._logic[id] = tests or []

    def finish(self, title: Texts, parts: Sequence[str] = (), instructions: Texts | None = None) -> Imported:
        if not self.items:
            raise Refusal("The file has no questions.", self.file)
        for id, tests in self._logic.items():
            if condition := self._condition(id, tests):
                self.items[id] = self.items[id].model_copy(update={"asked_if": condition})
            else:
                self.lose(
                    "Skip logic is left out where it does not rest on one earlier choice, so these are always asked", id
                )
        used = {item.domain for item in self.items.values()}
        instrument = Instrument.checked(
            title=self.own("bank:title", title) or self.file.rpartition(".")[0] or self.file,
            instructions=self.own("bank:instructions", instructions or {}),
            language=self.language,
            fields=self.fields,
            domains=[domain for id, domain in self._domains.items() if id in used],
            scales=list(self._scales.values()),
            forms=[Form(id=name, items=ids) for name, ids in self.forms.items()] if len(self.forms) > 1 else [],
            items=list(self.items.values()),
        )
        warnings = [f"{what} ({len(ids)}): {listing(ids, 6)}." for what, ids in self._lost.items()]
        if self._unscored:
            warnings.append(unscored_note(self._unscored))
        warnings += [remark.message for remark in review_scoring(instrument)][:_MOST_REMARKS]
        return Imported(
            instrument, {tag: Translation(texts=texts) for tag, texts in self._texts.items()}, warnings, list(parts)
        )

    def _condition(self, id: str, tests: list[Test]) -> ItemCondition | None:
        earlier = self.items.get(tests[0][0]) if len({name for name, _, _ in tests}) == 1 else None
        if earlier is None or earlier.kind != "choice" or earlier.id == id:
            return None
        options = self._scales[earlier.scales[0]].options
        codes = [option.code for option in options if any(_holds(option.code, sign, value) for _, sign, value in tests)]
        return ItemCondition(item=earlier.id, codes=codes) if codes else None


def _holds(code: str, sign: str, value: str) -> bool:
    if sign not in _COMPARISONS:
        return (code == value) is (sign == "=")
    left, right = number_in(code), number_in(value)
    return left is not None and right is not None and _COMPARISONS[sign](left, right)


def alternatives(logic: str, comparison: str) -> list[Test] | None:
    """The tests of `a or b or c`. `comparison` is a pattern with the groups name, sign and value."""
    tests = []
    for part in re.split(
        r"\s+or\s+", re.sub(r"^\((.*\sor\s.*)\)$", r"\1", logic.strip(), flags=re.DOTALL), flags=re.IGNORECASE
    ):
        if not (match := re.fullmatch(rf"\(*\s*(?:{comparison})\s*\)*", part.strip())):
            return None
        tests.append((match["name"], match["sign"], match["value"].strip("'\"")))
    return tests
