"""Scores, declared as data. No expression is ever evaluated."""

from collections.abc import Sequence
from typing import TYPE_CHECKING, Literal, Self, TypeVar

from pydantic import Field, model_validator

from workbench.model.base import FilledText, Id, Number, Stored, Text
from workbench.model.strings import fold

if TYPE_CHECKING:
    import numpy as np
    from numpy.typing import NDArray

# One score, or every respondent's.
Raw = TypeVar("Raw", float, "NDArray[np.float64]")


class Rescaling(Stored):
    """A straight line through two points: 0–4 onto 100–0 is `raw: [0, 4]`, `to: [100, 0]`."""

    raw: tuple[Number, Number]
    to: tuple[Number, Number]

    @model_validator(mode="after")
    def _has_a_width(self) -> Self:
        if self.raw[0] == self.raw[1]:
            raise ValueError("The two ends of the raw range are equal. Give the lowest and the highest raw score")
        return self

    def applied_to(self, raw: Raw) -> Raw:
        low, high = self.raw
        new_low, new_high = self.to
        return new_low + (raw - low) * (new_high - new_low) / (high - low)


class LookupRow(Stored):
    """A score, and the value that replaces it."""

    raw: Number
    value: Number


class Band(Stored):
    """A named range of the final score. Both ends are included."""

    low: Number
    high: Number
    label: FilledText


class Score(Stored):
    """One score over the chosen items and domains, or over every item where none is chosen."""

    id: Id
    title: Text = ""
    method: Literal["sum", "mean", "count"]
    items: list[Id] = []
    domains: list[Id] = []
    scales: list[Id] = Field([], description="An item counts with the last of these that was asked; empty means any.")
    forms: list[Id] = Field([], description="The forms that have this score; empty means all.")
    most_missing: int | None = Field(None, ge=0, description="No score when more answers than this are missing.")
    most_missing_share: Number | None = Field(None, ge=0, le=1, description="The same, as a share of the items.")
    fill_missing: Literal["none", "person-mean"] = "none"
    rescale: Rescaling | None = None
    lookup: list[LookupRow] = Field([], description="Raw score to metric, for complete answers only.")
    bands: list[Band] = []
    rescored: dict[Id, list[LookupRow]] = Field(
        {}, description="For this score alone, in place of the items' own rescoring. It lapses without any of them."
    )
    only_for: dict[Id, Id] = Field({}, description="The group that the score holds for, by column of the answers.")


def rescoring_text(rows: Sequence[LookupRow], sign: str = "=") -> str:
    return ", ".join(f"{row.raw:g}{sign}{row.value:g}" for row in rows if row.raw != row.value)


def parse_rescoring(text: str) -> list[LookupRow]:
    """From text such as `2=1, 3=2`."""
    pairs = [fold(part).partition("=") for part in text.split(",") if part.strip()]
    return [LookupRow.checked(raw=raw.strip(), value=value.strip()) for raw, _, value in pairs]
