"""Taking back the last command in the open stage."""

import datetime
from collections.abc import Collection

from workbench.actions.bank import Bank, Outcome, changing, folder_of
from workbench.actions.ratings.entering import stage_ratings
from workbench.errors import Refusal
from workbench.model.phrases import describe_decision
from workbench.model.ratings.criteria import ExpertRatings, RatingBatch
from workbench.model.strings import counted, listing
from workbench.storage.documents import Document
from workbench.storage.workspace import Change


def undo(bank: Bank) -> Outcome:
    """Take back the open stage's last decision or import of ratings, whichever came later."""
    folder = folder_of(bank)
    with changing(bank) as (change, record):
        stage_file = record.open_stage()
        stage = stage_file.value
        files = stage_ratings(bank, stage_file)
        last_import = _last_import(files)
        if last_import and last_import.after_decisions >= len(stage.decisions):
            _remove_import(change, files, last_import)
            return Outcome(f"Took back the ratings imported from {last_import.source}.")
        if not stage.decisions:
            raise Refusal(f'There is nothing to undo in stage "{stage.name}".')
        # Decisions that one command made are joined to the first of them, and go together.
        command_starts = [index for index, decision in enumerate(stage.decisions) if not decision.joined]
        start = max(command_starts, default=0)
        shortened = stage.model_copy(update={"decisions": stage.decisions[:start]})
        after = folder.save(change, record, stage=shortened)
        gone = record.replay.items.keys() - after.replay.items.keys()
        if gone:
            _remove_ratings_of(change, files, gone)
    size = counted(len(after.replay.pool), "item")
    undone = [describe_decision(decision) for decision in stage.decisions[start:]]
    return Outcome(f"Took back: {listing(undone, 3)}. The pool has {size}.")


def _import_order(batch: RatingBatch) -> tuple[int, datetime.datetime]:
    """The batches of one import have this in common, in every expert's file."""
    return batch.import_number, batch.at


def _last_import(files: list[Document[ExpertRatings]]) -> RatingBatch | None:
    imports = [batch for file in files for batch in file.value.batches if batch.source]
    return max(imports, key=_import_order, default=None)


def _remove_import(change: Change, files: list[Document[ExpertRatings]], imported: RatingBatch) -> None:
    for file in files:
        kept = [batch for batch in file.value.batches if _import_order(batch) != _import_order(imported)]
        if kept:
            change.put(file.name, file.value.model_copy(update={"batches": kept}))
        else:
            change.delete(file.name)


def _remove_ratings_of(change: Change, files: list[Document[ExpertRatings]], ids: Collection[str]) -> None:
    for file in files:
        batches = []
        for batch in file.value.batches:
            kept = {id: rating for id, rating in batch.ratings.items() if id not in ids}
            batches.append(batch.model_copy(update={"ratings": kept}))
        change.put(file.name, file.value.model_copy(update={"batches": batches}))
