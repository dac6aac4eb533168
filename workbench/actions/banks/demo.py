"""Copying the examples into a folder."""

from workbench.actions.bank import Bank, Outcome, StrPath, folder_of
from workbench.actions.export.exporting import export
from workbench.model.strings import listing
from workbench.resources import BUILT_IN
from workbench.storage.bank_folder import bank_names
from workbench.storage.journal import DATA_FOLDERS
from workbench.storage.workspace import Workspace

FIRST_EXAMPLE = "participation"


def demo(workspace: StrPath) -> Outcome:
    """Copy the example banks into a folder and export a form there. Banks that exist are left as they are."""
    target = Workspace(workspace)
    examples = sorted(path.parent.name for path in BUILT_IN.glob("item_banks/*/bank.yaml"))
    with target.changing() as change:
        kept = [name for name in examples if name in bank_names(target)]
        for name in (name for name in examples if name not in kept):
            for top in DATA_FOLDERS:
                for path in (path for path in (BUILT_IN / top / name).rglob("*") if path.is_file()):
                    change.contents[path.relative_to(BUILT_IN).as_posix()] = path.read_bytes()
    message = f"The examples are in {target.root}."
    if FIRST_EXAMPLE not in kept:
        bank, form = Bank(FIRST_EXAMPLE, target.root), target.root / "exports" / f"{FIRST_EXAMPLE}-parent.pdf"
        export(bank, form, version=folder_of(bank).versions()[-1], form="parent")
        message += f" A printed form is at {form}."
    return Outcome(message, [f"Already there, and left as found: {listing(kept)}."] if kept else [])
