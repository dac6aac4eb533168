"""Files that another program holds open. Windows' errors are simulated."""

import contextlib
import itertools
import json
import os
import shutil
from pathlib import Path

import pytest
from driver import driving
from support import bank_file, edit, refused, snapshot, write
from test_nothing_lost import WRITES, state

import workbench as wb
from workbench.actions.bank import change_mark, folder_of

MOVES = ("rename", "replace", "unlink")
AFTER_THE_CHECK = ("replace", "unlink")  # The file is taken just after the workbench found it free.
KEPT = "A change is kept"


@contextlib.contextmanager
def holding(is_held, operations):
    """These operations fail on every path for which `is_held` is true."""

    def failing(real):
        def call(path, *arguments, **options):
            paths = [path, *(argument for argument in arguments if isinstance(argument, Path))]
            if "parsed" not in path.parts and any(is_held(touched) for touched in paths):
                error = PermissionError(13, "The process cannot access the file", str(path))
                error.winerror = 32
                raise error
            return real(path, *arguments, **options)

        return call

    with pytest.MonkeyPatch.context() as patch:
        for name in operations:
            patch.setattr(Path, name, failing(getattr(Path, name)))
        yield


def holding_file(path, operations=AFTER_THE_CHECK):
    return holding(lambda touched: touched == path, operations)


class NthPath:
    """Holds the path of the n-th operation, for a number of tries."""

    def __init__(self, number, tries):
        self.number = number
        self.tries = tries
        self.path = None
        self.calls = itertools.count()

    def __call__(self, path):
        if path.suffix == ".csv":
            return False  # The file to import is not one of the bank's.
        if next(self.calls) == self.number:
            self.path = path
        if path != self.path:
            return False
        self.tries -= 1
        return self.tries >= 0


def add_item(bank, id="n"):
    """Changes bank.yaml, and then the stage's file."""
    return wb.add_items(bank, [wb.Item(id=id, text=f"New {id}", domain=f"Fresh {id}")], reason="r")


def reopened(bank):
    return wb.Bank(bank.name, bank.workspace)


def errors(bank):
    return [problem for problem in wb.check(reopened(bank)) if problem.severity == "error"]


@pytest.fixture
def stage(bank):
    return bank_file(bank, "stages/02-one.yaml")


@pytest.fixture
def other(bank):
    wb.new_bank("other", bank.workspace, source=bank.workspace / "items.csv")
    return wb.Bank("other", bank.workspace)


@pytest.mark.parametrize("tries", [3, 10**6], ids=["briefly", "for good"])
@pytest.mark.parametrize("kind", ["new bank", "decision", "undo", "translation", "language removed", "export"])
def test_whichever_file_is_held_the_answer_is_true(bank, tmp_path_factory, kind, tries):
    wb.import_ratings(bank, write(bank.workspace / "r.csv", "item,A,B\ns1,4,3\n"), "relevance")
    wb.add_language(bank, "tr", protocol="simple")

    def copy():
        return wb.Bank("b", shutil.copytree(bank.workspace, tmp_path_factory.mktemp("copy") / "w"))

    def as_read(tried):
        ratings = wb.ratings(tried, "relevance").experts
        return wb.list_banks(tried.workspace), list(wb.items(tried).items), list(wb.languages(tried)), ratings

    whole = copy()
    WRITES[kind](whole)
    for number in itertools.count():
        tried = copy()
        held = NthPath(number, tries)
        with holding(held, (*MOVES, "open")):
            try:
                outcome = WRITES[kind](tried)
            except wb.Refusal:
                outcome = None
        if held.path is None:
            break
        assert outcome or tries > 3
        expected = whole if outcome else bank
        if outcome and state(tried.workspace) != state(whole.workspace):
            assert KEPT in outcome.message
            assert KEPT in outcome.warnings[-1]
        with holding_file(held.path, MOVES):
            assert as_read(reopened(tried)) == as_read(expected)
        assert errors(tried) == []
        assert state(tried.workspace) == state(expected.workspace)
    assert number > 3


def test_a_file_held_from_the_start_is_refused_after_growing_pauses(bank, stage, pauses):
    with holding_file(stage, MOVES), refused(bank, "02-one.yaml", "Nothing was changed"):
        add_item(bank)
    assert pauses == sorted(set(pauses))
    assert 2 < sum(pauses) < 5
    assert KEPT not in add_item(bank).message


def test_work_goes_on_behind_a_waiting_change_and_in_other_banks(bank, other, stage, pauses):
    with holding_file(stage):
        assert "02-one.yaml" in add_item(bank, "n1").warnings[-1]
    pauses.clear()
    with holding_file(stage, MOVES):
        assert KEPT in add_item(reopened(bank), "n2").message
        assert wb.open_stage(other, "two").warnings == []
        assert bank_file(other, "stages/02-two.yaml").exists()
        assert list(wb.items(reopened(bank)).items)[-2:] == ["n1", "n2"]
        mark = change_mark(bank)
    assert pauses == []
    assert errors(bank) == []
    assert "n2" in stage.read_text("utf-8")
    assert change_mark(bank) == mark
    assert list((bank.workspace / ".workbench/journal").iterdir()) == []


