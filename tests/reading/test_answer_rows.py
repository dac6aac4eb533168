import openpyxl
import pytest
from support import bank_file, refused
from tables_for_reading import ANSWERS, IDS, SCORES, plain_rows, save, scored

import workbench as wb

TOTALS = [sum(column) for column in zip(*ANSWERS, strict=True)]


def size(file, by=None, **options):
    return wb.analyse_reliability(wb.Responses(file, items=IDS, **options), by=by).n


def test_totals_need_no_label(tmp_path):
    assert size(save(tmp_path / "a.csv", [IDS, *ANSWERS, TOTALS])) == 24


def test_a_row_of_totals_may_stand_first_or_between_groups(pool):
    header, *rows = plain_rows()
    file = save(
        pool.workspace / "a.csv", [header, ["Total", *TOTALS], *rows[:4], ["Group mean", 3, 3, 3, 3, 3, 3], *rows[4:]]
    )
    assert scored(pool, file)[0] == SCORES


def test_people_called_max_or_of_average_income_stay(tmp_path):
    names = [f"{first}{last}" for first in "ABCDEF" for last in "wxyz"]
    named = [[name, *answers] for name, answers in zip([*names[:-1], "Max"], ANSWERS, strict=True)]
    grouped = [[("Low", "Average", "High")[n % 3], *answers] for n, answers in enumerate(ANSWERS)]
    assert size(save(tmp_path / "a.csv", [["name", *IDS], *named])) == 24
    assert size(save(tmp_path / "b.csv", [["income", *IDS], *grouped])) == 24


def test_a_respondent_without_answers_stays_and_a_row_can_be_kept_or_left_out(pool):
    file = save(pool.workspace / "a.csv", [*plain_rows(), ["P25"], ["Median", 3, 3, 3, 3, 3, 3]])
    assert len(wb.score(wb.Responses(file, bank=pool)).ids) == 25
    assert scored(pool, file, rows={2: "skip", 26: "skip", 27: "keep"})[0] == [*SCORES[1:], [3, 3]]


def test_redcaps_repeating_rows_are_no_respondents(pool):
    rows = [["record_id", "redcap_repeat_instrument", "dose", *IDS]]
    for number, answers in enumerate(ANSWERS, 1):
        rows += [[number, "", "", *answers], [number, "medication", 20, *[""] * 6]]
    scores, warnings = scored(pool, save(pool.workspace / "a.csv", rows), "record_id")
    assert scores == SCORES
    assert "REDCap" in warnings


def test_an_id_with_other_answers_is_counted_once_or_asked_about(pool):
    file = save(pool.workspace / "a.csv", [*plain_rows(), ["p01", 5, 1, 5, 5, 1, 5]])
    assert size(file) == 24
    assert size(file, corrections=wb.Corrections(repeats="all")) == 25
    with refused(pool, '"P01" is also in row 2', "row 26"):
        scored(pool, file, "id")
    assert scored(pool, file, "id", repeats="last")[0] == [*SCORES[1:], [5, 5]]


def test_occasions_are_not_pooled_unasked(tmp_path):
    rows = [["id", *IDS, "visit"], *([*row, visit] for visit in (1, 2) for row in plain_rows()[1:])]
    file = save(tmp_path / "a.csv", rows)
    with refused(tmp_path, '--where "visit=1"'):
        size(file)
    assert size(file, where={"visit": "2"}) == 24
    assert size(file, by="visit") == 48


def test_an_export_is_not_pooled_with_an_earlier_one_of_the_same_people(tmp_path):
    files = [save(tmp_path / "may.csv", plain_rows()[:12]), save(tmp_path / "june.csv", plain_rows())]
    with pytest.raises(wb.Refusal, match=r"11 rows have the same id and answers as rows of may\.csv"):
        size(files)


def test_a_warning_that_names_a_respondent_is_not_stored_with_the_name(pool):
    file = save(pool.workspace / "a.csv", [*plain_rows(), plain_rows()[1], ["Checked by P77 on Friday"]])
    result = wb.analyse_reliability(wb.Responses(file, bank=pool))
    wb.save_evidence(pool, result)
    stored = next(bank_file(pool, "evidence").rglob("*.json")).read_text("utf-8")
    assert all(id in " ".join(result.warnings) and id not in stored for id in ("P01", "P77"))


def with_column(name, cell):
    header, *rows = plain_rows()
    return [[*header, name], *([*row, cell(index)] for index, row in enumerate(rows))]


@pytest.mark.parametrize(
    ("rows", "words"),
    [
        (with_column("Exclude", lambda index: "x" if index == 3 else ""), '"Exclude" seems to mark rows'),
        (with_column("Status", lambda index: "Survey Preview" if index < 2 else "IP"), "--row 2,3=skip"),
        ([plain_rows()[0], ["e.g.", 1, 2, 3, 4, 5, 1], *plain_rows()[1:]], "--row 2=skip"),
        ([IDS, *ANSWERS, *ANSWERS[:10]], "--row 26-35=skip"),
        ([*plain_rows()[:-1], plain_rows()[-1][:-1]], "fewer cells than the others: 25"),
    ],
)
def test_rows_that_may_be_no_respondents_are_named(pool, rows, words):
    assert words in scored(pool, save(pool.workspace / "a.csv", rows))[1]


def test_rows_that_excel_hides_are_named(pool):
    book = openpyxl.load_workbook(save(pool.workspace / "a.xlsx", plain_rows()))
    book.active.row_dimensions[5].hidden = True
    book.save(pool.workspace / "a.xlsx")
    assert "Rows that Excel hides were read like the others: 5." in scored(pool, pool.workspace / "a.xlsx")[1]


def test_a_remark_that_someone_withdrew_is_pointed_out(pool):
    header, *rows = plain_rows()
    rows[3].append("Withdrew consent")
    file = save(pool.workspace / "a.csv", [[*header, "Notes"], *rows])
    assert "--row 5=skip" in " ".join(wb.score(wb.Responses(file, bank=pool)).warnings)


def test_a_row_that_was_left_out_does_not_come_back_unannounced(pool):
    file = save(pool.workspace / "a.csv", plain_rows()[:-1])
    corrected = wb.Responses(file, bank=pool, corrections=wb.Corrections(rows={6: "skip"}))
    wb.remember_readings(pool, wb.preview_responses(corrected))
    save(file, plain_rows())
    assert "no longer applies: --row 6=skip" in " ".join(wb.score(wb.Responses(file, bank=pool)).warnings)
