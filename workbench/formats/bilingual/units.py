"""What all bilingual formats carry."""

import re
from dataclasses import dataclass, field

# A reference names a text, and the wordings that the file was made on, without giving either away.
REFERENCE = re.compile(r"\bt([0-9a-f]{10})-([0-9a-f]{10})(?:-([0-9a-f]{10}))?\b")


@dataclass(frozen=True)
class Unit:
    """One text. `key` is empty in a blind file. `shown` and `answers` are further columns, by their header."""

    reference: str
    key: str
    source: str
    target: str = ""
    note: str = ""
    draft: bool = False
    shown: dict[str, str] = field(default_factory=dict)
    answers: dict[str, str] = field(default_factory=dict)
    place: str = ""

    def notes(self) -> list[str]:
        """For formats that have no further columns."""
        notes = [self.note] if self.note else []
        for header, text in self.shown.items():
            if text:
                notes.append(f"{header}: {text}")
        return notes


@dataclass(frozen=True)
class Handout:
    """`asks` maps the header of each column to be filled in to its choices, if it has any."""

    title: str
    instructions: str
    source_language: str
    target_language: str
    units: list[Unit]
    asks: dict[str, tuple[str, ...]]


@dataclass(frozen=True)
class Returned:
    units: list[Unit]
    target_language: str = ""
    warnings: list[str] = field(default_factory=list)
