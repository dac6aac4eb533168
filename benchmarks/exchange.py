"""Importing a large REDCap dictionary: the file in WORKBENCH_DICTIONARY, or a constructed one of the same size."""

import os
from collections.abc import Iterator
from itertools import count
from pathlib import Path

from .measure import WORKBENCH, Row, process_seconds


def rows(folder: Path) -> Iterator[Row]:
    choices = "0, Not at all | 1, Somewhat | 2, Very much"
    fields = [
        f'f{n},form{n // 32},,radio,<p>Question number {n}</p>,"{choices} {n % 300}",[f{n // 2}] > 0'
        for n in range(1903)
    ]
    header = "field_name,form_name,section_header,field_type,field_label,select_choices_or_calculations,branching_logic"
    (folder / "dictionary.csv").write_text("\n".join([header, *fields]))
    file, names = os.environ.get("WORKBENCH_DICTIONARY", "dictionary.csv"), count()
    times = sorted(process_seconds([*WORKBENCH, "new", f"b{next(names)}", "--from", file], folder, 1) for _ in range(3))
    yield "Importing a 1,903-field REDCap dictionary, whole process", f"{times[1]:.1f} s", "about 3 s"
