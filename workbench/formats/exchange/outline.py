"""A form as a flat list of questions with legal names, in every language: what all writers start from."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from itertools import groupby

from workbench.model.instrument.parts import Instrument, Item, by_id
from workbench.model.responses.mapping import Variable, condition_of, variables_of
from workbench.model.strings import fingerprint, listing
from workbench.tables.delimited import FORMULA_STARTS

Texts = Mapping[str, str]  # by language
JOINER = "\u2060"  # invisible; it breaks up what a tool would take for its own syntax


def never_a_formula(html: str) -> str:
    """A spreadsheet would run a label that starts with a sign, so that becomes a character reference."""
    return f"&#{ord(html[0])};{html[1:]}" if html.startswith(FORMULA_STARTS) else html


@dataclass(frozen=True)
class Choice:
    code: str
    own_code: str
    label: Texts
    score: float | None


@dataclass(frozen=True)
class Question:
    """`key` is our name and `name` the tool's. `text` is the item's wording, and `prompt` the scale's question.

    It is asked when every one of `conditions` holds: the question with that key has one of those own codes.
    """

    key: str
    name: str
    kind: str
    text: Texts
    prompt: Texts
    variable: Variable | None = None
    choices: list[Choice] = field(default_factory=list)
    conditions: list[tuple[str, list[str]]] = field(default_factory=list)
    alone: bool = True  # the item's only question

    @property
    def scale(self) -> str:
        return self.variable.scale.id if self.variable and self.variable.scale else ""

    def label(self, language: str) -> str:
        return " — ".join(filter(None, [self.text[language], self.prompt.get(language, "")]))


@dataclass(frozen=True)
class Section:
    title: Texts
    instructions: Texts
    questions: list[Question]

    def runs(self) -> Iterator[list[Question]]:
        """Questions that can share a grid come together, and every other by itself."""
        for _, run in groupby(
            self.questions, lambda it: it.scale if it.kind == "choice" and it.alone and not it.conditions else it
        ):
            yield list(run)


@dataclass(frozen=True)
class Naming:
    """What a tool allows in names and option codes."""

    illegal: str
    longest: int
    code: str
    gap: str = "_"
    lower: bool = False
    reserved: frozenset[str] = frozenset()


@dataclass(frozen=True)
class Written:
    """`lost` says what the format cannot hold. `names` and `codes` lead from the tool's spelling back to ours."""

    content: bytes
    lost: list[str] = field(default_factory=list)
    names: dict[str, str] = field(default_factory=dict)
    codes: dict[str, dict[str, str]] = field(default_factory=dict)


@dataclass(frozen=True)
class Edition:
    """One form in each language, the default first. `other` is each language's word for an open line."""

    bank: str
    version: str | None
    label: str
    languages: dict[str, Instrument]
    other: Texts
    sections: bool


