"""Skip logic and scores as formulas in another tool's language. They follow model/responses/scoring.py step by step."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from workbench.formats.exchange.outline import Outline, Question
from workbench.model.base import plain_number
from workbench.model.instrument.parts import Item
from workbench.model.instrument.scores import Score


@dataclass(frozen=True)
class Formula:
    """A `hidden` one is a step on the way to a score."""

    name: str
    label: str
    terms: Sequence[str]
    hidden: bool

    @property
    def expression(self) -> str:
        return " + ".join(self.terms)


class Dialect:
    """The pieces of a formula. Tools that show a form never hold an answer to a skipped question; files may."""

    AND, OR, EQUALS, DIVIDED, NOTHING, SKIPS_BY_ITSELF = "and", "or", "=", "/", "''", True

    def chosen(self, question: Question, code: str) -> str:
        raise NotImplementedError

    def blank(self, question: Question) -> str:
        raise NotImplementedError

    def value(self, name: str) -> str:
        """The number in an answered question or an earlier formula."""
        raise NotImplementedError

    def code_as_number(self, question: Question) -> str:
        return self.value(question.name)

    def when(self, condition: str, then: str, otherwise: str) -> str:
        return f"if({condition}, {then}, {otherwise})"

    def any_of(self, conditions: Sequence[str]) -> str:
        return (
            conditions[0]
            if len(conditions) == 1
            else f"({f' {self.OR} '.join(conditions)})"
            if conditions
            else f"0 {self.EQUALS} 1"
        )

    def all_of(self, conditions: Sequence[str]) -> str:
        return conditions[0] if len(conditions) == 1 else f"({f' {self.AND} '.join(conditions)})"

    def one_of(self, question: Question, own_codes: Sequence[str]) -> str:
        return self.any_of([self.chosen(question, it.code) for it in question.choices if it.own_code in own_codes])

    def asked(self, outline: Outline, question: Question) -> str:
        """Empty for a question that is always asked."""
        parts = [self.one_of(outline.questions[key], codes) for key, codes in question.conditions]
        return self.all_of(parts) if parts else ""


def _number(value: float) -> str:
    return f"({plain_number(value)})" if value < 0 else str(plain_number(value))


def formulas(outline: Outline, dialect: Dialect) -> Iterator[Formula]:
    by_item: dict[str, list[Question]] = {}
    for question in (it for it in outline.questions.values() if it.variable):
        by_item.setdefault(question.variable.item.id if question.variable else "", []).append(question)
    for score in (it for it in outline.instrument.scores if not it.only_for):
        items = outline.instrument.items_scored_by(score)
        terms = [_item_terms(outline, dialect, item, by_item[item.id], score) for item in items]
        if terms:
            names = [
                outline.name(f"score:{score.id}:{part}", f"{score.id}_{part}") for part in ("sum", "items", "missing")
            ]
            for name, part, column in zip(
                names, ("sum", "items answered", "items missing"), zip(*terms, strict=True), strict=True
            ):
                yield Formula(name, f"{score.id}: {part}", column, hidden=True)
            total, answered, missing = map(dialect.value, names)
            expression = _score(dialect, score, total, answered, missing, len(items))
            yield Formula(
                outline.name(f"score:{score.id}", score.id), score.title or score.id, [expression], hidden=False
            )


def _item_terms(
    outline: Outline, dialect: Dialect, item: Item, questions: list[Question], score: Score
) -> tuple[str, str, str]:
    """What the item adds to the sum, to the items answered, and to the items missing."""
    terms = ("0", "0", "0")
    for question in (it for it in questions if not score.scales or not it.scale or it.scale in score.scales):
        own = _own_terms(dialect, item, question, score.method == "count")
        if not question.conditions:
            terms = own
            continue
        unsure = dialect.any_of([dialect.blank(outline.questions[key]) for key, _ in question.conditions])
        asked = dialect.asked(outline, question)
        ruled_in = dialect.all_of(
            [
                dialect.any_of([dialect.one_of(outline.questions[key], codes), dialect.blank(outline.questions[key])])
                for key, codes in question.conditions
            ]
        )
        if not dialect.SKIPS_BY_ITSELF:
            asked, unsure = (
                dialect.all_of(
                    [ruled_in, dialect.any_of([asked, f"{dialect.when(dialect.blank(question), '0', '1')} > 0"])]
                ),
                ruled_in,
            )
        elif len(question.conditions) > 1:
            unsure = ruled_in
        skipped = (terms[0], terms[1], dialect.when(unsure, f"1 - {terms[1]}" if terms[1] != "0" else "1", terms[2]))
        value, answered, missing = (
            dialect.when(asked, then, otherwise) for then, otherwise in zip(own, skipped, strict=True)
        )
        terms = (value, answered, missing)
    return terms


def _own_terms(dialect: Dialect, item: Item, question: Question, counting: bool) -> tuple[str, str, str]:
    blank, scores = dialect.blank(question), {it.code: it.score for it in question.choices if it.score is not None}
    missing, answered = dialect.when(blank, "1", "0"), dialect.when(blank, "0", "1")
    if item.kind == "choice" and scores:
        ends = min(scores.values()) + max(scores.values())
        keyed = {code: item.rescore(ends - score if item.reverse else score) for code, score in scores.items()}
        if counting:
            return (
                dialect.when(
                    dialect.any_of([dialect.chosen(question, code) for code, it in keyed.items() if it > 0]), "1", "0"
                ),
                _scored(dialect, question, answered),
                missing,
            )
        if (
            not item.rescored
            and len(scores) == len(question.choices)
            and all(code == str(plain_number(score)) for code, score in scores.items())
        ):
            number = dialect.code_as_number(question)
            return (
                dialect.when(blank, "0", f"({_number(ends)} - {number})" if item.reverse else number),
                answered,
                missing,
            )
        scores = keyed
    added = " + ".join(
        dialect.when(dialect.chosen(question, code), _number(score), "0") for code, score in scores.items() if score
    )
    value = f"({added or 0})" if question.choices else dialect.when(blank, "0", dialect.value(question.name))
    return (
        dialect.when(f"{value} > 0", "1", "0") if counting else value,
        _scored(dialect, question, answered) if item.kind == "choice" else answered,
        missing,
    )


def _scored(dialect: Dialect, question: Question, answered: str) -> str:
    """An option without a score is an answer that does not count."""
    if all(choice.score is not None for choice in question.choices):
        return answered
    return dialect.when(
        dialect.any_of([dialect.chosen(question, it.code) for it in question.choices if it.score is not None]), "1", "0"
    )


def _score(dialect: Dialect, score: Score, total: str, answered: str, missing: str, size: int) -> str:
    def unless_none(value: str, otherwise: str) -> str:
        return dialect.when(f"{answered} > 0", value, otherwise)

    def rescaled(raw: str) -> str:
        if not score.rescale:
            return raw
        (low, high), (new_low, new_high) = score.rescale.raw, score.rescale.to
        return (
            f"({_number(new_low)} + ({raw} - {_number(low)}) * {_number(new_high - new_low)} {dialect.DIVIDED} "
            f"{_number(high - low)})"
        )

    raw, withheld = total, [dialect.all_of([f"{answered} < 1", f"{missing} > 0"])]
    if score.method == "mean":
        raw, withheld = f"({total} {dialect.DIVIDED} {answered})", [f"{answered} < 1"]
    elif score.fill_missing == "person-mean":
        raw = unless_none(f"({total} * ({answered} + {missing}) {dialect.DIVIDED} {answered})", "0")
    if score.most_missing is not None:
        withheld.append(f"{missing} > {score.most_missing}")
    if score.most_missing_share is not None:
        withheld.append(f"{missing} > {score.most_missing_share} * ({answered} + {missing}) + 0.000001")
    value = rescaled(raw)
    if score.lookup:
        hits = [(f"{raw} {dialect.EQUALS} {_number(row.raw)}", _number(row.value)) for row in score.lookup]
        withheld += [f"{answered} < {size}", f"{dialect.when(dialect.any_of([hit for hit, _ in hits]), '1', '0')} < 1"]
        value = rescaled(f"({' + '.join(dialect.when(hit, it, '0') for hit, it in hits)})")
    return dialect.when(dialect.any_of(withheld), dialect.NOTHING, value)
