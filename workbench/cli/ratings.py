"""`workbench ratings`"""

from typing import TYPE_CHECKING, Any

import click

import workbench as wb
from workbench.cli import options
from workbench.cli.output import print_json, print_table, warn

if TYPE_CHECKING:
    from workbench.actions.validity import Validity

criterion = click.option("--criterion", required=True, help="necessity, relevance, clarity or simplicity.")
layout = options.combined(
    click.option("--items-in", type=click.Choice(["rows", "columns"]), help="If the file does not make it plain."),
    options.where,
    click.option("--essential", type=int, help='The number that means "essential".  [default: 3]'),
    options.table_file,
)


@click.group()
def ratings() -> None:
    """Enter, import and show experts' ratings."""


@ratings.command("import")
@options.bank
@click.argument("source", metavar="FILE", type=options.FILE)
@criterion
@layout
@options.telling
def import_ratings(**request: Any) -> "wb.Outcome":
    """Import a table of ratings into the open stage."""
    return wb.import_ratings(**request)


@ratings.command("set")
@options.bank
@click.argument("id")
@click.argument("value", required=False)
@criterion
@click.option("--expert", required=True)
@options.telling
def set_rating(**rating: Any) -> "wb.Outcome":
    """Enter one rating. Without a value, take it back."""
    return wb.rate(**rating)


@ratings.command()
@options.bank
@criterion
@click.option("--stage", help="[default: the last stage with such ratings]")
@options.as_json
def show(as_json: bool, **request: Any) -> None:
    """Show CVR, CVI, modified kappa and Aiken's V."""
    print_validity(wb.ratings(**request), as_json)


def print_validity(result: "Validity", as_json: bool) -> None:
    from workbench.actions.validity_table import validity_summary, validity_table

    warn(result.warnings)
    if as_json:
        return print_json(result)
    if result.items:
        print_table(*validity_table(result))
    click.echo(validity_summary(result))
