import pytest
from support import refused, snapshot, write

import workbench as wb


def values(bank, criterion="necessity"):
    return {id: item.ratings for id, item in wb.ratings(bank, criterion).items.items()}


def load(bank, text, criterion="necessity", **options):
    return wb.import_ratings(bank, write(bank.workspace / "r.csv", text), criterion, **options)


@pytest.mark.parametrize(
    ("text", "options"),
    [
        ("item,A,B\ns1,essential,useful\ns2,not necessary,\n", {}),
        ("Round 1;;\n;S1;S2\nA;۳;1,0\nB;Useful but not essential;n/a\n", {}),
        ("code,text,A,B,CVR\ns1,x,1,2,0\ns2,y,3,,-1\n", {"essential": 1}),
        ("expert,round,s1,s2\nA,1,e,n\nB,1,u,\nA,2,n,n\n", {"where": {"round": "1"}}),
        ("A,B,item\nضروری,مفید,s1\nغیر ضروری,,s2\n", {}),
    ],
)
def test_either_orientation_words_or_numbers(bank, text, options):
    load(bank, text, **options)
    assert values(bank) == {"s1": {"A": 3, "B": 2}, "s2": {"A": 1}}


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("item,A,B\ns1,4,3\ns2,44,3\n", ['r.csv, row 3, column "A"', "44", "item s2", "1 to 4"]),
        ("item,A\ns9,4\n", ['no item "s9"']),
        ("item,A\ns1,4\ns1,3\n", ["row 3", "twice"]),
        ("item,A,a\ns1,4,3\n", ["twice"]),
        ("x,A\ny,4\n", ["--items-in"]),
        ("item,A\ns1,2.5\n", ["2.5"]),
    ],
)
def test_bad_tables_import_nothing(bank, text, words):
    path = write(bank.workspace / "r.csv", text)
    with refused(bank, *words):
        wb.import_ratings(bank, path, "relevance")


def test_importing_twice_changes_nothing_and_a_blank_erases_nothing(bank):
    load(bank, "item,A\ns1,e\ns2,u\n")
    write(bank.workspace / "r.csv", "item,A\ns1,e\ns2,\n")
    before = snapshot(bank.workspace)
    wb.import_ratings(bank, bank.workspace / "r.csv", "necessity")
    assert snapshot(bank.workspace) == before


def test_undo_takes_back_imports_and_decisions_in_their_order(bank):
    load(bank, "item,A\ns1,e\n")
    wb.drop(bank, "m1", reason="r")
    load(bank, "item,A,B\ns1,n,u\n")
    wb.undo(bank)
    assert (values(bank), wb.items(bank).count) == ({"s1": {"A": 3}}, 5)
    wb.undo(bank)
    assert (values(bank), wb.items(bank).count) == ({"s1": {"A": 3}}, 6)
    wb.undo(bank)
    assert values(bank) == {}


def test_ratings_are_outdated_by_a_new_wording_and_never_pooled_with_its_ratings(bank):
    load(bank, "item,A,B\ns1,e,e\ns2,e,e\n")
    wb.reword(bank, "s1", text="New.", reason="r")
    assert [item.outdated for item in wb.ratings(bank, "necessity").items.values()] == [True, False]
    assert "outdated" in wb.check(bank)[0].message
    wb.rate(bank, "necessity", "A", "s1", "useful")
    item = wb.ratings(bank, "necessity").items["s1"]
    assert (item.n, item.essential, item.outdated) == (1, 0, False)


def test_the_stage_chooses_the_cvr_method(bank):
    for number in range(13):
        wb.rate(bank, "necessity", f"E{number}", "s1", 3 if number < 9 else 1)
    assert not wb.ratings(bank, "necessity").items["s1"].passes
    wb.edit_stage(bank, cvr=wb.CvrRule(method="fixed", threshold=0.38))
    assert wb.ratings(bank, "necessity").items["s1"].passes
    wb.rate(bank, "necessity", "E0", "s1", None)
    assert wb.ratings(bank, "necessity").items["s1"].n == 12


def test_a_comment_never_changes_a_rating_and_a_restored_wording_gets_its_ratings_back(bank):
    load(bank, "item,A,B\ns1,e,e\n")
    wb.reword(bank, "s1", text="New.", reason="r")
    wb.comment(bank, "necessity", "B", "s1", "Better now")
    assert values(bank) == {"s1": {"A": 3, "B": 3}}
    wb.rate(bank, "necessity", "A", "s1", "n")
    wb.undo(bank)
    assert values(bank) == {"s1": {"A": 3, "B": 3}}


def test_only_the_panel_rates_and_ratings_follow_a_corrected_name(bank):
    wb.edit_stage(bank, panel=[wb.Member(name="Raetr"), wb.Member(name="B")])
    wb.rate(bank, "necessity", "raetr", "s1", 3)
    with refused(bank, "Not on this stage's panel: BB"):
        wb.rate(bank, "necessity", "BB", "s1", 1)
    wb.edit_stage(bank, panel=[wb.Member(name="Rater"), wb.Member(name="B")])
    assert values(bank) == {"s1": {"Rater": 3}}


def test_ratings_go_with_an_item_that_is_undone(bank):
    wb.add_items(bank, [wb.Item(id="n", text="New")], reason="r")
    wb.rate(bank, "necessity", "A", "n", 3)
    wb.undo(bank)
    assert wb.check(bank) == []
