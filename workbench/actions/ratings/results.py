"""A stage's figures from its stored ratings."""

from collections.abc import Iterable
from dataclasses import replace

from workbench.actions.bank import Bank, folder_of, read
from workbench.actions.ratings.validity import Judge, Validity, summarise
from workbench.model.pool.stages import Stage
from workbench.model.ratings.criteria import Criterion, ExpertRatings, Rating, criterion_named
from workbench.model.strings import fingerprint, listing, natural_order
from workbench.stats.panel import net_change
from workbench.storage.record import Record

# Scheibe et al. (1975) call a distribution stable when less than 15% of it has moved.
STABLE_UNDER = 0.15


def ratings(bank: Bank, criterion: str, *, stage: str | None = None, anonymous: bool = False) -> Validity:
    """The figures of a stage, or of the last one with ratings on this criterion.

    Ratings of different wordings are never pooled. An item's figures rest on the ratings of its present wording;
    where it has none, they rest on the wording that was rated last, and the item is marked as outdated.
    """
    record, name = read(bank), criterion_named(criterion).name
    index = record.stage_index(stage)
    if stage is None:
        index = max(rated_stages(bank, record, name), default=index)
    return validity_in(bank, record, index, name, anonymous)


def rated_stages(bank: Bank, record: Record, criterion: str) -> list[int]:
    return [index for index, stage in enumerate(record.stage_files) if folder_of(bank).ratings_files(stage, criterion)]


def criterion_in(record: Record, name: str) -> Criterion:
    """For sorting, the answers are the bank's domains."""
    criterion, domains = criterion_named(name), record.design.domains
    if criterion.name != "domain":
        return criterion
    return replace(criterion, labels=tuple(it.title for it in domains), domains=tuple(it.id for it in domains))


def validity_in(
    bank: Bank, record: Record, index: int, name: str, anonymous: bool = False, stability: bool = True
) -> Validity:
    stage, criterion = record.stages[index], criterion_in(record, name)
    files = folder_of(bank).ratings(record.stage_files[index], name)
    experts = in_panel_order(stage, files)
    shown = {expert: f"Expert {number}" if anonymous else expert for number, expert in enumerate(experts, 1)}
    tally = _Tally(record, index, criterion)
    for expert in (expert for expert in experts if expert in files):
        tally.add(shown[expert], files[expert].value)
    outdated = tally.fall_back_to_earlier_wordings()
    by_item = {id: values for id, values in tally.by_item.items() if values or id in record.replay.results[index].pool}
    homes = {
        id: criterion.domains.index(it.domain) + 1
        for id, it in record.replay.items.items()
        if it.domain in criterion.domains
    }
    judge = Judge(criterion, stage.cvr, stage.delphi, stage.rules, homes)
    result = replace(
        summarise(judge, stage.name, list(shown.values()), by_item, outdated),
        comments=tally.comments,
        replaced=tally.replaced,
    )
    if mixed := [id for id in tally.earlier if id not in outdated]:
        result.warnings.append(f"Ratings of an earlier wording are left out of the figures for {listing(mixed)}.")
    if name == "delphi" and stability and (before := previous_round(bank, record, index, anonymous)):
        for id, item in result.items.items():
            if id in before.items and before.items[id].outdated == item.outdated:
                change = net_change(list(before.items[id].ratings.values()), list(item.ratings.values()))
                result.items[id] = replace(item, change=change, stable=change < STABLE_UNDER - 1e-12)
    return result


def previous_round(bank: Bank, record: Record, index: int, anonymous: bool = False) -> Validity | None:
    earlier = [it for it in rated_stages(bank, record, "delphi") if it < index]
    return validity_in(bank, record, earlier[-1], "delphi", anonymous, stability=False) if earlier else None


def rateable_wordings(record: Record, index: int) -> dict[str, str]:
    """The fingerprint of each item that was in the pool at some time during a stage, as that stage left it."""
    replay = record.replay
    present = {**(replay.results[index - 1].pool if index else {}), **replay.results[index].pool}
    for decision in record.stages[index].decisions:
        for id in [*decision.items, *(item.id for item in decision.into)]:
            present[id] = [event.item for event in replay.events[id] if event.stage <= index][-1]
    return {id: fingerprint(present[id].text) for id in replay.in_order() if id in present}


def in_panel_order(stage: Stage, raters: Iterable[str]) -> list[str]:
    return list(dict.fromkeys([*(member.name for member in stage.panel), *sorted(raters, key=natural_order)]))


class _Tally:
    def __init__(self, record: Record, index: int, criterion: Criterion) -> None:
        self._record, self._criterion = record, criterion
        self._wordings = {id: fingerprint(record.replay.items[id].text) for id in rateable_wordings(record, index)}
        self.by_item: dict[str, dict[str, int]] = {id: {} for id in self._wordings}
        self.earlier: dict[str, dict[str, dict[str, int]]] = {}  # by item, wording and expert
        self.comments: dict[str, dict[str, str]] = {}
        self.replaced: dict[str, dict[str, int]] = {}

    def _value(self, rating: Rating) -> int | None:
        domains = self._criterion.domains
        return domains.index(rating.domain) + 1 if rating.domain in domains else rating.value

    def add(self, expert: str, stored: ExpertRatings) -> None:
        current, wordings = stored.current(), self._wordings
        for batch in stored.batches if len(stored.batches) > 1 else []:
            # Where a wording has come back, so have its ratings.
            current |= {id: it for id, it in batch.ratings.items() if it.wording == wordings.get(id)}
        for id, rating in current.items():
            if rating.comment:
                self.comments.setdefault(id, {})[expert] = rating.comment
            if (value := rating.value or self._value(rating)) and id in wordings:
                if rating.wording == wordings[id]:
                    self.by_item[id][expert] = value
                else:
                    self.earlier.setdefault(id, {}).setdefault(rating.wording, {})[expert] = value
        for batch in stored.batches[:-1]:
            for id, rating in batch.ratings.items():
                if (
                    (value := self._value(rating))
                    and value != self._value(current[id])
                    and rating.wording == current[id].wording
                ):
                    self.replaced.setdefault(id, {}).setdefault(expert, value)

    def fall_back_to_earlier_wordings(self) -> set[str]:
        outdated = {id for id in self.earlier if not self.by_item[id]}
        for id in outdated:
            latest_first = [fingerprint(event.item.text) for event in reversed(self._record.replay.events[id])]
            self.by_item[id] = next(
                self.earlier[id][it] for it in [*latest_first, *self.earlier[id]] if it in self.earlier[id]
            )
        return outdated
