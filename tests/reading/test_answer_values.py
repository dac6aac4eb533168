import numpy as np
import pandas as pd
import pyreadstat
import pytest
from support import refused, write, write_workbook
from tables_for_reading import ANSWERS, IDS, LABELS, SCORES, plain_rows, pool_bank, save, scored

import workbench as wb


def reliability(file, **options):
    return wb.analyse_reliability(wb.Responses(file, items=IDS, **options))


def spss(folder, values, labels):
    labelled = dict.fromkeys(IDS, labels)
    pyreadstat.write_sav(pd.DataFrame(values, columns=IDS), str(folder / "a.sav"), variable_value_labels=labelled)
    return folder / "a.sav"


@pytest.mark.parametrize(
    ("recode", "labels"),
    [
        (
            lambda values: 6 - values,
            {1: "Strongly agree", 2: "Agree", 3: "Neutral", 4: "Disagree", 5: "Strongly disagree"},
        ),
        (lambda values: 6 - values, {1: "Strongly agree", 5: "Strongly disagree"}),
        (lambda values: 6 - values, {1: "1 = Strongly agree", 5: "Not at all"}),
        (lambda values: 6 - values, {1: "کاملاً موافقم", 5: "کاملاً مخالفم"}),
        (lambda values: values - 1, {0: "Strongly disagree", 4: "Strongly agree"}),
        (lambda values: values, {1: "Never", 5: "Always"}),
    ],
)
def test_value_labels_outrank_the_numbers(pool, recode, labels):
    assert scored(pool, spss(pool.workspace, recode(np.array(ANSWERS)), labels))[0] == SCORES


def test_labels_in_other_words_that_run_the_other_way_are_asked_about(pool):
    file = spss(pool.workspace, 6 - np.array(ANSWERS), {1: "Totally agree", 5: "Totally disagree"})
    with refused(pool, "Totally agree", "Strongly disagree"):
        scored(pool, file)
    assert scored(pool, file, answers={"totally agree": "5", "totally disagree": "1"})[0] == SCORES


def test_a_number_labelled_as_no_answer_is_not_taken_for_the_midpoint(pool):
    file = spss(pool.workspace, ANSWERS, dict(enumerate([*LABELS[:2], "Don't know", *LABELS[3:]], 1)))
    with refused(pool, "Don't know"):
        scored(pool, file)


def test_limesurveys_answer_codes(pool):
    rows = [[f"G1[{id}]" for id in IDS], *([f"AO0{value}" for value in answers] for answers in ANSWERS)]
    scores, warnings = scored(pool, save(pool.workspace / "a.csv", rows))
    assert scores == SCORES
    assert 'AO01 is "Strongly disagree"' in warnings


@pytest.mark.parametrize("stray", [99, -9, 33, 9, 999, -1, 45])
def test_a_far_value_is_refused_with_its_cell(tmp_path, stray):
    rows = plain_rows()
    rows[3][2] = stray
    file = save(tmp_path / "a.csv", rows)
    with refused(tmp_path, f'row 4, column "q2": {stray} is far from'):
        reliability(file)
    assert reliability(file, missing_codes=[str(stray)]).n == 23


@pytest.mark.parametrize(
    "spread",
    [
        lambda chance: chance.integers(0, 101, (12, 6)),
        lambda chance: chance.integers(0, 5, (12, 6)) * 25,
        lambda chance: np.where(
            chance.random((40, 6)) < 0.8, chance.integers(0, 3, (40, 6)), chance.integers(0, 101, (40, 6))
        ),
        lambda chance: chance.integers(-3, 4, (12, 6)),
    ],
)
def test_long_scales_pass_without_a_word(tmp_path, spread):
    for seed in range(10):
        values = spread(np.random.default_rng(seed)).tolist()
        responses = wb.Responses(save(tmp_path / "a.csv", [IDS, *values]), items=IDS)
        assert wb.preview_responses(responses)[0].doubts == []


def test_999_among_answers_up_to_100_is_refused(tmp_path):
    values = np.random.default_rng(1).integers(0, 101, (12, 6)).tolist()
    file = save(tmp_path / "a.csv", [IDS, *values, [999, 5, 5, 5, 5, 5]])
    with refused(tmp_path, "999 is far from"):
        reliability(file)


