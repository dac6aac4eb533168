import openpyxl
import pandas as pd
import pyreadstat
import pytest
from support import document_text, refused, write, write_workbook
from tables_for_reading import ANSWERS, IDS, LABELS, PEOPLE, SCORES, WORDINGS, plain_rows, pool_bank, save, scored

import workbench as wb

NUMBERED = ["id", "Q1", "Q2", "Q3", "Q4", "Q5", "Q6"]
INTERLEAVED = ["Mind", "Body"] * 3
# The form prints q1, q3, q5 and then q2, q4, q6. These are the scores if Q1 to Q6 were typed from it.
AS_PRINTED = [[round((a + b + 6 - c) / 3, 6), round((6 - d + e + f) / 3, 6)] for a, b, c, d, e, f in ANSWERS]
AS_IDS = [[round((a + c + 6 - e) / 3, 6), round((6 - b + d + f) / 3, 6)] for a, b, c, d, e, f in ANSWERS]


@pytest.mark.parametrize("write_file", [pyreadstat.write_sav, pyreadstat.write_dta])
def test_a_variable_label_outranks_the_name(pool, write_file):
    data = pd.DataFrame([[1, *answers] for answers in ANSWERS], columns=[f"Q{n}" for n in range(1, 8)])
    write_file(data, str(pool.workspace / "a.data"), column_labels=["Sex", *WORDINGS])
    scores, warnings = scored(pool, pool.workspace / "a.data")
    assert scores == SCORES
    assert "Q2 holds q1" in warnings


def test_a_column_beyond_the_ids_suggests_that_all_are_off(pool):
    rows = [[*NUMBERED, "Q7"], *([person, 1, *answers] for person, answers in zip(PEOPLE, ANSWERS, strict=True))]
    assert "no item for Q7" in scored(pool, save(pool.workspace / "a.csv", rows))[1]


def test_digits_are_not_run_together(tmp_path):
    bank = pool_bank(tmp_path, ids=["q11", "q12", "q13", "q14", "q15", "q16"])
    found = wb.match_responses(wb.Responses(write(tmp_path / "a.csv", "Q1_1,Q 012,age-3\n1,2,3\n"), bank=bank))
    assert [it.variable for it in found.columns.values()] == [None, "q12", None]


def test_an_earlier_or_slightly_other_wording_is_read_and_named(pool):
    wb.reword(pool, "q1", text="Calming down is easy for me", reason="r")
    header = ["id", *WORDINGS[:5], "I can walk a long ways"]
    scores, warnings = scored(pool, save(pool.workspace / "a.csv", plain_rows(header)))
    assert scores == SCORES
    assert "earlier wording of q1" in warnings
    assert '"I can walk a long ways" as q6' in warnings


def test_printed_numbers_and_ids_are_both_named_and_either_can_be_chosen(tmp_path):
    bank = pool_bank(tmp_path, INTERLEAVED)
    file = save(tmp_path / "a.csv", plain_rows(NUMBERED))
    warnings = scored(bank, file)[1]
    assert all(words in warnings for words in ("Q2 is q2", "Q2 is q3", "--columns printed"))
    assert scored(bank, file, numbers="printed") == (AS_PRINTED, "")
    assert scored(bank, file, numbers="ids") == (AS_IDS, "")


def test_settled_printed_numbers_stay_with_the_form_of_their_time(tmp_path, run):
    bank = pool_bank(tmp_path, INTERLEAVED)
    save(tmp_path / "a.csv", plain_rows(NUMBERED))
    assert "by printed number" in run("score p a.csv --columns printed").out
    wb.drop(bank, "q1", reason="r")
    wb.add_items(bank, [wb.Item(id="q7", text="New", domain="Mind")], reason="r")
    assert [body for _, body in scored(bank, tmp_path / "a.csv")[0]] == [body for _, body in AS_PRINTED]
    # Another file with these headers may be from the new form.
    assert "two ways" in scored(bank, save(tmp_path / "b.csv", plain_rows(NUMBERED)[:-1]))[1]
    run("preview answers a.csv --bank p --forget")
    assert "two ways" in scored(bank, tmp_path / "a.csv")[1]


@pytest.mark.parametrize("keeps_wordings", [True, False])
def test_our_workbook_is_read_back_as_ours(tmp_path, keeps_wordings):
    bank = pool_bank(tmp_path, INTERLEAVED, ids=["1", "2", "3", "4", "5", "6"])
    wb.export(bank, tmp_path / "e.xlsx", format="data-entry")
    book = openpyxl.load_workbook(tmp_path / "e.xlsx")
    assert [cell.value for cell in book.active[1]][3:5] == ["v1", "v3"]
    assert book.active["E2"].value == f"2. {WORDINGS[2]}"
    if not keeps_wordings:
        book.active.delete_rows(2)
    for person, answers in zip(PEOPLE, ANSWERS, strict=True):
        book.active.append([person, None, None, *answers])
    book.save(tmp_path / "e.xlsx")
    assert scored(bank, tmp_path / "e.xlsx") == (AS_PRINTED, "")


