"""Whatever users write comes out of storage and of each export as they wrote it."""

import tempfile
from pathlib import Path

import openpyxl
import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from ruamel.yaml import YAML
from support import document_text, squeezed

import workbench as wb

PIECES = [*"aZ9çğİıé&<>\"'#*_$@\\/{}[]%=;,:|~`^+-", "</b>", "{{x}}", "${a}", "[b]", "=1+1", "&amp;", "//", " "]
OTHER_SCRIPTS = ["می\u200cروم", "日本語", "①"]
# REDCap, XLSForm and FHIR are held to this by the round trips of test_exchange.py.
FORMATS = {
    "pdf": "pdf",
    "html": "html",
    "docx": "docx",
    "codebook": "docx",
    "codebook-xlsx": "xlsx",
    "data-entry": "xlsx",
    "limesurvey": "txt",
    "json": "json",
    "yaml": "yaml",
}


@pytest.mark.parametrize("format", FORMATS)
@settings(max_examples=8)
@given(pieces=st.data())
def test_any_text_survives(format, pieces):
    # A PDF holds shaped glyphs in visual order, so only other scripts' presence could be checked there.
    alphabet = PIECES if format == "pdf" else PIECES + OTHER_SCRIPTS
    text = "".join(pieces.draw(st.permutations(alphabet))).strip()
    with tempfile.TemporaryDirectory() as folder:
        wb.new_bank("b", folder)
        bank, output = wb.Bank("b", folder), Path(folder, f"out.{FORMATS[format]}")
        wb.add_items(bank, [wb.Item(id="q", text=text, kind="text")], reason=text)
        assert wb.items(wb.Bank("b", folder)).items["q"].text == text
        wb.export(bank, output, format=format)
        if format in ("json", "yaml"):
            assert YAML(typ="safe", pure=True).load(output)["instrument"]["items"][0]["text"] == text
        elif format == "data-entry":
            assert text in [it.prompt for it in openpyxl.load_workbook(output).active.data_validations.dataValidation]
        else:
            assert squeezed(text) in squeezed(document_text(output))
