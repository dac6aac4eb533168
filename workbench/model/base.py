"""The ground rules of everything that is stored."""

import hashlib
import json
import math
from collections.abc import Mapping
from dataclasses import dataclass, fields, is_dataclass
from datetime import UTC, datetime
from typing import Annotated, Any, Self

from pydantic import AfterValidator, BaseModel, ConfigDict, Field, PlainSerializer, ValidationError

from workbench.errors import Problem, Refusal
from workbench.model.strings import clean, suggestion

FORMAT_VERSION = 1

KeyPath = tuple[str | int, ...]


def _filled(text: str) -> str:
    text = clean(text)
    if not text:
        raise ValueError("is empty. Fill it in")
    return text


def _one_line(text: str) -> str:
    if "\n" in text or "\t" in text:
        raise ValueError("has a line break or a tab in it. Keep it on one line")
    return text


def plain_number(number: float) -> int | float:
    return int(number) if float(number).is_integer() and abs(number) < 1e15 else number


Text = Annotated[str, AfterValidator(clean)]
FilledText = Annotated[str, AfterValidator(_filled)]
Id = Annotated[FilledText, AfterValidator(_one_line)]
Number = Annotated[float, Field(allow_inf_nan=False), PlainSerializer(plain_number)]


class Stored(BaseModel):
    """Immutable and strict about keys. Defaults are left out of files and hashes, so a default may never change."""

    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True, coerce_numbers_to_str=True)

    def plain(self) -> dict[str, Any]:
        return self.model_dump(mode="json", exclude_defaults=True)

    @classmethod
    def checked(cls, **values: Any) -> Self:
        """Build one from what a user gave, refusing in the user's terms."""
        try:
            return cls.model_validate(values)
        except ValidationError as error:
            raise Refusal(Problem(fault.message) for fault in faults_of(error)) from None

    def changed(self, **values: Any) -> Self:
        return self.checked(**{**dict(self), **values})


@dataclass(frozen=True)
class Fault:
    """A problem at a path of keys inside a document. Storage turns the path into a line number."""

    path: KeyPath
    message: str


_BOUNDS = {"less_than_equal": "at most", "greater_than_equal": "at least", "greater_than": "above"}
_EXPECTED = {
    "string": "text",
    "int": "a whole number",
    "float": "a number",
    "finite": "a number",
    "bool": "true or false",
    "date": "a date such as 2026-03-31",
    "datetime": "a time such as 2026-03-31T14:00:00Z",
    "list": "a list",
    "tuple": "a list",
    "dict": "a set of `key: value` lines",
    "model": "a set of `key: value` lines",
}


def faults_of(error: ValidationError) -> list[Fault]:
    return [Fault(detail["loc"], _explain(detail)) for detail in error.errors()]


def _explain(detail: Mapping[str, Any]) -> str:
    key = next((part for part in reversed(detail["loc"]) if isinstance(part, str)), "")
    name = f'"{key}"' if key else "This"
    kind = detail["type"]
    given = detail["input"]
    if kind == "missing":
        return f"{name} is missing. Add it."
    if kind == "extra_forbidden":
        return f"{name} is not a key that belongs here. Check its spelling and indentation, or remove it."
    if kind == "value_error":
        reason = str(detail["ctx"]["error"])
        return f"{reason}." if reason[0].isupper() else f"{name} {reason}."
    if kind == "literal_error":
        choices = detail["ctx"]["expected"].replace(" or ", ", ").replace("'", "").split(", ")
        return f'{name} cannot be "{given}".{suggestion(str(given), choices)}'
    if kind in _BOUNDS:
        return f"{name} must be {_BOUNDS[kind]} {next(iter(detail['ctx'].values())):g}."
    expected = _EXPECTED.get(kind.split("_")[0])
    if expected:
        found = f', not "{given}"' if isinstance(given, str) else ""
        return f"{name} must be {expected}{found}."
    return f"{name}: {detail['msg']}."


def content_hash(data: object) -> str:
    return hashlib.sha256(json.dumps(data, sort_keys=True, separators=(",", ":")).encode()).hexdigest()


def now() -> datetime:
    return datetime.now(UTC).replace(microsecond=0)


def json_ready(value: Any) -> Any:
    """Results as plain JSON values. Private fields are left out, and a figure that is not finite becomes None."""
    if isinstance(value, float):
        return float(value) if math.isfinite(value) else None
    if value is None or isinstance(value, str | int):
        return value
    if is_dataclass(value):
        public_names = [field.name for field in fields(value) if not field.name.startswith("_")]
        return {name: json_ready(getattr(value, name)) for name in public_names}
    if isinstance(value, Mapping):
        return {str(key): json_ready(member) for key, member in value.items()}
    if isinstance(value, list | tuple):
        return [json_ready(member) for member in value]
    if isinstance(value, BaseModel):
        return value.model_dump(mode="json")
    if hasattr(value, "isoformat"):
        return value.isoformat()
    return str(value)
