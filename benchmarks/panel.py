"""The figures of a very large panel."""

import random
from collections.abc import Iterator
from pathlib import Path

import workbench as wb

from .measure import Row, large_bank, seconds

CRITERIA = {"necessity": "123333", "relevance": "123444", "clarity": "123444", "simplicity": "123444"}


def rows(folder: Path) -> Iterator[Row]:
    bank, chance = large_bank(folder, 1500), random.Random(1)
    for criterion, answers in CRITERIA.items():
        lines = [
            ["item", *(f"E{n}" for n in range(40))],
            *([f"q{n}", *chance.choices(answers, k=40)] for n in range(1500)),
        ]
        (folder / "r.csv").write_text("\n".join(map(",".join, lines)))
        wb.import_ratings(bank, folder / "r.csv", criterion)

    def compute(handle: wb.Bank) -> None:
        for criterion in CRITERIA:
            wb.ratings(handle, criterion)

    computed, with_reading = seconds(lambda: compute(bank)), seconds(lambda: compute(wb.Bank(bank.name, folder)), 3)
    yield (
        "1,500 items × 40 experts × 4 criteria",
        f"{computed:.1f} s ({with_reading:.1f} s with reading the files)",
        "about 1 s",
    )
