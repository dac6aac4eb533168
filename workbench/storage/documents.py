"""One YAML file as a validated model, with errors that name the line."""

import codecs
import json
from collections.abc import Iterable
from dataclasses import dataclass
from functools import cache
from typing import Any, Generic, TypeVar

from pydantic import ValidationError

from workbench.errors import Problem, Refusal
from workbench.model.base import FORMAT_VERSION, Fault, Stored, faults_of
from workbench.storage.conflicts import refuse_conflict_markers

Model = TypeVar("Model", bound=Stored)


@dataclass(frozen=True)
class Document(Generic[Model]):
    """`name` is how messages call the file; in a workspace it is the path from the workspace's folder."""

    name: str
    text: str
    value: Model

    def problems(self, faults: Iterable[Fault]) -> list[Problem]:
        return locate(self.name, self.text, faults)


def locate(name: str, text: str, faults: Iterable[Fault]) -> list[Problem]:
    faults = list(faults)
    if not faults:
        return []
    from workbench.storage.yaml_read import line_numbers

    try:
        lines = line_numbers(text)
    except Refusal:  # JSON that is not also YAML
        return [Problem(fault.message, f"{name}, at {'.'.join(map(str, fault.path))}") for fault in faults]
    problems = []
    for fault in faults:
        path = fault.path
        while path not in lines:
            path = path[:-1]
        problems.append(Problem(fault.message, f"{name}, line {lines[path]}"))
    return problems


def decode(content: bytes, name: str) -> str:
    if content.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        encoding = "utf-16"
    else:
        encoding = "utf-8-sig"
    try:
        return content.decode(encoding).replace("\r\n", "\n")
    except UnicodeDecodeError as error:
        line = content.count(b"\n", 0, error.start) + 1
        raise Refusal("The file is not saved as UTF-8. Save it again as UTF-8.", f"{name}, line {line}") from None


def parse_document(text: str, name: str, model: type[Model]) -> Document[Model]:
    return validate_document(parse_data(text, name, model), text, name, model)


def parse_data(text: str, name: str, model: type[Stored]) -> Any:
    from workbench.storage.yaml_read import parse_yaml

    return without_blanks(parse_yaml(text, name, lambda: _field_names(model)))


@cache
def _field_names(model: type[Stored]) -> set[str]:
    """Every key that this kind of file can have, at any depth."""
    schema = model.model_json_schema()
    parts = [schema, *schema.get("$defs", {}).values()]
    return {name for part in parts for name in part.get("properties", {})}


def parse_json(text: str, name: str, **options: Any) -> Any:
    try:
        return json.loads(text, **options)
    except RecursionError:
        raise Refusal("This is nested hundreds of levels deep. Check that it is the right file.", name) from None
    except ValueError as error:
        refuse_conflict_markers(text, name)
        place = f"{name}, line {getattr(error, 'lineno', 1)}"
        raise Refusal(
            "This is not valid JSON: it is damaged or cut short here. Save or export it again.", place
        ) from None


def validate_document(data: Any, text: str, name: str, model: type[Model]) -> Document[Model]:
    if data is None:
        raise Refusal("The file is empty. Bring it back from a backup or from git.", f"{name}, line 1")
    if "format" in model.model_fields and isinstance(data, dict):
        _check_format_version(str(data.get("format", FORMAT_VERSION)), text, name)
    try:
        return Document(name, text, model.model_validate(data))
    except ValidationError as error:
        raise Refusal(locate(name, text, faults_of(error))) from None


def _check_format_version(version: str, text: str, name: str) -> None:
    if version == str(FORMAT_VERSION):
        return
    if version.isdecimal() and float(version) > FORMAT_VERSION:
        mend = "It was saved by a newer Item Workbench: upgrade to open it."
    else:
        mend = "Correct the number."
    message = f"The file has format version {version}, and this program reads {FORMAT_VERSION}. {mend}"
    raise Refusal(locate(name, text, [Fault(("format",), message)]))


def without_blanks(data: Any) -> Any:
    """A key with nothing after it counts as left out."""
    if isinstance(data, dict):
        filled = {}
        for key, value in data.items():
            if type(value) is str:  # Most values are text, and a call for each would slow down large files.
                filled[key] = value
            elif value is not None:
                filled[key] = without_blanks(value)
        return filled
    if isinstance(data, list):
        return [without_blanks(member) for member in data]
    return data
