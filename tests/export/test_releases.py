import json

import jsonschema
import pytest
from ruamel.yaml import YAML
from support import CHECKOUT, bank_file, edit, refused

import workbench as wb


@pytest.fixture
def released(bank):
    wb.close_stage(bank)
    wb.release(bank, "1.0.0")
    wb.open_stage(bank, "two")
    return bank


def rescored(bank):
    scale = wb.get_design(bank).scales[0]
    wb.save_part(bank, scale.changed(options=[option.changed(score=option.score - 1) for option in scale.options]))


@pytest.mark.parametrize(
    ("change", "bump"),
    [
        (lambda b: wb.keep(b, "s1", reason="r"), "none"),
        (lambda b: wb.reword(b, "s1", text="I fall asleep, quickly", reason="r"), "patch"),
        (lambda b: wb.configure(b, "s1", note="onset", reason="r"), "patch"),
        (lambda b: wb.edit_bank(b, instructions="Think of last week."), "minor"),
        (lambda b: wb.add_items(b, [wb.Item(id="n", text="Anything else?", kind="text")], reason="r"), "minor"),
        (lambda b: wb.save_part(b, wb.Form(id="short", items=["s1"])), "minor"),
        (lambda b: wb.reorder(b, "m3", after=None, reason="r"), "minor"),
        (lambda b: wb.reword(b, "s1", text="I fall asleep slowly.", reason="r"), "major"),
        (lambda b: wb.reword(b, "s3", text="I sleep -8 hours.", reason="r"), "major"),
        (lambda b: wb.drop(b, "s1", reason="r"), "major"),
        (lambda b: wb.add_items(b, [wb.Item(id="n", text="I nap.", domain="Sleep")], reason="r"), "major"),
        (lambda b: wb.move(b, "s1", domain="Mood", reason="r"), "major"),
        (lambda b: wb.configure(b, "s1", reverse=True, reason="r"), "major"),
        (lambda b: wb.save_part(b, wb.Score(id="Sleep", method="sum", domains=["Sleep"])), "major"),
        (rescored, "major"),
    ],
)
def test_the_bump_that_a_change_needs(released, change, bump):
    change(released)
    assert wb.diff(released, "1.0.0").bump == bump


def test_a_diff_is_word_by_word_and_a_too_small_version_is_warned_of(released):
    wb.reword(released, "s1", text="I fall asleep slowly.", reason="r")
    wb.close_stage(released)
    assert "2.0.0" in wb.release(released, "1.0.1").warnings[0]
    found = wb.diff(released, "1.0.0", "1.0.1")
    assert found.reworded == ["s1"]
    assert found.changes[0].words == [
        ("same", "I fall asleep "),
        ("removed", "quickly"),
        ("added", "slowly"),
        ("same", "."),
    ]


@pytest.mark.parametrize(
    ("version", "words"),
    [("1.0.0", "never changes"), ("0.9.0", "lower"), ("2", "three numbers"), ("../1.0.0", "three numbers")],
)
def test_bad_versions(released, version, words):
    wb.close_stage(released)
    with refused(released, words):
        wb.release(released, version)


def test_an_edited_release_is_not_printed(released):
    edit(bank_file(released, "releases/1.0.0.yaml"), "quickly", "slowly")
    with refused(released, "1.0.0.yaml", "hash"):
        wb.export(released, released.workspace / "f.pdf", version="1.0.0")


@pytest.mark.parametrize("suffix", ["yaml", "json"])
def test_a_definition_fits_the_published_schema_and_imports_as_the_same_instrument(example, tmp_path, suffix):
    def load(path):
        return YAML(typ="safe", pure=True).load(path.read_text("utf-8"))

    wb.export(example, tmp_path / f"a.{suffix}", version="1.0.0")
    jsonschema.validate(
        load(tmp_path / f"a.{suffix}"), json.loads((CHECKOUT / "docs" / "definition.schema.json").read_text("utf-8"))
    )
    assert not wb.new_bank("copy", tmp_path, source=tmp_path / f"a.{suffix}").warnings
    wb.export(wb.Bank("copy", tmp_path), tmp_path / f"b.{suffix}")
    assert load(tmp_path / f"b.{suffix}")["instrument"] == load(tmp_path / f"a.{suffix}")["instrument"]


def test_the_published_schema_is_current():
    assert json.loads((CHECKOUT / "docs" / "definition.schema.json").read_text("utf-8")) == wb.json_schema()


def test_a_form_that_names_a_merged_item_gets_its_successor(bank, tmp_path):
    wb.save_part(bank, wb.Form(id="short", items=["m1", "s1", "s2"]))
    wb.merge(bank, ["s1", "s2"], into="s", text="Sleep.", reason="r")
    wb.export(bank, tmp_path / "d.json")
    assert json.loads((tmp_path / "d.json").read_text())["instrument"]["forms"][0]["items"] == ["m1", "s"]
