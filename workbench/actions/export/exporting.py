"""Exporting a release or the current pool."""

import contextlib
import tempfile
from dataclasses import replace
from pathlib import Path
from typing import Any

from workbench.actions.bank import Bank, Outcome, StrPath, changing, user_path
from workbench.actions.export.formats import FORMATS as FORMATS
from workbench.actions.export.formats import ExportFormat, Job
from workbench.actions.export.releases import definition
from workbench.actions.responses.stored_mapping import mapping_file, remembered_mapping
from workbench.actions.translation.languages import checked_tag, language_state, language_states, languages_of
from workbench.documents.form_layout import Paper, Printing
from workbench.errors import Refusal
from workbench.formats import definition as own_format
from workbench.model.instrument.forms import choose_form
from workbench.model.strings import counted, listing, suggestion
from workbench.storage.journal import DATA_FOLDERS
from workbench.storage.outside import write_output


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
    if (
        path.is_file()
        and path.suffix.lower() in (".csv", ".xlsx", ".docx", ".sav")
        and path.suffix.lower() != chosen.suffix
        and format != "codebook"
    ):
        raise Refusal(
            f"This file exists, and is not of the kind that is being written ({chosen.suffix}). Give another name.",
            str(path),
        )
    printing = Printing(definition(bank, version), form, paper, bilingual=bilingual, draft=draft)
    if language and checked_tag(language) != printing.definition.instrument.language:
        printing = _in_language(bank, printing, checked_tag(language))
    elif bilingual:
        raise Refusal("A bilingual form needs a translation. Name its language (--language).")
    forms, warnings = printing.definition.instrument.forms, []
    choose_form(printing.definition.instrument, form)
    if chosen.holds != "everything" and not form and len(forms) > 1:
        warnings.append(f"This is the form {forms[0].id}. The others are: {listing([it.id for it in forms[1:]])}.")
    if (form or printing.language) and chosen.holds == "everything":
        warnings.append("A definition always holds every form, and every language that is wholly approved.")
    translations = {printing.language: printing.translation} if printing.language and printing.translation else {}
    if chosen.holds == "languages":
        waiting = [tag for tag in languages_of(bank) if tag not in {**printing.definition.translations, **translations}]
        drafts = language_states(bank, waiting, printing.definition.instrument) if draft else []
        translations |= printing.definition.translations | {it.settings.language: it.translation() for it in drafts}
        warnings += [
            f"Not approved in this version, and so left out unless it is a draft (--draft): {listing(waiting)}."
        ] * bool(waiting and not draft)
    written = chosen.write(Job(printing, translations, bank.workspace, path.suffix.lower()))
    with changing(bank) if written.names or written.codes else contextlib.nullcontext() as opened:
        write_output(path, written.content)
        if opened:
            old = remembered_mapping(bank)
            answers = {
                scale: old.answers.get(scale, {}) | written.codes.get(scale, {})
                for scale in old.answers | written.codes
            }
            opened[0].put(mapping_file(bank), old.changed(exported=old.exported | written.names, answers=answers))
    warnings += written.lost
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
        if suffix in (".pdf", ".html", ".docx", ".yaml", ".json", ".r", ".sps"):
            return next(format for format in FORMATS.values() if format.suffix == suffix)
        raise Refusal(f"The file's ending does not tell the format. Name one (--format): {', '.join(FORMATS)}.")
    if name.lower() not in FORMATS:
        raise Refusal(f'There is no format "{name}".{suggestion(name, FORMATS)}')
    return FORMATS["redcap-zip" if (name.lower(), path.suffix.lower()) == ("redcap", ".zip") else name.lower()]


def preview_page(bank: Bank, language: str) -> Path:
    """Write the whole instrument as a bilingual draft page, where it troubles no one, and return the file."""
    frozen = definition(bank)
    whole = frozen.model_copy(update={"instrument": frozen.instrument.model_copy(update={"forms": []})})
    printing = _in_language(bank, Printing(whole, bilingual=True, draft=True), checked_tag(language))
    path = Path(tempfile.mkdtemp(prefix="workbench-")) / f"{printing.language}.html"
    write_output(path, FORMATS["html"].write(Job(printing, {}, bank.workspace, ".html")).content)
    return path
