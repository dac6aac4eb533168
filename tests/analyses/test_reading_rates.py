"""The readings on simulated answers: a quick version of the rates in docs/methods.md."""

import importlib
from collections import Counter

import pytest
from scipy.stats import binom
from support import CHECKOUT

# The praise that noise must never get. Every other wrong reading is allowed its nominal 5%.
NEVER = ("reaches 0.70", "meets the marks", "Rasch agrees")
# These are misses and not false alarms, so they depend on the power that a small sample has.
MISSES = ("it is missed", "too few", "not confirmed")
DESIGNS = [(60, "even"), (60, "skewed"), (200, "even"), (200, "skewed")]
SAMPLES = {"reliability": 5, "retest": 5, "construct": 20, "efa": 5, "cfa": 10, "rasch": 10, "halves": 3, "shorten": 5}


@pytest.fixture
def rates(monkeypatch):
    monkeypatch.syspath_prepend(CHECKOUT)
    return importlib.import_module("scripts.reading_rates")


@pytest.mark.parametrize(("trial", "samples"), SAMPLES.items())
def test_noise_never_reads_as_good_and_false_alarms_are_rare(rates, tmp_path, trial, samples):
    wrong = Counter()
    for people, shape in DESIGNS:
        wrong.update(rates.counts(getattr(rates, trial), rates.Study(tmp_path, people, shape, seed=2), samples))
    total = samples * len(DESIGNS)
    for name, count in wrong.items():
        if any(words in name for words in NEVER):
            assert count == 0, name
        elif any(words in name for words in MISSES):
            assert count <= total / 4, name
        else:
            assert count <= binom.ppf(0.99, total, 0.05), name


def test_sound_answers_do_get_the_praise_and_real_faults_are_still_found(rates, tmp_path):
    study = rates.Study(tmp_path, 200, "even", seed=2)
    two_factors = study.responses(study.two_factor_answers())
    assert "meets the usual marks" in rates.said(lambda: rates.wb.analyse_efa(two_factors))
    assert "meets the usual marks" in rates.said(lambda: rates.wb.analyse_cfa(two_factors, model=rates.TWO_FACTORS))
    assert "misses the usual mark" in rates.said(lambda: rates.wb.analyse_cfa(two_factors, model="one"))
    answers = study.rasch_answers()
    assert "agree with the model" in rates.said(lambda: rates.wb.analyse_rasch(study.responses(answers)))
    answers[:140, 4] = answers[:140, 5]
    middle = answers[:, 2] == 1
    answers[middle, 2] = study.generator.choice([0, 1, 2], middle.sum(), p=[0.45, 0.1, 0.45])
    faulty = rates.said(lambda: rates.wb.analyse_rasch(study.responses(answers)))
    assert "Local dependence: i5 with i6" in faulty
    assert "Flagged: i3 (disordered" in faulty
