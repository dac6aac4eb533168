"""A screen that hides everything under it."""

from collections.abc import Callable, Sequence

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding
from textual.screen import ModalScreen
from textual.widgets import Static

from workbench.tui.widgets.dialog import Dialog


class BlindingScreen(ModalScreen[None]):
    """Shows dialogs one after another until one is cancelled, and then stays down until Ctrl+B."""

    BINDINGS = [Binding("ctrl+b", "dismiss", show=False)]

    def __init__(self, dialogs: Sequence[Callable[[], Dialog]], farewell: str) -> None:
        super().__init__(classes="opaque")
        self._dialogs = iter(dialogs)
        self._farewell = farewell
        self._warnings: dict[str, None] = {}

    def compose(self) -> ComposeResult:
        yield Static(classes="dialog")

    def on_mount(self) -> None:
        self._next(True)

    def _next(self, result: object) -> None:
        self._warnings.update(dict.fromkeys(getattr(result, "warnings", [])))
        cancelled = result is None
        build = None if cancelled else next(self._dialogs, None)
        if build:
            self.app.push_screen(build(), self._next)
        else:
            warnings = [f"! {warning}" for warning in self._warnings]
            self.query_one(Static).update(Text("\n\n".join([self._farewell, *warnings])))
