import pytest
from support import reference, write

import workbench as wb
from workbench.stats import content_validity as stats
from workbench.stats import panel

R = reference("content_validity")

# The first two columns are Table 1 of Lawshe (1975): the panel size and the least CVR. The third is the least
# number of experts whose CVR, rounded to two decimals, reaches it.
LAWSHE = [
    (5, 0.99, 5),
    (6, 0.99, 6),
    (7, 0.99, 7),
    (8, 0.75, 7),
    (9, 0.78, 8),
    (10, 0.62, 9),
    (11, 0.59, 9),
    (12, 0.56, 10),
    (13, 0.54, 10),
    (14, 0.51, 11),
    (15, 0.49, 12),
    (20, 0.42, 15),
    (25, 0.37, 18),
    (30, 0.33, 20),
    (35, 0.31, 23),
    (40, 0.29, 26),
]


def test_critical_counts_equal_rs_binomial_test():
    assert [stats.needed_exact(n) for n in range(1, 61)] == R["needed"]


def test_indices_equal_r(tmp_path):
    rows = [",".join(map(str, [f"i{n}", *item["ratings"]])) for n, item in enumerate(R["items"])]
    header = ",".join(["item", *(f"e{n}" for n in range(20))])
    result = wb.analyse_validity(write(tmp_path / "r.csv", "\n".join([header, *rows])), "relevance")
    for found, wanted in zip(result.items.values(), R["items"], strict=True):
        for key in ("i_cvi", "kappa", "aiken_v", "aiken_ci"):
            assert getattr(found, key) == pytest.approx(wanted[key], abs=1e-9)
    indices = [item["i_cvi"] for item in R["items"]]
    assert result.s_cvi_ave == pytest.approx(sum(indices) / 25)
    assert result.s_cvi_ua == indices.count(1) / 25


@pytest.mark.parametrize(
    ("raters", "needed"), [(4, None), (5, 5), (7, 7), (8, 7), (9, 8), (10, 9), (12, 10), (13, 10), (40, 26)]
)
def test_lawshes_table_in_counts(raters, needed):
    assert stats.needed_lawshe(raters) == needed


def test_a_fixed_threshold_is_not_met_by_rounding():
    assert round(stats.cvr(7, 9), 2) == 0.56
    assert stats.needed_fixed(9, 0.56) == 8
    assert stats.needed_fixed(10, 0.6) == 8


def test_lawshes_table_equals_the_published_one():
    # The table itself is compared, because a wrong value may leave the count of experts as it is.
    stored = {raters: hundredths / 100 for raters, hundredths in stats._LAWSHE.items()}
    assert stored == {raters: least_cvr for raters, least_cvr, _ in LAWSHE}


@pytest.mark.parametrize(("raters", "least_cvr", "needed"), LAWSHE)
def test_each_of_lawshes_rows_gives_the_least_count_that_reaches_it(raters, least_cvr, needed):
    assert stats.needed_lawshe(raters) == needed
    assert round(stats.cvr(needed - 1, raters), 2) < least_cvr <= round(stats.cvr(needed, raters), 2)


@pytest.mark.parametrize(("raters", "needed"), [(19, 15), (24, 17), (29, 20), (34, 23), (39, 26), (100, 65)])
def test_a_panel_between_lawshes_rows_takes_the_smaller_panels_row(raters, needed):
    assert stats.needed_lawshe(raters) == needed


def test_a_fixed_threshold_is_met_exactly_and_needs_raters():
    # As a float, 0.8 is a little more than the CVR of 9 in 10.
    assert stats.needed_fixed(10, 0.8) == 9
    assert stats.needed_fixed(0, 0.8) is None


def test_the_score_interval_ends_at_exactly_0_and_1():
    for trials in range(1, 101):
        assert stats.score_interval(0, trials)[0] == 0
        assert stats.score_interval(trials, trials)[1] == 1


def test_aikens_v_follows_the_length_of_the_scale():
    assert stats.aiken_v(total=15, raters=5, highest=5)[0] == 0.5
    assert stats.aiken_v(total=15, raters=5, highest=3)[0] == 1


@pytest.mark.parametrize(
    ("high", "low", "verdict"),
    [(14, 2, "in"), (13, 2, "none"), (14, 3, "none"), (2, 14, "out"), (2, 13, "none"), (3, 14, "none")],
)
def test_consensus_needs_at_least_one_share_and_under_the_other(high, low, verdict):
    assert panel.consensus(high, low, raters=20, at_least=0.7, under=0.15) == verdict


def test_consensus_is_not_decided_by_rounding_error():
    # With floats, 0.56 × 25 is a little over 14, and 0.28 × 25 a little over 7.
    assert panel.consensus(14, 0, raters=25, at_least=0.56, under=0.28) == "in"
    assert panel.consensus(18, 7, raters=25, at_least=0.56, under=0.28) == "none"


def test_net_change_compares_shares_and_counts_new_ratings():
    assert panel.net_change([7, 8], [7, 7, 8, 8]) == 0
    assert panel.net_change([7, 8], [7, 9, 9, 9]) == 0.75


def test_quantiles_interpolate_and_reach_both_ends():
    assert [panel.quantile([1, 2, 4, 8], share) for share in (0, 0.25, 0.5, 0.75, 1)] == [1, 1.75, 3, 5, 8]
    assert panel.quantile([3], 0.5) == 3


def test_agreement_with_differing_numbers_of_raters():
    # The first two items agree in 1/3 and in all of their pairs. The lone rating counts only towards the shares of
    # the categories, which are 5/9 and 4/9, and the unrated item does not count at all.
    found = panel.agreement([["a", "a", "b"], ["a", "a"], ["b"], []], categories=3)
    assert found.items == 2
    assert found.observed == pytest.approx(2 / 3)
    assert found.fleiss_kappa == pytest.approx((2 / 3 - 41 / 81) / (1 - 41 / 81))
    assert found.gwet_ac1 == pytest.approx((2 / 3 - 20 / 81) / (1 - 20 / 81))


def test_agreement_where_there_is_nothing_to_compare():
    assert panel.agreement([["a"], ["b"], []], categories=2) is None
    one_category = panel.agreement([["a", "a"]], categories=1)
    assert one_category.fleiss_kappa is None
    assert one_category.gwet_ac1 == 1
