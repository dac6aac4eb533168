"""`workbench score` and `workbench mapping`"""

from typing import Any

import click

import workbench as wb
from workbench.cli import options
from workbench.cli.output import print_blocks, print_json, print_reading, print_table, warn
from workbench.cli.responses import reading, remember, take_responses

_files = options.combined(
    options.bank, click.argument("files", nargs=-1, required=True, metavar="FILE…", type=options.FILE), reading
)


@click.command()
@_files
@click.option("--id", metavar="COLUMN", help="The column that names each respondent.")
@click.option("--score", help="Only this score.")
@options.list_option("--carry", help="Columns to copy beside the scores.")
@click.option("-o", "--output", type=options.FILE, metavar="FILE", help="Write each person's scores to CSV or Excel.")
@options.as_json
def score(id: str | None, carry: list[str] | None, output: str | None, as_json: bool, **arguments: Any) -> None:
    """Score a file of answers by the bank's rules."""
    responses = take_responses(arguments)
    found = wb.score(responses, id=id, carry=carry or ())
    written = found.write(output).message if output else "Add -o FILE for each person's scores."
    remember(responses, found._readings)
    warn(found.warnings)
    if as_json:
        return print_json(
            {
                "n": len(found.ids),
                "scores": found.scores,
                "answered": found.answered,
                "bands": found.bands,
                "warnings": found.warnings,
                "reading": found.reading,
            }
        )
    print_reading(found.reading)
    print_blocks([found.summary()])
    click.echo(written)


@click.group()
def mapping() -> None:
    """Show and correct how response files are matched to a bank."""


@mapping.command()
@_files
@options.as_json
def show(as_json: bool, **arguments: Any) -> None:
    """Show which column holds which item, and the answers that fit no option."""
    found = wb.match_responses(take_responses(arguments))
    if as_json:
        return print_json(found)
    rows = [(name[-70:], column.variable, column.how) for name, column in found.columns.items()]
    print_table(["Column", "Holds", "Matched by"], rows)
    if found.unmatched:
        warn([f"No column holds: {', '.join(found.unmatched)}."])
    for misfit in found.misfits:
        warn([f'{misfit.place}: "{misfit.answer}" fits no option of the scale {misfit.scale} ({misfit.count} ×).'])


@mapping.command("set")
@options.bank
@click.option("--column", multiple=True, nargs=2, metavar="HEADER VARIABLE", help='"" for none. Repeatable.')
@click.option("--answer", multiple=True, nargs=3, metavar="SCALE TEXT CODE", help="Repeatable.")
@click.option("--missing", multiple=True, metavar="TEXT", help="An answer that stands for none. Repeatable.")
@click.option("--forget", multiple=True, metavar="HEADER_OR_TEXT", help="Repeatable.")
@options.printing_outcome
def set_mapping(column: list[tuple[str, str]], answer: list[tuple[str, str, str]], **rest: Any) -> "wb.Outcome":
    """Remember what a column holds or an answer means."""
    answers: dict[str, dict[str, str]] = {}
    for scale, text, code in answer:
        answers.setdefault(scale, {})[text] = code
    return wb.save_mapping(columns=dict(column), answers=answers, **rest)
