"""Finding a template: a workspace's own copy overrides the built-in one."""

from pathlib import Path

from workbench.errors import Refusal
from workbench.resources import TEMPLATES
from workbench.storage.documents import decode
from workbench.user_files import read_bytes


def own_template(name: str, workspace: Path) -> Path | None:
    folder = workspace / "templates"
    if folder == TEMPLATES or not (folder / name).is_file():
        return None
    if not (folder / name).resolve().is_relative_to(folder):
        raise Refusal("This leads outside the templates folder. Put the file itself there.", f"templates/{name}")
    return folder / name


def template_text(name: str, workspace: Path) -> str:
    label = f"templates/{name}"
    return decode(read_bytes(own_template(name, workspace) or TEMPLATES / name, label), label)
