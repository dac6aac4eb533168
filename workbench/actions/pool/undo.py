"""Taking back the last command in the open stage."""

from workbench.actions.bank import Bank, Outcome, changing, folder_of
from workbench.actions.ratings.entering import stage_ratings
from workbench.errors import Refusal
from workbench.model.phrases import describe_decision
from workbench.model.strings import counted, listing


def undo(bank: Bank) -> Outcome:
    """Take back the open stage's last decision or import of ratings, whichever came later."""
    folder = folder_of(bank)
    with changing(bank) as (change, record):
        stage_file = record.open_stage()
        stage, files = stage_file.value, stage_ratings(bank, stage_file)
        imports = [batch for file in files for batch in file.value.batches if batch.source]
        last = max(imports, key=lambda batch: (batch.import_number, batch.at), default=None)
        if last and last.after_decisions >= len(stage.decisions):
            for file in files:
                kept = [it for it in file.value.batches if (it.import_number, it.at) != (last.import_number, last.at)]
                if kept:
                    change.put(file.name, file.value.model_copy(update={"batches": kept}))
                else:
                    change.delete(file.name)
            return Outcome(f"Took back the ratings imported from {last.source}.")
        if not stage.decisions:
            raise Refusal(f'There is nothing to undo in stage "{stage.name}".')
        start = max((index for index, it in enumerate(stage.decisions) if not it.joined), default=0)
        after = folder.save(change, record, stage=stage.model_copy(update={"decisions": stage.decisions[:start]}))
        for file in files if (gone := record.replay.items.keys() - after.replay.items.keys()) else []:
            batches = [
                it.model_copy(update={"ratings": {id: r for id, r in it.ratings.items() if id not in gone}})
                for it in file.value.batches
            ]
            change.put(file.name, file.value.model_copy(update={"batches": batches}))
    size = counted(len(after.replay.pool), "item")
    return Outcome(
        f"Took back: {listing([describe_decision(it) for it in stage.decisions[start:]], 3)}. The pool has {size}."
    )
