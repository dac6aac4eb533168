"""A report as a list of blocks, which every output format draws in its own way."""

from collections.abc import Sequence
from dataclasses import dataclass


@dataclass(frozen=True)
class Heading:
    text: str
    level: int = 1
    new_page: bool = False


@dataclass(frozen=True)
class Paragraph:
    text: str
    small: bool = False


@dataclass(frozen=True)
class Table:
    """`widths` are shares of the page. A row with a single cell is a subheading."""

    header: Sequence[str]
    rows: Sequence[Sequence[object]]
    widths: Sequence[float] = ()
    caption: str = ""
    note: str = ""


@dataclass(frozen=True)
class Figure:
    """`width` is a share of the page."""

    svg: str
    caption: str
    width: float = 1


Block = Heading | Paragraph | Table | Figure


@dataclass(frozen=True)
class Report:
    title: str
    subtitle: str
    blocks: Sequence[Block]
    language: str = "en"
