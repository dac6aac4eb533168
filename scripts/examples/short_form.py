"""The `short-form` example: the structure of Stevelink et al. (2012), with constructed wording and answers."""

import numpy as np

import workbench as wb

from .common import data_file, lines, start_bank, write_csv

WORK = lines("""
    Are your chances of earning a living as good as other people's?
    Can you put in a full day's work, as others do?
    Can you bring in your share of the household's money?""")
COMMUNITY = lines("""
    Can you travel beyond your own area when you want to?
    Do you join in celebrations as others do?
    Do you spend free time with others as often as you would like?
    Do you have a part in what goes on in your area?
    Are you treated with the same regard as your neighbours?
    Can you keep yourself clean and tidy without help?
    Do you call on people who live nearby?
    Can you get around at home and in the streets nearby?
    Do you use shops and offices as others do?
    Do you do your share of the chores?
    Are you listened to when the family decides something?
    Do you find time for a pastime of your own?
    Are you at ease among people you have not met?
    Can you take on new duties or learn a trade?
    Do you go to places of worship or public meetings?""")
IDS = [f"s{number:02}" for number in range(1, 19)]
# Loadings on work and community, and how much harder a problem is to have. Four items are planted to fail.
PLANTED = {"s09": (0, 0.62, 1.05), "s15": (0, 0.16, 0), "s16": (0, 0.22, 0), "s17": (0.48, 0.44, 0)}


def build(workspace, scratch):
    first_tier = [
        ("yes", "Yes", 0),
        ("sometimes", "Sometimes", None),
        ("no", "No", None),
        ("irrelevant", "Does not apply", 0),
    ]
    second_tier = [("1", "No bother", 1), ("2", "A little", 2), ("3", "A fair amount", 3), ("5", "A great deal", 5)]
    level, bother = (
        [wb.Option(code=code, label=label, score=score) for code, label, score in it]
        for it in (first_tier, second_tier)
    )
    bank = start_bank(
        "short-form",
        workspace,
        scratch,
        "Taking Part in Everyday Life",
        [(id, text, "work" if text in WORK else "community") for id, text in zip(IDS, WORK + COMMUNITY, strict=True)],
        [
            wb.Scale(id="level", title="Your answer", options=level),
            wb.Scale(
                id="bother",
                title="How much does it bother you?",
                asked_if=wb.Condition(scale="level", codes=["sometimes", "no"]),
                options=bother,
            ),
        ],
        default_scales=["level", "bother"],
        instructions=(
            "Compare yourself with people of your own age and circumstances. After Sometimes or No, also mark how "
            "much it bothers you."
        ),
        description=(
            "A constructed example with the structure and scoring of the scale in Stevelink et al. (2012). Its "
            "wording is model-written, and its answers are simulated."
        ),
    )
    wb.save_part(bank, wb.Domain(id="work", title="Work"))
    wb.save_part(bank, wb.Domain(id="community", title="Home and community"))
    wb.save_part(
        bank,
        wb.Score(
            id="restriction", method="sum", scales=["level", "bother"], most_missing=2, fill_missing="person-mean"
        ),
    )
    wb.release(bank, "1.0.0", notes="18 items, scored 0 to 90.")
    shorten(bank, wb.Responses(simulate(bank), bank=bank))
    wb.release(bank, "2.0.0", notes="13 items, scored 0 to 65.")


def shorten(bank, answers):
    rules = ["loading", "cross-loading", "item-rest", "top-answer", "alpha-gain"]
    notes = "Simulated answers of 900 people. Four items go on their figures, and one on constructed field experience."
    wb.open_stage(bank, "shortening", kind="analysis", rules=rules, notes=notes)
    wb.save_evidence(bank, wb.analyse_first_half(answers, factors=2), with_rules=False)
    wb.accept_proposals(bank)
    wb.drop(
        bank,
        "s18",
        reason="Constructed field experience: people answer it together with s12, which takes its examples.",
    )
    wb.save_evidence(bank, wb.analyse_second_half(answers, by="site"), with_rules=False)
    wb.reword(
        bank,
        "s12",
        text="Do you use shops, offices and meeting places as others do?",
        reason="It takes in the examples of s18.",
    )
    wb.close_stage(bank)


def simulate(bank):
    chance, people = np.random.default_rng(2012), 900
    factors = chance.multivariate_normal([0, 0], [[1, 0.55], [0.55, 1]], people, method="cholesky")
    rows = [[number + 1, "north" if number % 2 else "south"] for number in range(people)]
    for index, id in enumerate(IDS):
        work, community, rarity = PLANTED.get(id, (0.84, 0, 0) if index < 3 else (0, chance.uniform(0.68, 0.8), 0))
        common = factors @ [work, community]
        severity = common + chance.normal(0, np.sqrt(1 - common.var()), people)
        for row, grade in zip(rows, np.digitize(severity - rarity, [0.05, 0.4, 0.8, 1.3]), strict=True):
            level = (
                ("irrelevant" if chance.random() < 0.05 else "yes") if not grade else "sometimes" if grade < 3 else "no"
            )
            row.extend(["", ""] if chance.random() < 0.002 else [level, ["", 1, 2, 3, 5][grade]])
    header = ["id", "site", *(f"{id}.{scale}" for id in IDS for scale in ("level", "bother"))]
    return write_csv(data_file(bank, "answers"), [header, *rows])
