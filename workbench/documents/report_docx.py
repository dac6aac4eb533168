"""A report as an editable Word document."""

import io
from pathlib import Path
from typing import Any

from docx.shared import Mm

from workbench.documents.docx_xml import BAND, MUTED, WordFile
from workbench.documents.pdf import svg_as_png


def report_docx(data: dict[str, Any], workspace: Path) -> bytes:
    word = WordFile(data["title"], data["language"], data["direction"] == "rtl")
    word.paragraph(data["title"], "Title")
    word.paragraph(f"{data['subtitle']}, {data['printed_date']}", size=12, colour=MUTED)
    word.footer(data["title"], data["page_of"])
    for block in data["blocks"]:
        if block["kind"] == "heading":
            heading = word.paragraph(block["text"], f"Heading {block['level']}")
            heading.paragraph_format.page_break_before = block["new_page"] or None
        elif block["kind"] == "paragraph":
            word.paragraph(block["text"], size=9 if block["small"] else None)
        elif block["kind"] == "figure":
            holder = word.paragraph("", align="center")
            holder.paragraph_format.keep_with_next = True
            picture = io.BytesIO(svg_as_png(block["svg"], workspace))
            holder.add_run().add_picture(picture, width=Mm(word.width * block["width"]))
            word.paragraph(block["caption"], "Caption", colour=MUTED)
        else:
            _table(word, block)
    return word.content()


def _table(word: WordFile, block: dict[str, Any]) -> None:
    if block["caption"]:
        caption = word.paragraph(block["caption"], "Caption", colour=MUTED)
        caption.paragraph_format.keep_with_next = True
    table = word.table(block["widths"])
    aligns = ["end" if numeric else "" for numeric in block["numeric"]]
    for cell, name, align in zip(word.row(table, header=True), block["header"], aligns, strict=True):
        word.cell(cell, name, BAND, sticky=True, size=9, bold=True, align=align)
    for row in block["rows"]:
        cells = word.row(table)
        if len(row) < len(cells):
            word.cell(cells[0].merge(cells[-1]), row[0]["text"], sticky=True, size=9, bold=True)
            continue
        for cell, content, align in zip(cells, row, aligns, strict=True):
            word.cell(cell, content["text"], size=9, align=align, rtl=content["rtl"])
    word.paragraph(block["note"], size=8, colour=MUTED)
