"""`workbench analyse rasch`"""

from typing import Any

import click

import workbench as wb
from workbench.cli import options
from workbench.cli.output import warn
from workbench.cli.responses import analysis


@click.command()
@options.list_option("--by", help="Columns of groups to test for DIF; numbers in bands as age:6-8/9-12.")
@click.option(
    "--step",
    "steps",
    multiple=True,
    help='A remedy: "join q5 1+2", "testlet q1,q2", "split q3 sex" or "drop q4". Repeatable.',
)
@click.option("--replay", metavar="NAME", help="Start with the steps of this kept analysis.")
@click.option("--dependence", type=float, default=0.3, show_default=True, help="Report residual correlations above it.")
@click.option("--persons", type=options.FILE, metavar="FILE", help="Write the person estimates to CSV or Excel.")
@click.option("--id", metavar="COLUMN", help="What names the respondents in that file.")
@click.option("--as-score", metavar="ID", help="Add the raw-to-metric table to the bank as a score.")
@click.option("--decide", metavar="REASON", help="Record what was dropped or rescored as decisions.")
@analysis
def rasch(responses: "wb.Responses", steps: tuple[str, ...], by: list[str] | None, **asked: Any) -> Any:
    """The partial credit model: fit, DIF, remedies and the metric table."""
    bank = responses.bank
    if not bank and (asked["replay"] or asked["as_score"] or asked["decide"]):
        raise wb.Refusal("--replay, --as-score and --decide work on a bank. Name it (--bank).")
    earlier = wb.kept_steps(bank, asked["replay"]) if bank and asked["replay"] else []
    result = wb.analyse_rasch(responses, by=by or [], steps=[*earlier, *steps], dependence=asked["dependence"])
    if asked["persons"]:
        _note(result.write_persons(asked["persons"], id=asked["id"]))
    if bank and asked["decide"]:
        _note(wb.decide_remedies(bank, result, reason=asked["decide"]))
    if bank and asked["as_score"]:
        _note(wb.add_metric(bank, result, asked["as_score"]))
    return result


def _note(outcome: "wb.Outcome") -> None:
    click.echo(outcome.message, err=True)
    warn(outcome.warnings)
