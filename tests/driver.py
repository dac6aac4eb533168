"""Drives the UI with keys, and reads the screen as a user would."""

import contextlib
from pathlib import Path

from textual import events

from workbench.tui.app import WorkbenchApp
from workbench.tui.reading.screen import ReadingScreen
from workbench.tui.widgets.dialog import Dialog


class Driver:
    def __init__(self, app, pilot):
        self.app, self.pilot = app, pilot

    async def settle(self):
        await self.pilot.pause()
        while any(not worker.is_finished for worker in self.app.workers):
            await self.pilot.pause(0.02)
        await self.pilot.pause()

    async def press(self, *keys):
        for key in keys:
            await self.pilot.press(key)
            if key == "ctrl+s":
                await self.settle()  # a slow dialog takes no keys until its work is done
        await self.settle()

    async def type(self, text):
        for char in text:
            self.app.post_message(events.Key(char if char.isalnum() else "typed", char))
        await self.settle()

    async def tab(self, name):
        for _ in range(12):
            if self.app.screen.tab == name:
                return
            await self.press("tab")
        raise AssertionError(f"Tab never reached {name}")

    async def reach(self, key):
        """Press Tab until the dialog's field `key` has the focus."""
        assert isinstance(self.app.screen, Dialog), self.text
        field = next(field for field in self.app.screen.fields if field.key == key)
        for _ in range(200):
            if field.has_focus_within:
                return field
            await self.pilot.press("tab")
        raise AssertionError(f"Tab never reached {key}")

    async def fill(self, **values):
        """Type into a dialog's fields, or pick from their lists, and submit it."""
        for key, value in values.items():
            field = await self.reach(key)
            if hasattr(field, "select"):
                await self.press("enter", "home", *["down"] * field._values.index(value), "enter")
            else:
                await self.press("end", "ctrl+u")
                await self.type(str(value))
        await self.press("ctrl+s")

    async def fill_and_go_on(self, **values):
        """Submit a dialog that asks for a file, and confirm the reading if it is shown."""
        await self.fill(**values)
        if isinstance(self.app.screen, ReadingScreen):
            await self.press("ctrl+s")

    @property
    def text(self):
        return "\n".join(strip.text for strip in self.app.screen._compositor.render_strips())


@contextlib.asynccontextmanager
async def driving(start, size=(80, 24)):
    """`start` is a bank, or a workspace folder for the list of banks."""
    app = WorkbenchApp(start) if isinstance(start, Path) else WorkbenchApp(start.workspace, start.name)
    async with app.run_test(size=size) as pilot:
        driver = Driver(app, pilot)
        await driver.settle()
        yield driver
