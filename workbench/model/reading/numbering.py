"""Q1, Q2 … may be the items' ids or the numbers printed on a form, and those often differ."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from workbench.model.reading.corrections import Corrections
from workbench.model.reading.reading import Reading
from workbench.model.reading.word_lists import WordList, words_in
from workbench.model.strings import listing

_QUESTION_WORDS = WordList(
    "q,qu,que,ques,question,i,it,item,v,var,x,no,nr,s,soru,m,madde,سوال,سؤال,س,گویه,پرسش,問,質問,設問,項目,"
    "f,frage,p,pregunta,ítem"
)
CHOICES = {
    "They are the ids": Corrections(numbers="ids"),
    "They are the printed numbers": Corrections(numbers="printed"),
}


@dataclass(frozen=True)
class PrintedOrder:
    """The items of one form in the order of their numbers. `source` names the form for the user."""

    source: str
    ids: tuple[str, ...]


@dataclass(frozen=True)
class Series:
    """Labels that differ only in a number, in the file's order. `generic` ones say no more than "question"."""

    numbers: dict[str, int]
    generic: bool


def numbered_series(labels: Sequence[str]) -> Series | None:
    """The longest series among the labels."""
    by_stem: dict[tuple[str, ...], dict[str, int]] = {}
    for label in labels:
        words = words_in(label)
        if words and words[-1].isdecimal() and len(words[-1]) < 6:
            by_stem.setdefault(words[:-1], {})[label] = int(words[-1])
    if not by_stem:
        return None
    stem = max(by_stem, key=lambda key: len(by_stem[key]))
    return Series(by_stem[stem], not stem or _QUESTION_WORDS.is_all_of(" ".join(stem)))


def by_number_in_id(series: Series, ids: Sequence[str]) -> dict[str, str]:
    """`Q3` for the id `3`, or `Item 3` for the id `q3`."""
    own = numbered_series(ids)
    if not (series.generic and own and own.generic and len(own.numbers) == len(ids)):
        return {}
    id_of = {number: id for id, number in own.numbers.items()}
    if len(id_of) < len(ids):
        return {}
    return {label: id_of[number] for label, number in series.numbers.items() if number in id_of}


def settle_numbering(
    series: Series, by_id: Mapping[str, str], orders: Sequence[PrintedOrder], reading: Reading
) -> dict[str, str] | None:
    """The item of each label if the labels are printed numbers, and None if they are ids.

    `by_id` is the other reading. `orders` starts with the form as it would be printed now.
    """
    said = reading.corrections.numbers
    if said == "ids" or not orders:
        return None
    numbers = list(series.numbers.values())
    span = f"{next(iter(series.numbers))} to {list(series.numbers)[-1]}"
    fitting = _fitting_orders(series, orders, insist=said == "printed")
    if said == "printed":
        return _as_printed(series, fitting, span, reading)
    # Whoever types from paper starts at 1, and neither skips a number nor changes the order.
    if not fitting or numbers != list(range(1, len(numbers) + 1)) or len(numbers) < 2:
        return None
    order = fitting[0]
    printed = _items_of(series, order)
    if not by_id and len(numbers) == len(order.ids):
        message = (
            f"{span} are not ids of the bank, so they were read as the numbers printed on {order.source}: "
            f"{_pairs(printed, list(printed))}. If that is right, say so (--columns printed)."
        )
        reading.warn("numbering", message, CHOICES)
        return _as_printed(series, fitting, span, reading)
    differing = [label for label in printed if by_id.get(label) != printed[label]]
    if _are_our_own_names(series, by_id, order):
        return None
    if differing and by_id:
        message = (
            f"{span} can be read in two ways. As ids, which was done: {_pairs(by_id, differing)}. "
            f"As the numbers printed on {order.source}: {_pairs(printed, differing)}. "
            "Say which is meant (--columns ids or --columns printed)."
        )
        reading.warn("numbering", message, CHOICES)
    elif differing:
        message = f"{span} are not ids of the bank. If they are the printed numbers, say so (--columns printed)."
        reading.warn("numbering", message, CHOICES)
    return None


def _are_our_own_names(series: Series, by_id: Mapping[str, str], order: PrintedOrder) -> bool:
    """Whoever heads the columns pss1 to pss10, just as the ids are spelled, took them from the bank. Q1 is anyone's."""
    return not series.generic and set(series.numbers) == set(order.ids) == set(by_id.values())


def _fitting_orders(series: Series, orders: Sequence[PrintedOrder], insist: bool) -> list[PrintedOrder]:
    numbers = list(series.numbers.values())
    if min(numbers) < 1 or len(set(numbers)) < len(numbers):
        return []
    same_length = [order for order in orders if len(order.ids) == max(numbers)]
    if same_length and (series.generic or insist or len(numbers) == max(numbers)):
        return same_length
    if (series.generic or insist) and max(numbers) <= len(orders[0].ids):
        return [orders[0]]
    return []


def _as_printed(series: Series, fitting: list[PrintedOrder], span: str, reading: Reading) -> dict[str, str]:
    if not fitting:
        message = f"{span} cannot be printed numbers: no form of the bank has these numbers. Use --columns ids."
        reading.stop("numbering", message, CHOICES)
        return {}
    order = fitting[0]
    others = [other.source for other in fitting if other.ids != order.ids]
    if others:
        message = (
            f"The printed numbers are those of {order.source}. They differ on {listing(others, 3)}; "
            "if that was the one answered, name it (--form, --version or --stage)."
        )
        reading.warn("which form", message)
    reading._printed = list(order.ids)
    return _items_of(series, order)


def _items_of(series: Series, order: PrintedOrder) -> dict[str, str]:
    return {label: order.ids[number - 1] for label, number in series.numbers.items()}


def _pairs(items: Mapping[str, str], labels: Sequence[str]) -> str:
    return listing([f"{label} is {items.get(label, 'no item')}" for label in labels], 3)
