"""Content validity figures as text, the same in the command line and the UI."""

from workbench.actions.validity import ItemValidity, Validity
from workbench.model.narration import describe_cvr_rule, figure, interval
from workbench.model.text import counted


def verdict(item: ItemValidity) -> str:
    if item.outdated:
        return "! outdated"
    if item.passes is None:
        return ""
    return "✓ passes" if item.passes else "✗ too few" if item.needed is None else "✗ fails"


def item_summary(item: ItemValidity) -> str:
    if item.cvr is not None:
        needs = "too few raters for any count to pass" if item.needed is None else f"needs {item.needed}"
        lead = f"CVR {figure(item.cvr)} ({item.essential} of {item.n} essential, {needs})"
    else:
        lead = f"I-CVI {figure(item.i_cvi)} ({counted(item.n, 'expert')})"
    return f"{lead}, kappa {figure(item.kappa)}, V {figure(item.aiken_v)} ({interval(item.aiken_ci)})"


def validity_table(result: Validity) -> tuple[list[str], list[list[object]]]:
    with_cvr = result.criterion == "necessity"
    headers = ["Item", "n", *(["Essential", "Needed", "CVR"] if with_cvr else []), "I-CVI", "Kappa", "V", "95% CI", ""]
    rows: list[list[object]] = []
    for id, it in result.items.items():
        ratio = [it.essential, "–" if it.needed is None else it.needed, figure(it.cvr)] if with_cvr else []
        indices = [figure(it.i_cvi), figure(it.kappa), figure(it.aiken_v), interval(it.aiken_ci)]
        rows.append([id, it.n, *ratio, *indices, verdict(it)])
    return headers, rows


def validity_summary(result: Validity) -> str:
    if not result.items:
        return f"There are no {result.criterion} ratings yet."
    phrases = [f"{len(result.items)}/{len(result.items) + len(result.unrated)} rated"]
    if result.criterion == "necessity":
        passing = sum(bool(item.passes) for item in result.items.values())
        phrases.append(f"{passing} pass ({describe_cvr_rule(result.cvr_method, result.cvr_threshold)})")
    if outdated := sum(item.outdated for item in result.items.values()):
        phrases.append(f"{outdated} outdated")
    return " · ".join([*phrases, f"S-CVI/Ave {figure(result.s_cvi_ave)}", f"S-CVI/UA {figure(result.s_cvi_ua)}"])
