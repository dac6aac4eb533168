import shutil

import pytest
from hypothesis import given
from hypothesis import strategies as st
from ruamel.yaml import YAML
from support import CHECKOUT, bank_file, edit, refused, snapshot, write

import workbench as wb
from workbench.storage.yaml_edit import edited_yaml
from workbench.storage.yaml_read import parse_yaml
from workbench.storage.yaml_write import write_yaml

TRICKY = st.sampled_from(
    ["no", "01", "1.10", "null", "~", "a: b", "a #b", "[x]", "Tired?", "a, b", " a", "1e3", "=", "<<", "½"]
)
TEXT = st.text() | TRICKY
KEYS = st.text(max_size=30) | TRICKY
DATA = st.recursive(
    TEXT, lambda inner: st.lists(inner, max_size=4) | st.dictionaries(KEYS, inner, max_size=4), max_leaves=12
)


@given(DATA)
def test_any_text_survives_our_reader_and_other_readers(data):
    text = write_yaml({"key": data})
    assert parse_yaml(text, "f") == {"key": data}
    for version in ("1.1", "1.2"):
        assert YAML(typ="safe", pure=True).load(f"%YAML {version}\n---\n{text}") == {"key": data}


@given(st.lists(TRICKY), st.lists(TRICKY))
def test_an_edit_keeps_comments_and_gives_the_new_content(old, new):
    before = {"list": [{"id": id} for id in old], "end": "x"}
    after = {"list": [{"id": id} for id in new], "end": "x"}
    text = edited_yaml("# mine\n" + write_yaml(before), before, after)
    assert text.startswith("# mine\n")
    assert parse_yaml(text, "f") == after


def test_comments_order_and_unquoted_ids_in_a_hand_edited_file_survive(bank):
    stage = write(
        bank_file(bank, "stages/02-one.yaml"),
        "# Met on Monday\ndate: 2026-01-05\nkind: panel  # online\nname: 01\npanel: [{name: 1.10, role: Tired?}]\n",
    )
    wb.drop(bank, "s1", reason="no")
    assert stage.read_text().startswith("# Met on Monday\ndate: 2026-01-05\nkind: panel  # online\nname: 01\n")
    write(stage, stage.read_text() + "# after the decision\n")
    wb.undo(bank)
    assert "# after the decision" in stage.read_text()
    assert wb.status(bank).stages[-1].panel == [wb.Member(name="1.10", role="Tired?")]


@pytest.mark.parametrize(
    ("file", "old", "new", "words"),
    [
        ("bank.yaml", "format: 1", "format: 2", ["bank.yaml, line 1", "newer"]),
        ("bank.yaml", "title:", "titel:", ["bank.yaml, line 2", "titel"]),
        ("bank.yaml", "language: en", "language: en\nlanguage: fa", ["line 4", "twice"]),
        ("items.yaml", "id: s2", "id: s1", ["items.yaml, line 3", '"s1" is used twice']),
        ("items.yaml", "domain: Mood", "domain: Moody", ["items.yaml, line 5", 'Did you mean "Mood"']),
        ("items.yaml", "reverse: true}", "reverse: true", ["items.yaml, line", "not valid YAML"]),
        ("items.yaml", "reverse: true", "reverse: perhaps", ["line 3", "true or false"]),
        ("items.yaml", "items:\n", "items:\n<<<<<<< HEAD\n", ["line 2", "merge"]),
        ("stages/02-one.yaml", "[m3]", "[m9]", ["02-one.yaml, line 5", '"m9"']),
    ],
)
def test_a_bad_hand_edit_is_named_by_file_and_line(bank, file, old, new, words):
    wb.drop(bank, "m3", reason="r")
    edit(bank_file(bank, file), old, new)
    with refused(bank, *words):
        wb.drop(bank, "s3", reason="r")
    assert any(all(word in str(problem) for word in words) for problem in wb.check(bank))


def test_a_hand_edit_of_the_wording_outdates_ratings_and_is_pointed_out_until_accepted(bank):
    wb.rate(bank, "clarity", "A", "s1", 4)
    edit(bank_file(bank, "items.yaml"), "quickly", "slowly")
    assert wb.ratings(bank, "clarity").items["s1"].outdated
    assert any("edited after" in problem.message for problem in wb.check(bank))
    wb.accept_edits(bank)
    assert not any("edited after" in problem.message for problem in wb.check(bank))


def test_the_frozen_format_1_workspace_opens_whole(tmp_path):
    shutil.copytree(CHECKOUT / "tests" / "frozen" / "format-1", tmp_path, dirs_exist_ok=True)
    before = snapshot(tmp_path)
    bank = wb.Bank("frozen", tmp_path)
    assert [problem for problem in wb.check(bank) if problem.severity == "error" or "edited" in problem.message] == []
    assert wb.status(bank).funnel == "6 → 7"
    assert wb.history(bank, "r1").ancestors == ["a", "m1", "s1"]
    assert wb.ratings(bank, "necessity").items["s2"].ratings == {"E1": 3, "E2": 1}
    assert wb.items(bank).items["r2"].rescored == [wb.LookupRow(raw=2, value=1)]
    assert wb.get_design(bank).scores[-1].only_for == {"group": "b"}
    assert wb.kept_steps(bank, "Panel 1/01-rasch") == ["split s3 group"]
    assert all(words in str(wb.item_evidence(bank, "s2")) for words in ("E1: “A comment”", "Misread"))
    assert {item.state for item in wb.translation_status(bank, "tr").items.values()} == {"approved"}
    assert wb.translation_status(bank, "tr").settings.glossary == [wb.Term(source="sleep", target="uyku")]
    assert "ours" in wb.protocols(tmp_path)
    assert wb.diff(bank, "1.0.0").bump == "none"
    assert snapshot(tmp_path) == before
