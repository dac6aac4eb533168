"""Results drawn in the terminal. It needs no Textual, so the command line uses it too."""

import math
from collections.abc import Iterable

from rich import box, table
from rich.console import Console, ConsoleOptions, Group, RenderableType, RenderResult
from rich.text import Text

from workbench.model.presentation import Block, Chart, Heading, Paragraph, Table

_MARKERS = "•+x*o#@"


def drawn(blocks: Iterable[Block], charts: bool = True, warnings: Iterable[str] = ()) -> Group:
    parts: list[RenderableType] = [Text(f"! {it}", "yellow") for it in warnings]
    for block in blocks:
        if isinstance(block, Heading):
            parts.append(Text(block.text, "bold underline"))
        elif isinstance(block, Paragraph):
            parts.append(Text(block.text, "dim" if block.small else ""))
        elif isinstance(block, Table):
            parts += [
                *[Text(block.caption, "bold")] * bool(block.caption),
                _Table(block),
                *[Text(block.note, "dim")] * bool(block.note),
            ]
        elif charts:
            parts += [Text(block.caption, "bold"), _Plot(block)]
        else:
            continue
        parts.append(Text())
    return Group(*parts[:-1])


class _Table:
    """Its columns stand closer where they would otherwise break words."""

    def __init__(self, block: Table) -> None:
        self._block = block

    def __rich_console__(self, _: Console, options: ConsoleOptions) -> RenderResult:
        header = self._block.header
        # Text objects, because Rich would read a user's [brackets] as markup.
        columns = (table.Column(Text(name), overflow="fold") for name in header)
        roomy = options.max_width > 11 * len(header)
        result = table.Table(*columns, box=box.SIMPLE_HEAD, show_edge=False, padding=(0, int(roomy), 0, 0))
        for row in self._block.rows:
            style = "bold" if len(row) < len(header) else ""
            result.add_row(*(Text("" if cell is None else str(cell), style) for cell in row))
        yield result


def _round_ticks(values: list[float]) -> list[tuple[float, str]]:
    low, high = min(values, default=0), max(values, default=0)
    unit = 10.0 ** math.floor(math.log10((high - low) or 1) - 1)
    step = next(unit * it for it in (2, 5, 10, 20) if (high - low) / (unit * it) <= 6)
    return [(n * step, f"{n * step:g}") for n in range(math.ceil(low / step), math.floor(high / step) + 1)]


class _Plot:
    """Drawn when it is shown, at the width that there is. Series differ by marker, never by colour alone."""

    def __init__(self, chart: Chart) -> None:
        self._chart = chart

    def __rich_console__(self, _: Console, options: ConsoleOptions) -> RenderResult:
        import plotext

        chart, named = self._chart, [it for it in self._chart.series if it.name]
        plotext.clear_figure()
        plotext.theme("clear")
        plotext.limit_size(False, False)
        plotext.plot_size(min(options.max_width, 76), max(13, len(chart.y_ticks) + 4))
        for series in (series for series in chart.series if series.x):
            marker, x, y = _MARKERS[named.index(series) % 7] if series.name else "•", list(series.x), list(series.y)
            if series.shape == "bars":
                plotext.bar(x, y, marker=marker if series.name else "█", width=0.6, reset_ticks=False)
            elif series.shape in ("line", "dashes"):
                plotext.plot(x, y, marker=marker if series.shape == "line" else "·")
            elif series.shape == "points":
                plotext.scatter(x, y, marker=[label[-1] for label in series.labels] or marker)
            else:
                for start in range(0, len(x), 2):
                    draw = plotext.plot if series.shape == "segments" else plotext.rectangle
                    draw(x[start : start + 2], y[start : start + 2], marker="·" if series.shape == "segments" else "▒")
        x_ticks = chart.x_ticks or _round_ticks([at for it in chart.series for at in it.x])
        y_ticks = chart.y_ticks or _round_ticks([at for it in chart.series for at in it.y])
        for ticks, set_ticks in ((x_ticks, plotext.xticks), (y_ticks, plotext.yticks)):
            set_ticks([at for at, _ in ticks], [label[:18] for _, label in ticks])
        yield Text(plotext.uncolorize(plotext.build()).rstrip(), no_wrap=True, overflow="crop")
        key = [f"{_MARKERS[number % 7]} {series.name}" for number, series in enumerate(named)]
        yield Text("  ".join([f"→ {chart.x_label}", f"↑ {chart.y_label}" * bool(chart.y_label), *key]), "dim")
