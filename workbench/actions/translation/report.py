"""The translation report: each text's path from its source to the approved wording."""

from collections import Counter
from collections.abc import Iterator

from workbench.actions.bank import Bank, Outcome, StrPath, read
from workbench.actions.export.exporting import output_path
from workbench.actions.report.anonymity import without_names
from workbench.actions.translation.languages import LanguageState, language_state
from workbench.actions.translation.status import all_findings, progress
from workbench.documents.report import Figure, Report
from workbench.documents.report_writers import REPORT_FORMATS as REPORT_FORMATS
from workbench.documents.report_writers import write_report
from workbench.model.languages import language_name
from workbench.model.presentation import Block, Heading, Paragraph, Table
from workbench.model.strings import counted
from workbench.model.translation.state import TextState, describe_contribution
from workbench.model.translation.steps import ADAPTATION


def translation_report(bank: Bank, language: str, output: StrPath, *, anonymous: bool = False) -> Outcome:
    """Write the report on one language as PDF, DOCX, HTML or Markdown, by the file's ending."""
    state, path = language_state(bank, language), output_path(bank, output)
    names = f"{language_name(state.source_language)} to {language_name(state.settings.language)}"
    blocks: list[Block | Figure] = [*_procedure(state), *_people(state), *_open_points(state)]
    for title, others in (("The items", False), ("Title, instructions, sections and answers", True)):
        rows = [row for key, text in state.texts.items() if (":" in key) is others for row in _path(text)]
        blocks += [Heading(title), Table(["Step", "By", "Wording", "Remark"], rows, [2, 2.8, 5, 3.2])]
    if anonymous:
        people = [*(it.name for it in state.settings.people), *(file.value.by for file in state.folder.work())]
        blocks = without_names(blocks, people, "Person")
    write_report(Report(read(bank).design.title, f"Translation report: {names}", blocks), path, bank.workspace)
    return Outcome(f"Wrote {path}.")


def summary(state: LanguageState) -> str:
    done, history = progress(state), [it for text in state.texts.values() for it in text.history]
    verdicts = Counter(it.entry.verdict for it in history if it.entry.verdict)
    again, adapted = sum(it.entry.again for it in history), sum(it.kind == ADAPTATION for it in history)
    sentences = [
        f"The {done.name} version follows the protocol “{done.protocol}” ({', '.join(done.steps)}).",
        f"Of its {counted(done.texts, 'text')}, {list(done.steps.values())[-1]} are approved and {done.stale} stale.",
        f"Reviews found {verdicts['equivalent']} equivalent, {verdicts['minor']} with a minor difference and "
        f"{verdicts['major']} with a major one."
        if verdicts
        else "",
        f"{counted(again, 'text was', 'texts were')} sent round again." * bool(again),
        f"{counted(adapted, 'wording was', 'wordings were')} adapted." * bool(adapted),
        state.settings.notes,
    ]
    return " ".join(filter(None, sentences))


def _procedure(state: LanguageState) -> Iterator[Block]:
    settings, done = state.settings, progress(state)
    yield Heading("Procedure")
    yield Paragraph(summary(state))
    if settings.protocol.description:
        yield Paragraph(settings.protocol.description)
    given = settings.permission
    details = ", ".join(str(it) for it in (given.owner, given.date, given.note) if it).rstrip(".") if given else ""
    status = given.status.replace("-", " ") if given else "not recorded"
    yield Paragraph(f"The owner’s permission: {status}{f' ({details})' if details else ''}.")
    work = [file.value for file in state.folder.work()]
    rows = [
        [id, ", ".join(it.by for it in work if it.step == id), f"{count} of {done.texts}"]
        for id, count in done.steps.items()
    ]
    yield Table(["Step", "By", "Texts done"], rows, [1, 3, 1], caption="Progress through the steps")


def _people(state: LanguageState) -> Iterator[Block]:
    if people := state.settings.people:
        rows = [[it.name, it.role, it.native_language] for it in people]
        yield Table(["Name", "Role", "Native language"], rows, [1, 2, 1], caption="The people")
    if glossary := state.settings.glossary:
        yield Table(
            ["Term", "Translation"], [[it.source, it.target] for it in glossary], [1, 1], caption="The glossary"
        )


def _open_points(state: LanguageState) -> Iterator[Block]:
    if found := all_findings(state):
        yield Heading("Open points")
        yield from (Paragraph(finding.message) for finding in found)


def _path(text: TextState) -> list[list[str]]:
    rows = [
        [f"{text.source.key} ({text.state})"],
        ["source", "", text.source.text, text.source.note if text.source.kind == "item" else ""],
    ]
    if text.stale and text.wording:
        rows.append(["earlier source", "", text.wording.entry.source_text, "The wording below was made on this."])
    rows += [
        [it.step, f"{it.by}, {it.at.astimezone().date()}", it.entry.text, describe_contribution(it)]
        for it in text.history
    ]
    if text.text:
        rows.append(["approved" if text.approved else "at present", "", text.text, ""])
    return rows
