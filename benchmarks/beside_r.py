"""Timing R in the same run, on the public data sets in the folder that BENCHMARK_DATA names."""

import os
import shutil
import subprocess
from pathlib import Path

from .measure import Row

DATA = Path(os.environ.get("BENCHMARK_DATA", ".")).resolve()


def lacking(*files: str) -> list[Row]:
    ready = shutil.which("Rscript") and all((DATA / name).exists() for name in files)
    return [] if ready else [("Beside R", f"not run: needs Rscript, and {' and '.join(files)} in BENCHMARK_DATA", "")]


def r_command(code: str) -> list[str]:
    return ["Rscript", "-e", code]


def r_seconds(setup: str, work: str, runs: int = 3) -> float:
    """The median of several runs in one process, without loading packages and data."""
    code = f"{setup}; cat(median(replicate({runs}, system.time({{ {work} }})[[3]])))"
    return float(subprocess.run(r_command(code), cwd=DATA, check=True, capture_output=True).stdout.split()[-1])


def ratio(ours: float, theirs: float, name: str) -> str:
    return f"{ours:.3g} s; {name} {theirs:.3g} s: {theirs / ours:.1f} ×"
