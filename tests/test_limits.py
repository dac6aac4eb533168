"""Files past the limits, workspaces from others, and systems other than Linux."""

import json
import os
import re
import subprocess
import sys
import zipfile
from pathlib import Path

import pytest
from support import bank_file, refused, snapshot, write, write_workbook

import workbench as wb

CAPPED = """
import resource
resource.setrlimit(resource.RLIMIT_AS, (2**30, 2**30))
resource.setrlimit(resource.RLIMIT_CPU, (15, 15))
from workbench.cli.main import main
main()
"""
SPACES = " ".join(f'xmlns:{it}="urn:oasis:names:tc:opendocument:xmlns:{it}:1.0"' for it in ("table", "office"))
ENTITIES = "".join(f'<!ENTITY e{n + 1} "{f"&e{n};" * 10}">' for n in range(12))


def run_capped(command, folder):
    one_thread = os.environ | {"OPENBLAS_NUM_THREADS": "1"}
    words = [sys.executable, "-c", CAPPED, *command.split()]
    return subprocess.run(words, cwd=folder, env=one_thread, capture_output=True, text=True)


def large(folder):
    with (folder / "f.csv").open("wb") as file:
        file.truncate(600 * 2**20)
    return "new x --from f.csv"


def packed(folder):
    with zipfile.ZipFile(folder / "f.xlsx", "w", zipfile.ZIP_DEFLATED) as archive:
        archive.writestr("xl/workbook.xml", "x")
        archive.infolist()[0].file_size = 2**31
    return "new x --from f.xlsx"


def many_rows(folder):
    write(folder / "f.csv", "s1,s2\n" + "1,2\n" * 600_000)
    return "score b f.csv"


def many_cells(folder):
    write(folder / "f.csv", ("," * 9_999 + "1\n") * 2_100)
    return "score b f.csv"


def repeated_cells(folder):
    cell = '<table:table-cell table:number-columns-repeated="16000" office:value-type="float" office:value="1"/>'
    rows = f'<table:table-row table:number-rows-repeated="1000000">{cell}</table:table-row>'
    with zipfile.ZipFile(folder / "f.ods", "w") as archive:
        archive.writestr("mimetype", "application/vnd.oasis.opendocument.spreadsheet")
        archive.writestr("META-INF/manifest.xml", "<manifest/>")
        archive.writestr("content.xml", f'<d {SPACES}><table:table table:name="s">{rows}</table:table></d>')
    return "new x --from f.ods"


def aliases(folder):
    levels = [f"a{n + 1}: &a{n + 1} [{', '.join([f'*a{n}'] * 10)}]" for n in range(12)]
    write(folder / "item_banks/b/items.yaml", "\n".join(["a0: &a0 x", *levels]))
    return "status b"


def nested(name):
    def make(folder):
        write(folder / name, '{"items": ' + "[" * 100_000 + "]" * 100_000 + "}")
        return "status b" if "/" in name else f"new x --from {name}"

    return make


def entities(folder):
    wb.add_language(wb.Bank("b", folder), "tr")
    write(folder / "f.xlf", f'<?xml version="1.0"?><!DOCTYPE x [<!ENTITY e0 "x">{ENTITIES}]><xliff>&e12;</xliff>')
    return "translate import b tr f.xlf --step forward --by T1"


def endless_link(folder):
    (folder / "item_banks/b/items.yaml").unlink()
    (folder / "item_banks/b/items.yaml").symlink_to("/dev/zero")
    return "status b"


@pytest.mark.skipif(sys.platform != "linux", reason="caps memory as Linux does")
@pytest.mark.parametrize(
    ("make", "words"),
    [
        (large, "larger than 100 MB"),
        (packed, "unpacks to more than 1 GB"),
        (many_rows, "too many rows"),
        (many_cells, "too many cells"),
        (repeated_cells, "too many cells"),
        (aliases, "Aliases stand for"),
        (nested("item_banks/b/items.yaml"), "nested"),
        (nested("f.json"), "nested"),
        (entities, "entities"),
        (endless_link, "outside the workspace"),
    ],
)
def test_a_file_past_a_limit_is_refused_under_a_cap_on_memory_and_time(bank, make, words):
    done = run_capped(make(bank.workspace), bank.workspace)
    assert (done.returncode, "Traceback" in done.stderr) == (1, False), done.stderr
    assert words in done.stderr


def stray_cell_in_excel(folder):
    import openpyxl

    workbook = openpyxl.load_workbook(write_workbook(folder / "f.xlsx", {"s": [["s1", "s2"], [4, 1], [1, 3]]}))
    workbook.active["XFD1048576"] = "stray"
    workbook.save(folder / "f.xlsx")
    return "f.xlsx"


def stray_cell_in_opendocument(folder):
    def row(*values):
        cells = [f'<table:table-cell office:value-type="string" office:string-value="{it}"/>' for it in values]
        return "".join(cells)

    gap = '<table:table-cell table:number-columns-repeated="16000"/>'
    rows = [f"<table:table-row>{cells}</table:table-row>" for cells in (row("s1", "s2"), row(4, 1), row(1, 3))]
    rows.append('<table:table-row table:number-rows-repeated="1048572"><table:table-cell/></table:table-row>')
    rows.append(f"<table:table-row>{gap}{row('stray')}</table:table-row>")
    with zipfile.ZipFile(folder / "f.ods", "w") as archive:
        archive.writestr("content.xml", f'<d {SPACES}><table:table table:name="s">{"".join(rows)}</table:table></d>')
    return "f.ods"


