"""Single rules of scoring on three items, worked by hand."""

import numpy as np
import pytest

from workbench.model.instrument.parts import Instrument, Item, Option, Scale
from workbench.model.instrument.score_ranges import final_range
from workbench.model.instrument.scores import Rescaling, Score
from workbench.model.responses.scoring import score_values

BLANK = None
NOT_APPLICABLE = "n/a"


def three_items(option_scores, reversed_item=None):
    options = [Option(code=str(score), score=score) for score in option_scores]
    return Instrument(
        title="Three items",
        language="en",
        scales=[Scale(id="scale", options=[*options, Option(code=NOT_APPLICABLE)])],
        default_scales=["scale"],
        items=[Item(id=id, text=id, reverse=id == reversed_item) for id in "abc"],
    )


def score_of(instrument, score, answers):
    """One respondent's score, or None if it is withheld."""
    codes = [option.code for option in instrument.scales[0].options]
    decoded = {}
    for item, answer in zip(instrument.items, answers, strict=True):
        position = -1 if answer is BLANK else codes.index(str(answer))
        decoded[item.id] = np.array([position], np.int16)
    value = score_values(instrument, score, decoded, 1).value[0]
    return None if np.isnan(value) else value


@pytest.mark.parametrize(
    ("to", "answers", "expected"),
    [
        ((0, 100), [1, 1, 1], 0),
        ((0, 100), [1, 2, 3], 25),  # (6 - 3) / (15 - 3) of the way
        ((0, 100), [5, 5, 5], 100),
        ((100, 0), [1, 2, 3], 75),
        ((20, 80), [1, 2, 3], 35),
    ],
)
def test_rescaling_starts_from_the_lowest_raw_score(to, answers, expected):
    score = Score(id="total", method="sum", rescale=Rescaling(raw=(3, 15), to=to))
    assert score_of(three_items([1, 2, 3, 4, 5]), score, answers) == expected


def test_the_possible_range_is_rescaled_from_the_lowest_raw_score_too():
    score = Score(id="total", method="sum", rescale=Rescaling(raw=(3, 15), to=(20, 80)))
    assert final_range(three_items([1, 2, 3, 4, 5]), score) == (20, 80)


@pytest.mark.parametrize(
    ("option_scores", "answer", "expected"),
    [([0, 1, 2, 3], 0, 3), ([0, 1, 2, 3], 2, 1), ([-2, -1, 0, 1, 2], 1, -1), ([2, 4, 6], 6, 2)],
)
def test_a_reversed_item_is_mirrored_between_the_ends_of_its_scale(option_scores, answer, expected):
    instrument = three_items(option_scores, reversed_item="a")
    score = Score(id="first", method="sum", items=["a"])
    assert score_of(instrument, score, [answer, BLANK, BLANK]) == expected


def test_the_share_of_missing_answers_is_of_the_items_that_apply():
    instrument = three_items([1, 2, 3, 4, 5])
    score = Score(id="mean", method="mean", most_missing_share=0.4)
    assert score_of(instrument, score, [4, 2, BLANK]) == 3  # one of three is missing
    assert score_of(instrument, score, [4, NOT_APPLICABLE, BLANK]) is None  # one of two is missing


def test_the_person_mean_fills_blanks_but_not_items_that_do_not_apply():
    instrument = three_items([1, 2, 3, 4, 5])
    score = Score(id="total", method="sum", fill_missing="person-mean")
    assert score_of(instrument, score, [4, 2, BLANK]) == 4 + 2 + 3
    assert score_of(instrument, score, [4, NOT_APPLICABLE, BLANK]) == 4 + 4
