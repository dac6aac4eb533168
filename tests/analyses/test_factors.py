import numpy as np
import pandas as pd
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import CHECKOUT, copy_example, document_text, reference, refused

import workbench as wb
from workbench.stats import wlsmv
from workbench.stats.cfa import confirm
from workbench.stats.polychoric import Polychoric
from workbench.stats.short_forms import Demands, best_subset

R, FILE = reference("factors"), CHECKOUT / "tests/reference/factors.csv"
DATA = pd.read_csv(FILE)
MODEL = {"A": ["i1..i5"], "B": ["i6..i9"]}


def close(wanted):
    return pytest.approx(np.array(wanted), abs=1e-5)


def bare(file=FILE, **rest):
    return wb.Responses(file, **{"items": ["i*"], "answer_range": (1, 5), **rest})


def indices(fit):
    return [fit.chisq, fit.df, fit.p, fit.cfi, fit.tli, fit.rmsea, fit.srmr, *fit.rmsea_ci]


def flat(by_factor):
    return [value for found in by_factor.values() for value in found.values()]


@pytest.mark.parametrize("missing", ["listwise", "pairwise"])
def test_polychorics_and_cfa_equal_lavaan(missing):
    wanted, values = R[missing], DATA.drop(columns="site")
    sample = Polychoric((values.dropna() if missing == "listwise" else values).to_numpy(float))
    influences = np.concatenate(list(sample.influences()))
    assert sample.matrix == close(wanted["polychoric"])
    assert influences.T @ influences * sample.people == close(wanted["gamma"])
    found = wb.analyse_cfa(bare(missing=missing), model=MODEL)
    assert [found.n, *indices(found.fit)] == close([wanted["n"], *wanted["fit"]])
    assert flat(found.loadings) + flat(found.standard_errors) == close(wanted["loadings"] + wanted["errors"])
    assert found.factor_correlations[0][1] == close(wanted["correlation"])
    assert abs(found.residuals[0].residual) == close(wanted["residual"])
    first = np.array(wanted["loadings"][:5])
    assert found.ave["A"] == close((first**2).mean())
    assert found.composite_reliability["A"] == close(first.sum() ** 2 / (first.sum() ** 2 + 5 - (first**2).sum()))


def test_the_form_kept_for_long_scales_gives_lavaans_fit_too():
    sample = Polychoric(DATA.drop(columns="site").dropna().to_numpy(float))
    found = confirm(wlsmv.Weighting(sample, whole=False), [range(5), range(5, 9)])
    assert indices(found.fit) == close(R["listwise"]["fit"])


@pytest.mark.parametrize("rotation", ["geomin", "oblimin", "varimax"])
def test_efa_equals_lavaan_and_psych(rotation):
    found, wanted = wb.analyse_efa(bare(), rotation=rotation), R[rotation]
    assert indices(found.fit) == close(wanted["fit"])
    assert np.array(list(found.loadings.values())) == close(wanted["loadings"])
    assert list(found.communalities.values()) == close(wanted["communalities"])
    assert found.factor_correlations[0][1] == close(wanted["correlation"])
    assert [*found.eigenvalues, found.kmo, found.bartlett.chisq] == close([*R["eigenvalues"], R["kmo"], R["bartlett"]])
    assert found.flags == {"i5": ["cross-loading"]}


def test_parallel_analysis_is_seeded_and_near_shuffling_in_r():
    found = wb.analyse_efa(bare())
    assert found.chance_eigenvalues == pytest.approx(R["shuffled"], abs=0.04)  # both are random draws
    assert found == wb.analyse_efa(bare()) != wb.analyse_efa(bare(seed=2))


def test_models_side_by_side_and_by_group():
    found = wb.analyse_cfa(bare(), model=MODEL, compare=["one", "efa:2"], by="site")
    assert found.models["one"].fit.cfi < found.fit.cfi
    assert len(found.models["efa:2"].loadings) == 2
    assert indices(found.groups["a"].fit) == close(R["site_a"]["fit"])
    assert "i3 (3, 4, 5)" in found.warnings[0]


