import openpyxl
import pytest
from support import refused, write, write_workbook

import workbench as wb

CLEAN = {"1": ("Café, at times", "Rest"), "02": ("NA", "Rest")}


def imported(path, **options):
    wb.new_bank("b", path.parent, source=path, **options)
    return {id: (it.text, it.domain) for id, it in wb.items(wb.Bank("b", path.parent)).items.items()}


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        ('id,text,domain\n1,"Café, at times",Rest\n02,NA,Rest\n', "utf-8"),
        ('id,text,domain\r\n1,"Café, at times",Rest\r\n02,NA,rest\r\n', "utf-8-sig"),
        ("id\ttext\tdomain\n1\tCafé, at times\tRest\n02\tNA\tRest\n", "utf-16"),
        ("id\ttext\tdomain\n1\tCafé, at times\tRest\n02\tNA\tRest\n", "utf-16-le"),
        ("Items;;\n;;\nItem ID;WORDING;Subscale\n1;Café, at times ;Rest\n;;\n02;NA;Rest", "cp1252"),
        (
            "sep=|\nDimension|Question|Item\nRest|Cafe\u0301, at times|۱\nRest|NA|۰۲\n".replace(
                "Question|Item", "Text|Item"
            ),
            "utf-8",
        ),
        ('Item, Question, Domain\r1, "Café, at times" , Rest\r02, NA, Rest\r', "utf-8"),
    ],
)
def test_a_table_as_people_save_it_gives_the_same_items(tmp_path, text, encoding):
    assert imported(write(tmp_path / "items.csv", text, encoding)) == CLEAN


@pytest.mark.parametrize(
    ("language", "encoding", "text"),
    [
        ("tr", "cp1254", "Ağrı çekiyor"),
        ("ja", "cp932", "よく眠れる"),
        ("fa", "cp1256", "خواب خوب"),
        ("ru", "cp1251", "Я сплю"),
    ],
)
def test_the_language_chooses_the_code_page_and_without_it_nothing_is_guessed(tmp_path, language, encoding, text):
    path = write(tmp_path / "items.csv", f"id;text\na;{text}\n", encoding)
    with refused(tmp_path, "items.csv", "--encoding"):
        imported(path)
    assert imported(path, language=language) == {"a": (text, None)}


def test_a_workbook_with_a_title_a_merged_domain_and_a_sheet_of_notes(tmp_path):
    rows = [["My pool"], [], ["No.", "Item", "Domain"], [1, "Café, at times", "Rest"], ["02", "NA"]]
    path = write_workbook(tmp_path / "items.xlsx", {"Notes": [["Draft 3"]], "Pool": rows})
    workbook = openpyxl.load_workbook(path)
    workbook["Pool"].merge_cells("C4:C5")
    workbook.save(path)
    assert imported(path) == CLEAN


@pytest.mark.parametrize(
    "text", ['"Hi", I say\nI rest\n', '1. "Hi", I say\n\n2) I rest', 'Title\n• "Hi", I say\n• I rest']
)
def test_a_plain_list(tmp_path, text):
    assert imported(write(tmp_path / "list.txt", text)) == {"q1": ('"Hi", I say', None), "q2": ("I rest", None)}


def test_a_keying_column_of_ones_and_minus_ones_gives_the_direction(tmp_path):
    imported(write(tmp_path / "items.csv", "id,text,keying\na,A,1\nb,B,-1\n"))
    assert [item.reverse for item in wb.items(wb.Bank("b", tmp_path)).items.values()] == [False, True]


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("id,text\na,One\na,Two\n", ['row 3, column "id"', "also in row 2"]),
        ("id,text\na,\n", ["row 2", "no wording"]),
        ("id,text\na,One, and more\nb,Two\n", ["row 2", "double quotes"]),
        ('id,text\na,"One\nb,Two\n', ["row 2", "quotation mark"]),
        ("id,text,reverse\na,One,maybe\n", ['"maybe"', "yes or no"]),
        ("id,stuff\na,One\n", ["id, stuff", "--text-column"]),
        ("", ["empty"]),
        ("PK\x03\x04broken", ["damaged"]),
    ],
)
def test_bad_files_are_refused_with_the_place(tmp_path, text, words):
    path = write(tmp_path / "items.csv", text)
    with refused(tmp_path, "items.csv", *words):
        imported(path)


@pytest.mark.parametrize("name", ["../out", "a/b", "con", "a:b", ".hidden", ""])
def test_a_bank_name_cannot_become_a_path(tmp_path, name):
    with refused(tmp_path, "cannot be a bank's name"):
        wb.new_bank(name, tmp_path)
