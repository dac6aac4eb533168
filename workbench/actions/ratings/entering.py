"""Entering and importing a stage's ratings."""

from collections.abc import Callable, Mapping, Sequence

from workbench.actions.bank import Bank, Outcome, changing, folder_of, read
from workbench.actions.ratings.results import criterion_in, in_panel_order
from workbench.errors import Refusal
from workbench.formats.ratings.words import rating_from_words, rating_number
from workbench.model.base import now
from workbench.model.pool.stages import Member, Stage
from workbench.model.ratings.criteria import CRITERIA, Criterion, ExpertRatings, Rating, RatingBatch
from workbench.model.strings import NameMatcher, fingerprint, listing, suggestion
from workbench.storage.documents import Document
from workbench.storage.workspace import Change


def rate(bank: Bank, criterion: str, expert: str, id: str, value: int | str | None) -> Outcome:
    """Enter one expert's rating of an item's present wording in the open stage, or take it back with None."""
    with changing(bank) as (_, record):
        asked = criterion_in(record, criterion)
        number = None if value is None else rating_from_words(str(value), asked) or rating_number(str(value))
        if value is not None and number not in range(1, asked.highest + 1):
            raise Refusal(f"{value} is not a {asked.name} rating for item {id}. Use {asked.allowed}.")
        expert, id = _type_in(
            bank, asked, expert, id, lambda old, wording: rating_of(asked, number, wording).changed(comment=old.comment)
        )
    return Outcome(f"{expert}, {asked.name} of {id}: {'no rating' if number is None else asked.labels[number - 1]}.")


def comment(bank: Bank, criterion: str, expert: str, id: str, text: str) -> Outcome:
    """Enter an expert's comment on an item. The rating stays as it is."""
    expert, id = _type_in(
        bank, criterion_in(read(bank), criterion), expert, id, lambda old, _: old.changed(comment=text)
    )
    return Outcome(f"Saved the comment of {expert} on {id}.")


def _type_in(
    bank: Bank, asked: Criterion, expert: str, id: str, revise: Callable[[Rating, str], Rating]
) -> tuple[str, str]:
    """`revise` gets the rating so far and the present wording's fingerprint.

    Returns the expert and id as spelled here.
    """
    with changing(bank) as (change, record):
        stage, id = record.open_stage(), record.item_id(id)
        if id not in record.replay.pool:
            raise Refusal(f'The pool has no item "{id}".{suggestion(id, record.replay.pool)}')
        expert, wording = experts_named(bank, stage, [expert])[0], fingerprint(record.replay.pool[id].text)
        name, stored = _stored(bank, stage, asked, expert)
        rating, batches = revise(stored.current().get(id) or Rating(wording=wording), wording), list(stored.batches)
        typed = batches.pop().ratings if batches and not batches[-1].source else {}
        if id in typed and typed[id].wording != rating.wording:
            batches, typed = list(stored.batches), {}  # the rating of an earlier wording stays on record
        batches.append(RatingBatch.model_construct(at=now(), ratings={**typed, id: rating}))
        change.put(name, stored.model_copy(update={"batches": batches}))
    return expert, id


def experts_named(bank: Bank, stage: Document[Stage], names: Sequence[str], place: str = "") -> list[str]:
    """A slip in a name would add a rater, and change the critical count. So a panel, once named, is closed."""
    panel = [member.name for member in stage.value.panel]
    known = NameMatcher(panel if all(name in panel for name in names) else experts_of(bank, stage))
    if panel and (strangers := [name for name in names if not known.find(name)]):
        raise Refusal(
            f"Not on this stage's panel: {listing(strangers)}. Add them to it, or use its names: {listing(panel, 20)}.",
            place,
        )
    return [known.find(name) or Member.checked(name=name).name for name in names]


def follow_panel(bank: Bank, change: Change, stage: Document[Stage], panel: Sequence[Member]) -> list[str]:
    """Ratings follow a member whose name was corrected in its place. Returns warnings."""
    old, new, files = [it.name for it in stage.value.panel], [it.name for it in panel], stage_ratings(bank, stage)
    raters = {file.value.expert for file in files}
    pairs = zip(old, new, strict=True) if len(old) == len(new) else ()
    renamed = {
        before: after
        for before, after in pairs
        if before in raters and before not in new and after not in {*old, *raters}
    }
    for file in (file for file in files if file.value.expert in renamed):
        change.delete(file.name)
        moved = file.value.changed(expert=renamed[file.value.expert])
        change.put(folder_of(bank).ratings_file(stage, moved.criterion, moved.expert), moved)
    left = [name for name in old if name in raters and name not in new and name not in renamed]
    return [f"The ratings of {before} are now those of {after}." for before, after in renamed.items()] + [
        f"No longer on the panel, but their ratings still count: {listing(left)}."
    ] * bool(left)


def rating_of(criterion: Criterion, number: int | None, wording: str) -> Rating:
    if criterion.domains and number:
        return Rating(domain=criterion.domains[number - 1], wording=wording)
    return Rating(value=number, wording=wording)


def stage_ratings(bank: Bank, stage: Document[Stage]) -> list[Document[ExpertRatings]]:
    return [file for criterion in CRITERIA for file in folder_of(bank).ratings(stage, criterion).values()]


def experts_of(bank: Bank, stage: Document[Stage]) -> list[str]:
    return in_panel_order(stage.value, [file.value.expert for file in stage_ratings(bank, stage)])


def store_import(
    bank: Bank,
    change: Change,
    stage: Document[Stage],
    source: str,
    arrived: Mapping[str, Mapping[str, dict[str, Rating]]],
    sheets: Mapping[str, str] | None = None,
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
            if sheets is None:  # a table must not erase the comments of a sheet
                given = {id: rating for id, rating in given.items() if _says_more(rating, current.get(id))}
            if differing := {id: rating for id, rating in given.items() if current.get(id) != rating}:
                new += len(differing)
                replaced += sum(id in current and current[id].value is not None for id in differing)
                batches = [
                    *stored.batches,
                    batch.model_copy(update={"ratings": differing, "sheet": (sheets or {}).get(expert, "")}),
                ]
                change.put(name, stored.model_copy(update={"batches": batches}))
    return new, replaced


def _says_more(rating: Rating, stored: Rating | None) -> bool:
    if stored is None:
        return True
    return (
        rating.model_copy(update={"comment": rating.comment or stored.comment, "translation": stored.translation})
        != stored
    )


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
