"""A chart as SVG. Series differ in dashes and labels as well as colour, so they survive a black-and-white printer."""

import math
from collections.abc import Callable, Sequence
from itertools import pairwise

from workbench.documents.svg import ACCENT, BAND, MUTED, RULE, Canvas
from workbench.model.presentation import Chart, Series

_COLOURS = (ACCENT, "#c8641e", "#2f7d5b", "#8a4d9e", "#a02c3a", "#5b8db8", "#7a6a1e")
_DASHES = ("none", "7 3", "2 3", "9 3 2 3", "4 4", "1 2", "12 4")
Scale = Callable[[float], float]


def chart_svg(chart: Chart) -> str:
    named = [series for series in chart.series if series.name]
    left = 24 + 6.4 * min(26, max((len(label) for _, label in chart.y_ticks), default=5))
    top, height = 14 + 20 * math.ceil(len(named) / 4), max(200, 15 * len(chart.y_ticks))
    canvas = Canvas(620, top + height + 48)
    x_low, x_high, x_ticks = _axis([x for it in chart.series for x in _reach(it)], chart.x_ticks)
    y_values = [y for it in chart.series for y in (*it.y, *[0] * (it.shape == "bars"))]
    y_low, y_high, y_ticks = _axis(y_values, chart.y_ticks)

    def across(x: float) -> float:
        return left + (x - x_low) / (x_high - x_low) * (canvas.width - 14 - left)

    def up(y: float) -> float:
        return top + height - (y - y_low) / (y_high - y_low) * height

    for y, label in y_ticks:
        canvas.line(left, up(y), across(x_high), up(y), "#ececec")
        canvas.text(left - 6, up(y) + 4, label if len(label) < 27 else f"{label[:25]}…", "end", 11, fill=MUTED)
    for x, label in x_ticks:
        canvas.line(across(x), up(y_low), across(x), up(y_low) + 4)
        canvas.text(across(x), up(y_low) + 17, label[: 90 // len(x_ticks)], "middle", 11, fill=MUTED)
    canvas.line(left, up(y_low), across(x_high), up(y_low))
    canvas.line(left, up(y_low), left, top, RULE)
    canvas.text((left + canvas.width) / 2, canvas.height - 8, chart.x_label, "middle")
    canvas.text(0, 0, chart.y_label, "middle", transform=f"translate(13 {top + height / 2}) rotate(-90)")
    for series in chart.series:
        _draw(canvas, series, named.index(series) if series.name else 0, across, up)
    for number, series in enumerate(named):
        x, y = left + number % 4 * (canvas.width - left) / 4, 12 + 20 * (number // 4)
        dashes = _DASHES[number % 7] if series.shape == "line" else "none"
        canvas.line(
            x,
            y,
            x + 22,
            y,
            _COLOURS[number % 7],
            stroke_width=2 if series.shape == "line" else 7,
            stroke_dasharray=dashes,
        )
        canvas.text(x + 27, y + 4, series.name if len(series.name) < 20 else f"{series.name[:18]}…", size=11)
    return canvas.svg()


def _bar_width(series: Series) -> float:
    return min((b - a for a, b in pairwise(sorted(set(series.x)))), default=1)


def _reach(series: Series) -> Sequence[float]:
    half = _bar_width(series) / 2 if series.shape == "bars" else 0
    return [min(series.x) - half, max(series.x) + half] if series.x else []


def _axis(
    values: Sequence[float], named: Sequence[tuple[float, str]]
) -> tuple[float, float, Sequence[tuple[float, str]]]:
    if named:
        return min(at for at, _ in named) - 0.6, max(at for at, _ in named) + 0.6, named
    low, high = min(values, default=0), max(values, default=1)
    low, high = (low, high) if high - low > 1e-9 else (low - 1, high + 1)
    unit = 10 ** math.floor(math.log10((high - low) / 6))
    step = next(unit * factor for factor in (1, 2, 5, 10) if (high - low) / (unit * factor) <= 8)
    margin = (high - low) * 0.03
    low, high = low - margin * (low != 0), high + margin
    return low, high, [(n * step, f"{n * step:g}") for n in range(math.ceil(low / step), math.floor(high / step) + 1)]


def _draw(canvas: Canvas, series: Series, number: int, across: Scale, up: Scale) -> None:
    colour, points = _COLOURS[number % 7], [(across(x), up(y)) for x, y in zip(series.x, series.y, strict=True)]
    if series.shape in ("line", "dashes"):
        path = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
        stroke, dashes = (colour, _DASHES[number % 7]) if series.shape == "line" else (MUTED, "4 4")
        canvas.add(
            "polyline",
            points=path,
            fill="none",
            stroke=stroke,
            stroke_width=1.8 if series.shape == "line" else 1,
            stroke_dasharray=dashes,
        )
    elif series.shape == "bars":
        width = (across(_bar_width(series)) - across(0)) * 0.9
        for x, y in points:
            canvas.add(
                "rect",
                x=x - width / 2,
                y=min(y, up(0)),
                width=width,
                height=abs(up(0) - y),
                fill=colour,
                opacity="0.85",
            )
    elif series.shape == "points":
        most = max(series.sizes, default=1)
        for index, (x, y) in enumerate(points):
            radius = 1.5 + 5 * math.sqrt(series.sizes[index] / most) if series.sizes else 6.5 if series.labels else 3.5
            canvas.add("circle", cx=x, cy=y, r=radius, fill=colour, opacity="0.5" if series.sizes else "1")
            canvas.text(x, y + 3.2, series.labels[index] if series.labels else "", "middle", 9, fill="white")
    else:
        for (x1, y1), (x2, y2) in zip(points[::2], points[1::2], strict=True):
            if series.shape == "segments":
                canvas.line(x1, y1, x2, y2, colour, stroke_width=1.4)
            else:
                canvas.add(
                    "rect",
                    x=min(x1, x2),
                    y=min(y1, y2),
                    width=abs(x2 - x1),
                    height=abs(y2 - y1),
                    fill=BAND,
                    stroke=colour,
                )
