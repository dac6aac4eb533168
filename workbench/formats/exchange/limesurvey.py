"""LimeSurvey's tab-separated survey structure."""

import html
from collections.abc import Iterator
from itertools import count

from workbench.formats.exchange.formulas import Dialect, formulas
from workbench.formats.exchange.outline import Edition, Naming, Outline, Question, Written, never_a_formula
from workbench.model.base import plain_number
from workbench.model.strings import listing
from workbench.tables.writer import csv_bytes

COLUMNS = (
    "id",
    "related_id",
    "class",
    "type/scale",
    "name",
    "relevance",
    "text",
    "help",
    "language",
    "validation",
    "mandatory",
    "other",
    "default",
    "same_default",
    "hidden",
)
_NAMING = Naming(
    "[^A-Za-z0-9]",
    20,
    "[A-Za-z0-9]{1,5}",
    gap="",
    reserved=frozenset(
        {"id", "token", "lang", "seed", "sid", "gid", "qid", "sgq", "self", "that", "this", "other", "time"}
    ),
)
_TYPES = {"choice": "L", "several": "M", "text": "T", "number": "N", "date": "D", "instruction": "X"}
Line = dict[str, str]


class _ExpressionScript(Dialect):
    """A row of an array is called after the array."""

    EQUALS = "=="

    def __init__(self, arrays: dict[str, str]) -> None:
        self._arrays = arrays

    def chosen(self, question: Question, code: str) -> str:
        return (
            f"{question.name}_{code}.NAOK == 'Y'"
            if question.kind == "several"
            else f"{self.value(question.name)} == '{code}'"
        )

    def blank(self, question: Question) -> str:
        names = (
            [f"{question.name}_{it.code}" for it in question.choices] if question.kind == "several" else [question.name]
        )
        return self.all_of([f"is_empty({self.value(name)})" for name in names])

    def value(self, name: str) -> str:
        return f"{self._arrays[name]}_{name}.NAOK" if name in self._arrays else f"{name}.NAOK"


def _text(text: str) -> str:
    """Texts are HTML, in which {…} is run."""
    escaped = (
        html.escape(text)
        .replace("{", "&#123;")
        .replace("}", "&#125;")
        .replace("\n", "<br>")
        .replace("\t", " ")
        .replace("\\", "&#92;")
    )
    return never_a_formula(escaped)


def write(edition: Edition) -> Written:
    outline = Outline(edition, _NAMING)
    runs = [run for section in outline.sections for run in section.runs() if len(run) > 1]
    arrays = {
        it.name: outline.name(f"array:{number}", f"grid{number}") for number, run in enumerate(runs, 1) for it in run
    }
    settings = {
        "sid": "1",
        "format": "G",
        "language": outline.language,
        "additional_languages": " ".join(outline.languages[1:]),
    }
    lines = [{"class": "S", "name": name, "text": value} for name, value in settings.items()]
    for tag, instrument in edition.languages.items():
        about = {
            "surveyls_language": tag,
            "surveyls_title": _text(instrument.title),
            "surveyls_description": _text(edition.label),
        }
        lines += [{"class": "SL", "name": name, "text": text, "language": tag} for name, text in about.items()]
    lines += [line | {"language": tag} for tag in outline.languages for line in _lines(outline, arrays, tag)]
    lost = list(outline.lost_marks_and_bands())
    if fractional := list(
        {it.scale: None for it in outline.questions.values() if any((choice.score or 0) % 1 for choice in it.choices)}
    ):
        lost.append(
            "Assessment values are whole numbers, so these scales have none; the scores still count them: "
            f"{listing(fractional)}."
        )
    keys = {it.name: it.key for it in outline.questions.values()}
    headers = {
        header: keys[name] for name, array in arrays.items() for header in (f"{array}[{name}]", f"{array}_{name}")
    }
    return outline.written(
        csv_bytes([COLUMNS, *([line.get(key, "") for key in COLUMNS] for line in lines)], guard=False, separator="\t"),
        lost,
        headers,
    )


def _lines(outline: Outline, arrays: dict[str, str], tag: str) -> Iterator[Line]:
    """Every language has the same lines in the same order, with the same ids."""
    script, ids = _ExpressionScript(arrays), map(str, count(1))

    def group(number: int, title: str, text: str) -> Line:
        return {
            "id": str(number),
            "class": "G",
            "type/scale": f"G{number}",
            "name": _text(title),
            "relevance": "1",
            "text": _text(text),
        }

    for number, section in enumerate(outline.sections, 1):
        yield group(number, section.title[tag] or outline.edition.languages[tag].title, section.instructions[tag])
        for first, *others in section.runs():
            id, kind = (
                next(ids),
                "F" if others else _TYPES[first.kind] if first.variable or first.kind != "text" else "S",
            )
            text = first.prompt[tag] if others else first.label(tag)
            name, asked = arrays.get(first.name, first.name), script.asked(outline, first) or "1"
            yield {
                "id": id,
                "class": "Q",
                "type/scale": kind,
                "name": name,
                "relevance": asked,
                "text": _text(text),
                "mandatory": "N",
                "other": "N",
            }
            rows = [(it.name, it.text[tag]) for it in (first, *others) if others] + [
                (it.code, it.label[tag]) for it in first.choices if kind == "M"
            ]
            yield from (
                {
                    "id": next(ids),
                    "class": "SQ",
                    "type/scale": "0",
                    "name": code,
                    "relevance": "1",
                    "text": _text(label),
                }
                for code, label in rows
            )
            for choice in first.choices if kind != "M" else []:
                score = str(plain_number(choice.score)) if choice.score and not choice.score % 1 else "0"
                yield {
                    "id": id,
                    "class": "A",
                    "type/scale": "0",
                    "name": choice.code,
                    "relevance": score,
                    "text": _text(choice.label[tag]),
                }
    # Equations stand in the last group, since a group of hidden questions only would be passed over.
    for formula in formulas(outline, script):
        yield {
            "id": next(ids),
            "class": "Q",
            "type/scale": "*",
            "name": formula.name,
            "relevance": "1",
            "text": f"{{{formula.expression}}}",
            "hidden": "1",
        }
