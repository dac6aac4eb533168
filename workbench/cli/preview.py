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
        columns = [(it.name[-60:], it.role, it.evidence, " | ".join(it.examples)[:50]) for it in found.columns]
        if columns:
            print_table(["Column", "Holds", "Because", "First rows"], columns)
        rows = [(it.number, it.role, it.evidence, " | ".join(it.cells)[:70]) for it in found.rows if it.evidence]
        if rows:
            print_table(
                ["Row", "Is", "Because", "Cells"], sorted(rows, key=lambda row: row[1] == "keep")[:_MOST_ROWS_SHOWN]
            )
        for doubt in found.doubts:
            click.echo(f"{'Must be settled' if doubt.blocks else f'Doubt “{doubt.kind}”'}: {doubt}")


def _as_data(found: "wb.Reading") -> dict[str, Any]:
    doubts = [{"kind": it.kind, "message": it.message, "place": it.place, "blocks": it.blocks} for it in found.doubts]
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
