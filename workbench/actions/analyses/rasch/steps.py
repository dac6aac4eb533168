"""Remedies, and the items that a list of them leaves to be analysed."""

import shlex
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Literal, Self

import numpy as np
from pydantic import model_validator

from workbench.actions.analyses.ordinal import FEWEST_RESPONDENTS
from workbench.actions.responses.answers import Answers
from workbench.actions.responses.columns import expand
from workbench.actions.responses.groups import groups_of
from workbench.errors import Refusal
from workbench.model.base import Id, Stored, Text
from workbench.model.instrument.parts import Item
from workbench.model.strings import listing
from workbench.stats.arrays import Ints
from workbench.stats.partial_credit import informative, tally

_SHAPES = 'Write it like "join q5 1+2", "testlet q1,q2", "split q3 sex" or "drop q4"'
MOST_OPTIONS = 30


class RaschStep(Stored):
    """One remedy. `options` are the codes to join, and `by` is the column to split by."""

    action: Literal["join", "testlet", "split", "drop"]
    items: list[Id]
    options: list[Id] = []
    by: Text = ""

    @model_validator(mode="after")
    def _has_its_shape(self) -> Self:
        if len(set(self.items)) < 1 + (self.action == "testlet"):
            raise ValueError("A step names its items, and a testlet takes two or more")
        if (self.action == "join") != (len(set(self.options)) > 1) or (self.action == "split") != bool(self.by):
            raise ValueError(f"Joining takes two options or more, and splitting a column. {_SHAPES}")
        return self

    def __str__(self) -> str:
        return shlex.join(filter(None, [self.action, ",".join(self.items), "+".join(self.options), self.by]))


def parse_step(text: str) -> RaschStep:
    try:
        action, items, *rest = shlex.split(text)
    except ValueError:
        action, items, rest = "", "", []
    if len(rest) != {"join": 1, "split": 1, "testlet": 0, "drop": 0}.get(action):
        raise Refusal(f'"{text}" is not a step. {_SHAPES}.')
    more = {"options": rest[0].split("+")} if action == "join" else {"by": "".join(rest)}
    return RaschStep.checked(action=action, items=items.split(","), **more)


@dataclass(frozen=True)
class Scoring:
    """An item's scores from lowest to highest, with the codes that give each, and the points that each is worth."""

    id: str
    scores: list[float]
    codes: list[list[str]]
    points: list[int]
    chosen: Ints = field(repr=False)  # each respondent's place among the scores, or -1

    def names(self) -> list[str]:
        return [
            "+".join(code for codes, it in zip(self.codes, self.points, strict=True) if it == point for code in codes)
            for point in range(self.points[-1] + 1)
        ]

    def joined(self, low: int, high: int) -> "Scoring":
        return replace(self, points=[it - min(max(it - low, 0), high - low) for it in self.points])

    def given(self) -> Ints:
        return np.array([*self.points, -1])[self.chosen]


@dataclass(frozen=True)
class Unit:
    """What the model takes as one item: an item, a testlet, or either of them in one group."""

    members: list[Scoring]
    group: dict[str, str] = field(default_factory=dict)

    @property
    def ids(self) -> list[str]:
        return [it.id for it in self.members]

    @property
    def name(self) -> str:
        return "+".join(self.ids) + f" ({', '.join(self.group.values())})" * bool(self.group)

    def names(self) -> list[str]:
        if len(self.members) == 1:
            return self.members[0].names()
        return [str(point) for point in range(sum(it.points[-1] for it in self.members) + 1)]

    def given(self) -> Ints:
        each = np.array([it.given() for it in self.members])
        return np.asarray(np.where(each.min(axis=0) < 0, -1, each.sum(axis=0)))


def starting_units(answers: Answers) -> list[Unit]:
    values = answers.matrix([item.model_copy(update={"rescored": []}) for item in answers.items])
    if answers.request.missing == "listwise":
        values[np.isnan(values).any(axis=1)] = np.nan
    return [Unit([_scoring(answers, item, column)]) for item, column in zip(answers.items, values.T, strict=True)]


