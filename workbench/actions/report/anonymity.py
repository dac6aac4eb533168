"""Leaving people's names out of a document."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from workbench.documents.report import Figure
from workbench.model.presentation import Block, Cell, Heading, Paragraph, Table

# A shorter name, such as "A", is also a word. It is replaced only where it fills a cell.
SHORTEST_NAME_IN_TEXT = 3


def without_names(blocks: Sequence[Block | Figure], names: Iterable[str], noun: str) -> list[Block | Figure]:
    codes = {name: f"{noun} {number}" for number, name in enumerate(dict.fromkeys(names), 1)}
    in_text = sorted(
        (name for name in codes if len(name) >= SHORTEST_NAME_IN_TEXT or not name.isascii()), key=len, reverse=True
    )
    pattern = (
        re.compile(rf"(?<![A-Za-z0-9])(?:{'|'.join(map(re.escape, in_text))})(?![A-Za-z0-9])") if in_text else None
    )

    def text(words: str) -> str:
        return pattern.sub(lambda match: codes[match[0]], words) if pattern else words

    def cell(value: Cell) -> Cell:
        if not isinstance(value, str):
            return value
        parts = value.split(", ")
        return ", ".join(codes.get(part, part) for part in parts) if parts[0] in codes else text(value)

    def hidden(block: Block | Figure) -> Block | Figure:
        if isinstance(block, Table):
            return replace(block, rows=[list(map(cell, row)) for row in block.rows], note=text(block.note))
        return replace(block, text=text(block.text)) if isinstance(block, Heading | Paragraph) else block

    return list(map(hidden, blocks))
