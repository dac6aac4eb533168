"""A form as an editable Word document."""

from typing import Any

from workbench.documents.docx_xml import ACCENT, BAND, MUTED, WordFile

Data = dict[str, Any]
_LINE, _DATE = "_" * 36, "____ / ____ / ______"


def form_docx(form: Data) -> bytes:
    word = WordFile(
        form["title"], form["language"], form["direction"] == "rtl", form["paper"], form["landscape"], margin=16
    )
    word.footer(form["edition"], form["words"]["page_of"])
    if form["watermark"]:
        word.write(word.document.sections[0].header.paragraphs[0], form["watermark"], 16, True, "AA1E1E", "center")
    word.paragraph(form["title"], "Title")
    if form["subtitle"]:
        word.paragraph(form["subtitle"], size=12, colour=MUTED)
    for field in form["fields"]:
        word.paragraph(f"{field['label']}  {_DATE if field['kind'] == 'date' else _LINE}")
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
    options = [(option, scale["width"]) for scale in scales for option in scale["options"]]
    table = word.table(
        [9, word.width - 9 - sum(width for _, width in options), *(width for _, width in options)], padded=False
    )
    titles, labels, start = word.row(table, header=True), word.row(table, header=True), 2
    for scale in scales:
        end = start + len(scale["options"])
        word.cell(
            titles[start].merge(titles[end - 1]),
            _heading(scale),
            size=8.5,
            bold=True,
            colour=ACCENT,
            align="" if scale["keyed"] else "center",
        )
        if scale["keyed"]:
            word.cell(
                labels[start].merge(labels[end - 1]),
                "\n".join(f"{it['mark']} {it['label']}" for it in scale["options"] if it["label"]),
                size=8,
            )
        for cell, option in zip(labels[start:end], scale["options"], strict=True) if not scale["keyed"] else []:
            word.cell(cell, option["label"], size=8, align="center")
        start = end
    firsts = {2 + sum(len(it["options"]) for it in scales[:index]) for index in range(0, len(scales), 2)}
    shaded = {
        column
        for first, scale in zip(sorted(firsts), scales[::2], strict=True)
        for column in range(first, first + len(scale["options"]))
    }
    for row in block["rows"]:
        cells = word.row(table)
        if row["kind"] == "section":
            word.cell(
                cells[0].merge(cells[-1]),
                f"{row['text']}  {row['note']}".strip(),
                BAND,
                sticky=True,
                bold=True,
                colour=ACCENT,
            )
            continue
        word.cell(cells[0], row["number"], colour=MUTED, align="center")
        word.cell(cells[1], row["text"] + (f" {_LINE[:24]}" if row["kind"] == "other" else ""), size=9.5)
        for column, (option, _) in enumerate(options, 2):
            word.cell(
                cells[column],
                option["mark"] or "○",
                "F3F5F8" if column in shaded and len(scales) > 1 else "",
                size=9,
                align="center",
            )
    word.paragraph("")


def _question(word: WordFile, block: Data, mark_all: str) -> None:
    kind = block["kind"]
    lines = [f"{block['number']}  {block['text']}".strip() + (f"  {mark_all}" if kind == "several" else "")]
    for scale in block.get("scales", []):
        lines += [_heading(scale)] * bool(_heading(scale))
        lines += [
            f"      {'☐' if kind == 'several' else '○' * it['ring']} {it['mark']}  {it['label']}"
            for it in scale["options"]
        ]
    lines += {"text": [_LINE * 2] * 2, "other": [_LINE * 2], "number": [_LINE[:14]], "date": [_DATE]}.get(kind, [])
    word.paragraph("\n".join(lines), bold=kind == "instruction").paragraph_format.keep_together = True
