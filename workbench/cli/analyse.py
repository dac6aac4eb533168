"""`workbench analyse`"""

from typing import Any

import click

import workbench as wb
from workbench.cli import options, ratings, stages


@click.group()
def analyse() -> None:
    """Compute statistics from a file."""


@analyse.command()
@click.argument("source", metavar="FILE", type=options.FILE)
@ratings.criterion
@ratings.layout
@stages.cvr_rule
@click.option("--language", default="en", metavar="TAG", help="Chooses the code page of a file that is not Unicode.")
@options.as_json
def validity(cvr_method: str | None, cvr_threshold: float | None, as_json: bool, **request: Any) -> None:
    """Content validity from a table of experts' ratings."""
    ratings.print_validity(wb.analyse_validity(cvr=stages.rule_from(cvr_method, cvr_threshold), **request), as_json)
