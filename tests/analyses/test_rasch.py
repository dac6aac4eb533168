import numpy as np
import pandas as pd
import pytest
from support import CHECKOUT, copy_example, document_text, reference, refused

import workbench as wb

R, FILE = reference("rasch"), CHECKOUT / "tests/reference/rasch.csv"
DATA = pd.read_csv(FILE)
STEPS = ["join daily5 1+2", "testlet daily1,daily2", "split daily3 age"]


def close(wanted):
    return pytest.approx(np.array(wanted), abs=1e-5)


def bare(file=FILE, **rest):
    return wb.Responses(file, **{"items": ["i*"], "answer_range": (0, 3), **rest})


def each(found, key):
    return np.hstack([getattr(item, key) for item in found.items.values()])


def saved(table, folder):
    table.to_csv(folder / "a.csv", index=False)
    return bare(folder / "a.csv")


@pytest.fixture
def example(tmp_path):
    bank = copy_example("quality-of-life", tmp_path)
    return bank, wb.Responses(next(tmp_path.rglob("*parents.csv")), bank=bank, score="daily")


def test_estimates_equal_psychotools_with_gaps_and_differing_options():
    found = wb.analyse_rasch(bare(), by=["group"])
    for key, name in (("location", "locations"), ("se", "location_errors"), *[(it, it) for it in R if "thresh" in it]):
        assert each(found, key) == close(R[name])
    assert [row.logit for row in found.score_table] == close(R["warm"])
    assert [found.score_table[0].metric, found.score_table[-1].metric] == close([0, 15])
    assert (found.dif["group"].chisq, found.dif["group"].df) == (close(R["andersen"]), 14)
    assert [name for name, item in found.items.items() if item.disordered] == ["i3"]
    whole = DATA.dropna().iloc[0]
    assert found.persons()[f"row {whole.name + 2}"].logit == close(R["warm"][int(whole[:6].sum())])


def test_fit_equals_erm():
    found = wb.analyse_rasch(bare(missing="listwise"), dependence=-1)
    assert [*each(found, "infit"), *each(found, "outfit"), found.psi] == close([*R["infit"], *R["outfit"], R["psi"]])
    wanted = np.array(R["residual_correlations"])
    assert [it.correlation for it in found.dependent] == close(-np.sort(-wanted[np.triu_indices(6, 1)]))
    assert found.unidimensionality.eigenvalue == close(np.linalg.eigvalsh(wanted)[-1])


def test_remedies_equal_the_same_changes_made_in_r():
    found = wb.analyse_rasch(bare(), steps=["join i3 1+2", "testlet i1,i2", "split i4 group"])
    assert each(found, "thresholds") == close(R["remedied"])
    assert list(found.items) == ["i1+i2", "i3", "i4 (a)", "i4 (b)", "i5", "i6"]
    assert found.items["i3"].threshold_names == ["0|1+2", "1+2|3"]
    assert [it.step for it in found.steps] == ["start", "join i3 1+2", "testlet i1,i2", "split i4 group"]
    assert wb.analyse_rasch(bare(), steps=["drop i6"]).items == wb.analyse_rasch(bare(items=["i1..i5"])).items


def test_an_option_that_nobody_chose_is_joined_and_keeps_its_name(tmp_path):
    found = wb.analyse_rasch(saved(DATA.assign(i1=DATA.i1.replace(1, 0)), tmp_path))
    assert found.items["i1"].threshold_names == ["0+1|2", "2|3"]
    assert "Nobody chose option 1 of i1, so it is joined to its neighbour." in found.warnings


def test_a_group_too_small_is_left_out_by_name(tmp_path):
    found = wb.analyse_rasch(saved(DATA.assign(group=["c"] * 5 + ["a"] * 395), tmp_path), by=["group"])
    assert found.dif["group"].chisq is None
    assert any(it.startswith("group = c has") for it in found.warnings)


