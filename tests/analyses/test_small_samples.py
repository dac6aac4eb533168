"""Small, skewed samples against R, and the solutions that must get no verdict."""

import numpy as np
import pandas as pd
import pytest
from support import CHECKOUT, copy_example, reference, refused, write

import workbench as wb
from workbench.stats.partial_credit import PartialCredit
from workbench.stats.polychoric import Polychoric

R = reference("small_samples")
FILE = CHECKOUT / "tests/reference/small_samples.csv"
DATA = pd.read_csv(FILE)
MODEL = {"A": ["i1..i4"], "B": ["i5..i8"]}


def close(wanted):
    return pytest.approx(wanted, abs=1e-4)


def bare(file=FILE, **rest):
    return wb.Responses(file, **{"items": ["i1..i4"], "answer_range": (0, 3), **rest})


def saved(table, folder, name="a.csv"):
    table.to_csv(folder / name, index=False)
    return folder / name


def reading(result):
    return result.blocks()[0].text


def assert_equals_lavaan(found, wanted):
    assert [found.fit.chisq, found.fit.cfi, found.fit.tli, found.fit.rmsea] == close(wanted["fit"])
    assert [value for factor in found.loadings.values() for value in factor.values()] == close(wanted["loadings"])
    assert found.admissible == wanted["admissible"]


def test_a_pair_at_the_bound_is_fitted_as_in_lavaan_and_named_with_its_cause():
    found = wb.analyse_cfa(bare(items=["i*"]), model=MODEL)
    assert_equals_lavaan(found, R["sparse"])
    explored = wb.analyse_efa(bare(items=["i*"]), factors=2)
    assert explored.fit.chisq == close(R["sparse_efa"])
    for result in (found, explored):
        assert result.warnings[0].startswith("Empty cells")
        assert f"Pearson’s r {R['pearson']:.2f}" in result.warnings[0]
        assert "i7 with i8" in result.warnings[0]
        assert "i7 with i8" in reading(result)


def test_every_sparse_table_gets_an_estimate_and_a_finite_weight():
    generator = np.random.default_rng(1)
    for _ in range(10):
        sample = Polychoric(generator.choice(3, (60, 20), p=[0.85, 0.1, 0.05]).astype(float))
        variances = (np.concatenate(list(sample.influences())) ** 2).sum(axis=0)
        assert sample.pairs_at_bound
        assert np.isfinite(variances).all()
        # Unrelated items in 60 people give no correlation that is known to within 0.03.
        assert variances.min() > 0.03**2


def test_a_rare_answer_in_the_very_middle_of_another_item_does_not_get_all_the_weight():
    rows = np.repeat([[0, 0], [1, 0], [1, 1], [2, 0]], [20, 17, 3, 20], axis=0)
    sample = Polychoric(rows.astype(float))
    assert sample.values == close([0])
    # Even two continuous variables give a correlation of 0 a variance of 1 / n.
    assert (np.concatenate(list(sample.influences())) ** 2).sum() > 1 / len(rows)


def test_a_copied_column_is_refused_but_two_rare_answers_that_coincide_are_not(tmp_path):
    mirrored = saved(DATA.assign(i4=3 - DATA.i1), tmp_path)
    with refused(tmp_path, "i1, i4 correlate perfectly", "copied"):
        wb.analyse_efa(bare(mirrored))
    rare = (DATA.i7 == 2).astype(int)
    found = wb.analyse_cfa(bare(saved(DATA.assign(i7=rare, i8=rare), tmp_path), items=["i*"]), model=MODEL)
    assert ("i7", "i8") in found.pairs_at_bound


def test_kmo_and_bartlett_with_missing_answers_equal_psych(tmp_path):
    gappy = DATA.assign(i1=DATA.i1[20:], i2=DATA.i2.drop(range(14, 30)))
    found = wb.analyse_efa(bare(saved(gappy, tmp_path), missing="pairwise"))
    assert [found.kmo, found.bartlett.chisq] == close([R["kmo"], R["bartlett"]])
    assert "On Pearson correlations" in reading(found)


