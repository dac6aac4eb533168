"""A report as PDF, DOCX, HTML or Markdown."""

import base64
import datetime
import re
from collections import Counter
from pathlib import Path
from typing import Any

from workbench.documents.chart import chart_svg
from workbench.documents.form_locale import FormLocale, reads_right_to_left
from workbench.documents.html import render_html
from workbench.documents.pdf import render_pdf
from workbench.documents.report import Figure, Report
from workbench.errors import Refusal
from workbench.model.languages import is_right_to_left
from workbench.model.presentation import Chart, Table
from workbench.storage.outside import write_output

REPORT_FORMATS = {".pdf": "PDF", ".docx": "Word", ".html": "HTML", ".md": "Markdown"}
_FIGURE = re.compile(r"[-–−<+(]? ?[\d.,–]*%?( ?(to|of|/|\() ?[-−]?[\d.]+%?)*\)?[*†]*")
_MARKDOWN_SIGNS = re.compile(r"([\\`*_\[\]<>|#~$&])")


def write_report(report: Report, path: Path, workspace: Path) -> None:
    write_output(path, report_bytes(report, path.suffix.lower(), workspace))


def report_bytes(report: Report, suffix: str, workspace: Path) -> bytes:
    if suffix not in REPORT_FORMATS:
        raise Refusal(f"A report's file name ends in one of {', '.join(REPORT_FORMATS)}.")
    data = _data(report)
    if suffix == ".docx":
        from workbench.documents.report_docx import report_docx

        return report_docx(data, workspace)
    if suffix == ".md":
        return _markdown(data).encode()
    return (
        render_pdf("report.typ", data, workspace) if suffix == ".pdf" else render_html("report.html", data, workspace)
    )


def _data(report: Report) -> dict[str, Any]:
    blocks, numbers, voice = [], Counter[str](), FormLocale(report.language)

    def caption(noun: str, text: str) -> str:
        numbers[noun] += bool(text)
        return f"{noun} {numbers[noun]}. {text}" if text else ""

    for given in report.blocks:
        block = Figure(chart_svg(given), given.caption, 0.85) if isinstance(given, Chart) else given
        data: dict[str, Any] = {"kind": type(block).__name__.lower(), **vars(block)}
        if isinstance(block, Table):
            data |= _table(block) | {"caption": caption("Table", block.caption)}
        elif isinstance(block, Figure):
            address = f"data:image/svg+xml;base64,{base64.b64encode(block.svg.encode()).decode()}"
            data |= {"caption": caption("Figure", block.caption), "address": address}
        else:
            data["text"] = voice.text(block.text) if voice.right_to_left else block.text
        blocks.append(data)
    today = report.date or datetime.date.today()
    return {
        "title": report.title,
        "subtitle": report.subtitle,
        "language": report.language,
        "direction": "rtl" if is_right_to_left(report.language) else "ltr",
        "date": today.isoformat(),
        "printed_date": voice.date(today),
        "digits": list(voice.digits),
        "page_of": voice.words["page_of"],
        "blocks": blocks,
    }


def _table(table: Table) -> dict[str, Any]:
    rows = [["" if cell is None else str(cell) for cell in row] for row in table.rows]
    columns = [[row[index] for row in rows if len(row) == len(table.header)] for index in range(len(table.header))]
    numeric = [
        index > 0 and any(column) and all(map(_FIGURE.fullmatch, column)) for index, column in enumerate(columns)
    ]
    widths = list(table.widths) or [
        3 + max([min(34, max(map(len, column), default=0)), *map(len, name.split())])
        for name, column in zip(table.header, columns, strict=True)
    ]
    cells = [[{"text": cell, "rtl": reads_right_to_left(cell)} for cell in row] for row in rows]
    return {
        "header": list(table.header),
        "rows": cells,
        "numeric": numeric,
        "widths": [it / sum(widths) for it in widths],
    }


def _markdown(data: dict[str, Any]) -> str:
    def plain(text: str) -> str:
        return _MARKDOWN_SIGNS.sub(r"\\\1", text).replace("\n", "<br>")

    parts = [f"# {plain(data['title'])}", f"{plain(data['subtitle'])}, {data['printed_date']}"]
    for block in data["blocks"]:
        if block["kind"] == "heading":
            parts.append(f"{'#' * (block['level'] + 1)} {plain(block['text'])}")
        elif block["kind"] == "paragraph":
            parts.append(
                re.sub(r"^(\d+)\.|^([-+])", lambda it: f"{it[1]}\\." if it[1] else f"\\{it[2]}", plain(block["text"]))
            )
        elif block["kind"] == "figure":
            parts += [f"![{plain(block['caption'])}]({block['address']})", f"*{plain(block['caption'])}*"]
        else:
            width = len(block["header"])
            rows = [[plain(it["text"]) for it in row] for row in block["rows"]]
            rows = [row if len(row) == width else [f"**{row[0]}**", *[""] * (width - 1)] for row in rows]
            rule = ["---:" if numeric else "---" for numeric in block["numeric"]]
            lines = [f"| {' | '.join(row)} |" for row in [list(map(plain, block["header"])), rule, *rows]]
            parts += [block["caption"] and f"*{plain(block['caption'])}*", "\n".join(lines), plain(block["note"])]
    return "\n\n".join(filter(None, parts)) + "\n"