@pytest.mark.parametrize(
    ("change", "steps", "words"),
    [
        (lambda it: it.assign(**{f"i{n}": it[f"i{n}"][n // 5 :: 2] for n in range(1, 7)}), [], "not connect i5, i6"),
        (lambda it: it.assign(**{f"i{n}": it.i5 for n in range(1, 7)}), [], "lowest or highest possible"),
        (lambda it: it.assign(i2=1), [], "i2 do not vary"),
        (lambda it: it, ["join i1 0+2"], "Only neighbours"),
        (lambda it: it.assign(group=["c"] * 5 + ["a"] * 395), ["split i1 group"], "a group needs 20"),
        (lambda it: it, ["join i1"], "is not a step"),
        (lambda it: it, ["split i1 group", "testlet i1,i2"], "split after"),
        (lambda it: it, ["drop i1", "join i1 0+1"], "i1"),
    ],
)
def test_trouble_is_named(tmp_path, change, steps, words):
    responses = saved(change(DATA), tmp_path)
    with refused(tmp_path, words):
        wb.analyse_rasch(responses, steps=steps)


def test_the_example_finds_its_planted_faults_and_replays_its_remedies(example, tmp_path):
    bank, responses = example
    first = wb.analyse_rasch(responses, by=["age"])
    assert first.items["daily5"].disordered
    assert [it.items for it in first.dependent] == [("daily1", "daily2")]
    assert first.dif["age"].items["daily3"].flagged == ["uniform"]
    assert wb.kept_steps(bank, "validation/03-rasch") == STEPS
    wb.report(bank, tmp_path / "r.docx")
    text = document_text(tmp_path / "r.docx")
    assert all(it in text for it in ("Person–item map", "Threshold map", "Category curves", "daily3 by age", "Masters"))


def test_the_released_metric_scores_complete_answers_in_their_own_group(example, tmp_path):
    bank, responses = example
    found, table = wb.analyse_rasch(responses, steps=STEPS), pd.read_csv(responses.files, index_col="id")
    scores, people = (
        wb.score(wb.Responses(responses.files, bank=bank, version="1.1.0"), id="id").scores,
        found.persons("id"),
    )
    for id, row in table.iterrows():
        for metric in found.score_tables:
            due = row.age == metric.group["age"] and row.filter(like="daily").notna().all()
            wanted = round(metric.rows[people[str(id)].raw].metric, 2) if due else None
            assert scores[str(id)][f"daily-metric-{metric.group['age']}"] == wanted
    wb.export(bank, tmp_path / "c.docx", format="codebook")
    assert "For daily5, after any reversing, count 2 as 1, 3 as 2, 4 as 3" in document_text(tmp_path / "c.docx")


def test_remedies_become_decisions_that_one_undo_takes_back(example):
    bank, responses = example
    found = wb.analyse_rasch(responses, steps=["join daily5 1+2", "drop daily2"])
    wb.open_stage(bank, "remedies")
    assert 'The form "parent-toddler" loses daily2 too.' in wb.decide_remedies(bank, found, reason="Rasch").warnings
    wb.report(bank, bank.workspace / "r.docx")
    assert "rescored 2=1, 3=2, 4=3" in document_text(bank.workspace / "r.docx")
    assert wb.analyse_rasch(responses).items == found.items
    assert "daily-metric-5-11" not in wb.score(wb.Responses(responses.files, bank=bank)).scores["row 2"]
    wb.undo(bank)
    assert len(wb.analyse_rasch(responses).items["daily5"].thresholds) == 4


def test_a_group_under_another_name_gets_no_metric_and_a_warning(example, tmp_path):
    bank, responses = example
    pd.read_csv(responses.files).replace("5-11", "young").to_csv(tmp_path / "a.csv", index=False)
    warnings = wb.score(wb.Responses(tmp_path / "a.csv", bank=bank)).warnings
    assert any("daily-metric-5-11 holds only" in it and "young" in it for it in warnings)


def test_an_item_that_runs_against_the_others_is_named():
    for analyse in (wb.analyse_rasch, wb.analyse_efa, lambda it: wb.analyse_shorten(it, keep=3)):
        assert any("against the other items: i2." in it for it in analyse(bare(reverse=["i2"])).warnings)