def test_composite_reliability_takes_the_loadings_as_keyed():
    found = wb.analyse_cfa(bare(reverse=["i2"]), model="one")
    assert_equals_lavaan(found, R["turned"])
    loadings = np.array(R["turned"]["loadings"])
    common = loadings.sum() ** 2
    assert found.composite_reliability["general"] == close(common / (common + (1 - loadings**2).sum()))


@pytest.mark.parametrize(
    ("name", "model"),
    [
        ("tangled", {"A": ["i1", "i2"], "B": ["i3", "i4"]}),
        ("tangled_otherwise", {"A": ["i1", "i3"], "B": ["i2", "i4"]}),
    ],
)
def test_factors_that_correlate_beyond_1_are_inadmissible_as_in_lavaan(name, model):
    found = wb.analyse_cfa(bare(), model=model)
    assert_equals_lavaan(found, R[name])
    assert reading(found).startswith("The solution is inadmissible") == (not R[name]["admissible"])
    assert (found.composite_reliability["A"] is not None) == R[name]["admissible"]


def planted(folder, changes):
    """Answers of 3,000 people whose latent correlations are 0.5 within i1..i3 and i4..i6, and otherwise as given."""
    matrix = np.kron([[0.5, 0.2], [0.2, 0.5]], np.ones((3, 3)))
    np.fill_diagonal(matrix, 1)
    for (first, second), r in changes.items():
        matrix[first - 1, second - 1] = r
        matrix[second - 1, first - 1] = r
    latent = np.random.default_rng(1).multivariate_normal(np.zeros(6), matrix, 3000, method="cholesky")
    table = pd.DataFrame(np.digitize(latent, [-0.9, 0, 0.9]), columns=[f"i{number}" for number in range(1, 7)])
    return bare(saved(table, folder), items=["i*"])


def test_a_negative_variance_leads_the_reading_and_withholds_only_its_factors_figures(tmp_path):
    responses = planted(tmp_path, {(4, 5): 0.7, (4, 6): 0.7, (5, 6): 0.3})
    found = wb.analyse_cfa(responses, model={"A": ["i1..i3"], "B": ["i4..i6"]})
    assert (found.composite_reliability["B"], found.ave["B"]) == (None, None)
    assert found.composite_reliability["A"] == pytest.approx(0.75, abs=0.03)
    for result in (found, wb.analyse_efa(responses, factors=2), wb.analyse_first_half(responses, factors=2)):
        assert not result.admissible
        assert reading(result).startswith("The solution is inadmissible. The model gives i4 a negative variance")
        assert "meets" not in reading(result)


def test_the_factor_that_diverges_is_blamed_and_not_the_weakest(tmp_path):
    weak = {(1, 2): 0.15, (1, 3): 0.15, (2, 3): 0.15}
    opposite = {(other, item): r for other in (1, 2, 3) for item, r in ((4, 0.2), (5, -0.08))}
    responses = planted(tmp_path, weak | opposite)
    with refused(tmp_path, "did not converge", "factor of i4, i5"):
        wb.analyse_cfa(responses, model={"A": ["i1..i3"], "B": ["i4", "i5"]})


def test_a_factor_of_noise_beside_a_sound_one_gets_no_verdict(tmp_path):
    unrelated = dict.fromkeys([(4, 5), (4, 6), (5, 6)], 0)
    file = planted(tmp_path, unrelated).files
    few = saved(pd.read_csv(file)[:150], tmp_path, "few.csv")
    try:
        said = reading(wb.analyse_cfa(bare(few, items=["i*"]), model={"A": ["i1..i3"], "B": ["i4..i6"]}))
    except wb.Refusal as refusal:
        said = str(refusal)
    assert said.startswith("By Bartlett’s test, the items of B")
    assert "meets" not in said


def test_an_order_is_judged_on_the_pair_that_it_names():
    found = wb.analyse_construct(bare(), expect=["group:sibling>control", "Group:patient>control"])
    comparison = next(iter(found.groups.values()))
    (alike,), (apart,) = (order.pairs for order in comparison.hypotheses)
    assert [alike.statistic, alike.p, apart.statistic, apart.p] == pytest.approx([*R["alike"], *R["apart"]], rel=1e-6)
    assert comparison.p == pytest.approx(R["omnibus"], rel=1e-6)
    assert (alike.confirmed, apart.confirmed, comparison.confirmed) == (False, True, False)
    assert reading(found) == "1 of 2 stated hypotheses were confirmed."
    for order in ("control>patient", "patient>sibling>control"):
        assert not wb.analyse_construct(bare(), expect=[f"group:{order}"]).groups["group"].confirmed


