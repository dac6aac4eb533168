"""The figures of a Rasch analysis. docs/rasch.md defines them."""

from dataclasses import dataclass


@dataclass(frozen=True)
class RaschItem:
    """`threshold_names` says between which original options each threshold lies; in a testlet, between which sums.

    `disorder_p` is the one-sided p of the most clearly disordered pair of thresholds, corrected for their number.
    """

    location: float
    se: float
    thresholds: list[float]
    threshold_errors: list[float]
    threshold_names: list[str]
    disordered: bool
    infit: float
    outfit: float
    fit_residual: float | None
    chisq: float
    df: int
    p: float | None
    contrast_loading: float
    disorder_p: float | None = None


@dataclass(frozen=True)
class Spread:
    mean: float | None
    sd: float | None


@dataclass(frozen=True)
class ChiSquare:
    chisq: float
    df: int
    p: float | None


@dataclass(frozen=True)
class Unidimensionality:
    """`share` is that of significant t-tests. It holds if the interval reaches down to 5%."""

    eigenvalue: float
    share: float | None
    ci: tuple[float, float] | None
    holds: bool | None


@dataclass(frozen=True, kw_only=True)
class Summary:
    """`targeting` is the persons' locations against items centred on 0. `bonferroni` is the level for one item's p."""

    n: int
    extreme: int
    targeting: Spread
    item_residuals: Spread
    person_residuals: Spread
    item_trait: ChiSquare
    bonferroni: float
    psi: float | None
    unidimensionality: Unidimensionality


@dataclass(frozen=True, kw_only=True)
class StepSummary(Summary):
    step: str


@dataclass(frozen=True)
class Dependence:
    """`p` is one-sided, against the mean residual correlation, and corrected for the number of pairs."""

    items: tuple[str, str]
    correlation: float
    p: float | None = None


@dataclass(frozen=True)
class ItemDif:
    """The two p values. `flagged` names those under the Bonferroni level."""

    uniform: float | None
    non_uniform: float | None
    flagged: list[str]


@dataclass(frozen=True)
class Dif:
    """Andersen's test, which is None where fewer than two groups can be fitted."""

    groups: dict[str, int]
    chisq: float | None
    df: int | None
    p: float | None
    items: dict[str, ItemDif]


@dataclass(frozen=True)
class ScoreRow:
    """`raw` counts from 0, and `metric` is the logit stretched over the raw range."""

    raw: int
    logit: float
    se: float
    metric: float


@dataclass(frozen=True)
class ScoreTable:
    """`points` gives what each of an item's scores adds to the raw score. `group` says for whom, if items are split."""

    group: dict[str, str]
    points: dict[str, list[tuple[float, int]]]
    rows: list[ScoreRow]


@dataclass(frozen=True)
class PersonEstimate:
    """Warm's estimate, or None without answers. An extreme score has no fit residual."""

    raw: int
    logit: float | None
    se: float | None
    fit_residual: float | None
