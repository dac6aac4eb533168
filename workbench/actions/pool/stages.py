"""Opening, editing, closing and reopening stages."""

import datetime
from collections.abc import Sequence

from workbench.actions.bank import Bank, Outcome, changing, folder_of
from workbench.actions.pool.proposals import proposals
from workbench.actions.ratings.entering import follow_panel
from workbench.errors import Refusal
from workbench.model.pool.rules import Rule
from workbench.model.pool.stages import CvrRule, DelphiRule, Member, Stage, StageKind
from workbench.model.strings import counted
from workbench.storage.names import slug
from workbench.storage.record import Record


def open_stage(
    bank: Bank,
    name: str,
    *,
    kind: StageKind = "panel",
    date: datetime.date | str | None = None,
    panel: Sequence[Member] = (),
    notes: str = "",
    cvr: CvrRule | None = None,
    delphi: DelphiRule | None = None,
    rules: Sequence[Rule] = (),
) -> Outcome:
    """Open a new stage after the last one, which must be closed."""
    date = date or datetime.date.today()
    stage = Stage.checked(
        name=name,
        kind=kind,
        date=date,
        panel=panel,
        notes=notes,
        cvr=cvr or CvrRule(),
        delphi=delphi or DelphiRule(),
        rules=rules,
    )
    with changing(bank) as (change, record):
        if not record.stages[-1].closed:
            raise Refusal(f'Stage "{record.stages[-1].name}" is still open. Close it first.')
        _check_name_is_free(stage.name, record.stages)
        change.put(folder_of(bank).new_stage_file(record, stage.name), stage)
    return Outcome(f'Opened stage "{stage.name}" with {counted(len(record.replay.pool), "item")}.')


def edit_stage(
    bank: Bank,
    *,
    name: str | None = None,
    kind: StageKind | None = None,
    date: datetime.date | str | None = None,
    panel: Sequence[Member] | None = None,
    notes: str | None = None,
    cvr: CvrRule | None = None,
    delphi: DelphiRule | None = None,
    rules: Sequence[Rule] | None = None,
) -> Outcome:
    """Change the details of the open stage. None leaves a detail as it is."""
    given = {
        "name": name,
        "kind": kind,
        "date": date,
        "panel": panel,
        "notes": notes,
        "cvr": cvr,
        "delphi": delphi,
        "rules": rules,
    }
    with changing(bank) as (change, record):
        edits = {key: value for key, value in given.items() if value is not None}
        stage = record.open_stage().value.changed(**edits)
        _check_name_is_free(stage.name, record.stages[:-1])
        folder_of(bank).save(change, record, stage=stage)
        warnings = [] if panel is None else follow_panel(bank, change, record.open_stage(), stage.panel)
    return Outcome(f'Saved stage "{stage.name}".', warnings)


def close_stage(bank: Bank) -> Outcome:
    """Close the open stage. The warnings list what it leaves unresolved."""
    with changing(bank) as (change, record):
        file = record.open_stage()
        unresolved = proposals(bank).unresolved
        change.put(file.name, _sealed(record, len(record.stages) - 1))
    return Outcome(f'Closed stage "{file.value.name}" with {counted(len(record.replay.pool), "item")}.', unresolved)


def reopen_stage(bank: Bank) -> Outcome:
    """Reopen the last stage, unless a release rests on it."""
    folder = folder_of(bank)
    with changing(bank) as (change, record):
        file = record.stage_files[-1]
        if not file.value.closed:
            raise Refusal(f'Stage "{file.value.name}" is already open.')
        for version in folder.versions():
            if folder.release(version).stage == file.value.name:
                raise Refusal(f'Stage "{file.value.name}" was released as {version}. Open a new stage instead.')
        change.put(file.name, file.value.changed(closed=False, seal=""))
    return Outcome(f'Reopened stage "{file.value.name}".')


def accept_edits(bank: Bank) -> Outcome:
    """Accept hand edits to closed stages and the first pool, so that `check` stops pointing them out."""
    with changing(bank) as (change, record):
        edited = edited_stages(record)
        for index in edited:
            change.put(record.stage_files[index].name, _sealed(record, index))
    return Outcome(f"Accepted the edits to {counted(len(edited), 'closed stage')}.")


def edited_stages(record: Record) -> list[int]:
    stages = enumerate(record.stages)
    return [index for index, stage in stages if stage.closed and stage.seal != record.expected_seal(index, stage)]


def _sealed(record: Record, index: int) -> Stage:
    stage = record.stages[index]
    return stage.changed(closed=True, seal=record.expected_seal(index, stage))


def _check_name_is_free(name: str, others: Sequence[Stage]) -> None:
    for stage in others:
        if slug(stage.name) == slug(name):
            raise Refusal(f'There is already a stage called "{stage.name}". Choose another name.')
