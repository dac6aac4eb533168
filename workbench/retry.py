"""Trying again while another program holds a file.

On Windows, a virus scanner or a sync tool that merely reads a file makes renaming or deleting it fail. It usually
lets go within a moment.
"""

import errno
from collections.abc import Callable
from time import sleep
from typing import TypeVar

from workbench.errors import Refusal

Result = TypeVar("Result")

PAUSES_IN_SECONDS = (0.01, 0.02, 0.05, 0.1, 0.2, 0.4, 0.8, 1.5)
# Access denied, sharing violation, lock violation, and a file that is mapped into memory.
_HELD_ON_WINDOWS = (5, 32, 33, 1224)


def is_held(error: BaseException | None) -> bool:
    """Python's `open` gives no Windows error number, so every PermissionError may mean a held file."""
    if isinstance(error, Refusal):
        return is_held(error.__context__)  # `user_files.read_bytes` has put the system's error into words.
    if not isinstance(error, OSError):
        return False
    if isinstance(error, PermissionError) or error.errno == errno.EBUSY:
        return True
    return getattr(error, "winerror", None) in _HELD_ON_WINDOWS


def with_retries(operation: Callable[[], Result]) -> Result:
    for pause in PAUSES_IN_SECONDS:
        try:
            return operation()
        except OSError as error:
            if not is_held(error):
                raise
        sleep(pause)
    return operation()
