"""The commands of `workbench analyse` for factor analysis and shortening."""

from typing import Any

import click

import workbench as wb
from workbench.cli import options
from workbench.cli.responses import analysis, by_group

_factors = click.option("--factors", type=int, help="How many.  [default: as parallel analysis suggests]")
_MODELS = "domains, one, efa (the bank's kept one) or efa:3 (from these data)."


def _item_lists(_: object, parameter: click.Parameter, given: tuple[str, ...]) -> dict[str, list[str]]:
    named = options.pairs(given, parameter.opts[0], "NAME=A,B,C")
    return {name: options.split_at_commas(ids) for name, ids in named.items()}


@click.command()
@_factors
@click.option("--rotation", type=click.Choice(["geomin", "oblimin", "varimax"]), default="geomin", show_default=True)
@click.option("--starts", type=int, default=30, show_default=True, help="Random starts of the rotation.")
@analysis
def efa(responses: "wb.Responses", **settings: Any) -> Any:
    """Exploratory factor analysis of ordinal items."""
    return wb.analyse_efa(responses, **settings)


@click.command()
@click.option("--factor", "factors", multiple=True, metavar="NAME=A,B,C", callback=_item_lists, help="Repeatable.")
@click.option("--model", default="domains", help=f"Without --factor: {_MODELS}")
@options.list_option("--compare", help="Rival models, named as for --model.")
@by_group
@analysis
def cfa(responses: "wb.Responses", factors: dict[str, list[str]], model: str, **settings: Any) -> Any:
    """Confirmatory factor analysis of ordinal items."""
    return wb.analyse_cfa(responses, model=factors or model, **options.given(**settings))


@click.command("first-half")
@_factors
@analysis
def first_half(responses: "wb.Responses", **settings: Any) -> Any:
    """Shortening, step 1: explore a random half, and flag items."""
    return wb.analyse_first_half(responses, **settings)


@click.command("second-half")
@click.option("--model", default="efa", show_default=True, help=_MODELS)
@by_group
@analysis
def second_half(responses: "wb.Responses", **settings: Any) -> Any:
    """Shortening, step 2: after the decisions, confirm on the other half."""
    return wb.analyse_second_half(responses, **settings)


@click.command()
@click.option("--keep", type=int, required=True, help="How many items.")
@click.option("--objective", type=click.Choice(["alpha", "correlation"]), default="alpha", show_default=True)
@options.list_option("--must-stay", help="Items that every short form has.")
@click.option("--per-domain", type=int, default=0, help="The least number of items from each domain.")
@click.option("--domain", "domains", multiple=True, metavar="NAME=A,B,C", callback=_item_lists, help="Repeatable.")
@click.option("--as-form", metavar="ID", help="Add the result to the bank as a form.")
@analysis
def shorten(responses: "wb.Responses", as_form: str | None, **settings: Any) -> Any:
    """The best short form of a given length, and what each length costs."""
    if as_form and not responses.bank:
        raise wb.Refusal("A form belongs to a bank. Name it (--bank).")
    result = wb.analyse_shorten(responses, **options.given(**settings))
    if as_form and responses.bank:
        click.echo(wb.add_short_form(responses.bank, as_form, result.kept).message, err=True)
    return result
