"""REDCap's data dictionary, alone or in an instrument zip."""

import html
import io
import re
import zipfile
from collections.abc import Iterator

from workbench.formats.exchange.builder import Answer, Builder, Imported, alternatives, chosen_part, without_html
from workbench.formats.exchange.formulas import Dialect, formulas
from workbench.formats.exchange.outline import JOINER, Edition, Naming, Outline, Question, Written, never_a_formula
from workbench.model.instrument.parts import ItemKind, RespondentField
from workbench.model.strings import listing
from workbench.tables.sheet import Row, Sheet, Table, find_column, header_key, header_keys
from workbench.tables.vocabulary import number_in
from workbench.tables.writer import csv_bytes

# Each column's header in the dictionary that people download, and in the one that the API gives.
COLUMNS = {
    "name": ("Variable / Field Name", "field_name"),
    "form": ("Form Name", "form_name"),
    "section": ("Section Header", "section_header"),
    "type": ("Field Type", "field_type"),
    "label": ("Field Label", "field_label"),
    "choices": ("Choices, Calculations, OR Slider Labels", "select_choices_or_calculations"),
    "note": ("Field Note", "field_note"),
    "validation": ("Text Validation Type OR Show Slider Number", "text_validation_type_or_show_slider_number"),
    "min": ("Text Validation Min", "text_validation_min"),
    "max": ("Text Validation Max", "text_validation_max"),
    "identifier": ("Identifier?", "identifier"),
    "logic": ("Branching Logic (Show field only if...)", "branching_logic"),
    "required": ("Required Field?", "required_field"),
    "alignment": ("Custom Alignment", "custom_alignment"),
    "number": ("Question Number (surveys only)", "question_number"),
    "matrix": ("Matrix Group Name", "matrix_group_name"),
    "ranking": ("Matrix Ranking?", "matrix_ranking"),
    "annotation": ("Field Annotation", "field_annotation"),
}
ZIP_MEMBER = "instrument.csv"
_NAMING = Naming("[^a-z0-9]", 26, r"-?[A-Za-z0-9_.]+", lower=True, reserved=frozenset({"record_id"}))
_TYPES = {
    "choice": ("radio", ""),
    "several": ("checkbox", ""),
    "text": ("notes", ""),
    "number": ("text", "number"),
    "date": ("text", "date_ymd"),
    "instruction": ("descriptive", ""),
}
_KINDS: dict[str, ItemKind] = {
    "radio": "choice",
    "dropdown": "choice",
    "yesno": "choice",
    "truefalse": "choice",
    "checkbox": "several",
    "descriptive": "instruction",
    "slider": "number",
}
_FIXED_CHOICES = {"yesno": "1, Yes | 0, No", "truefalse": "1, True | 0, False"}
_COMPARISON = r"""\[(?P<name>\w+)\]\s*(?P<sign>[<>]=?|=)\s*(?P<value>'[^']+'|"[^"]+"|-?[\d.]+)"""
_NOT_KEPT = {
    "Field notes became the items' notes, which are not printed": ("note",),
    "Limits and required answers are left out": ("min", "max", "required"),
    "Identifier flags, alignment, question numbers, ranking and action tags are left out": (
        "identifier",
        "alignment",
        "number",
        "ranking",
        "annotation",
    ),
}


class _Logic(Dialect):
    def chosen(self, question: Question, code: str) -> str:
        return f"[{question.name}({code})] = '1'" if question.kind == "several" else f"[{question.name}] = '{code}'"

    def blank(self, question: Question) -> str:
        if question.kind == "several":
            return self.all_of([f"[{question.name}({choice.code})] = '0'" for choice in question.choices])
        return f"[{question.name}] = ''"

    def value(self, name: str) -> str:
        return f"[{name}]"


def _text(text: str) -> str:
    """REDCap shows labels as HTML, and pipes [name] into them."""
    escaped = re.sub(r"\[(?=[a-z][\w:-]*[\](])", f"[{JOINER}", html.escape(text, quote=False)).replace("\n", "<br>")
    return never_a_formula(escaped)


def write(edition: Edition, zipped: bool = False) -> Written:
    outline = Outline(edition, _NAMING)
    form = outline.name("form:", edition.bank).lower()
    rows = [
        {"name": "record_id", "type": "text", "label": "Record ID", "annotation": never_a_formula(edition.label)},
        *_fields(outline),
    ]
    for formula in formulas(outline, _Logic()):
        tag = "@HIDDEN" if formula.hidden else "@HIDDEN-SURVEY"
        rows.append(
            {
                "name": formula.name,
                "type": "calc",
                "label": _text(formula.label),
                "choices": formula.expression,
                "annotation": tag,
            }
        )
    content = csv_bytes(
        [
            [it[0] for it in COLUMNS.values()],
            *([{**row, "form": form}.get(key, "") for key in COLUMNS] for row in rows),
        ],
        guard=False,
    )
    if zipped:
        archive = io.BytesIO()
        with zipfile.ZipFile(archive, "w") as writer:
            writer.writestr(zipfile.ZipInfo(ZIP_MEMBER), content, zipfile.ZIP_DEFLATED)
        content = archive.getvalue()
    lost = list(outline.lost_marks_and_bands())
    if barred := list(
        {
            it.scale: None
            for it in outline.questions.values()
            if any("|" in choice.label[outline.language] for choice in it.choices)
        }
    ):
        lost.append(f"REDCap cannot hold | in an option's label, so it became ¦: scale {listing(barred)}.")
    if others := outline.languages[1:]:
        lost.append(f"A data dictionary holds one language. Export the others by themselves: {listing(others)}.")
    return outline.written(content, lost)