@pytest.mark.parametrize("objective", ["alpha", "correlation"])
def test_the_best_short_form_equals_trying_all_in_r(objective):
    found = wb.analyse_shorten(bare(), keep=4, objective=objective)
    assert (found.kept, found.exact) == (R[objective]["kept"], True)
    assert (found.alpha if objective == "alpha" else found.r_with_full) == close(R[objective]["value"])
    assert [it.items for it in found.lengths] == list(range(2, 10))


@given(st.integers(0, 999), st.integers(5, 8), st.sampled_from(["alpha", "correlation"]))
def test_the_search_meets_the_demands_and_finds_what_trying_all_finds(seed, size, objective):
    chance = np.random.default_rng(seed)
    cov = np.cov((chance.normal(size=(80, 1)) * chance.random(10) + chance.normal(size=(80, 10))).T)
    demands = Demands(objective, [seed % 10], np.arange(10) % 2, 2)
    kept, exact = best_subset(cov, size, demands, 0, 20, seed)
    assert not exact
    assert seed % 10 in kept
    assert min(np.bincount(np.array(kept) % 2)) >= 2
    assert best_subset(cov, size, demands, 10_000, 0, seed) == (kept, True)


@pytest.mark.parametrize(
    ("change", "model", "words"),
    [
        (lambda it: it.assign(i2=1), MODEL, "same answer to i2"),
        (lambda it: it.assign(i5=it.i1), MODEL, "i1, i5 correlate perfectly"),
        (lambda it: it.assign(i1=it.i1[:200], i2=it.i2[200:]), MODEL, "Nobody answered both of i1, i2"),
        (lambda it: it[:9], MODEL, "too few respondents"),
        (lambda it: it, {"A": ["i1..i8"], "B": ["i9"]}, "i9 is the only item"),
    ],
)
def test_trouble_is_named_with_the_item(tmp_path, change, model, words):
    change(DATA).to_csv(tmp_path / "a.csv", index=False)
    with refused(tmp_path, words):
        wb.analyse_cfa(bare(tmp_path / "a.csv", missing="pairwise"), model=model)


def test_impossible_correlations_and_negative_variances_are_warned_of(tmp_path):
    chance, values = np.random.default_rng(1), np.full((900, 3), np.nan)
    for third, (pair, r) in enumerate([([0, 1], 0.9), ([0, 2], 0.9), ([1, 2], 0.3)]):
        drawn = chance.multivariate_normal([0, 0], [[1, r], [r, 1]], 300)
        values[third::3, pair] = np.digitize(drawn, [-1, -0.3, 0.3, 1]) + 1
    pd.DataFrame(values, columns=["i1", "i2", "i3"]).to_csv(tmp_path / "a.csv", index=False)
    warnings = " ".join(wb.analyse_cfa(bare(tmp_path / "a.csv", missing="pairwise"), model="one").warnings)
    assert "not positive definite" in warnings
    assert "gives i1 a negative variance" in warnings


def test_the_example_goes_from_18_to_13_on_two_halves(tmp_path):
    bank = copy_example("short-form", tmp_path)
    first, second = (it.result for it in wb.analyses(bank, stage="shortening").values())
    assert (len(first["loadings"]), len(second["kept"])) == (18, 13)
    assert first["halves"]["alike"]
    assert second["r_with_full"] > 0.9
    wb.report(bank, tmp_path / "r.docx")
    assert all(words in document_text(tmp_path / "r.docx") for words in ("Scree plot", "13 of 18 items", "Muthén"))


def test_a_rescored_item_is_not_said_to_have_unchosen_options(tmp_path):
    bank = copy_example("quality-of-life", tmp_path)
    wb.open_stage(bank, "again")
    wb.configure(bank, "daily5", rescored=[wb.LookupRow(raw=4, value=3)], reason="r")
    responses = wb.Responses(next(tmp_path.rglob("*parents.csv")), bank=bank, score="daily")
    assert wb.analyse_cfa(responses, model="one").warnings == []
