"""Writes that are cut short, writers at once, and colleagues in git."""

import errno
import itertools
import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from support import bank_file, edit, refused, snapshot, write

import workbench as wb

REASON = {"reason": "r"}
WRITES = {
    "new bank": lambda b: wb.new_bank("other", b.workspace, source=b.workspace / "items.csv"),
    "design": lambda b: wb.save_part(b, wb.Form(id="f")),
    "decision": lambda b: wb.add_items(b, [wb.Item(id="n", text="New", domain="Fresh")], **REASON),
    "undo": wb.undo,
    "ratings": lambda b: wb.import_ratings(b, b.workspace / "r.csv", "clarity"),
    "note": lambda b: wb.add_note(b, "s1", "Unclear"),
    "stage renamed": lambda b: wb.edit_stage(b, name="renamed"),
    "stage closed": wb.close_stage,
    "release": lambda b: wb.release(b, "1.0.0"),
    "evidence": lambda b: wb.save_evidence(b, wb.analyse_reliability(wb.Responses(b.workspace / "a.csv", bank=b))),
    "language": lambda b: wb.add_language(b, "fa"),
    "translation": lambda b: wb.translate(b, "tr", "s1", "Bir", step="forward", by="T1"),
    "language removed": lambda b: wb.remove_language(b, "tr"),
    "export": lambda b: wb.export(b, b.workspace / "out.json"),
}


class Killed(BaseException):
    pass


def state(folder):
    """The files, without what depends on the clock."""
    times_and_hashes = rb"\d{4}-[\d:T+.Z-]+|[0-9a-f]{16,}"
    return {name: re.sub(times_and_hashes, b"", content) for name, content in snapshot(folder).items()}


def errors_in(bank):
    return [problem for problem in wb.check(bank) if problem.severity == "error"]


def fail_from(step, error, patch):
    """From that step on nothing more reaches the disk, as after a kill, or on a disk that stays full."""
    calls = itertools.count()

    def failing(real):
        def call(*arguments, **more):
            if not re.search("cache|locks", str(arguments[0])) and next(calls) >= step:
                raise error
            return real(*arguments, **more)

        return call

    for owner, name in ((Path, "replace"), (Path, "rename"), (Path, "unlink"), (Path, "mkdir"), (os, "fsync")):
        patch.setattr(owner, name, failing(getattr(owner, name)))
    return calls


@pytest.mark.parametrize("error", [Killed(), OSError(errno.ENOSPC, "No space left")], ids=["killed", "disk full"])
@pytest.mark.parametrize("kind", WRITES)
def test_a_write_that_stops_at_any_step_leaves_the_old_state_or_the_new(bank, tmp_path_factory, kind, error):
    write(bank.workspace / "a.csv", "s1,s2,s3\n1,2,3\n2,2,4\n5,1,5\n3,3,3\n")
    write(bank.workspace / "out.json", "earlier")
    wb.import_ratings(bank, write(bank.workspace / "r.csv", "item,A,B\ns1,4,3\n"), "relevance")
    wb.add_language(bank, "tr", protocol="simple")
    if kind == "release":
        wb.close_stage(bank)

    def copy():
        return wb.Bank("b", shutil.copytree(bank.workspace, tmp_path_factory.mktemp("copy") / "w"))

    with pytest.MonkeyPatch.context() as patch:
        whole = copy()
        calls = fail_from(999, error, patch)
        WRITES[kind](whole)
    old = state(bank.workspace)
    new = state(whole.workspace)
    steps = next(calls)
    assert steps > 1
    assert old != new
    for step in range(steps):
        tried = copy()
        with pytest.MonkeyPatch.context() as patch:
            fail_from(step, error, patch)
            try:
                WRITES[kind](tried)
                allowed = [new]
                assert not isinstance(error, Killed)
            except wb.Refusal as refusal:
                allowed = [old]
                assert "Nothing was changed" in str(refusal)
            except Killed:
                allowed = [old, new]
        assert errors_in(wb.Bank("b", tried.workspace)) == []
        assert state(tried.workspace) in allowed


