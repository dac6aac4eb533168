"""Reading and writing the files that a user names, which may lie anywhere."""

import contextlib
import os
from pathlib import Path

from workbench.errors import Refusal
from workbench.storage.journal import cannot_write, write_durably


def write_output(path: Path, content: bytes) -> None:
    """Replace the file in one step, so that a failed export leaves the earlier one whole."""
    if path.is_dir():
        raise Refusal("This is a folder. Add a file name to it.", str(path))
    temporary = path.with_name(f".{path.name}.{os.getpid()}.tmp")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        write_durably(temporary, content)
        temporary.replace(path)
    except OSError as error:
        with contextlib.suppress(OSError):
            temporary.unlink(missing_ok=True)
        raise cannot_write(OSError(error.errno, error.strerror), path) from None
