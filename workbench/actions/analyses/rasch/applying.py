"""Taking a Rasch analysis into the bank: its metric as a score, and its remedies as decisions."""

from workbench.actions.analyses.rasch.analysis import Rasch
from workbench.actions.analyses.rasch.telling import whose
from workbench.actions.analyses.result import analyses, provenance_in
from workbench.actions.bank import Bank, Outcome, changing, folder_of
from workbench.actions.decisions import Planned, decide_together
from workbench.errors import Refusal
from workbench.model.instrument import by_id
from workbench.model.scores import LookupRow, Score
from workbench.model.stages import ItemSettings
from workbench.model.text import counted, fingerprint, listing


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
        if taken := [it.id for it in scores if it.id in by_id(record.design.scores)]:
            raise Refusal(f'There is already a score "{taken[0]}". Choose another id, or remove that one in Design.')
        folder_of(bank).save(change, record, record.design.changed(scores=[*record.design.scores, *scores]))
    return Outcome(f"Added {listing([it.id for it in scores])} to the scores. The next release will hold the table.")


def _changed(pairs: list[tuple[float, int]]) -> list[LookupRow]:
    return [LookupRow(raw=score, value=points) for score, points in pairs if score != points]


def decide_remedies(bank: Bank, result: Rasch, *, reason: str, by: str | None = None) -> Outcome:
    """Record the items that were left out as dropped, and the joined options as rescoring, in the open stage."""
    provenance_in(bank, result)
    tables, made = result.score_tables, list[Planned]()
    for item in result._answers.items:
        pairs = tables[0].points.get(item.id)
        if pairs is None:
            made.append(("drop", item.id, reason, {}))
        elif (
            all(it.points[item.id] == pairs for it in tables)
            and len({item.rescore(it) for it, _ in pairs}) > pairs[-1][1] + 1
        ):
            rows = [LookupRow(raw=score, value=pairs[0][0] + points) for score, points in pairs]
            made.append(("configure", item.id, reason, {"settings": ItemSettings(rescored=rows)}))
    if not made:
        raise Refusal("No item was left out or rescored, so there is nothing to decide.")
    decide_together(bank, made, by)
    rescored = [id for action, id, _, _ in made if action == "configure"]
    warning = (
        f"Every score now counts {listing(rescored)} rescored. Check rescalings and bands that rest on the old range."
    )
    message = f"Dropped {counted(len(made) - len(rescored), 'item')}, and rescored {len(rescored)}."
    return Outcome(message, [warning] * bool(rescored))


def kept_steps(bank: Bank, name: str) -> list[str]:
    """The remedies of a kept Rasch analysis, to replay on these or other answers."""
    kept = {key: it for key, it in analyses(bank).items() if it.kind == "rasch"}
    if name not in kept:
        raise Refusal(f'No Rasch analysis "{name}" is kept. The bank has: {", ".join(kept) or "none"}.')
    return list(kept[name].options.get("steps", []))
