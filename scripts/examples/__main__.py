"""Rebuild example banks in this checkout: python -m scripts.examples [BANK…]"""

import importlib
import shutil
import sys
import tempfile
from pathlib import Path

CHECKOUT = Path(__file__).parents[2]
EXAMPLES = ["participation"]

for name in sys.argv[1:] or EXAMPLES:
    builder = importlib.import_module(f".{name.replace('-', '_')}", __package__)
    for top in ("item_banks", "translations"):
        shutil.rmtree(CHECKOUT / top / name, ignore_errors=True)
    with tempfile.TemporaryDirectory() as scratch:
        builder.build(CHECKOUT, Path(scratch))
