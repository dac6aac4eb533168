"""A dialog that asks for a file, shows its reading, and only then acts."""

from collections.abc import Callable, Sequence
from typing import Any

import workbench as wb
from workbench.actions.bank import Bank
from workbench.model.reading.reading import Reading
from workbench.tui.reading.screen import ByFile, Confirmed, ReadingScreen
from workbench.tui.widgets.dialog import Dialog
from workbench.tui.widgets.fields import Field


class FileDialog(Dialog):
    """`preview` gets the corrections by file and the fields' values, and `submit` the confirmed readings as well.

    A file that was confirmed before and draws no doubt goes straight on, unless `always_show` is set.
    """

    def __init__(
        self,
        title: str,
        fields: Sequence[Field],
        preview: Callable[[ByFile, dict[str, Any]], list[Reading]],
        submit: Callable[[list[Reading], ByFile, dict[str, Any]], Any],
        *,
        bank: Bank | None = None,
        intro: str = "",
        button: str = "Read",
        always_show: bool = False,
    ) -> None:
        super().__init__(title, fields, lambda: None, intro=intro, button=button, slow=True)
        self._preview = preview
        self._act = submit
        self._bank = bank
        self._always_show = always_show
        self._confirmed: Confirmed = ([], {})

    def start(self, values: dict[str, Any]) -> None:
        self.in_background(lambda: self._preview({}, values), lambda readings: self._was_read(readings, values))

    def _was_read(self, readings: list[Reading], values: dict[str, Any]) -> None:
        earlier, corrections = self._confirmed
        needs_no_look = all(reading.confirmed and not reading.doubts for reading in readings)
        if earlier and _contents(earlier) == _contents(readings):
            # The last try was refused for something else, such as a name that is taken.
            self.in_background(
                lambda: self._preview(corrections, values),
                lambda again: self._go_on_or_show(again, corrections, values),
            )
        elif not readings or (needs_no_look and not self._always_show):
            self._go_on((readings, {}), values)
        else:
            self._show(readings, {}, values)

    def _go_on_or_show(self, readings: list[Reading], corrections: ByFile, values: dict[str, Any]) -> None:
        if any(reading.blocked for reading in readings):
            self._show(readings, corrections, values)
        else:
            self._go_on((readings, corrections), values)

    def _show(self, readings: list[Reading], corrections: ByFile, values: dict[str, Any]) -> None:
        screen = ReadingScreen(readings, corrections, lambda said: self._preview(said, values), self._forget)
        self.app.push_screen(screen, lambda confirmed: self._go_on(confirmed, values))

    def _forget(self, readings: Sequence[Reading]) -> None:
        if self._bank:
            wb.forget_readings(self._bank, readings)

    def _go_on(self, confirmed: Confirmed | None, values: dict[str, Any]) -> None:
        if confirmed is not None:
            self._confirmed = confirmed
            readings, corrections = confirmed
            self.in_background(lambda: self._act(readings, corrections, values), self.dismiss)


def _contents(readings: Sequence[Reading]) -> list[tuple[str, str]]:
    return [(reading.kind, reading.sha256) for reading in readings]
