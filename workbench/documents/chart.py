"""A chart as SVG. Series differ in dashes and labels as well as colour, so they survive a black-and-white printer."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise

from workbench.documents.svg import ACCENT, BAND, MUTED, RULE, Canvas
from workbench.model.presentation import Chart, Series

_COLOURS = (ACCENT, "#c8641e", "#2f7d5b", "#8a4d9e", "#a02c3a", "#5b8db8", "#7a6a1e")
_DASHES = ("none", "7 3", "2 3", "9 3 2 3", "4 4", "1 2", "12 4")
_WIDTH = 620
_LEGEND_COLUMNS = 4
_LONGEST_Y_LABEL = 26
_LONGEST_SERIES_NAME = 19

Point = tuple[float, float]
Ticks = Sequence[tuple[float, str]]


@dataclass(frozen=True)
class _Axis:
    low: float
    high: float
    ticks: Ticks

    def share(self, value: float) -> float:
        """How far along the axis a value lies, from 0 to 1."""
        return (value - self.low) / (self.high - self.low)


@dataclass(frozen=True)
class _Plot:
    """The area between the axes. It turns data into positions on the canvas, where y grows downwards."""

    left: float
    top: int
    height: int
    x_axis: _Axis
    y_axis: _Axis

    def across(self, x: float) -> float:
        return self.left + self.x_axis.share(x) * (_WIDTH - 14 - self.left)

    def up(self, y: float) -> float:
        return self.top + self.height - self.y_axis.share(y) * self.height


def chart_svg(chart: Chart) -> str:
    named = [series for series in chart.series if series.name]
    plot = _plot_for(chart, legend_rows=math.ceil(len(named) / _LEGEND_COLUMNS))
    canvas = Canvas(_WIDTH, plot.top + plot.height + 48)
    _draw_axes(canvas, plot, chart)
    for series in chart.series:
        number = named.index(series) if series.name else 0
        _draw_series(canvas, plot, series, number)
    _draw_legend(canvas, plot, named)
    return canvas.svg()


def _plot_for(chart: Chart, legend_rows: int) -> _Plot:
    x_values: list[float] = []
    y_values: list[float] = []
    for series in chart.series:
        x_values += _x_extent(series)
        y_values += series.y
        if series.shape == "bars":
            y_values.append(0)  # Bars stand on zero, so the axis must reach it.
    longest_label = max((len(label) for _, label in chart.y_ticks), default=5)
    return _Plot(
        left=24 + 6.4 * min(_LONGEST_Y_LABEL, longest_label),
        top=14 + 20 * legend_rows,
        height=max(200, 15 * len(chart.y_ticks)),
        x_axis=_axis(x_values, chart.x_ticks),
        y_axis=_axis(y_values, chart.y_ticks),
    )


def _bar_width(series: Series) -> float:
    positions = sorted(set(series.x))
    return min((right - left for left, right in pairwise(positions)), default=1)


def _x_extent(series: Series) -> list[float]:
    if not series.x:
        return []
    overhang = _bar_width(series) / 2 if series.shape == "bars" else 0
    return [min(series.x) - overhang, max(series.x) + overhang]


def _axis(values: Sequence[float], given_ticks: Ticks) -> _Axis:
    if given_ticks:
        positions = [position for position, _ in given_ticks]
        return _Axis(min(positions) - 0.6, max(positions) + 0.6, given_ticks)
    low = min(values, default=0)
    high = max(values, default=1)
    has_spread = high - low > 1e-9
    if not has_spread:
        low -= 1
        high += 1
    step = _tick_step(high - low)
    margin = (high - low) * 0.03
    if low != 0:
        low -= margin
    high += margin
    multiples = range(math.ceil(low / step), math.floor(high / step) + 1)
    return _Axis(low, high, [(multiple * step, f"{multiple * step:g}") for multiple in multiples])


def _tick_step(span: float) -> float:
    """A round step, such as 0.2 or 50, that cuts the span into at most eight parts."""
    unit = 10 ** math.floor(math.log10(span / 6))
    steps: list[float] = [unit * factor for factor in (1, 2, 5, 10)]
    return next(step for step in steps if span / step <= 8)


def _shortened(text: str, longest: int) -> str:
    if len(text) <= longest:
        return text
    return f"{text[: longest - 1]}…"


def _colour(number: int) -> str:
    return _COLOURS[number % len(_COLOURS)]


def _dashes(number: int) -> str:
    return _DASHES[number % len(_DASHES)]


def _draw_axes(canvas: Canvas, plot: _Plot, chart: Chart) -> None:
    right = plot.across(plot.x_axis.high)
    bottom = plot.up(plot.y_axis.low)
    for value, label in plot.y_axis.ticks:
        y = plot.up(value)
        canvas.line(plot.left, y, right, y, "#ececec")
        canvas.text(plot.left - 6, y + 4, _shortened(label, _LONGEST_Y_LABEL), "end", 11, fill=MUTED)
    for value, label in plot.x_axis.ticks:
        x = plot.across(value)
        longest = 90 // len(plot.x_axis.ticks)
        canvas.line(x, bottom, x, bottom + 4)
        canvas.text(x, bottom + 17, label[:longest], "middle", 11, fill=MUTED)
    canvas.line(plot.left, bottom, right, bottom)
    canvas.line(plot.left, bottom, plot.left, plot.top, RULE)
    canvas.text((plot.left + canvas.width) / 2, canvas.height - 8, chart.x_label, "middle")
    canvas.text(0, 0, chart.y_label, "middle", transform=f"translate(13 {plot.top + plot.height / 2}) rotate(-90)")


def _draw_legend(canvas: Canvas, plot: _Plot, named: Sequence[Series]) -> None:
    for number, series in enumerate(named):
        row, column = divmod(number, _LEGEND_COLUMNS)
        x = plot.left + column * (canvas.width - plot.left) / _LEGEND_COLUMNS
        y = 12 + 20 * row
        if series.shape == "line":
            canvas.line(x, y, x + 22, y, _colour(number), stroke_width=2, stroke_dasharray=_dashes(number))
        else:
            canvas.line(x, y, x + 22, y, _colour(number), stroke_width=7, stroke_dasharray="none")
        canvas.text(x + 27, y + 4, _shortened(series.name, _LONGEST_SERIES_NAME), size=11)


def _draw_series(canvas: Canvas, plot: _Plot, series: Series, number: int) -> None:
    colour = _colour(number)
    points = [(plot.across(x), plot.up(y)) for x, y in zip(series.x, series.y, strict=True)]
    if series.shape == "line":
        _draw_line(canvas, points, colour, width=1.8, dashes=_dashes(number))
    elif series.shape == "dashes":
        _draw_line(canvas, points, MUTED, width=1, dashes="4 4")
    elif series.shape == "bars":
        _draw_bars(canvas, plot, series, points, colour)
    elif series.shape == "points":
        _draw_points(canvas, series, points, colour)
    elif series.shape == "segments":
        for start, end in _in_pairs(points):
            canvas.line(*start, *end, colour, stroke_width=1.4)
    else:
        _draw_boxes(canvas, points, colour)


def _in_pairs(points: Sequence[Point]) -> list[tuple[Point, Point]]:
    return list(zip(points[::2], points[1::2], strict=True))


def _draw_line(canvas: Canvas, points: Sequence[Point], colour: str, width: float, dashes: str) -> None:
    path = " ".join(f"{x:.1f},{y:.1f}" for x, y in points)
    canvas.add("polyline", points=path, fill="none", stroke=colour, stroke_width=width, stroke_dasharray=dashes)


def _draw_bars(canvas: Canvas, plot: _Plot, series: Series, points: Sequence[Point], colour: str) -> None:
    width = (plot.across(_bar_width(series)) - plot.across(0)) * 0.9
    zero = plot.up(0)
    for x, y in points:
        canvas.add(
            "rect", x=x - width / 2, y=min(y, zero), width=width, height=abs(zero - y), fill=colour, opacity="0.85"
        )


def _draw_points(canvas: Canvas, series: Series, points: Sequence[Point], colour: str) -> None:
    largest = max(series.sizes, default=1)
    opacity = "0.5" if series.sizes else "1"
    for index, (x, y) in enumerate(points):
        if series.sizes:
            radius = 1.5 + 5 * math.sqrt(series.sizes[index] / largest)
        elif series.labels:
            radius = 6.5
        else:
            radius = 3.5
        canvas.add("circle", cx=x, cy=y, r=radius, fill=colour, opacity=opacity)
        if series.labels:
            canvas.text(x, y + 3.2, series.labels[index], "middle", 9, fill="white")


def _draw_boxes(canvas: Canvas, corners: Sequence[Point], colour: str) -> None:
    for (x1, y1), (x2, y2) in _in_pairs(corners):
        canvas.add(
            "rect", x=min(x1, x2), y=min(y1, y2), width=abs(x2 - x1), height=abs(y2 - y1), fill=BAND, stroke=colour
        )
