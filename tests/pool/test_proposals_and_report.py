import runpy

import pytest
from support import CHECKOUT, document_text, refused, squeezed, write

import workbench as wb


@pytest.fixture
def judged(bank):
    wb.edit_stage(
        bank,
        rules=[wb.Rule(measure="i-cvi", threshold=0.75)],
        panel=[wb.Member(name=name, role="nurse") for name in ("Rater Zed", "B", "C", "D")],
    )
    table = "item,Rater Zed,B,C,D\ns1,4,4,4,4\ns2,4,4,4,1\ns3,4,4,4,4\nm1,1,1,4,4\nm2,1,1,1,4\n"
    wb.import_ratings(bank, write(bank.workspace / "r.csv", table), "relevance")
    return bank


def test_a_threshold_is_inclusive_and_another_can_be_tried_without_saving(judged):
    assert list(wb.proposals(judged).proposals) == ["m1", "m2"]
    trial = wb.proposals(judged, rules=[wb.Rule(measure="i-cvi", threshold=0.76)])
    assert {id: (it.items, it.left) for id, it in trial.domains.items()} == {"Sleep": (3, 2), "Mood": (3, 1)}
    assert list(wb.proposals(judged).proposals) == ["m1", "m2"]


def test_accepting_all_is_one_command_with_each_items_evidence(judged):
    wb.accept_proposals(judged)
    assert "I-CVI for relevance 0.25 (under 0.75)" in wb.history(judged, "m2").events[-1].reason
    wb.undo(judged)
    assert wb.items(judged).count == 6
    wb.override_proposals(judged, "m1", reason="needed")
    wb.accept_proposals(judged)
    assert list(wb.items(judged).items) == ["s1", "s2", "s3", "m1", "m3"]
    with refused(judged, "No rule proposes"):
        wb.accept_proposals(judged, "s1")


def test_closing_lists_what_is_unresolved(judged):
    wb.reword(judged, "s1", text="New", reason="r")
    wb.add_items(judged, [wb.Item(id="n", text="Unrated", domain="Sleep")], reason="r")
    wb.move(judged, ["m1", "m2", "m3"], domain="Sleep", reason="r")
    wb.keep(judged, "m1", reason="r")
    failing, unrated, outdated, emptied = wb.close_stage(judged).warnings
    assert (failing.endswith(": m2."), unrated.endswith("m3, n."), outdated.endswith("s1."), '"Mood"' in emptied) == (
        True,
    ) * 4


@pytest.mark.parametrize("suffix", ["pdf", "docx", "html", "md"])
def test_the_report_is_filled_from_the_record_and_can_leave_names_out(judged, tmp_path, suffix):
    wb.override_proposals(judged, "m1", reason="Rater Zed insisted", by="Rater Zed")
    wb.accept_proposals(judged)
    wb.add_note(judged, "s2", "Asked what counts as night")
    wb.report(judged, tmp_path / f"r.{suffix}", anonymous=True)
    text = squeezed(document_text(tmp_path / f"r.{suffix}"))
    for words in (
        "a panel of 4 nurses reviewed 6 items",
        "which left 5",
        "Expert 1 insisted",
        "I feel low.",
        "what counts as night",
        "Polit",
        "COSMIN",
    ):
        assert squeezed(words) in text
    assert "Zed" not in text


def test_exported_ratings_can_leave_names_out(judged, tmp_path):
    wb.export_ratings(judged, tmp_path / "r.xlsx", "relevance", anonymous=True)
    assert "Zed" not in document_text(tmp_path / "r.xlsx")
    assert wb.analyse_validity(tmp_path / "r.xlsx", "relevance").items["m1"].i_cvi == 0.5


def test_the_examples_pilot_gives_the_appendix_and_its_diagram_the_funnel(example, tmp_path):
    published = runpy.run_path(str(CHECKOUT / "scripts/examples/participation_figures.py"))["DOING_IT"]
    shares = {
        id: it["endorsement"] for analysis in wb.analyses(example).values() for id, it in analysis.measures.items()
    }
    for number, percent in enumerate(published, 1):
        assert percent is None or abs(100 * shares[f"p{number:02}"] - percent) <= 0.5 + 1e-9
    wb.report(example, tmp_path / "flow.svg")
    assert all(f"{count} items" in (tmp_path / "flow.svg").read_text("utf-8") for count in (149, 96, 94, 92, 71))


def test_an_override_holds_for_one_wording_and_too_few_raters_propose_nothing(judged):
    wb.override_proposals(judged, "m1", reason="needed")
    wb.reword(judged, "m1", text="Another thing", reason="r")
    wb.rate(judged, "relevance", "B", "m1", 1)
    assert wb.proposals(judged).waiting() == ["m1", "m2"]
    wb.rate(judged, "necessity", "B", "s1", 3)
    assert not wb.proposals(judged, rules=[wb.Rule(measure="cvr")]).proposals


def test_accepting_a_proposal_says_which_form_loses_the_item(bank):
    wb.add_short_form(bank, "short", ["s1", "s2"])
    wb.edit_stage(bank, rules=[wb.Rule(measure="i-cvi", criterion="relevance")])
    wb.rate(bank, "relevance", "A", "s1", 1)
    assert wb.accept_proposals(bank).warnings == ['The form "short" loses s1 too.']
