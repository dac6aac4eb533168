"""Everything that is known about each item, across stages."""

from dataclasses import dataclass

from workbench.actions.bank import Bank, folder_of, read
from workbench.actions.ratings import validity_in
from workbench.actions.validity import Validity
from workbench.actions.validity_table import item_summary, verdict
from workbench.model.ratings import CRITERIA


@dataclass(frozen=True)
class ItemEvidence:
    stage: str
    title: str
    verdict: str
    summary: str


class Evidence:
    """A bank's evidence, read once and then asked about item by item."""

    def __init__(self, bank: Bank) -> None:
        record, folder = read(bank), folder_of(bank)
        self.ratings: list[Validity] = [
            validity_in(bank, record, index, criterion)
            for index, stage in enumerate(record.stage_files)
            for criterion in CRITERIA.values()
            if folder.ratings_files(stage, criterion.name)
        ]

    def about(self, id: str) -> list[ItemEvidence]:
        rated = [(result, result.items[id]) for result in self.ratings if id in result.items]
        return [ItemEvidence(str(it.stage), it.criterion, verdict(item), item_summary(item)) for it, item in rated]

    def sign(self, id: str) -> str:
        """Of the item's latest evidence of each kind: ! if any is outdated, else ✗ if any fails, else ✓ or nothing."""
        signs = {found.title: found.verdict[:1] for found in self.about(id)}.values()
        return next((sign for sign in "!✗✓" if sign in signs), "")
