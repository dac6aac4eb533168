"""The verdicts that several analyses share. docs/methods.md gives their rates on noise and on sound data."""

from collections.abc import Sequence

from workbench.model.phrases import figure, in_a_sentence, interval, p_phrase
from workbench.model.strings import listing
from workbench.stats.arrays import Floats
from workbench.stats.factorability import Sphericity
from workbench.stats.wlsmv import Fit

LEVEL = 0.05
# Praise needs stronger evidence than 5%, or one sample of noise in twenty would get it.
STRICT_LEVEL = 0.001
# In samples of 60, the scaled chi-square of a true model falls under 5% about one time in eight.
MISFIT_LEVEL = 0.01
USUAL_RELIABILITY = 0.7
POOR_RMSEA = 0.1
POOR_SRMR = 0.1
_MARKS = "(CFI and TLI above 0.95, RMSEA under 0.08)"


def against_usual_reliability(value: float, ci: tuple[float, float] | None) -> str:
    """The clause that follows an alpha or an ICC. It is empty where the whole interval is above the mark."""
    if value >= USUAL_RELIABILITY:
        if ci and ci[0] < USUAL_RELIABILITY:
            return f", though its 95% interval ({interval(ci)}) reaches below 0.70"
        return ""
    if ci and ci[1] >= USUAL_RELIABILITY:
        return f", under the usual 0.70, though its 95% interval ({interval(ci)}) reaches that mark"
    return ", under the usual 0.70"


def unrelated_items(sphericity: Sphericity | None) -> list[str]:
    """A sentence if the items may have nothing in common."""
    if sphericity is None or sphericity.p < STRICT_LEVEL:
        return []
    test = f"(Bartlett’s test, {p_phrase(sphericity.p)})"
    if sphericity.p >= LEVEL:
        return [f"The items correlate no more than unrelated items do by chance {test}."]
    return [f"The evidence that the items correlate at all is thin {test}."]


def negative_variances(ids: Sequence[str], unique: Floats) -> list[str]:
    """A sentence if the solution is a Heywood case."""
    negative = [id for id, variance in zip(ids, unique, strict=True) if variance < 0]
    if not negative:
        return []
    return [
        f"The solution is inadmissible. The model gives {listing(negative)} a negative variance: it explains more "
        "than all of the item. Do not report its estimates."
    ]


def fit_reading(fit: Fit, troubles: Sequence[str] = ()) -> str:
    """With `troubles` no verdict is given: noise fits any model, and an impossible solution can fit very well."""
    if fit.cfi is None or fit.rmsea is None or fit.p is None:
        return "The model has no degrees of freedom, so its fit cannot be tested."
    if troubles:
        return "For the reason above, its fit indices are no evidence for the model."
    marks = {"CFI": fit.cfi > 0.95, "TLI": (fit.tli or 0) > 0.95, "RMSEA": fit.rmsea < 0.08}
    missed = [name for name, is_met in marks.items() if not is_met]
    if missed and fit.p >= MISFIT_LEVEL:
        return (
            f"Its fit is undecided: it falls short on {in_a_sentence(missed)} {_MARKS}, but chance may explain that "
            f"(χ² test, {p_phrase(fit.p)}, against a level of {MISFIT_LEVEL})."
        )
    if missed:
        return f"It misses the usual mark on {in_a_sentence(missed)} {_MARKS}."
    if fit.srmr is not None and fit.srmr > POOR_SRMR:
        return (
            f"It meets the usual marks {_MARKS}, but it misses the correlations by {figure(fit.srmr)} on average "
            "(SRMR), so a poor fit is not ruled out."
        )
    if fit.rmsea_ci and fit.rmsea_ci[1] > POOR_RMSEA:
        return (
            f"It meets the usual marks {_MARKS}, but RMSEA could be as high as {figure(fit.rmsea_ci[1])}, so a poor "
            "fit is not ruled out."
        )
    return f"It meets the usual marks {_MARKS}."


def few_complete(complete: int, everyone: int) -> list[str]:
    """A sentence if counting only complete answers loses over a quarter of the respondents."""
    if complete >= 0.75 * everyone:
        return []
    return [
        f"Only {complete} of {everyone} respondents count, since the others lack a score on some item: left open, "
        "skipped or not applicable. To use every answer, say so (--missing pairwise)."
    ]
