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
        for _, run in groupby(self.questions, _grid_key):
            yield list(run)


def _grid_key(question: Question) -> str | Question:
    """Neighbours with the same key share a grid. A question that cannot share one is its own key."""
    if question.kind == "choice" and question.alone and not question.conditions:
        return question.scale
    return question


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


def _count_letters_and_digits(text: str) -> int:
    return len(re.sub(r"[\W_]", "", text))


def _unused_letter(codes: list[str]) -> str:
    """A letter for new codes, so that none of them can be mistaken for one of the old codes."""

    def is_used(letter: str) -> bool:
        return any(re.fullmatch(rf"{letter}\d+", code, re.IGNORECASE) for code in codes)

    return next(letter for letter in "cdefghk" if not is_used(letter))


class Outline:
    def __init__(self, edition: Edition, naming: Naming) -> None:
        self.edition = edition
        self.languages = list(edition.languages)
        self.language = self.languages[0]
        self.instrument = edition.languages[self.language]
        self._naming = naming
        self._keys_by_name: dict[str, str] = {}
        self._items = {tag: by_id(version.items) for tag, version in edition.languages.items()}
        self._scales = {tag: by_id(version.scales) for tag, version in edition.languages.items()}
        self.sections = [section for section in self._sections() if section.questions]
        self.questions = {question.key: question for section in self.sections for question in section.questions}

    def texts(self, pick: Callable[[Instrument], str]) -> Texts:
        return {tag: pick(instrument) for tag, instrument in self.edition.languages.items()}

    def name(self, key: str, wish: str = "") -> str:
        """Legal and unique. It depends on the key alone, short of a clash, so that every export agrees."""
        naming = self._naming
        wish = wish or key
        name = wish.lower() if naming.lower else wish
        name = re.sub(f"(?:{naming.illegal})+", naming.gap, name).strip("_.")
        if not name[:1].isalpha() or name.lower() in naming.reserved:
            name = f"v{name}"
        lost_letters = _count_letters_and_digits(wish) > _count_letters_and_digits(name)
        is_taken = self._keys_by_name.get(name.lower(), key) != key
        if lost_letters or len(name) > naming.longest or is_taken:
            start = name[: naming.longest - 7].rstrip("_")
            name = f"{start}{naming.gap}{fingerprint(key)[:6]}"
        self._keys_by_name[name.lower()] = key
        return name

    def written(self, content: bytes, lost: list[str], names: Mapping[str, str] | None = None) -> Written:
        renamed = {}
        recoded = {}
        for question in self.questions.values():
            if not question.variable:
                continue
            if question.name != question.key:
                renamed[question.name] = question.key
            codes = {choice.code: choice.own_code for choice in question.choices if choice.code != choice.own_code}
            if codes:
                recoded[question.scale] = codes
        renamed.update(names or {})
        grouped = [score.id for score in self.instrument.scores if score.only_for]
        if grouped:
            lost = [
                *lost,
                f"Scores for one group are not calculated here; the workbench gives them: {listing(grouped)}.",
            ]
        return Written(content, lost, renamed, recoded)

    def lost_marks_and_bands(self) -> Iterator[str]:
        used = {question.scale for question in self.questions.values()}
        marked = set()
        for version in self.edition.languages.values():
            for scale in version.scales:
                if scale.id in used and any(option.mark for option in scale.options):
                    marked.add(scale.id)
        if marked:
            yield f"Printed marks are left out: scale {listing(sorted(marked))}."
        banded = [score.id for score in self.instrument.scores if score.bands]
        if banded:
            yield f"The bands of scores are left out: {listing(banded)}."

    def _sections(self) -> Iterator[Section]:
        instrument = self.instrument
        blank = dict.fromkeys(self.languages, "")
        # Items are named first, so that they keep their own names in a clash.
        by_domain: dict[str | None, list[Question]] = {}
        for item in instrument.items:
            domain_id = item.domain if self.edition.sections else None
            by_domain.setdefault(domain_id, []).extend(self._questions(item))
        yield Section(blank, blank, [*self._opening_questions(), *by_domain.get(None, [])])
        for index, domain in enumerate(instrument.domains):
            questions = by_domain.get(domain.id)
            if questions:
                yield self._domain_section(index, questions)
        if instrument.notice:
            notice = self.texts(lambda version: version.notice)
            yield Section(blank, blank, [self._non_item("bank:notice", "instruction", notice)])

    def _opening_questions(self) -> Iterator[Question]:
        for index, respondent_field in enumerate(self.instrument.fields):
            label = {tag: version.fields[index].label for tag, version in self.edition.languages.items()}
            yield self._non_item(f"field:{respondent_field.id}", respondent_field.kind, label)
        if self.instrument.instructions:
            instructions = self.texts(lambda version: version.instructions)
            yield self._non_item("bank:instructions", "instruction", instructions)

    def _domain_section(self, index: int, questions: list[Question]) -> Section:
        domain = self.instrument.domains[index]
        title = self.texts(lambda version: version.domains[index].title)
        instructions = self.texts(lambda version: version.domains[index].instructions)
        open_lines = [
            self._non_item(f"other:{domain.id}{number}", "text", self.edition.other)
            for number in range(1, domain.other_lines + 1)
        ]
        return Section(title, instructions, [*questions, *open_lines])

    def _non_item(self, key: str, kind: str, text: Texts) -> Question:
        """A part of the form that is not an item."""
        wish = key.removeprefix("field:").removeprefix("bank:")
        return Question(key, self.name(key, wish), kind, text, prompt={})

    def _questions(self, item: Item) -> Iterator[Question]:
        text = {tag: items[item.id].text for tag, items in self._items.items()}
        item_conditions = []
        condition = condition_of(self.instrument, item, self._items[self.language])
        if condition:
            earlier, codes = condition
            item_conditions.append((earlier.name, codes))
        variables = variables_of(self.instrument, item, self._scales[self.language])
        if not variables:
            yield Question(item.id, self.name(item.id), item.kind, text, prompt={}, conditions=item_conditions)
        for variable in variables:
            question = Question(
                key=variable.name,
                name=self.name(variable.name),
                kind=item.kind,
                text=text,
                prompt={},
                variable=variable,
                conditions=item_conditions,
                alone=len(variables) == 1,
            )
            scale = variable.scale
            if scale:
                conditions = list(item_conditions)
                for other in variables:
                    if scale.asked_if and other.scale and other.scale.id == scale.asked_if.scale:
                        conditions.append((other.name, scale.asked_if.codes))
                prompt = {tag: scales[scale.id].title for tag, scales in self._scales.items()}
                question = replace(question, prompt=prompt, choices=self._choices(scale.id), conditions=conditions)
            yield question

    def _choices(self, scale_id: str) -> list[Choice]:
        options = self._scales[self.language][scale_id].options
        codes = self._legal_codes([option.code for option in options])
        choices = []
        for index, option in enumerate(options):
            label = {tag: scales[scale_id].options[index].label or option.code for tag, scales in self._scales.items()}
            choices.append(Choice(codes[index], option.code, label, option.score))
        return choices

    def _legal_codes(self, codes: list[str]) -> list[str]:
        """A scale keeps its own codes only if the tool allows them all and can tell them apart."""
        are_allowed = all(re.fullmatch(self._naming.code, code) for code in codes)
        are_distinct = len({code.lower() for code in codes}) == len(codes)
        if are_allowed and are_distinct:
            return codes
        letter = _unused_letter(codes)
        return [f"{letter}{number}" for number in range(1, len(codes) + 1)]
