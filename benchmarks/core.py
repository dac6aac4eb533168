"""Starting up, deciding and printing."""

import asyncio
import statistics
import sys
import time
from collections.abc import Iterator
from pathlib import Path

import workbench as wb

from .measure import WORKBENCH, Row, large_bank, process_seconds

_UNTIL_DRAWN = """
async def stop(pilot):
    await pilot.pause(0)
    pilot.app.screen._compositor.render_strips()
    import os; os._exit(0)
app.run(headless=True, size=(80, 24), auto_pilot=stop)
"""
EMPTY_APP = "from textual.app import App; app = App()" + _UNTIL_DRAWN


def our_app(bank: str) -> str:
    return f"""
import sys, workbench.cli.main as command
def headless(workspace, bank):
    from workbench.tui.app import WorkbenchApp
    exec({_UNTIL_DRAWN!r}, {{"app": WorkbenchApp(workspace, bank)}})
command.banks._run_ui, command.banks._on_a_terminal, sys.argv = headless, lambda: True, ["workbench", {bank!r}]
command.main()
"""


async def decision_seconds(bank: wb.Bank) -> float:
    """From Enter in the reason prompt until the item table is drawn without the item."""
    from textual import events

    from workbench.tui.app import WorkbenchApp

    app, times = WorkbenchApp(bank.workspace, bank.name), []
    async with app.run_test(size=(120, 40)) as pilot:
        await pilot.press("tab")
        for _ in range(7):
            screen = app.screen
            rows = len(screen.pane.grid.keys)
            await pilot.press("d", "x")
            start = time.perf_counter()
            app.post_message(events.Key("enter", "\r"))
            while app.screen is not screen or len(screen.pane.grid.keys) == rows:
                await asyncio.sleep(0.001)
            screen._compositor.render_strips()
            times.append(time.perf_counter() - start)
    return statistics.median(times)


def rows(folder: Path) -> Iterator[Row]:
    wb.demo(folder)
    yield "`workbench --help`", f"{process_seconds([*WORKBENCH, '--help'], folder):.2f} s", "nothing heavy loaded"
    empty, ours = (
        process_seconds([sys.executable, "-c", it], folder, 11) for it in (EMPTY_APP, our_app("participation"))
    )
    yield "First screen of the example", f"{ours:.2f} s, {ours / empty:.1f} × an empty Textual app", "at most 2 ×"
    bank = large_bank(folder, 1500)
    for number in range(100):
        wb.drop(bank, f"q{1000 + number}", reason="An earlier decision in the same stage.")
    yield "A decision shows, 1,500 items", f"{asyncio.run(decision_seconds(bank)) * 1000:.0f} ms", "about 100 ms"
    export = [*WORKBENCH, "export", "participation", "--form", "parent", "--version", "1.0.0", "-o", "f.pdf"]
    yield "71-item parent PDF, whole process", f"{process_seconds(export, folder):.2f} s", "about 1 s"
