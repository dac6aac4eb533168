"""The formats that an instrument can be exported to. Each writer is imported when it is used."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from importlib import import_module
from pathlib import Path
from typing import Any, Literal

from workbench.documents.form_layout import Printing, form_layout
from workbench.documents.form_phrases import built_in_words
from workbench.documents.html import render_html
from workbench.documents.pdf import render_pdf
from workbench.formats import definition as own_format
from workbench.formats.exchange.outline import Edition, Written
from workbench.model.instrument.forms import as_form, choose_form
from workbench.model.translation.source_texts import Translation, translated


@dataclass(frozen=True)
class Job:
    """`translations` are those that a format with several languages takes along."""

    printing: Printing
    translations: dict[str, Translation]
    workspace: Path
    suffix: str

    def edition(self) -> Edition:
        frozen, source = self.printing.definition, self.printing.definition.instrument
        wholes = {source.language: source} | {tag: translated(source, tag, it) for tag, it in self.translations.items()}
        order = sorted(wholes, key=lambda tag: tag != (self.printing.language or source.language))
        form = choose_form(source, self.printing.form)
        state = f"version {frozen.version}" if frozen.version else "unreleased"
        return Edition(
            bank="-".join(filter(None, [frozen.bank, form.id])),
            version=None if self.printing.draft else frozen.version,
            label=", ".join(
                filter(
                    None,
                    [
                        source.title,
                        form.title or form.id,
                        "DRAFT" * self.printing.draft,
                        state,
                        (frozen if frozen.hash else frozen.hashed()).short_hash,
                    ],
                )
            ),
            languages={tag: as_form(wholes[tag], choose_form(wholes[tag], self.printing.form)) for tag in order},
            other={
                tag: (built_in_words(tag) | (self.translations[tag].words if tag in self.translations else {}))["other"]
                for tag in order
            },
            sections=form.sections,
        )


@dataclass(frozen=True)
class ExportFormat:
    """It `holds` one form in one language, one form in every language, or everything."""

    description: str
    suffix: str
    write: Callable[[Job], Written]
    holds: Literal["one", "languages", "everything"] = "one"


def _exchange(module: str, function: str = "write", **options: Any) -> Callable[[Job], Written]:
    def write(job: Job) -> Written:
        written: Written = getattr(import_module(f"workbench.formats.exchange.{module}"), function)(
            job.edition(), **options
        )
        return written

    return write


def _docx(job: Job) -> Written:
    from workbench.documents.form_docx import form_docx

    return Written(form_docx(form_layout(job.printing)))


def _codebook(job: Job) -> Written:
    from workbench.documents.report import Report
    from workbench.documents.report_writers import report_bytes
    from workbench.formats.exchange.codebook import codebook, codebook_workbook

    outline, blocks = codebook(job.edition())
    if job.suffix == ".xlsx":
        return outline.written(codebook_workbook(blocks), [])
    report = Report("Codebook and scoring manual", outline.edition.label, blocks, date=job.printing.definition.date)
    return outline.written(report_bytes(report, job.suffix, job.workspace), [])


FORMATS = {
    "pdf": ExportFormat(
        "PDF form, to print", ".pdf", lambda it: Written(render_pdf("form.typ", form_layout(it.printing), it.workspace))
    ),
    "html": ExportFormat(
        "HTML form", ".html", lambda it: Written(render_html("form.html", form_layout(it.printing), it.workspace))
    ),
    "docx": ExportFormat("Word form, to edit", ".docx", _docx),
    "yaml": ExportFormat(
        "YAML definition", ".yaml", lambda it: Written(own_format.as_yaml(it.printing.definition)), "everything"
    ),
    "json": ExportFormat(
        "JSON definition", ".json", lambda it: Written(own_format.as_json(it.printing.definition)), "everything"
    ),
    "redcap": ExportFormat("REDCap data dictionary", ".csv", _exchange("redcap"), "languages"),
    "redcap-zip": ExportFormat("REDCap instrument zip", ".zip", _exchange("redcap", zipped=True), "languages"),
    "xlsform": ExportFormat("XLSForm, for ODK and Kobo", ".xlsx", _exchange("xlsform"), "languages"),
    "fhir": ExportFormat("FHIR R4 Questionnaire", ".json", _exchange("fhir"), "languages"),
    "limesurvey": ExportFormat("LimeSurvey structure", ".txt", _exchange("limesurvey"), "languages"),
    "codebook": ExportFormat("Codebook and scoring manual, as PDF", ".pdf", _codebook),
    "codebook-xlsx": ExportFormat(
        "Codebook and scoring manual, as Excel", ".xlsx", lambda it: _codebook(replace(it, suffix=".xlsx"))
    ),
    "data-entry": ExportFormat(
        "Empty workbook for typing answers into", ".xlsx", _exchange("codebook", "write_data_entry")
    ),
    "r": ExportFormat("Scoring syntax for R", ".r", _exchange("syntax", "write_r")),
    "spss": ExportFormat("Scoring syntax for SPSS", ".sps", _exchange("syntax", "write_spss")),
}
