import tempfile
from pathlib import Path

import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import ITEMS, refused, snapshot, write

import workbench as wb


def ids(bank, **choice):
    return list(wb.items(bank, **choice).items)


def test_new_items_stand_where_their_parents_stood_and_take_the_first_ones_domain(bank):
    wb.merge(bank, ["s2", "m1"], into="both", text="Both.", reason="r")
    wb.split(bank, "s1", into={"a": "A.", "b": "B."}, reason="r")
    wb.regroup(bank, ["m2", "a"], into={"x": "X.", "y": "Y.", "z": "Z."}, domain="sleep", reason="r")
    assert ids(bank) == ["b", "both", "s3", "x", "y", "z", "m3"]
    merged = wb.items(bank).items["both"]
    assert (merged.domain, merged.reverse) == ("Sleep", True)
    assert wb.history(bank, "y").ancestors == ["a", "m2", "s1"]
    assert wb.history(bank, "s1").descendants == ["a", "b", "x", "y", "z"]
    assert wb.status(bank).stages[-1].summary == "2 merged into 1, 1 split into 2, 2 regrouped into 3"


def test_an_item_dropped_in_one_stage_is_restored_to_its_place_in_another(bank):
    wb.drop(bank, "s2", reason="unclear", by="the panel")
    wb.close_stage(bank)
    wb.open_stage(bank, "two")
    wb.restore(bank, "s2", reason="needed after all")
    assert [stage.count for stage in wb.status(bank).stages] == [6, 5, 6]
    assert ids(bank) == ids(bank, stage="pool")
    events = wb.history(bank, "s2").events
    assert [(it.stage, it.action, it.by) for it in events] == [
        ("pool", "pool", ""),
        ("one", "drop", "the panel"),
        ("two", "restore", "tester"),
    ]


def test_earlier_stages_keep_their_wording_order_and_settings(bank):
    wb.reword(bank, "s1", text="I drop off fast.", reason="r")
    wb.configure(bank, "s1", reverse=True, reason="r")
    wb.configure(bank, "s2", reverse=False, reason="r")
    wb.move(bank, "s1", domain="Mood", reason="r")
    wb.reorder(bank, ["m3", "s1"], after="s3", reason="r")
    then, now = wb.items(bank, stage="pool").items["s1"], wb.items(bank).items["s1"]
    assert (then.text, then.domain, then.reverse) == ("I fall asleep quickly.", "Sleep", False)
    assert (now.text, now.domain, now.reverse) == ("I drop off fast.", "Mood", True)
    assert not wb.items(bank).items["s2"].reverse
    assert ids(bank) == ["s2", "s3", "m3", "s1", "m1", "m2"]


@pytest.mark.parametrize(
    ("attempt", "words"),
    [
        (lambda b: wb.drop(b, ["s1", "zz"], reason="r"), 'no item "zz"'),
        (lambda b: wb.drop(b, ["s1", "s1"], reason="r"), "named twice"),
        (lambda b: wb.drop(b, "s1", reason=" "), '"reason" is empty'),
        (lambda b: wb.drop(b, "m3", reason="r"), 'was dropped in stage "one"'),
        (lambda b: wb.add_items(b, [wb.Item(id="m3", text="Again")], reason="r"), "never used twice"),
        (lambda b: wb.merge(b, ["s1"], into="x", text="X", reason="r"), "two or more"),
        (lambda b: wb.restore(b, "s1", reason="r"), "nothing to restore"),
        (lambda b: wb.move(b, "s1", domain="Moood", reason="r"), 'Did you mean "Mood"'),
        (lambda b: wb.configure(b, "s1", scales=["nope"], reason="r"), '"nope"'),
        (lambda b: wb.open_stage(b, "two"), "still open"),
        (lambda b: wb.release(b, "1.0.0"), "still open"),
        (lambda b: wb.remove_part(b, "domain", "Mood"), "item m1"),
        (lambda b: wb.edit_stage(b, date="31/12/2026"), "2026-03-31"),
    ],
)
def test_refusals_name_the_cause_and_change_nothing(bank, attempt, words):
    wb.drop(bank, "m3", reason="r")
    with refused(bank, words):
        attempt(bank)


def test_the_last_stage_reopens_until_it_is_released(bank):
    wb.close_stage(bank)
    with refused(bank, "No stage is open"):
        wb.drop(bank, "s1", reason="r")
    wb.reopen_stage(bank)
    wb.drop(bank, "s1", reason="r")
    wb.close_stage(bank)
    wb.release(bank, "1.0.0")
    with refused(bank, "released as 1.0.0"):
        wb.reopen_stage(bank)


def test_an_empty_bank_is_filled_in_its_first_stage(tmp_path):
    wb.new_bank("e", tmp_path)
    bank = wb.Bank("e", tmp_path)
    wb.add_items(bank, [wb.Item(id="q1", text="First", domain="New")], reason="r")
    wb.import_items(bank, write(tmp_path / "more.txt", "Second\nThird\n"), reason="r")
    assert ids(bank) == ["q1", "q2", "q3"]
    assert [domain.id for domain in wb.get_design(bank).domains] == ["New"]


STEPS = st.tuples(
    st.sampled_from(["add", "drop", "restore", "regroup", "reword", "stage"]), st.integers(0, 99), st.integers(1, 3)
)


@given(st.lists(st.tuples(STEPS, st.booleans()), max_size=12))
def test_any_decisions_undo_and_reloading_keep_counts_and_lineage(steps):
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name)
        wb.new_bank("b", folder, source=write(folder / "items.csv", ITEMS))
        bank = wb.Bank("b", folder)
        wb.open_stage(bank, "first")
        pool, dropped, counts = set(ids(bank)), set(), [6]
        ancestors = {id: set() for id in pool}
        for number, ((action, pick, size), take_back) in enumerate(steps):
            source = sorted(dropped if action == "restore" else pool)
            old = (source[pick % len(source) :] + source)[: min(size, len(source))] if source else []
            new = {f"n{number}-{k}": f"Text {number} {k}" for k in range(pick % 3 + 1)}
            before = snapshot(folder)
            if action == "stage":
                wb.close_stage(bank)
                wb.open_stage(bank, f"stage {number}")
                counts.append(len(pool))
                continue
            if action == "add":
                old = []
                wb.add_items(bank, [wb.Item(id=id, text=text) for id, text in new.items()], reason="r")
            elif not old:
                continue
            elif action == "regroup":
                wb.regroup(bank, old, into=new, reason="r")
            elif action == "reword":
                wb.reword(bank, old[0], text=f"Reworded {number}", reason="r")
            else:
                getattr(wb, action)(bank, old, reason="r")
            if take_back:
                wb.undo(bank)
                assert snapshot(folder) == before
            elif action in ("add", "regroup"):
                pool = pool - set(old) | set(new)
                ancestors |= {id: set(old).union(*(ancestors[parent] for parent in old)) for id in new}
            elif action != "reword":
                pool, dropped = pool ^ set(old), dropped ^ set(old)
        reloaded = wb.Bank("b", folder)
        assert set(ids(reloaded)) == pool
        assert [stage.count for stage in wb.status(reloaded).stages] == [*counts, len(pool)]
        assert {id: set(wb.history(reloaded, id).ancestors) for id in ancestors} == ancestors
