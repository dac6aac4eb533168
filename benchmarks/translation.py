"""The status of many languages."""

import os
from collections.abc import Iterator
from pathlib import Path

import workbench as wb

from .measure import WORKBENCH, Row, large_bank, process_seconds

TAGS = "ar bg bn cs da de el es fa fi fr he hi hu id it ja ko nl pl pt ru sv th tr"


def rows(folder: Path) -> Iterator[Row]:
    bank = large_bank(folder, 1500)
    table = folder / "texts.csv"
    table.write_text(
        "\n".join(["id,text", *(f"q{n},این متن شمارهٔ {n} برای سنجش سرعت است" for n in range(1500))]), "utf-8"
    )
    for tag in TAGS.split():
        wb.add_language(bank, tag)
        wb.import_texts(bank, tag, table, step="forward", by="T")
        wb.import_texts(bank, tag, table, step="back", by="B")
        wb.review(bank, tag, None, "equivalent", by="R")
        wb.approve(bank, tag, None, by="C")
    os.environ["WORKBENCH_CACHE"] = str(folder / "empty-cache")
    command = [*WORKBENCH, "translate", "status", bank.name]
    cold, warm = process_seconds(command, folder, 1), process_seconds(command, folder)
    what = "Status of 1,500 items in 25 languages, all four steps done, whole process"
    yield what, f"{warm:.1f} s ({cold:.1f} s with no cache yet)", "about 2 s"
