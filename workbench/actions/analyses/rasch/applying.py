"""Taking a Rasch analysis into the bank: its metric as a score, and its remedies as decisions."""

from workbench.actions.analyses.rasch.analysis import Rasch
from workbench.actions.analyses.rasch.tables import troubles, whose
from workbench.actions.analyses.result import analyses, as_evidence, provenance_in
from workbench.actions.bank import Bank, Outcome, changing, folder_of
from workbench.actions.evidence.outdated import Standing
from workbench.actions.pool.decisions import Planned, decide_together
from workbench.errors import Refusal
from workbench.model.instrument.parts import by_id
from workbench.model.instrument.scores import LookupRow, Score
from workbench.model.pool.stages import ItemSettings
from workbench.model.strings import counted, fingerprint, listing


def add_metric(bank: Bank, result: Rasch, id: str) -> Outcome:
    """Add the raw-to-metric table as a score, or as one for each group if items are split. Release it to fix it."""
    made_from, answers = provenance_in(bank, result), result._answers
    scales = {scale: None for item in answers.items for scale in answers.scales_for(item)}
    several = any(len(answers.instrument.scale_ids_of(item)) > 1 for item in answers.items)
    scores = [
        Score.checked(
            id="-".join([id, *table.group.values()]),
            title=f"Rasch metric{whose(table.group)}",
            method="sum",
            items=list(table.points),
            scales=list(scales) * several,
            forms=[answers.request.form] * bool(answers.request.form),
            rescored={item: _changed(pairs) for item, pairs in table.points.items()},
            lookup=[LookupRow(raw=row.raw, value=round(row.metric, 2)) for row in table.rows],
            only_for=table.group,
        )
        for table in result.score_tables
    ]
    with changing(bank) as (change, record):
        pool = record.replay.pool
        if stale := [
            it for it, then in made_from.wordings.items() if it not in pool or fingerprint(pool[it].text) != then
        ]:
            raise Refusal(f"The table does not hold for the pool, in which {listing(stale)} changed or left.")
        standing = Standing(bank, record, len(record.stages) - 1, as_evidence(bank, result))
        if standing.was_scored_otherwise:
            raise Refusal(f"The table does not hold for the pool. {standing.notice}")
        if taken := [it.id for it in scores if it.id in by_id(record.design.scores)]:
            raise Refusal(f'There is already a score "{taken[0]}". Choose another id, or remove that one in Design.')
        folder_of(bank).save(change, record, record.design.changed(scores=[*record.design.scores, *scores]))
    message = f"Added {listing([score.id for score in scores])} to the scores. The next release will hold the table."
    return Outcome(message, troubles(result))


def _changed(pairs: list[tuple[float, int]]) -> list[LookupRow]:
    return [LookupRow(raw=score, value=points) for score, points in pairs if score != points]


def dropped_and_rescored(result: Rasch) -> tuple[list[str], dict[str, list[LookupRow]]]:
    """By the user's own steps. An option that was joined because nobody chose it says nothing about the item."""
    kept, rescored = {it.id: it for unit in result._fit.as_asked for it in unit.members}, {}
    for item in result._answers.items:
        if (it := kept.get(item.id)) and len({item.rescore(score) for score in it.scores}) > it.points[-1] + 1:
            pairs = zip(it.scores, it.points, strict=True)
            rescored[item.id] = [LookupRow(raw=score, value=it.scores[0] + points) for score, points in pairs]
    dropped = [item.id for item in result._answers.items if item.id not in kept]
    if not dropped and not rescored:
        raise Refusal("No item was left out or rescored, so there is nothing to decide.")
    return dropped, rescored


def decide_remedies(bank: Bank, result: Rasch, *, reason: str, by: str | None = None) -> Outcome:
    """Record the items that were left out as dropped, and the joined options as rescoring, in the open stage."""
    provenance_in(bank, result)
    dropped, rescored = dropped_and_rescored(result)
    made: list[Planned] = [("drop", id, reason, {}) for id in dropped]
    made += [("configure", id, reason, {"settings": ItemSettings(rescored=rows)}) for id, rows in rescored.items()]
    losses = decide_together(bank, made, by)
    warning = (
        f"Every score now counts {listing(list(rescored))} rescored. Check rescalings and bands that rest on the "
        "old range."
    )
    message = f"Dropped {counted(len(dropped), 'item')}, and rescored {len(rescored)}."
    return Outcome(message, [*[warning] * bool(rescored), *losses])


def kept_steps(bank: Bank, name: str) -> list[str]:
    """The remedies of a kept Rasch analysis, to replay on these or other answers."""
    kept = {key: it for key, it in analyses(bank).items() if it.kind == "rasch"}
    if name not in kept:
        raise Refusal(f'No Rasch analysis "{name}" is kept. The bank has: {", ".join(kept) or "none"}.')
    return list(kept[name].options.get("steps", []))
