"""A report as Markdown."""

import re
from typing import Any

_MARKDOWN_SIGNS = re.compile(r"([\\`*_\[\]<>|#~$&])")


def report_markdown(data: dict[str, Any]) -> str:
    parts = [f"# {_escaped(data['title'])}", f"{_escaped(data['subtitle'])}, {data['printed_date']}"]
    for block in data["blocks"]:
        if block["kind"] == "heading":
            signs = "#" * (block["level"] + 1)
            parts.append(f"{signs} {_escaped(block['text'])}")
        elif block["kind"] == "paragraph":
            parts.append(_paragraph(block["text"]))
        elif block["kind"] == "figure":
            caption = _escaped(block["caption"])
            parts.append(f"![{caption}]({block['address']})")
            parts.append(f"*{caption}*")
        else:
            if block["caption"]:
                parts.append(f"*{_escaped(block['caption'])}*")
            parts.append(_table(block))
            parts.append(_escaped(block["note"]))
    return "\n\n".join(part for part in parts if part) + "\n"


def _escaped(text: str) -> str:
    return _MARKDOWN_SIGNS.sub(r"\\\1", text).replace("\n", "<br>")


def _paragraph(text: str) -> str:
    """A paragraph that starts with "1.", "-" or "+" must not turn into a list."""
    text = _escaped(text)
    if text.startswith(("-", "+")):
        return f"\\{text}"
    return re.sub(r"^(\d+)\.", r"\1\\.", text)


def _table(block: dict[str, Any]) -> str:
    header = [_escaped(name) for name in block["header"]]
    rule = ["---:" if numeric else "---" for numeric in block["numeric"]]
    rows = [header, rule]
    for cells in block["rows"]:
        row = [_escaped(cell["text"]) for cell in cells]
        if len(row) != len(header):
            # Markdown cannot merge cells, so a subheading stands in bold in the first one.
            blanks = [""] * (len(header) - 1)
            row = [f"**{row[0]}**", *blanks]
        rows.append(row)
    return "\n".join(f"| {' | '.join(row)} |" for row in rows)
