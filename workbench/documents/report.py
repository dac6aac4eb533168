"""A report as a list of blocks."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass

from workbench.model.presentation import Block


@dataclass(frozen=True)
class Figure:
    """A drawing that is already made. `width` is a share of the page. One that `floats` may move to where it fits."""

    svg: str
    caption: str
    width: float = 1
    floats: bool = False


@dataclass(frozen=True)
class Report:
    title: str
    subtitle: str
    blocks: Sequence[Block | Figure]
    language: str = "en"
    date: datetime.date | None = None