def test_the_codebook_gives_the_printed_number(tmp_path):
    wb.export(pool_bank(tmp_path, INTERLEAVED), tmp_path / "c.docx", format="codebook")
    assert f"4q2{WORDINGS[1]}" in document_text(tmp_path / "c.docx")


def test_two_columns_for_one_item_are_told_apart_by_their_values_or_asked_about(pool):
    rows = [[*row, "too vague"] for row in plain_rows()]
    rows[0][-1] = f"{WORDINGS[0]} - Comments"
    assert scored(pool, save(pool.workspace / "a.csv", rows))[0] == SCORES
    rows = [[*row, 3] for row in plain_rows()]
    rows[0][-1] = "post-q1"
    file = save(pool.workspace / "a.csv", rows)
    with refused(pool, "both hold q1"):
        scored(pool, file)
    assert scored(pool, file, columns={"post-q1": "none"})[0] == SCORES


def test_a_row_for_each_answer_or_item(pool):
    long = [["id", "item", "answer"]]
    long += [
        [person, id, answers[n]] for n, id in enumerate(IDS) for person, answers in zip(PEOPLE, ANSWERS, strict=True)
    ]
    assert scored(pool, save(pool.workspace / "a.csv", long), "id") == (SCORES, "")
    assert scored(pool, save(pool.workspace / "b.csv", zip(*plain_rows(["item", *IDS]), strict=True))) == (SCORES, "")
    file = save(pool.workspace / "c.csv", [*long, ["P01", "q1", 9]])
    with refused(pool, "another answer to q1 in row 146"):
        scored(pool, file)
    assert scored(pool, file, repeats="first")[0] == SCORES


def test_a_retest_in_one_file_equals_that_of_two(pool):
    second = [[min(5, value + (n + item) % 3 // 2) for item, value in enumerate(row)] for n, row in enumerate(ANSWERS)]
    later = [[person, *answers] for person, answers in zip(PEOPLE, second, strict=True)]
    files = [save(pool.workspace / "1.csv", plain_rows()), save(pool.workspace / "2.csv", [["id", *IDS], *later])]
    stacked = [["id", *IDS, "visit"], *([*row, "post"] for row in later), *([*row, "pre"] for row in plain_rows()[1:])]
    wide = [["id", *(f"{id}_t{n}" for n in (1, 2) for id in IDS)]]
    wide += [[*first, *again[1:]] for first, again in zip(plain_rows()[1:], later, strict=True)]

    def retest(files, **settings):
        found = wb.analyse_retest(wb.Responses(files, bank=pool, score="Mind"), **settings)
        return found.n, pytest.approx(found.icc_agreement.value), pytest.approx(found.bland_altman.bias)

    wanted = retest(files, id="id")
    assert retest(save(pool.workspace / "3.csv", stacked), id="id", time="visit") == wanted
    assert retest(save(pool.workspace / "4.csv", wide), suffixes=["_t1", "_t2"]) == wanted


def test_the_sheet_of_answers_is_told_from_a_codebook(pool):
    sheets = {"Codebook": [["variable", "label"], *zip(IDS, WORDINGS, strict=True)], "Data": plain_rows()}
    assert scored(pool, write_workbook(pool.workspace / "a.xlsx", sheets)) == (SCORES, "")


@pytest.mark.parametrize(("name", "words"), [("a.omv", "In jamovi"), ("a.rds", "write.csv"), ("a.RData", "write.csv")])
def test_another_programs_file_gets_its_own_advice(pool, name, words):
    file = write(pool.workspace / name, "\x1f\x00")
    with refused(pool, name, words):
        scored(pool, file)


@pytest.mark.parametrize("options", [LABELS, ["SD", "D", "N", "A", "SA"]])
def test_a_column_of_ticks_for_each_option(pool, options):
    rows = [["id", *(cell for text in WORDINGS for cell in [text, "", "", "", ""])], ["", *options * 6]]
    for person, answers in zip(PEOPLE, ANSWERS, strict=True):
        rows.append([person, *("x" if value == option else "" for value in answers for option in range(1, 6))])
    assert scored(pool, save(pool.workspace / "a.csv", rows))[0] == SCORES


def test_an_item_whose_answers_are_split_over_two_columns(pool):
    rows = [[*row, ""] if n < 12 else [*row[:-1], "", row[-1]] for n, row in enumerate(plain_rows())]
    rows[0][-1] = "edited"
    file = save(pool.workspace / "a.csv", rows)
    assert '"edited" has answers just where' in scored(pool, file)[1]
    assert scored(pool, file, columns={"edited": "q6"}) == (SCORES, "")


def test_a_retest_on_two_sheets_with_ids_that_lost_their_zeros(pool):
    first = [["id", *IDS], *([f"{n:03}", *answers] for n, answers in enumerate(ANSWERS, 1))]
    second = [["id", *IDS], *([n, *answers] for n, answers in enumerate(ANSWERS, 1))]
    file = write_workbook(pool.workspace / "a.xlsx", {"Test": first, "Again": second})
    found = wb.analyse_retest(wb.Responses(file, bank=pool, score="Mind"), id="id", occasions=["Test", "Again"])
    assert (found.n, found.pearson) == (24, pytest.approx(1))
