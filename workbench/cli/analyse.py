"""`workbench analyse`"""

from typing import Any

import click

import workbench as wb
from workbench.cli import factors, options, ratings, stages
from workbench.cli.rasch import rasch
from workbench.cli.responses import analysis, by_group


@click.group()
def analyse() -> None:
    """Compute statistics from a file."""


@analyse.command()
@click.argument("source", metavar="FILE", type=options.FILE)
@ratings.criterion
@ratings.layout
@stages.cvr_rule
@stages.delphi_rule
@click.option("--language", default="en", metavar="TAG", help="Chooses the code page of a file that is not Unicode.")
@options.as_json
def validity(cvr_method: str | None, cvr_threshold: float | None, as_json: bool, **request: Any) -> None:
    """Content validity from a table of experts' ratings."""
    ratings.print_validity(wb.analyse_validity(cvr=stages.rule_from(cvr_method, cvr_threshold), **request), as_json)


@analyse.command()
@click.option("--cutoff", type=float, default=0.7, show_default=True, help="The least share that passes.")
@click.option("--at-least", type=float, help="The least score that endorses.  [default: any above the lowest]")
@by_group
@click.option("--pair", metavar="COLUMN", help="What two rows share, such as a child's and a parent's.")
@options.list_option("--other", help='Columns of free answers.  [default: those headed "other"]')
@analysis
def endorsement(responses: "wb.Responses", **settings: Any) -> Any:
    """The share of a pilot's respondents who endorse each item."""
    return wb.analyse_endorsement(responses, **options.given(**settings))


@analyse.command()
@by_group
@analysis
def reliability(responses: "wb.Responses", **settings: Any) -> Any:
    """Alpha, omega, floor, ceiling and item statistics."""
    return wb.analyse_reliability(responses, **settings)


@analyse.command()
@click.option("--id", metavar="COLUMN", help="The column that pairs people across the occasions.")
@click.option("--time", metavar="COLUMN", help="In one file: the column that tells the occasions apart.")
@options.list_option("--occasions", help="The first and the second, if that column has more; or two sheets.")
@options.list_option("--suffixes", help="In one file: how the two occasions' headers end, such as _t1,_t2.")
@analysis
def retest(responses: "wb.Responses", **settings: Any) -> Any:
    """ICC, measurement error and weighted kappa, from two files or one."""
    return wb.analyse_retest(responses, **options.given(**settings))


@analyse.command()
@options.list_option("--with", "correlate", help="Columns to correlate the score with.")
@options.list_option("--by", help="Columns of groups to compare; numbers in bands as age:6-8/9-12.")
@click.option("--expect", multiple=True, help="Such as fitness>=0.5, age=-0.3..0.3 or club:yes>no. Repeatable.")
@analysis
def construct(responses: "wb.Responses", **settings: Any) -> Any:
    """Correlations against hypotheses, and known groups."""
    return wb.analyse_construct(responses, **options.given(**settings))


for _command in (factors.efa, factors.cfa, factors.first_half, factors.second_half, factors.shorten, rasch):
    analyse.add_command(_command)
