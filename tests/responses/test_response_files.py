import pandas as pd
import pyreadstat
import pytest
from hypothesis import given
from hypothesis import strategies as st
from support import refused, write, write_workbook

import workbench as wb
from workbench.tables import frame_reader
from workbench.tables.narrow_columns import narrow_columns

SLEEP = [4, 2]  # (4 + (6 - 1) + 3) / 3, and (1 + (6 - 3)) / 2


def sleep(bank, file, **options):
    return [it["Sleep"] for it in wb.score(wb.Responses(file, bank=bank, **options)).scores.values()]


@pytest.mark.parametrize("large", [False, True])
@pytest.mark.parametrize(
    "text",
    [
        "s1,s2,s3\n4,1,3\n1,3,\n",
        "My study;;\n\nS1;S2;S3\n۴;1,0; 3\n;;\n1;3;NA\n",
        "StartDate,ResponseId,Q1_1,Q1_2,Q2\nStart Date,Response ID,Rate - I fall asleep quickly.,Rate - I wake "
        'up at night.,I sleep 8 hours.\n"{""ImportId"":""startDate""}",x,x,x,x\n2026,R1,4,1,3\n2026,R2,1,3,\n',
        "V1,V2,s1,s2,s3\nResponseID,StartDate,One,Two,Three\nR1,2026,4,1,3\nR2,2026,1,3,\n",
        "Timestamp,Rate [I fall asleep quickly.],Rate [I wake up at night],3. I sleep 8 "
        "hours.\nt,Agree,strongly disagree,Neither agree nor disagree\nt,Çok az,3 - Neither agree nor "
        "disagree,\n",
        "KEY,sleep-s1,sleep/s2,page/sleep/s3\nu1,4,1,3\nu2,1,3,\n",
    ],
)
def test_exports_give_the_same_scores(bank, monkeypatch, text, large):
    if large:
        monkeypatch.setattr(frame_reader, "LARGE_BYTES", 0)
    wb.add_language(bank, "tr")
    wb.translate(bank, "tr", "option:agreement:1", "Çok az", by="T")
    assert sleep(bank, write(bank.workspace / "a.csv", text)) == SLEEP


def test_ids_stay_text_in_a_large_file(bank, monkeypatch):
    monkeypatch.setattr(frame_reader, "LARGE_BYTES", 0)
    assert wb.score(wb.Responses(write(bank.workspace / "a.csv", "id,s1\n007,1\n7,2\n"), bank=bank), id="id").ids == [
        "007",
        "7",
    ]


def test_excel(bank):
    sheets = {"Notes": [["Collected in May", "by us"], ["a", "b"]], "Data": [["s1", "s2", "s3"], [4, 1, 3], [1, 3]]}
    assert sleep(bank, write_workbook(bank.workspace / "a.xlsx", sheets)) == SLEEP


def test_spss_labels_outrank_its_numbers_and_user_missing_values_are_missing(bank):
    data = pd.DataFrame({"s1": [13, 10], "v2": [1, 3], "s3": [3, 99]})
    pyreadstat.write_sav(
        data,
        str(bank.workspace / "a.sav"),
        column_labels={"v2": "I wake up at night."},
        variable_value_labels={"s1": {10: "Strongly disagree", 13: "Agree"}},
        missing_ranges={"s3": [99]},
    )
    assert sleep(bank, bank.workspace / "a.sav") == SLEEP


@pytest.mark.parametrize("large", [False, True])
def test_an_answer_that_fits_no_option_is_reported_until_it_is_declared(bank, monkeypatch, large):
    if large:
        monkeypatch.setattr(frame_reader, "LARGE_BYTES", 0)
    file = write(bank.workspace / "a.csv", "Title\nfirst,s2,s3\nmostly,1,3\n\n1,3,-9\n")
    wb.save_mapping(bank, columns={"first": "s1"})
    with refused(bank, 'a.csv, row 3, column "first": mostly is not an answer to s1', 'row 5, column "s3": -9'):
        sleep(bank, file)
    assert sleep(bank, file, missing_codes=["-9"], answers={"mostly": "4"}) == SLEEP
    wb.save_mapping(bank, answers={"agreement": {"Mostly": "4"}}, missing=["-9"])
    assert sleep(wb.Bank("b", bank.workspace), file) == SLEEP


def test_several_choices_as_redcap_odk_and_google_forms_write_them(bank):
    options = [
        wb.Option(code=code, label=label, score=1)
        for code, label in (("a", "Tea, hot"), ("b", "Coffee"), ("c", "Cola"))
    ]
    wb.save_part(bank, wb.Scale(id="drinks", options=options))
    wb.add_items(bank, [wb.Item(id="d", text="Drinks?", kind="several", scales=["drinks"])], reason="r")
    wb.save_part(bank, wb.Score(id="drinks", method="sum", items=["d"]))
    for text in ("d___a,d___b,d___c\n0,1,1\n", "n,d\n1,b c\n", 'n,Drinks?\n1,"Tea, hot;Cola"\n'):
        assert wb.score(wb.Responses(write(bank.workspace / "a.csv", text), bank=bank)).scores["row 2"]["drinks"] == 2


def test_samples_are_pooled_and_can_be_told_apart(bank):
    write(bank.workspace / "data/north.csv", "id,s1,s2,s3\n1,4,1,3\n")
    write(bank.workspace / "data/south.csv", "s3,s2,s1,id\n,3,1,1\n")
    responses = wb.Responses(bank.workspace / "data", bank=bank)
    assert {id: it["Sleep"] for id, it in wb.score(responses, id="id").scores.items()} == {
        "north.csv/1": 4,
        "south.csv/1": 2,
    }
    assert list(wb.analyse_reliability(responses, by="sample").groups) == ["north", "south"]
    assert sleep(bank, bank.workspace / "data", where={"sample": "south"}) == [2]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("s1,S1\n1,2\n", "both hold s1"),
        ("a,b\n1,2\n", "No column holds"),
        ("s1,s2\n", "no answers"),
        ("$FL2 broken", "SPSS"),
    ],
)
def test_bad_files(bank, text, words):
    file = write(bank.workspace / "a.csv", text)
    with refused(bank, "a.csv", words):
        sleep(bank, file)


@given(
    st.lists(st.lists(st.sampled_from(["", "1", "2", " ", "x"] * 3 + ["07", "ş"]), min_size=3, max_size=3), min_size=1),
    st.sampled_from(["\n", "\r\n"]),
    st.booleans(),
)
def test_narrow_columns_are_read_as_they_stand(rows, line_end, ended):
    text = line_end.join(";".join(row) for row in [["a", "b", "c"], *rows]) + line_end * ended
    found = narrow_columns(text.encode(), ";", 3, 1)
    columns = dict(enumerate(map(list, zip(*rows, strict=True))))
    wanted = {index: cells for index, cells in columns.items() if not {"07", "ş"} & set(cells)}
    assert {index: [texts[code] for code in codes] for index, (codes, texts) in found.items()} == wanted
