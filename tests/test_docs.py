import doctest
import os
import re
import subprocess
import sys

import numpy as np
import pandas as pd
import pytest
from support import CHECKOUT, write

import workbench as wb

PAGES = [CHECKOUT / "README.md", *sorted((CHECKOUT / "docs").glob("*.md"))]
EXAMPLES = [
    pytest.param(kind, code, id=page.name)
    for page in PAGES
    for kind, code in re.findall(r"```(console|python)\n(.*?)```", page.read_text("utf-8"), re.DOTALL)
]


@pytest.fixture
def answers_file(tmp_path):
    chance = np.random.default_rng(1)
    latent = (chance.normal(size=(500, 1)) + chance.normal(size=(500, 6))) * [1, -1, 1, 1, -1, 1]
    rows = [",".join(map(str, [*row + 1, n % 2])) for n, row in enumerate(np.digitize(latent, [-1.5, -0.5, 0.5, 1.5]))]
    write(tmp_path / "answers.csv", "\n".join(["s1,s2,s3,m1,m2,m3,sex", *rows]))


@pytest.mark.parametrize("name", [name for name in wb.__all__ if ">>>" in getattr(wb, name).__doc__])
def test_the_example_in_a_docstring_gives_what_it_shows(bank, answers_file, tmp_path, monkeypatch, name):
    monkeypatch.chdir(tmp_path)
    names = {"wb": wb, "pd": pd, "bank": bank}
    example = doctest.DocTestParser().get_doctest(getattr(wb, name).__doc__, names, name, None, 0)
    assert doctest.DocTestRunner().run(example).failed == 0


@pytest.mark.parametrize(("kind", "code"), EXAMPLES)
def test_what_the_docs_show_runs(bank, answers_file, run, tmp_path, monkeypatch, kind, code):
    if kind == "python":
        monkeypatch.chdir(tmp_path)
        exec(code, {})
    for command in re.findall(r"^\$ workbench (.*)", code, re.MULTILINE):
        run(command)
    assert [it for it in wb.check(wb.Bank("sleep", tmp_path)) if it.severity == "error"] == []


def test_links_lead_somewhere():
    links = [page.parent / it for page in PAGES for it in re.findall(r"\]\(([^)#]+)", page.read_text("utf-8"))]
    assert [link for link in links if not link.exists()] == []


def test_the_references_are_current_and_everything_public_is_described(monkeypatch):
    monkeypatch.syspath_prepend(CHECKOUT)
    from scripts import references

    assert [name for name in wb.__all__ if not getattr(wb, name).__doc__] == []
    for page, make in references.PAGES.items():
        assert (references.DOCS / page).read_text("utf-8") == make(), "Run python -m scripts.references"


def test_the_shell_completes_commands_and_banks(bank):
    def completed(words):
        asked = {"_WORKBENCH_COMPLETE": "bash_complete", "COMP_WORDS": words, "COMP_CWORD": str(words.count(" "))}
        command = [sys.executable, "-m", "workbench"]
        return subprocess.run(command, cwd=bank.workspace, env=os.environ | asked, capture_output=True).stdout.split()

    assert completed("workbench analyse ra") == [b"plain,rasch"]
    assert completed("workbench status ") == [b"plain,b"]
