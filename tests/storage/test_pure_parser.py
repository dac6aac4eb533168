"""ruamel.yaml's C parser is private to that package, so everything must be read without it too."""

import subprocess
import sys

import pytest
from hypothesis import given
from support import CHECKOUT
from test_storage import DATA

import workbench as wb
from workbench.storage import yaml_read
from workbench.storage.yaml_write import write_yaml

WITHOUT_C_PARSER = """
import sys
sys.modules["_ruamel_yaml"] = None  # Importing it now fails.
from workbench.storage.yaml_read import parse_yaml
print(parse_yaml("id: 01", "f"))
"""


def reading_of(text):
    try:
        return yaml_read.parse_yaml(text, "f"), yaml_read.line_numbers(text)
    except wb.Refusal as refusal:
        return str(refusal)


def pure_reading_of(text):
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(yaml_read, "CParser", None)
        return reading_of(text)


def test_yaml_is_read_where_the_c_parser_cannot_be_imported():
    done = subprocess.run([sys.executable, "-c", WITHOUT_C_PARSER], capture_output=True, text=True)
    assert done.stdout == "{'id': '01'}\n", done.stderr


def test_the_frozen_workspace_reads_the_same():
    paths = list((CHECKOUT / "tests" / "frozen" / "format-1").rglob("*.yaml"))
    assert paths
    for path in paths:
        text = path.read_text("utf-8")
        assert pure_reading_of(text) == reading_of(text)


@given(DATA)
def test_whatever_is_written_is_read_back(data):
    parsed, _ = pure_reading_of(write_yaml({"key": data}))
    assert parsed == {"key": data}


@pytest.mark.parametrize("text", ["a: [1", "a: 1\na: 2", "a: {text: Yes, often}", "text: Item #3", "a: *b", "a: \x00"])
def test_a_slip_is_refused_in_the_same_words(text):
    assert pure_reading_of(text).startswith("f, line")
    assert pure_reading_of(text) == reading_of(text)
