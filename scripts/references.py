"""Write docs/commands.md and docs/python-api.md from the code: python -m scripts.references"""

import inspect
from collections.abc import Iterator
from pathlib import Path
from typing import Any

import click

import workbench as wb
from workbench.cli.main import cli
from workbench.cli.responses import analysis

DOCS = Path(__file__).parents[1] / "docs"

COMMANDS = """# Commands

`workbench` alone opens the UI, and `workbench -C FOLDER …` works in another folder. A refusal goes to standard
error and exits with 1; a command that is typed wrongly exits with 2. `python -m scripts.references` writes this page.

## Shell completion

Commands, options and banks complete with Tab after one line in your shell's start-up file.

| Shell | File | Line |
| --- | --- | --- |
| Bash 4.4 or later | `~/.bashrc` | `eval "$(_WORKBENCH_COMPLETE=bash_source workbench)"` |
| Zsh | `~/.zshrc` | `eval "$(_WORKBENCH_COMPLETE=zsh_source workbench)"` |
| Fish | `~/.config/fish/config.fish` | `_WORKBENCH_COMPLETE=fish_source workbench \\| source` |
"""
API = """# Python API

The names on this page, as attributes of `workbench`, are the public API. So are the keys that `--json` prints, which
are also the attributes of the results. Modules inside the package are not. Bad input raises `Refusal` and changes
nothing. `python -m scripts.references` writes this page.

```python
import workbench as wb

wb.new_bank("sleep", source="items.csv")
bank = wb.Bank("sleep")
wb.open_stage(bank, "pilot")
found = wb.analyse_reliability(wb.Responses("answers.csv", bank=bank, score="Sleep"))
wb.save_evidence(bank, found)
wb.drop(bank, "s2", reason=f"Item–rest correlation {found.items['s2'].item_rest:.2f}")
print(wb.status(bank).funnel)
```

## In a notebook

Wherever a table is read, a DataFrame does as well as a file. It is read as the CSV file that it would make, so a
message counts its header as row 1. A bank's name does for a bank in the current folder, a number for a code, and one
name for a list of names. Results of analyses and scores show as tables and charts, and `to_frame()` gives their main
table. `help(wb.score)` and the other main functions show an example, and `wb.__version__` is the version.

```python
import pandas as pd

import workbench as wb

wb.new_bank("sleep", source=pd.read_csv("items.csv"))
answers = pd.read_csv("answers.csv")
responses = wb.Responses(answers, items=answers.columns[:3], missing_codes=[99], answer_range=(1, 5))
print(wb.analyse_reliability(responses).to_frame())
print(wb.score(wb.Responses(answers, bank="sleep")).to_frame().describe())
```
"""
GROUPS = {
    "Translation": ("actions.translation", "model.translation"),
    "Responses and analyses": ("actions.analyses", "actions.responses"),
    "Ratings and proposals": ("actions.ratings", "actions.pool.proposals"),
    "Values": ("model", "errors"),
    "Banks, stages and releases": ("",),
}


def _leaves(command: click.Command, path: str) -> Iterator[tuple[str, click.Command]]:
    if isinstance(command, click.Group):
        context = click.Context(command)
        for name in command.list_commands(context):
            yield from _leaves(command.get_command(context, name) or command, f"{path} {name}")
    else:
        yield path, command


def _options(command: click.Command) -> list[str]:
    return [
        f"- `{' / '.join([*it.opts, *it.secondary_opts])}{f' {it.metavar}' * bool(it.metavar)}`"
        + " (required)" * it.required
        + (f" ({', '.join(it.type.choices)})" if isinstance(it.type, click.Choice) else "")
        + (f" {' '.join(it.help.split())}" if it.help else "")
        for it in command.params
        if isinstance(it, click.Option)
    ]


def commands() -> str:
    shared = _options(click.command()(analysis(wb.analyse_efa)))
    parts = [COMMANDS, "## Options of every analysis of responses\n", "\n".join(shared), "\n## Each command\n"]
    for path, command in _leaves(cli, "workbench"):
        arguments = [it.metavar or str(it.name).upper() for it in command.params if isinstance(it, click.Argument)]
        own = _options(command)
        own = [it for it in own if it not in shared] if set(shared) <= set(own) else own
        parts += [f"### `{' '.join([path, *arguments])}`\n", inspect.cleandoc(command.help or "") + "\n"]
        parts += ["\n".join(own) + "\n"] * bool(own)
    return "\n".join(parts)


def _signature(member: Any) -> str:
    if hasattr(member, "to_frame"):
        return ""  # a result is returned, and never built by hand
    if fields := getattr(member, "model_fields", None):
        return f"(*, {', '.join(name if it.is_required() else f'{name}=…' for name, it in fields.items())})"
    bare = [it.replace(annotation=it.empty) for it in inspect.signature(member).parameters.values()]
    return str(inspect.Signature(bare)).replace("<factory>", "…")


def python_api() -> str:
    found: dict[str, list[str]] = {title: [] for title in GROUPS}
    for name in wb.__all__:
        member = getattr(wb, name)
        title = next(it for it, homes in GROUPS.items() if member.__module__.partition(".")[2].startswith(homes))
        description = (member.__doc__ or "").partition(">>>")[0]
        found[title].append(f"- `{name}{_signature(member)}`\n  {' '.join(description.split())}".rstrip())
    return "\n".join([API, *(f"## {title}\n\n" + "\n".join(found[title]) + "\n" for title in reversed(found))])


PAGES = {"commands.md": commands, "python-api.md": python_api}

if __name__ == "__main__":
    for page, make in PAGES.items():
        (DOCS / page).write_text(make(), "utf-8")
