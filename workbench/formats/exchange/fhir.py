"""FHIR R4 Questionnaire."""

import json
import re
import uuid
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

from workbench.errors import Refusal
from workbench.formats.exchange.builder import Answer, Builder, Imported, Test, chosen_part
from workbench.formats.exchange.formulas import Dialect, formulas
from workbench.formats.exchange.outline import Edition, Naming, Outline, Question, Texts, Written
from workbench.model.base import plain_number
from workbench.model.instrument.parts import ItemKind
from workbench.model.languages import tag_named
from workbench.model.strings import clean, listing

Json = dict[str, Any]
_CORE = "http://hl7.org/fhir/StructureDefinition/"
_CALCULATED = "http://hl7.org/fhir/uv/sdc/StructureDefinition/sdc-questionnaire-calculatedExpression"
_NAMING = Naming(r"[\s'\\]", 200, r"[^\s'\\]+( [^\s'\\]+)*")
_TYPES = {
    "choice": "choice",
    "several": "choice",
    "text": "text",
    "number": "decimal",
    "date": "date",
    "instruction": "display",
}
_KINDS: dict[str, ItemKind] = {
    "choice": "choice",
    "open-choice": "choice",
    "coding": "choice",
    "boolean": "choice",
    "string": "text",
    "text": "text",
    "decimal": "number",
    "integer": "number",
    "quantity": "number",
    "date": "date",
    "display": "instruction",
}
_READ = frozenset(
    (
        "linkId",
        "id",
        "type",
        "text",
        "_text",
        "item",
        "repeats",
        "answerOption",
        "answerValueSet",
        "enableWhen",
        "enableBehavior",
        "extension",
    )
)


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


def _said(outline: Outline, key: str, texts: Texts) -> Json:
    """A text with its translation extensions. FHIR allows no empty strings."""
    own = texts.get(outline.language, "")
    others = [
        {
            "url": f"{_CORE}translation",
            "extension": [{"url": "lang", "valueCode": tag}, {"url": "content", "valueString": texts[tag]}],
        }
        for tag in outline.languages[1:]
        if own and texts.get(tag)
    ]
    return ({key: own} if own else {}) | ({f"_{key}": {"extension": others}} if others else {})


def write(edition: Edition) -> Written:
    outline, items = Outline(edition, _NAMING), list[Json]()
    for section in outline.sections:
        first, inner = section.questions[0].name, list[Json]()
        if section.instructions[outline.language]:
            inner.append(
                {
                    "linkId": outline.name(f"about:{first}"),
                    "type": "display",
                    **_said(outline, "text", section.instructions),
                }
            )
        for run in section.runs():
            rows = [_item(outline, question, len(run) > 1) for question in run]
            control = {
                "url": f"{_CORE}questionnaire-itemControl",
                "valueCodeableConcept": {
                    "coding": [{"system": "http://hl7.org/fhir/questionnaire-item-control", "code": "table"}]
                },
            }
            inner += (
                [
                    {
                        "extension": [control],
                        "linkId": outline.name(f"grid:{run[0].name}"),
                        "type": "group",
                        **_said(outline, "text", run[0].prompt),
                        "item": rows,
                    }
                ]
                if len(run) > 1
                else rows
            )
        titled = _said(outline, "text", section.title)
        items += (
            [{"linkId": outline.name(f"section:{first}"), "type": "group", **titled, "item": inner}]
            if titled
            else inner
        )
    for formula in formulas(outline, _FhirPath()):
        extensions: list[Json] = [
            {"url": _CALCULATED, "valueExpression": {"language": "text/fhirpath", "expression": formula.expression}}
        ]
        extensions += [{"url": f"{_CORE}questionnaire-hidden", "valueBoolean": True}] * formula.hidden
        items.append(
            {
                "extension": extensions,
                "linkId": formula.name,
                "text": formula.label,
                "type": "decimal",
                "readOnly": True,
            }
        )
    name = "".join(word.capitalize() for word in re.findall("[A-Za-z0-9]+", edition.bank))
    resource = {
        "resourceType": "Questionnaire",
        "language": outline.language,
        **({"version": edition.version} if edition.version else {}),
        "name": name if name[:1].isalpha() else f"Form{name}",
        **_said(outline, "title", outline.texts(lambda it: it.title)),
        "status": "active" if edition.version else "draft",
        "description": edition.label,
        "item": items,
    }
    lost = list(outline.lost_marks_and_bands())
    if tangled := [
        it.key
        for it in outline.questions.values()
        if len(it.conditions) > 1 and any(len(codes) > 1 for _, codes in it.conditions)
    ]:
        lost.append(
            f"enableWhen cannot mix and with or, so these follow only their item's earlier scale: {listing(tangled)}."
        )
    return outline.written(f"{json.dumps(resource, ensure_ascii=False, indent=2)}\n".encode(), lost)


