"""What a file for one step of a translation asks, and how it names its texts."""

from workbench.formats.bilingual.spreadsheet import TRANSLATION
from workbench.model.strings import fingerprint
from workbench.model.translation.steps import Step

_YES_NO = ("yes", "no")
ASKS: dict[str, dict[str, tuple[str, ...]]] = {
    "forward": {TRANSLATION: (), "comment": ()},
    "reconcile": {TRANSLATION: (), "reason": ()},
    "back": {TRANSLATION: (), "comment": ()},
    "review": {
        "verdict": ("equivalent", "minor", "major"),
        "aspect": ("semantic", "idiomatic", "experiential", "conceptual"),
        "comment": (),
        "again": _YES_NO,
    },
    "debrief": {"finding": (), "again": _YES_NO},
    "approve": {"approved": _YES_NO, "reason": ()},
}


def text_mark(language: str, step: Step, key: str) -> str:
    """Stands for a key in a file. An id or a domain's name would tell a back-translator too much."""
    return fingerprint(f"{language}|{'back' if step.kind == 'back' else ''}|{key}")
