"""One contract for every file that goes to a translator."""

import csv
import io
import re

import openpyxl
import pytest
from lxml import etree
from support import CHECKOUT, document_text, refused, snapshot, write

import workbench as wb

FORMATS = {"xlsx": ".xlsx", "csv": ".csv", "xliff": ".xlf", "xliff2": ".xlf", "po": ".po"}
TEXT = '=می\u200cخوابم <b> & "50% of"\nدو'
SOURCE = "I fall asleep quickly."
SCHEMAS = CHECKOUT.parent / "shared/acceptance/data/xliff/xsd"


@pytest.fixture
def persian(bank):
    wb.add_language(bank, "fa")
    return bank


def sent(bank, format, step="forward", by="T"):
    path = bank.workspace / f"{step}{FORMATS[format]}"
    wb.export_texts(bank, "fa", path, step=step, by=by, format=format)
    return path


def answer(path, source, text, column="translation"):
    """Fill in one text, as the translator's own program would."""
    if path.suffix == ".xlsx":
        book = openpyxl.load_workbook(path)
        header, *rows = book.active.iter_rows(min_row=3)
        cell = next(row for row in rows if source in [it.value for it in row])[
            [it.value for it in header].index(column)
        ]
        cell.value, cell.data_type = text, "s"
        book.save(path)
    elif path.suffix == ".csv":
        header, *rows = csv.reader(io.StringIO(path.read_text("utf-8-sig")))
        next(row for row in rows if source in row)[header.index(column)] = text
        with path.open("w", newline="", encoding="utf-8") as file:
            csv.writer(file, delimiter=";").writerows([header, *sorted(rows, reverse=True)])
    elif path.suffix == ".xlf":
        tree = etree.parse(path)
        next(it for it in tree.iter("{*}source") if it.text == source).getnext().text = text
        tree.write(path, encoding="utf-16", xml_declaration=True)
    else:
        quoted = text.replace('"', '\\"').replace("\n", "\\n")
        write(
            path,
            path.read_text("utf-8").replace(f'msgid "{source}"\nmsgstr ""', f'msgid "{source}"\nmsgstr "{quoted}"'),
        )
    return path


def status(bank, key="s1"):
    found = wb.translation_status(bank, "fa")
    return (found.items | found.texts)[key]


@pytest.mark.parametrize("format", FORMATS)
def test_a_text_comes_back_whole_once_and_a_blank_erases_nothing(persian, format):
    path = answer(sent(persian, format), SOURCE, TEXT)
    wb.translate(persian, "fa", "s2", "بیدار", by="T")
    wb.import_texts(persian, "fa", path, step="forward", by="T")
    assert (status(persian).text, status(persian).step, status(persian, "s2").text) == (TEXT, "forward", "بیدار")
    for again in (lambda: path, lambda: sent(persian, format)):
        file = again()
        before = snapshot(persian.workspace)
        assert "nothing new" in wb.import_texts(persian, "fa", file, step="forward", by="T").message
        assert snapshot(persian.workspace) == before


@pytest.mark.parametrize("format", FORMATS)
def test_a_file_sent_before_a_change_comes_back_stale(persian, format):
    path = answer(sent(persian, format), SOURCE, "زود")
    wb.reword(persian, "s1", text="I fall asleep slowly.", reason="r")
    assert "stale: s1" in wb.import_texts(persian, "fa", path, step="forward", by="T").warnings[0]
    assert (status(persian).stale, status(persian).old_source) == (True, SOURCE)


@pytest.mark.parametrize("format", FORMATS)
def test_a_back_translators_file_gives_nothing_away(persian, format):
    wb.configure(persian, "s1", note="About onset", reason="r")
    for key, text in (("s1", "زود"), ("domain:Sleep:title", "خواب"), ("option:agreement:5", "بله")):
        wb.translate(persian, "fa", key, text, by="T")
    path = sent(persian, format, "back", "B")
    assert not re.search("sleep|onset|agree|mood", document_text(path), re.IGNORECASE)
    wb.import_texts(persian, "fa", answer(path, "زود", "Soon"), step="back", by="B")
    assert status(persian).step == "back"
    with refused(persian):
        wb.import_texts(persian, "fa", path, step="forward", by="B")


def test_an_options_label_binds_to_its_code_however_the_sheet_is_sorted(persian):
    wb.import_texts(persian, "fa", answer(sent(persian, "csv"), "Strongly agree", "کاملاً"), step="forward", by="T")
    options = wb.items(persian, language="fa").items["s1"].scales[0].options
    assert [(it.score, it.label) for it in options if it.label == "کاملاً"] == [(5, "کاملاً")]


def test_a_sheet_in_which_only_some_columns_were_sorted_is_refused(persian):
    path = sent(persian, "csv")
    write(path, path.read_text("utf-8").replace("s1,", "s2,"))
    with refused(persian, "Only some columns were sorted"):
        wb.import_texts(persian, "fa", path, step="forward", by="T")


