"""The instrument that a response file is read against: a bank's, or one made up from the file's own columns."""

from collections.abc import Sequence

from workbench.actions.bank import Bank
from workbench.actions.languages import language_states
from workbench.actions.releases import definition
from workbench.actions.responses.columns import column_named, expand
from workbench.actions.responses.options import answer_key, is_blank
from workbench.actions.responses.request import Responses, chosen_instrument
from workbench.errors import Refusal
from workbench.model.forms import WHOLE_INSTRUMENT, as_form, choose_form
from workbench.model.instrument import Instrument, Item, Option, Scale
from workbench.model.text import fold
from workbench.model.texts import translated
from workbench.tables import vocabulary
from workbench.tables.frame import Frame

MOST_DISTINCT_ANSWERS = 1000


def bank_versions(bank: Bank, request: Responses) -> list[Instrument]:
    """The chosen form, first in the source language and then in each of the others."""
    if request.reverse or request.answer_range:
        raise Refusal("With a bank, the reverse keys and the range come from the bank. Leave them out.")
    frozen = definition(bank, request.version).model_copy(update={"instrument": chosen_instrument(bank, request)})
    translations = {it.settings.language: it.translation() for it in language_states(bank, None, frozen.instrument)}
    wholes = [translated(frozen.instrument, tag, it) for tag, it in (translations | frozen.translations).items()]
    return [
        as_form(it, choose_form(it, request.form) if request.form else WHOLE_INSTRUMENT)
        for it in [frozen.instrument, *wholes]
    ]


def bare_instrument(frames: Sequence[Frame], request: Responses) -> tuple[Instrument, list[str]]:
    """Also returns warnings."""
    if request.version or request.form or request.score or request.scale:
        raise Refusal("A version, form, score or scale belongs to a bank. Name the bank too (--bank).")
    if not request.items:
        raise Refusal("Name the columns that hold the items (--items), or the bank that they belong to (--bank).")
    ids = expand(request.items, [column.name for column in frames[0].columns], "column", frames[0].place)
    reverse, warnings = expand(request.reverse, ids, "chosen item"), []
    numbers = (
        list(map(float, range(request.answer_range[0], request.answer_range[1] + 1)))
        if request.answer_range
        else _observed(frames, ids, request)
    )
    if not request.answer_range and reverse:
        warnings.append(
            f"No range was given, so items are reversed over the answers found, {numbers[0]:g} to {numbers[-1]:g}."
        )
    scale = Scale(id="answer", options=[Option(code=answer_key(repr(number)), score=number) for number in numbers])
    items = [Item(id=id, text=id, reverse=id in reverse) for id in ids]
    return Instrument(
        title=frames[0].file, language="en", default_scales=[scale.id], scales=[scale], items=items
    ), warnings


def _observed(frames: Sequence[Frame], ids: list[str], request: Responses) -> list[float]:
    texts = {value for frame in frames for id in ids for value in column_named(frame, id).values}
    texts = {text for text in texts if not is_blank(text, request.missing_codes)} | set(request.answers.values())
    numbers = {number for text in texts if (number := vocabulary.number_in(text)) is not None}
    if numbers <= {0, 1} and any(fold(text) in vocabulary.YES | vocabulary.NO for text in texts):
        return [0, 1]
    if len(numbers) > MOST_DISTINCT_ANSWERS:
        raise Refusal(
            f"These columns have {len(numbers)} different values, which is not an answer scale. Check --items."
        )
    return sorted(numbers) or [0, 1]
