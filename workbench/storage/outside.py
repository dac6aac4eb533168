"""Writing the files that a user names, which may lie anywhere."""

import contextlib
import os
from pathlib import Path

from workbench.errors import Refusal
from workbench.retry import with_retries
from workbench.storage.disk import cannot_write, write_durably
from workbench.storage.path_length import check_path_fits


def write_output(path: Path, content: bytes) -> None:
    """Replace the file in one step, so that a failed export leaves the earlier one whole."""
    check_path_fits(path)
    if path.is_dir():
        raise Refusal("This is a folder. Add a file name to it.", str(path))
    # At most 11 characters, so it fits in every folder that Windows allows.
    temporary = path.with_name(f".{os.urandom(3).hex()}.tmp")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        with_retries(lambda: write_durably(temporary, content))
        with_retries(lambda: temporary.replace(path))
    except OSError as error:
        with contextlib.suppress(OSError):
            with_retries(lambda: temporary.unlink(missing_ok=True))
        raise cannot_write(OSError(error.errno, error.strerror), path) from None
