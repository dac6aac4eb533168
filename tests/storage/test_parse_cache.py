import os

import pytest
from support import bank_file, edit, write

import workbench as wb
from workbench.storage import cache_folder, lost_text, parse_cache


@pytest.fixture
def cache(tmp_path_factory, monkeypatch):
    folder = tmp_path_factory.mktemp("own")
    monkeypatch.setenv("WORKBENCH_CACHE", str(folder))
    return folder / "parsed"


def texts(bank):
    return [item.text for item in wb.items(wb.Bank("b", bank.workspace)).items.values()]


def test_the_cache_serves_from_outside_the_workspace_and_the_old_one_goes(bank, cache, monkeypatch):
    write(bank.workspace / ".workbench/cache/0123", "old")
    expected = texts(bank)
    assert not (bank.workspace / ".workbench/cache").exists()
    monkeypatch.setattr(parse_cache, "parse_data", None)
    assert texts(bank) == expected


def test_without_a_chosen_folder_it_is_the_users_cache_folder(monkeypatch):
    monkeypatch.delenv("WORKBENCH_CACHE")
    assert "item-workbench" in cache_folder.cache_folder().parts


@pytest.mark.parametrize("damage", [lambda old: b"", lambda old: old[:-9], lambda old: old.replace(b"low", b"wol")])
def test_a_damaged_entry_is_passed_over(bank, cache, damage):
    expected = texts(bank)
    for entry in cache.iterdir():
        entry.write_bytes(damage(entry.read_bytes()))
    assert texts(bank) == expected


def test_a_cache_that_cannot_be_written_does_no_harm(bank, cache):
    write(cache, "a file where the folder should be")
    assert len(texts(bank)) == 6


def test_what_an_earlier_reader_cached_is_not_served(bank, cache):
    edit(bank_file(bank, "items.yaml"), "quickly.", "quickly, mostly")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(parse_cache, "READER_VERSION", 1)
        patch.setattr(lost_text, "cut_at_comma", lambda *_: None)
        assert texts(bank)[0] == "I fall asleep quickly"
    with pytest.raises(wb.Refusal, match="mostly"):
        texts(bank)


@pytest.mark.parametrize(
    ("limit", "value", "kept"), [("MOST_ENTRIES", 3, 3), ("MOST_BYTES", 25, 2), ("MOST_BYTES", 999, 5)]
)
def test_the_cache_is_trimmed_and_other_files_are_left(cache, monkeypatch, limit, value, kept):
    monkeypatch.setattr(cache_folder, limit, value)
    monkeypatch.setattr(cache_folder, "WRITES_BETWEEN_PRUNINGS", 1)
    old_entry = write(cache / ("f" * 24), "old")
    other_file = write(cache / "notes.txt", "mine")
    for path in (old_entry, other_file):
        os.utime(path, (0, 0))
    for number in range(5):
        cache_folder.write_entry(f"{number:024}", b"0123456789")
    assert other_file.exists()
    assert not old_entry.exists()
    assert len(list(cache.iterdir())) == kept + 1
