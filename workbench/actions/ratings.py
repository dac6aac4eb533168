"""Entering, importing and reading a stage's ratings."""

from collections.abc import Iterable, Mapping

from workbench.actions.bank import Bank, Outcome, StrPath, changing, folder_of, read, user_path
from workbench.actions.validity import Validity, summarise
from workbench.errors import Refusal
from workbench.formats.rating_table import Orientation, RatingLayout, read_ratings
from workbench.formats.rating_words import rating_from_words, rating_number
from workbench.model.base import now
from workbench.model.ratings import CRITERIA, Criterion, ExpertRatings, Rating, RatingBatch, criterion_named
from workbench.model.stages import Member, Stage
from workbench.model.text import NameMatcher, counted, fingerprint, listing, natural_order, suggestion
from workbench.storage.documents import Document
from workbench.storage.record import Record
from workbench.storage.workspace import Change
from workbench.tables.reader import TableFile


def rate(bank: Bank, criterion: str, expert: str, id: str, value: int | str | None) -> Outcome:
    """Enter one expert's rating of an item's present wording in the open stage, or take it back with None."""
    asked = criterion_named(criterion)
    with changing(bank) as (change, record):
        stage, id = record.open_stage(), record.item_id(id)
        if id not in record.replay.pool:
            raise Refusal(f'The pool has no item "{id}".{suggestion(id, record.replay.pool)}')
        number = None if value is None else rating_from_words(str(value), asked) or rating_number(str(value))
        if value is not None and number not in range(1, asked.highest + 1):
            raise Refusal(f"{value} is not a {asked.name} rating for item {id}. Use {asked.allowed}.")
        expert = NameMatcher(experts_of(bank, stage)).find(expert) or Member.checked(name=expert).name
        name, stored = _stored(bank, stage, asked, expert)
        batches = list(stored.batches)
        typed = batches.pop().ratings if batches and not batches[-1].source else {}
        rating = Rating(value=number, wording=fingerprint(record.replay.pool[id].text))
        if id in typed and typed[id].wording != rating.wording:
            batches, typed = list(stored.batches), {}  # the rating of an earlier wording stays on record
        batches.append(RatingBatch.model_construct(at=now(), ratings={**typed, id: rating}))
        change.put(name, stored.model_copy(update={"batches": batches}))
    return Outcome(f"{expert}, {asked.name} of {id}: {'no rating' if number is None else asked.labels[number - 1]}.")


def import_ratings(
    bank: Bank,
    source: StrPath,
    criterion: str,
    *,
    items_in: Orientation | None = None,
    where: Mapping[str, str] | None = None,
    essential: int | None = None,
    encoding: str | None = None,
    sheet: str | None = None,
) -> Outcome:
    """Import a table of ratings into the open stage. A blank cell changes nothing."""
    asked = criterion_named(criterion)
    with changing(bank) as (change, record):
        stage = record.open_stage()
        file = TableFile(user_path(source), record.design.language, encoding, sheet)
        rateable = rateable_wordings(record, len(record.stages) - 1)
        table = read_ratings(file, asked, RatingLayout(items_in, where or {}, essential), rateable)
        known = NameMatcher(experts_of(bank, stage))
        by_expert = {
            known.find(expert) or expert: {id: Rating(value=it, wording=rateable[id]) for id, it in values.items()}
            for expert, values in table.by_expert.items()
        }
        new, replaced = store_import(bank, change, stage, file.name, {asked.name: by_expert})
    warnings = list(table.warnings)
    panel = {member.name for member in stage.value.panel}
    if panel and (guests := [expert for expert in by_expert if expert not in panel]):
        warnings.append(f"Not on this stage's panel: {listing(guests)}. Their ratings count; undo if that is wrong.")
    if reworded := [id for id in table.items if _reworded_in_open_stage(record, id)]:
        warnings.append(f"Reworded in this stage, and taken as rated in the new wording: {listing(reworded)}.")
    if replaced:
        warnings.append(f"{counted(replaced, 'earlier rating')} gave way to the file's. They stay on record.")
    if not new:
        return Outcome(f"The ratings in {file.name} are all on record already.", warnings)
    size = f"{counted(len(table.items), 'item')} by {counted(len(by_expert), 'expert')}"
    return Outcome(f"Imported {counted(new, f'{asked.name} rating')} of {size}.", warnings)


def ratings(bank: Bank, criterion: str, *, stage: str | None = None) -> Validity:
    """The figures of a stage, or of the last one with ratings on this criterion.

    Ratings of different wordings are never pooled. An item's figures rest on the ratings of its present wording;
    where it has none, they rest on the wording that was rated last, and the item is marked as outdated.
    """
    asked, record, folder = criterion_named(criterion), read(bank), folder_of(bank)
    index = record.stage_index(stage)
    if stage is None:
        index = next(
            (it for it in range(index, -1, -1) if folder.ratings_files(record.stage_files[it], asked.name)), index
        )
    return validity_in(bank, record, index, asked)


