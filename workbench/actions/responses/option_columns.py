"""An item with one answer, spread over a column for each option with a tick in one of them."""

from dataclasses import dataclass, replace

import numpy as np

from workbench.actions.responses.knowledge import Knowledge
from workbench.actions.responses.part import Finders
from workbench.model.reading.corrections import Corrections
from workbench.model.reading.reading import Reading
from workbench.model.responses.mapping import Variable
from workbench.model.strings import fold, listing
from workbench.tables import vocabulary
from workbench.tables.frame import DataColumn, Frame


@dataclass
class _Run:
    """Neighbouring columns about one variable. `labels` is what each header says besides the item."""

    variable: Variable
    columns: list[DataColumn]
    labels: list[str]


def with_options_joined(
    frame: Frame, knowledge: Knowledge, finders: Finders, reading: Reading
) -> tuple[Frame, dict[DataColumn, str]]:
    """The frame with one column for each such item; and the variable of each column that went into one."""
    joined: dict[DataColumn, str] = {}
    replacements: dict[DataColumn, DataColumn] = {}
    for run in _runs(frame, knowledge):
        if len(run.columns) < 2:
            continue
        ticks = np.array([_ticked(column) for column in run.columns])
        # Columns that are filled side by side are rivals, and not options.
        if (ticks.sum(axis=0) > 1).sum() * 4 > ticks.any(axis=0).sum():
            continue
        codes = _codes(run, finders, reading)
        if codes:
            joined |= dict.fromkeys(run.columns, run.variable.name)
            replacements[run.columns[0]] = _one_column(run, codes, ticks)
    if not joined:
        return frame, {}
    columns = []
    for column in frame.columns:
        if column in replacements:
            columns.append(replacements[column])
        elif column not in joined:
            columns.append(column)
    return replace(frame, columns=columns), joined


def _runs(frame: Frame, knowledge: Knowledge) -> list[_Run]:
    runs: list[_Run] = []
    previous = None
    for column in frame.columns:
        variable, label = _item_and_label(column, knowledge) if len(column.values) <= 6 else (None, "")
        if variable and variable is previous:
            runs[-1].columns.append(column)
            runs[-1].labels.append(label)
        elif variable:
            runs.append(_Run(variable, [column], [label]))
        previous = variable
    return runs


def _item_and_label(column: DataColumn, knowledge: Knowledge) -> tuple[Variable | None, str]:
    if all(column.values):
        return None, ""
    for text in filter(None, (column.banner, *column.texts)):
        found = knowledge.finder.by_wording(text) or knowledge.finder.by_id(text)
        variable = knowledge.variables.get(found.name) if found else None
        if found and variable and variable.item.kind == "choice":
            return variable, found.rest if text == column.name else column.name
    return None, ""


def _ticked(column: DataColumn) -> np.ndarray:
    is_a_tick = [bool(value) and (fold(value) not in vocabulary.NO or value == column.name) for value in column.values]
    return np.array(is_a_tick, bool).take(column.codes)


def _codes(run: _Run, finders: Finders, reading: Reading) -> list[str]:
    """Each column's option, or nothing if these are not columns of options."""
    assert run.variable.scale
    options = run.variable.scale.options
    positions = [finders.of(run.variable.scale).find_with_label(label) for label in run.labels]
    if min(positions) >= 0 and len(set(positions)) == len(positions):
        return [options[position].code for position in positions]
    if len(run.columns) != len(options) or not all(run.labels):
        return []
    message = (
        f"Each item has a column for each answer ({listing(run.labels)}), and these were taken in the bank's order, "
        f'from "{options[0].label or options[0].code}" on. If that is wrong, say what each means (--answer).'
    )
    opposite = {label: option.code for label, option in zip(run.labels, reversed(options), strict=True)}
    reading.warn("option order", message, {"They are in the opposite order": Corrections(answers=opposite)})
    return [option.code for option in options]


def _one_column(run: _Run, codes: list[str], ticks: np.ndarray) -> DataColumn:
    # Two ticks become a text that fits no option, so that they are refused with their row.
    values = [*codes, "", "several ticks"]
    chosen = np.where(ticks.any(axis=0), ticks.argmax(axis=0), len(codes))
    chosen[ticks.sum(axis=0) > 1] = len(codes) + 1
    return DataColumn(run.variable.name, values, chosen, position=run.columns[0].position, from_ticks=True)
