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
_WORDS_AFTER_ITEMS = {"join": 1, "split": 1, "testlet": 0, "drop": 0}
MOST_OPTIONS = 30


class RaschStep(Stored):
    """One remedy. `options` are the codes to join, and `by` is the column to split by."""

    action: Literal["join", "testlet", "split", "drop"]
    items: list[Id]
    options: list[Id] = []
    by: Text = ""

    @model_validator(mode="after")
    def _has_its_shape(self) -> Self:
        fewest_items = 2 if self.action == "testlet" else 1
        if len(set(self.items)) < fewest_items:
            raise ValueError("A step names its items, and a testlet takes two or more")
        options_fit = (self.action == "join") == (len(set(self.options)) > 1)
        column_fits = (self.action == "split") == bool(self.by)
        if not (options_fit and column_fits):
            raise ValueError(f"Joining takes two options or more, and splitting a column. {_SHAPES}")
        return self

    def __str__(self) -> str:
        return shlex.join(filter(None, [self.action, ",".join(self.items), "+".join(self.options), self.by]))


def parse_step(text: str) -> RaschStep:
    not_a_step = Refusal(f'"{text}" is not a step. {_SHAPES}.')
    try:
        action, items, *rest = shlex.split(text)
    except ValueError:
        raise not_a_step from None
    if len(rest) != _WORDS_AFTER_ITEMS.get(action):
        raise not_a_step
    if action == "join":
        return RaschStep.checked(action=action, items=items.split(","), options=rest[0].split("+"))
    return RaschStep.checked(action=action, items=items.split(","), by="".join(rest))


@dataclass(frozen=True)
class Scoring:
    """An item's scores from lowest to highest, with the codes that give each, and the points that each is worth."""

    id: str
    scores: list[float]
    codes: list[list[str]]
    points: list[int]
    chosen: Ints = field(repr=False)  # each respondent's place among the scores, or -1

    def names(self) -> list[str]:
        codes_by_point: list[list[str]] = [[] for _ in range(self.points[-1] + 1)]
        for codes, point in zip(self.codes, self.points, strict=True):
            codes_by_point[point] += codes
        return ["+".join(codes) for codes in codes_by_point]

    def joined(self, low: int, high: int) -> "Scoring":
        """The points from `low` to `high` all become `low`, and those above move down to close the gap."""
        points = []
        for point in self.points:
            if point <= low:
                points.append(point)
            elif point <= high:
                points.append(low)
            else:
                points.append(point - (high - low))
        return replace(self, points=points)

    def given(self) -> Ints:
        return np.array([*self.points, -1])[self.chosen]


@dataclass(frozen=True)
class Unit:
    """What the model takes as one item: an item, a testlet, or either of them in one group."""

    members: list[Scoring]
    group: dict[str, str] = field(default_factory=dict)

    @property
    def ids(self) -> list[str]:
        return [member.id for member in self.members]

    @property
    def name(self) -> str:
        name = "+".join(self.ids)
        if self.group:
            name += f" ({', '.join(self.group.values())})"
        return name

    def names(self) -> list[str]:
        if len(self.members) == 1:
            return self.members[0].names()
        highest = sum(member.points[-1] for member in self.members)
        return [str(point) for point in range(highest + 1)]

    def given(self) -> Ints:
        each = np.array([member.given() for member in self.members])
        return np.asarray(np.where(each.min(axis=0) < 0, -1, each.sum(axis=0)))


def item_ids(units: Sequence[Unit]) -> list[str]:
    """A split item is in several units, and is named once."""
    ids = []
    for unit in units:
        ids += unit.ids
    return list(dict.fromkeys(ids))


def starting_units(answers: Answers) -> list[Unit]:
    values = answers.matrix([item.model_copy(update={"rescored": []}) for item in answers.items])
    if answers.request.missing == "listwise":
        values[np.isnan(values).any(axis=1)] = np.nan
    return [Unit([_scoring(answers, item, column)]) for item, column in zip(answers.items, values.T, strict=True)]


def _scoring(answers: Answers, item: Item, column: np.typing.NDArray[np.float64]) -> Scoring:
    codes: dict[float, list[str]] = {}
    for code, score in dict.fromkeys(answers.keyed_options(item)):
        codes.setdefault(score, []).append(code)
    scores = sorted(codes)
    if not 2 <= len(scores) <= MOST_OPTIONS:
        raise Refusal(f"{item.id} is not an item with 2 to {MOST_OPTIONS} ordered options. Leave it out.")
    worth = [item.rescore(score) for score in scores]
    points = np.cumsum([0, *(np.diff(worth) != 0)]).tolist()
    chosen = np.where(np.isnan(column), -1, np.searchsorted(scores, column))
    return Scoring(item.id, scores, [codes[score] for score in scores], points, chosen)


