"""YAML to plain data in which every scalar is text or None.

The models decide what is a number, so an id such as `01`, `1.10` or `no` stays as it was typed.
"""

from collections.abc import Iterator
from typing import Any

from _ruamel_yaml import CParser
from ruamel.yaml import YAML, events
from ruamel.yaml.error import YAMLError

from workbench.errors import Refusal
from workbench.model.base import KeyPath
from workbench.storage.conflicts import refuse_conflict_markers

NULLS = frozenset(("", "~", "null", "Null", "NULL"))
DEEPEST_NESTING = 40
MOST_ALIASED_VALUES = 200_000


def parse_yaml(text: str, name: str) -> Any:
    return _parse(text, name, None)


def line_numbers(text: str) -> dict[KeyPath, int]:
    """The line on which each key and list entry starts. It is only worked out when there is an error to place."""
    lines: dict[KeyPath, int] = {(): 1}
    _parse(text, "", lines)
    return lines


def _parse(text: str, name: str, lines: dict[KeyPath, int] | None) -> Any:
    refuse_conflict_markers(text, name)
    try:
        return _Builder(iter(CParser(text).get_event, None), name, lines).document()
    except YAMLError:
        pass  # The C parser rejects some valid YAML, such as {en: Tired?}. The pure one has the last word.
    try:
        return _Builder(YAML(typ="safe", pure=True).parse(text), name, lines).document()
    except YAMLError as error:
        mark = getattr(error, "problem_mark", None)
        line = mark.line + 1 if mark else text.count("\n", 0, getattr(error, "position", 0)) + 1
        start = getattr(error, "context_mark", None)
        since = f", in the part that starts on line {start.line + 1}" if start and start.line + 1 != line else ""
        problem = getattr(error, "problem", None) or "it has a character that YAML forbids"
        raise Refusal(
            f"This is not valid YAML ({problem}{since}). Check the indentation, and put text that has a colon, "
            'a # or brackets in "double quotes".',
            f"{name}, line {line}",
        ) from None


class _Builder:
    def __init__(self, stream: Iterator[Any], name: str, lines: dict[KeyPath, int] | None) -> None:
        self._stream, self._name, self._lines = stream, name, lines
        self._anchors: dict[str, Any] = {}
        self._aliased = 0

    def document(self) -> Any:
        data, started = None, False
        for event in self._stream:
            if isinstance(event, events.DocumentStartEvent):
                if started:
                    raise self._refusal(event, "A second document starts here. Remove the --- line.")
                data, started = self._value(next(self._stream), ()), True
        return data

    def _value(self, event: Any, path: KeyPath) -> Any:
        kind = type(event)
        value: Any
        if kind is events.ScalarEvent:
            value = None if not event.style and event.value in NULLS else event.value
        elif kind is events.AliasEvent:
            return self._alias(event)
        elif len(path) > DEEPEST_NESTING:
            raise self._refusal(event, f"This is nested more than {DEEPEST_NESTING} levels deep. Check the brackets.")
        else:
            value = self._mapping(path) if kind is events.MappingStartEvent else self._sequence(path)
        if event.anchor:
            self._anchors[event.anchor] = value
        return value

    def _mapping(self, path: KeyPath) -> dict[str, Any]:
        mapping: dict[str, Any] = {}
        while type(event := next(self._stream)) is not events.MappingEndEvent:
            if type(event) is not events.ScalarEvent:
                raise self._refusal(event, 'A key must be plain text. Put text with brackets in "double quotes".')
            if (key := event.value) in mapping:
                raise self._refusal(event, f'The key "{key}" appears twice. Keep one of them.')
            if self._lines is not None:
                self._lines[*path, key] = event.start_mark.line + 1
            mapping[key] = self._value(next(self._stream), (*path, key))
        return mapping

    def _sequence(self, path: KeyPath) -> list[Any]:
        sequence: list[Any] = []
        while type(event := next(self._stream)) is not events.SequenceEndEvent:
            if self._lines is not None:
                self._lines[*path, len(sequence)] = event.start_mark.line + 1
            sequence.append(self._value(event, (*path, len(sequence))))
        return sequence

    def _alias(self, event: Any) -> Any:
        if event.anchor not in self._anchors:
            raise self._refusal(event, f'*{event.anchor} refers to nothing. Put text that starts with * in "quotes".')
        waiting = [self._anchors[event.anchor]]
        while waiting:
            value = waiting.pop()
            self._aliased += 1
            if self._aliased > MOST_ALIASED_VALUES:
                raise self._refusal(event, f"Aliases stand for more than {MOST_ALIASED_VALUES} values. Write them out.")
            waiting += value.values() if isinstance(value, dict) else value if isinstance(value, list) else []
        return self._anchors[event.anchor]

    def _refusal(self, event: Any, message: str) -> Refusal:
        return Refusal(message, f"{self._name}, line {event.start_mark.line + 1}")
