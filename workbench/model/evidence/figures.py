"""The parts of a stored result that the workbench itself reads again, with their types."""

from typing import Any, Self

from pydantic import BaseModel, ConfigDict, ValidationError

from workbench.errors import Refusal
from workbench.model.base import faults_of


class _Part(BaseModel):
    """A result holds many more figures. Those are only shown, or given to the user's own programs."""

    model_config = ConfigDict(frozen=True, extra="ignore", defer_build=True)

    @classmethod
    def checked(cls, result: dict[str, Any]) -> Self:
        try:
            return cls.model_validate(result)
        except ValidationError as error:
            fault = faults_of(error)[0].message
            raise Refusal(
                f"A kept analysis in evidence/ was edited. {fault} Or discard it, and run it again."
            ) from None


class OtherAnswer(_Part):
    text: str
    count: int


class ItemFigures(_Part):
    distribution: dict[str, int] = {}


class MetricTable(_Part):
    """For each item: its scores, each with the points that it adds to the raw score."""

    points: dict[str, list[tuple[float, int]]]


class KeptFigures(_Part):
    """A figure that a kind of analysis lacks is empty."""

    n: int | None = None
    respondents: int | None = None
    warnings: list[str] = []
    items: dict[str, ItemFigures] = {}
    candidates: list[OtherAnswer] = []
    rare_candidates: int = 0
    kept: list[str] = []
    model: str = ""
    score_tables: list[MetricTable] = []


class ExploredFigures(_Part):
    """Of an EFA, or of a first half, which also has the seed that split the respondents."""

    loadings: dict[str, list[float]]
    seed: int = 1
