"""Taking in the rating sheets that experts have returned."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from pathlib import Path

from workbench.actions.bank import Bank, Outcome, StrPath, changing, files_in, folder_of
from workbench.actions.ratings.entering import experts_of, rating_of, stage_ratings, store_import
from workbench.actions.ratings.results import criterion_in, rateable_wordings
from workbench.actions.ratings.sheets import answers_in, panel_progress
from workbench.actions.translation.languages import language_states
from workbench.documents.form_phrases import built_in_words, shipped_languages
from workbench.errors import Problem, Refusal
from workbench.formats.ratings.sheet import ReturnedSheet, read_sheet
from workbench.formats.ratings.words import rating_from_words, rating_number
from workbench.model.ratings.criteria import CRITERIA, Criterion, Rating
from workbench.model.strings import NameMatcher, counted, fingerprint, fold, listing, suggestion
from workbench.storage.record import Record
from workbench.tables import vocabulary
from workbench.tables.reader import TableFile
from workbench.tables.sheet import Row

_REFERENCE = re.compile(r"w([0-9a-f]{10})(?: (\S+ [0-9a-f]{10}))?")


@dataclass(frozen=True)
class _Sheet:
    file: str
    mark: str
    expert: str
    ratings: dict[str, dict[str, Rating]]  # by criterion and item; a blank is a rating without a value
    warnings: list[str]


def import_sheets(bank: Bank, sources: StrPath | Sequence[StrPath]) -> Outcome:
    """Import returned sheets, or folders of them, all or none. A sheet replaces that expert's earlier ratings."""
    paths = list(files_in(sources, (".xlsx", ".csv", ".xlsm", ".xls", ".ods")))
    with changing(bank) as (change, record):
        stage, reader, sheets, problems = record.open_stage(), _Reader(bank, record), [], list[Problem]()
        for path in paths:
            try:
                sheets.append(reader.read(path))
            except Refusal as refusal:
                problems += refusal.problems
        if problems:
            raise Refusal(problems)
        filled = [
            it for it in sheets if any(_is_given(rating) for given in it.ratings.values() for rating in given.values())
        ]
        known = {batch.sheet for file in stage_ratings(bank, stage) for batch in file.value.batches}
        chosen = _one_for_each_expert(filled, known)
        warnings = [note for sheet in chosen for note in (*reader.corrections(sheet), *sheet.warnings)]
        arrived = {
            name: {it.expert: reader.worth_storing(it, name) for it in chosen if name in it.ratings}
            for name in CRITERIA
        }
        source = chosen[0].file if len(chosen) == 1 else counted(len(chosen), "sheet")
        new, _ = store_import(bank, change, stage, source, arrived, {it.expert: it.mark for it in chosen})
    if empty := [it.file for it in sheets if it not in filled]:
        warnings.append(f"Not filled in: {listing(empty)}.")
    if silent := [expert for expert, it in panel_progress(bank).items() if not it.answered]:
        warnings.append(f"No answer yet from: {listing(silent, 40)}.")
    message = f"Imported {counted(len(chosen), 'sheet')}, with {counted(new, 'new or changed cell')}."
    return Outcome(message if new else "There is nothing new in these sheets.", warnings)


def _column_titles() -> dict[str, set[str]]:
    keys = {"id": ["sheet_id"], "text": ["sheet_item"], "comment": ["sheet_comment"]}
    keys["feedback"] = ["sheet_own", "sheet_median", "sheet_quartiles"]
    keys |= {name: [f"{name}_title"] for name in CRITERIA}
    languages = [built_in_words(language) for language in shipped_languages()]
    return {name: {words[key] for words in languages for key in own} for name, own in keys.items()}


