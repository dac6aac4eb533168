"""A short list to pick one entry from."""

from collections.abc import Mapping

from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Vertical
from textual.content import Content
from textual.screen import ModalScreen

from workbench.tui.widgets.bars import KeyBar
from workbench.tui.widgets.grid import Column, Grid


class Menu(ModalScreen[str | None]):
    BINDINGS = [Binding("enter", "choose", "Choose"), Binding("escape", "dismiss", "Cancel")]

    def __init__(self, title: str, entries: Mapping[str, str], current: str = "") -> None:
        super().__init__()
        self._title = title
        self._entries = entries
        self._current = current

    def compose(self) -> ComposeResult:
        with Vertical(classes="dialog") as box:
            box.border_title = Content(self._title)
            yield Grid(header=False)
            yield KeyBar(classes="foot")

    def on_mount(self) -> None:
        grid = self.query_one(Grid)
        grid.styles.height = min(len(self._entries), 16)
        grid.show([Column("", grow=1)], list(self._entries), lambda key: [self._entries[key]])
        grid.go_to(self._current)
        self.query_one(KeyBar).show(self.BINDINGS)

    def action_choose(self) -> None:
        self.dismiss(self.query_one(Grid).key)

    def on_grid_clicked(self) -> None:
        self.action_choose()
