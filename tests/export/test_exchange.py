"""One contract for every tool that we export to."""

import csv
import io
import json
import random
import re
import tempfile
import zipfile

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from pyxform.xls2xform import convert
from support import copy_example, document_text, squeezed, write

import workbench as wb
from workbench.actions.export.formats import FORMATS
from workbench.actions.export.releases import definition
from workbench.actions.responses.stored_mapping import remembered_mapping
from workbench.model.instrument.forms import as_form, choose_form
from workbench.model.responses.mapping import condition_of, variables

EXAMPLES = ["participation", "activity", "quality-of-life", "short-form"]
BOTH_WAYS = ["redcap", "redcap-zip", "xlsform", "fhir"]


def exported(bank, format, **options):
    path = bank.workspace / f"out-{format}{FORMATS[format].suffix}"
    return path, wb.export(bank, path, format=format, **options).warnings


def first_form(bank):
    whole = definition(bank).instrument
    return as_form(whole, choose_form(whole, None))


def check_round_trip(bank, format):
    """Every question comes back with its wording, its options in order, and what it depends on."""
    path, _ = exported(bank, format)
    wb.new_bank("back", bank.workspace, source=path)
    ours, back, mapping = (
        first_form(bank),
        definition(wb.Bank("back", bank.workspace)).instrument,
        remembered_mapping(bank),
    )
    theirs = {mapping.exported.get(it.name, it.name): it for it in variables(back)}
    for variable in variables(ours):
        twin, scale = theirs[variable.name], variable.scale
        assert twin.item.kind == variable.item.kind
        assert squeezed(twin.item.text).startswith(squeezed(variable.item.text))
        if scale:
            codes = mapping.answers.get(scale.id, {})
            found = [(codes.get(it.code, it.code), squeezed(it.label).replace("¦", "|")) for it in twin.scale.options]
            assert found == [(it.code, squeezed(it.label or it.code)) for it in scale.options]
            assert "redcap" in format or [it.score for it in twin.scale.options] == [it.score for it in scale.options]
        gate, wanted = condition_of(back, twin.item), scale and scale.asked_if
        assert (gate and (mapping.exported.get(gate[0].name, gate[0].name), gate[1])) == (
            wanted and (f"{variable.item.id}.{wanted.scale}", wanted.codes)
        )
    return path


@pytest.mark.parametrize("format", BOTH_WAYS)
@pytest.mark.parametrize("name", EXAMPLES)
def test_the_examples_come_back(tmp_path, name, format):
    path = check_round_trip(copy_example(name, tmp_path), format)
    if name == "activity" and "redcap" not in format:
        assert wb.items(wb.Bank("back", tmp_path), language="ja").items["a1"].text == "試合や練習で全力で走る"
    if format == "xlsform":
        assert convert(path).warnings == []
    if format == "fhir":
        check_fhir_rules(json.loads(path.read_text("utf-8")))


PIECES = [
    "${q1}",
    "[q1]",
    "{a}",
    "a|b",
    "x, y",
    "<b>",
    "&amp;",
    "*",
    "_u_",
    "#",
    "=1+1",
    '"',
    "'",
    "\\",
    "خواب",
    "眠",
    "word",
]
TEXTS = st.lists(st.sampled_from(PIECES), min_size=1, max_size=3).map(" ".join)
IDS = st.sampled_from(["1", "01", "A 1", "a_1", "a.1", "سؤال", "record_id", "meta", "x" * 40, "x" * 41, "/44-9"])
CODES = st.lists(
    st.sampled_from(["1", "-1", "a b", "A", "a", "x,y", "longer_code", "ی"]), min_size=1, max_size=4, unique=True
)


