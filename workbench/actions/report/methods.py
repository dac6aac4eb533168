"""The methods paragraph, the flow of items, the panels, and what was decided."""

from collections import Counter
from collections.abc import Iterator

from workbench.actions.evidence.by_item import Evidence, StageEvidence
from workbench.actions.pool.status import Status
from workbench.documents.flow_diagram import FlowStage, flow_svg
from workbench.model.phrases import PAST_TENSE, change_phrases, describe_cvr_rule, describe_decision, in_a_sentence
from workbench.model.pool.stages import Decision, Stage
from workbench.model.presentation import Block, Cell, Heading, Paragraph, Table
from workbench.model.strings import counted
from workbench.storage.record import Record

_TOLD = ("add", "restore", "drop", "merge", "split", "regroup", "reword", "keep")
_KINDS = {
    "pool": "item pool",
    "panel": "expert panel",
    "content-validity": "content validation",
    "analysis": "statistical analysis",
}


def flow_diagram(status: Status) -> str:
    stages = []
    for stage in status.stages:
        about = [
            _KINDS.get(stage.kind, stage.kind),
            counted(len(stage.panel), "member") if stage.panel else "",
            "still open" * (not stage.closed),
        ]
        changes = change_phrases(stage.changes, _TOLD)
        stages.append(FlowStage(stage.name, ", ".join(filter(None, about)), counted(stage.count, "item"), changes))
    return flow_svg(stages)


def _who(stage: Stage, size: int) -> str:
    if not stage.panel:
        verb = {"pilot": "piloted", "analysis": "analysed"}.get(stage.kind, "reviewed")
        return f"{counted(size, 'item was', 'items were')} {verb}"
    roles = Counter(member.role for member in stage.panel if member.role)
    named = [counted(n, role, role if role.endswith("s") or not role.isascii() else "") for role, n in roles.items()]
    people = named[0] if list(roles.values()) == [len(stage.panel)] else f"{len(stage.panel)} ({in_a_sentence(named)})"
    return f"a panel of {people.removesuffix(' ()')} reviewed {counted(size, 'item')}"


def _evidence_sentences(found: StageEvidence) -> Iterator[str]:
    stage, rated = found.stage, found.ratings
    indices = [name for name in rated if name in ("relevance", "clarity", "simplicity")]
    if "necessity" in rated:
        judged = (
            "the exact binomial critical count for the number who rated it (Ayre & Scally, 2014)"
            if stage.cvr.method == "exact"
            else describe_cvr_rule(stage.cvr.method, stage.cvr.threshold)
        )
        yield f"Each item’s content validity ratio (CVR; Lawshe, 1975) was judged against {judged}."
    if indices:
        yield f"Four-point ratings of {in_a_sentence(indices)} gave content validity indices (CVI; Polit et al., 2007)."
    if "delphi" in rated:
        yield (
            f"In a Delphi round, consensus meant that at least {stage.delphi.at_least:.0%} rated an item 7–9 and "
            f"under {stage.delphi.under:.0%} rated it 1–3."
        )
    if "importance" in rated:
        yield "Ratings of importance gave item impact scores (Juniper et al., 1997)."
    if "domain" in rated:
        yield "The items were sorted into domains (Anderson & Gerbing, 1991)."
    sizes = {it.title[0].lower() + it.title[1:]: it.result.get("n") for it in found.analyses.values()}
    if sizes:
        yield (
            "Respondents’ data went into these analyses: "
            f"{'; '.join(f'{title} (n = {n})' if n else title for title, n in sizes.items())}."
        )
    if found.notes:
        yield f"Cognitive interviews gave {counted(len(found.notes), 'note')}."
    if stage.rules:
        yield (
            f"The {'rules for keeping an item were' if len(stage.rules) > 1 else 'rule for keeping an item was'}: "
            f"{'; '.join(it.described() for it in stage.rules)}."
        )


