"""XLSForm, for ODK and Kobo."""

import re
import unicodedata
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any

from workbench.errors import Refusal
from workbench.formats.exchange.builder import Answer, Builder, Imported, alternatives, chosen_part, without_html
from workbench.formats.exchange.formulas import Dialect, formulas
from workbench.formats.exchange.outline import JOINER, Edition, Naming, Outline, Question, Texts, Written
from workbench.model.base import plain_number
from workbench.model.instrument.parts import ItemKind
from workbench.model.languages import language_name, tag_named
from workbench.model.strings import fingerprint, fold
from workbench.tables.sheet import Row, Sheet
from workbench.tables.vocabulary import number_in
from workbench.tables.writer import OutputSheet, workbook_bytes

_NAMING = Naming("[^A-Za-z0-9_]", 32, r"[\w.-]+", reserved=frozenset({"meta", "instanceid", "data", "name", "label"}))
_TYPES = {
    "choice": "select_one",
    "several": "select_multiple",
    "text": "text",
    "number": "decimal",
    "date": "date",
    "instruction": "note",
}
_KINDS: dict[str, ItemKind] = {
    "select_one": "choice",
    "select_multiple": "several",
    "text": "text",
    "integer": "number",
    "decimal": "number",
    "range": "number",
    "date": "date",
    "note": "instruction",
}
_COMPARISON = r"""\$\{(?P<name>[^}]+)\}\s*(?P<sign>[<>]=?|=)\s*(?P<value>'[^']+'|"[^"]+"|-?[\d.]+)"""
_READ = ("type", "name", "label", "hint", "relevant", "appearance", "choice_filter")


class _XPath(Dialect):
    DIVIDED = "div"

    def chosen(self, question: Question, code: str) -> str:
        return f"selected(${{{question.name}}}, '{code}')"

    def blank(self, question: Question) -> str:
        return f"${{{question.name}}} = ''"

    def value(self, name: str) -> str:
        return f"number(${{{name}}})"


def _text(text: str) -> str:
    """Labels are Markdown with HTML, and ${name} or instance(…) inside one is replaced."""
    text = re.sub(r"\$(?=\{)|<(?=[a-zA-Z/])|&(?=#?\w+;)|instance(?=\()|\](?=\()", f"\\g<0>{JOINER}", text)
    return re.sub(r"[\\*_]|^#", r"\\\g<0>", text, flags=re.MULTILINE)


def _plain(text: str) -> str:
    return without_html(re.sub(r"\\([\\*_#])|\*\*|__|^#+ ", r"\1", text, flags=re.MULTILINE))


def write(edition: Edition) -> Written:
    outline = Outline(edition, _NAMING)
    titles = {tag: f"{language_name(tag).split(' (')[0]} ({tag})" for tag in outline.languages}

    def labels(texts: Texts) -> list[str]:
        return [_text(texts.get(tag, "")) for tag in titles]

    lists = {
        it.scale: (outline.name(f"list:{it.scale}", f"{it.scale}_list"), it.choices)
        for it in outline.questions.values()
        if it.choices
    }
    survey = [
        [kind, name, *labels(label), *rest]
        for kind, name, label, *rest in _survey(outline, {id: it[0] for id, it in lists.items()})
    ]
    survey += [["calculate", it.name, *labels({}), "", "", it.expression] for it in formulas(outline, _XPath())]
    choices = [
        [name, it.code, *labels(it.label), None if it.score is None else plain_number(it.score)]
        for name, found in lists.values()
        for it in found
    ]
    columns = [f"label::{title}" for title in titles.values()]
    settings = [
        outline.instrument.title.replace("${", f"${JOINER}{{"),
        outline.name("form:", edition.bank),
        edition.version or fingerprint(edition.label),
        titles[outline.language],
    ]
    sheets = [
        OutputSheet(
            "survey", [["type", "name", *columns, "relevant", "appearance", "calculation"], *survey], plain=True
        ),
        OutputSheet("choices", [["list_name", "name", *columns, "score"], *choices], plain=True),
        OutputSheet("settings", [["form_title", "form_id", "version", "default_language"], settings], plain=True),
    ]
    lost = [*outline.lost_marks_and_bands(), *["The form's title is in the default language only."] * (len(titles) > 1)]
    return outline.written(workbook_bytes(sheets), lost)


