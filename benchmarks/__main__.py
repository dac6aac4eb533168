"""python -m benchmarks [PART…] prints the tables of docs/speed.md."""

import importlib
import sys
import tempfile
from pathlib import Path

PARTS = ["core"]

print("| What | Measured | Aim |\n| --- | --- | --- |")
for part in sys.argv[1:] or PARTS:
    with tempfile.TemporaryDirectory() as folder:
        for row in importlib.import_module(f".{part}", __package__).rows(Path(folder)):
            print(f"| {' | '.join(row)} |", flush=True)