def _comment(sheet: ReturnedSheet, row: Row, reference: re.Match[str]) -> str:
    """The comment, a rewording that was typed over the item, and any notes on the row's cells."""
    parts = [row[sheet.columns.get("comment")]]
    wording = row[sheet.columns.get("text")]
    sent = reference[2].split()[1] if reference[2] else reference[1]
    if wording and fingerprint(wording) != sent:
        parts.append(f"Suggested wording: {wording}")
    notes = sheet.table.sheet.notes
    parts += [notes[place] for place in sorted(notes) if place[0] == row.number]
    return "\n".join(filter(None, parts))


def _is_given(rating: Rating) -> bool:
    return bool(rating.value or rating.domain or rating.comment)


def _one_for_each_expert(sheets: list[_Sheet], imported: set[str]) -> list[_Sheet]:
    """Where a corrected sheet lies beside the one that was imported before, the new one counts."""
    chosen = []
    for sheet in {it.mark: it for it in sheets}.values():
        rivals = [
            it
            for it in sheets
            if it.expert == sheet.expert and it.mark != sheet.mark and it.ratings.keys() & sheet.ratings.keys()
        ]
        if rivals and sheet.mark in imported:
            continue
        if rival := next((it for it in rivals if it.mark not in imported), None):
            raise Refusal(f"{sheet.file} and {rival.file} are both from {sheet.expert}. Move the older one away.")
        chosen.append(sheet)
    if len({sheet.expert for sheet in chosen}) < len(chosen):
        merged: dict[str, _Sheet] = {}
        for sheet in chosen:
            merged.setdefault(sheet.expert, sheet).ratings.update(sheet.ratings)
        return list(merged.values())
    return chosen


