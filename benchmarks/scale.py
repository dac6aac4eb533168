"""The same work at 150, 1,500 and 15,000 items."""

import asyncio
import statistics
import time
from collections.abc import Iterator
from pathlib import Path

import workbench as wb

from .core import decision_seconds
from .measure import WORKBENCH, Row, large_bank, process_cost

SIZES = (150, 1500, 15_000)
COMMANDS = {
    "New bank": "new again --from pool.csv",
    "Import 10 experts' ratings": "ratings import {} ratings.csv --criterion relevance",
    "Status": "status {}",
    "Check": "check {}",
    "Release": "release {} 1.0.0",
    "PDF form": "export {} -o form.pdf",
    "REDCap dictionary": "export {} --format redcap -o form.csv",
    "Report in Word": "report {} -o report.docx",
}


async def key_seconds(bank: wb.Bank) -> tuple[float, float]:
    """The slowest tab to open, and the median of moving down a row, each until the screen is drawn."""
    from textual import events

    from workbench.tui.app import WorkbenchApp
    from workbench.tui.bank_screen import TABS

    app, tabs, moves = WorkbenchApp(bank.workspace, bank.name), [], []
    async with app.run_test(size=(120, 40)) as pilot:
        for tab in (*TABS, "Items"):
            start = time.perf_counter()
            await app.screen.open_tab(tab)
            app.screen._compositor.render_strips()
            tabs.append(time.perf_counter() - start)
            await app.workers.wait_for_complete()
            await pilot.pause()
        for row in range(1, 10):
            start = time.perf_counter()
            app.post_message(events.Key("down", None))
            while app.screen.pane.grid.row < row:
                await asyncio.sleep(0.001)
            app.screen._compositor.render_strips()
            moves.append(time.perf_counter() - start)
    return max(tabs), statistics.median(moves)


def _figures(folder: Path, size: int) -> Iterator[tuple[str, str]]:
    folder.mkdir()
    bank = large_bank(folder, size)
    lines = [",".join([f"q{n}", *(str(1 + (n * expert) % 4) for expert in range(10))]) for n in range(size)]
    (folder / "ratings.csv").write_text("\n".join([",".join(["item", *"ABCDEFGHIJ"]), *lines]), "utf-8")
    for name, command in COMMANDS.items():
        if name == "Release":
            tab, move = asyncio.run(key_seconds(bank))
            yield "UI: the slowest tab opens", f"{tab * 1000:.0f} ms"
            yield "UI: a row down", f"{move * 1000:.0f} ms"
            yield "UI: a decision shows", f"{asyncio.run(decision_seconds(bank)) * 1000:.0f} ms"
            wb.close_stage(bank)
        yield (
            name,
            "{:.2f} s, {:.0f} MB".format(*process_cost([*WORKBENCH, *command.format(bank.name).split()], folder)),
        )


def rows(folder: Path) -> Iterator[Row]:
    columns = [dict(_figures(folder / str(size), size)) for size in SIZES]
    for name in columns[0]:
        yield f"{name}, at 150 / 1,500 / 15,000 items", " / ".join(it[name] for it in columns), "linear"
