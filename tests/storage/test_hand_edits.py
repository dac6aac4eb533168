"""A hand edit is read whole, or is an error that names its line."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from support import bank_file, edit, refused, write

import workbench as wb
from workbench.storage.documents import parse_document
from workbench.storage.record import ItemsFile
from workbench.storage.yaml_read import parse_yaml

# The question mark between braces is valid YAML that only the slower of the two parsers reads.
BOTH_PARSERS = pytest.mark.parametrize("first_item", ["{id: a, text: é😀}", "{id: a, text: é😀?}"])


def second_item(first_item, typed):
    return parse_document(f"items:\n  - {first_item}\n  - {typed}\n", "items.yaml", ItemsFile).value.items[1]


@BOTH_PARSERS
@pytest.mark.parametrize(
    ("typed", "lost"),
    [
        ("{id: q, text: I sleep well, mostly}", "mostly"),
        ("{id: q, text: I sleep well, mostly, or not, mostly, domain: A}", "mostly"),
        ("{id: q, text: If so, note}", "note"),
        ("{id: q, text: If so, text}", "text"),
        ("{id: q, text: I walk 1,000 steps}", "000 steps"),
        ("{id: q, text: Choose one, as follows:}", "as follows"),
        ("{id: q, text: Answer, please: , domain: A}", "please"),
        ('{id: q, text: "I sleep well", mostly}', "mostly"),
        ("{id: q, text: خوب, معمولا }", "معمولا"),
        ("text: Item #3 is hard\n    id: q", "#3 is hard"),
        ("text: Post #selfies\n    id: q", "#selfies"),
        ("text: The # of days\n    id: q", "# of days"),
        ("note: #1 worry\n    id: q\n    text: T", "#1 worry"),
        ("{id: q, text: !Kung speakers}", "!Kung"),
        ("{id: q, text: ! Careful}", '"!"'),
        ("{id: q, text: &more words}", "&more"),
        ("note: >5\n    id: q\n    text: T", ">5"),
        ("{id: q, text: T, note: Null}", "Null"),
    ],
)
def test_text_that_would_be_lost_is_an_error_with_line_and_mend(first_item, typed, lost):
    with pytest.raises(wb.Refusal) as caught:
        second_item(first_item, typed)
    [problem] = caught.value.problems
    assert problem.place == "items.yaml, line 3"
    assert lost in problem.message
    assert "quotes" in problem.message


@BOTH_PARSERS
@pytest.mark.parametrize(
    "typed",
    [
        "{id: q, text: Two words, note: }",
        "{id: q, text: Two words, note:}",
        "{id: q, note: , text: Two words,}",
        "{id: q, text: Two words, note: null, domain: ~}",
        "id: q #mine\n    text: Two words # a comment\n    note:",
        "id: q\n    text: Two words  #3\n    note: # none yet",
        "{id: q, text: &same Two words, origin: *same} #3",
        "{id: q, text: !!str Two words}",
    ],
)
def test_blanks_comments_and_aliases_stay_allowed(first_item, typed):
    item = second_item(first_item, typed)
    assert (item.text, item.note) == ("Two words", "")


WORDS = st.sampled_from(["well", "note", "id", "null", "no", "7", "é😀", "so?", "7:30", "#3", "!x", "&y", "it's"])
GAPS = st.sampled_from([" ", ", ", ",", " , "])


@settings(max_examples=300)
@given(st.lists(st.tuples(GAPS, WORDS), max_size=4), WORDS, st.booleans())
def test_any_unquoted_sentence_is_read_whole_or_refused(rest, first_word, in_braces):
    text = first_word + "".join(gap + word for gap, word in rest)
    typed = f"{{id: q, text: {text}}}" if in_braces else f"id: q\n    text: {text}"
    try:
        item = second_item("{id: a, text: A}", typed)
    except wb.Refusal as refusal:
        assert "items.yaml, line" in str(refusal)
    else:
        assert item.text == text


def test_every_line_with_a_loss_is_named_at_once():
    with pytest.raises(wb.Refusal) as caught:
        parse_yaml("a: {label: Yes, often}\nb: fine\nc: {reason: Rare, too}\n", "f")
    assert [problem.place for problem in caught.value.problems] == ["f, line 1", "f, line 3"]


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        ("items.yaml", "quickly.", "quickly, mostly"),
        ("bank.yaml", "s1: Short", "s1: Short, mostly"),
        ("bank.yaml", "s1: Short", "s1: Short, mostly: "),
        ("bank.yaml", "s1: Short", "s1: Short, mostly: so"),
        ("evidence/02-one/clarity/a.yaml", "value: 4", "comment: Fine, mostly, value: 4"),
        ("../../translations/b/tr/forward/t.yaml", "text: Bir", "text: Bir, mostly"),
    ],
)
def test_check_names_the_line_in_every_kind_of_file(bank, file, old, new):
    wb.save_part(bank, wb.Form(id="f", wording={"s1": "Short"}))
    wb.rate(bank, "clarity", "A", "s1", 4)
    wb.add_language(bank, "tr")
    wb.translate(bank, "tr", "s1", "Bir", step="forward", by="T")
    path = bank_file(bank, file)
    edit(path, old, new)
    errors = [problem for problem in wb.check(bank) if problem.severity == "error"]
    assert any("mostly" in error.message and f"{path.name}, line" in error.place for error in errors)


def test_the_mend_gives_the_whole_text_and_survives_a_later_change(bank):
    edit(bank_file(bank, "items.yaml"), "I fall asleep quickly.", "I sleep well, mostly")
    with refused(bank, "items.yaml, line 2", '"I sleep well, mostly"'):
        wb.items(bank)
    edit(bank_file(bank, "items.yaml"), "I sleep well, mostly", '"I sleep well, mostly"')
    stage = write(bank_file(bank, "stages/02-one.yaml"), "name: one   #mine\nkind: panel\ndate: 2026-01-05\n")
    wb.edit_stage(bank, name="A much longer name")
    assert "#mine" in stage.read_text("utf-8")
    assert wb.items(wb.Bank("b", bank.workspace)).items["s1"].text == "I sleep well, mostly"


def test_check_points_out_a_comment_that_may_be_text(bank):
    edit(bank_file(bank, "bank.yaml"), "title: Sleep and mood", "title: Circle the # that fits")
    (problem,) = wb.check(bank)
    assert (problem.severity, "line" in problem.place) == ("warning", True)
    assert 'read as "Circle the"' in problem.message
    edit(bank_file(bank, "bank.yaml"), " # that", "  # that")
    assert wb.check(bank) == []
