"""Exporting a release or the current pool."""

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from workbench.actions.bank import Bank, Outcome, StrPath, user_path
from workbench.actions.releases import definition
from workbench.documents.form_layout import Paper, form_layout
from workbench.documents.html import render_html
from workbench.documents.pdf import render_pdf
from workbench.errors import Refusal
from workbench.formats import definition as own_format
from workbench.model.forms import choose_form
from workbench.model.release import Definition
from workbench.model.text import suggestion
from workbench.storage.journal import DATA_FOLDERS
from workbench.storage.outside import write_output


@dataclass(frozen=True)
class _Request:
    workspace: Path
    definition: Definition
    form: str | None
    paper: Paper

    def layout(self) -> dict[str, Any]:
        return form_layout(self.definition, choose_form(self.definition.instrument, self.form), self.paper)


@dataclass(frozen=True)
class ExportFormat:
    description: str
    suffix: str
    write: Callable[[_Request], bytes]
    one_form: bool = True


FORMATS = {
    "pdf": ExportFormat("PDF form, to print", ".pdf", lambda it: render_pdf("form.typ", it.layout(), it.workspace)),
    "html": ExportFormat("HTML form", ".html", lambda it: render_html("form.html", it.layout(), it.workspace)),
    "yaml": ExportFormat("YAML definition", ".yaml", lambda it: own_format.as_yaml(it.definition), one_form=False),
    "json": ExportFormat("JSON definition", ".json", lambda it: own_format.as_json(it.definition), one_form=False),
}


def export(
    bank: Bank,
    output: StrPath,
    *,
    format: str | None = None,
    version: str | None = None,
    form: str | None = None,
    paper: Paper = "a4",
) -> Outcome:
    """Write a form or a definition. Without a version it is the current pool, marked as unreleased.

    Without a format, the file's ending chooses it. Without a form, the bank's first form is printed.
    """
    path = output_path(bank, output)
    chosen = _format(format, path)
    if paper not in ("a4", "letter"):
        raise Refusal(f'There is no paper size "{paper}". Choose a4 or letter.')
    request = _Request(bank.workspace, definition(bank, version), form, paper)
    forms, warnings = request.definition.instrument.forms, []
    if chosen.one_form and not form and len(forms) > 1:
        warnings.append(f"This is the form {forms[0].id}. The others are: {', '.join(it.id for it in forms[1:])}.")
    if form and not chosen.one_form:
        choose_form(request.definition.instrument, form)
        warnings.append("A definition always holds every form.")
    write_output(path, chosen.write(request))
    return Outcome(f"Wrote {path} ({f'version {request.definition.version}' if version else 'unreleased'}).", warnings)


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
