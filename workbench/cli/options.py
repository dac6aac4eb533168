"""Arguments and options that several commands share."""

import functools
from collections.abc import Callable, Iterable
from typing import Any

import click
from click.shell_completion import CompletionItem

import workbench as wb
from workbench.cli.output import tell
from workbench.errors import Refusal

Command = Callable[..., Any]


class _BankType(click.ParamType):  # type: ignore[type-arg]  # generic only in the newest Click
    name = "bank"

    def convert(self, value: Any, param: click.Parameter | None, ctx: click.Context | None) -> Any:
        is_completing = ctx is not None and ctx.resilient_parsing
        if isinstance(value, str) and not is_completing:
            return wb.Bank(value)
        return value

    def shell_complete(self, ctx: click.Context, param: click.Parameter, incomplete: str) -> list[CompletionItem]:
        return [CompletionItem(name) for name in wb.list_banks() if name.startswith(incomplete)]


BANK = _BankType()
FILE = click.Path(readable=False)


def combined(*decorators: Callable[[Command], Command]) -> Callable[[Command], Command]:
    def decorate(command: Command) -> Command:
        # This is the order in which Python applies decorators that are written one above another.
        for decorator in reversed(decorators):
            command = decorator(command)
        return command

    return decorate


bank = click.argument("bank", type=BANK)


def _one_sheet(_context: object, _option: object, given: tuple[str, ...]) -> str | None:
    if len(set(given)) > 1:
        raise Refusal("One sheet is read at a time. To pool sheets, save each as a file, and give those files.")
    return given[0] if given else None


as_json = click.option("--json", "as_json", is_flag=True, help="Print one JSON object.")
output = click.option("-o", "--output", required=True, type=FILE, metavar="FILE", help="The file to write.")
anonymous = click.option("--anonymous", is_flag=True, help="Leave people's names out.")
table_file = combined(
    click.option("--encoding", help="For a text file that is not Unicode, such as cp1254."),
    click.option("--sheet", multiple=True, callback=_one_sheet, help="Which sheet of a workbook to read."),
)
text_column = click.option("--text-column", help="The header of the column with the wording, if it is unusual.")
where = click.option(
    "--where",
    multiple=True,
    metavar="COLUMN=VALUE",
    callback=lambda _, __, given: pairs(given, "--where", "COLUMN=VALUE"),
    help="Use only these rows. Repeatable.",
)


def printing_outcome(command: Command) -> Command:
    """For a command that returns an Outcome: adds --json, and prints it."""

    @functools.wraps(command)
    def run_and_print(**arguments: Any) -> None:
        wants_json = arguments.pop("as_json")
        tell(command(**arguments), wants_json)

    return as_json(run_and_print)


def pairs(given: Iterable[str], option: str, shape: str, split_last: bool = False) -> dict[str, str]:
    """With `split_last`, the key may hold an equals sign, as a header or an answer may."""
    found: dict[str, str] = {}
    for text in given:
        if split_last:
            key, sign, value = text.rpartition("=")
        else:
            key, sign, value = text.partition("=")
        key = key.strip()
        if not sign or not key:
            raise Refusal(f'{option} takes {shape}, not "{text}".')
        if key in found:
            raise Refusal(f'{option} names "{key}" twice. Name each once.')
        found[key] = value.strip()
    return found


def condition(text: str, shape: str) -> tuple[str, list[str]]:
    """The id and the codes in an `--asked-if` such as q1=2,3."""
    [(id, codes)] = pairs([text], "--asked-if", shape).items()
    return id, split_at_commas(codes)


def split_at_commas(text: str) -> list[str]:
    return [part.strip() for part in text.split(",") if part.strip()]


def comma_list(_: object, __: object, text: str | None) -> list[str] | None:
    return None if text is None else split_at_commas(text)


def list_option(*names: str, help: str) -> Callable[[Command], Command]:
    return click.option(*names, callback=comma_list, metavar="A,B,…", help=help)


def given(**values: Any) -> dict[str, Any]:
    return {key: value for key, value in values.items() if value is not None}