def _item(outline: Outline, question: Question, in_grid: bool) -> Json:
    label = question.text if in_grid else {tag: question.label(tag) for tag in outline.languages}
    item: Json = {"linkId": question.name, **_said(outline, "text", label), "type": _TYPES[question.kind]}
    conditions = (
        question.conditions if all(len(codes) == 1 for _, codes in question.conditions) else question.conditions[-1:]
    )
    tests = [
        {
            "question": outline.questions[key].name,
            "operator": "=",
            "answerCoding": {"system": _system(outline, outline.questions[key]), "code": it.code},
        }
        for key, codes in conditions
        for it in outline.questions[key].choices
        if it.own_code in codes
    ]
    item |= {"enableWhen": tests, "enableBehavior": "all" if len(conditions) > 1 else "any"} if tests else {}
    item |= {"repeats": True} if question.kind == "several" else {}
    for choice in question.choices:
        weight = (
            {"extension": [{"url": f"{_CORE}ordinalValue", "valueDecimal": plain_number(choice.score)}]}
            if choice.score is not None
            else {}
        )
        coding = {"system": _system(outline, question), "code": choice.code, **_said(outline, "display", choice.label)}
        item.setdefault("answerOption", []).append({**weight, "valueCoding": coding})
    return item


def _system(outline: Outline, question: Question) -> str:
    """A code needs a system, and we have no web address: a UUID made from the bank and the scale stands in."""
    return uuid.uuid5(uuid.NAMESPACE_URL, f"{outline.edition.bank}/{question.scale}").urn


def read(data: Json, file: str, language: str | None, form: str | None) -> Imported:
    try:
        return _read(data, file, language, form)
    except (AttributeError, TypeError, KeyError, ValueError, RecursionError):
        raise Refusal(
            "This FHIR resource is damaged: a part of it has the wrong shape. Export it again.", file
        ) from None


def _read(data: Json, file: str, language: str | None, form: str | None) -> Imported:
    resources = (
        [entry.get("resource", {}) for entry in data.get("entry", [])] if data["resourceType"] == "Bundle" else [data]
    )
    found = {
        str(it.get("name") or it.get("id") or n): it
        for n, it in enumerate(resources, 1)
        if it.get("resourceType") == "Questionnaire"
    }
    if not found:
        raise Refusal(f"This is a FHIR {data['resourceType']}, with no Questionnaire in it.", file)
    if len(found) > 1 and not form:
        raise Refusal(f"The bundle has several questionnaires. Choose one (--form): {listing(list(found), 20)}.", file)
    resource = found[chosen_part(list(found), form, file) or ""] if len(found) > 1 else next(iter(found.values()))
    groups = (
        {it["linkId"]: it for it in resource.get("item", []) if it.get("type") == "group"} if len(found) == 1 else {}
    )
    only = chosen_part(list(groups), form, file) if len(found) == 1 else None
    builder = Builder(file, tag_named(resource.get("language", "")) or language or "en")
    reader = _Reader(builder, [*resource.get("contained", []), *resources])
    reader.walk([groups[only]] if only else resource.get("item", []), None, [])
    imported = builder.finish(reader.texts(resource, "title"), list(groups))
    return replace(imported, instrument=imported.instrument.changed(notice=resource.get("copyright", "")))


def _extensions(element: Json, *endings: str) -> Iterator[Json]:
    return (it for it in element.get("extension", []) if it.get("url", "").endswith(endings))


def _value(element: Json, prefix: str = "value") -> Any:
    return next((value for key, value in element.items() if key.startswith(prefix)), None)


def _code(value: Any) -> str:
    return (
        str(value.get("code") or value.get("display", ""))
        if isinstance(value, dict)
        else json.dumps(value).strip('"')
        if isinstance(value, bool)
        else str(value)
    )


