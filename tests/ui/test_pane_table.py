import importlib
import pkgutil

from workbench.tui import panes
from workbench.tui.bank_screen import TABS
from workbench.tui.pane import InnerPane, Pane
from workbench.tui.pane_table import PANES


def test_every_pane_is_in_the_table():
    written = set()
    for found in pkgutil.iter_modules(panes.__path__, f"{panes.__name__}."):
        for value in vars(importlib.import_module(found.name)).values():
            # Base classes have no help text.
            if isinstance(value, type) and issubclass(value, Pane) and hasattr(value, "ABOUT"):
                written.add(value)
    assert written == {entry.load() for entry in PANES.values()}


def test_each_inner_pane_is_inside_a_tab():
    for entry in PANES.values():
        if issubclass(entry.load(), InnerPane):
            assert entry.inside in TABS
        else:
            assert entry.inside is None
