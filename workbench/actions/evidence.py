"""Everything that is known about each item, and how it stands against a rule."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from functools import cached_property

from workbench.actions.analyses.result import analyses_in
from workbench.actions.bank import Bank, folder_of, read
from workbench.actions.interviews import notes_in
from workbench.actions.rating_results import validity_in
from workbench.actions.validity import Validity
from workbench.actions.validity_table import item_remarks, item_summary, verdict
from workbench.model.evidence import Analysis
from workbench.model.narration import figure, percent
from workbench.model.ratings import CRITERIA
from workbench.model.rules import MEASURES, Rule
from workbench.model.text import fingerprint
from workbench.storage.record import Record


@dataclass(frozen=True)
class ItemEvidence:
    stage: str
    title: str
    verdict: str
    summary: str
    remarks: list[str] = field(default_factory=list)


@dataclass(frozen=True)
class Reading:
    """One item under one rule."""

    passes: bool
    outdated: bool
    text: str


def _shortfall(rule: Rule, value: float) -> str:
    side = "over" if MEASURES[rule.measure].upper else "under"
    return "" if rule.passes(value) else f" ({side} {rule.shown_limit})"


class StageEvidence:
    def __init__(self, bank: Bank, record: Record, index: int) -> None:
        self._record, self.stage = record, record.stages[index]
        rated = [name for name in CRITERIA if folder_of(bank).ratings_files(record.stage_files[index], name)]
        self.ratings: dict[str, Validity] = {name: validity_in(bank, record, index, name) for name in rated}
        self.analyses, self.notes = analyses_in(bank, record, index), notes_in(bank, record, index)

    @cached_property
    def measures(self) -> dict[str, dict[str, tuple[float, bool]]]:
        """By item and measure: the latest analysis's figure, and whether it is outdated."""
        found: dict[str, dict[str, tuple[float, bool]]] = {}
        for analysis in self.analyses.values():
            for id, figures in analysis.measures.items():
                outdated = self._is_outdated(id, analysis.wordings.get(id, ""))
                found.setdefault(id, {}).update(
                    {key: (value, outdated) for key, value in figures.items() if key in MEASURES}
                )
        return found

    def _is_outdated(self, id: str, wording: str) -> bool:
        item = self._record.replay.items.get(id)
        return item is None or fingerprint(item.text) != wording

    def outdated_in(self, analysis: Analysis) -> list[str]:
        return [id for id, wording in analysis.wordings.items() if self._is_outdated(id, wording)]

    def reading(self, rule: Rule, id: str) -> Reading | None:
        if rule.rated_on is None:
            if (found := self.measures.get(id, {}).get(rule.measure)) is None:
                return None
            shown = percent(found[0]) if rule.label.startswith("share") else figure(found[0])
            text = (
                f"{rule.label} {shown}{_shortfall(rule, found[0])}"
                if rule.limit is not None
                else f"{'a' if found[0] else 'no'} {rule.label}"
            )
            return Reading(rule.passes(found[0]), found[1], text)
        item = self.ratings[rule.rated_on].items.get(id) if rule.rated_on in self.ratings else None
        if item is None or (rule.limit is None and item.cvr is not None and item.needed is None and not item.outdated):
            return None  # with too few raters no count can pass, which says nothing about the item
        if rule.limit is None:
            return Reading(bool(item.passes), item.outdated, item_summary(rule.rated_on, item))
        value = getattr(item, rule.measure.replace("-", "_"))
        return (
            None
            if value is None
            else Reading(rule.passes(value), item.outdated, f"{rule.label} {figure(value)}{_shortfall(rule, value)}")
        )

    def about(self, id: str) -> Iterator[ItemEvidence]:
        name, own = self.stage.name, {rule.measure: rule for rule in self.stage.rules}
        for criterion, result in self.ratings.items():
            if item := result.items.get(id):
                yield ItemEvidence(
                    name, criterion, verdict(item), item_summary(criterion, item), item_remarks(result, id)
                )
            elif id in result.comments:
                yield ItemEvidence(name, criterion, "", "Not rated.", item_remarks(result, id))
        for measure in self.measures.get(id, {}):
            if reading := self.reading(own.get(measure) or Rule.model_construct(measure=measure), id):
                sign = "! outdated" if reading.outdated else "✓" if reading.passes else "✗"
                yield ItemEvidence(name, measure, sign, reading.text)
        for note in (note for note in self.notes if note.item == id):
            earlier = " (on an earlier wording)" * self._is_outdated(id, note.wording)
            yield ItemEvidence(name, f"interview {note.participant}".strip(), "", f"{note.note}{earlier}")


class Evidence:
    """A bank's evidence, read once and then asked about item by item."""

    def __init__(self, bank: Bank | None = None) -> None:
        self.stages: list[StageEvidence] = []
        if bank:
            record = read(bank)
            self.stages = [StageEvidence(bank, record, index) for index in range(len(record.stages))]

    def about(self, id: str) -> list[ItemEvidence]:
        return [found for stage in self.stages for found in stage.about(id)]

    def sign(self, id: str) -> str:
        """Of the item's latest evidence of each kind: ! if any is outdated, else ✗ if any fails, else ✓ or nothing."""
        signs = {found.title: found.verdict[:1] for found in self.about(id)}.values()
        return next((sign for sign in "!✗✓" if sign in signs), "")


def item_evidence(bank: Bank, id: str) -> list[ItemEvidence]:
    """An item's ratings, experts' comments, figures from analyses and interview notes, across all stages."""
    return Evidence(bank).about(read(bank).item_id(id))