def _survey(outline: Outline, lists: Mapping[str, str]) -> Iterator[Sequence[Any]]:
    """Rows of type, name, label, relevant and appearance."""
    for section in outline.sections:
        titled, first = bool(section.title[outline.language]), section.questions[0].name
        if titled:
            yield "begin_group", outline.name(f"section:{first}", f"section_{first}"), section.title, "", ""
        if section.instructions[outline.language]:
            yield "note", outline.name(f"about:{first}", f"about_{first}"), section.instructions, "", ""
        for run in section.runs():
            if grid := len(run) > 1:
                yield (
                    "begin_group",
                    outline.name(f"grid:{run[0].name}", f"grid_{run[0].name}"),
                    run[0].prompt,
                    "",
                    "table-list",
                )
            for it in run:
                label = it.text if grid else {tag: it.label(tag) for tag in outline.languages}
                yield (
                    f"{_TYPES[it.kind]} {lists.get(it.scale, '')}".strip(),
                    it.name,
                    label,
                    _XPath().asked(outline, it),
                    "",
                )
            yield from [("end_group", "", {}, "", "")] * grid
        yield from [("end_group", "", {}, "", "")] * titled


def is_xlsform(sheets: Sequence[Sheet]) -> bool:
    return any(fold(sheet.name) == "survey" and _header_row(sheet, ("type",)) is not None for sheet in sheets)


def _header_row(sheet: Sheet, names: Collection[str]) -> int | None:
    """A title may stand above it."""
    return next((index for index, row in enumerate(sheet.rows[:10]) if set(map(fold, row.cells)) & set(names)), None)


class _Page:
    """A sheet whose columns go by their lower-case headers, and whose translated columns by language."""

    def __init__(self, sheets: Sequence[Sheet], name: str) -> None:
        self.sheet = next((sheet for sheet in sheets if fold(sheet.name) == name), None)
        header, *self.rows = (
            self.sheet.rows[_header_row(self.sheet, ("type", "name", "form_title")) :] if self.sheet else [Row(1, [])]
        )
        parts = [
            [it.strip() for it in re.split("::?", unicodedata.normalize("NFKC", cell), maxsplit=1)]
            for cell in header.cells
        ]
        self.columns = [(it[0].lower().replace(" ", "_"), it[1] if len(it) > 1 else "") for it in parts]

    def cell(self, row: Row, name: str) -> str:
        return next((row[index] for index, (column, _) in enumerate(self.columns) if column == name and row[index]), "")

    def labels(self, row: Row, tags: Mapping[str, str]) -> dict[str, str]:
        known = {fold(title): tag for title, tag in tags.items()}
        return {
            known[fold(title)]: _plain(row[index])
            for index, (column, title) in enumerate(self.columns)
            if column == "label" and fold(title) in known and row[index]
        }


