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
    above = _shares(fit.levels[np.isfinite(fit.levels)], 1, "persons")
    below = _shares(thresholds, -1, "thresholds")
    series = [above, below]
    low = min(below.y)
    high = max(above.y)
    step = 5 if high - low < 45 else 20
    first_tick = int(low // step) * step
    ticks = [(float(share), str(abs(share))) for share in range(first_tick, int(high) + step + 1, step)]
    return Chart("Person–item map: persons above, and thresholds below", "Logits", "Per cent", series, y_ticks=ticks)


def threshold_maps(fit: Fitting) -> list[Chart]:
    by_location = sorted(fit.items, key=lambda name: fit.items[name].location)
    charts = []
    for start in range(0, len(by_location), ITEMS_PER_MAP):
        charts.append(_threshold_map(fit, by_location[start : start + ITEMS_PER_MAP]))
    return charts


def _threshold_map(fit: Fitting, names: list[str]) -> Chart:
    logits = []
    rows = []
    labels = []
    ticks = []
    for row, name in enumerate(names, 1):
        item = fit.items[name]
        for number, threshold in enumerate(item.thresholds, 1):
            logits.append(round(threshold, 3))
            rows.append(row)
            labels.append(str(number))
        ticks.append((float(row), f"{name} !" if item.disordered else name))
    caption = "Threshold map: each item’s thresholds by number, with ! where they are out of order"
    return Chart(caption, "Logits", "", [Series("points", logits, rows, labels=labels)], y_ticks=ticks)


def _category_chances(fit: Fitting, index: int, levels: Floats) -> Floats:
    """For one item, a row for each level and a column for each number of points."""
    return chances(fit.model.difficulty[[index]], levels)[0][:, 0]


def category_curves(fit: Fitting, name: str) -> Chart:
    index = fit.names.index(name)
    thresholds = fit.items[name].thresholds
    levels = np.linspace(min(thresholds) - 2.5, max(thresholds) + 2.5, 41)
    chance = _category_chances(fit, index, levels)
    names = fit.units[index].names()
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
    expected = _category_chances(fit, index, levels) @ np.arange(fit.model.width)
    series = [Series("dashes", levels.round(3).tolist(), expected.round(3).tolist())]
    for group, curve in curves.items():
        if len(curve.levels):
            series.append(Series("line", curve.levels.round(3).tolist(), curve.observed.round(3).tolist(), group))
    return Chart(f"{name} by {column}, against the model’s dashed curve", "Logits", "Mean points", series)
