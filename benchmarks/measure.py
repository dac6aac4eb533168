"""Timing, and the banks that are timed."""

import os
import statistics
import subprocess
import sys
import time
from collections.abc import Callable
from pathlib import Path

import workbench as wb

Row = tuple[str, str, str]  # what, measured, aim
WORKBENCH = [sys.executable, "-m", "workbench"]


def seconds(work: Callable[[], object], runs: int = 5) -> float:
    """The median of several runs."""
    times = []
    for _ in range(runs):
        start = time.perf_counter()
        work()
        times.append(time.perf_counter() - start)
    return statistics.median(times)


def process_seconds(command: list[str], folder: Path, runs: int = 5) -> float:
    return seconds(lambda: subprocess.run(command, cwd=folder, check=True, capture_output=True), runs)


def process_cost(command: list[str], folder: Path) -> tuple[float, float]:
    """Seconds and peak megabytes of one run. It needs Linux or macOS."""
    start = time.perf_counter()
    process = subprocess.Popen(command, cwd=folder, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL)
    _, status, usage = os.wait4(process.pid, 0)
    if status:
        raise RuntimeError(f"{command} failed")
    return time.perf_counter() - start, usage.ru_maxrss / (2**20 if sys.platform == "darwin" else 2**10)


def large_bank(folder: Path, size: int) -> wb.Bank:
    """A bank with ten domains and an open stage."""
    rows = [f"q{n},I do the activity numbered {n} on most days of the week,domain {n % 10}" for n in range(size)]
    (folder / "pool.csv").write_text("\n".join(["id,text,domain", *rows]), "utf-8")
    wb.new_bank(f"b{size}", folder, source=folder / "pool.csv")
    bank = wb.Bank(f"b{size}", folder)
    wb.open_stage(bank, "panel")
    return bank