@pytest.mark.parametrize(("expected", "confirmed"), [("other>0", False), ("other=-0.3..0.3", True)])
def test_a_relation_is_confirmed_only_if_it_can_be_told_from_none(expected, confirmed):
    found = wb.analyse_construct(bare(), expect=[expected]).correlations["other"]
    assert found.spearman > 0
    assert found.spearman_p == close(R["spearman_p"])
    assert found.confirmed == confirmed


def test_gaps_between_thresholds_equal_the_conditional_likelihood_in_r():
    gaps, errors, _ = PartialCredit(DATA[["i1", "i2", "i3", "i4"]].to_numpy()).threshold_gaps()
    assert [*gaps, *errors] == close([*R["gaps"], *R["gap_errors"]])


ANALYSES = {
    "reliability": wb.analyse_reliability,
    "construct": lambda responses: wb.analyse_construct(responses, correlate=["other"]),
    "cfa": lambda responses: wb.analyse_cfa(responses, model="one"),
    "efa": wb.analyse_efa,
    "rasch": wb.analyse_rasch,
    "shorten": lambda responses: wb.analyse_shorten(responses, keep=2),
}


def about_keys(result):
    return [warning for warning in result.warnings if "against" in warning]


@pytest.mark.parametrize("analyse", ANALYSES.values(), ids=ANALYSES)
def test_a_wrong_key_is_named_once_with_and_without_a_bank(tmp_path, analyse):
    assert about_keys(analyse(bare())) == []
    (warning,) = about_keys(analyse(bare(reverse=["i2"])))
    assert "i2" in warning
    for name, key, answers in (("keyed", "yes", DATA), ("unkeyed", "no", DATA.assign(i2=3 - DATA.i2))):
        pool = f"id,text,domain,reverse\ni1,One,D,no\ni2,Two,D,{key}\ni3,Three,D,no\ni4,Four,D,no\n"
        wb.new_bank(name, tmp_path, source=write(tmp_path / "pool.csv", pool))
        file = saved(answers[["i1", "i2", "i3", "i4", "other"]] + 1, tmp_path)
        (warning,) = about_keys(analyse(wb.Responses(file, bank=wb.Bank(name, tmp_path))))
        assert "i2" in warning


def test_wrong_keys_are_found_when_half_of_the_items_have_one():
    (warning,) = about_keys(ANALYSES["construct"](bare(reverse=["i1", "i2"])))
    assert "i1, i2." in warning


def test_a_retest_names_a_key_that_is_wrong_on_one_occasion_only(tmp_path):
    first = DATA.assign(id=[f"p{number}" for number in DATA.index])
    files = [saved(first, tmp_path, "first.csv"), saved(first.assign(i3=3 - first.i3), tmp_path, "second.csv")]
    (warning,) = about_keys(wb.analyse_retest(bare(files), id="id"))
    assert "i3." in warning


def test_an_item_that_was_rightly_skipped_is_not_missing(tmp_path):
    bank = copy_example("short-form", tmp_path)
    rows = ["s01.level,s01.bother,s02.level,s02.bother", "no,3,no,2", "irrelevant,,no,3", "yes,,no,", "no,5,no,5"]
    file = write(tmp_path / "a.csv", "\n".join(rows))
    found = wb.analyse_reliability(wb.Responses(file, bank=bank, items=["s01", "s02"], scale="bother"))
    assert (found.items["s01"].missing, found.items["s02"].missing) == (0, 0.25)


def test_an_answer_without_a_score_is_not_missing(bank, tmp_path):
    (scale,) = wb.get_design(bank).scales
    wb.save_part(bank, scale.changed(options=[*scale.options, wb.Option(code="9", label="Not applicable", score=None)]))
    file = write(tmp_path / "a.csv", "s1,s3\n1,2\n9,3\n4,\n5,5\n")
    found = wb.analyse_reliability(wb.Responses(file, bank=bank, items=["s1", "s3"]))
    assert (found.items["s1"].missing, found.items["s3"].missing) == (0, 0.25)
