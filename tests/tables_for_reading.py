"""One known set of constructed answers and ratings, and ways to write them out."""

import csv
import io

import numpy as np
from support import write, write_workbook

import workbench as wb

IDS = ["q1", "q2", "q3", "q4", "q5", "q6"]
WORDINGS = [
    "I settle down easily",
    "I fret, mostly at night",
    "I like the start of the day",
    "I wake up rested",
    "I run out of strength",
    "I can walk a long way",
]
LABELS = ["Strongly disagree", "Disagree", "Neither agree nor disagree", "Agree", "Strongly agree"]
_chance = np.random.default_rng(7)
_latent = (1.5 * _chance.normal(size=(24, 1)) + _chance.normal(size=(24, 6))) * [1, -1, 1, 1, -1, 1]
ANSWERS = (np.digitize(_latent, [-1.5, -0.5, 0.5, 1.5]) + 1).tolist()
PEOPLE = [f"P{number:02}" for number in range(1, 25)]
# The mean of each domain, with q2 and q5 turned round.
SCORES = [[round((a + 6 - b + c) / 3, 6), round((d + 6 - e + f) / 3, 6)] for a, b, c, d, e, f in ANSWERS]

EXPERTS = ["Rater A", "Rater B", "Rater C", "Rater D"]
RELEVANCE = [[4, 4, 3, 4], [2, 3, 4, 3], [4, 4, 4, 1], [3, 2, 1, 4], [1, 2, 2, 3], [4, 3, 4, 4]]
CLARITY = [[1, 2, 1, 1], [4, 4, 4, 4], [2, 2, 3, 3], [4, 4, 4, 4], [3, 4, 4, 4], [2, 1, 3, 1]]


def pool_bank(folder, domains=("Mind",) * 3 + ("Body",) * 3, ids=IDS, **options):
    reverse = ["no", "yes", "no", "no", "yes", "no"]
    rows = [["id", "text", "domain", "reverse"], *zip(ids, WORDINGS, domains, reverse, strict=True)]
    wb.new_bank("p", folder, source=save(folder / "pool.csv", rows), **options)
    bank = wb.Bank("p", folder)
    wb.open_stage(bank, "one")
    return bank


def save(path, rows, separator=","):
    if path.suffix == ".xlsx":
        return write_workbook(path, {"Sheet1": [[None if cell == "" else cell for cell in row] for row in rows]})
    text = io.StringIO()
    csv.writer(text, delimiter=separator).writerows(rows)
    return write(path, text.getvalue())


def plain_rows(header=("id", *IDS)):
    return [list(header), *([person, *answers] for person, answers in zip(PEOPLE, ANSWERS, strict=True))]


def scored(bank, file, id=None, **corrections):
    """The two scores of each respondent, and all the warnings as one text."""
    found = wb.score(wb.Responses(file, bank=bank, corrections=wb.Corrections(**corrections)), id=id)
    scores = [[round(value, 6) for value in own.values()] for own in found.scores.values()]
    return scores, " ".join(found.warnings)


def stored_ratings(bank, criterion="relevance"):
    return [sorted(item.ratings.values()) for item in wb.ratings(bank, criterion).items.values()]
