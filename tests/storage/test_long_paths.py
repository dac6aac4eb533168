"""Windows' limit of 260 characters, simulated."""

import pytest
from support import ITEMS, bank_file, refused, write

import workbench as wb

LONG = "The second round of the international expert panel"


@pytest.fixture(autouse=True)
def windows_limit(monkeypatch):
    monkeypatch.setattr("workbench.storage.path_length.windows_limit_applies", lambda: True)


def folder_of_length(parent, length):
    return parent / ("w" * (length - len(str(parent)) - 1))


def test_the_longest_names_fit_in_the_room_that_the_manual_gives(tmp_path):
    name = "b" * 10
    folder = folder_of_length(tmp_path, 150 - len(name))
    wb.new_bank(name, folder, source=write(tmp_path / "items.csv", ITEMS))
    bank = wb.Bank(name, folder)
    wb.open_stage(bank, LONG)
    wb.add_language(bank, "zh-Hant-TW")
    for person in (f"{LONG} A", f"{LONG} B"):
        wb.rate(bank, "simplicity", person, "s1", 4)
        wb.add_note(bank, "s1", "Unclear", by=person)
        wb.translate(bank, "zh-Hant-TW", "s1", "一", step="forward", by=person)
    assert len(wb.ratings(bank, "simplicity").experts) == 2


def test_a_path_that_cannot_fit_is_refused_before_anything_is_written(tmp_path):
    folder = folder_of_length(tmp_path, 200)
    with refused(tmp_path, "too long for Windows", "Nothing was changed"):
        wb.new_bank("b" * 50, folder)
    assert not (folder / "item_banks").exists()


def test_an_export_fits_up_to_the_last_character(bank):
    folder = folder_of_length(bank.workspace, 240)
    with refused(bank, "too long for Windows", "at least 1:"):
        wb.export(bank, folder / f"{'x' * 14}.json")
    assert not folder.exists()
    wb.export(bank, folder / f"{'x' * 13}.json")


def test_files_with_longer_names_still_open_and_are_added_to(bank):
    wb.rate(bank, "clarity", LONG, "s1", 4)
    [ratings] = bank_file(bank, "evidence/02-one/clarity").iterdir()
    long_name = "the-second-round-of-the-international-ex"
    ratings.rename(ratings.with_name(f"{long_name}-0a1b2c.yaml"))
    bank_file(bank, "evidence/02-one").rename(bank_file(bank, f"evidence/02-{long_name}"))
    bank_file(bank, "stages/02-one.yaml").rename(bank_file(bank, f"stages/02-{long_name}.yaml"))
    wb.rate(bank, "clarity", LONG, "s2", 3)
    rated = wb.ratings(bank, "clarity").items
    assert (rated["s1"].ratings, rated["s2"].ratings) == ({LONG: 4}, {LONG: 3})
    assert len(list(bank_file(bank, "evidence").rglob("*.yaml"))) == 1