class _Reader:
    def __init__(self, builder: Builder, resources: list[Json]) -> None:
        self.builder = builder
        self.known = {key: it for it in resources for key in (f"#{it.get('id')}", it.get("url")) if key}

    def texts(self, element: Json, key: str) -> dict[str, str]:
        found = {it.get("language", ""): it.get("value", "") for it in element.get("designation", [])}
        for translation in _extensions(element.get(f"_{key}", {}), "/translation"):
            parts = {it["url"]: _value(it) for it in translation.get("extension", [])}
            found[parts.get("lang", "")] = parts.get("content", "")
        tagged = {tag: clean(text) for name, text in found.items() if (tag := tag_named(name))}
        return tagged | ({self.builder.language: clean(element[key])} if element.get(key) else {})

    def walk(self, items: list[Json], domain: str | None, outer: list[Json]) -> None:
        for item in items:
            id, gates = str(item.get("linkId", "")), [*outer, *[item] * bool(item.get("enableWhen"))]
            if item.get("type") == "group":
                is_grid = '"table"' in json.dumps(item.get("extension", []))
                if item.get("repeats"):
                    self.builder.lose("Repeated groups are asked once", id)
                self.walk(
                    item.get("item", []),
                    self.builder.domain(id, self.texts(item, "text")) if item.get("text") and not is_grid else domain,
                    gates,
                )
                continue
            if any(_extensions(item, "calculatedExpression", "questionnaire-hidden")):
                self.builder.lose("Calculated and hidden items are left out", id)
            else:
                self._add(item, id, domain, gates)
            self.walk(item.get("item", []), domain, gates)

    def _add(self, item: Json, id: str, domain: str | None, gates: list[Json]) -> None:
        builder, kind, answers = self.builder, _KINDS.get(item.get("type", ""), "text"), self._answers(item)
        if kind == "choice" and not answers:
            builder.lose(
                f"The options are outside the file, in {item.get('answerValueSet', 'no value set')}, so these "
                "became text items",
                id,
            )
        elif item.get("type") not in _KINDS or item.get("type") in ("open-choice", "quantity"):
            builder.lose("Other types of answer became plain text, number or choice items", id)
        kind = ("several" if item.get("repeats") else "choice") if answers else kind
        id = builder.add(
            id,
            self.texts(item, "text"),
            kind,
            builder.file,
            answers=answers,
            scale=item.get("answerValueSet", "").rpartition("/")[2].lstrip("#") or "answers",
            domain=domain,
        )
        for key in [
            *(key for key in item if key not in _READ and item[key]),
            *(it.get("url", "").rpartition("/")[2] for it in item.get("extension", [])),
        ]:
            builder.lose(f'The element "{key}" is left out', id)
        if gates:
            tests: list[Test] = [
                (it["question"], it["operator"], _code(_value(it, "answer"))) for it in gates[0]["enableWhen"]
            ]
            simple = (
                len(gates) == 1
                and (len(tests) == 1 or gates[0].get("enableBehavior") == "any")
                and all(sign != "exists" for _, sign, _ in tests)
            )
            builder.skip_logic(id, tests if simple else None)

    def _answers(self, item: Json) -> list[Answer]:
        if item.get("type") == "boolean":
            return [
                Answer("true", {self.builder.language: "Yes"}, 1),
                Answer("false", {self.builder.language: "No"}, 0),
            ]
        listed = [
            self._answer(value if isinstance(value := _value(it), dict) else {"code": value, "display": str(value)}, it)
            for it in item.get("answerOption", [])
        ]
        value_set = self.known.get(item.get("answerValueSet", "").partition("|")[0], {})
        expanded = [self._answer(it) for it in value_set.get("expansion", {}).get("contains", [])]
        composed = []
        for part in value_set.get("compose", {}).get("include", []):
            concepts = {it["code"]: it for it in self.known.get(part.get("system"), {}).get("concept", [])}
            composed += [
                self._answer(concepts.get(it["code"], {}) | it, concepts.get(it["code"], {}))
                for it in part.get("concept") or concepts.values()
            ]
        scores = {it.code: it.score for it in composed}
        return (
            listed
            or [replace(it, score=scores.get(it.code) if it.score is None else it.score) for it in expanded]
            or composed
        )

    def _answer(self, coding: Json, *holders: Json) -> Answer:
        weights = [
            _value(it) for holder in (coding, *holders) for it in _extensions(holder, "ordinalValue", "itemWeight")
        ]
        weights += [_value(it) for it in coding.get("property", []) if it.get("code") == "itemWeight"]
        return Answer(_code(coding), self.texts(coding, "display"), float(weights[0]) if weights else None)