def test_a_read_only_workspace_is_read_and_refuses_changes(bank, monkeypatch):
    shutil.rmtree(bank.workspace / ".workbench")

    def read_only(path, *_, **__):
        raise OSError(errno.EROFS, "Read-only file system", str(path))

    monkeypatch.setattr(Path, "mkdir", read_only)
    assert len(wb.items(wb.Bank("b", bank.workspace)).items) == 6
    with refused(bank, "read-only"):
        wb.drop(bank, "s1", **REASON)


def test_ten_writers_at_once_all_land(bank):
    commands = [["decide", "add", "b", f"n{n}", "--text", f"New {n}", "--reason", "r"] for n in range(10)]
    program = [sys.executable, "-m", "workbench"]
    writers = [subprocess.Popen([*program, *command], cwd=bank.workspace) for command in commands]
    assert [writer.wait() for writer in writers] == [0] * 10
    assert {f"n{n}" for n in range(10)} <= set(wb.items(bank).items)


@pytest.mark.skipif(not shutil.which("git"), reason="needs git")
def test_colleagues_on_different_languages_and_experts_merge_without_conflict(bank):
    def git(*words):
        settings = ["-c", "user.name=t", "-c", "user.email=t@example.org", "-c", "commit.gpgsign=false"]
        subprocess.run(["git", *settings, *words], cwd=bank.workspace, check=True, capture_output=True)

    git("init", "-b", "start")
    git("add", "-A")
    git("commit", "-m", "start")
    for tag, expert in (("tr", "A"), ("fa", "B")):
        git("checkout", "-b", tag, "start")
        wb.add_language(bank, tag, protocol="simple")
        wb.translate(bank, tag, "s1", f"In {tag}", step="forward", by="T1")
        wb.import_ratings(bank, write(bank.workspace / f"{tag}.csv", f"item,{expert}\ns1,4\n"), "relevance")
        wb.rate(bank, "clarity", expert, "s2", 3)
        git("add", "-A")
        git("commit", "-m", tag)
    git("merge", "tr", "-m", "both")
    assert wb.ratings(bank, "relevance").experts == wb.ratings(bank, "clarity").experts == ["A", "B"]
    assert sorted(wb.languages(bank)) == ["fa", "tr"]
    assert errors_in(bank) == []


@pytest.mark.parametrize(
    ("file", "old", "new", "words"),
    [
        ("stages/02-one.yaml", "reason: why", "reason: because", "edited after the stage was closed"),
        ("releases/1.0.0.yaml", "quickly", "slowly", "no longer matches its hash"),
        ("evidence/02-one/clarity/a.yaml", "expert", "<<<<<<< HEAD\nexpert", "A merge left two versions"),
        ("evidence/02-one/interviews/tester.yaml", "by", "<<<<<<< HEAD\nby", "A merge left two versions"),
        ("evidence/02-one/analyses/01-reliability.json", "{", "<<<<<<< HEAD\n{", "A merge left two versions"),
        ("mapping.yaml", "", "<<<<<<< HEAD\n", "A merge left two versions"),
        ("../../translations/b/tr/language.yaml", "protocol", "<<<<<<< HEAD\nprotocol", "A merge left two versions"),
        ("bank (conflicted copy 2026-01-05).yaml", "", "format: 1", "sync tool"),
    ],
)
def test_check_finds_and_explains(bank, file, old, new, words):
    wb.rate(bank, "clarity", "A", "s1", 4)
    wb.add_note(bank, "s1", "Unclear")
    wb.add_language(bank, "tr")
    answers = write(bank.workspace / "a.csv", "s1,s2,s3\n1,2,3\n2,2,4\n5,1,5\n")
    wb.save_evidence(bank, wb.analyse_reliability(wb.Responses(answers, bank=bank)))
    wb.drop(bank, "m3", reason="why")
    wb.close_stage(bank)
    wb.release(bank, "1.0.0")
    if old:
        edit(bank_file(bank, file), old, new)
    else:
        write(bank_file(bank, file), new)
    assert any(words in problem.message and Path(file).name in problem.place for problem in wb.check(bank))
