"""The user's own cache folder, which no sync tool copies. Trouble with it only ever costs time."""

import contextlib
import os
import re
import shutil
import time
from pathlib import Path

from workbench.errors import Refusal
from workbench.storage.disk import discard, hidden_path

MOST_BYTES = 200 * 2**20
MOST_ENTRIES = 10_000
OLDEST_IN_SECONDS = 30 * 24 * 60 * 60
WRITES_BETWEEN_PRUNINGS = 200

# An entry or its temporary file. Nothing else is ever deleted, since the user may have chosen the folder.
_OUR_NAME = re.compile(r"[0-9a-f]{24}(\.[0-9a-f]{8})?")
_writes_so_far = 0


def cache_folder() -> Path:
    chosen = os.environ.get("WORKBENCH_CACHE")
    if chosen:
        return Path(chosen) / "parsed"
    from platformdirs import user_cache_path

    return user_cache_path("item-workbench", appauthor=False) / "parsed"


def read_entry(name: str) -> bytes:
    try:
        return (cache_folder() / name).read_bytes()
    except (OSError, RuntimeError):  # RuntimeError: the user has no home folder.
        return b""


def write_entry(name: str, content: bytes) -> None:
    global _writes_so_far
    with contextlib.suppress(OSError, RuntimeError):
        folder = cache_folder()
        folder.mkdir(mode=0o700, parents=True, exist_ok=True)
        temporary = folder / f"{name}.{os.urandom(4).hex()}"
        try:
            temporary.write_bytes(content)
            temporary.replace(folder / name)
        except OSError:
            discard(temporary)
        if _writes_so_far % WRITES_BETWEEN_PRUNINGS == 0:
            prune(folder)
        _writes_so_far += 1


def prune(folder: Path) -> None:
    """Keep the newest entries, as far as the limits allow."""
    entries = []
    with os.scandir(folder) as listing:
        for entry in listing:
            if _OUR_NAME.fullmatch(entry.name):
                with contextlib.suppress(OSError):
                    status = entry.stat()
                    entries.append((status.st_mtime, status.st_size, entry.name))
    total_bytes = 0
    for count, (written_at, size, name) in enumerate(sorted(entries, reverse=True), 1):
        total_bytes += size
        is_old = time.time() - written_at > OLDEST_IN_SECONDS
        if is_old or count > MOST_ENTRIES or total_bytes > MOST_BYTES:
            discard(folder / name)


def remove_cache_from_workspace(root: Path) -> None:
    """Version 0.1.0 kept its cache in the workspace."""
    with contextlib.suppress(OSError, Refusal):
        shutil.rmtree(hidden_path(root, "cache"), ignore_errors=True)