def after(step: RaschStep, units: Sequence[Unit], answers: Answers) -> list[Unit]:
    ids = expand(step.items, item_ids(units), "item in the analysis")
    if step.action == "testlet":
        return _with_testlet(units, ids)
    changed = []
    for unit in units:
        if not set(unit.ids) & set(ids):
            changed.append(unit)
        elif step.action == "drop":
            members = [member for member in unit.members if member.id not in ids]
            if members:
                changed.append(replace(unit, members=members))
        elif step.action == "join":
            members = [_joined(member, step.options) if member.id in ids else member for member in unit.members]
            changed.append(replace(unit, members=members))
        else:
            changed += _split(unit, step.by, answers)
    return changed


def _with_testlet(units: Sequence[Unit], ids: list[str]) -> list[Unit]:
    """The testlet takes the place of the first of its units."""
    places = [place for place, unit in enumerate(units) if set(unit.ids) & set(ids)]
    if any(units[place].group for place in places) or len(places) < 2:
        raise Refusal(f"{listing(ids)} are split or in one testlet already. Form testlets first, and split after.")
    members = []
    for place in places:
        members += units[place].members
    remaining = [unit for place, unit in enumerate(units) if place not in places]
    remaining.insert(places[0], Unit(members))
    return remaining


def _split(unit: Unit, column: str, answers: Answers) -> list[Unit]:
    groups = {} if column in unit.group else groups_of(answers, column)
    if len(groups) < 2:
        raise Refusal(f"{unit.name} cannot be split by {column}: only one group answered it.")
    sizes = {name: int((rows & (unit.given() >= 0)).sum()) for name, rows in groups.items()}
    small = [f"{name} ({size})" for name, size in sizes.items() if size < FEWEST_RESPONDENTS]
    if small:
        raise Refusal(
            f"{unit.name} cannot be split by {column}: a group needs {FEWEST_RESPONDENTS} respondents, and "
            f"{listing(small)} has fewer. Merge small groups in the file, or choose other rows."
        )
    parts = []
    for name, rows in groups.items():
        members = [replace(member, chosen=np.where(rows, member.chosen, -1)) for member in unit.members]
        parts.append(Unit(members, unit.group | {column: name}))
    return parts


def _joined(scoring: Scoring, options: Sequence[str]) -> Scoring:
    worth = {}
    for codes, point in zip(scoring.codes, scoring.points, strict=True):
        worth.update(dict.fromkeys(codes, point))
    points = {worth[code] for code in expand(options, list(worth), f"option of {scoring.id}")}
    if max(points) - min(points) >= len(points):
        raise Refusal(f"Only neighbours can be joined, and the options of {scoring.id} run {', '.join(worth)}.")
    return scoring.joined(min(points), max(points))


def without_empty_options(units: Sequence[Unit], warnings: list[str]) -> tuple[list[Unit], Ints]:
    """The units with each such option joined to its neighbour, and the respondents' points on them."""
    units = list(units)
    _join_empty_options(units, warnings, without_extremes=False)
    # Joining options changes whose score is extreme, which can leave further options empty.
    for _ in range(3):
        warning_count = len(warnings)
        _join_empty_options(units, warnings, without_extremes=True)
        if len(warnings) == warning_count:
            break
    return units, np.column_stack([unit.given() for unit in units])


def _join_empty_options(units: list[Unit], warnings: list[str], without_extremes: bool) -> None:
    """Changes `units` in place, and adds a warning for each option that it joins."""
    points = np.column_stack([unit.given() for unit in units])
    if without_extremes:
        points = points[informative(points)[0]]
    counts = tally(points, max(len(unit.names()) for unit in units))
    if not len(points):
        return
    who = "Only respondents with an extreme score" if without_extremes else "Nobody"
    for index, unit in enumerate(units):
        if np.count_nonzero(counts[index]) < 2:
            exception = ", extreme scores apart" if without_extremes else ""
            raise Refusal(f"The answers to {unit.name} do not vary{exception}. Leave it out.")
        if len(unit.members) > 1:
            continue
        scoring = unit.members[0]
        names = unit.names()
        empty = np.flatnonzero(counts[index, : len(names)] == 0).tolist()
        for point in reversed(empty):
            # An option joins the one below it, unless nobody chose any lower one.
            low = point - 1 if counts[index, :point].any() else point
            scoring = scoring.joined(low, low + 1)
            warnings.append(f"{who} chose option {names[point]} of {unit.name}, so it is joined to its neighbour.")
        units[index] = replace(unit, members=[scoring])
