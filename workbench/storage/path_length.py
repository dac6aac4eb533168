"""Refusing a path that the system cannot hold, before anything is written."""

import os
import sys
from pathlib import Path

from workbench.errors import Refusal

# Windows' 260 includes a closing null character, and a folder must leave room for a name of 12.
LONGEST_WINDOWS_FILE = 259
LONGEST_WINDOWS_FOLDER = 247
LONGEST_NAME = 255


def windows_limit_applies() -> bool:
    """True on Windows, unless its setting for long paths is on."""
    if sys.platform == "win32":
        import ctypes

        are_long_paths_enabled = getattr(ctypes.WinDLL("ntdll"), "RtlAreLongPathsEnabled", None)
        if are_long_paths_enabled is None:
            return True
        are_long_paths_enabled.restype = ctypes.c_ubyte
        return not are_long_paths_enabled()
    return False


def check_path_fits(path: Path) -> None:
    place = str(path)
    if any(_name_length(part) > LONGEST_NAME for part in path.parts):
        raise Refusal("A name in this path is too long. Use a shorter one. Nothing was changed.", place)
    if not windows_limit_applies():
        return
    whole = Path(os.path.normpath(path.absolute()))
    file_excess = _windows_length(str(whole)) - LONGEST_WINDOWS_FILE
    folder_excess = _windows_length(str(whole.parent)) - LONGEST_WINDOWS_FOLDER
    excess = max(file_excess, folder_excess)
    if excess > 0:
        raise Refusal(
            f"This path is too long for Windows, which allows 260 characters. Shorten it by at least {excess}: move "
            "the folder nearer to the top of the drive, or use a shorter name. Nothing was changed.",
            place,
        )


def _name_length(name: str) -> int:
    """Linux counts bytes, where Windows and macOS count characters."""
    if sys.platform == "linux":
        return len(os.fsencode(name))
    return _windows_length(name)


def _windows_length(text: str) -> int:
    """Windows counts in UTF-16, where an emoji or a rare Chinese character is two."""
    return len(text.encode("utf-16-le", "surrogatepass")) // 2
