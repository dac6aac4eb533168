"""Changes to several files that land whole or not at all.

New contents are first written into a hidden folder. Renaming the journal into place is the moment of commitment:
before it nothing has changed, and after it whoever opens the workspace next finishes the moves.
"""

import json
import os
import shutil
from collections.abc import Mapping
from pathlib import Path

from workbench.errors import Refusal

HIDDEN = ".workbench"
DATA_FOLDERS = ("item_banks", "translations")


def hidden_folder(root: Path, name: str) -> Path:
    folder = root / HIDDEN / name
    if folder.resolve() != folder:
        raise OSError(0, "it is a link that leads elsewhere", str(folder))
    if not folder.exists():
        folder.mkdir(parents=True, exist_ok=True)
        if not os.path.lexists(ignore := root / HIDDEN / ".gitignore"):
            ignore.write_bytes(b"*\n")
    return folder


def _pending(root: Path) -> Path:
    folder = root / HIDDEN / "pending"
    if (root / HIDDEN).is_symlink() or folder.is_symlink():
        raise Refusal("This is a link that leads elsewhere. Delete the link.", str(folder))
    return folder


def is_unfinished(root: Path) -> bool:
    return (_pending(root) / "journal.json").exists()


def commit(root: Path, changes: Mapping[str, bytes | None]) -> None:
    """Write the files named from `root`, and delete those whose content is None. The caller holds the lock."""
    pending = _pending(root)
    try:
        shutil.rmtree(pending, ignore_errors=True)
        pending.mkdir(parents=True)
        for index, (name, content) in enumerate(changes.items()):
            _check_writable(target_of(root, name))
            if content is not None:
                write_durably(pending / str(index), content)
        journal = [[name, content is not None] for name, content in changes.items()]
        write_durably(pending / "journal.new", json.dumps(journal).encode())
        (pending / "journal.new").replace(pending / "journal.json")
    except OSError as error:
        shutil.rmtree(pending, ignore_errors=True)
        raise cannot_write(error, root) from None
    finish(root)


def finish(root: Path) -> None:
    """Carry out a committed journal. Doing so twice is harmless. The caller holds the lock."""
    if not is_unfinished(root):
        return
    pending = _pending(root)
    try:
        for index, (name, is_write) in enumerate(json.loads((pending / "journal.json").read_bytes())):
            target = target_of(root, name)
            if not is_write:
                target.unlink(missing_ok=True)
            elif (pending / str(index)).is_file() and not (pending / str(index)).is_symlink():
                target.parent.mkdir(parents=True, exist_ok=True)
                (pending / str(index)).replace(target)
        (pending / "journal.json").unlink()
    except OSError as error:
        raise Refusal(
            f"The last change is saved, but could not be put in place ({error.strerror}). Close any program that "
            "has this file open. The change is completed the next time the workspace is read.",
            str(error.filename2 or error.filename),
        ) from None
    except (ValueError, TypeError):
        raise Refusal("This record of an unfinished change is damaged. Delete the folder.", str(pending)) from None


def target_of(root: Path, name: str) -> Path:
    """The path of a workspace file, which a link or a `..` may not lead out of the workspace."""
    path = root / name
    if name.split("/")[0] not in DATA_FOLDERS or not path.resolve().is_relative_to(root / name.split("/")[0]):
        raise Refusal("This leads outside the workspace. Replace the link with the file or folder itself.", name)
    return path


def write_durably(path: Path, content: bytes) -> None:
    with path.open("wb") as file:
        file.write(content)
        file.flush()
        os.fsync(file.fileno())


def cannot_write(error: OSError, fallback: Path) -> Refusal:
    return Refusal(
        f"Cannot write here ({error.strerror}). Check that the disk has room, that the folder is not read-only "
        "and that no other program has the file open. Nothing was changed.",
        str(error.filename or fallback),
    )


def _check_writable(path: Path) -> None:
    folder = next(parent for parent in path.parents if parent.exists())
    for needed in (folder, path):
        if needed.exists() and not os.access(needed, os.W_OK):
            raise PermissionError(13, "Permission denied", str(needed))
