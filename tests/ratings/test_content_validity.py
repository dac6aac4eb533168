import pytest
from support import reference, write

import workbench as wb
from workbench.stats import content_validity as stats

R = reference("content_validity")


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
