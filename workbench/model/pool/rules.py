"""A stage's rules. Statistics propose through them, and people decide."""

import re
from dataclasses import dataclass
from typing import Self

from pydantic import model_validator

from workbench.errors import Refusal
from workbench.model.base import Id, Number, Stored
from workbench.model.strings import fold, suggestion


@dataclass(frozen=True)
class Measure:
    """Without a `usual` threshold it is a verdict, which passes at 1. `upper` measures must not exceed theirs."""

    label: str
    usual: float | None = None
    upper: bool = False
    criteria: tuple[str, ...] = ()
    step: float = 0.01


_RATED = ("relevance", "clarity", "simplicity", "necessity")
MEASURES = {
    "cvr": Measure("CVR", criteria=("necessity",)),
    "i-cvi": Measure("I-CVI", 0.78, criteria=_RATED),
    "kappa": Measure("modified kappa", 0.6, criteria=_RATED),
    "aiken-v": Measure("Aiken's V", 0.7, criteria=_RATED),
    "consensus": Measure("Delphi consensus", criteria=("delphi",)),
    "impact": Measure("impact score", 1.5, criteria=("importance",), step=0.1),
    "psa": Measure("share sorted into its domain", 0.5, criteria=("domain",)),
    "csv": Measure("substantive validity", 0.3, criteria=("domain",)),
    "endorsement": Measure("share endorsing", 0.7),
    # The next five are the flags of Stevelink et al. (2012).
    "item-rest": Measure("item–rest correlation", 0.4),
    "top-answer": Measure("share in one answer", 0.8, upper=True),
    "alpha-gain": Measure("rise of alpha without it", 0.05, upper=True),
    "loading": Measure("loading", 0.3),
    "cross-loading": Measure("cross-loading", 0.3, upper=True),
    "retest-kappa": Measure("retest kappa", 0.4),
    "short-form": Measure("place in the short form"),
    "outfit": Measure("Rasch outfit", 1.4, upper=True, step=0.05),
    "fit-residual": Measure("Rasch fit residual's size", 2.5, upper=True, step=0.1),
}
_TYPED = re.compile(r"([a-z-]+)(?::([a-z]+))?\s*(?:[<>]?=\s*(-?[\d.]+)(%?))?")


class Rule(Stored):
    """Thresholds are inclusive. A `cvr` rule with a threshold uses it in place of the stage's CVR method."""

    measure: Id
    criterion: Id | None = None
    threshold: Number | None = None

    @model_validator(mode="before")
    @classmethod
    def _may_be_typed(cls, given: object) -> object:
        if not isinstance(given, str):
            return given
        try:
            return dict(parse_rule(given))
        except Refusal as refusal:
            raise ValueError(f"Not a rule: {str(refusal).removesuffix('.')}") from None

    @model_validator(mode="after")
    def _is_known(self) -> Self:
        if self.measure not in MEASURES:
            raise ValueError(
                f'There is no measure "{self.measure}".{suggestion(self.measure, MEASURES)}'.removesuffix(".")
            )
        if self.criterion and self.criterion not in MEASURES[self.measure].criteria:
            raise ValueError(f'The measure {self.measure} does not go with the criterion "{self.criterion}"')
        if self.threshold is not None and MEASURES[self.measure].usual is None and self.measure != "cvr":
            raise ValueError(f"The measure {self.measure} is a verdict, and takes no threshold")
        if self.threshold is not None and MEASURES[self.measure].step == 0.01 and abs(self.threshold) > 1:
            raise ValueError(f"The threshold of {self.measure} is at most 1. Write 70% as 0.7")
        return self

    @property
    def rated_on(self) -> str | None:
        return self.criterion or next(iter(MEASURES[self.measure].criteria), None)

    @property
    def name(self) -> str:
        return f"{self.measure}:{self.rated_on}" if len(MEASURES[self.measure].criteria) > 1 else self.measure

    @property
    def limit(self) -> float | None:
        return MEASURES[self.measure].usual if self.threshold is None else self.threshold

    @property
    def label(self) -> str:
        measure = MEASURES[self.measure]
        return f"{measure.label} for {self.rated_on}" if len(measure.criteria) > 1 else measure.label

    @property
    def shown_limit(self) -> str:
        return f"{100 * (self.limit or 0):g}%" if self.label.startswith("share") else f"{self.limit:g}"

    def described(self) -> str:
        if self.limit is None:
            verdicts = {"cvr": "CVR passes", "consensus": "Delphi consensus to keep"}
            return verdicts.get(self.measure, f"has a {self.label}")
        bound = "at most" if MEASURES[self.measure].upper else "at least"
        return f"{self.label} {bound} {self.shown_limit}"

    def passes(self, value: float) -> bool:
        limit = 1 if self.limit is None else self.limit
        # The margin lets a value that is on the threshold pass in spite of rounding error.
        if MEASURES[self.measure].upper:
            return value <= limit + 1e-12
        return value >= limit - 1e-12

    def is_overridden_by(self, named: str) -> bool:
        """A `keep` that names no rule overrides them all."""
        if not named:
            return True
        names = {fold(name.strip()) for name in named.split(",")}
        return self.name in names or self.measure in names


def parse_rule(text: str) -> Rule:
    """`cvr`, `i-cvi:clarity=0.79` or `endorsement=70%`."""
    match = _TYPED.fullmatch(fold(text.replace("_", "-")))
    if not match or not re.fullmatch(r"-?\d*\.?\d+", match[3] or "0"):
        raise Refusal(f'"{text}" is not a rule. Write it like cvr, i-cvi:clarity=0.79 or endorsement=70%.')
    measure, criterion, number, percent_sign = match.groups()
    threshold = None
    if number:
        threshold = float(number)
        if percent_sign:
            threshold /= 100
    return Rule.checked(measure=measure, criterion=criterion, threshold=threshold)


def _rules(*names: str) -> list[Rule]:
    return [parse_rule(name) for name in names]


def usual_rules(kind: str) -> list[Rule]:
    """What a stage of this kind is offered to start with."""
    return {
        "content-validity": _rules("cvr", "i-cvi:relevance"),
        "pilot": _rules("endorsement"),
        "analysis": _rules("item-rest", "top-answer", "alpha-gain"),
    }.get(kind, [])
