"""Copying the examples into a folder."""

from workbench.actions.bank import Bank, Outcome, StrPath, folder_of
from workbench.actions.export.exporting import export
from workbench.model.strings import listing
from workbench.resources import BUILT_IN
from workbench.storage.bank_folder import bank_names
from workbench.storage.journal import DATA_FOLDERS
from workbench.storage.workspace import Change, Workspace

FIRST_EXAMPLE = "participation"


def demo(workspace: StrPath) -> Outcome:
    """Copy the example banks into a folder and export a form there. Banks that exist are left as they are."""
    target = Workspace(workspace)
    examples = sorted(path.parent.name for path in BUILT_IN.glob("item_banks/*/bank.yaml"))
    with target.changing() as change:
        kept = [name for name in examples if name in bank_names(target)]
        for name in examples:
            if name not in kept:
                _copy_example(change, name)
    message = f"The examples are in {target.root}."
    if FIRST_EXAMPLE not in kept:
        bank = Bank(FIRST_EXAMPLE, target.root)
        form = target.root / "exports" / f"{FIRST_EXAMPLE}-parent.pdf"
        export(bank, form, version=folder_of(bank).versions()[-1], form="parent")
        message += f" A printed form is at {form}."
    warnings = []
    if kept:
        warnings.append(f"Already there, and left as found: {listing(kept)}.")
    return Outcome(message, warnings)


def _copy_example(change: Change, name: str) -> None:
    for data_folder in DATA_FOLDERS:
        for path in (BUILT_IN / data_folder / name).rglob("*"):
            if path.is_file():
                change.contents[path.relative_to(BUILT_IN).as_posix()] = path.read_bytes()
