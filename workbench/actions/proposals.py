"""What a stage's rules propose, and accepting or overriding it."""

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass

from workbench.actions.bank import Bank, Outcome, changing, read
from workbench.actions.decisions import Ids, decide_together, item_ids
from workbench.actions.evidence import StageEvidence
from workbench.errors import Refusal
from workbench.model.rules import Rule
from workbench.model.text import counted, listing
from workbench.storage.record import Record


@dataclass(frozen=True)
class Proposal:
    """To drop an item that fails `rules`. `override` is the reason that it was kept, if it was."""

    text: str
    domain: str | None
    rules: list[str]
    evidence: list[str]
    override: str | None


@dataclass(frozen=True)
class DomainCost:
    items: int
    left: int


@dataclass(frozen=True)
class Proposals:
    """`unrated` and `outdated` list items by rule. `domains` shows what accepting every open proposal would leave."""

    stage: str
    rules: dict[str, str]
    proposals: dict[str, Proposal]
    unrated: dict[str, list[str]]
    outdated: dict[str, list[str]]
    domains: dict[str, DomainCost]
    unresolved: list[str]

    def waiting(self) -> list[str]:
        return [id for id, proposal in self.proposals.items() if proposal.override is None]


def proposals(bank: Bank, *, rules: Sequence[Rule] | None = None) -> Proposals:
    """What the last stage's rules propose. Give `rules` to see what others would cost; nothing is saved."""
    record = read(bank)
    return proposals_from(record, StageEvidence(bank, record, len(record.stages) - 1), rules)


def proposals_from(record: Record, evidence: StageEvidence, rules: Sequence[Rule] | None = None) -> Proposals:
    stage, pool = record.stages[-1], record.replay.pool
    rules = stage.rules if rules is None else rules
    found, unrated, outdated = {}, dict[str, list[str]](), dict[str, list[str]]()
    for id, item in ((id, item) for id, item in pool.items() if item.kind != "instruction"):
        events = [
            it.decision
            for it in record.replay.events[id]
            if it.stage == len(record.stages) - 1 and it.item.text == item.text
        ]
        keeps, failed = [it for it in events if it and it.action == "keep"], []
        for rule in rules:
            if (reading := evidence.reading(rule, id)) is None or reading.outdated:
                (outdated if reading else unrated).setdefault(rule.name, []).append(id)
            elif not reading.passes:
                failed.append(
                    (
                        rule,
                        reading.text,
                        next((it.reason for it in reversed(keeps) if rule.is_overridden_by(it.rule)), None),
                    )
                )
        if failed:
            reasons = [reason for *_, reason in failed]
            found[id] = Proposal(
                item.text,
                item.domain,
                [rule.name for rule, *_ in failed],
                [text for _, text, _ in failed],
                reasons[-1] if all(reasons) else None,
            )
    for name, result in evidence.ratings.items():
        if (ids := [id for id, it in result.items.items() if it.outdated and id in pool]) and name not in [
            rule.rated_on for rule in rules
        ]:
            outdated[name] = ids
    waiting = [id for id, proposal in found.items() if proposal.override is None]
    sizes, losses = Counter(item.domain for item in pool.values()), Counter(pool[id].domain for id in waiting)
    domains = {it.id: DomainCost(sizes[it.id], sizes[it.id] - losses[it.id]) for it in record.design.domains}
    had_items = {event.item.domain for events in record.replay.events.values() for event in events}
    before = {item.domain for item in record.replay.results[-2].pool.values()} if len(record.stages) > 1 else had_items
    unresolved = [f"Failing a rule, and neither dropped nor kept by an override: {listing(waiting)}."] * bool(waiting)
    unresolved += [
        f"No evidence for the rule {name}{' (it takes five raters or more)' * (name == 'cvr')}: {listing(ids)}."
        for name, ids in unrated.items()
    ]
    unresolved += [f"Outdated evidence for {name}: {listing(ids)}." for name, ids in outdated.items()]
    unresolved += [
        f'The domain "{id}" has lost all its items.' for id, cost in domains.items() if not cost.items and id in before
    ]
    return Proposals(
        stage.name, {rule.name: rule.described() for rule in rules}, found, unrated, outdated, domains, unresolved
    )


def accept_proposals(bank: Bank, ids: Ids | None = None, *, by: str | None = None) -> Outcome:
    """Drop proposed items, or all that are not overridden, each with its evidence as the reason.

    One undo takes all back.
    """
    with changing(bank) as (_, record):
        found = proposals(bank)
        chosen = _chosen(record, found, ids)
        reasons = {id: f"Failed the stage's rules: {'; '.join(it.evidence)}." for id, it in chosen.items()}
        warnings = decide_together(bank, [("drop", id, reason, {}) for id, reason in reasons.items()], by)
    left = counted(len(record.replay.pool) - len(chosen), "item")
    return Outcome(f"Dropped {listing(list(chosen))}. The pool has {left}.", warnings)


def override_proposals(bank: Bank, ids: Ids | None = None, *, reason: str, by: str | None = None) -> Outcome:
    """Keep proposed items against the rules that they fail."""
    with changing(bank) as (_, record):
        chosen = _chosen(record, proposals(bank), ids)
        decide_together(bank, [("keep", id, reason, {"rule": ", ".join(it.rules)}) for id, it in chosen.items()], by)
    return Outcome(f"Kept {listing(list(chosen))} against the rules.")


def _chosen(record: Record, found: Proposals, ids: Ids | None) -> dict[str, Proposal]:
    record.open_stage()
    wanted = found.waiting() if ids is None else item_ids(record, ids)
    if unproposed := [id for id in wanted if id not in found.proposals]:
        raise Refusal(f"No rule proposes to drop {listing(unproposed)}.")
    if not wanted:
        raise Refusal(
            "There are no open proposals." if found.rules else "The stage has no rules yet. Give it some first."
        )
    return {id: found.proposals[id] for id in wanted}
