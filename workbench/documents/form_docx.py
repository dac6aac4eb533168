"""A form as an editable Word document."""

from typing import Any

from workbench.documents.docx_xml import ACCENT, BAND, MUTED, WordFile

Data = dict[str, Any]
_LINE = "_" * 36
_DATE = "____ / ____ / ______"
_ANSWER_LINES = {"text": [_LINE * 2, _LINE * 2], "other": [_LINE * 2], "number": [_LINE[:14]], "date": [_DATE]}
_NUMBER_WIDTH = 9
_FIRST_OPTION_COLUMN = 2  # The item's number and its wording come first.


def form_docx(form: Data) -> bytes:
    word = WordFile(
        form["title"], form["language"], form["direction"] == "rtl", form["paper"], form["landscape"], margin=16
    )
    word.footer(form["edition"], form["words"]["page_of"])
    if form["watermark"]:
        header = word.document.sections[0].header.paragraphs[0]
        word.write(header, form["watermark"], size=16, bold=True, colour="AA1E1E", align="center")
    word.paragraph(form["title"], "Title")
    if form["subtitle"]:
        word.paragraph(form["subtitle"], size=12, colour=MUTED)
    for field in form["fields"]:
        blank = _DATE if field["kind"] == "date" else _LINE
        word.paragraph(f"{field['label']}  {blank}")
    for line in form["instructions"]:
        word.paragraph(line.lstrip("\u2028"))
    for block in form["blocks"]:
        if block["kind"] == "grid":
            _grid(word, block)
        elif block["kind"] == "section":
            word.paragraph(block["text"], "Heading 2")
            if block["note"]:
                word.paragraph(block["note"])
        else:
            _question(word, block, form["words"]["mark_all"])
    word.paragraph(form["notice"], size=8, colour=MUTED)
    return word.content()


def _heading(scale: Data) -> str:
    return "\n".join(filter(None, [scale["title"], scale["condition"]]))


def _grid(word: WordFile, block: Data) -> None:
    scales = block["scales"]
    option_widths = []
    for scale in scales:
        option_widths += [scale["width"]] * len(scale["options"])
    wording_width = word.width - _NUMBER_WIDTH - sum(option_widths)
    table = word.table([_NUMBER_WIDTH, wording_width, *option_widths], padded=False)
    _grid_header(word, table, scales)
    for row in block["rows"]:
        cells = word.row(table)
        if row["kind"] == "section":
            text = f"{row['text']}  {row['note']}".strip()
            word.cell(cells[0].merge(cells[-1]), text, BAND, sticky=True, bold=True, colour=ACCENT)
        else:
            _grid_row(word, cells, row, scales)
    word.paragraph("")


def _grid_header(word: WordFile, table: Any, scales: list[Data]) -> None:
    title_cells = word.row(table, header=True)
    label_cells = word.row(table, header=True)
    start = _FIRST_OPTION_COLUMN
    for scale in scales:
        options = scale["options"]
        end = start + len(options)
        title_cell = title_cells[start].merge(title_cells[end - 1])
        align = "" if scale["keyed"] else "center"
        word.cell(title_cell, _heading(scale), size=8.5, bold=True, colour=ACCENT, align=align)
        if scale["keyed"]:
            key = [f"{option['mark']} {option['label']}" for option in options if option["label"]]
            word.cell(label_cells[start].merge(label_cells[end - 1]), "\n".join(key), size=8)
        else:
            for cell, option in zip(label_cells[start:end], options, strict=True):
                word.cell(cell, option["label"], size=8, align="center")
        start = end


def _grid_row(word: WordFile, cells: Any, row: Data, scales: list[Data]) -> None:
    wording = row["text"]
    if row["kind"] == "other":
        wording += f" {_LINE[:24]}"
    word.cell(cells[0], row["number"], colour=MUTED, align="center")
    word.cell(cells[1], wording, size=9.5)
    column = _FIRST_OPTION_COLUMN
    for index, scale in enumerate(scales):
        # Shading every other scale tells neighbouring ones apart.
        is_shaded = len(scales) > 1 and index % 2 == 0
        fill = "F3F5F8" if is_shaded else ""
        for option in scale["options"]:
            word.cell(cells[column], option["mark"] or "○", fill, size=9, align="center")
            column += 1


def _question(word: WordFile, block: Data, mark_all: str) -> None:
    kind = block["kind"]
    wording = f"{block['number']}  {block['text']}".strip()
    if kind == "several":
        wording += f"  {mark_all}"
    lines = [wording]
    for scale in block.get("scales", []):
        heading = _heading(scale)
        if heading:
            lines.append(heading)
        for option in scale["options"]:
            lines.append(f"      {_box_or_ring(kind, option)} {option['mark']}  {option['label']}")
    lines += _ANSWER_LINES.get(kind, [])
    paragraph = word.paragraph("\n".join(lines), bold=kind == "instruction")
    paragraph.paragraph_format.keep_together = True


def _box_or_ring(kind: str, option: Data) -> str:
    if kind == "several":
        return "☐"
    if option["ring"]:
        return "○"
    return ""