def test_an_unused_end_suggests_shifted_codes(tmp_path):
    bank = pool_bank(tmp_path, answer_range=(0, 4))
    file = save(tmp_path / "a.csv", [IDS, *np.minimum(ANSWERS, 4).tolist()])
    assert "No item has the answer 0" in scored(bank, file)[1]
    assert scored(bank, file, accepted=["shifted"])[1] == ""
    file = save(tmp_path / "b.csv", plain_rows())
    with refused(bank, "--shift -1"):
        scored(bank, file)
    assert scored(bank, file, shift=-1)[0] == [[round(score - 1, 6) for score in own] for own in SCORES]


@pytest.mark.parametrize("cell", ["3.3", "3-3", "2 or 3", "3/4", "Don't know (3)"])
def test_what_only_starts_like_an_answer_is_none(tmp_path, cell):
    bank = pool_bank(tmp_path, answer_range=(1, 5))
    file = save(tmp_path / "a.csv", [IDS, [cell, 2, 2, 2, 2, 2]])
    with refused(bank, f"{cell} is not an answer to q1"):
        scored(bank, file)


@pytest.mark.parametrize(
    ("text", "totals"),
    [
        ('id,d\na,"1,10"\nb,"2,10"\nc,10\nd,"1,1"\n', [11, 12, 10, 1]),
        ("id,d,d/1,d/10\na,1 10,1,1\n", [11]),
        ("id,Which days?,,\n,Day 1,Day 2,Day 10\na,Day 1,,Day 10\n", [11]),
        ("id,Which days? (choice=Day 1),Which days? (choice=Day 2)\na,Unchecked,Checked\n", [2]),
    ],
)
def test_several_choices(pool, text, totals):
    options = [wb.Option(code=str(number), label=f"Day {number}", score=number) for number in range(1, 11)]
    wb.save_part(pool, wb.Scale(id="days", options=options))
    wb.add_items(pool, [wb.Item(id="d", text="Which days?", kind="several", scales=["days"])], reason="r")
    wb.save_part(pool, wb.Score(id="days", method="sum", items=["d"]))
    found = wb.score(wb.Responses(write(pool.workspace / "a.csv", text), bank=pool, score="days"))
    assert [own["days"] for own in found.scores.values()] == totals


KEY = "1 = Strongly agree ... 5 = Strongly disagree"
BACKWARDS = (6 - np.array(ANSWERS)).tolist()


@pytest.mark.parametrize(
    "sheets",
    [
        {"Data": [[KEY], [], IDS, *BACKWARDS]},
        {"Data": [["id", *IDS], *([n, *row] for n, row in enumerate(BACKWARDS)), [], [KEY]]},
        {"Data": [IDS, *BACKWARDS], "Codes": [["Code", "Label"], *enumerate(reversed(LABELS), 1)]},
    ],
)
def test_the_files_own_key_is_followed(pool, sheets):
    assert scored(pool, write_workbook(pool.workspace / "a.xlsx", sheets))[0] == SCORES


def test_items_that_are_turned_round_already_are_noticed_and_can_be_said_to_be(pool):
    turned = [[a, 6 - b, c, d, 6 - e, f] for a, b, c, d, e, f in ANSWERS]
    file = save(pool.workspace / "a.csv", [IDS, *turned])
    assert "--already-reversed" in scored(pool, file)[1]
    assert scored(pool, file, already_reversed=True) == (SCORES, "")


def test_a_number_beyond_the_scale_that_is_labelled_as_no_answer_is_none(pool):
    header, first, *rows = plain_rows()
    file = save(pool.workspace / "a.csv", [header, [first[0], "No answer (99)", *first[2:]], *rows])
    found = wb.score(wb.Responses(file, bank=pool), id="id")
    assert found.answered[first[0]]["Mind"] == 2
    assert "No answer (99)" in " ".join(found.warnings)


def test_an_item_that_nobody_answered_is_pointed_out(pool):
    header, *rows = plain_rows()
    file = save(pool.workspace / "a.csv", [header, *([*row[:-1], ""] for row in rows)])
    assert "Nobody answered q6" in " ".join(wb.score(wb.Responses(file, bank=pool)).warnings)
