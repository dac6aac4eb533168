"""Writing a FHIR R4 Questionnaire."""

import json
import re
import uuid
from typing import Any

from workbench.formats.exchange.formulas import Dialect, Formula, formulas
from workbench.formats.exchange.outline import Edition, Naming, Outline, Question, Section, Texts, Written
from workbench.model.base import plain_number
from workbench.model.strings import listing

Json = dict[str, Any]
_CORE = "http://hl7.org/fhir/StructureDefinition/"
_CALCULATED = "http://hl7.org/fhir/uv/sdc/StructureDefinition/sdc-questionnaire-calculatedExpression"
_SHOWN_AS_TABLE = {
    "url": f"{_CORE}questionnaire-itemControl",
    "valueCodeableConcept": {"coding": [{"system": "http://hl7.org/fhir/questionnaire-item-control", "code": "table"}]},
}
_NAMING = Naming(r"[\s'\\]", 200, r"[^\s'\\]+( [^\s'\\]+)*")
_TYPES = {
    "choice": "choice",
    "several": "choice",
    "text": "text",
    "number": "decimal",
    "date": "date",
    "instruction": "display",
}


class _FhirPath(Dialect):
    NOTHING = "{}"

    def _answer(self, name: str) -> str:
        return f"%resource.repeat(item).where(linkId = '{name}').answer.value"

    def chosen(self, question: Question, code: str) -> str:
        return f"{self._answer(question.name)}.where(code = '{code}').exists()"

    def blank(self, question: Question) -> str:
        return f"{self._answer(question.name)}.empty()"

    def value(self, name: str) -> str:
        return f"{self._answer(name)}.first()"

    def code_as_number(self, question: Question) -> str:
        return f"{self._answer(question.name)}.code.first().toDecimal()"

    def when(self, condition: str, then: str, otherwise: str) -> str:
        return f"iif({condition}, {then}, {otherwise})"


def _translated(outline: Outline, key: str, texts: Texts) -> Json:
    """A text with its translation extensions. FHIR allows no empty strings."""
    source_text = texts.get(outline.language, "")
    if not source_text:
        return {}
    translations = []
    for tag in outline.languages[1:]:
        if texts.get(tag):
            parts = [{"url": "lang", "valueCode": tag}, {"url": "content", "valueString": texts[tag]}]
            translations.append({"url": f"{_CORE}translation", "extension": parts})
    elements: Json = {key: source_text}
    if translations:
        elements[f"_{key}"] = {"extension": translations}
    return elements


def write(edition: Edition) -> Written:
    outline = Outline(edition, _NAMING)
    items = []
    for section in outline.sections:
        items += _section_items(outline, section)
    for formula in formulas(outline, _FhirPath()):
        items.append(_calculated_item(formula))
    resource: Json = {"resourceType": "Questionnaire", "language": outline.language}
    if edition.version:
        resource["version"] = edition.version
    name = "".join(word.capitalize() for word in re.findall("[A-Za-z0-9]+", edition.bank))
    resource |= {
        "name": name if name[:1].isalpha() else f"Form{name}",
        **_translated(outline, "title", outline.texts(lambda instrument: instrument.title)),
        "status": "active" if edition.version else "draft",
        "description": edition.label,
        "item": items,
    }
    text = json.dumps(resource, ensure_ascii=False, indent=2)
    return outline.written(f"{text}\n".encode(), _lost(outline))


def _lost(outline: Outline) -> list[str]:
    lost = list(outline.lost_marks_and_bands())
    mixed = [question.key for question in outline.questions.values() if _mixes_and_with_or(question)]
    if mixed:
        lost.append(
            f"enableWhen cannot mix and with or, so these follow only their item's earlier scale: {listing(mixed)}."
        )
    return lost


def _mixes_and_with_or(question: Question) -> bool:
    return len(question.conditions) > 1 and any(len(codes) > 1 for _, codes in question.conditions)


def _section_items(outline: Outline, section: Section) -> list[Json]:
    """A section with a title becomes one group."""
    first = section.questions[0].name
    items: list[Json] = []
    if section.instructions[outline.language]:
        instructions = _translated(outline, "text", section.instructions)
        items.append({"linkId": outline.name(f"about:{first}"), "type": "display", **instructions})
    for run in section.runs():
        if len(run) > 1:
            items.append(_grid(outline, run))
        else:
            items.append(_item(outline, run[0], in_grid=False))
    title = _translated(outline, "text", section.title)
    if not title:
        return items
    return [{"linkId": outline.name(f"section:{first}"), "type": "group", **title, "item": items}]


def _grid(outline: Outline, questions: list[Question]) -> Json:
    return {
        "extension": [_SHOWN_AS_TABLE],
        "linkId": outline.name(f"grid:{questions[0].name}"),
        "type": "group",
        **_translated(outline, "text", questions[0].prompt),
        "item": [_item(outline, question, in_grid=True) for question in questions],
    }


def _calculated_item(formula: Formula) -> Json:
    expression = {"language": "text/fhirpath", "expression": formula.expression}
    extensions: list[Json] = [{"url": _CALCULATED, "valueExpression": expression}]
    if formula.hidden:
        extensions.append({"url": f"{_CORE}questionnaire-hidden", "valueBoolean": True})
    return {"extension": extensions, "linkId": formula.name, "text": formula.label, "type": "decimal", "readOnly": True}


def _item(outline: Outline, question: Question, in_grid: bool) -> Json:
    label = question.text if in_grid else {tag: question.label(tag) for tag in outline.languages}
    item: Json = {"linkId": question.name, **_translated(outline, "text", label), "type": _TYPES[question.kind]}
    item |= _skip_logic(outline, question)
    if question.kind == "several":
        item["repeats"] = True
    if question.choices:
        item["answerOption"] = _answer_options(outline, question)
    return item


def _skip_logic(outline: Outline, question: Question) -> Json:
    conditions = question.conditions
    if any(len(codes) != 1 for _, codes in conditions):
        conditions = conditions[-1:]
    tests = []
    for key, own_codes in conditions:
        earlier = outline.questions[key]
        for choice in earlier.choices:
            if choice.own_code in own_codes:
                coding = {"system": _system(outline, earlier), "code": choice.code}
                tests.append({"question": earlier.name, "operator": "=", "answerCoding": coding})
    if not tests:
        return {}
    return {"enableWhen": tests, "enableBehavior": "all" if len(conditions) > 1 else "any"}


def _answer_options(outline: Outline, question: Question) -> list[Json]:
    options = []
    for choice in question.choices:
        option: Json = {}
        if choice.score is not None:
            option["extension"] = [{"url": f"{_CORE}ordinalValue", "valueDecimal": plain_number(choice.score)}]
        display = _translated(outline, "display", choice.label)
        option["valueCoding"] = {"system": _system(outline, question), "code": choice.code, **display}
        options.append(option)
    return options


def _system(outline: Outline, question: Question) -> str:
    """A code needs a system, and we have no web address: a UUID made from the bank and the scale stands in."""
    return uuid.uuid5(uuid.NAMESPACE_URL, f"{outline.edition.bank}/{question.scale}").urn
