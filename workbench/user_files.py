"""Opening a file that a user names."""

from pathlib import Path

from workbench.errors import Refusal
from workbench.retry import with_retries

LARGEST_FILE = 100 * 2**20


def read_bytes(path: Path, name: str = "") -> bytes:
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