@pytest.mark.parametrize("format", ["redcap", "xlsform", "fhir"])
@settings(max_examples=15)
@given(
    st.dictionaries(
        IDS,
        st.tuples(TEXTS, st.sampled_from(["choice", "choice", "several", "text", "number", "date"])),
        min_size=1,
        max_size=5,
    ),
    CODES,
    TEXTS,
)
def test_generated_instruments_come_back(format, items, codes, label):
    with tempfile.TemporaryDirectory() as folder:
        wb.new_bank("b", folder)
        bank = wb.Bank("b", folder)
        wb.save_part(
            bank,
            wb.Scale(
                id="agreement",
                options=[wb.Option(code=code, label=f"{label} {n}", score=n / 2) for n, code in enumerate(codes)],
            ),
        )
        wb.add_items(bank, [wb.Item(id=id, text=text, kind=kind) for id, (text, kind) in items.items()], reason="r")
        path = check_round_trip(bank, format)
        if format == "xlsform":
            result = convert(path)
            assert (result.warnings, "<output" in result.xform) == ([], False)
        if format == "fhir":
            check_fhir_rules(json.loads(path.read_text("utf-8")))


def check_fhir_rules(resource):
    """The invariants que-0 to que-13 of FHIR R4, and its rules for codes and empty values."""

    def walk(items):
        for item in items:
            yield item
            yield from walk(item.get("item", []))

    every = list(walk(resource["item"]))
    ids = [item["linkId"] for item in every]
    assert re.fullmatch("[A-Z][A-Za-z0-9_]{0,254}", resource["name"]) and resource["status"] in ("draft", "active")
    assert len(set(ids)) == len(ids)
    assert not re.search(r'": (""|\[\]|\{\}|null)', json.dumps(resource))
    for item in every:
        assert item["type"] in ("group", "display", "decimal", "date", "text", "choice")
        assert ("item" in item) == (item["type"] == "group")
        assert item["type"] != "display" or not {"code", "required", "repeats", "readOnly", "initial"} & item.keys()
        assert ("answerOption" in item) == (item["type"] == "choice")
        assert len(item.get("enableWhen", [])) < 2 or item["enableBehavior"] in ("any", "all")
        assert all(ids.index(it["question"]) < ids.index(item["linkId"]) for it in item.get("enableWhen", []))
        assert all(re.fullmatch(r"\S+( \S+)*", it["valueCoding"]["code"]) for it in item.get("answerOption", []))


def formulas_in(path, format):
    """Each calculation, turned into Python by its tool's own grammar. An answer is `v[name]`."""
    if format == "xlsform":
        found = [(row[1], row[-1]) for row in openpyxl.load_workbook(path)["survey"].values if row[0] == "calculate"]
        swaps = {
            r"selected\((\S+), ('[^']*')\)": r"(\1 = \2)",
            r"\$\{(\w+)\}": r"v['\1']",
            " div ": " / ",
            " = ": " == ",
            "number": "float",
        }
    else:
        rows = list(csv.reader(io.StringIO(path.read_text("utf-8-sig")), delimiter="," if format == "redcap" else "\t"))
        if format == "redcap":
            found = [(row[0], row[5]) for row in rows if row[3] == "calc"]
            swaps = {r"\[(\w+)\](?! = ')": r"float(v['\1'])", r"\[(\w+)\]": r"v['\1']", " = ": " == "}
        else:
            found = list({row[4]: row[6][1:-1] for row in rows if row[3] == "*"}.items())
            swaps = {
                r"is_empty\((\S+?)\)": r"(\1 == '')",
                r"(?:grid\d+_)?(\w+)\.NAOK(?! == ')": r"float(v['\1'])",
                r"(?:grid\d+_)?(\w+)\.NAOK": r"v['\1']",
            }
    for name, formula in found:
        for pattern, replacement in swaps.items():
            formula = re.sub(pattern, replacement, formula)
        yield name, compile(lazy_ifs(formula), name, "eval")


def lazy_ifs(formula):
    """if(c, a, b) becomes ((c) and [a] or [b])[0], which works out only the branch that is taken."""
    pieces, open_calls = [], []
    for token in re.findall(r"if\(|[(),]|[^(),]+?(?=if\(|[(),]|$)", formula):
        if token in ("if(", "("):
            open_calls.append([") and [", "] or ["] if token == "if(" else None)
            token = "((" if token == "if(" else token
        elif token == ",":
            token = open_calls[-1].pop(0)
        elif token == ")" and open_calls.pop() is not None:
            token = "])[0]"
        pieces.append(token)
    return "".join(pieces)


