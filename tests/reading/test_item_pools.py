import pytest
from support import write

import workbench as wb


def imported(folder, text, name="items.csv", **corrections):
    outcome = wb.new_bank("b", folder, source=write(folder / name, text), corrections=wb.Corrections(**corrections))
    items = wb.items(wb.Bank("b", folder)).items
    return {id: (it.text, it.domain, it.reverse) for id, it in items.items()}, " ".join(outcome.warnings)


def test_a_list_with_a_title_headings_a_gap_and_a_broken_line(tmp_path):
    text = "My scale\nMind\n1. I rest\n2. I fret (R).\nBody:\n4. I walk to the shop\nand back\n"
    assert imported(tmp_path, text, "list.txt")[0] == {
        "q1": ("I rest", "Mind", False),
        "q2": ("I fret.", "Mind", True),
        "q4": ("I walk to the shop and back", "Body", False),
    }


def test_an_item_that_lost_its_number_is_no_heading(tmp_path):
    items, _ = imported(tmp_path, "No,Item\n1,I rest\n,Pain\n3,I walk\n")
    assert [text for text, *_ in items.values()] == ["I rest", "Pain", "I walk"]


def test_an_empty_domain_among_written_ones_stays_empty(tmp_path):
    items, warnings = imported(tmp_path, "text,domain\nI rest,Mind\nI fret,Mind\nAll in all I am well,\n")
    assert ([domain for _, domain, _ in items.values()], warnings) == (["Mind", "Mind", None], "")


@pytest.mark.parametrize(
    ("other", "corrections", "domains", "words"),
    [
        ("Mood.", {}, 1, 'Is "Mood." the domain "Mood"?'),
        ("Mood.", {"names": {"Mood.": "Mood."}}, 2, ""),
        ("Moood", {}, 2, 'Is "Moood" a slip for "Mood"?'),
        ("Moood", {"names": {"Moood": "Mood"}}, 1, ""),
        ("Mood 2", {}, 2, ""),
    ],
)
def test_a_domain_spelled_in_two_ways_draws_a_question(tmp_path, other, corrections, domains, words):
    items, warnings = imported(tmp_path, f"text,domain\nA,Mood\nB,{other}\nC,Mood\n", **corrections)
    assert len({domain for _, domain, _ in items.values()}) == domains
    assert words in warnings
    assert bool(warnings) == bool(words)


def test_a_wording_can_be_kept_as_typed(tmp_path):
    items, _ = imported(tmp_path, "id,text\na,1. Left hand (L)\nb,2. Right hand (R)\n", as_typed=True)
    assert items["b"] == ("2. Right hand (R)", None, False)


def test_a_table_without_a_header(tmp_path):
    items, _ = imported(tmp_path, "a,I rest\nb,I fret\n", header_row=0, columns={"A": "id", "B": "text"})
    assert items == {"a": ("I rest", None, False), "b": ("I fret", None, False)}


@pytest.mark.parametrize(
    ("name", "text"),
    [
        ("a.txt", "1. Mind\n1.1 I rest at noon\n1.2 I fret a lot (R)\n2. Body\n2.1 I walk to work\n"),
        ("a.txt", "1. Mind\na) I rest at noon\nb) I fret a lot (R)\n2. Body\na) I walk to work\n"),
        ("a.txt", "Mind\n1. I rest at noon  1 2 3\n2R. I fret a lot  1 2 3\nBody\n3. I walk to work  1 2 3\n"),
        ("a.csv", "Item,Domain,Notes\nI rest at noon,Mind,\nI fret a lot,Mind,reverse scored\nI walk to work,Body,\n"),
        ("a.csv", "No,Item,Domain\n1,I rest at noon,Mind\n2*,I fret a lot,Mind\n3,I walk to work,Body\n,* Reversed,\n"),
    ],
)
def test_outlines_and_other_marks_of_reversal(tmp_path, name, text):
    wanted = [("I rest at noon", "Mind", False), ("I fret a lot", "Mind", True), ("I walk to work", "Body", False)]
    assert list(imported(tmp_path, text, name)[0].values()) == wanted


@pytest.mark.parametrize(
    "note",
    [
        ",Not: 2. ve 3. maddeler ters puanlanmaktadır.",
        "Items 2-3 are reverse scored,",
        ",※ 項目２、３は 逆転項目 です",
    ],
)
def test_a_note_under_the_table_is_no_item_and_gives_the_keys(tmp_path, note):
    items, warnings = imported(tmp_path, f"No,Item\n1,I rest\n2,I fret\n3,I limp\n4,I walk\n\n{note}\n")
    assert [reverse for *_, reverse in items.values()] == [False, True, True, False]
    assert "row 7 was followed" in warnings


def test_a_note_whose_numbers_may_be_scores_is_not_followed(tmp_path):
    items, warnings = imported(tmp_path, "No,Item\n1,I rest\n2,I fret\n3,I limp\n,Note: reverse scored as 1=3\n")
    assert [reverse for *_, reverse in items.values()] == [False] * 3
    assert "was not followed" in warnings


def test_stars_are_explained_in_the_column_of_numbers_or_by_the_user(tmp_path):
    table = "No,Item\n1,I rest\n2,I fret*\n3,I walk\n"
    (tmp_path / "other").mkdir()
    assert imported(tmp_path, f"{table}* reverse scored,\n")[0]["2"] == ("I fret", None, True)
    assert imported(tmp_path / "other", table, answers={"*": "yes"})[0]["2"] == ("I fret", None, True)


def test_the_named_one_of_two_languages_is_imported(tmp_path):
    file = write(tmp_path / "a.csv", "id,Item (English),Item (Turkish),Direction\na,I fret,Kaygılanırım,negative\n")
    wb.new_bank("b", tmp_path, source=file, text_column="Item (Turkish)")
    item = wb.items(wb.Bank("b", tmp_path)).items["a"]
    assert (item.text, item.reverse) == ("Kaygılanırım", True)
