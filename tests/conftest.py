import os

import pytest
from command_line import run  # noqa: F401
from hypothesis import HealthCheck, settings
from support import ITEMS, write
from tables_for_reading import pool_bank

import workbench as wb
from workbench.storage.waiting import notice

settings.register_profile(
    "quick", derandomize=True, max_examples=40, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
settings.load_profile("quick")
os.environ["WORKBENCH_USER"] = "tester"


@pytest.fixture(autouse=True, scope="session")
def own_cache(tmp_path_factory):
    """Neither the tests nor the commands that they start touch the user's cache."""
    with pytest.MonkeyPatch.context() as patch:
        patch.setenv("WORKBENCH_CACHE", str(tmp_path_factory.mktemp("cache")))
        yield


@pytest.fixture(autouse=True)
def pauses(monkeypatch):
    """The pauses for a held file, which are noted and not slept."""
    noted = []
    monkeypatch.setattr("workbench.retry.sleep", noted.append)
    notice.clear()
    return noted


@pytest.fixture
def bank(tmp_path):
    """Six items in two domains, with the stage "one" open."""
    wb.new_bank("b", tmp_path, source=write(tmp_path / "items.csv", ITEMS), title="Sleep and mood")
    made = wb.Bank("b", tmp_path)
    wb.open_stage(made, "one")
    return made


@pytest.fixture
def example(tmp_path):
    from support import copy_example

    return copy_example("participation", tmp_path)


@pytest.fixture(autouse=True)
def no_desktop(monkeypatch):
    monkeypatch.setattr("click.launch", lambda *_: 0)


@pytest.fixture
def pool(tmp_path):
    """The items q1 to q6, whose answers and ratings are in tables_for_reading."""
    return pool_bank(tmp_path)
