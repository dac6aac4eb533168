"""Seeing how a file is matched to a bank, and correcting it for good."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from workbench.actions.bank import Bank, Outcome, changing
from workbench.actions.instrument.design import check_option_codes
from workbench.actions.responses.answers import Misfit
from workbench.actions.responses.loading import understand
from workbench.actions.responses.request import Purpose, Responses
from workbench.actions.responses.stored_mapping import mapping_file, remembered_mapping
from workbench.errors import Refusal
from workbench.model.instrument.forms import as_form
from workbench.model.reading.reading import refuse_if_blocked
from workbench.model.responses.mapping import variables
from workbench.model.strings import suggestion


@dataclass(frozen=True)
class ColumnMatch:
    """`how` is the evidence, such as id or wording. Both it and `variable` are None for a column that is not used."""

    variable: str | None
    how: str | None
    examples: list[str]


@dataclass(frozen=True)
class Matching:
    columns: dict[str, ColumnMatch]
    variables: dict[str, str]
    unmatched: list[str]
    misfits: list[Misfit]


def match_responses(responses: Responses) -> Matching:
    """Which column holds which variable, which variables have no column, and which answers fit no option."""
    understanding = understand(responses, Purpose())
    answers = understanding.answers
    if answers is None:
        refuse_if_blocked(understanding.readings)
    assert answers
    columns = {}
    for frame, matches in zip(answers.frames, answers.matches, strict=True):
        found = {match.column.name: match for match in matches}
        for column in (column for column in frame.columns if column.name):
            match, examples = found.get(column.name), [it for it in column.values[:5] if it][:4]
            columns[column.name] = ColumnMatch(
                match.variable.name if match else None, match.how if match else None, examples
            )
    every = {it.name: it.item.text for it in variables(answers.instrument)}
    used = {match.variable for match in columns.values()}
    return Matching(columns, every, [name for name in every if name not in used], answers.misfits)


def save_mapping(
    bank: Bank,
    *,
    columns: Mapping[str, str] | None = None,
    answers: Mapping[str, Mapping[str, str]] | None = None,
    missing: Sequence[str] = (),
    forget: Sequence[str] = (),
) -> Outcome:
    """Remember which variable a header holds (empty for none), which code a text means on a scale, and what is missing.

    `forget` names headers or texts to be matched afresh.
    """
    with changing(bank) as (change, record):
        old, instrument = remembered_mapping(bank), record.instrument
        whole = instrument.model_copy(update={"items": list(record.replay.items.values())})
        every = [
            variable for it in [whole, *(as_form(whole, form) for form in whole.forms)] for variable in variables(it)
        ]
        names = {"", *(it.name for it in every), *(it.item.id for it in every)}
        for name in (name for name in (columns or {}).values() if name not in names):
            raise Refusal(f'The bank has no variable "{name}".{suggestion(name, sorted(names - {""}))}')
        meanings = {scale: dict(texts) for scale, texts in old.answers.items()}
        for scale, texts in (answers or {}).items():
            check_option_codes(record.design, scale, texts.values())
            meanings.setdefault(scale, {}).update(texts)
        new = old.changed(
            columns={
                header: name for header, name in {**old.columns, **(columns or {})}.items() if header not in forget
            },
            answers={
                scale: {text: code for text, code in texts.items() if text not in forget}
                for scale, texts in meanings.items()
            },
            missing=[text for text in dict.fromkeys([*old.missing, *missing]) if text not in forget],
        )
        change.put(mapping_file(bank), new)
    return Outcome("The mapping is remembered for this bank.")
