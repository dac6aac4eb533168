"""The flow of items through the stages, drawn as journals expect it."""

import textwrap
from collections.abc import Sequence
from dataclasses import dataclass

from workbench.documents.svg import ACCENT, BAND, MUTED, Canvas

_LINE, _BOX_WIDTH, _SIDE = 17, 280, 340


@dataclass(frozen=True)
class FlowStage:
    name: str
    about: str
    count: str
    changes: Sequence[str]


def flow_svg(stages: Sequence[FlowStage]) -> str:
    """A box for each stage, with its changes beside the arrow that leads to it."""
    canvas, y, middle = Canvas(620, 0), 6.0, 10 + _BOX_WIDTH / 2
    for index, stage in enumerate(stages):
        if index:
            height = _LINE * len(stage.changes) + 14 if stage.changes else 0
            gap = max(34, height + 16)
            canvas.line(middle, y, middle, y + gap - 7, ACCENT, stroke_width=1.4)
            canvas.add("path", d=f"M{middle - 5} {y + gap - 9}h10l-5 9z", fill=ACCENT)
            if stage.changes:
                canvas.line(middle, y + gap / 2, _SIDE, y + gap / 2)
                canvas.add(
                    "rect", x=_SIDE, y=y + (gap - height) / 2, width=270, height=height, fill="white", stroke=MUTED
                )
            for number, change in enumerate(stage.changes):
                canvas.text(_SIDE + 12, y + (gap - height) / 2 + 20 + _LINE * number, change)
            y += gap
        title, about = textwrap.wrap(f"{stage.name}: {stage.count}", 34), textwrap.wrap(stage.about, 44)
        height = _LINE * (len(title) + len(about)) + 16
        canvas.add("rect", x=10, y=y, width=_BOX_WIDTH, height=height, rx=4, fill=BAND, stroke=ACCENT)
        for number, line in enumerate([*title, *about]):
            weight, size, fill = ("bold", 13, ACCENT) if number < len(title) else ("normal", 11, MUTED)
            canvas.text(middle, y + 21 + _LINE * number, line, "middle", size, font_weight=weight, fill=fill)
        y += height
    canvas.height = y + 6
    return canvas.svg()
