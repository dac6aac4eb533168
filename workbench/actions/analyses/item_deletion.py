"""Trying a scale without some of its items, on answers that are read only once."""

from collections.abc import Collection

from workbench.actions.analyses.cfa import Solution, solution
from workbench.actions.analyses.reliability import Consistency, consistency
from workbench.actions.analyses.scales import item_sets
from workbench.actions.responses.loading import load
from workbench.actions.responses.request import Responses


class ItemDeletion:
    def __init__(self, responses: Responses) -> None:
        self.answers = load(responses)
        self.sets = item_sets(self.answers)
        self._values = {name: chosen.matrix() for name, chosen in self.sets.items()}

    def consistency(self, name: str, without: Collection[str]) -> Consistency:
        chosen = self.sets[name]
        all_ranges = chosen.ranges()
        kept = [index for index, id in enumerate(chosen.ids) if id not in without]
        ids = [chosen.items[index].id for index in kept]
        ranges = [all_ranges[index] for index in kept]
        return consistency(self._values[name][:, kept], ids, ranges, self.answers.listwise)

    def factors(self, without: Collection[str]) -> Solution:
        """A CFA with the domains as factors, or with one factor where there are none."""
        model: dict[str, list[str]] = {}
        for item in self.answers.items:
            if item.id not in without:
                model.setdefault(item.domain or "general", []).append(item.id)
        return solution(self.answers, model)