class _Reader:
    def __init__(self, bank: Bank, record: Record) -> None:
        self.bank, self.record, self.stage = bank, record, record.open_stage()
        self.experts, self.ids = experts_of(bank, self.stage), rateable_wordings(record, len(record.stages) - 1)
        self._owners: dict[str, list[str]] = {}
        for id in self.ids:
            for event in record.replay.events[id]:
                self._owners.setdefault(fingerprint(event.item.text), []).append(id)
        self.criteria = {name: criterion_in(record, name) for name in CRITERIA}
        languages: dict[str, dict[str, str]] = {record.design.language: {}} | {
            it.settings.language: it.translation().texts for it in language_states(bank)
        }
        self.offered = {
            name: {
                fold(spelling): n
                for tag, texts in languages.items()
                for n, it in enumerate(answers_in(criterion, tag, texts), 1)
                for spelling in (it, it.partition(" = ")[2])
                if spelling
            }
            for name, criterion in self.criteria.items()
        }

    def read(self, path: Path) -> _Sheet:
        file = TableFile(path, self.record.design.language)
        sheet = read_sheet(file, _column_titles())
        closed = [fold(stage.name) for stage in self.record.stages[:-1]]  # any other name may be this stage's old one
        for key, wanted in (("bank", self.bank.name), ("stage", self.stage.value.name)):
            if fold(sheet.about[key][0]) != fold(wanted) and (key == "bank" or fold(sheet.about[key][0]) in closed):
                raise Refusal(
                    f'This sheet is for the {key} "{sheet.about[key][0]}", not "{wanted}". Move it away.',
                    sheet.about[key][1],
                )
        typed, place = sheet.about["expert"]
        if not (expert := NameMatcher(self.experts).find(typed)):
            raise Refusal(
                f'"{typed}" is not on the panel. Add them to it, or move the sheet '
                f"away.{suggestion(typed, self.experts)}",
                place,
            )
        warnings = []
        if sheet.added:
            warnings.append(f"{file.name}: added columns were passed over: {listing(sheet.added)}.")
        return _Sheet(file.name, file.sha256()[:16], expert, self._ratings(sheet, warnings), warnings)

    def _ratings(self, sheet: ReturnedSheet, warnings: list[str]) -> dict[str, dict[str, Rating]]:
        table, columns, ids, problems = sheet.table, sheet.columns, NameMatcher(self.ids), []
        found: dict[str, dict[str, Rating]] = {name: {} for name in columns if name in CRITERIA}
        for row in table.rows:
            id, reference = ids.find(row[columns["id"]]), _REFERENCE.fullmatch(row[columns["reference"]])
            if id is None and reference is None and not any(row[columns[name]] for name in found):
                remark = " ".join(filter(None, row.cells))
                warnings.append(f'{table.place(row)}: this added row is about no item, and was not kept: "{remark}"')
                continue
            if id is None or reference is None or any(id in it for it in found.values()):
                trouble = (
                    f'The pool has no item "{row[columns["id"]]}".'
                    if id is None
                    else f"This row of {id} is not one that was sent."
                )
                problems.append(Problem(f"{trouble} Correct or delete the row.", table.place(row, columns["id"])))
                continue
            other = self._other_item(id, row[columns.get("text")], reference[1])
            if other:
                message = (
                    f"This row has the id {id}, but is that of {other}, so only some columns seem to have been "
                    "sorted or moved. Put the rows back as they were sent."
                )
                raise Refusal(message, table.place(row))
            for index, name in enumerate(found):
                criterion, cell = self.criteria[name], row[columns[name]]
                value = self._value(cell, criterion)
                if value is None and fold(cell) not in vocabulary.NO_ANSWER:
                    message = (
                        f"{cell} is not a {name} rating for item {id}. Use {criterion.allowed}, or leave the "
                        "cell empty."
                    )
                    problems.append(Problem(message, table.place(row, columns[name])))
                comment = "" if index else _comment(sheet, row, reference)
                found[name][id] = rating_of(criterion, value, reference[1]).model_copy(
                    update={"comment": comment, "translation": reference[2] or ""}
                )
        if problems:
            raise Refusal(problems)
        return found

    def _other_item(self, id: str, text: str, reference: str) -> str | None:
        """The item whose wording or hidden reference a row has in place of its own."""
        for mark in (reference, fingerprint(text)):
            owners = self._owners.get(mark, [id])
            if id not in owners:
                return owners[0]
        return None

    def _value(self, cell: str, criterion: Criterion) -> int | None:
        """None also where a number and its label contradict each other, or the label is another criterion's."""
        label = fold(cell.partition(" = ")[2] or cell)
        by_label = self.offered[criterion.name].get(label) or rating_from_words(cell, criterion)
        by_number = rating_number(cell)
        if by_label and by_number and by_label != by_number:
            return None
        if not by_label and not label.isdecimal() and any(label in offered for offered in self.offered.values()):
            return None
        value = by_label or by_number
        return value if value in range(1, criterion.highest + 1) else None

    def _earlier(self, expert: str, name: str) -> dict[str, Rating]:
        file = folder_of(self.bank).ratings(self.stage, name).get(expert)
        return file.value.current() if file else {}

    def worth_storing(self, sheet: _Sheet, name: str) -> dict[str, Rating]:
        """A blank is stored only where it takes an earlier rating back."""
        earlier = self._earlier(sheet.expert, name)
        return {id: rating for id, rating in sheet.ratings[name].items() if _is_given(rating) or id in earlier}

    def corrections(self, sheet: _Sheet) -> Iterator[str]:
        for name, given in sheet.ratings.items():
            earlier = {id: it.value or it.domain for id, it in self._earlier(sheet.expert, name).items()}
            now = {id: it.value or it.domain for id, it in given.items()}
            if changes := [
                f"{id} {earlier[id]} → {now[id] or 'blank'}" for id in now if earlier.get(id) not in (None, now[id])
            ]:
                yield f"{sheet.file} replaces {name} ratings of {sheet.expert}: {listing(changes, 12)}."
            if stale := [id for id, it in given.items() if now[id] and it.wording != self.ids[id]]:
                yield f"{sheet.file} was made before {listing(stale)} changed, so those {name} ratings are outdated."
