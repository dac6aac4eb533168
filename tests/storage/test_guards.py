"""The checks that keep a save from destroying someone's work, and a stray file from being counted."""

import shutil

import pytest
from support import bank_file, edit, refused, snapshot, write
from test_held_files import add_item, holding_file

import workbench as wb
from workbench.model.pool.stages import Stage
from workbench.storage import change as change_module
from workbench.storage.names import distinct_slug, slug
from workbench.storage.record import ItemsFile
from workbench.storage.workspace import Workspace
from workbench.storage.yaml_write import scalar

STAGE = "item_banks/b/stages/02-one.yaml"
CHANGED = "Another program changed this file"


def with_notes(files, notes):
    return files.read(STAGE, Stage).value.model_copy(update={"notes": notes})


def test_an_edit_saved_during_a_decision_is_kept_and_no_file_is_written(bank, monkeypatch):
    real_put = change_module.Change.put
    expected = {}

    def put_while_an_editor_saves(change, name, value):
        real_put(change, name, value)
        if name == STAGE:
            edit(bank.workspace / STAGE, "name: one", "name: two")
            expected.update(snapshot(bank.workspace))

    with monkeypatch.context() as patch:
        patch.setattr(change_module.Change, "put", put_while_an_editor_saves)
        with pytest.raises(wb.Refusal, match=CHANGED) as caught:
            add_item(bank)
    assert caught.value.problems[0].place == STAGE
    assert snapshot(bank.workspace) == expected

    add_item(bank)
    assert wb.status(bank).stages[-1].name == "two"
    assert "n" in wb.items(bank).items


def test_reading_a_file_again_does_not_hide_that_it_was_edited(bank):
    files = Workspace(bank.workspace)
    with pytest.raises(wb.Refusal, match=CHANGED), files.changing() as change:
        ours = with_notes(files, "Ours")
        edit(bank.workspace / STAGE, "name: one", "name: two")
        change.put(STAGE, ours)
    assert files.read(STAGE, Stage).value.name == "two"


def test_a_file_deleted_since_it_was_read_is_not_brought_back(bank):
    files = Workspace(bank.workspace)
    with pytest.raises(wb.Refusal, match=CHANGED), files.changing() as change:
        change.put(STAGE, with_notes(files, "Ours"))
        (bank.workspace / STAGE).unlink()
    assert not (bank.workspace / STAGE).exists()


def test_a_file_edited_since_it_was_read_is_not_deleted(bank):
    files = Workspace(bank.workspace)
    with pytest.raises(wb.Refusal, match=CHANGED), files.changing() as change:
        files.read(STAGE, Stage)
        change.delete(STAGE)
        edit(bank.workspace / STAGE, "name: one", "name: two")
    assert files.read(STAGE, Stage).value.name == "two"


def test_a_second_edit_that_is_set_aside_does_not_replace_the_first(bank):
    stage = bank.workspace / STAGE
    for id in ("n1", "n2"):
        with holding_file(stage):
            add_item(bank, id)
        write(stage, stage.read_text("utf-8") + f"# Before {id}\n")
        wb.status(bank)
    first, second = sorted(stage.parent.glob("*conflict*"))
    assert "# Before n1" in first.read_text("utf-8")
    assert "# Before n2" in second.read_text("utf-8")


def test_nothing_is_written_through_a_link_that_leaves_the_workspace(bank, tmp_path_factory):
    elsewhere = tmp_path_factory.mktemp("elsewhere")
    try:
        bank_file(bank, "evidence").symlink_to(elsewhere, target_is_directory=True)
    except OSError:
        pytest.skip("needs the right to make links")
    with refused(bank, "leads outside the workspace"):
        wb.rate(bank, "clarity", "A", "s1", 4)
    assert list(elsewhere.iterdir()) == []


def test_a_copy_of_an_experts_file_is_refused(bank):
    wb.rate(bank, "clarity", "A", "s1", 4)
    original = bank_file(bank, "evidence/02-one/clarity/a.yaml")
    shutil.copy(original, original.with_name("copy.yaml"))
    with refused(bank, "also holds the ratings of A"):
        wb.ratings(bank, "clarity")


@pytest.mark.parametrize("backup", ["~a.yaml", "#a.yaml", ".a.yaml"])
def test_an_editors_backup_is_not_read(bank, backup):
    wb.rate(bank, "clarity", "A", "s1", 4)
    write(bank_file(bank, f"evidence/02-one/clarity/{backup}"), "not: [ratings")
    assert wb.ratings(bank, "clarity").experts == ["A"]


@pytest.mark.parametrize("typed", [0, 5])
def test_a_rating_edited_to_just_outside_its_range_is_refused(bank, typed):
    wb.rate(bank, "clarity", "A", "s1", 4)
    wb.ratings(bank, "clarity")
    edit(bank_file(bank, "evidence/02-one/clarity/a.yaml"), "value: 4", f"value: {typed}")
    with refused(bank, "a.yaml, line"):
        wb.ratings(bank, "clarity")


def test_a_gap_in_the_stages_is_refused(bank):
    (bank.workspace / STAGE).rename(bank_file(bank, "stages/03-one.yaml"))
    with refused(bank, "number 02 should come here"):
        wb.status(bank)


def test_a_translators_file_that_names_someone_else_is_not_overwritten(bank):
    wb.add_language(bank, "tr")
    wb.translate(bank, "tr", "s1", "Bir", step="forward", by="Ayla")
    edit(bank.workspace / "translations/b/tr/forward/ayla.yaml", "by: Ayla", "by: Deniz")
    with refused(bank, "names someone else"):
        wb.translate(bank, "tr", "s2", "İki", step="forward", by="Ayla")


def test_people_with_similar_names_get_files_of_their_own():
    names = ["Ann Lee", "Ann-Lee", "Ann. Lee", "Ann Lee?"]
    assert len({distinct_slug(name) for name in names}) == len(names)


def test_a_name_that_windows_reserves_is_not_a_file_name():
    assert slug("Con") == "con_"


def test_a_tiny_number_is_written_so_that_older_yaml_readers_see_a_number():
    assert scalar(1e-05) == "1.0e-05"


def test_an_edit_does_not_spread_through_an_alias(bank):
    write(
        bank_file(bank, "items.yaml"),
        "items:\n  - {id: a, text: A, scales: &both [x]}\n  - {id: b, text: B, scales: *both}\n",
    )
    files = Workspace(bank.workspace)
    name = "item_banks/b/items.yaml"
    items = [wb.Item(id="a", text="A", scales=["y"]), wb.Item(id="b", text="B", scales=["x"])]
    with files.changing() as change:
        change.put(name, ItemsFile(items=items))
    assert Workspace(bank.workspace).read(name, ItemsFile).value.items == items