def test_the_workbook_is_right_to_left_with_locked_ids_and_concept_notes(persian):
    wb.configure(persian, "s1", note="About onset", reason="r")
    sheet = openpyxl.load_workbook(sent(persian, "xlsx")).active
    row = next(row for row in sheet.iter_rows() if row[0].value == "s1")
    assert (sheet.sheet_view.rightToLeft, sheet.protection.sheet) == (True, True)
    assert [cell.protection.locked for cell in row[:3]] == [True, True, False]
    assert "About onset" in [cell.value for cell in row]


UNIT = (
    '<xliff version="1.2" xmlns:mq="MQXliff" xmlns:sdl="x"><file><body><trans-unit id="9" {}><source>'
    + SOURCE
    + "</source>{}</trans-unit></body></file></xliff>"
)
TRADOS = '<target><mrk mtype="seg" mid="1">زود</mrk></target><sdl:seg-defs><sdl:seg id="1" conf="{}"/></sdl:seg-defs>'


@pytest.mark.parametrize(
    ("text", "state"),
    [
        (UNIT.format("", TRADOS.format("ApprovedSignOff")), "needs back"),
        (UNIT.format("", TRADOS.format("RejectedTranslation")), "draft"),
        (
            UNIT.format(
                'mq:status="ManuallyConfirmed"',
                '<target><bpt id="1">&lt;b&gt;</bpt>زود<ept id="1">&lt;/b&gt;</ept></target>',
            ),
            "needs back",
        ),
        (UNIT.format('mq:status="PartiallyEdited"', "<target>زود</target>"), "draft"),
        (
            UNIT.format(
                "", '<target state="needs-review-translation">زود</target><alt-trans><target>دیر</target></alt-trans>'
            ),
            "draft",
        ),
        (
            '<xliff version="2.0"><file><unit id="s1"><segment state="final"><source>I</source><target>ز<pc '
            'id="1">و</pc></target></segment><segment><source/><target>د</target></segment></unit></file></xliff>',
            "stale",
        ),
        (f'#, fuzzy\nmsgctxt "s1"\nmsgid "{SOURCE}"\nmsgstr ""\n"زود"\n', "draft"),
    ],
)
def test_files_as_translation_tools_save_them(persian, text, state):
    wb.import_texts(persian, "fa", write(persian.workspace / "returned.any", text), step="forward", by="T")
    assert (status(persian).text, status(persian).state) == ("زود", state)


def test_review_and_approval_through_sheets(persian):
    wb.translate(persian, "fa", "s1", "زود", by="T")
    wb.translate(persian, "fa", "s1", "Soon", by="B", step="back")
    for step, column, value in (("review", "verdict", "Minor"), ("approval", "approved", "yes")):
        wb.import_texts(
            persian, "fa", answer(sent(persian, "xlsx", step, "R"), SOURCE, value, column), step=step, by="R"
        )
    assert status(persian).approved


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("id,text\ns1,زود\nzz,دیر\n", ["row 3", '"zz"']),
        ("id,text\ns1,زود\ns1,دیر\n", ["row 3", "row 2"]),
        ("<xliff><file>", ["line 1", "well-formed"]),
        ('<!DOCTYPE x [<!ENTITY a "b">]><xliff/>', ["entities"]),
        ('<xliff trgLang="ja"/>', ["target language is ja"]),
    ],
)
def test_bad_files(persian, text, words):
    path = write(persian.workspace / "bad.txt", text)
    with refused(persian, "bad.txt", *words):
        wb.import_texts(persian, "fa", path, step="forward", by="T")


@pytest.mark.skipif(not SCHEMAS.exists(), reason="the OASIS schemas are not part of the project")
@pytest.mark.parametrize(
    ("format", "schema"), [("xliff", "xliff-core-1.2-strict.xsd"), ("xliff2", "xliff_core_2.0.xsd")]
)
def test_xliff_is_valid(persian, format, schema):
    class LocalXmlSchema(etree.Resolver):
        def resolve(self, url, _, context):
            if url.endswith("/xml.xsd"):
                return self.resolve_filename(str(SCHEMAS / "informativeCopiesOf3rdPartySchemas/w3c/xml.xsd"), context)

    parser = etree.XMLParser(no_network=True)
    parser.resolvers.add(LocalXmlSchema())
    valid = etree.XMLSchema(etree.parse(SCHEMAS / schema, parser))
    wb.translate(persian, "fa", "s1", TEXT, by="T")
    for step in ("forward", "back"):
        assert valid.validate(etree.parse(sent(persian, format, step))), valid.error_log


@pytest.mark.parametrize("format", FORMATS)
def test_a_file_with_work_that_is_not_imported_is_not_written_over(persian, format):
    answer(sent(persian, format), SOURCE, "زود")
    with refused(persian, "not imported yet"):
        sent(persian, format)
