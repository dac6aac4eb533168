"""Charts of respondents' scores. They hold counts, never a single person's row."""

from collections.abc import Mapping, Sequence

import numpy as np

from workbench.model.presentation import Chart, Series
from workbench.stats.arrays import Floats

MOST_BINS = 30


def _binned(values: Floats) -> Floats:
    distinct = np.unique(values.round(6))
    gap = np.diff(distinct).min() if len(distinct) > 1 else 1
    # A whole number of the scale's own steps, or some bins would hold more possible scores than others.
    possible_scores = np.ptp(distinct) / gap + 1
    width = gap * np.ceil(possible_scores / MOST_BINS - 1e-6)
    lowest = distinct[0]
    bins = np.floor((values - lowest + gap / 2) / width)
    middles = lowest + bins * width + (width - gap) / 2
    return np.asarray(middles.round(4))


def counts_of(values: Floats) -> tuple[list[float], list[float]]:
    places, counts = np.unique(_binned(values), return_counts=True)
    return places.tolist(), counts.tolist()


def histogram(values: Floats, caption: str, label: str) -> Chart:
    return Chart(caption, label, "Respondents", [Series("bars", *counts_of(values))])


def scatter(x: Floats, y: Floats, caption: str, labels: tuple[str, str], levels: Sequence[float] = ()) -> Chart:
    """Larger points stand for more people. `levels` are dashed lines across."""
    places, counts = np.unique(np.column_stack([_binned(x), _binned(y)]), axis=0, return_counts=True)
    lines = [Series("dashes", [float(x.min()), float(x.max())], [level, level]) for level in levels]
    return Chart(
        caption,
        *labels,
        [Series("points", places[:, 0].tolist(), places[:, 1].tolist(), sizes=counts.tolist()), *lines],
    )


def box_plot(groups: Mapping[str, Floats], caption: str, labels: tuple[str, str]) -> Chart:
    """Quartiles and the median, with whiskers to the furthest score within 1.5 box lengths."""
    boxes = []
    strokes = []
    for place, values in enumerate(groups.values(), 1):
        low, middle, high = np.quantile(values, [0.25, 0.5, 0.75]).tolist()
        reach = 1.5 * (high - low)
        inside = values[(values >= low - reach) & (values <= high + reach)]
        boxes += [(place - 0.25, low), (place + 0.25, high)]
        strokes += [
            (place - 0.25, middle),
            (place + 0.25, middle),
            (place, low),
            (place, float(inside.min())),
            (place, high),
            (place, float(inside.max())),
        ]
    series = [
        Series("boxes", [x for x, _ in boxes], [y for _, y in boxes]),
        Series("segments", [x for x, _ in strokes], [y for _, y in strokes]),
    ]
    return Chart(caption, *labels, series, x_ticks=[(float(place), name) for place, name in enumerate(groups, 1)])
