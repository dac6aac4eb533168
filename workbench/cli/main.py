"""The `workbench` command."""

import difflib
import io
import os
import sys

import click

import workbench as wb
from workbench.cli import banks, decide, design, ratings, releases, stages
from workbench.cli.analyse import analyse
from workbench.errors import Refusal


class _Commands(click.Group):
    def resolve_command(
        self, ctx: click.Context, args: list[str]
    ) -> tuple[str | None, click.Command | None, list[str]]:
        """`workbench BANK` is short for `workbench open BANK`."""
        name = args[0]
        if name in self.commands or name.startswith("-") or ctx.resilient_parsing:
            return super().resolve_command(ctx, args)
        names = wb.list_banks()
        if name.casefold() not in map(str.casefold, names):
            close = difflib.get_close_matches(name, [*self.commands, *names], n=1)
            hint = f'Did you mean "{close[0]}"?' if close else "`workbench --help` lists the commands."
            raise Refusal(f'"{name}" is neither a command nor a bank in this folder. {hint}')
        return super().resolve_command(ctx, ["open", *args])


def _change_folder(_: object, __: object, folder: str | None) -> None:
    if folder:
        os.chdir(folder)


@click.group(
    cls=_Commands,
    invoke_without_command=True,
    subcommand_metavar="[BANK | COMMAND …]",
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 100},
)
@click.option(
    "-C",
    type=click.Path(exists=True, file_okay=False),
    callback=_change_folder,
    expose_value=False,
    help="Work in this folder.",
)
@click.version_option(package_name="item-workbench", prog_name="Item Workbench")
@click.pass_context
def cli(context: click.Context) -> None:
    """Build questionnaires, and keep track of which wording was rated, translated and printed.

    Without a command, the terminal UI opens. To look around first, try `workbench demo`.
    """
    if context.invoked_subcommand is None:
        context.invoke(banks.open_ui)


for _command in (
    *banks.COMMANDS,
    stages.stage,
    decide.decide,
    decide.undo,
    design.design,
    ratings.ratings,
    *releases.COMMANDS,
    analyse,
):
    cli.add_command(_command)


def main() -> None:
    for stream in (sys.stdout, sys.stderr):
        if isinstance(stream, io.TextIOWrapper):
            stream.reconfigure(encoding="utf-8", errors="backslashreplace")  # Windows pipes default to a code page
    try:
        cli(prog_name="workbench", windows_expand_args=False)
    except Refusal as refusal:
        click.echo(f"Error: {refusal}", err=True)
        sys.exit(1)
    except OSError as error:
        click.echo(f"Error: {error.filename or 'a file'}: {error.strerror}. Check the name and try again.", err=True)
        sys.exit(1)
