"""Which column of a file holds which variable."""

import fnmatch
import re
from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass

from workbench.errors import Refusal
from workbench.model.instrument import Instrument
from workbench.model.mapping import Mapping as Remembered
from workbench.model.mapping import Variable, variables
from workbench.model.text import NameMatcher, fold, letters_only, suggestion
from workbench.tables.frame import DataColumn, Frame

_GRID_ROW = re.compile(r".*?\[(.+)\]\s*$", re.DOTALL)
_NUMBERED = re.compile(r"^\s*\d{1,3}\s*[.)\-]\s+")


@dataclass(frozen=True)
class Match:
    """A several-choice item may have a column for each option, named by `option`."""

    column: DataColumn
    variable: Variable
    how: str
    option: str = ""


def column_named(frame: Frame, name: str) -> DataColumn:
    names = [column.name for column in frame.columns]
    if not (found := NameMatcher(names).find(name)):
        raise Refusal(f'There is no column "{name}".{suggestion(name, filter(None, names))}', frame.place)
    if names.count(found) > 1:
        raise Refusal(f'Two columns are headed "{found}". Rename or delete one.', frame.place)
    return frame.columns[names.index(found)]


def expand(patterns: Iterable[str], names: Sequence[str], noun: str, place: str = "") -> list[str]:
    """`A1..A5` is every name from the one to the other, and `A*` every name that starts so."""
    known, chosen = NameMatcher(names), []
    for pattern in patterns:
        first, last = (known.find(end) for end in pattern.partition("..")[::2])
        if found := known.find(pattern):
            chosen.append(found)
        elif first and last and names.index(first) <= names.index(last):
            chosen += names[names.index(first) : names.index(last) + 1]
        elif "*" in pattern and (several := [it for it in names if fnmatch.fnmatchcase(fold(it), fold(pattern))]):
            chosen += several
        else:
            raise Refusal(f'There is no {noun} "{pattern}".{suggestion(pattern, filter(None, names))}', place)
    if twice := next((name for name, times in Counter(chosen).items() if times > 1), None):
        raise Refusal(f'The {noun} "{twice}" is named twice. Name each once.')
    return chosen


def match_columns(frame: Frame, versions: Sequence[Instrument], remembered: Remembered) -> list[Match]:
    """`versions` is the instrument in each of its languages. A surer way of matching outranks a looser one."""
    every = {variable.name: variable for variable in variables(versions[0])}
    first_scales = {it.item.id: name for name, it in reversed(every.items())}
    ids = first_scales | {name: name for name in every}
    exact, loose = NameMatcher(ids), _unique((letters_only(key), name) for key, name in ids.items())
    wordings = _unique(_wordings(versions))

    def by_id(text: str) -> str | None:
        # ODK and Kobo put the groups before a name, with / or -.
        for name in (text, text.rpartition("/")[2], text.rpartition("-")[2]):
            if found := remembered.exported.get(name) or ids.get(exact.find(name) or ""):
                return found
        return None

    ways: dict[str, Callable[[DataColumn], str | None]] = {
        "remembered": lambda it: remembered.columns.get(it.name),
        "id": lambda it: by_id(it.name),
        "wording": lambda it: next(filter(None, map(wordings.get, _phrases(it))), None),
        "similar id": lambda it: loose.get(letters_only(it.name)),
    }
    matches: dict[tuple[str, str], Match] = {}
    waiting = [column for column in frame.columns if column.name and remembered.columns.get(column.name) != ""]
    for how, way in ways.items():
        left = []
        for column in waiting:
            name, option = way(column), ""
            if not name and how == "id":
                name, option = _checkbox(column.name, by_id, every, remembered)
            earlier = matches.get((name or "", option))
            if name not in every or (earlier and earlier.how != how):
                left.append(column)
            elif earlier:
                message = f'The columns "{earlier.column.name}" and "{column.name}" both hold {name}.'
                raise Refusal(f"{message} Delete one, or correct the mapping.", frame.place)
            else:
                matches[name, option] = Match(column, every[name], how, option)
        waiting = left
    return list(matches.values())


def _checkbox(
    header: str, by_id: Callable[[str], str | None], every: Mapping[str, Variable], remembered: Remembered
) -> tuple[str | None, str]:
    """REDCap's `name___code`, Kobo's `name/code` and LimeSurvey's `name[code]`."""
    for separator in ("___", "/", "["):
        stem, _, code = header.removesuffix("]").rpartition(separator)
        variable = every.get(by_id(stem) or "") if stem else None
        if variable and variable.scale and variable.item.kind == "several":
            codes = {re.sub(r"\W", "_", option.code.lower()): option.code for option in variable.scale.options}
            codes |= remembered.answers.get(variable.scale.id, {})
            if found := codes.get(re.sub(r"\W", "_", code.lower())):
                return variable.name, found
    return None, ""


def _wordings(versions: Sequence[Instrument]) -> Iterator[tuple[str, str]]:
    for instrument in versions:
        seen = set()
        for variable in variables(instrument):
            text, title = letters_only(variable.item.text), letters_only(variable.scale.title) if variable.scale else ""
            yield from ((phrase, variable.name) for phrase in (title + text, text + title) if title)
            if variable.item.id not in seen:
                yield text, variable.name
            seen.add(variable.item.id)


def _phrases(column: DataColumn) -> Iterator[str]:
    """Google Forms heads a column "Stem [row]", and Qualtrics "Stem - row"."""
    for text in filter(None, (column.name, column.title)):
        row = _GRID_ROW.match(text)
        tails = [text[dash.end() :] for dash in re.finditer("-", text)][:20]
        for phrase in [text, *([row[1]] if row else tails)]:
            yield from filter(None, (letters_only(phrase), letters_only(_NUMBERED.sub("", phrase))))


def _unique(pairs: Iterable[tuple[str, str]]) -> dict[str, str]:
    found: dict[str, str] = {}
    for key, name in pairs:
        found[key] = name if found.get(key, name) == name else ""
    return found
