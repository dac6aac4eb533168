"""The charts of a Rasch analysis."""

import numpy as np

from workbench.actions.analyses.rasch.fitting import Fitting
from workbench.model.presentation import Chart, Series
from workbench.stats.arrays import Floats
from workbench.stats.partial_credit import Mask, chances

ITEMS_PER_MAP = 25


def _shares(values: Floats, sign: int, name: str) -> Series:
    places, counts = np.unique((values * 4).round() / 4, return_counts=True)
    return Series("bars", places.tolist(), (sign * 100 * counts / len(values)).round(1).tolist(), name)


def person_item_map(fit: Fitting) -> Chart:
    thresholds = np.concatenate([item.thresholds for item in fit.items.values()])
    series = [_shares(fit.levels[np.isfinite(fit.levels)], 1, "persons"), _shares(thresholds, -1, "thresholds")]
    low, high = min(series[1].y), max(series[0].y)
    step = 5 if high - low < 45 else 20
    ticks = [(float(at), str(abs(at))) for at in range(int(low // step) * step, int(high) + step + 1, step)]
    return Chart("Person–item map: persons above, and thresholds below", "Logits", "Per cent", series, y_ticks=ticks)


def threshold_maps(fit: Fitting) -> list[Chart]:
    ordered, charts = sorted(fit.items.items(), key=lambda pair: pair[1].location), []
    for start in range(0, len(ordered), ITEMS_PER_MAP):
        rows = list(enumerate(ordered[start : start + ITEMS_PER_MAP], 1))
        marks = [(round(at, 3), row, str(n)) for row, (_, item) in rows for n, at in enumerate(item.thresholds, 1)]
        x, y, labels = (list(column) for column in zip(*marks, strict=True))
        ticks = [(float(row), name + " !" * item.disordered) for row, (name, item) in rows]
        caption = "Threshold map: each item’s thresholds by number, with ! where they are out of order"
        charts.append(Chart(caption, "Logits", "", [Series("points", x, y, labels=labels)], y_ticks=ticks))
    return charts


def category_curves(fit: Fitting, name: str) -> Chart:
    index, thresholds = fit.names.index(name), fit.items[name].thresholds
    levels = np.linspace(min(thresholds) - 2.5, max(thresholds) + 2.5, 41)
    chance, names = chances(fit.model.difficulty[[index]], levels)[0][:, 0], fit.units[index].names()
    curves = [
        Series("line", levels.round(3).tolist(), chance[:, point].round(3).tolist(), names[point])
        for point in np.flatnonzero(fit.model.present[index])
    ]
    return Chart(f"Category curves of {name}", "Logits", "Probability", curves)


def dif_plot(fit: Fitting, name: str, column: str, groups: dict[str, Mask]) -> Chart:
    index = fit.names.index(name)
    curves = {group: fit.residuals.curve(index, rows[fit.model.used]) for group, rows in groups.items()}
    low, high = np.quantile(fit.residuals.levels, [0.02, 0.98])
    levels = np.linspace(low, high, 21)
    expected = chances(fit.model.difficulty[[index]], levels)[0][:, 0] @ np.arange(fit.model.width)
    series = [Series("dashes", levels.round(3).tolist(), expected.round(3).tolist())] + [
        Series("line", it.levels.round(3).tolist(), it.observed.round(3).tolist(), group)
        for group, it in curves.items()
        if len(it.levels)
    ]
    return Chart(f"{name} by {column}, against the model’s dashed curve", "Logits", "Mean points", series)
