"""Telling the user that a change is kept, but not in its files yet.

Saving happens when an action's `with` block ends, and the action has no way to hear how it went. So the workspace
leaves a notice here, for this thread, and every `Outcome` takes it along.
"""

import threading
from collections.abc import Callable

Listener = Callable[[list[str]], None]


class _Notice(threading.local):
    """What waits in the bank that this thread last read or changed."""

    def __init__(self) -> None:
        self.clear()

    def clear(self) -> None:
        self._warnings: list[str] = []
        self._is_told = False
        self._listeners: list[Listener] | None = None

    def change_begins(self) -> None:
        self.clear()
        self._listeners = []

    def post(self, warnings: list[str]) -> None:
        listeners = self._listeners or []
        self._listeners = None
        if warnings != self._warnings:
            self._is_told = False
        self._warnings = warnings
        for listener in listeners:
            self.tell(listener)

    def tell(self, listener: Listener) -> None:
        """Pass on the warnings now or, in the middle of a change, once that is saved."""
        if self._listeners is not None:
            self._listeners.append(listener)
        elif self._warnings:
            self._is_told = True
            listener(self._warnings)

    def untold(self) -> list[str]:
        return [] if self._is_told else self._warnings


notice = _Notice()
