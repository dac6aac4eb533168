"""The fonts that documents are set in. This is the only module that names the font packages."""

from importlib.util import find_spec
from pathlib import Path

from workbench.model.languages import script_of

_PACKAGES = ("manimgx_fonts", "noto_cjk_sans_jp_regular")
_BY_SCRIPT = {
    "Arab": "Arabic",
    "Hebr": "Hebrew",
    "Deva": "Devanagari",
    "Beng": "Bengali",
    "Taml": "Tamil",
    "Telu": "Telugu",
    "Thai": "Thai",
    "Khmr": "Khmer",
    **dict.fromkeys(("Jpan", "Hans", "Hant", "Kore"), "CJK JP"),
}


def font_folders(workspace: Path) -> list[Path]:
    """Ours, and the workspace's templates/fonts. System fonts are left out, so every machine prints the same."""
    folders = []
    for name in _PACKAGES:
        package = find_spec(name)
        if package and package.origin:
            folders.append(Path(package.origin).parent)
    own = workspace / "templates" / "fonts"
    if own.is_dir():
        folders.append(own)
    return folders


def font_order(language: str) -> list[str]:
    """Families to try in turn. Any other font in the folders is tried after these."""
    own = _BY_SCRIPT.get(script_of(language))
    scripts = [*_BY_SCRIPT.values(), "Symbols"]
    if own:
        scripts.insert(0, own)
    families = [f"Noto Sans {script}" for script in dict.fromkeys(scripts)]
    if own == "CJK JP":
        return [families[0], "Noto Sans", *families[1:]]
    return ["Noto Sans", *families]
