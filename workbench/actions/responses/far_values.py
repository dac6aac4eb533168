"""Numbers that lie far from all the others, where no scale says what is allowed."""

from collections.abc import Mapping, Sequence
from itertools import pairwise

Counts = Mapping[float, int]

# What people type for "no answer".
MISSING_CODES = frozenset((77, 88, 97, 98, 99, 666, 777, 888, 997, 998, 999, 9998, 9999, 99999))
_NEGATIVE_CODES = frozenset((-1, -2, -3, -7, -8, -9, -66, -77, -88, -97, -98, -99, -999, -9999))
_LONGEST_SHORT_SCALE = 10


def far_values(columns: Sequence[Counts]) -> set[float]:
    """`columns` gives, for each item, how often each number occurs."""
    counts: dict[float, int] = {}
    for column in columns:
        for number, count in column.items():
            counts[number] = counts.get(number, 0) + count
    far = _negative_codes(counts)
    rest = {number: count for number, count in counts.items() if number not in far}
    if len(rest) < 2:
        return far
    core = _short_scale(rest)
    outside = set(rest) - set(core)
    if not core or _is_a_long_scale(outside, columns):
        return far | _far_on_a_long_scale(sorted(rest))
    beyond_ten = {number for number in outside if abs(number) > _LONGEST_SHORT_SCALE}
    within_ten = outside - beyond_ten
    # A sparse 0–10 scale has gaps too, so only the usual codes are taken for strays there.
    if (within_ten <= {7, 8, 9} and len(core) > 2) or within_ten == {9}:
        return far | outside
    return far | beyond_ten


def doubtful_values(numbers: Sequence[float], answers: int) -> list[float]:
    """Ends of a short scale that may be codes: a 9 above an unused 8, or a -1 under 0 to 4."""
    if len(numbers) < 4 or numbers[-1] - numbers[0] > _LONGEST_SHORT_SCALE + 1 or answers < 30:
        return []
    found = []
    if numbers[0] < 0 and numbers[-1] >= -3 * numbers[0]:
        found.append(numbers[0])
    steps = [upper - lower for lower, upper in pairwise(numbers)]
    if steps[-1] > 1 and max(steps[:-1]) <= 1:
        found.append(numbers[-1])
    return found


def _negative_codes(counts: Counts) -> set[float]:
    """-1 or -9 among answers that are otherwise never negative. -3 to 3 is a scale."""
    negative = {number for number in counts if number < 0}
    others = [number for number in counts if number >= 0]
    if not negative or not others:
        return set()
    is_rare = sum(counts[number] for number in negative) * 2 < sum(counts.values())
    is_mirrored = min(negative) >= -5 and -min(negative) * 2 >= max(others)
    if is_rare and not is_mirrored and negative <= _NEGATIVE_CODES and min(others) - max(negative) > 1:
        return negative
    return set()


def _short_scale(counts: Counts) -> list[float]:
    """The run of neighbouring numbers that holds most of the answers, if it is as short as a rating scale."""
    runs: list[list[float]] = []
    for number in sorted(counts):
        if runs and number - runs[-1][-1] <= 2:
            runs[-1].append(number)
        else:
            runs.append([number])
    small = [run for run in runs if len(run) > 1 and max(abs(run[0]), abs(run[-1])) <= _LONGEST_SHORT_SCALE + 1]
    core = max(small, key=lambda run: sum(counts[number] for number in run), default=[])
    uncoded = sum(count for number, count in counts.items() if number not in MISSING_CODES)
    return core if sum(counts[number] for number in core) * 2 > uncoded else []


def _is_a_long_scale(outside: set[float], columns: Sequence[Counts]) -> bool:
    """Most people mark the foot of a pain line, and the others are spread along it."""
    slips = {11 * digit for digit in range(1, 10)}
    spread = {number for number in outside if number > _LONGEST_SHORT_SCALE} - MISSING_CODES - slips
    # Two keys of a 1–5 scale give numbers up to 55, and rarely a round one.
    telling = {number for number in spread if number % 10 == 0 or number > 55}
    holding = sum(not spread.isdisjoint(column) for column in columns)
    return len(spread) >= 3 and len(telling) >= 2 and holding >= min(2, len(columns))


def _far_on_a_long_scale(numbers: list[float]) -> set[float]:
    ordinary = [number for number in numbers if number not in MISSING_CODES]
    if len(ordinary) < 2:
        return set()
    far = set()
    is_coarse = 2 < len(ordinary) <= 11 and all(number % 5 == 0 for number in ordinary)
    if is_coarse and 99 in numbers and ordinary[-1] != 100:
        far.add(99.0)
    middle = numbers[len(numbers) // 2]
    for lower, upper in pairwise(numbers):
        if lower >= middle and upper > 100 and upper - lower > max(lower - numbers[0], 0):
            return far | {number for number in numbers if number >= upper}
        if upper <= middle and lower < 0 and upper - lower > numbers[-1] - upper:
            far |= {number for number in numbers if number <= lower}
    return far
