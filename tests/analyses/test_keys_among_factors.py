import numpy as np
import pandas as pd
import pytest

import workbench as wb


def sample(seed, sizes, correlation=0.0, people=200):
    """Skewed items with loadings of 0.7, in factors of these sizes."""
    chance = np.random.default_rng(seed)
    together = np.full((len(sizes), len(sizes)), correlation)
    np.fill_diagonal(together, 1)
    factors = chance.multivariate_normal(np.zeros(len(sizes)), together, people)
    latent = 0.7 * np.repeat(factors, sizes, axis=1) + 0.71 * chance.normal(size=(people, sum(sizes)))
    return pd.DataFrame(np.digitize(latent, [0.2, 0.9, 1.5]), columns=[f"q{n + 1}" for n in range(sum(sizes))])


def blamed(result):
    warnings = [text for text in result.warnings if "against the other items" in text]
    words = " ".join(warnings).replace(",", " ").replace(".", " ").split()
    return [word for word in words if word[0] == "q"]


def responses(frame):
    return wb.Responses(frame, items="q*", answer_range=(0, 3))


@pytest.mark.parametrize("seed", range(5))
def test_one_wrong_key_among_unrelated_factors_is_the_one_named(seed):
    frame = sample(seed, [5, 5, 5])
    frame["q3"] = 3 - frame["q3"]
    assert blamed(wb.analyse_reliability(responses(frame))) == ["q3"]
    assert blamed(wb.analyse_efa(responses(frame), factors=3, starts=3)) == ["q3"]


@pytest.mark.parametrize("seed", range(3))
def test_factors_that_rightly_oppose_are_no_wrong_keys(seed):
    assert blamed(wb.analyse_efa(responses(sample(seed, [8, 4], -0.5)), factors=2, starts=3)) == []


def test_a_cfa_names_a_wrongly_keyed_first_item_and_not_the_rest():
    frame = sample(1, [5])
    frame["q1"] = 3 - frame["q1"]
    reading = wb.analyse_cfa(responses(frame), model="one").blocks()[0].text
    assert "against the rest of general: q1. The factor points the way of its first item" in reading


@pytest.mark.parametrize("hypothesis", ["age:50-99>0-49", "age:0-49<50-99"])
def test_a_hypothesis_may_name_bands(hypothesis):
    frame = sample(1, [5])
    frame["age"] = 30 + 4 * frame.sum(axis=1)
    found = wb.analyse_construct(responses(frame), by="age:0-49/50-99", expect=hypothesis)
    assert found.groups["age:0-49/50-99"].confirmed


def test_losing_many_respondents_to_one_item_is_told():
    frame = sample(1, [5]).astype(float)
    frame.loc[:99, "q5"] = np.nan
    assert "Only 100 of 200 respondents count" in " ".join(wb.analyse_reliability(responses(frame)).warnings)
