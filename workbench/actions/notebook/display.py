"""Results as a notebook shows them."""

from collections.abc import Iterable, Mapping
from html import escape
from typing import TYPE_CHECKING, Any

from workbench.model.base import json_ready
from workbench.model.presentation import Block, Cell, Heading, Paragraph, Table

if TYPE_CHECKING:
    import pandas as pd


def as_frame(rows: Mapping[Any, Any], *index_names: str) -> "pd.DataFrame":
    """Each row is a dataclass or a dictionary of figures. An interval becomes two columns, and other nested figures
    are left out."""
    import pandas as pd

    frame = pd.DataFrame([_single_figures(row) for row in rows.values()])
    if len(index_names) > 1:
        return frame.set_axis(pd.MultiIndex.from_tuples(list(rows), names=index_names))
    return frame.set_axis(pd.Index(list(rows), name=index_names[0]))


def _single_figures(row: Any) -> dict[str, Any]:
    figures = {}
    for name, value in json_ready(row).items():
        if name == "ci" or name.endswith("_ci"):
            figures[f"{name}_low"], figures[f"{name}_high"] = value or (None, None)
        elif not isinstance(value, dict | list):
            figures[name] = value
    return figures


def as_html(title: str, warnings: Iterable[str], blocks: Iterable[Block]) -> str:
    parts = [f"<h3>{escape(title)}</h3>"]
    for warning in warnings:
        parts.append(f"<p><strong>Warning:</strong> {escape(warning)}</p>")
    parts += map(_block_html, blocks)
    return "\n".join(parts)


def _block_html(block: Block) -> str:
    from workbench.documents.chart import chart_svg

    if isinstance(block, Heading):
        return f"<h4>{escape(block.text)}</h4>"
    if isinstance(block, Paragraph):
        return f'<p dir="auto">{escape(block.text)}</p>'
    if isinstance(block, Table):
        return _table_html(block)
    return f"<figure>{chart_svg(block)}<figcaption>{escape(block.caption)}</figcaption></figure>"


def _table_html(table: Table) -> str:
    rows = [_row_html("th", table.header)]
    for row in table.rows:
        is_a_subheading = len(row) == 1
        rows.append(_row_html("th" if is_a_subheading else "td", row))
    caption = f"<caption>{escape(table.caption)}</caption>"
    return f"<table>{caption}{''.join(rows)}</table><p><small>{escape(table.note)}</small></p>"


def _row_html(tag: str, cells: Iterable[Cell]) -> str:
    texts = ["" if cell is None else escape(str(cell)) for cell in cells]
    return "<tr>" + "".join(f'<{tag} dir="auto">{text}</{tag}>' for text in texts) + "</tr>"
