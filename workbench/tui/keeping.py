"""Keeping an analysis from the UI, where its usual rules come with it."""

import workbench as wb
from workbench.actions.analyses.result import Result
from workbench.actions.bank import Bank, Outcome, read
from workbench.model.rules import usual_rules

_NEXT = {
    "first-half": "Next: decide in Proposals, and then run step 2 here.",
    "second-half": "Next: close the stage in Overview, and release.",
    "shorten": "Next: with a form, release it; without one, drop the other items in Proposals.",
    "rasch": "Next: see Proposals, or add the metric.",
}


def keep_with_rules(bank: Bank, result: Result) -> Outcome:
    outcome, record = wb.save_evidence(bank, result), read(bank)
    own = record.stages[-1].rules
    # A short form that stands beside the whole instrument proposes no drops.
    is_a_form = getattr(result, "kept", []) in [form.items for form in record.design.forms]
    usual = [] if is_a_form else usual_rules(result.KIND)
    if new := [rule for rule in usual if rule.name not in [it.name for it in own]]:
        wb.edit_stage(bank, rules=[*own, *new])
    added = " Its usual rules are now the stage's." * bool(new)
    return Outcome(f"{outcome.message}{added} {_NEXT.get(result.KIND, 'Next: see Proposals.')}")
