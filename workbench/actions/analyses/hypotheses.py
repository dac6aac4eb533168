"""Hypotheses of construct validity: how they are written, and when they count as confirmed."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from itertools import pairwise

from workbench.actions.analyses.verdicts import LEVEL
from workbench.errors import Refusal
from workbench.model.strings import NameMatcher, latin_digits, suggestion
from workbench.stats.arrays import EstimationError, Floats
from workbench.stats.groups import rank_test

_R = r"-?[01]?\.?\d+"
_CORRELATION = re.compile(
    rf"(?P<column>.+?)\s*(?:>=?\s*(?P<least>{_R})|<=?\s*(?P<most>{_R})|=\s*(?P<low>{_R})\s*\.\.\s*(?P<high>{_R}))"
)
Bounds = tuple[float, float]


@dataclass
class Hypotheses:
    """By column: the range that a correlation should lie in, and orders of groups from the highest down."""

    bounds: dict[str, Bounds] = field(default_factory=dict)
    orders: dict[str, list[list[str]]] = field(default_factory=dict)

    def bounds_for(self, column: str) -> Bounds | None:
        return self.bounds.get(NameMatcher(self.bounds).find(column) or "")

    def orders_for(self, column: str) -> list[list[str]]:
        return self.orders.get(NameMatcher(self.orders).find(column) or "", [])


@dataclass(frozen=True)
class PairTest:
    """Mann–Whitney's test of two groups alone. `effect_size` is positive when `higher` does score higher."""

    higher: str
    lower: str
    n: int
    statistic: float | None
    p: float | None
    effect_size: float | None
    confirmed: bool


@dataclass(frozen=True)
class OrderTest:
    """An order of groups is confirmed when each pair of neighbours in it is."""

    hypothesis: str
    confirmed: bool
    pairs: list[PairTest]


def parse_hypotheses(texts: Sequence[str], by: Sequence[str] = ()) -> Hypotheses:
    """Several hypotheses about one column all count. A column that `by` puts into bands has those bands."""
    banded = {grouping.rpartition(":")[0]: grouping for grouping in by if ":" in grouping}
    found = Hypotheses()
    for text in texts:
        column, _, order = text.rpartition(":")
        match = _CORRELATION.fullmatch(latin_digits(text.strip()))
        if column and "<" in order and ">" not in order and not match:
            order = ">".join(reversed(order.split("<")))
        if column and ">" in order:
            column = banded.get(NameMatcher(banded).find(column.strip()) or "", column)
            column = NameMatcher(found.orders).find(column.strip()) or column.strip()
            found.orders.setdefault(column, []).append([name.strip() for name in order.split(">")])
        elif match:
            _narrow_bounds(found, match)
        else:
            raise Refusal(f'"{text}" is not a hypothesis. Write it like fitness>=0.5, age=-0.3..0.3 or club:yes>no.')
    return found


def _narrow_bounds(hypotheses: Hypotheses, match: re.Match[str]) -> None:
    """A correlation has to meet both this hypothesis and the earlier ones about its column."""
    column = NameMatcher(hypotheses.bounds).find(match["column"]) or match["column"]
    earlier_low, earlier_high = hypotheses.bounds.get(column, (-1.0, 1.0))
    low = max(earlier_low, float(match["least"] or match["low"] or -1))
    high = min(earlier_high, float(match["most"] or match["high"] or 1))
    if low > high:
        raise Refusal(f"No correlation can meet what is expected of {column}. Give one range, within -1..1.")
    hypotheses.bounds[column] = (low, high)


def claims_a_relation(bounds: Bounds) -> bool:
    """True for `>=0.3` and `>0`, which noise must not confirm; false for `-0.3..0.3`, which expects none."""
    low, high = bounds
    return low > 0 or high < 0 or bounds in ((0, 1), (-1, 0))


def judge_order(samples: Mapping[str, Floats], order: Sequence[str]) -> OrderTest:
    names = [_group_named(name, samples) for name in order]
    pairs = [_judge_pair(samples, higher, lower) for higher, lower in pairwise(names)]
    return OrderTest(" > ".join(order), all(pair.confirmed for pair in pairs), pairs)


def _group_named(name: str, samples: Mapping[str, Floats]) -> str:
    groups = NameMatcher(samples)
    found = groups.find(name) or groups.find(name.replace("-", "–"))
    if not found:
        raise Refusal(f'There is no group "{name}".{suggestion(name, samples)}')
    return found


def _judge_pair(samples: Mapping[str, Floats], higher: str, lower: str) -> PairTest:
    size = len(samples[higher]) + len(samples[lower])
    try:
        test = rank_test([samples[higher], samples[lower]])
    except EstimationError:
        # Everyone in the two groups has the same score.
        return PairTest(higher, lower, size, None, None, None, confirmed=False)
    confirmed = test.p < LEVEL and test.effect_size > 0
    return PairTest(higher, lower, size, test.statistic, test.p, test.effect_size, confirmed)