@pytest.mark.skipif(sys.platform != "linux", reason="caps memory as Linux does")
@pytest.mark.parametrize("make", [stray_cell_in_excel, stray_cell_in_opendocument])
def test_a_stray_cell_in_the_far_corner_costs_no_memory_and_is_named(bank, make):
    done = run_capped(f"score b {make(bank.workspace)} --score Sleep --json", bank.workspace)
    assert json.loads(done.stdout)["scores"] == {"row 2": {"Sleep": 4.5}, "row 3": {"Sleep": 2}}
    assert "row 1048576" in done.stderr


def test_a_yaml_tag_runs_nothing(bank):
    write(bank_file(bank, "items.yaml"), f"items: !!python/object/apply:os.mkdir ['{bank.workspace / 'ran'}']")
    with refused(bank, "items.yaml"):
        wb.status(bank)
    assert not (bank.workspace / "ran").exists()


@pytest.mark.skipif(sys.platform == "win32", reason="links need special rights")
@pytest.mark.parametrize("link", ["item_banks/b/evidence", ".workbench/pending", ".workbench"])
def test_a_link_leads_no_write_out_of_the_workspace(bank, tmp_path_factory, link):
    outside = write(tmp_path_factory.mktemp("outside") / "0", "theirs").parent
    write(outside / "journal.json", '[["item_banks/b/taken", true]]')
    before, path = snapshot(outside), bank.workspace / link
    if path.exists():
        path.rename(bank.workspace / ".moved")
    path.symlink_to(outside)
    with pytest.raises(wb.Refusal):
        wb.rate(bank, "clarity", "A", "s1", 4)
    assert snapshot(outside) == before


def test_a_journal_from_someone_else_cannot_name_a_file_outside(bank):
    write(bank.workspace / ".workbench/pending/journal.json", '[["item_banks/../items.csv", false]]')
    with refused(bank, "outside the workspace"):
        wb.status(bank)


@pytest.mark.parametrize("name", ["../x", "a/b", "..", "C:\\x"])
def test_names_of_banks_languages_and_versions_cannot_be_paths(bank, name):
    wb.close_stage(bank)
    for action in (
        lambda: wb.new_bank(name, bank.workspace),
        lambda: wb.add_language(bank, name),
        lambda: wb.release(bank, name),
    ):
        with refused(bank):
            action()


def test_any_name_gives_files_that_windows_and_macos_can_hold(bank):
    names = ["../../x", 'a:b*?"<>|', "a b", "CON", "nul.txt", "dot.", "İ", "i", "é" * 200]
    wb.add_language(bank, "tr", protocol="simple")
    for name in names:
        wb.rate(bank, "clarity", name, "s1", 4)
        wb.add_note(bank, "s1", "Note", by=name)
        wb.translate(bank, "tr", "s1", "Bir", step="forward", by=name)
    wb.edit_stage(bank, name="aux: 1/2?", panel=[wb.Member(name=it) for it in names])
    wb.rating_sheets(bank, bank.workspace / "sheets", ["clarity"])
    paths = [path.as_posix() for path in snapshot(bank.workspace)]
    assert len({path.casefold() for path in paths}) == len(paths)
    assert [it for it in paths if re.search(r'[<>:"\\|?*]|[. ](/|$)|(^|/)(con|nul|aux)(\.|/|$)', it, re.I)] == []
    assert max(map(len, paths)) < 150
    with refused(bank, "already"):
        wb.new_bank("B", bank.workspace)


def test_nothing_rests_on_the_default_encoding(tmp_path):
    script = """
import workbench as wb
wb.demo(".")
bank = wb.Bank("activity")
wb.open_stage(bank, "later")
wb.reword(bank, next(iter(wb.items(bank).items)), text="\\u65e5\\u672c", reason="\\u015f")
for name in ("f.html", "f.docx", "f.json"):
    wb.export(bank, name, language="ja", version="1.0.0")
wb.report(bank, "r.html")
assert "\\u65e5\\u672c" in [it.text for it in wb.items(wb.Bank("activity")).items.values()]
"""
    plain = os.environ | {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"}
    command = [sys.executable, "-X", "warn_default_encoding", "-c", script]
    done = subprocess.run(command, cwd=tmp_path, env=plain, capture_output=True, text=True)
    assert done.returncode == 0, done.stderr
    assert not re.search(r"workbench[/\\]\S+\.py:\d+: EncodingWarning", done.stderr.replace(sys.prefix, ""))


def test_a_file_that_excel_holds_open_is_named_and_left_whole(bank, monkeypatch):
    def held(*_):
        raise PermissionError(13, "The process cannot access the file")

    output = write(bank.workspace / "open.xlsx", "earlier")
    monkeypatch.setattr(Path, "replace", held)
    with refused(bank, "open.xlsx", "no other program has the file open"):
        wb.export(bank, output, format="xlsform")
    assert list(bank.workspace.glob(".open*")) == []


def test_cells_that_are_only_formatted_count_towards_no_limit(tmp_path):
    import openpyxl

    workbook = openpyxl.load_workbook(write_workbook(tmp_path / "f.xlsx", {"s": [["text"], ["One"]]}))
    workbook.active["XFD1048576"].number_format = "0.0"
    workbook.save(tmp_path / "f.xlsx")
    wb.new_bank("x", tmp_path, source=tmp_path / "f.xlsx")
    assert len(wb.items(wb.Bank("x", tmp_path)).items) == 1
