"""Keeping a change to several files whole or not at all.

Renaming its journal into place is the moment of commitment. Before it nothing has changed, and any trouble is a
refusal. After it the change is kept, and nothing may be reported as a refusal.
"""

import json
import os
from collections.abc import Mapping
from functools import partial
from pathlib import Path

from workbench.errors import Refusal
from workbench.retry import with_retries
from workbench.storage import disk
from workbench.storage.journal import FOLDER, NO_FILE, Journal, Journals, Step, bank_of, hash_of_file, tag_of
from workbench.storage.path_length import check_path_fits

Contents = Mapping[str, bytes | None]


def check_files(root: Path, journals: Journals, contents: Contents) -> None:
    """Refuse a change whose files could not be put in place. It may pause for a file that is held."""
    waiting_banks = {bank_of(name) for name in journals.waiting_steps()}
    try:
        for name in contents:
            journals.newest_step(name)  # Refuses if a journal of this bank is damaged.
            check_path_fits(root / name)
            target = disk.target_of(root, name)
            disk.check_writable(target)
            _check_same_drive(root, target)
            # Behind a change that already waits, this one waits too, so that work can go on.
            if bank_of(name) not in waiting_banks:
                disk.check_not_held(target)
    except OSError as error:
        raise disk.cannot_write(error, root) from None


def commit(root: Path, journals: Journals, contents: Contents) -> Journal:
    """Keep a change that writes these files, and deletes those whose content is None. The caller holds the lock."""
    turn = max((journal.turn for journal in journals.oldest_first()), default=0) + 1
    tag = tag_of(bank_of(name) for name in contents)
    token = os.urandom(4).hex()
    path = disk.hidden_path(root, FOLDER) / f"{turn}-{tag}-{token}.json"
    draft = path.with_name(f"{token}.new")
    check_path_fits(path)
    steps: list[Step] = []
    try:
        with_retries(partial(disk.hidden_folder, root, FOLDER))
        for index, (name, content) in enumerate(contents.items()):
            before = with_retries(partial(_hash_before, root, journals, name))
            step = Step(name, content is not None, path.with_name(f"{token}.{index}"), before)
            steps.append(step)
            with_retries(partial(disk.write_durably, step.staged, content or b""))
        rows = [[step.name, step.is_write, step.before] for step in steps]
        with_retries(partial(disk.write_durably, draft, json.dumps(rows).encode()))
        with_retries(partial(draft.replace, path))
    except OSError as error:
        # A network drive can carry out a rename and still report a failure.
        if not os.path.lexists(path):
            disk.discard(draft)
            for step in steps:
                disk.discard(step.staged)
            raise disk.cannot_write(error, root) from None
    journal = Journal(path, turn, tag, steps)
    journals.remember(journal)
    return journal


def _hash_before(root: Path, journals: Journals, name: str) -> str:
    """The hash that the file will have when this change's turn comes."""
    earlier = journals.newest_step(name)
    if earlier is None:
        return hash_of_file(root / name)
    if earlier.is_write:
        return hash_of_file(earlier.staged)
    return NO_FILE


def _check_same_drive(root: Path, target: Path) -> None:
    folder = disk.nearest_existing_parent(target)
    if folder.stat().st_dev != (root / disk.HIDDEN).stat().st_dev:
        message = "This folder is on another drive than its workspace. Put the two on one drive. Nothing was changed."
        raise Refusal(message, str(folder))
