"""`workbench preview`"""

from collections.abc import Sequence
from typing import Any

import click

import workbench as wb
from workbench.cli import corrections, options, ratings
from workbench.cli.output import print_json, print_table
from workbench.cli.responses import reading, take_responses

_MOST_ROWS_SHOWN = 40
_source = click.argument("source", metavar="FILE", type=options.FILE)
_bank = click.option("--bank", type=options.BANK, help="The bank that the file is for.")
_language = click.option("--language", metavar="TAG", help="Chooses the code page of a file that is not Unicode.")
_forget = click.option("--forget", is_flag=True, help="Forget the bank's earlier corrections of this file first.")


@click.group()
def preview() -> None:
    """Show how a file is understood, without using it."""


@preview.command()
@_source
@_bank
@_language
@options.table_file
@options.text_column
@corrections.for_items
@_forget
@options.as_json
def items(forget: bool, as_json: bool, **request: Any) -> None:
    """A table or list of items."""
    if forget:
        _forget_in(request["bank"], wb.preview_items(**request))
    _show(wb.preview_items(**request), as_json)


@preview.command("ratings")
@_source
@ratings.criterion
@_bank
@_language
@options.where
@options.table_file
@corrections.for_ratings
@_forget
@options.as_json
def preview_ratings(forget: bool, as_json: bool, **request: Any) -> None:
    """A table of experts' ratings."""
    request = options.given(**request)
    if forget:
        _forget_in(request.get("bank"), wb.preview_ratings(**request))
    _show(wb.preview_ratings(**request), as_json)


@preview.command()
@click.argument("files", nargs=-1, required=True, metavar="FILE…", type=options.FILE)
@_bank
@options.list_option("--items", help="Without a bank, the columns. A1..A5 and A* stand for several.")
@click.option("--range", "answer_range", metavar="1-6", help="Without a bank, the lowest and highest answer.")
@click.option("--id", metavar="COLUMN", help="The column that names each respondent.")
@reading
@_forget
@options.as_json
def answers(id: str | None, forget: bool, as_json: bool, **arguments: Any) -> None:
    """Files of respondents' answers."""
    responses = take_responses(arguments)
    if forget:
        _forget_in(responses.bank, wb.preview_responses(responses, id=id))
    _show(wb.preview_responses(responses, id=id), as_json)


def _forget_in(bank: "wb.Bank | None", readings: Sequence["wb.Reading"]) -> None:
    if bank is None:
        raise wb.Refusal("Corrections are remembered in a bank. Name it (--bank).")
    wb.forget_readings(bank, readings)


def _show(readings: Sequence["wb.Reading"], as_json: bool) -> None:
    if as_json:
        print_json({"readings": [_as_data(found) for found in readings]})
        return
    if not readings:
        click.echo("This file says itself what everything in it is, so there is nothing to correct.")
    for found in readings:
        click.echo(f"{found.summary}\n")
        if found.header_rows:
            click.echo(f"The header is in {found.header_place}.")
        _print_columns(found)
        _print_rows(found)
        for doubt in found.doubts:
            heading = "Must be settled" if doubt.blocks else f"Doubt “{doubt.kind}”"
            click.echo(f"{heading}: {doubt}")


def _print_columns(found: "wb.Reading") -> None:
    lines = []
    for column in found.columns:
        examples = " | ".join(column.examples)
        lines.append((column.name[-60:], column.role, column.evidence, examples[:50]))
    if lines:
        print_table(["Column", "Holds", "Because", "First rows"], lines)


def _print_rows(found: "wb.Reading") -> None:
    explained = [row for row in found.rows if row.evidence]
    # Rows that are simply kept matter least, so they come last and are the first to be cut.
    explained.sort(key=lambda row: row.role == "keep")
    lines = []
    for row in explained[:_MOST_ROWS_SHOWN]:
        cells = " | ".join(row.cells)
        lines.append((row.number, row.role, row.evidence, cells[:70]))
    if lines:
        print_table(["Row", "Is", "Because", "Cells"], lines)


def _as_data(found: "wb.Reading") -> dict[str, Any]:
    doubts = [
        {"kind": doubt.kind, "message": doubt.message, "place": doubt.place, "blocks": doubt.blocks}
        for doubt in found.doubts
    ]
    return {
        "file": found.file,
        "summary": found.summary,
        "blocked": found.blocked,
        "header_rows": found.header_rows,
        "columns": found.columns,
        "rows": found.rows,
        "doubts": doubts,
        "corrections": found.corrections.plain(),
    }
