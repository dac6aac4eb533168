"""A workspace folder: cached reading of its documents, and locked, all-or-nothing writing."""

import contextlib
import os
import threading
from collections.abc import Iterator
from pathlib import Path
from typing import Any

from workbench.errors import Problem, Refusal
from workbench.retry import is_held, with_retries
from workbench.storage import disk, placing
from workbench.storage.cache_folder import remove_cache_from_workspace
from workbench.storage.change import Change as Change
from workbench.storage.commit import check_files, commit
from workbench.storage.documents import Document, Model
from workbench.storage.journal import Journals, bank_of, waiting_problems
from workbench.storage.parse_cache import cached_document
from workbench.storage.path_length import check_path_fits
from workbench.storage.waiting import notice
from workbench.user_files import read_bytes

LOCK_WAIT_SECONDS = 60

Stamp = tuple[int, int]  # A file's time and size.


class Workspace:
    """Files are named by their path from the root, with forward slashes.

    Reading shows every kept change whole: a file that is not in place yet is read from where it waits.
    """

    def __init__(self, root: str | os.PathLike[str]) -> None:
        self.root = Path(root).expanduser().resolve()
        self.journals = Journals(self.root)
        self._cache: dict[str, tuple[bytes, Document[Any]]] = {}
        self._thread = threading.local()
        self._is_old_cache_removed = False
        self._last_saved: dict[str, tuple[Stamp | None, bytes]] = {}
        self._waited_before: set[str] = set()

    def entries(self, folder: str) -> list[str]:
        """The names in a folder, without hidden ones and the backups that editors leave."""
        # The steps come first: one that is carried out in between then shows in the folder.
        steps = self.journals.waiting_steps()
        names = self._names_on_disk(folder)
        for step in steps.values():
            if step.name.startswith(f"{folder}/"):
                inner = step.name.removeprefix(f"{folder}/")
                if step.is_write:
                    names.add(inner.split("/")[0])
                else:
                    names.discard(inner)
        return sorted(name for name in names if name[0] not in ".~#")

    def _names_on_disk(self, folder: str) -> set[str]:
        try:
            return with_retries(lambda: {path.name for path in (self.root / folder).iterdir()})
        except (FileNotFoundError, NotADirectoryError):
            return set()
        except OSError as error:
            # Taking it for empty would leave out ratings without a word.
            raise _cannot_read(error, folder) from None

    def yaml_files(self, folder: str) -> list[str]:
        return [f"{folder}/{name}" for name in self.entries(folder) if name.endswith(".yaml")]

    def exists(self, name: str) -> bool:
        step = self.journals.waiting_steps().get(name)
        if step:
            return step.is_write
        try:
            return with_retries((self.root / name).exists)
        except OSError as error:
            raise _cannot_read(error, name) from None

    def content(self, name: str) -> bytes:
        step = self.journals.newest_step(name)
        if step and not step.is_write:
            raise Refusal("There is no such file. Check its name and folder.", name)
        if step:
            try:
                return read_bytes(step.staged, name)
            except Refusal:
                if step.is_waiting():
                    raise
                # Another workbench has just put it in place.
        return read_bytes(self.root / name, name)

    def _content_or_last_saved(self, name: str) -> bytes:
        """An action may read on after it has saved. A file that is held then must not make a refusal of that."""
        try:
            return self.content(name)
        except Refusal as refusal:
            stamp, content = self._last_saved.get(name, (None, b""))
            if is_held(refusal) and not self._open_change() and stamp and stamp == self._stamp(name):
                return content
            raise

    def _open_change(self) -> Change | None:
        """The change that this thread is in the middle of, if any."""
        return getattr(self._thread, "change", None)

    def _stamp(self, name: str) -> Stamp | None:
        try:
            step = self.journals.newest_step(name)
            path = step.staged if step else self.root / name
            status = path.stat()
        except (OSError, Refusal):
            return None
        return status.st_mtime_ns, status.st_size

    def read(self, name: str, model: type[Model]) -> Document[Model]:
        if name not in self._cache:
            disk.target_of(self.root, name)
        # Comparing content is cheap next to parsing, and unlike time stamps it cannot miss a change.
        content = self._content_or_last_saved(name)
        change = self._open_change()
        if change:
            change.seen.setdefault(name, content)
        cached = self._cache.get(name)
        if cached:
            cached_content, document = cached
            if cached_content == content:
                return document
            disk.target_of(self.root, name)  # A link may have taken the place of the file.
        document = cached_document(self.root, name, content, model)
        self._cache[name] = (content, document)
        return document

    def recover(self, bank: str) -> None:
        """Before a bank is read: complete what can be completed, and leave a notice of what still waits."""
        if self._open_change():
            return
        if not self._is_old_cache_removed:
            remove_cache_from_workspace(self.root)
            self._is_old_cache_removed = True
        problem = self.complete_waiting().get(bank)
        notice.post([str(problem)] if problem else [])

    def complete_waiting(self) -> dict[str, Problem]:
        """Try once, without a pause, to put kept changes in place. Returns a warning for each bank that still waits."""
        if not self.journals.oldest_first():
            self._waited_before = set()
            return {}
        try:
            with self._locked(wait_seconds=0):
                placing.place_all(self.root, self.journals.oldest_first())
        except _Busy:
            # Another workbench is saving right now. Its change is not held up, so only what waited before is named.
            return {bank: problem for bank, problem in self._waiting().items() if bank in self._waited_before}
        except Refusal:
            pass  # A read-only workspace can still be read.
        waiting = self._waiting()
        self._waited_before = set(waiting)
        return waiting

    def _waiting(self) -> dict[str, Problem]:
        return waiting_problems(self.journals.oldest_first())

    @contextlib.contextmanager
    def changing(self) -> Iterator[Change]:
        """Read what you need inside the block. What was put is written when the outermost block ends without error."""
        outer = self._open_change()
        if outer:
            yield outer
            return
        with self._locked(LOCK_WAIT_SECONDS):
            placing.place_all(self.root, self.journals.oldest_first())
            placing.remove_leftovers(self.root, self.journals.oldest_first())
            change = Change(self)
            warnings: list[str] = []
            notice.change_begins()
            self._thread.change = change
            try:
                yield change
                if change.contents:
                    warnings = self._save(change)
            finally:
                self._thread.change = None
                notice.post(warnings)

    def _save(self, change: Change) -> list[str]:
        """Returns a warning for each bank in which the change is kept, but still waits."""
        check_files(self.root, self.journals, change.contents)
        change.check_nothing_moved()
        earlier = self.journals.oldest_first()
        journal = commit(self.root, self.journals, change.contents)
        # The change is kept. Nothing from here on may refuse.
        for document in change.documents:
            self._cache[document.name] = (document.text.encode(), document)
        journals = [*earlier, journal]
        placing.place_all(self.root, journals, newest=journal)
        self._remember_saved(change)
        banks = {bank_of(name) for name in change.contents}
        waiting = waiting_problems(journals)
        self._waited_before = set(waiting)
        return [str(problem) for bank, problem in waiting.items() if bank in banks]

    def _remember_saved(self, change: Change) -> None:
        contents = change.seen | change.contents
        self._last_saved = {name: (self._stamp(name), content) for name, content in contents.items() if content}

    @contextlib.contextmanager
    def _locked(self, wait_seconds: float) -> Iterator[None]:
        from filelock import FileLock, Timeout

        path = self.root / disk.HIDDEN / "locks" / "write"
        check_path_fits(path)
        try:
            disk.hidden_folder(self.root, "locks")
            lock = FileLock(path, timeout=wait_seconds)
            if wait_seconds:
                with_retries(lock.acquire)
            else:
                lock.acquire()
        except Timeout:
            raise _Busy("Another workbench is still writing here. Try again in a moment.", str(self.root)) from None
        except OSError as error:
            raise disk.cannot_write(error, self.root) from None
        try:
            yield
        finally:
            with contextlib.suppress(OSError):  # By now the change may be kept.
                lock.release()


class _Busy(Refusal):
    """Another workbench holds the lock."""


def _cannot_read(error: OSError, name: str) -> Refusal:
    return Refusal(
        f"This cannot be read ({error.strerror}). Close it in other programs, or check its permissions.", name
    )