def read(sheets: Sequence[Sheet], language: str | None, form: str | None) -> Imported:
    survey, choices, settings = (_Page(sheets, name) for name in ("survey", "choices", "settings"))
    setting = settings.rows[0] if settings.rows else Row(0, [])
    titles = [title for column, title in survey.columns if column == "label"]
    tags = {title: tag for title in titles if (tag := tag_named(title))}
    source = (
        language
        or tag_named(settings.cell(setting, "default_language"))
        or (next(iter(tags.values()), "en") if "" not in titles else "en")
    )
    if source not in tags.values():
        if not (unnamed := [title for title in titles if title not in tags]):
            raise Refusal(
                f"The form has no labels in {source}. It has: {', '.join(tags.values()) or 'no label column'}.",
                sheets[0].file,
            )
        tags[unnamed[0]] = source
    builder, lists = Builder(sheets[0].file, source), dict[str, list[Answer]]()
    for title in (title for title in titles if title not in tags):
        builder.lose("Languages without a known tag, as in French (fr), are left out", title or "label")
    scored = any(column == "score" for column, _ in choices.columns)
    for row in choices.rows:
        code = choices.cell(row, "name") or choices.cell(row, "value")
        score = number_in(choices.cell(row, "score") if scored else code)
        answer = Answer(code, choices.labels(row, {"": source} | tags), score, is_guessed=not scored)
        lists.setdefault(choices.cell(row, "list_name"), []).append(answer)
    rows = list(_questions(survey, tags, builder))
    parts = list(dict.fromkeys(groups[0][0] for _, groups in rows if groups))
    only = chosen_part(parts, form, builder.file)
    for row, groups in (it for it in rows if only is None or (it[1] and it[1][0][0] == only)):
        _add(builder, survey, row, groups, lists, tags)
    return builder.finish({source: _plain(settings.cell(setting, "form_title"))}, parts)


Group = tuple[str, dict[str, str], str]  # name, label, relevant


def _questions(survey: _Page, tags: Mapping[str, str], builder: Builder) -> Iterator[tuple[Row, list[Group]]]:
    groups: list[Group] = []
    for row in survey.rows:
        kind = re.sub(r"^(begin|end|select) ", r"\1_", survey.cell(row, "type").lower())
        if kind.startswith("begin_"):
            is_grid = "table-list" in survey.cell(row, "appearance")
            groups = [
                *groups,
                (survey.cell(row, "name"), {} if is_grid else survey.labels(row, tags), survey.cell(row, "relevant")),
            ]
            if kind == "begin_repeat":
                builder.lose("Repeated groups are asked once", survey.cell(row, "name"))
        elif kind.startswith("end_"):
            groups = groups[:-1]
        elif kind:
            yield row, groups


def _add(
    builder: Builder,
    survey: _Page,
    row: Row,
    groups: list[Group],
    lists: Mapping[str, list[Answer]],
    tags: Mapping[str, str],
) -> None:
    kind, *rest = re.sub(r"^select (one|multiple)", r"select_\1", survey.cell(row, "type")).split()
    name, label = survey.cell(row, "name") or f"{kind}_{row.number}", survey.labels(row, tags)
    if kind.lower() not in _KINDS and (not label or kind.lower() in ("calculate", "hidden")):
        return builder.lose("Calculations and metadata are left out", name)
    answers = lists.get(rest[0], []) if rest else []
    if kind.lower() not in _KINDS or (kind.startswith("select") and not answers):
        builder.lose("Other types of question, and those whose options are outside the file, became text items", name)
    domain = next((builder.domain(id, title) for id, title, _ in reversed(groups) if title and id), None)
    place = f"{survey.sheet.place if survey.sheet else ''}, row {row.number}"
    id = builder.add(
        name,
        label,
        _KINDS.get(kind.lower(), "text"),
        place,
        answers=answers,
        scale=rest[0] if rest else "",
        domain=domain,
        note=_plain(survey.cell(row, "hint")),
    )
    if survey.cell(row, "choice_filter"):
        builder.lose("Filtered options are all offered", name)
    if survey.cell(row, "hint"):
        builder.lose("Hints became the items' notes, in one language, and are not printed", name)
    for column in dict.fromkeys(
        column for index, (column, _) in enumerate(survey.columns) if row[index] and column not in _READ
    ):
        builder.lose(f'The column "{column}" is left out', name)
    if rest[1:] or survey.cell(row, "appearance"):
        builder.lose("Appearances and or_other are left out", name)
    if logic := [it for it in [*(group[2] for group in groups), survey.cell(row, "relevant")] if it]:
        compared = re.sub(r"selected\(\s*(\$\{[^}]+\})\s*,\s*([^)]+?)\s*\)", r"\1 = \2", logic[0])
        builder.skip_logic(id, alternatives(compared, _COMPARISON) if len(logic) == 1 else None)
