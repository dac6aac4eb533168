"""What every analysis gives, and keeping it as evidence."""

import dataclasses
from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any, ClassVar

from workbench.actions.bank import Bank, Outcome, changing, folder_of, read
from workbench.actions.responses.request import chosen_instrument
from workbench.errors import Refusal
from workbench.model.base import json_ready, now
from workbench.model.evidence import Analysis, DataFile
from workbench.model.presentation import Block
from workbench.model.reading.reading import PersonalWarning, Reading, summaries
from workbench.model.text import fingerprint
from workbench.storage.record import Record

if TYPE_CHECKING:
    from workbench.actions.responses.answers import Answers


@dataclass(frozen=True)
class Provenance:
    bank: str | None
    files: list[DataFile]
    options: dict[str, Any]
    wordings: dict[str, str]


@dataclass(frozen=True, kw_only=True)
class Result:
    KIND: ClassVar[str]
    TITLE: ClassVar[str]
    SOURCES: ClassVar[tuple[str, ...]] = ()

    warnings: list[str] = field(default_factory=list)
    reading: str = field(default="", compare=False)
    _readings: list[Reading] = field(default_factory=list, repr=False, compare=False)
    _provenance: Provenance | None = field(default=None, repr=False, compare=False)

    def blocks(self) -> list[Block]:
        """The result as a plain-language reading with tables and charts."""
        raise NotImplementedError

    def measures(self) -> dict[str, dict[str, float | None]]:
        """For each item, the figures that a stage's rules can test."""
        return {}


def traced(*samples: "Answers", ids: Iterable[str], **options: Any) -> dict[str, Any]:
    """The arguments that give a result its warnings, and its record of what it was made from."""
    request = samples[0].request
    unrecorded = ("files", "bank", "corrections")
    settings = {it.name: getattr(request, it.name) for it in dataclasses.fields(request) if it.name not in unrecorded}
    readings = {reading.sha256: reading for answers in samples for reading in answers.readings}
    settings["corrections"] = {it.file: it.corrections.plain() for it in readings.values() if it.corrections.plain()}
    used = json_ready(
        {key: value for key, value in (settings | options).items() if value or type(value) in (int, float)}
    )
    texts = {item.id: item.text for item in chosen_instrument(request.bank, request).items} if request.bank else {}
    files = [DataFile(name=reading.file, sha256=reading.sha256) for reading in readings.values()]
    wordings = {id: fingerprint(texts[id]) for id in ids if id in texts}
    warnings = list(dict.fromkeys(warning for answers in samples for warning in answers.warnings))
    return {
        "warnings": warnings,
        "reading": summaries(samples[0].readings),
        "_readings": samples[0].readings,
        "_provenance": Provenance(request.bank.name if request.bank else None, files, used, wordings),
    }


def provenance_in(bank: Bank, result: Result) -> Provenance:
    if result._provenance is None or result._provenance.bank != bank.name:
        raise Refusal("This analysis was not made with this bank. Run it with the bank (--bank) to keep it.")
    return result._provenance


def save_evidence(bank: Bank, result: Result) -> Outcome:
    """Keep an analysis in the open stage, where it feeds the rules and the report.

    Only aggregate figures are stored.
    """
    made_from = provenance_in(bank, result)
    warnings = [it.anonymous if isinstance(it, PersonalWarning) else it for it in result.warnings]
    result = dataclasses.replace(result, warnings=warnings)
    measures = {id: {key: it for key, it in found.items() if it is not None} for id, found in result.measures().items()}
    analysis = Analysis(
        kind=result.KIND,
        title=result.TITLE,
        at=now(),
        files=made_from.files,
        options=made_from.options,
        wordings=made_from.wordings,
        measures={id: found for id, found in measures.items() if id in made_from.wordings},
        sources=list(result.SOURCES),
        result=json_ready(result),
        blocks=result.blocks(),
    )
    with changing(bank) as (change, record):
        stage, folder = record.open_stage(), folder_of(bank)
        change.put(folder.new_analysis_file(stage, analysis), analysis)
    return Outcome(f'Kept "{result.TITLE}" as evidence in stage "{stage.value.name}".')


def analyses(bank: Bank, *, stage: str | None = None) -> dict[str, Analysis]:
    """The analyses kept in one stage or in all, oldest first, by a name such as `pilot/01-endorsement`."""
    record = read(bank)
    indices = range(len(record.stages)) if stage is None else [record.stage_index(stage)]
    return {name: analysis for index in indices for name, analysis in analyses_in(bank, record, index).items()}


def analyses_in(bank: Bank, record: Record, index: int) -> dict[str, Analysis]:
    folder = folder_of(bank)
    names = folder.analysis_files(record.stage_files[index])
    return {
        f"{record.stages[index].name}/{stem}": folder.workspace.read(name, Analysis).value
        for stem, name in names.items()
    }


def discard_evidence(bank: Bank, name: str) -> Outcome:
    """Remove an analysis from the open stage."""
    with changing(bank) as (change, record):
        stage = record.open_stage()
        files = {f"{stage.value.name}/{stem}": it for stem, it in folder_of(bank).analysis_files(stage).items()}
        if name not in files:
            raise Refusal(f'The open stage has no analysis "{name}". It has: {", ".join(files) or "none"}.')
        change.delete(files[name])
    return Outcome(f"Discarded {name}.")
