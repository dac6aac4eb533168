"""Telling experts from the counts, means and indices beside them, by their names and by their values."""

import math
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from workbench.formats.ratings.context import Context
from workbench.formats.ratings.headers import is_numbered_expert, names_a_figure, names_background
from workbench.model.reading.corrections import Corrections
from workbench.model.reading.word_lists import pattern_of, words_in
from workbench.tables import summaries
from workbench.tables.summaries import Summary, summary_shown

# With fewer items, an expert may equal such a figure by chance.
_ENOUGH_FOR_A_COUNT = 6
_UNLIKELY = 0.01
_MIDDLES: dict[str, Summary] = {
    **summaries.TYPICAL,
    "rounded mean": lambda values: math.floor(sum(values) / len(values) + 0.5),
}


@dataclass(frozen=True, eq=False)
class Candidate:
    """A column or row that may be an expert's. `cells` has one for each item. `dismissal` would leave it out."""

    name: str
    cells: list[str]
    dismissal: Corrections
    said: bool = False


def non_experts(candidates: Sequence[Candidate], context: Context) -> dict[Candidate, str]:
    """Those that are no experts, each with the reason."""
    series = _series(candidates)
    reasons = dict.fromkeys(_recoded(candidates, context), "an expert's ratings once more, recoded")
    for candidate in candidates:
        if candidate.said or context.on_panel(candidate.name):
            continue
        why = _why_by_name(candidate)
        if why:
            reasons.setdefault(candidate, why)
    sure = []
    possible = []
    for candidate in candidates:
        if candidate in reasons:
            continue
        name = candidate.name
        if candidate.said or candidate in series or is_numbered_expert(name) or context.on_panel(name):
            sure.append(candidate)
            possible.append(candidate)
        elif context.share_of_ratings(candidate.cells) > 0:
            possible.append(candidate)
    is_one_series = len(series) > 2 and len({pattern_of(member.name) for member in series}) == 1
    for position, candidate in enumerate(candidates):
        if candidate in reasons or candidate in sure or not any(candidate.cells):
            continue
        earlier = [other for other in candidates[:position] if other in possible and other not in reasons]
        others = [other for other in possible if other is not candidate and other not in reasons]
        follows_a_figure = bool(earlier) and candidates[position - 1] in reasons
        why = _why_by_values(candidate, earlier, others, len(sure) > 1 or follows_a_figure, context)
        if why:
            reasons[candidate] = why
        elif is_one_series and len(series) == len(possible) - 1:
            _doubt(candidate, "is named unlike the others", context)
    return reasons


def _doubt(candidate: Candidate, cause: str, context: Context) -> None:
    dismissal = candidate.dismissal
    if dismissal.rows:
        flag = f"--row {next(iter(dismissal.rows))}=skip"
    else:
        flag = f'--column "{next(iter(dismissal.columns))}=none"'
    message = f'"{candidate.name}" {cause}, yet was counted as an expert. If it is none, say so ({flag}).'
    context.reading.warn("experts", message, {f'"{candidate.name}" is no expert': candidate.dismissal})


def _chance_of_equalling(candidate: Candidate, base: Sequence[Candidate]) -> float:
    """That one more expert, answering each item as some other one did, gives just these ratings."""
    chance = 1.0
    for index, cell in enumerate(candidate.cells):
        chance *= max(1, sum(other.cells[index] == cell for other in base)) / len(base)
    return chance


def _counts_upwards(cells: Sequence[str]) -> bool:
    return (
        len(cells) >= _ENOUGH_FOR_A_COUNT and cells[0] == "1" and len(set(cells)) > 2 and list(cells) == sorted(cells)
    )


def _recoded(candidates: Sequence[Candidate], context: Context) -> list[Candidate]:
    """Aiken's s is a rating less 1, and I-CVI is often worked out from a copy in 1 and 0."""
    if not any("0" in candidate.cells for candidate in candidates):
        return []
    agrees_from = context.criterion.agrees_from
    copies = set()
    found = []
    for candidate in candidates:
        values = [context.rough_value(cell) for cell in candidate.cells]
        if tuple(candidate.cells) in copies and not candidate.said:
            found.append(candidate)
        elif any(value and value > 1 for value in values):
            copies.add(tuple("" if value is None else str(value - 1) for value in values))
            copies.add(tuple("" if value is None else str(int(value >= agrees_from)) for value in values))
    return found if len(found) > 1 else []


