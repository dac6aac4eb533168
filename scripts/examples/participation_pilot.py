"""Constructed pilot answers for the `participation` example, made to give the shares in the paper's appendix."""

import random

import workbench as wb

from . import participation_items as items
from .common import data_file, write_csv
from .participation_figures import DOING_IT

CHILDREN, PARENTS = 40, 21
# The paper reports that child and parent agreed on 91.6% on average.
AGREEING = 0.916
OTHER = ["Taking photos"] * 7 + ["Looking things up online"] * 6 + ["Baking"] * 2 + ["Flying a kite"]


def children_doing(id, text, chance):
    if text in [text for _, text in items.PILOT_DROPS]:
        return chance.randint(5, 14)
    percent = DOING_IT[int(id[1:]) - 1] if id in items.FINAL else None
    return round(CHILDREN * percent / 100) if percent else chance.randint(29, 38)


def analyse(bank, name, ids, others=()):
    """Write a constructed file for these items, and keep its analysis."""
    chance, pool = random.Random(name), wb.items(bank).items
    rows = [[f"family {number + 1}", "child", 6 + number % 12] for number in range(CHILDREN)]
    rows += [[*row[:1], "parent", row[2]] for row in rows[:PARENTS]]
    for id in ids:
        doing = set(chance.sample(range(CHILDREN), children_doing(id, pool[id].text, chance)))
        for number, row in enumerate(rows):
            agrees = number < CHILDREN or chance.random() < AGREEING
            row.append("Yes" if (number % CHILDREN in doing) == agrees else "No")
    header = ["family", "respondent", "age", *(f"{id}.done" for id in ids)]
    if others:
        header.append("other")
        for number, row in enumerate(rows):
            row.append(others[number] if number < len(others) else "")
    file = write_csv(data_file(bank, name), [header, *rows])
    responses = wb.Responses(file, bank=bank, items=ids, scale="done", where={"respondent": "child"})
    wb.save_evidence(bank, wb.analyse_endorsement(responses, by="age:6-11/12-17", pair="family"), with_rules=False)
