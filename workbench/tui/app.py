"""The application: it opens the bank list, or goes straight to one bank."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from textual import events
from textual.app import App, SystemCommand
from textual.screen import Screen

from workbench.actions.bank import Bank, WaitingChanges
from workbench.errors import Refusal
from workbench.tui.bank_list import BankList
from workbench.tui.bank_screen import WATCH_SECONDS, BankScreen

# What the letter and number keys type on a Persian keyboard, so that commands work without switching layouts.
_PERSIAN_KEYS = dict(zip("ضصثقفغعهخحشسیبلاتنمظطزرذدپ۰۱۲۳۴۵۶۷۸۹", "qwertyuiopasdfghjklzxcvbnm0123456789", strict=True))


class WorkbenchApp(App[None]):
    CSS_PATH = "workbench.tcss"
    TITLE = "Item Workbench"

    def __init__(self, workspace: Path, bank: str | None = None, greeting: str = "") -> None:
        super().__init__()
        self.workspace = workspace.resolve()
        self.animation_level = "none"
        self._first_bank = bank
        self._greeting = greeting
        self._waiting_changes = WaitingChanges(self.workspace)
        self._waiting: dict[str, str] = {}

    def on_mount(self) -> None:
        self.set_interval(WATCH_SECONDS, self.follow_waiting_changes)
        if self._first_bank:
            self.push_screen(BankScreen(Bank(self._first_bank, self.workspace), self._greeting))
        else:
            self.push_screen(BankList(self.workspace))

    def follow_waiting_changes(self) -> None:
        """Complete kept changes as soon as their files are free, and say when one starts and stops waiting."""
        try:
            waiting = self._waiting_changes.complete()
        except Refusal:
            return  # The bank's own screen shows what cannot be read.
        for bank in waiting.keys() - self._waiting.keys():
            self.notify(waiting[bank], severity="warning", timeout=15, markup=False)
        for bank in self._waiting.keys() - waiting.keys():
            self.notify(f"The waiting change to {bank} is now in its files.", markup=False)
        self._waiting = waiting

    def on_bank_list_opened(self, event: BankList.Opened) -> None:
        try:
            self.switch_screen(BankScreen(Bank(event.name, self.workspace), event.greeting))
        except Refusal as refusal:
            self.notify(str(refusal), severity="error", markup=False)

    def on_bank_screen_left(self, event: BankScreen.Left) -> None:
        self.switch_screen(BankList(self.workspace, event.name))

    async def on_event(self, event: events.Event) -> None:
        typing = self.screen_stack and self.focused and self.focused.check_consume_key("a", "a")
        if isinstance(event, events.Key) and not typing and event.character in _PERSIAN_KEYS:
            latin = _PERSIAN_KEYS[event.character]
            event.key = latin
            event.character = latin
        await super().on_event(event)

    def get_system_commands(self, screen: Screen[Any]) -> Iterable[SystemCommand]:
        if isinstance(screen, BankList | BankScreen):
            yield from screen.palette_commands()
        yield SystemCommand("Light or dark", "Switch the colours", self.action_toggle_dark)
