"""Commands that make, open, show and check banks."""

import sys
from pathlib import Path
from typing import Any

import click

import workbench as wb
from workbench.cli import corrections, options
from workbench.cli.output import print_json, print_table, tell, warn
from workbench.errors import Refusal


def _on_a_terminal() -> bool:
    return sys.stdin.isatty() and sys.stdout.isatty()


def _run_ui(workspace: Path, bank: str | None, greeting: str = "") -> None:
    from workbench.tui.app import WorkbenchApp

    WorkbenchApp(workspace, bank, greeting).run()


@click.command()
@click.argument("bank", type=options.BANK, required=False)
def open(bank: "wb.Bank | None" = None) -> None:
    """Open the terminal UI."""
    if not _on_a_terminal():
        raise Refusal("The UI needs a terminal. `workbench --help` lists the commands that work without one.")
    _run_ui(Path.cwd(), bank.name if bank else None)


@click.command()
@click.argument("folder", type=click.Path(file_okay=False), default="workbench-demo")
@options.as_json
def demo(folder: str, as_json: bool) -> None:
    """Copy the examples to a folder, export a form, and open the UI."""
    from workbench.actions.banks.demo import FIRST_EXAMPLE

    outcome = wb.demo(folder)
    tell(outcome, as_json)
    if _on_a_terminal() and not as_json:
        _run_ui(Path(folder), FIRST_EXAMPLE, outcome.message)


@click.command()
@click.argument("name", metavar="BANK")
@click.option(
    "--from",
    "source",
    type=options.FILE,
    metavar="FILE",
    help="A table, list, definition, REDCap, XLSForm or FHIR file.",
)
@click.option("--form", help="Import only this form of a large file.")
@click.option("--title", help="Printed at the top of forms.")
@click.option("--language", metavar="TAG", help="The language of the items, such as fa.  [default: en]")
@click.option("--range", "answers", metavar="1-6", help="A numbered scale instead of the five-point agreement one.")
@options.table_file
@options.text_column
@corrections.for_items
@options.printing_outcome
def new(name: str, answers: str | None, **details: Any) -> "wb.Outcome":
    """Make a bank, empty or from a file."""
    from workbench.actions.banks.new_bank import parse_range

    return wb.new_bank(name, answer_range=parse_range(answers) if answers else None, **details)


@click.command()
@click.argument("bank", type=options.BANK, required=False)
@options.as_json
def status(bank: "wb.Bank | None", as_json: bool) -> None:
    """Show a bank's stages and their counts, or list the banks."""
    if bank is None:
        return _list_banks(as_json)
    found = wb.status(bank)
    if as_json:
        return print_json(found)
    click.echo(f"{found.title}: {found.funnel}\n")
    print_table(
        ["Stage", "Kind", "Date", "State", "Items", "Changes"],
        [(it.name, it.kind, it.date, "closed" if it.closed else "open", it.count, it.summary) for it in found.stages],
    )
    click.echo(f"\nReleases: {', '.join(found.releases) or 'none'}")


def _list_banks(as_json: bool) -> None:
    """A bank that cannot be read does not hide the others."""
    from workbench.actions.bank import untold_waiting

    every = {}
    troubles = {}
    for name in wb.list_banks():
        try:
            every[name] = wb.status(wb.Bank(name))
        except wb.Refusal as refusal:
            troubles[name] = refusal
        warn(untold_waiting())
    if troubles and not every:
        raise wb.Refusal([problem for refusal in troubles.values() for problem in refusal.problems])
    warn(f'The bank "{name}" cannot be read. {refusal}' for name, refusal in troubles.items())
    if as_json:
        print_json({"banks": every, "unreadable": list(troubles)})
    elif every:
        rows = [(found.bank, found.title, found.funnel, ", ".join(found.releases)) for found in every.values()]
        print_table(["Bank", "Title", "Items", "Releases"], rows)
    else:
        click.echo("There are no banks here. Make one with `workbench new`, or try `workbench demo`.")


@click.command()
@options.bank
@click.option("--stage", help="The pool at the end of this stage.")
@click.option("--language", metavar="TAG", help="Show this translation.")
@options.as_json
def items(bank: "wb.Bank", as_json: bool, **choice: Any) -> None:
    """List the items in the pool."""
    pool = wb.items(bank, **choice)
    if as_json:
        return print_json(pool)
    rows = [(id, it.domain, "yes" if it.reverse else "", it.text) for id, it in pool.items.items()]
    print_table(["Id", "Domain", "Reversed", "Wording"], rows)
    click.echo(f'\nItems at stage "{pool.stage}": {pool.count}')


@click.command()
@options.bank
@click.argument("item")
@options.as_json
def history(bank: "wb.Bank", item: str, as_json: bool) -> None:
    """Show an item's decisions and lineage."""
    found = wb.history(bank, item)
    if as_json:
        return print_json(found)
    click.echo(f"{found.id} ({found.state}): {found.text}\n")
    print_table(
        ["Stage", "Decision", "Wording", "Reason", "By", "When"],
        [(it.stage, it.summary, it.text, it.reason, it.by, it.at and it.at.astimezone().date()) for it in found.events],
    )
    for label, ids in (("Came from", found.ancestors), ("Became", found.descendants)):
        if ids:
            click.echo(f"{label}: {', '.join(ids)}")


@click.command()
@click.argument("bank", type=options.BANK, required=False)
@options.as_json
def check(bank: "wb.Bank | None", as_json: bool) -> None:
    """Find every problem in a bank, or in all. Warnings alone exit 0."""
    from workbench.model.strings import counted

    banks = [bank] if bank else [wb.Bank(name) for name in wb.list_banks()]
    found = [(it.name, problem) for it in banks for problem in wb.check(it)]
    for name, problem in found:
        click.echo(f"{problem.severity.title()}: {'' if problem.place else f'{name}: '}{problem}", err=True)
    errors = sum(problem.severity == "error" for _, problem in found)
    if as_json:
        problems = [{"bank": name, **vars(problem)} for name, problem in found]
        print_json({"errors": errors, "warnings": len(found) - errors, "problems": problems})
    else:
        totals = f"{counted(errors, 'error')}, {counted(len(found) - errors, 'warning')}"
        click.echo(f"Checked {counted(len(banks), 'bank')}: {totals}.")
    sys.exit(1 if errors else 0)
