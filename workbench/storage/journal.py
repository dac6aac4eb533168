"""The record of changes that are kept, and whose files may not all be in place yet.

In .workbench/journal/, a change is one staged file for each file that it writes or deletes, and a journal that lists
them. A step is still to be done for as long as its staged file is there, so no step is ever done twice.

    3-9f86d0-5c1e77ab.json    the journal: its turn, a tag for its bank, and a random token
    5c1e77ab.0                the new content of its first file; empty if that file is to be deleted

commit.py writes these, and placing.py carries them out.
"""

import hashlib
import json
import os
import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from pathlib import Path

from workbench.errors import Problem, Refusal
from workbench.retry import with_retries
from workbench.storage.disk import DATA_FOLDERS as DATA_FOLDERS
from workbench.storage.disk import HIDDEN, hidden_path, target_of

FOLDER = "journal"
FIRST_RELEASE_FOLDER = "pending"  # Version 0.1.0 keeps one change here, as journal.json and the files 0, 1, 2 …
SEVERAL_BANKS = "all"
NO_FILE = "none"

_JOURNAL_NAME = re.compile(r"(?P<turn>[0-9]+)-(?P<tag>[0-9a-z]+)-(?P<token>[0-9a-f]+)\.json")


@dataclass(frozen=True)
class Step:
    """`before` is the hash of the file that the change was made on, or None if that is not known."""

    name: str
    is_write: bool
    staged: Path
    before: str | None

    def is_waiting(self) -> bool:
        try:
            return with_retries(lambda: self.staged.is_file() and not self.staged.is_symlink())
        except OSError:
            return True  # It is there, but cannot be looked at.


@dataclass(frozen=True)
class Journal:
    """`damage` says why the steps could not be read."""

    path: Path
    turn: int
    tag: str
    steps: list[Step] = field(default_factory=list)
    damage: Problem | None = None

    def waiting_steps(self) -> list[Step]:
        return [step for step in self.steps if step.is_waiting()]

    def concerns(self, bank: str) -> bool:
        if self.damage:
            return self.tag in (SEVERAL_BANKS, tag_of([bank]))
        return bank in self.waiting_banks()

    def waiting_banks(self) -> set[str]:
        return {bank_of(step.name) for step in self.waiting_steps()}


def bank_of(name: str) -> str:
    """The bank that a file belongs to. translations/protocols.yaml counts as a bank of its own."""
    return name.partition("/")[2].partition("/")[0]


def tag_of(banks: Iterable[str]) -> str:
    """Part of a journal's name, so that even a damaged one stops only its own bank."""
    distinct = set(banks)
    if len(distinct) != 1:
        return SEVERAL_BANKS
    return hash_of(os.fsencode(distinct.pop()))[:6]


def hash_of(content: bytes) -> str:
    return hashlib.sha256(content).hexdigest()


def hash_of_file(path: Path) -> str:
    try:
        return hash_of(path.read_bytes())
    except FileNotFoundError:
        return NO_FILE


def waiting_problems(journals: Iterable[Journal]) -> dict[str, Problem]:
    """For each bank with a waiting change, a warning that names the first file in the way."""
    problems: dict[str, Problem] = {}
    for journal in journals:
        for step in journal.waiting_steps():
            message = (
                "A change is kept, but could not be put in this file yet. Do not make it again. Close any program "
                "that has the file open, and check that the disk has room; the workbench then completes it by itself."
            )
            problems.setdefault(bank_of(step.name), Problem(message, step.name, "warning"))
    return problems


class Journals:
    """A workspace's journals. The folder is looked at afresh each time, since other workbenches write there too."""

    def __init__(self, root: Path) -> None:
        self._root = root
        self._folder = root / HIDDEN / FOLDER
        self._first_release_journal = root / HIDDEN / FIRST_RELEASE_FOLDER / "journal.json"
        self._known: dict[str, Journal] = {}
        self._waited_for: set[Path] = set()

    def oldest_first(self) -> list[Journal]:
        known = {}
        for name in self._names():
            match = _JOURNAL_NAME.fullmatch(name)
            if match:
                journal = self._known.get(name)
                if journal is None or journal.damage:
                    journal = self._read(self._folder / name, int(match["turn"]), match["tag"], match["token"])
                known[name] = journal
        self._known = known
        journals = list(known.values())
        if os.access(self._first_release_journal, os.F_OK):
            journals.append(self._read(self._first_release_journal, 0, SEVERAL_BANKS, None))
        return sorted(journals, key=lambda journal: (journal.turn, journal.path))

    def remember(self, journal: Journal) -> None:
        """One that was just written need not be read back, which could fail."""
        self._known = self._known | {journal.path.name: journal}

    def waiting_steps(self) -> dict[str, Step]:
        """For each file that is not in place yet, the newest step."""
        return {step.name: step for journal in self.oldest_first() for step in journal.waiting_steps()}

    def newest_step(self, name: str) -> Step | None:
        """The step that says what this file holds now. Without its journal, no file of a bank can be trusted."""
        newest = None
        for journal in self.oldest_first():
            if journal.damage and journal.concerns(bank_of(name)):
                raise Refusal([journal.damage])
            for step in journal.steps:
                if step.name == name and step.is_waiting():
                    newest = step
        return newest

    def _names(self) -> list[str]:
        try:
            return with_retries(lambda: os.listdir(self._folder))  # noqa: PTH208 - this runs at every read
        except (FileNotFoundError, NotADirectoryError):
            return []
        except OSError as error:
            message = f"This folder cannot be read ({error.strerror}). Check its permissions, and try again."
            raise Refusal(message, str(self._folder)) from None

    def _read(self, path: Path, turn: int, tag: str, token: str | None) -> Journal:
        try:
            hidden_path(self._root, path.parent.name)
            rows = json.loads(self._content(path))
            steps = [self._step(path, token, index, row) for index, row in enumerate(rows)]
            return Journal(path, turn, tag, steps)
        except FileNotFoundError:
            return Journal(path, turn, tag)  # Another workbench has just finished it.
        except Refusal as refusal:
            damage = refusal.problems[0]
        except OSError as error:
            message = f"This record of a kept change cannot be read ({error.strerror}). Close it in other programs."
            damage = Problem(message, str(path))
        except (ValueError, TypeError, LookupError, AttributeError, RecursionError):
            message = "This record of an unfinished change is damaged. Delete the file, and run `workbench check`."
            damage = Problem(message, str(path))
        return Journal(path, turn, tag, damage=damage)

    def _content(self, path: Path) -> bytes:
        """A held journal is waited for only once, or it would slow down every read of every bank."""
        if path in self._waited_for:
            return path.read_bytes()
        try:
            return with_retries(path.read_bytes)
        except OSError:
            self._waited_for.add(path)
            raise

    def _step(self, journal_path: Path, token: str | None, index: int, row: list[str]) -> Step:
        name = row[0]
        is_write = bool(row[1])
        target_of(self._root, name)
        if token:
            return Step(name, is_write, journal_path.with_name(f"{token}.{index}"), row[2])
        if is_write:
            return Step(name, is_write, journal_path.with_name(str(index)), None)
        # Version 0.1.0 stages nothing for a deletion, which therefore waits for as long as the journal is there.
        return Step(name, is_write, journal_path, None)
