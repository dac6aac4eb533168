"""The codebook with its scoring manual, and the empty workbook for typing answers into."""

from collections.abc import Iterator

from workbench.formats.exchange.outline import Edition, Outline, Question, Written
from workbench.formats.exchange.syntax import DATA_NAMING, is_numeric
from workbench.model.base import plain_number
from workbench.model.instrument.forms import printed_numbers
from workbench.model.instrument.parts import Instrument
from workbench.model.instrument.scores import Score, rescoring_text
from workbench.model.phrases import in_a_sentence, percent
from workbench.model.presentation import Block, Cell, Heading, Table
from workbench.model.strings import counted
from workbench.tables.vocabulary import PRINTED_AS
from workbench.tables.writer import OutputSheet, Value, workbook_bytes

_KINDS = {"several": "codes parted by spaces", "text": "text", "number": "a number", "date": "a date"}


def codebook(edition: Edition) -> tuple[Outline, list[Block]]:
    outline = Outline(edition, DATA_NAMING)
    language, asked = outline.language, _asked(outline)
    numbers = _printed_numbers(outline)
    variables: list[list[Cell]] = [
        [
            numbers.get(it.key),
            it.name,
            it.label(language),
            "; ".join(filter(None, [it.scale, _KINDS.get(it.kind, "")])),
            "yes" if it.variable and it.variable.item.reverse else "",
            _when(outline, it),
        ]
        for it in asked
    ]
    scales = {it.scale: it.choices for it in asked if it.choices}
    options: list[list[Cell]] = [
        [id, it.code, it.label[language], "none" if it.score is None else f"{it.score:g}"]
        for id, choices in scales.items()
        for it in choices
    ]
    blocks: list[Block] = [
        Heading("Variables"),
        Table(
            ["No.", "Variable", "Wording", "Answer", "Reversed", "Asked if"],
            variables,
            [0.8, 2.4, 5.2, 1.8, 1.4, 2.4],
            caption="Variables",
            note="No. is the number printed on the form. Leave a cell empty where there is no answer.",
        ),
        Heading("Answers"),
        Table(
            ["Scale", "Code", "Label", "Score"],
            options,
            caption="Answers",
            note="A reversed item scores its scale's lowest plus highest score, less this score.",
        ),
    ]
    if scores := [it for it in outline.instrument.scores if outline.instrument.items_scored_by(it)]:
        rows = [
            [
                it.id,
                ", ".join(item.id for item in outline.instrument.items_scored_by(it)),
                " ".join(_manual(it, outline.instrument)),
            ]
            for it in scores
        ]
        blocks += [Heading("Scoring"), Table(["Score", "Items", "Rule"], rows, [2, 4, 6], caption="Scores")]
    for score in (it for it in scores if it.lookup):
        blocks.append(
            Table(
                ["Raw score", "Metric"],
                [[f"{row.raw:g}", f"{row.value:g}"] for row in score.lookup],
                caption=f"Look-up for {score.id}",
            )
        )
    return outline, blocks


def codebook_workbook(blocks: list[Block]) -> bytes:
    tables = [it for it in blocks if isinstance(it, Table)]
    return workbook_bytes(
        [
            OutputSheet(
                f"{n} {it.caption}", [it.header, *it.rows], widths={i: 9 * width for i, width in enumerate(it.widths)}
            )
            for n, it in enumerate(tables, 1)
        ]
    )


def write_data_entry(edition: Edition) -> Written:
    outline = Outline(edition, DATA_NAMING)
    asked = _asked(outline)

    def codes(question: Question) -> list[Value]:
        return [
            plain_number(float(it.code)) if is_numeric(question) and not it.code.startswith("00") else it.code
            for it in question.choices
        ]

    choices = {column: codes(it) for column, it in enumerate(asked, 1) if it.kind == "choice"}
    kinds = {column: it.kind for column, it in enumerate(asked, 1) if it.kind in ("number", "date")}
    hints = {
        column: " · ".join([it.label(outline.language), *(f"{c.code} {c.label[outline.language]}" for c in it.choices)])
        for column, it in enumerate(asked, 1)
    }
    numbers = _printed_numbers(outline)
    printed = [PRINTED_AS]
    for question in asked:
        number = f"{numbers[question.key]}. " if question.key in numbers else ""
        printed.append(number + question.label(outline.language))
    sheet = OutputSheet(
        "Answers",
        [["id", *(question.name for question in asked)]],
        subheader=printed,
        choices=choices,
        kinds=kinds,
        hints=hints,
        plain=True,
    )
    return outline.written(workbook_bytes([sheet]), [])


def _asked(outline: Outline) -> list[Question]:
    return [it for it in outline.questions.values() if it.kind != "instruction"]


def _printed_numbers(outline: Outline) -> dict[str, int]:
    """By each question's key. The questions of one item share its number."""
    numbers = printed_numbers(outline.instrument, outline.edition.sections)
    return {key: numbers[it.variable.item.id] for key, it in outline.questions.items() if it.variable}


def _when(outline: Outline, question: Question) -> str:
    parts = [(outline.questions[key], codes) for key, codes in question.conditions]
    return " and ".join(
        f"{earlier.name} is {' or '.join(it.code for it in earlier.choices if it.own_code in codes)}"
        for earlier, codes in parts
    )


def _manual(score: Score, instrument: Instrument) -> Iterator[str]:
    yield from (f"Only where {column} is {group}." for column, group in score.only_for.items())
    alike: dict[str, list[str]] = {}
    for item in instrument.items_scored_by(score):
        alike.setdefault(rescoring_text(item.rescored, " as "), []).append(item.id)
    yield from (f"For {', '.join(ids)}, after any reversing, count {text}." for text, ids in alike.items() if text)
    on = (
        f" on {in_a_sentence(score.scales)}{', whichever was asked last' * (len(score.scales) > 1)}"
        if score.scales
        else ""
    )
    yield {
        "sum": f"Add up the items' scores{on}.",
        "mean": f"Average the answered items' scores{on}.",
        "count": f"Count the items that score above 0{on}.",
    }[score.method]
    if score.fill_missing == "person-mean" and score.method != "mean":
        yield "A missing answer counts as the person's mean."
    if score.most_missing is not None:
        limit = (
            f"more than {counted(score.most_missing, 'answer is', 'answers are')}"
            if score.most_missing
            else "any answer is"
        )
        yield f"There is no score if {limit} missing."
    if score.most_missing_share is not None:
        yield f"There is no score if more than {percent(score.most_missing_share)} of the answers are missing."
    if score.lookup:
        yield "Replace the result by its value in the look-up table, which holds only when every item is answered."
    if score.rescale:
        yield "Rescale it in a straight line, so that {:g} becomes {:g} and {:g} becomes {:g}.".format(
            *(end for pair in zip(score.rescale.raw, score.rescale.to, strict=True) for end in pair)
        )
    yield from (f"{band.low:g} to {band.high:g}: {band.label}." for band in score.bands)
