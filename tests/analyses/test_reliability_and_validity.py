import numpy as np
import pytest
from support import CHECKOUT, document_text, reference, refused, write

import workbench as wb
from workbench.stats.groups import rank_test

R = reference("responses")
FIRST, SECOND = (CHECKOUT / f"tests/reference/responses-{it}.csv" for it in ("first", "second"))


def close(wanted, tolerance=1e-8):
    return pytest.approx(wanted, abs=tolerance)


def bare(files=FIRST, **rest):
    return wb.Responses(files, **{"items": ["i1..i5"], "answer_range": (1, 5), **rest})


def test_reliability_equals_r():
    found = wb.analyse_reliability(bare())
    for key in ("n", "alpha", "alpha_ci", "floor", "ceiling"):
        assert getattr(found, key) == close(R[key])
    for key in ("item_rest", "alpha_if_deleted", "sd"):
        assert [getattr(item, key) for item in found.items.values()] == close(R[key])
    assert found.omega == close(R["omega"], 1e-6)
    assert wb.analyse_reliability(bare(missing="pairwise")).alpha == close(R["pairwise_alpha"])


def test_retest_equals_r_however_the_rows_are_ordered():
    found = wb.analyse_retest(bare([FIRST, SECOND]), id="id")
    for icc, wanted in zip((found.icc_agreement, found.icc_consistency), R["icc"], strict=True):
        assert [icc.value, *icc.ci] == close(wanted)
    assert (found.sem, found.sdc) == close((R["sem"], 1.96 * 2**0.5 * R["sem"]))
    assert [found.bland_altman.low, found.bland_altman.high] == close(R["limits"])
    assert [item.weighted_kappa for item in found.items.values()] == close(R["kappa"])


def test_construct_validity_equals_r_and_judges_hypotheses():
    found = wb.analyse_construct(bare(), by=["three"], expect=["other>=0.9", "two:b>a"])
    other, two, three = found.correlations["other"], found.groups["two"], found.groups["three"]
    assert [other.pearson, *other.pearson_ci, other.spearman] == close([*R["pearson"], R["spearman"]])
    assert [two.statistic, two.p, three.statistic, three.p] == close([*R["wilcox"], *R["kruskal"]])
    assert (other.confirmed, two.confirmed, three.confirmed) == (False, True, None)
    assert rank_test([np.array(it) for it in R["small"]]).p == close(R["small_p"])


def test_an_item_that_looks_reversed_is_named_and_not_flipped():
    found = wb.analyse_reliability(bare(reverse=["i2"]))
    assert found.items["i2"].item_rest == close(-R["item_rest"][1])
    assert found.warnings[0].startswith("i2 runs against")
    assert wb.analyse_reliability(bare(reverse=["i2"], already_reversed=True)).alpha == close(R["alpha"])


@pytest.mark.parametrize(
    ("text", "key", "words"),
    [
        ("a,b,c\n1,2,3\n2,3,1\n", "alpha", "Fewer than three"),
        ("a,b,c\n1,2,3\n2,3,3\n3,3,3\n1,1,3\n", "omega", "same answer to c"),
        ("a,b,c\n1,1,1\n1,1,1\n1,1,1\n", "alpha", "does not vary"),
        ("a,b,c\n1,,1\n,1,1\n", "floor", "Nobody answered every"),
    ],
)
def test_a_figure_that_cannot_be_computed_is_null_with_the_reason(tmp_path, text, key, words):
    found = wb.analyse_reliability(bare(write(tmp_path / "a.csv", text), items=["a", "b", "c"]))
    assert getattr(found, key) is None
    assert words in found.reasons[key]
    assert words in found.blocks()[1].note


def test_an_id_twice_in_a_retest_file_is_refused(tmp_path):
    twice = write(tmp_path / "twice.csv", "id,i1,i2,i3,i4,i5\n7,1,1,1,1,1\n7,2,2,2,2,2\n")
    with refused(tmp_path, "twice.csv, row 3", '"7"'):
        wb.analyse_retest(bare([FIRST, twice]), id="id")


def test_kept_results_feed_the_rules_go_outdated_and_join_the_report(bank, tmp_path):
    file = write(tmp_path / "a.csv", FIRST.read_text().replace("i1", "s1").replace("i2", "s2").replace("i3", "s3"))
    wb.save_evidence(bank, wb.analyse_reliability(wb.Responses(file, bank=bank), by="two"))
    wb.edit_stage(bank, rules=[wb.Rule(measure="item-rest")])
    assert "s2" in wb.proposals(bank).proposals
    wb.reword(bank, "s2", text="New", reason="r")
    assert wb.proposals(bank).outdated == {"item-rest": ["s1", "s2", "s3"]}
    wb.report(bank, tmp_path / "r.docx")
    assert all(
        words in document_text(tmp_path / "r.docx")
        for words in ("Sleep: a", "the wording of s2 has changed", "Cronbach", "Figure 2")
    )
