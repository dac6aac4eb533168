"""The flow of items through the stages, drawn as journals expect it."""

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass

from workbench.documents.svg import ACCENT, BAND, MUTED, Canvas

_LINE_HEIGHT = 17
_BOX_WIDTH = 280
_ARROW_X = 10 + _BOX_WIDTH / 2
_CHANGES_X = 340


@dataclass(frozen=True)
class FlowStage:
    name: str
    about: str
    count: str
    changes: Sequence[str]


def flow_svg(stages: Sequence[FlowStage]) -> str:
    """A box for each stage, with its changes beside the arrow that leads to it."""
    canvas = Canvas(620, 0)
    y = 6.0
    for index, stage in enumerate(stages):
        if index > 0:
            y += _draw_arrow(canvas, y, stage.changes)
        y += _draw_stage(canvas, y, stage)
    canvas.height = y + 6
    return canvas.svg()


def _draw_arrow(canvas: Canvas, top: float, changes: Sequence[str]) -> int:
    """Returns the height that it takes."""
    box_height = _LINE_HEIGHT * len(changes) + 14 if changes else 0
    length = max(34, box_height + 16)
    canvas.line(_ARROW_X, top, _ARROW_X, top + length - 7, ACCENT, stroke_width=1.4)
    canvas.add("path", d=f"M{_ARROW_X - 5} {top + length - 9}h10l-5 9z", fill=ACCENT)
    if changes:
        middle = top + length / 2
        box_top = top + (length - box_height) / 2
        canvas.line(_ARROW_X, middle, _CHANGES_X, middle)
        canvas.add("rect", x=_CHANGES_X, y=box_top, width=270, height=box_height, fill="white", stroke=MUTED)
        for number, change in enumerate(changes):
            canvas.text(_CHANGES_X + 12, box_top + 20 + _LINE_HEIGHT * number, change)
    return length


def _draw_stage(canvas: Canvas, top: float, stage: FlowStage) -> int:
    """Returns the height that it takes."""
    title_lines = textwrap.wrap(f"{stage.name}: {stage.count}", 34)
    lines = title_lines + textwrap.wrap(stage.about, 44)
    height = _LINE_HEIGHT * len(lines) + 16
    canvas.add("rect", x=10, y=top, width=_BOX_WIDTH, height=height, rx=4, fill=BAND, stroke=ACCENT)
    for number, line in enumerate(lines):
        y = top + 21 + _LINE_HEIGHT * number
        if number < len(title_lines):
            canvas.text(_ARROW_X, y, line, "middle", 13, font_weight="bold", fill=ACCENT)
        else:
            canvas.text(_ARROW_X, y, line, "middle", 11, font_weight="normal", fill=MUTED)
    return height
