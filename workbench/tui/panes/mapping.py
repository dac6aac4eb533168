"""How a response file's columns and answers are matched, for correction."""

from dataclasses import replace
from typing import Any

from rich.text import Text
from textual.app import ComposeResult
from textual.binding import Binding
from textual.widgets import Static

import workbench as wb
from workbench.actions.bank import read
from workbench.actions.remembered import remembered_mapping
from workbench.actions.responses.mapping import Matching
from workbench.actions.responses.request import Responses
from workbench.model.instrument import by_id
from workbench.model.text import counted, listing
from workbench.tui.pane import Detail, InnerPane
from workbench.tui.widgets.grid import Column
from workbench.tui.widgets.menu import Menu
from workbench.tui.widgets.prose import labelled, lines, signed

_MISSING, _UNUSED = "\0missing", "\0unused"


class MappingPane(InnerPane):
    ABOUT = (
        "Which column of your file holds which item, and the answers that fit no option. Nothing is made missing "
        "unless you say so. What you correct here is remembered for the bank, and used by every analysis."
    )
    BINDINGS = [
        Binding("enter", "correct", "Correct", tooltip="Say what this column holds, or what this answer means"),
        Binding("d,delete", "forget", "Forget", tooltip="Forget this correction"),
        Binding("escape", "back", "Back to Analyses"),
    ]
    _found = Matching({}, {}, [], [])

    def compose(self) -> ComposeResult:
        yield Static(classes="caption")
        yield self.grid
        yield Detail("under medium")

    def reload(self) -> None:
        responses: Responses = self.subject
        self.host.in_background(
            "Reading the file…", lambda: wb.match_responses(replace(responses, items=(), score=None)), self._show
        )

    def _show(self, found: Matching) -> None:
        self._found, kept = found, remembered_mapping(self.bank)
        self._misfits = {f"answer\t{it.scale}\t{it.answer}": it for it in reversed(found.misfits)}
        rows: dict[str, list[str | Text]] = {
            key: [f'the answer "{it.answer}"', signed("✗ fits no option"), ""] for key, it in self._misfits.items()
        }
        for name, it in found.columns.items():
            rows[f"column\t\t{name}"] = [
                name if len(name) < 40 else f"…{name[-38:]}",
                f"{it.variable}  {found.variables[it.variable]}" if it.variable else Text("not used", "dim"),
                it.how or "",
            ]
        said = [(text, "no answer") for text in kept.missing] + [
            (text, f"{scale} {code}") for scale, texts in kept.answers.items() for text, code in texts.items()
        ]
        rows |= {f"said\t\t{text}": [f'the answer "{text}"', meaning, "remembered"] for text, meaning in said}
        matched = len(found.variables) - len(found.unmatched)
        self.query_one(".caption", Static).update(
            Text(
                f"{matched} of {counted(len(found.variables), 'variable')} found · "
                f"{counted(len(self._misfits), 'answer fits', 'answers fit')} no option"
            )
        )
        self.grid.show(
            [Column("In the file", grow=1), Column("Is", grow=1), Column("By", 10)], list(rows), rows.__getitem__
        )

    def describe(self) -> None:
        key = self.grid.key or "\t\t"
        kind, _, name = key.split("\t", 2)
        about: list[str | Text] = (
            [name, labelled("Holds", ", ".join(self._found.columns[name].examples))] if kind == "column" else []
        )
        about += [labelled("First at", self._misfits[key].place)] if kind == "answer" else []
        self.query_one(Detail).show(lines(*about, labelled("No column for", listing(self._found.unmatched, 20))))

    def action_correct(self) -> None:
        kind, scale, name = (self.grid.key or "\t\t").split("\t", 2)
        if kind == "column":
            order = [*self._found.unmatched, *self._found.variables]
            choices = {_UNUSED: "nothing that is used"} | {it: f"{it}  {self._found.variables[it]}" for it in order}
            self.ask(
                lambda: Menu("This column holds", choices),
                lambda it: self._save(columns={name: "" if it == _UNUSED else it}),
            )
        elif kind == "answer":
            known = by_id(read(self.bank).design.scales).get(scale)
            choices = {_MISSING: "no answer"} | {
                it.code: f"{it.code}  {it.label}" for it in (known.options if known else [])
            }
            self.ask(
                lambda: Menu(f'"{name}" means', choices),
                lambda it: self._save(missing=[name]) if it == _MISSING else self._save(answers={scale: {name: it}}),
            )

    def action_forget(self) -> None:
        if self.grid.key:
            self._save(forget=[self.grid.key.split("\t", 2)[2]])

    def _save(self, **correction: Any) -> None:
        self.host.do(lambda: wb.save_mapping(self.bank, **correction))
