"""Remembering how files were read, so that a correction is made only once."""

from collections.abc import Iterable

from workbench.actions.bank import Bank, Outcome, changing, folder_of
from workbench.model.reading.corrections import SettledFiles
from workbench.model.reading.reading import Reading, refuse_if_blocked
from workbench.model.strings import listing
from workbench.storage.workspace import Change

MOST_REMEMBERED = 200


def readings_file(bank_path: str) -> str:
    return f"{bank_path}/readings.yaml"


def settled_files(bank: Bank | None) -> SettledFiles:
    if bank is None:
        return SettledFiles()
    folder = folder_of(bank)
    name = readings_file(folder.path)
    if not folder.workspace.exists(name):
        return SettledFiles()
    return folder.workspace.read(name, SettledFiles).value


def remember_readings(bank: Bank, readings: Iterable[Reading]) -> Outcome:
    """Confirm readings. Their corrections then hold for these files, and for later ones with the same headers."""
    readings = list(readings)
    refuse_if_blocked(readings)
    with changing(bank) as (change, _):
        store_readings(change, bank, readings)
    return Outcome(f"The reading of {listing([reading.file for reading in readings])} is remembered.")


def store_readings(change: Change, bank: Bank, readings: Iterable[Reading]) -> None:
    files = settled_files(bank).files
    for reading in readings:
        new = reading.settled()
        identity = (new.kind, new.sha256, new.corrections.sheet)
        files = [old for old in files if (old.kind, old.sha256, old.corrections.sheet) != identity]
        files.append(new)
    change.put(readings_file(folder_of(bank).path), SettledFiles(files=files[-MOST_REMEMBERED:]))


def forget_readings(bank: Bank, readings: Iterable[Reading]) -> Outcome:
    """Forget what was said about these files, and about others with the same headers."""
    readings = list(readings)
    with changing(bank) as (change, _):
        files = settled_files(bank).files
        for reading in readings:
            settled = reading.settled()
            same_kind = [old for old in files if old.kind == settled.kind]
            alike = [old for old in same_kind if old.sha256 == settled.sha256 or old.headers == settled.headers]
            files = [old for old in files if old not in alike]
        name = readings_file(folder_of(bank).path)
        if files:
            change.put(name, SettledFiles(files=files))
        elif folder_of(bank).workspace.exists(name):
            change.delete(name)
    return Outcome(f"The corrections of {listing([reading.file for reading in readings])} are forgotten.")