def paragraphs(record: Record, status: Status, evidence: Evidence) -> Iterator[Block]:
    first, instrument = status.stages[0], record.instrument
    origins = Counter(item.origin for item in record.replay.results[0].pool.values() if item.origin)
    opening = f"Development began with a pool of {counted(first.count, 'item')}" + (
        f" from {counted(len(origins), 'source')}." if origins else "."
    )
    yield Paragraph(" ".join([opening, *_evidence_sentences(evidence.stages[0])]))
    for before, stage, found in zip(status.stages, status.stages[1:], evidence.stages[1:], strict=False):
        changes = in_a_sentence(change_phrases(stage.changes, _TOLD, as_sentence=True))
        result = f"As a result {changes}, which left {stage.count}." if changes else "The pool was not changed."
        opening = f"In the stage “{stage.name}”, {_who(found.stage, before.count)}."
        yield Paragraph(" ".join([opening, *_evidence_sentences(found), result]))
    domains = len({item.domain for item in instrument.items if item.domain})
    spread = f" in {counted(domains, 'domain')}" if domains else ""
    forms = f", with the forms {in_a_sentence([form.id for form in instrument.forms])}" if instrument.forms else ""
    released = (
        f" Its latest release is version {status.releases[-1]}." if status.releases else " It has not been released."
    )
    yield Paragraph(f"The instrument has {counted(len(instrument.items), 'item')}{spread}{forms}.{released}")


def panels(record: Record) -> Iterator[Block]:
    yield Heading("Stages and panels")
    rows = [[it.name, str(it.date), it.notes] for it in record.stages]
    yield Table(["Stage", "Date", "Notes"], rows, [2, 1.5, 8], caption="The stages")
    members: list[list[Cell]] = []
    for stage in record.stages:
        by_role: dict[str, list[str]] = {}
        for member in stage.panel:
            by_role.setdefault(member.role, []).append(member.name)
        members += [[stage.name, role, len(names), ", ".join(names)] for role, names in by_role.items()]
    if members:
        yield Table(["Stage", "Role", "n", "Members"], members, [2, 3, 0.6, 6], caption="The panels")


def decisions(record: Record) -> Iterator[Block]:
    tables = {
        "Items that left the pool": ("drop", "merge", "split", "regroup"),
        "Items that were added, restored or reworded": ("add", "restore", "reword"),
        "Items that were moved, rescored or set otherwise": ("move", "configure", "reorder"),
    }
    for caption, actions in tables.items():
        if rows := _decision_rows(record, actions):
            yield Table(["Item", "Wording", "Decision", "Reason"], rows, [0.9, 3.9, 2, 6.2], caption=caption)


def overrides(record: Record, evidence: Evidence) -> Iterator[Block]:
    rows: list[list[Cell]] = []
    for found in evidence.stages:
        for decision, id in ((it, id) for it in found.stage.decisions if it.action == "keep" for id in it.items):
            readings = [found.reading(rule, id) for rule in found.stage.rules if rule.is_overridden_by(decision.rule)]
            against = "; ".join(it.text for it in readings if it and not it.passes) or decision.rule
            rows.append([id, record.replay.items[id].text, found.stage.name, against, decision.reason, decision.by])
    yield Heading("Overrides")
    header = ["Item", "Wording", "Stage", "Against", "Reason", "By"]
    yield (
        Table(header, rows, [0.9, 3, 1.6, 2.6, 3.4, 1.4], caption="Items kept against a rule")
        if rows
        else Paragraph("No item was kept against a rule.")
    )


def _decision_rows(record: Record, actions: tuple[str, ...]) -> list[list[Cell]]:
    rows: list[list[Cell]] = []
    for index, stage in enumerate(record.stages):
        found = [
            row
            for number, it in enumerate(stage.decisions)
            if it.action in actions
            for row in _rows_of(record, (index, number), it)
        ]
        rows += [[stage.name], *found] if found else []
    return rows


def _rows_of(record: Record, at: tuple[int, int], decision: Decision) -> Iterator[list[Cell]]:
    into = f" into {', '.join(item.id for item in decision.into)}" if decision.items and decision.into else ""
    for id in decision.items or [item.id for item in decision.into]:
        events = record.replay.events[id]
        place = next(index for index, event in enumerate(events) if (event.stage, event.decision_index) == at)
        was = f" (was: {events[place - 1].item.text})" if decision.action == "reword" else ""
        plain = decision.action not in ("move", "configure", "reorder")
        done = PAST_TENSE[decision.action] + into if plain else describe_decision(decision, about=id)
        yield [id, events[place].item.text + was, done, decision.reason]
