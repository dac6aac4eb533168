"""Adding a language, its details and protocols, and its files."""

from typing import Any, get_args

import workbench as wb
from workbench.actions.bank import Bank, Outcome, read
from workbench.actions.translation.exporting import FILE_FORMATS
from workbench.actions.translation.languages import form_words, language_folder
from workbench.model.strings import latin_digits
from workbench.model.translation.steps import Permission, Person, Protocol, StepKind, Term
from workbench.tui.dialogs.banks import table_file_fields
from workbench.tui.dialogs.saving import SaveDialog, report_dialog, safe_name
from workbench.tui.widgets.dialog import Dialog
from workbench.tui.widgets.fields import Choice, Field, Line, Paragraph, Rows
from workbench.tui.widgets.files import FileName


def add_language_dialog(bank: Bank) -> Dialog:
    steps = {
        name: f"{name}: {', '.join(step.id for step in it.steps)}" for name, it in wb.protocols(bank.workspace).items()
    }
    fields = [
        Line("language", "Language", hint="fa, ja, tr, pt-BR …", required=True),
        Choice("protocol", "Protocol", steps),
    ]
    return Dialog("Add a language", fields, lambda **request: wb.add_language(bank, **request), button="Add")


def protocol_dialog(bank: Bank) -> Dialog:
    start = [(step.id, step.kind, step.people) for step in wb.protocols(bank.workspace)["beaton"].steps]
    fields = [
        Line("name", "Name", required=True),
        Rows("steps", "Steps", {"Name": 2, "Kind": 2, "People": 1}, start, required=True),
        Paragraph("description", "Description"),
    ]

    def submit(steps: list[list[str]], **rest: str) -> Outcome:
        listed = [
            {"id": id or kind, "kind": kind.lower(), "people": latin_digits(people) or 1} for id, kind, people in steps
        ]
        return wb.save_protocol(Protocol.checked(steps=listed, **rest), bank.workspace)

    return Dialog("Your own protocol", fields, submit, intro=f"The kinds of step are {', '.join(get_args(StepKind))}.")


def details_dialog(bank: Bank, tag: str) -> Dialog:
    settings, scales = language_folder(bank, tag).settings(), read(bank).design.scales
    given = settings.permission or Permission(status="requested")
    statuses = {None: "not recorded", "requested": "requested", "granted": "granted", "not-needed": "not needed"}
    fields: list[Field] = [
        Choice("status", "Permission", statuses, settings.permission and given.status),
        Line("owner", "… of the owner", given.owner),
        Line("date", "… on", given.date, hint="YYYY-MM-DD"),
        Line("note", "… with the terms", given.note),
        Rows(
            "people",
            "People",
            {"Name": 1, "Role": 1, "Native language": 1},
            [tuple(dict(it).values()) for it in settings.people],
        ),
        Rows(
            "glossary", "Glossary", {"Term": 1, "Translation": 1}, [(it.source, it.target) for it in settings.glossary]
        ),
        *(
            Line(
                f"marks:{it.id}",
                f"Marks: {it.id}",
                ", ".join(f"{code}={mark}" for code, mark in settings.marks.get(it.id, {}).items()),
                hint=f"Such as {it.options[0].code}=①, …",
            )
            for it in scales
        ),
        *(
            Line(f"word:{key}", f"Word: {key}", settings.words.get(key, ""), hint=text)
            for key, text in form_words(tag).items()
        ),
        Paragraph("notes", "Notes", settings.notes, several=True),
    ]

    def submit(
        status: str | None,
        owner: str,
        date: str,
        note: str,
        people: list[list[str]],
        glossary: list[list[str]],
        notes: str,
        **rest: str,
    ) -> Outcome:
        typed = {key.partition(":")[::2]: text for key, text in rest.items() if text}
        pairs = {
            name: [it.partition("=") for it in text.split(",") if it.strip()]
            for (kind, name), text in typed.items()
            if kind == "marks"
        }
        return wb.edit_language(
            bank,
            tag,
            permission=Permission.checked(
                status=status or "requested", owner=owner, date=latin_digits(date) or None, note=note
            )
            if status or owner
            else None,
            people=[Person.checked(name=name, role=role, native_language=native) for name, role, native in people],
            glossary=[Term.checked(source=source, target=target) for source, target in glossary],
            marks={scale: {code.strip(): mark for code, _, mark in found} for scale, found in pairs.items()},
            words={name: text for (kind, name), text in typed.items() if kind == "word"},
            notes=notes,
        )

    return Dialog(f"Details of {tag}", fields, submit)


def _step_and_person(bank: Bank, tag: str, step: str) -> list[Field]:
    settings = language_folder(bank, tag).settings()
    hint = ", ".join(person.name for person in settings.people) or "The person's name or code"
    return [
        Choice("step", "Step", [it.id for it in settings.protocol.steps], step),
        Line("by", "Person", hint=hint, required=True),
    ]


def send_dialog(bank: Bank, tag: str, step: str) -> Dialog:
    fields = [
        *_step_and_person(bank, tag, step),
        Choice("format", "Format", {key: it[0] for key, it in FILE_FORMATS.items()}),
    ]

    # The bank's name is left out, since it would tell a back-translator what the source is.
    def name(step: str, format: str, by: str) -> str:
        return safe_name(tag, step, by) + FILE_FORMATS[format][1]

    return SaveDialog(
        "Send a step out as a file", fields, bank, name, lambda **request: wb.export_texts(bank, tag, **request)
    ).starting_at("by")


def receive_dialog(bank: Bank, tag: str, step: str) -> Dialog:
    fields = [FileName("source", "File", bank.workspace), *_step_and_person(bank, tag, step), *table_file_fields()]
    intro = "A returned Excel, CSV, XLIFF or PO file, or any table with the columns id and translation."

    def submit(**request: Any) -> Outcome:
        return wb.import_texts(bank, tag, **request)

    return Dialog("Import a returned file", fields, submit, intro=intro, button="Import", slow=True)


def translation_report_dialog(bank: Bank, tag: str) -> Dialog:
    return report_dialog(
        bank, "Translation report", f"{tag}-translation", lambda **request: wb.translation_report(bank, tag, **request)
    )
