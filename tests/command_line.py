"""Runs the `workbench` command inside the test's own process."""

import json
import shlex
from dataclasses import dataclass

import pytest

from workbench.cli.main import main


@dataclass
class Done:
    code: int
    out: str
    err: str

    @property
    def json(self):
        return json.loads(self.out)


@pytest.fixture
def run(tmp_path, monkeypatch, capsys):
    def run(command, code=0):
        monkeypatch.chdir(tmp_path)
        monkeypatch.setattr("sys.argv", ["workbench", *shlex.split(command)])
        with pytest.raises(SystemExit) as stop:
            main()
        done = Done(stop.value.code or 0, *capsys.readouterr())
        assert done.code == code, done.err
        return done

    return run
