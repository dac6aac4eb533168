"""A workspace folder: cached reading of its documents, and locked, all-or-nothing writing."""

import contextlib
import json
import os
import threading
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from workbench.errors import Refusal
from workbench.model.base import Stored
from workbench.storage import journal
from workbench.storage.documents import Document, Model, parse_document
from workbench.storage.parse_cache import cached_document
from workbench.storage.yaml_write import write_yaml
from workbench.user_files import read_bytes

LOCK_WAIT_SECONDS = 60


class Workspace:
    """Files are named by their path from the root, with forward slashes."""

    def __init__(self, root: str | os.PathLike[str]) -> None:
        self.root = Path(root).expanduser().resolve()
        self._cache: dict[str, tuple[bytes, Document[Any]]] = {}
        self._thread = threading.local()

    def entries(self, folder: str) -> list[str]:
        """The names in a folder, without hidden ones and the backups that editors leave."""
        try:
            return sorted(path.name for path in (self.root / folder).iterdir() if path.name[0] not in ".~#")
        except OSError:
            return []

    def yaml_files(self, folder: str) -> list[str]:
        return [f"{folder}/{name}" for name in self.entries(folder) if name.endswith(".yaml")]

    def exists(self, name: str) -> bool:
        return (self.root / name).exists()

    def read(self, name: str, model: type[Model]) -> Document[Model]:
        if name not in self._cache:
            journal.target_of(self.root, name)
        # Comparing content is cheap next to parsing, and unlike time stamps it cannot miss a change.
        content = read_bytes(self.root / name, name)
        if change := getattr(self._thread, "change", None):
            change.seen.setdefault(name, content)
        cached = self._cache.get(name)
        if cached is None or cached[0] != content:
            if cached:
                journal.target_of(self.root, name)
            cached = self._cache[name] = content, cached_document(self.root, name, content, model)
        return cached[1]

    def recover(self) -> None:
        """Complete a change that was interrupted after it was committed."""
        if journal.is_unfinished(self.root) and not getattr(self._thread, "change", None):
            with self._locked():
                journal.finish(self.root)

    @contextlib.contextmanager
    def changing(self) -> Iterator["Change"]:
        """Read what you need inside the block. What was put is written when the outermost block ends without error."""
        if outer := getattr(self._thread, "change", None):
            yield outer
            return
        with self._locked():
            journal.finish(self.root)
            change = self._thread.change = Change(self)
            try:
                yield change
            finally:
                self._thread.change = None
            if change.contents:
                change.check_nothing_moved()
                journal.commit(self.root, change.contents)
                self._cache.update((doc.name, (doc.text.encode(), doc)) for doc in change.documents)

    @contextlib.contextmanager
    def _locked(self) -> Iterator[None]:
        from filelock import FileLock, Timeout

        try:
            lock = FileLock(journal.hidden_folder(self.root, "locks") / "write", timeout=LOCK_WAIT_SECONDS)
            lock.acquire()
        except Timeout:
            raise Refusal("Another workbench is still writing here. Try again in a moment.", str(self.root)) from None
        except OSError as error:
            raise journal.cannot_write(error, self.root) from None
        try:
            yield
        finally:
            lock.release()


class Change:
    """The files that one command writes."""

    def __init__(self, workspace: Workspace) -> None:
        self._workspace = workspace
        self.seen: dict[str, bytes] = {}
        self.contents: dict[str, bytes | None] = {}
        self.documents: list[Document[Any]] = []

    def put(self, name: str, value: Stored) -> None:
        if name.endswith(".json"):
            text = json.dumps(value.model_dump(mode="json"), ensure_ascii=False) + "\n"
        elif self._workspace.exists(name):
            old = self._workspace.read(name, type(value))
            if old.value == value:
                return
            text = _edited(old, value)
        else:
            text = write_yaml(value.plain())
        self.contents[name] = text.encode()
        self.documents.append(Document(name, text, value))

    def delete(self, name: str) -> None:
        self.contents[name] = None

    def check_nothing_moved(self) -> None:
        """The lock holds off other workbenches, but not an editor or a sync tool."""
        for name in self.contents:
            path = self._workspace.root / name
            if name in self.seen and (not path.exists() or read_bytes(path, name) != self.seen[name]):
                raise Refusal("Another program changed this file just now. Nothing was written; try again.", name)


def _edited(old: Document[Any], value: Stored) -> str:
    before, after = old.value.plain(), value.plain()
    if old.text == write_yaml(before):
        return write_yaml(after)
    from workbench.storage.yaml_edit import edited_yaml, rewritten_yaml

    text = edited_yaml(old.text, before, after)
    # An alias makes one edit show in two places, so the result is only trusted once it reads back right.
    with contextlib.suppress(Refusal):
        if parse_document(text, old.name, type(value)).value.plain() == after:
            return text
    return rewritten_yaml(old.text, after)
