"""Choosing a file, by typing its name or by browsing."""

import os
from pathlib import Path

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding
from textual.containers import Vertical
from textual.screen import ModalScreen
from textual.widgets import Button, Static

from workbench.tui.widgets.bars import KeyBar
from workbench.tui.widgets.fields import Line
from workbench.tui.widgets.grid import Column, Grid


def _names_in(folder: Path) -> list[str]:
    """Folders come before files. Hidden files and Office's lock files are left out."""
    folders = []
    files = []
    try:
        for path in folder.iterdir():
            if path.name.startswith((".", "~$")):
                continue
            if path.is_dir():
                folders.append(path.name)
            else:
                files.append(path.name)
    except OSError:
        return []
    folders.sort(key=str.casefold)
    files.sort(key=str.casefold)
    return [f"{name}/" for name in folders] + files


class FileBrowser(ModalScreen[Path | None]):
    BINDINGS = [
        Binding("enter", "choose", "Open"),
        Binding("backspace,left", "up", "Up"),
        Binding("h", "home_folder", "Home folder"),
        Binding("f", "folder", "Use this folder"),
        Binding("escape", "dismiss", "Cancel"),
    ]

    def __init__(self, folder: Path) -> None:
        super().__init__()
        self._folder = folder.resolve()

    def compose(self) -> ComposeResult:
        with Vertical(classes="dialog tall") as box:
            box.border_title = "Choose a file"
            yield Static(id="folder")
            yield Grid(header=False)
            yield KeyBar()

    def on_mount(self) -> None:
        self.query_one(KeyBar).show(self.BINDINGS)
        self._enter(self._folder)

    def _enter(self, folder: Path) -> None:
        self._folder = folder
        self.query_one("#folder", Static).update(Text(str(folder), "bold"))
        names = ["../", *_names_in(folder)]
        grid = self.query_one(Grid)
        grid.show([Column("", grow=1)], names, lambda name: [name])
        grid.move_to(0, 0)

    def action_choose(self) -> None:
        path = (self._folder / str(self.query_one(Grid).key)).resolve()
        if path.is_dir():
            self._enter(path)
        else:
            self.dismiss(path)

    def action_up(self) -> None:
        self._enter(self._folder.parent)

    def action_home_folder(self) -> None:
        self._enter(Path.home())

    def action_folder(self) -> None:
        self.dismiss(self._folder)

    def on_grid_clicked(self, event: Grid.Clicked) -> None:
        if event.double:
            self.action_choose()


class FileName(Line):
    """A name without a folder is in `folder`. Quotes, which terminals put round a dropped file, are taken off."""

    def __init__(
        self, key: str, label: str, folder: Path, value: str = "", *, hint: str = "", required: bool = True
    ) -> None:
        super().__init__(key, label, value, hint=hint or "Type a path, drop a file here, or browse", required=required)
        self._folder = folder

    def controls(self) -> ComposeResult:
        yield self.input
        yield Button("Browse", compact=True)

    @property
    def value(self) -> Path | None:
        typed = self.input.value.strip().strip("\"'")
        if not typed:
            return None
        path = Path.home() / typed[2:] if typed.startswith("~/") else self._folder / typed
        unescaped = self._folder / typed.replace("\\ ", " ")
        return unescaped if os.path.lexists(unescaped) and not os.path.lexists(path) else path

    def on_button_pressed(self, event: Button.Pressed) -> None:
        event.stop()
        start = self.value.parent if self.value and os.access(self.value.parent, os.X_OK) else self._folder
        self.app.push_screen(FileBrowser(start), self._chosen)

    def _chosen(self, path: Path | None) -> None:
        if path:
            self.input.value = str(path)
            self.input.focus()
