"""Scoring and item analysis of a very large file."""

import sys
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd

import workbench as wb
from workbench.tables.frame_reader import _frames

from .measure import Row, large_bank, process_cost, seconds

BOTH = """
import workbench as wb
responses = wb.Responses("answers.csv", bank=wb.Bank("b150"))
wb.score(responses, id="id")
wb.analyse_reliability(responses)
"""


def rows(folder: Path) -> Iterator[Row]:
    bank, chance, file = large_bank(folder, 150), np.random.default_rng(1), folder / "answers.csv"
    values = (
        np.digitize(chance.normal(size=(100_000, 1)) + chance.normal(size=(100_000, 150)), [-1.5, -0.5, 0.5, 1.5]) + 1
    )
    table = pd.DataFrame(values, columns=[f"q{n}" for n in range(150)]).astype("Int8")
    table.mask(chance.random(values.shape) < 0.002).to_csv(file, index_label="id")
    del values, table
    responses = wb.Responses(file, bank=bank)
    reading = seconds(lambda: pd.read_csv(file), 3)
    both = seconds(lambda: (_frames.cache_clear(), wb.score(responses, id="id"), wb.analyse_reliability(responses)), 3)
    _, megabytes = process_cost([sys.executable, "-c", BOTH], folder)
    measured = f"{both:.1f} s and {megabytes:.0f} MB; pandas reads it in {reading:.2f} s"
    yield "Scoring, then item analysis, of 100,000 × 150", measured, f"{3 * reading + 1:.1f} s, under 1 GB"
