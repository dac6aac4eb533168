"""Install Item Workbench into a virtual environment of its own, and then open the example or run the tests.

    python scripts/start.py demo
    python scripts/start.py test

It needs only Python. WORKBENCH_VENV names another place for the environment than .venv.
"""

import hashlib
import os
import subprocess
import sys
import venv
from pathlib import Path

CHECKOUT = Path(__file__).resolve().parents[1]


def installed_python(extras: str) -> Path:
    folder = Path(os.environ.get("WORKBENCH_VENV") or CHECKOUT / ".venv").resolve()
    python = folder / ("Scripts/python.exe" if os.name == "nt" else "bin/python")
    wanted = hashlib.sha256((CHECKOUT / "pyproject.toml").read_bytes() + f"{CHECKOUT}{extras}".encode()).hexdigest()
    done = folder / f"installed-{wanted[:12]}"
    if not done.exists():
        print(f"Installing into {folder}. This takes a minute or two, and only the first time.", flush=True)
        if not python.exists():
            venv.create(folder, with_pip=True, symlinks=os.name != "nt")
        install = [str(python), "-m", "pip", "install", "--quiet", "--disable-pip-version-check", "-e", f".{extras}"]
        if subprocess.call(install, cwd=CHECKOUT):
            sys.exit("The installation failed; the lines above say why. It needs an internet connection.")
        done.touch()
    return python


def main() -> int:
    if sys.version_info < (3, 11):  # noqa: UP036 - this file is what an older Python runs
        sys.exit("Item Workbench needs Python 3.11 or later.")
    arguments = sys.argv[1:]
    if arguments[:1] == ["test"]:
        return subprocess.call(
            [str(installed_python("[test]")), "-m", "pytest", "-n", "auto", *arguments[1:]], cwd=CHECKOUT
        )
    return subprocess.call([str(installed_python("")), "-m", "workbench", *arguments])


if __name__ == "__main__":
    sys.exit(main())
