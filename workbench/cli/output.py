"""Printing. Results go to standard output; warnings and errors go to standard error."""

import json
import sys
from collections.abc import Iterable, Sequence
from typing import TYPE_CHECKING

import click

if TYPE_CHECKING:
    from workbench.actions.bank import Outcome
    from workbench.model.presentation import Block


def print_json(value: object) -> None:
    from workbench.model.base import json_ready

    click.echo(json.dumps(json_ready(value), ensure_ascii=False, indent=2))


def warn(warnings: Iterable[str]) -> None:
    for warning in warnings:
        click.echo(f"Warning: {warning}", err=True)


def tell(outcome: "Outcome", as_json: bool) -> None:
    warn(outcome.warnings)
    if as_json:
        print_json(outcome)
    else:
        print_reading(outcome.reading)
        click.echo(outcome.message)


def print_reading(reading: str) -> None:
    if reading:
        click.echo(reading)


def print_table(headers: Sequence[str], rows: Iterable[Sequence[object]]) -> None:
    from workbench.model.presentation import Table

    texts = []
    for row in rows:
        texts.append(["" if cell is None else str(cell) for cell in row])
    print_blocks([Table(headers, texts)])


def print_blocks(blocks: Iterable["Block"]) -> None:
    from rich.console import Console

    from workbench.tui.widgets.blocks import drawn

    console = Console(width=None if sys.stdout.isatty() else 10_000)
    with console.capture() as capture:
        console.print(drawn(blocks, charts=False))
    click.echo("\n".join(line.rstrip() for line in capture.get().splitlines()))
