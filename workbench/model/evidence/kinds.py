"""Each kind of analysis, with what the record, the report and the screens need to know of it."""

from dataclasses import dataclass


@dataclass(frozen=True)
class AnalysisKind:
    title: str
    # Keys of the literature that its methods come from, in actions/report/sources.py.
    sources: tuple[str, ...] = ()
    # The measures whose rules a stage gets when the analysis is kept.
    usual_rules: tuple[str, ...] = ()
    # Unless items were chosen, it analyses each of the bank's scores by itself.
    score_by_score: bool = False
    # It works on the final scores, so the rule for missing answers and any rescaling count too.
    on_final_scores: bool = False
    # The kind that takes over from it once items are dropped, where that is not itself.
    followed_by: str = ""
    next_step: str = "see Proposals"
    # What must not be quoted from one that was kept without its basis, since it was worked out wrongly then.
    corrected: str = ""


_OF_ITEMS = ("item-rest", "top-answer", "alpha-gain")
_OF_LOADINGS = ("loading", "cross-loading")
_RELIABILITY_SOURCES = ("cronbach", "feldt", "mcdonald")
_EFA_CORRECTED = "KMO, Bartlett’s test or its verdict on fit"
_CFA_CORRECTED = "its composite reliability or its verdict on fit"

ANALYSIS_KINDS = {
    "endorsement": AnalysisKind("Endorsement", ("wilson",), ("endorsement",)),
    "reliability": AnalysisKind("Reliability", _RELIABILITY_SOURCES, _OF_ITEMS, score_by_score=True),
    "retest": AnalysisKind(
        "Test–retest reliability", ("shrout", "bland", "devet", "cohen"), score_by_score=True, on_final_scores=True
    ),
    "construct": AnalysisKind(
        "Construct validity", score_by_score=True, on_final_scores=True, corrected="its verdicts on hypotheses"
    ),
    "first-half": AnalysisKind(
        "Exploring the first half",
        ("muthen", "horn", *_RELIABILITY_SOURCES, "stevelink"),
        (*_OF_LOADINGS, *_OF_ITEMS),
        followed_by="second-half",
        next_step="decide in Proposals, and then run step 2 here",
        corrected=_EFA_CORRECTED,
    ),
    "second-half": AnalysisKind(
        "Confirming on the second half",
        ("muthen", "fornell"),
        next_step="close the stage in Overview, and release",
        corrected=_CFA_CORRECTED,
    ),
    "efa": AnalysisKind("Exploratory factor analysis", ("muthen", "horn"), _OF_LOADINGS, corrected=_EFA_CORRECTED),
    "cfa": AnalysisKind("Confirmatory factor analysis", ("muthen", "fornell"), corrected=_CFA_CORRECTED),
    "shorten": AnalysisKind(
        "Short form",
        usual_rules=("short-form",),
        next_step="with a form, release it; without one, drop the other items in Proposals",
    ),
    "rasch": AnalysisKind(
        "Rasch analysis",
        ("masters", "warm", "andersen", "smith"),
        ("outfit", "fit-residual"),
        next_step="see Proposals, or add the metric",
        corrected="its verdict on fit",
    ),
}


def analysis_kind(name: str) -> AnalysisKind:
    """A colleague's newer version may have kept a kind that this one does not know."""
    return ANALYSIS_KINDS.get(name, AnalysisKind(name))