def validity_in(bank: Bank, record: Record, index: int, criterion: Criterion) -> Validity:
    stage = record.stage_files[index]
    files = folder_of(bank).ratings(stage, criterion.name)
    experts = _in_panel_order(stage.value, files)
    wordings = {id: fingerprint(record.replay.items[id].text) for id in rateable_wordings(record, index)}
    by_item: dict[str, dict[str, int]] = {id: {} for id in wordings}
    earlier: dict[str, dict[str, dict[str, int]]] = {}
    for expert in (expert for expert in experts if expert in files):
        for id, rating in files[expert].value.current().items():
            if rating.value is None or id not in wordings:
                continue
            if rating.wording == wordings[id]:
                by_item[id][expert] = rating.value
            else:
                earlier.setdefault(id, {}).setdefault(rating.wording, {})[expert] = rating.value
    outdated = {id for id in earlier if not by_item[id]}
    for id in outdated:
        latest_first = [fingerprint(event.item.text) for event in reversed(record.replay.events[id])]
        by_item[id] = next(earlier[id][wording] for wording in [*latest_first, *earlier[id]] if wording in earlier[id])
    by_item = {id: values for id, values in by_item.items() if values or id in record.replay.results[index].pool}
    result = summarise(criterion, stage.value.name, experts, by_item, stage.value.cvr, outdated)
    if mixed := [id for id in earlier if id not in outdated]:
        result.warnings.append(f"Ratings of an earlier wording are left out of the figures for {listing(mixed)}.")
    return result


def rateable_wordings(record: Record, index: int) -> dict[str, str]:
    """The fingerprint of each item that was in the pool at some time during a stage, as that stage left it."""
    replay = record.replay
    present = {**(replay.results[index - 1].pool if index else {}), **replay.results[index].pool}
    for decision in record.stages[index].decisions:
        for id in [*decision.items, *(item.id for item in decision.into)]:
            present[id] = [event.item for event in replay.events[id] if event.stage <= index][-1]
    return {id: fingerprint(present[id].text) for id in replay.in_order() if id in present}


def stage_ratings(bank: Bank, stage: Document[Stage]) -> list[Document[ExpertRatings]]:
    return [file for criterion in CRITERIA for file in folder_of(bank).ratings(stage, criterion).values()]


def experts_of(bank: Bank, stage: Document[Stage]) -> list[str]:
    return _in_panel_order(stage.value, [file.value.expert for file in stage_ratings(bank, stage)])


def store_import(
    bank: Bank,
    change: Change,
    stage: Document[Stage],
    source: str,
    arrived: Mapping[str, Mapping[str, dict[str, Rating]]],
) -> tuple[int, int]:
    """Store ratings given by criterion and expert. Returns how many were new, and how many of those replace another."""
    numbers = [batch.import_number for file in stage_ratings(bank, stage) for batch in file.value.batches]
    batch = RatingBatch(
        at=now(),
        source=source,
        import_number=max(numbers, default=0) + 1,
        after_decisions=len(stage.value.decisions),
        ratings={},
    )
    new = replaced = 0
    for criterion, by_expert in arrived.items():
        for expert, given in by_expert.items():
            name, stored = _stored(bank, stage, CRITERIA[criterion], expert)
            current = stored.current()
            if differing := {id: rating for id, rating in given.items() if current.get(id) != rating}:
                new += len(differing)
                replaced += sum(id in current and current[id].value is not None for id in differing)
                batches = [*stored.batches, batch.model_copy(update={"ratings": differing})]
                change.put(name, stored.model_copy(update={"batches": batches}))
    return new, replaced


def _stored(bank: Bank, stage: Document[Stage], criterion: Criterion, expert: str) -> tuple[str, ExpertRatings]:
    folder = folder_of(bank)
    usual = folder.ratings_file(stage, criterion.name, expert)
    if folder.workspace.exists(usual) and (file := folder.read_ratings(usual)).value.expert == expert:
        return usual, file.value
    if renamed := folder.ratings(stage, criterion.name).get(expert):
        return renamed.name, renamed.value
    if folder.workspace.exists(usual):
        raise Refusal(f"This file should hold the ratings of {expert}, but names someone else. Rename it.", usual)
    return usual, ExpertRatings(expert=expert, criterion=criterion.name, batches=[])


def _in_panel_order(stage: Stage, raters: Iterable[str]) -> list[str]:
    return list(dict.fromkeys([*(member.name for member in stage.panel), *sorted(raters, key=natural_order)]))


def _reworded_in_open_stage(record: Record, id: str) -> bool:
    events = [event for event in record.replay.events[id] if event.stage == len(record.stages) - 1]
    return any(event.decision and event.decision.action == "reword" for event in events)