def _scoring(answers: Answers, item: Item, column: np.typing.NDArray[np.float64]) -> Scoring:
    codes: dict[float, list[str]] = {}
    for code, score in dict.fromkeys(answers.keyed_options(item)):
        codes.setdefault(score, []).append(code)
    if not 2 <= len(scores := sorted(codes)) <= MOST_OPTIONS:
        raise Refusal(f"{item.id} is not an item with 2 to {MOST_OPTIONS} ordered options. Leave it out.")
    worth = [item.rescore(score) for score in scores]
    points = np.cumsum([0, *(np.diff(worth) != 0)]).tolist()
    chosen = np.where(np.isnan(column), -1, np.searchsorted(scores, column))
    return Scoring(item.id, scores, [codes[score] for score in scores], points, chosen)


def after(step: RaschStep, units: Sequence[Unit], answers: Answers) -> list[Unit]:
    ids = expand(step.items, list(dict.fromkeys(id for unit in units for id in unit.ids)), "item in the analysis")
    touched = [unit for unit in units if set(unit.ids) & set(ids)]
    if step.action == "testlet":
        if any(unit.group for unit in touched) or len(touched) < 2:
            raise Refusal(f"{listing(ids)} are split or in one testlet already. Form testlets first, and split after.")
        testlet = Unit([member for unit in touched for member in unit.members])
        return [testlet if it is touched[0] else it for it in units if not any(it is old for old in touched[1:])]
    return [
        new for unit in units for new in (_changed(unit, step, ids, answers) if set(unit.ids) & set(ids) else [unit])
    ]


def _changed(unit: Unit, step: RaschStep, ids: list[str], answers: Answers) -> list[Unit]:
    if step.action == "drop":
        members = [it for it in unit.members if it.id not in ids]
        return [replace(unit, members=members)] * bool(members)
    if step.action == "join":
        return [replace(unit, members=[_joined(it, step.options) if it.id in ids else it for it in unit.members])]
    if step.by in unit.group or len(groups := groups_of(answers, step.by)) < 2:
        raise Refusal(f"{unit.name} cannot be split by {step.by}: only one group answered it.")
    sizes = {name: int((rows & (unit.given() >= 0)).sum()) for name, rows in groups.items()}
    if small := [f"{name} ({size})" for name, size in sizes.items() if size < FEWEST_RESPONDENTS]:
        raise Refusal(
            f"{unit.name} cannot be split by {step.by}: a group needs {FEWEST_RESPONDENTS} respondents, and "
            f"{listing(small)} has fewer. Merge small groups in the file, or choose other rows."
        )
    return [
        Unit([replace(it, chosen=np.where(rows, it.chosen, -1)) for it in unit.members], unit.group | {step.by: name})
        for name, rows in groups.items()
    ]


def _joined(scoring: Scoring, options: Sequence[str]) -> Scoring:
    worth = {code: point for codes, point in zip(scoring.codes, scoring.points, strict=True) for code in codes}
    points = {worth[code] for code in expand(options, list(worth), f"option of {scoring.id}")}
    if max(points) - min(points) >= len(points):
        raise Refusal(f"Only neighbours can be joined, and the options of {scoring.id} run {', '.join(worth)}.")
    return scoring.joined(min(points), max(points))


def without_empty_options(units: Sequence[Unit], warnings: list[str]) -> tuple[list[Unit], Ints]:
    """The units with each such option joined to its neighbour, and the respondents' points on them."""
    units = list(units)
    for informed in (False, True, True, True):
        points = np.column_stack([unit.given() for unit in units])
        counted = points[informative(points)[0]] if informed else points
        counts, said = tally(counted, max(len(unit.names()) for unit in units)), len(warnings)
        who = "Only respondents with an extreme score" if informed else "Nobody"
        for index, unit in enumerate(units):
            if len(counted) and np.count_nonzero(counts[index]) < 2:
                raise Refusal(
                    f"The answers to {unit.name} do not vary{', extreme scores apart' * informed}. Leave it out."
                )
            if len(unit.members) > 1 or not len(counted):
                continue
            scoring, names = unit.members[0], unit.names()
            for point in reversed(np.flatnonzero(counts[index, : len(names)] == 0).tolist()):
                low = point - bool(counts[index, :point].any())
                scoring = scoring.joined(low, low + 1)
                warnings.append(f"{who} chose option {names[point]} of {unit.name}, so it is joined to its neighbour.")
            units[index] = replace(unit, members=[scoring])
        if informed and len(warnings) == said:
            break
    return units, np.column_stack([unit.given() for unit in units])
