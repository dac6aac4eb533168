"""Helpers that several test files share."""

import contextlib
import html
import io
import json
import re
import shutil
import zipfile
from pathlib import Path

import pytest
from pypdf import PdfReader

import workbench as wb

CHECKOUT = Path(__file__).parents[1]
ITEMS = """id,text,domain,reverse
s1,I fall asleep quickly.,Sleep,no
s2,I wake up at night.,Sleep,yes
s3,I sleep 8 hours.,Sleep,no
m1,I feel cheerful.,Mood,no
m2,I feel low.,Mood,yes
m3,I look forward to things.,Mood,no
"""


def write(path, text, encoding="utf-8"):
    path.parent.mkdir(parents=True, exist_ok=True)
    path.write_bytes(text.encode(encoding))
    return path


def edit(path, old, new):
    text = path.read_text("utf-8")
    assert old in text
    write(path, text.replace(old, new, 1))


def write_workbook(path, sheets):
    import openpyxl

    workbook = openpyxl.Workbook()
    workbook.remove(workbook.active)
    for name, rows in sheets.items():
        sheet = workbook.create_sheet(name)
        for row in rows:
            sheet.append(row)
    workbook.save(path)
    return path


def copy_example(name, folder):
    for top in ("item_banks", "translations"):
        if (CHECKOUT / top / name).exists():
            shutil.copytree(CHECKOUT / top / name, folder / top / name)
    return wb.Bank(name, folder)


def bank_file(bank, name):
    return bank.workspace / "item_banks" / bank.name / name


def snapshot(folder):
    visible = (path for path in folder.rglob("*") if not any(part[0] == "." for part in path.relative_to(folder).parts))
    return {path.relative_to(folder): path.read_bytes() for path in visible if path.is_file()}


@contextlib.contextmanager
def refused(folder, *words):
    """The block must be refused with these words in the message, and change no file."""
    folder = getattr(folder, "workspace", folder)
    before = snapshot(folder)
    with pytest.raises(wb.Refusal) as caught:
        yield
    for word in words:
        assert word in str(caught.value)
    assert snapshot(folder) == before


def pdf_pages(path):
    return [page.extract_text() for page in PdfReader(io.BytesIO(Path(path).read_bytes())).pages]


def squeezed(text):
    return re.sub(r"[\s\u2066-\u2069]+", "", text)


def reference(name):
    """Values made by R, with the script of the same name in tests/reference."""
    return json.loads((CHECKOUT / "tests" / "reference" / f"{name}.json").read_text("utf-8"))


def document_text(path):
    """All the text of a PDF, of an Office file with its hidden parts and metadata, or of a text file."""
    if path.suffix == ".pdf":
        return "\n".join(pdf_pages(path))
    if not zipfile.is_zipfile(path):
        return html.unescape(path.read_text("utf-8-sig"))
    with zipfile.ZipFile(path) as archive:
        xml = "".join(archive.read(name).decode() for name in archive.namelist() if name.endswith(".xml"))
    return html.unescape(re.sub(r"<[^>]*>", "", xml))
