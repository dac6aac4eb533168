import json

import numpy as np
import pandas as pd
import pytest
from tables_for_reading import ANSWERS, EXPERTS, IDS, PEOPLE, RELEVANCE, SCORES, WORDINGS

import workbench as wb
from workbench.model.base import json_ready


@pytest.fixture
def answers():
    return pd.DataFrame(ANSWERS, columns=IDS, index=pd.Index(PEOPLE, name="id")).assign(sex=[1, 2] * 12)


def test_a_data_frame_is_scored_as_its_file_would_be(pool, answers):
    scores = wb.score(wb.Responses(answers, bank=pool), id="id").to_frame()
    assert list(scores.index) == PEOPLE
    assert scores[["Mind", "Body"]].to_numpy().tolist() == SCORES


def test_floats_gaps_and_a_shuffled_index_change_nothing(answers, tmp_path):
    answers = answers.reset_index(drop=True).astype(float).iloc[::-1]
    answers.iloc[0, 0] = np.nan
    answers.to_csv(tmp_path / "a.csv", index=False)
    from_file = wb.analyse_reliability(wb.Responses(tmp_path / "a.csv", items=IDS))
    from_frame = wb.analyse_reliability(wb.Responses(answers.astype("Int64"), items=answers.columns[:6]))
    assert (from_frame.n, from_frame.alpha) == (23, from_file.alpha)


def test_items_and_ratings_come_from_data_frames(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    wb.new_bank("p", source=pd.DataFrame({"id": IDS, "text": WORDINGS}))
    wb.open_stage("p", "one")
    wb.import_ratings("p", pd.DataFrame(RELEVANCE, columns=EXPERTS, index=pd.Index(IDS, name="item")), "relevance")
    assert wb.status("p").funnel.startswith("6")
    assert wb.ratings("p", "relevance").items["q2"].ratings == dict(zip(EXPERTS, RELEVANCE[1], strict=True))


def test_two_data_frames_are_two_occasions(answers):
    found = wb.analyse_retest(wb.Responses([answers, answers.iloc[:20].assign(q1=3)], items=IDS), id="id")
    assert found.n == 20


@pytest.mark.parametrize("codes", ["99", 99, [99], [99.0], np.array([99]), {"99"}])
def test_a_missing_code_is_one_code_however_it_is_given(answers, codes):
    answers.iloc[0, 0] = 99
    answers.iloc[1, 0] = 9
    found = wb.analyse_reliability(wb.Responses(answers, items=IDS, missing_codes=codes, answer_range=range(1, 10)))
    assert found.n == 23


def test_numbers_do_for_codes_and_one_name_for_a_list(answers):
    responses = wb.Responses(answers, items="q1..q3", reverse="q2", where={"sex": 1})
    assert wb.analyse_construct(responses, correlate="q6").correlations["q6"].n == 12


@pytest.mark.parametrize(
    ("call", "words"),
    [
        (lambda answers: wb.analyse_reliability(answers), "takes a Responses"),
        (lambda answers: wb.Responses(answers.to_numpy()), "DataFrames"),
        (lambda answers: wb.Responses(answers, where="sex=1"), "takes a dictionary"),
        (lambda answers: wb.Responses(answers, answer_range="1-5"), "the lowest and the highest"),
        (lambda answers: wb.Responses(answers, reverse={"q1": True, "q2": False}), "takes a list"),
        (lambda answers: wb.Responses(answers, missing_codes={"q2": 5}), "takes a list"),
        (lambda answers: wb.Responses(answers, where={"sex": [1, 2]}), "takes one value"),
        (lambda _: wb.status(3), "takes a Bank"),
    ],
)
def test_other_arguments_are_refused_in_words(answers, call, words):
    with pytest.raises(wb.Refusal, match=words):
        call(answers)


@pytest.mark.parametrize(
    ("analyse", "kind", "column"),
    [
        (wb.analyse_reliability, wb.Reliability, "item_rest"),
        (lambda responses: wb.analyse_endorsement(responses, at_least=2), wb.Endorsement, "ci_low"),
        (lambda responses: wb.analyse_efa(responses, factors=1), wb.Efa, "F1"),
        (lambda responses: wb.analyse_first_half(responses, factors=1), wb.FirstHalf, "communality"),
        (lambda responses: wb.analyse_cfa(responses, model="one"), wb.Cfa, "loading"),
        (lambda responses: wb.analyse_shorten(responses, keep=3), wb.ShortForm, "alpha"),
        (lambda responses: wb.analyse_construct(responses, correlate="extra"), wb.Construct, "spearman"),
        (wb.analyse_rasch, wb.Rasch, "outfit"),
    ],
)
def test_a_result_has_a_table_a_short_repr_and_escaped_html(analyse, kind, column):
    latent = np.random.default_rng(1).normal(size=(150, 6)) + np.random.default_rng(2).normal(size=(150, 1))
    names = ["<b>a</b>", "b", "c", "d", "e"]
    frame = pd.DataFrame(np.digitize(latent, [-1, 0, 1]), columns=[*names, "extra"])
    found = analyse(wb.Responses(frame, items=names))
    assert isinstance(found, kind)
    assert repr(float(found.to_frame()[column].iloc[0])) in json.dumps(json_ready(found))
    assert len(repr(found)) < 260
    assert "<table>" in found._repr_html_()
    assert "<b>" not in found._repr_html_()


def test_the_version_is_that_of_the_command(run):
    assert run("--version").out.split()[-1] == wb.__version__


def test_content_validity_has_a_table_too():
    found = wb.analyse_validity(pd.DataFrame(RELEVANCE, columns=EXPERTS, index=pd.Index(IDS, name="item")), "relevance")
    assert found.to_frame()["i_cvi"].tolist() == [1, 0.75, 0.75, 0.5, 0.25, 1]
    assert repr(found) == "<Validity: relevance of 6 items>"
    assert "<td" in found._repr_html_()


def test_scores_line_up_with_a_filtered_frame_that_has_an_empty_row(pool, answers):
    answers = answers.reset_index(drop=True)[IDS].astype(float)
    answers.loc[5] = np.nan
    chosen = answers.iloc[2:].iloc[::-1]
    joined = answers.assign(mind=wb.score(wb.Responses(chosen, bank=pool)).to_frame()["Mind"])
    assert joined["mind"].dropna().to_dict() == {row: SCORES[row][0] for row in range(2, 24) if row != 5}


def test_a_list_of_one_does_for_a_name(answers):
    assert list(wb.analyse_reliability(wb.Responses(answers, items=IDS), by=["sex"]).groups) == ["1", "2"]


def test_a_frame_with_a_row_for_each_answer_is_scored_by_respondent(pool, answers):
    long = answers[IDS].reset_index().melt(id_vars="id", var_name="item", value_name="answer")
    scores = wb.score(wb.Responses(long, bank=pool)).to_frame()
    assert scores["Mind"].tolist() == [mind for mind, _ in SCORES]
    assert scores.index.name == "id"
