"""A criterion's figures as text, the same in the command line, the UI and the report."""

from collections.abc import Callable

from workbench.actions.ratings.validity import ItemValidity, Validity
from workbench.model.phrases import describe_cvr_rule, figure, interval, percent
from workbench.model.presentation import Cell, Table
from workbench.model.strings import counted, listing

Columns = dict[str, Callable[[ItemValidity], Cell]]
_INDICES: Columns = {
    "I-CVI": lambda it: figure(it.i_cvi),
    "Kappa": lambda it: figure(it.kappa),
    "V": lambda it: figure(it.aiken_v),
    "95% CI": lambda it: interval(it.aiken_ci),
}
# The first column is the one that the verdict rests on.
_COLUMNS: dict[str, Columns] = {
    "necessity": {
        "CVR": lambda it: figure(it.cvr),
        "Essential": lambda it: it.essential,
        "Needed": lambda it: it.needed or "–",
        **_INDICES,
    },
    "delphi": {
        "Median": lambda it: figure(it.median, 1),
        "Quartiles": lambda it: f"{it.q1:g} to {it.q3:g}",
        "Rated 7–9": lambda it: percent(it.i_cvi),
        "Change": lambda it: percent(it.change),
    },
    "importance": {"Impact": lambda it: figure(it.impact), "Rated 4–5": lambda it: percent(it.i_cvi)},
    "domain": {
        "psa": lambda it: figure(it.psa),
        "csv": lambda it: figure(it.csv),
        "Next domain": lambda it: it.rival or "–",
    },
}


def columns_of(criterion: str) -> Columns:
    return _COLUMNS.get(criterion, _INDICES)


def verdict(item: ItemValidity) -> str:
    if item.outdated:
        return "! outdated"
    if item.consensus:
        return {"in": "✓ in", "out": "✗ out"}.get(item.consensus, "✗ no consensus")
    if item.passes is None:
        return ""
    return "✓ passes" if item.passes else "✗ too few" if item.cvr is not None and item.needed is None else "✗ fails"


def item_summary(criterion: str, item: ItemValidity) -> str:
    if item.cvr is not None:
        needs = "too few raters for any count to pass" if item.needed is None else f"needs {item.needed}"
        return f"CVR {figure(item.cvr)} ({item.essential} of {item.n} essential, {needs})"
    figures = [f"{name} {cell(item)}" for name, cell in columns_of(criterion).items() if cell(item) != "–"]
    stability = "" if item.stable is None else ", stable" if item.stable else ", not stable"
    return f"{', '.join(figures)}{stability} ({counted(item.n, 'expert')})"


def item_remarks(result: Validity, id: str) -> list[str]:
    item = result.items.get(id)
    swayed = (
        [f"The verdict would change without any one of: {listing(item.swayed_by, 4)}."]
        if item and item.swayed_by
        else []
    )
    comments = [f"{expert}: “{text}”" for expert, text in result.comments.get(id, {}).items()]
    replaced = [
        f"{expert} first answered {result.labels[value - 1]}." for expert, value in result.replaced.get(id, {}).items()
    ]
    return [*comments, *replaced, *swayed]


def validity_table(result: Validity) -> Table:
    columns = columns_of(result.criterion)
    rows = [
        [id, it.n, *(cell(it) for cell in columns.values()), verdict(it), " ".join(item_remarks(result, id))]
        for id, it in result.items.items()
    ]
    return Table(["Item", "n", *columns, "Verdict", "Remarks"], rows)


def validity_summary(result: Validity) -> str:
    if not result.items:
        return f"There are no {result.criterion} ratings yet."
    passing = f"{sum(bool(item.passes) for item in result.items.values())} pass"
    method = f" ({describe_cvr_rule(result.cvr_method, result.cvr_threshold)})" * (result.criterion == "necessity")
    phrases = [f"{len(result.items)}/{len(result.items) + len(result.unrated)} rated", passing + method]
    if outdated := sum(item.outdated for item in result.items.values()):
        phrases.append(f"{outdated} outdated")
    if "I-CVI" in columns_of(result.criterion):
        phrases += [f"S-CVI/Ave {figure(result.s_cvi_ave)}", f"S-CVI/UA {figure(result.s_cvi_ua)}"]
    if result.agreement:
        phrases += [
            f"Fleiss' kappa {figure(result.agreement.fleiss_kappa)}",
            f"AC1 {figure(result.agreement.gwet_ac1)}",
        ]
    return " · ".join(phrases)
