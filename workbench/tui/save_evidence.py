"""Keeping an analysis from the UI, with a word on what to do next."""

from dataclasses import replace

import workbench as wb
from workbench.actions.analyses.result import Result
from workbench.actions.bank import Bank, Outcome

_NEXT = {
    "first-half": "Next: decide in Proposals, and then run step 2 here.",
    "second-half": "Next: close the stage in Overview, and release.",
    "shorten": "Next: with a form, release it; without one, drop the other items in Proposals.",
    "rasch": "Next: see Proposals, or add the metric.",
}


def keep_analysis(bank: Bank, result: Result) -> Outcome:
    outcome = wb.save_evidence(bank, result)
    return replace(outcome, message=f"{outcome.message} {_NEXT.get(result.KIND, 'Next: see Proposals.')}")
