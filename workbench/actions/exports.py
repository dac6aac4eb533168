"""Exporting a release or the current pool."""

import tempfile
from collections.abc import Callable
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from workbench.actions.bank import Bank, Outcome, StrPath, user_path
from workbench.actions.languages import checked_tag, language_state
from workbench.actions.releases import definition
from workbench.documents.form_layout import Paper, Printing, form_layout
from workbench.documents.html import render_html
from workbench.documents.pdf import render_pdf
from workbench.errors import Refusal
from workbench.formats import definition as own_format
from workbench.model.forms import choose_form
from workbench.model.text import counted, listing, suggestion
from workbench.storage.journal import DATA_FOLDERS
from workbench.storage.outside import write_output


@dataclass(frozen=True)
class ExportFormat:
    """`write` takes what to print and the workspace's folder. A `printed` format holds one form in one language."""

    description: str
    suffix: str
    write: Callable[[Printing, Path], bytes]
    printed: bool = True


FORMATS = {
    "pdf": ExportFormat("PDF form, to print", ".pdf", lambda it, at: render_pdf("form.typ", form_layout(it), at)),
    "html": ExportFormat("HTML form", ".html", lambda it, at: render_html("form.html", form_layout(it), at)),
    "yaml": ExportFormat("YAML definition", ".yaml", lambda it, _: own_format.as_yaml(it.definition), printed=False),
    "json": ExportFormat("JSON definition", ".json", lambda it, _: own_format.as_json(it.definition), printed=False),
}


def export(
    bank: Bank,
    output: StrPath,
    *,
    format: str | None = None,
    version: str | None = None,
    form: str | None = None,
    paper: Paper = "a4",
    language: str | None = None,
    draft: bool = False,
    bilingual: bool = False,
) -> Outcome:
    """Write a form or a definition. Without a version it is the current pool, marked as unreleased.

    Without a format, the file's ending chooses it. Without a form, the bank's first form is printed.
    A translation that is unapproved or stale needs `draft`. `bilingual` prints the source under each text.
    """
    path = output_path(bank, output)
    chosen = _format(format, path)
    if paper not in ("a4", "letter"):
        raise Refusal(f'There is no paper size "{paper}". Choose a4 or letter.')
    printing = Printing(definition(bank, version), form, paper, bilingual=bilingual, draft=draft)
    if language and checked_tag(language) != printing.definition.instrument.language:
        printing = _in_language(bank, printing, checked_tag(language))
    elif bilingual:
        raise Refusal("A bilingual form needs a translation. Name its language (--language).")
    forms, warnings = printing.definition.instrument.forms, []
    choose_form(printing.definition.instrument, form)
    if chosen.printed and not form and len(forms) > 1:
        warnings.append(f"This is the form {forms[0].id}. The others are: {', '.join(it.id for it in forms[1:])}.")
    if (form or printing.language) and not chosen.printed:
        warnings.append("A definition always holds every form, and every language that is wholly approved.")
    write_output(path, chosen.write(printing, bank.workspace))
    return Outcome(f"Wrote {path} ({f'version {printing.definition.version}' if version else 'unreleased'}).", warnings)


def _in_language(bank: Bank, printing: Printing, tag: str) -> Printing:
    frozen = printing.definition
    if tag in frozen.translations:
        return replace(printing, language=tag, translation=frozen.translations[tag])
    state = language_state(bank, tag, frozen.instrument)
    if not printing.draft:
        waiting = [key for key, text in state.texts.items() if not text.approved]
        why = f"{counted(len(waiting), 'text is', 'texts are')} unapproved or stale ({listing(waiting, 4)})"
        raise Refusal(
            f"{f'Release {frozen.version} does not hold {tag}' if frozen.version else f'In {tag}, {why}'}. "
            f"{'Release it once it is approved' if frozen.version else 'Approve them'}, or print a watermarked "
            "draft (--draft)."
        )
    return replace(printing, language=tag, translation=state.translation())


def json_schema() -> dict[str, Any]:
    """The JSON Schema of exported definitions and release files."""
    return own_format.json_schema()


def output_path(bank: Bank, output: StrPath) -> Path:
    path = user_path(output)
    if any(path.resolve().is_relative_to(bank.workspace / folder) for folder in DATA_FOLDERS):
        raise Refusal("This folder holds the workspace's own files. Export to another folder.", str(path))
    return path


def _format(name: str | None, path: Path) -> ExportFormat:
    if name is None:
        suffix = {".yml": ".yaml", ".htm": ".html"}.get(path.suffix.lower(), path.suffix.lower())
        if found := next((format for format in FORMATS.values() if format.suffix == suffix), None):
            return found
        raise Refusal(f"The file's ending does not tell the format. Name one (--format): {', '.join(FORMATS)}.")
    if name.lower() not in FORMATS:
        raise Refusal(f'There is no format "{name}".{suggestion(name, FORMATS)}')
    return FORMATS[name.lower()]


def preview_page(bank: Bank, language: str) -> Path:
    """Write the whole instrument as a bilingual draft page, where it troubles no one, and return the file."""
    frozen = definition(bank)
    whole = frozen.model_copy(update={"instrument": frozen.instrument.model_copy(update={"forms": []})})
    printing = _in_language(bank, Printing(whole, bilingual=True, draft=True), checked_tag(language))
    path = Path(tempfile.mkdtemp(prefix="workbench-")) / f"{printing.language}.html"
    write_output(path, FORMATS["html"].write(printing, bank.workspace))
    return path