def _series(candidates: Sequence[Candidate]) -> list[Candidate]:
    """Those named alike but for a number, as Expert 1 and Expert 2 are."""
    patterns = Counter(pattern_of(candidate.name) for candidate in candidates)
    numbered = {pattern for pattern, times in patterns.items() if "#" in pattern and times > 1}
    return [candidate for candidate in candidates if pattern_of(candidate.name) in numbered]


def _why_by_name(candidate: Candidate) -> str:
    if names_a_figure(candidate.name):
        return "a figure worked out from the ratings"
    if names_background(candidate.name):
        return "not a rating"
    return ""


def _why_by_values(
    candidate: Candidate, earlier: list[Candidate], others: list[Candidate], stands_out: bool, context: Context
) -> str:
    share = context.share_of_ratings(candidate.cells)
    is_last = len(earlier) == len(others)
    longest_other = max((len(words_in(other.name)) for other in others), default=9)
    is_named_oddly = not candidate.name or len(words_in(candidate.name)) > 2 * longest_other
    stands_out = stands_out or is_named_oddly or (is_last and summaries.may_name_a_summary(candidate.name))
    for base in (earlier, others):
        if len(base) < 2:
            continue
        values = _values_by_item(base, context)
        figure = summary_shown(candidate.cells, values, _figures(context))
        typical = summary_shown(candidate.cells, values, _MIDDLES)
        if (figure and share < 1) or ((figure or typical) and stands_out):
            return f"it equals the others' {figure or typical}"
        given = [cell for cell in candidate.cells if cell]
        if len(set(given)) < 2 or len(base) < 3:
            continue
        if figure and len(given) >= _ENOUGH_FOR_A_COUNT:
            return f"it equals the others' {figure}"
        is_middle = typical is not None and _chance_of_equalling(candidate, base) < _UNLIKELY
        if is_last and ((figure and len(given) > 2) or is_middle):
            _doubt(candidate, f"equals the others' {figure or typical}", context)
            return ""
    if others and not earlier and _counts_upwards(candidate.cells):
        _doubt(candidate, "only ever rises, as the number of a section does", context)
    has_only_blanks = all(context.is_blank(cell) for cell in candidate.cells)
    has_fractions = any("." in cell or "," in cell for cell in candidate.cells if context.rough_value(cell) is None)
    if others and not has_only_blanks and (share == 0 or (stands_out and (share < 0.5 or has_fractions))):
        return "its values are no ratings"
    return ""


def _values_by_item(base: Sequence[Candidate], context: Context) -> list[list[float]]:
    by_item = []
    for cells in zip(*(candidate.cells for candidate in base), strict=True):
        values = [context.rough_value(cell) for cell in cells]
        by_item.append([float(value) for value in values if value is not None])
    return by_item


def _figures(context: Context) -> dict[str, Summary]:
    def agreeing(values: Sequence[float]) -> int:
        return sum(value >= context.criterion.agrees_from for value in values)

    return {
        "count in agreement": agreeing,
        "count against": lambda values: len(values) - agreeing(values),
        "share in agreement": lambda values: agreeing(values) / len(values),
        "percentage in agreement": lambda values: 100 * agreeing(values) / len(values),
        "content validity ratio": lambda values: 2 * agreeing(values) / len(values) - 1,
        "universal agreement": lambda values: agreeing(values) == len(values),
        **summaries.TELLING,
    }


def tell_of_repeats(names: Sequence[str], context: Context) -> None:
    """Tell of experts who submitted twice. The caller lets the later ratings replace the earlier."""
    if names:
        which = "first" if context.corrections.repeats == "first" else "last"
        message = (
            f"Submitted more than once, and counted once, by the {which} submission: {', '.join(dict.fromkeys(names))}."
        )
        choices = {
            "The first submission counts": Corrections(repeats="first"),
            "The last submission counts": Corrections(repeats="last"),
        }
        context.reading.warn("repeats", message, choices)
