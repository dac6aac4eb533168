"""Content validity figures for one criterion, from a bank's ratings or from a file on its own."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field

from workbench.actions.bank import StrPath, user_path
from workbench.formats.rating_table import Orientation, RatingLayout, read_ratings
from workbench.model.ratings import Criterion, criterion_named
from workbench.model.stages import CvrRule
from workbench.stats import content_validity as stats
from workbench.tables.reader import TableFile


@dataclass(frozen=True)
class ItemValidity:
    """`n` experts rated the item. The CVR figures are for necessity only, and None for other criteria."""

    n: int
    ratings: dict[str, int]
    outdated: bool
    i_cvi: float
    kappa: float
    aiken_v: float
    aiken_ci: tuple[float, float]
    essential: int | None = None
    cvr: float | None = None
    needed: int | None = None
    passes: bool | None = None


@dataclass(frozen=True)
class Validity:
    criterion: str
    stage: str | None
    experts: list[str]
    items: dict[str, ItemValidity]
    unrated: list[str]
    s_cvi_ave: float | None
    s_cvi_ua: float | None
    cvr_method: str
    cvr_threshold: float | None
    warnings: list[str] = field(default_factory=list)


def analyse_validity(
    source: StrPath,
    criterion: str,
    *,
    items_in: Orientation | None = None,
    where: Mapping[str, str] | None = None,
    essential: int | None = None,
    cvr: CvrRule | None = None,
    language: str = "en",
    encoding: str | None = None,
    sheet: str | None = None,
) -> Validity:
    """CVR, I-CVI, S-CVI, modified kappa and Aiken's V from a table of ratings, without a bank."""
    asked, file = criterion_named(criterion), TableFile(user_path(source), language, encoding, sheet)
    table = read_ratings(file, asked, RatingLayout(items_in, where or {}, essential), None)
    by_item = {
        id: {expert: values[id] for expert, values in table.by_expert.items() if id in values} for id in table.items
    }
    result = summarise(asked, None, list(table.by_expert), by_item, cvr or CvrRule())
    result.warnings.extend(table.warnings)
    return result


def summarise(
    criterion: Criterion,
    stage: str | None,
    experts: Sequence[str],
    by_item: Mapping[str, dict[str, int]],
    rule: CvrRule,
    outdated: Collection[str] = (),
) -> Validity:
    rated = {id: _item(criterion, values, rule, id in outdated) for id, values in by_item.items() if values}
    indices = [item.i_cvi for item in rated.values()]
    return Validity(
        criterion=criterion.name,
        stage=stage,
        experts=list(experts),
        items=rated,
        unrated=[id for id in by_item if id not in rated],
        s_cvi_ave=sum(indices) / len(indices) if indices else None,
        s_cvi_ua=indices.count(1) / len(indices) if indices else None,
        cvr_method=rule.method,
        cvr_threshold=rule.threshold,
    )


def needed(rule: CvrRule, raters: int) -> int | None:
    if rule.threshold is not None:
        return stats.needed_fixed(raters, rule.threshold)
    return stats.needed_lawshe(raters) if rule.method == "lawshe" else stats.needed_exact(raters)


def _item(criterion: Criterion, ratings: dict[str, int], rule: CvrRule, outdated: bool) -> ItemValidity:
    raters = len(ratings)
    agreeing = sum([value >= criterion.agrees_from for value in ratings.values()])
    v, interval = stats.aiken_v(sum(ratings.values()), raters, criterion.highest)
    common = (raters, ratings, outdated, agreeing / raters, stats.modified_kappa(agreeing, raters), v, interval)
    if criterion.name != "necessity":
        return ItemValidity(*common)
    least = needed(rule, raters)
    return ItemValidity(*common, agreeing, stats.cvr(agreeing, raters), least, least is not None and agreeing >= least)
