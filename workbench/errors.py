"""How trouble is told to the user: where it is, what is wrong, and how to mend it."""

import contextlib
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import Literal

MOST_PROBLEMS_SHOWN = 20


@dataclass(frozen=True)
class Problem:
    """One thing that is wrong. `place` names the file and the line or cell, where there is one."""

    message: str
    place: str = ""
    severity: Literal["error", "warning"] = "error"

    def __str__(self) -> str:
        place = self.place if len(self.place) < 200 else f"{self.place[:90]}…{self.place[-90:]}"
        return f"{place}: {self.message}" if place else self.message


class Refusal(Exception):
    """The workbench will not do what was asked, and has changed nothing. `problems` lists every cause."""

    def __init__(self, problems: str | Iterable[Problem], place: str = "") -> None:
        self.problems = [Problem(problems, place)] if isinstance(problems, str) else list(problems)
        lines = [str(problem) for problem in self.problems[:MOST_PROBLEMS_SHOWN]]
        if len(self.problems) > MOST_PROBLEMS_SHOWN:
            lines.append(f"… and {len(self.problems) - MOST_PROBLEMS_SHOWN} more.")
        super().__init__("\n".join(lines))


@contextlib.contextmanager
def refusing_file_errors() -> Iterator[None]:
    """The last net for what the system says, such as that a file's name is too long or that memory has run out."""
    try:
        yield
    except MemoryError:
        raise Refusal(
            "There is not enough memory for this. Close other programs, or use fewer rows and columns."
        ) from None
    except OSError as error:
        raise Refusal(f"{error.strerror}. Check the name, and try again.", str(error.filename or "")[-80:]) from None