def _fields(outline: Outline) -> Iterator[dict[str, str]]:
    language = outline.language
    for number, section in enumerate(outline.sections):
        heading = [outline.instrument.title * (number == 0), section.title[language], section.instructions[language]]
        for run in section.runs():
            grid = len(run) > 1
            heading += [run[0].prompt[language]] if grid else []
            for question in run:
                choices = " | ".join(
                    f"{it.code}, {_text(it.label[language]).replace('|', '¦')}" for it in question.choices
                )
                yield {
                    "name": question.name,
                    "section": _text("\n".join(filter(None, heading))),
                    "type": _TYPES[question.kind][0] if question.variable or question.kind != "text" else "text",
                    "validation": _TYPES[question.kind][1],
                    "label": _text(question.text[language] if grid else question.label(language)),
                    "choices": choices,
                    "logic": _Logic().asked(outline, question),
                    "matrix": f"grid_{run[0].name}" * grid,
                }
                heading = []


def _column(header: Row, key: str) -> int | None:
    return find_column(header, [header_key(name) for name in COLUMNS[key]])


def dictionary_in(sheet: Sheet) -> Table | None:
    return sheet.table(
        lambda row: (
            all(_column(row, key) is not None for key in ("name", "form", "type"))
            and find_column(row, header_keys("field label")) is not None
        )
    )


def read(table: Table, language: str, form: str | None) -> Imported:
    table.check_widths()
    columns, builder = {key: _column(table.header, key) for key in COLUMNS}, Builder(table.sheet.file, language)
    parts = list(dict.fromkeys(row[columns["form"]] for row in table.rows if row[columns["form"]]))
    only, domain, last_form = chosen_part(parts, form, builder.file), None, ""
    for row in (row for row in table.rows if only in (None, row[columns["form"]])):
        cells = {key: row[column] for key, column in columns.items()}
        if heading := without_html(cells["section"]):
            domain = builder.domain(cells["name"] or heading, {language: heading})
        elif cells["form"] != last_form:
            domain = (
                builder.domain(cells["form"], {language: cells["form"].replace("_", " ").capitalize()})
                if len(parts) > 1 and not only
                else None
            )
        last_form = cells["form"]
        if row is table.rows[0] and cells["type"].lower() == "text" and cells["name"]:
            builder.fields.append(
                RespondentField(id=cells["name"], label=without_html(cells["label"]) or cells["name"])
            )
        elif cells["type"].lower() in ("calc", "file", "sql"):
            builder.lose(f"Fields of the type {cells['type'].lower()} are left out", cells["name"])
        else:
            builder.forms.setdefault(cells["form"] or "form", []).append(_add(builder, cells, domain, table.place(row)))
    return builder.finish(
        {language: (only or (parts[0] if len(parts) == 1 else "")).replace("_", " ").capitalize()}, parts
    )


def _add(builder: Builder, cells: dict[str, str], domain: str | None, place: str) -> str:
    name, kind, validation = cells["name"], cells["type"].lower(), cells["validation"].lower()
    typed: ItemKind = (
        "number"
        if validation.startswith(("number", "integer"))
        else "date"
        if validation.startswith("date_")
        else "text"
    )
    listed = _FIXED_CHOICES.get(kind, cells["choices"]) if kind != "slider" else ""
    pairs = [
        (code.strip(), label if comma else code)
        for code, comma, label in (it.partition(",") for it in re.split(r"\||\\n", listed) if it.strip())
    ]
    answers = [
        Answer(code, {builder.language: without_html(label)}, number_in(code), is_guessed=True) for code, label in pairs
    ]
    label = {builder.language: without_html(cells["label"])}
    id = builder.add(
        name,
        label,
        _KINDS.get(kind, typed),
        place,
        answers=answers,
        scale=cells["matrix"],
        domain=domain,
        note=without_html(cells["note"]),
    )
    for what in (what for what, keys in _NOT_KEPT.items() if any(cells[key] for key in keys)):
        builder.lose(what, name)
    if re.search(r"<(?!br>)[a-zA-Z]", cells["label"]):
        builder.lose("HTML formatting, links and pictures in labels are left out", name)
    if (
        kind == "slider"
        or (typed == "text" and validation)
        or kind not in (*_KINDS, "text", "notes")
        or (kind in _KINDS and _KINDS[kind] in ("choice", "several") and not answers)
    ):
        builder.lose("Sliders and special kinds of field became plain number or text items", name)
    if cells["logic"]:
        builder.skip_logic(id, alternatives(re.sub(r"(?m)^\s*(#|//).*$", "", cells["logic"]), _COMPARISON))
    return id