def test_an_edit_made_while_a_change_waits_is_set_aside(bank, stage):
    with holding_file(stage):
        add_item(bank)
    edit(stage, "name: one", "name: one\nnotes: Mine")
    [error] = errors(bank)
    assert "Mine" in (bank.workspace / error.place).read_text("utf-8")
    assert "n" in wb.items(bank).items


def test_a_journal_that_cannot_be_deleted_is_not_carried_out_twice(bank):
    wb.add_language(bank, "tr")
    with holding(lambda path: path.suffix == ".json", ["unlink"]):
        assert wb.remove_language(bank, "tr").warnings == []
        wb.add_language(bank, "tr")
    assert list(wb.languages(reopened(bank))) == ["tr"]


def test_a_damaged_journal_stops_only_its_bank(bank, other, stage):
    with holding_file(stage):
        add_item(bank)
    [journal] = bank.workspace.glob(".workbench/journal/*.json")
    write(journal, "[[")
    with refused(bank, "damaged", journal.name):
        wb.status(reopened(bank))
    assert wb.list_banks(bank.workspace) == ["b", "other"]
    assert wb.open_stage(other, "two").warnings == []


def test_a_journal_of_the_first_release_is_shown_whole_and_completed(bank, other, stage):
    wb.add_language(bank, "tr")
    pending = bank.workspace / ".workbench/pending"
    rows = [["item_banks/b/bank.yaml", True], ["item_banks/b/stages/02-one.yaml", True]]
    write(pending / "journal.json", json.dumps([*rows, ["translations/b/tr/language.yaml", False]]))
    write(pending / "1", stage.read_text("utf-8").replace("name: one", "name: renamed"))
    with holding_file(stage, MOVES):
        assert wb.status(reopened(bank)).stages[-1].name == "renamed"
        assert not wb.languages(bank)
        assert wb.open_stage(other, "two").warnings == []
        assert KEPT in wb.add_language(bank, "tr").message
    assert list(wb.languages(reopened(bank))) == ["tr"]
    assert "renamed" in stage.read_text("utf-8")
    assert not (pending / "journal.json").exists()


def test_a_folder_that_cannot_be_listed_is_not_taken_for_empty(bank):
    wb.rate(bank, "clarity", "A", "s1", 4)
    folder = bank_file(bank, "evidence/02-one/clarity")
    with refused(bank, "cannot be read"), holding_file(folder, ["iterdir"]):
        wb.ratings(bank, "clarity")


def test_a_file_in_the_place_of_a_folder_is_found_before_the_change_is_kept(bank):
    write(bank_file(bank, "evidence"), "in the way")
    with refused(bank, "a folder belongs here"):
        wb.rate(bank, "clarity", "A", "s1", 4)


def test_a_save_between_the_reading_of_two_files_is_seen_whole(bank, monkeypatch):
    reader = reopened(bank)
    files = folder_of(reader).workspace
    real_content = files.content
    saves = [lambda: add_item(bank)]

    def content(name):
        if name.endswith("items.yaml") and saves:
            saves.pop()()
        return real_content(name)

    monkeypatch.setattr(files, "content", content)
    assert "n" in wb.items(reader).items


def test_what_a_crash_left_before_committing_is_removed_once_it_is_old(bank):
    young = write(bank.workspace / ".workbench/journal/0a0a0a0a.0", "x")
    old = write(bank.workspace / ".workbench/journal/0b0b0b0b.0", "x")
    os.utime(old, (0, 0))
    add_item(bank)
    assert list(old.parent.iterdir()) == [young]


def test_the_command_line_says_kept_once_and_succeeds(bank, stage, run):
    with holding_file(stage):
        done = run("decide drop b s1 --reason r --json")
        assert KEPT in done.json["warnings"][0]
        assert done.err.count(KEPT) == 1
        assert "02-one.yaml: A change is kept" in run("check b").err
    assert KEPT not in run("check b").err


async def test_the_ui_says_kept_and_completes_the_change_by_itself(bank, stage):
    wb.drop(bank, "s1", reason="r")
    async with driving(bank, size=(120, 30)) as ui:
        before = snapshot(bank.workspace)
        with holding_file(stage):
            await ui.press("z")
            assert "Took back" in ui.text
            assert KEPT in ui.text
            await ui.press("escape")
            ui.app.follow_waiting_changes()
        ui.app.follow_waiting_changes()
        assert snapshot(bank.workspace) != before
        ui.app.screen.notice_outside_changes()
        await ui.settle()
        assert "outside this window" not in ui.text
        assert any("now in its files" in shown.message for shown in ui.app._notifications)


async def test_the_list_of_banks_says_when_its_folder_cannot_be_read(bank):
    with holding_file(bank.workspace / "item_banks", ["iterdir"]):
        async with driving(bank.workspace) as ui:
            assert "cannot be read" in ui.text