class Outline:
    def __init__(self, edition: Edition, naming: Naming) -> None:
        self.edition, self._naming, self._taken = edition, naming, dict[str, str]()
        self.languages = list(edition.languages)
        self.language, self.instrument = self.languages[0], edition.languages[self.languages[0]]
        self._items = {tag: by_id(it.items) for tag, it in edition.languages.items()}
        self._scales = {tag: by_id(it.scales) for tag, it in edition.languages.items()}
        self.sections = [it for it in self._sections() if it.questions]
        self.questions = {it.key: it for section in self.sections for it in section.questions}

    def texts(self, pick: Callable[[Instrument], str]) -> Texts:
        return {tag: pick(instrument) for tag, instrument in self.edition.languages.items()}

    def name(self, key: str, wish: str = "") -> str:
        """Legal and unique. It depends on the key alone, short of a clash, so that every export agrees."""
        naming, wish = self._naming, wish or key
        plain = re.sub(f"(?:{naming.illegal})+", naming.gap, wish.lower() if naming.lower else wish).strip("_.")
        plain = plain if plain[:1].isalpha() and plain.lower() not in naming.reserved else f"v{plain}"
        lossy = len(re.sub(r"[\W_]", "", wish)) > len(re.sub(r"[\W_]", "", plain))
        if lossy or len(plain) > naming.longest or self._taken.get(plain.lower(), key) != key:
            plain = f"{plain[: naming.longest - 7].rstrip('_')}{naming.gap}{fingerprint(key)[:6]}"
        self._taken[plain.lower()] = key
        return plain

    def written(self, content: bytes, lost: list[str], names: Mapping[str, str] | None = None) -> Written:
        asked = [it for it in self.questions.values() if it.variable]
        codes = {
            it.scale: {choice.code: choice.own_code for choice in it.choices if choice.code != choice.own_code}
            for it in asked
        }
        renamed = {it.name: it.key for it in asked if it.name != it.key} | dict(names or {})
        if grouped := [it.id for it in self.instrument.scores if it.only_for]:
            lost = [
                *lost,
                f"Scores for one group are not calculated here; the workbench gives them: {listing(grouped)}.",
            ]
        return Written(content, lost, renamed, {scale: found for scale, found in codes.items() if found})

    def lost_marks_and_bands(self) -> Iterator[str]:
        used = {it.scale for it in self.questions.values()}
        marked = {
            it.id
            for version in self.edition.languages.values()
            for it in version.scales
            if it.id in used and any(option.mark for option in it.options)
        }
        if marked:
            yield f"Printed marks are left out: scale {listing(sorted(marked))}."
        if banded := [score.id for score in self.instrument.scores if score.bands]:
            yield f"The bands of scores are left out: {listing(banded)}."

    def _sections(self) -> Iterator[Section]:
        instrument, blank = self.instrument, dict.fromkeys(self.languages, "")
        labels = [
            dict(zip(self.languages, it, strict=True))
            for it in zip(
                *([it.label for it in version.fields] for version in self.edition.languages.values()), strict=True
            )
        ]
        head = [
            Question(f"field:{it.id}", "", it.kind, label, {})
            for it, label in zip(instrument.fields, labels, strict=True)
        ]
        if instrument.instructions:
            head.append(Question("bank:instructions", "", "instruction", self.texts(lambda it: it.instructions), {}))
        by_domain: dict[str | None, list[Question]] = {}
        for item in instrument.items:
            by_domain.setdefault(item.domain if self.edition.sections else None, []).extend(self._questions(item))
        yield Section(blank, blank, [*map(self._named, head), *by_domain.get(None, [])])
        for index, domain in enumerate(instrument.domains):
            if questions := by_domain.get(domain.id):
                others = [
                    Question(f"other:{domain.id}{number + 1}", "", "text", self.edition.other, {})
                    for number in range(domain.other_lines)
                ]
                title, instructions = (
                    {tag: getattr(it.domains[index], key) for tag, it in self.edition.languages.items()}
                    for key in ("title", "instructions")
                )
                yield Section(title, instructions, [*questions, *map(self._named, others)])
        if instrument.notice:
            yield Section(
                blank,
                blank,
                [self._named(Question("bank:notice", "", "instruction", self.texts(lambda it: it.notice), {}))],
            )

    def _named(self, question: Question) -> Question:
        return replace(
            question, name=self.name(question.key, question.key.removeprefix("field:").removeprefix("bank:"))
        )

    def _questions(self, item: Item) -> Iterator[Question]:
        text = {tag: items[item.id].text for tag, items in self._items.items()}
        gate = condition_of(self.instrument, item, self._items[self.language])
        gates = [(gate[0].name, gate[1])] if gate else []
        variables = variables_of(self.instrument, item, self._scales[self.language])
        if not variables:
            yield Question(item.id, self.name(item.id), item.kind, text, {}, conditions=gates)
        for variable in variables:
            question = Question(
                variable.name, self.name(variable.name), item.kind, text, {}, variable, [], gates, len(variables) == 1
            )
            if scale := variable.scale:
                earlier = [
                    (it.name, scale.asked_if.codes)
                    for it in variables
                    if scale.asked_if and it.scale and it.scale.id == scale.asked_if.scale
                ]
                prompt = {tag: scales[scale.id].title for tag, scales in self._scales.items()}
                question = replace(
                    question, prompt=prompt, choices=self._choices(scale.id), conditions=[*gates, *earlier]
                )
            yield question

    def _choices(self, id: str) -> list[Choice]:
        options = self._scales[self.language][id].options
        codes = [option.code for option in options]
        if not all(re.fullmatch(self._naming.code, code) for code in codes) or len(
            {code.lower() for code in codes}
        ) < len(codes):
            letter = next(
                it for it in "cdefghk" if not any(re.fullmatch(rf"{it}\d+", code, re.IGNORECASE) for code in codes)
            )
            codes = [f"{letter}{number}" for number in range(1, len(options) + 1)]
        return [
            Choice(
                code,
                option.code,
                {tag: scales[id].options[index].label or option.code for tag, scales in self._scales.items()},
                option.score,
            )
            for index, (code, option) in enumerate(zip(codes, options, strict=True))
        ]