@pytest.mark.parametrize("format", ["redcap", "xlsform", "limesurvey"])
@pytest.mark.parametrize("name", EXAMPLES)
def test_the_tools_calculations_and_its_returned_data_give_our_scores(tmp_path, name, format):
    bank, chance = copy_example(name, tmp_path), random.Random(1)
    wb.open_stage(bank, "test")
    wb.configure(bank, next(iter(wb.items(bank).items)), reverse=name in ("activity", "quality-of-life"), reason="r")
    for score in (it for it in wb.get_design(bank).scores if it.only_for):
        assert any(score.id in it for it in exported(bank, format)[1])
        wb.save_part(bank, score.changed(only_for={}))
    path, _ = exported(bank, format)
    mapping, form, people = remembered_mapping(bank), first_form(bank), []
    names = {ours: theirs for theirs, ours in reversed(mapping.exported.items())}
    for gaps in (0, 0, 0.03, 0.03, 0.15, 0.6, 1):
        own, person = {}, {}
        for it in variables(form):
            skipped = (
                it.scale.asked_if and own[f"{it.item.id}.{it.scale.asked_if.scale}"] not in it.scale.asked_if.codes
            )
            own[it.name] = "" if skipped or chance.random() < gaps else chance.choice(it.scale.options).code
            theirs = {code: their for their, code in mapping.answers.get(it.scale.id, {}).items()}
            person[names.get(it.name, it.name)] = theirs.get(own[it.name], own[it.name])
        people.append(person)
    data = write(
        tmp_path / "returned.csv",
        "\n".join(
            ",".join(row) for row in [["id", *people[0]], *([str(n), *it.values()] for n, it in enumerate(people))]
        ),
    )
    ours = wb.score(
        wb.Responses(data, bank=bank, form=next((it.id for it in wb.get_design(bank).forms), None)), id="id"
    ).scores
    formulas = list(formulas_in(path, format))
    for person, wanted in zip(people, ours.values(), strict=True):
        values = {re.sub(r"grid\d+[\[_]|\]", "", key): it for key, it in person.items()}
        for key, formula in formulas:
            values[key] = eval(formula, {"v": values})
        assert [None if values[key] == "" else values[key] for key, _ in formulas[3::4]] == pytest.approx(
            list(wanted.values())
        )


@pytest.mark.parametrize("format", ["docx", "codebook", "codebook-xlsx", "data-entry", "limesurvey", "r", "spss"])
def test_the_two_tier_form_keeps_its_logic_in_the_other_formats(tmp_path, format):
    path, _ = exported(copy_example("short-form", tmp_path), format)
    words = {
        "docx": "If “Sometimes / No”",
        "data-entry": "s01.bother",
        "limesurvey": "(s01level.NAOK == 'c2' or s01level.NAOK == 'c3')",
        "r": '(d$s01.level %in% "sometimes" | d$s01.level %in% "no")',
        "spss": "(s01.level = 'sometimes' OR s01.level = 'no')",
    }
    assert squeezed(words.get(format, "s01.level is sometimes or no")) in squeezed(document_text(path))


def test_what_a_format_cannot_hold_is_listed(tmp_path):
    bank = copy_example("activity", tmp_path)
    wb.add_language(bank, "tr")
    wb.save_part(bank, wb.get_design(bank).scores[0].changed(bands=[wb.Band(low=0, high=9, label="low")]))
    told = " ".join(exported(bank, "redcap")[1])
    assert all(
        words in told
        for words in ("left out unless it is a draft (--draft): tr", "marks", "bands", "holds one language")
    )
    wb.save_part(bank, wb.Scale(id="often", options=[wb.Option(code="1", label="a | b")]))
    assert any("cannot hold |" in it for it in exported(bank, "redcap")[1])


def test_word_is_right_to_left_and_data_entry_validates(example):
    with zipfile.ZipFile(exported(example, "docx", language="fa", draft=True)[0]) as archive:
        assert all(
            tag in archive.read("word/document.xml").decode() for tag in ("<w:bidiVisual", "<w:bidi/>", "<w:tblHeader")
        )
    sheet = openpyxl.load_workbook(exported(example, "data-entry")[0]).active
    assert sum(rule.type == "list" for rule in sheet.data_validations.dataValidation) == 71 * 5
