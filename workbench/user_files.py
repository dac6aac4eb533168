"""Opening a file that a user names."""

import uuid
import weakref
from pathlib import Path
from typing import Any

from workbench.errors import Refusal
from workbench.retry import with_retries

LARGEST_FILE = 100 * 2**20


class InMemoryFile:
    """Stands in for a file for as long as someone holds it, so that a DataFrame is never written to disk."""

    def __init__(self, name: str, content: bytes, index: Any = None) -> None:
        self.content = content
        self.index = index  # the DataFrame's own, which starts at row 2 of the file
        self._path = Path(f"in-memory-{uuid.uuid4().hex}", name)
        _IN_MEMORY[self._path] = self

    def __fspath__(self) -> str:
        return str(self._path)

    def __repr__(self) -> str:
        return f"<{self._path.stem}>"


_IN_MEMORY: weakref.WeakValueDictionary[Path, InMemoryFile] = weakref.WeakValueDictionary()


def read_bytes(path: Path, name: str = "") -> bytes:
    in_memory = _IN_MEMORY.get(path)
    if in_memory:
        return in_memory.content
    name = name or str(path)
    try:
        if path.is_dir():
            raise Refusal("This is a folder. Choose a file inside it.", name)
        if path.stat().st_size > LARGEST_FILE:
            message = f"The file is larger than {LARGEST_FILE // 2**20} MB. Check that it is the right one"
            raise Refusal(f"{message}, or save only the rows and columns that you need.", name)
        return with_retries(path.read_bytes)
    except FileNotFoundError:
        raise Refusal("There is no such file. Check its name and folder.", name) from None
    except OSError as error:
        mend = "Close it in other programs." if isinstance(error, PermissionError) else "Check its name and folder."
        raise Refusal(f"The file cannot be read ({error.strerror}). {mend}", name) from None
