"""Builds the `participation` example through the public API."""

import random
from itertools import count

import workbench as wb

from . import participation_items as items
from . import participation_persian as persian
from . import participation_pilot as answers
from .common import write_csv
from .participation_figures import BELOW_100

DESCRIPTION = """\
A constructed example. It follows the stages, counts and published figures of Amini et al. (2016), "Development \
and validation of Iranian children's participation assessment scale". The wording, the reasons, the dropped \
items and the single ratings are model-written, and are not the study's. It is not a validated instrument."""
CRITERIA = ("necessity", "relevance", "clarity", "simplicity")
# Twelve raters cannot give the appendix's .55 and .88; nine can.
RATED_BY_NINE = {"p24", "p26", "p28", "p29"}
CHILD_WORDING = {
    "p04": "Eating a meal by yourself",
    "p15": "Turning on and using the TV or a music player",
    "p51": "Going to a birthday party",
    "p57": "Joining in a holiday or a religious event",
    "p68": "Helping a grown-up with their work, without pay",
}


class Ids(dict):
    """Gives each wording that does not reach the release the next free id."""

    def __init__(self):
        self.numbers = count(1)

    def __missing__(self, text):
        self[text] = f"x{next(self.numbers):02}"
        return self[text]


def build(workspace, scratch):
    ids = Ids()
    bank = first_pool(workspace, scratch, ids)
    first_panel(bank, ids)
    second_panel(bank, ids)
    persian.start(bank)
    pilot(bank, ids)
    content_validity(bank, scratch, ids)
    wb.release(bank, "1.0.0", notes="The 71 activities that passed content validation.")
    persian.finish(bank, scratch)


def final(id, domain=None):
    return wb.Item(id=id, text=items.FINAL[id][1], domain=domain)


def members(*roles):
    return [wb.Member(name=f"Member {number}", role=role) for number, role in enumerate(roles, 1)]


def first_pool(workspace, scratch, ids):
    merges = {**items.PANEL_1_MERGES, **dict([items.PANEL_2_MERGE]), **items.PILOT_MERGES}
    added = {*items.PANEL_1_ADDS, *items.PANEL_2_ADDS, *items.PILOT_ADDS}
    regrouped = dict(zip(*items.PILOT_REGROUP, strict=True))
    rows = []
    for id, (_, text) in items.FINAL.items():
        if id in merges or id in regrouped:
            rows += [(ids[parent], parent) for parent in merges.get(id) or [regrouped[id]]]
        elif id not in added:
            rows.append((id, persian.STALE_SOURCE if id == persian.STALE_ITEM else text))
    leaving = [text for _, text in [*items.VALIDITY_DROPS, *items.PILOT_DROPS]]
    leaving += [text for texts in [*items.PANEL_2_DROPS.values(), *items.PANEL_1_DROPS.values()] for text in texts]
    rows += [(ids[text], text) for text in leaving]
    source = write_csv(scratch / "constructed-pool.csv", [("id", "text"), *rows])
    wb.new_bank("participation", workspace, source=source, title="Children's Everyday Participation")
    bank = wb.Bank("participation", workspace)
    design(bank)
    wb.reopen_stage(bank)
    wb.edit_stage(bank, notes="The study gathered 149 activities from five instruments. These 149 are constructed.")
    wb.close_stage(bank)
    return bank


def scale(id, title, *labels):
    options = [wb.Option(code=str(score), label=label, score=score) for score, label in enumerate(labels, 1)]
    return wb.Scale(id=id, title=title, asked_if=wb.Condition(scale="done", codes=["1"]), options=options)


def design(bank):
    yes_no = [wb.Option(code="0", label="No", score=0), wb.Option(code="1", label="Yes", score=1)]
    often = ("Once in 4 months", "Twice in 4 months", "About monthly", "About weekly", "A few days a week", "Daily")
    for part in (
        wb.Scale(id="done", title="Done?", options=yes_no),
        scale("frequency", "How often?", *often),
        scale("company", "With whom?", "Alone", "Close family", "Other relatives", "Friends", "Other people"),
        scale("enjoyment", "How much enjoyed?", "Not at all", "Hardly", "A little", "Fairly", "Much", "Very much"),
        scale("enjoyment-child", "How much fun?", "No fun", "A little", "Some", "A lot", "The most"),
        scale("satisfaction", "Are you satisfied?", "No", "Partly", "Mostly", "Fully"),
        wb.RespondentField(id="respondent", label="Child's name or code"),
        wb.RespondentField(id="age", label="Age", kind="number"),
        wb.RespondentField(id="relation", label="Your relation to the child"),
    ):
        wb.save_part(bank, part)
    wb.edit_bank(
        bank,
        description=DESCRIPTION,
        instructions=(
            "Think of the last four months, outside school hours. For each activity, mark whether your child did it."
            "\nIf the answer is Yes, mark one number in each of the other columns. If it is No, go to the next row."
        ),
        notice="A constructed example with model-written wording. It is not a validated instrument.",
        default_scales=["done", "frequency", "company", "enjoyment", "satisfaction"],
    )
    wb.remove_part(bank, "scale", "agreement")
    wb.remove_part(bank, "score", "total")


def first_panel(bank, ids):
    panel = members(*["occupational therapist"] * 4, "parent", "child psychologist", "teacher")
    wb.open_stage(bank, "panel-1", panel=panel, notes="Face validity: do children here do these things?")
    for id, reason in items.PANEL_1_ADDS.items():
        wb.add_items(bank, [final(id)], reason=reason)
    for reason, texts in items.PANEL_1_DROPS.items():
        wb.drop(bank, [ids[text] for text in texts], reason=reason)
    for id, texts in items.PANEL_1_MERGES.items():
        merge(bank, ids, id, texts, "Families see these as one activity.")
    wb.close_stage(bank)


def merge(bank, ids, id, texts, reason):
    wb.merge(bank, [ids[text] for text in texts], into=id, text=items.FINAL[id][1], reason=reason)


def second_panel(bank, ids):
    notes = "Face validity again, and each activity placed in one of eight domains of occupation."
    wb.open_stage(bank, "panel-2", panel=members(*["occupational therapist"] * 5), notes=notes)
    for id, title in items.DOMAINS.items():
        wb.save_part(bank, wb.Domain(id=id, title=title, other_lines=1))
    for reason, texts in items.PANEL_2_DROPS.items():
        wb.drop(bank, [ids[text] for text in texts], reason=reason)
    merge(bank, ids, *items.PANEL_2_MERGE, "Both are riding for fun.")
    homes = {id: domain for id, (domain, _) in items.FINAL.items()}
    homes |= {ids[text]: domain for domain, text in [*items.VALIDITY_DROPS, *items.PILOT_DROPS]}
    homes |= {ids[text]: homes[id] for id, texts in items.PILOT_MERGES.items() for text in texts}
    homes |= {ids[text]: "home" for text in items.PILOT_REGROUP[1]}
    pool = wb.items(bank).items
    for domain in items.DOMAINS:
        wb.move(bank, [id for id in pool if homes[id] == domain], domain=domain, reason="Placed by agreement.")
    for id, reason in items.PANEL_2_ADDS.items():
        wb.add_items(bank, [final(id, homes[id])], reason=reason)
    wb.close_stage(bank)


def pilot(bank, ids):
    notes = (
        "40 children and 21 parents; an activity stays if 70% of the children do it.\n"
        "The paper's counts reach 92 only if its 8 merged items became 6 (merging in pairs gives 90), so here two "
        "pairs are merged and four items are regrouped into four.\n"
        "Item 67 was done by 10%, though the paper says that all items pass, so it is kept by an override.\n"
        "The answers are constructed to give the appendix's shares. The items that this stage made or reworded are "
        "asked in a second file."
    )
    wb.open_stage(bank, "pilot", kind="pilot", notes=notes, rules=[wb.Rule(measure="endorsement", threshold=0.7)])
    asked = wb.items(bank).items
    answers.analyse(bank, "pilot", list(asked), answers.OTHER)
    wb.add_note(bank, persian.STALE_ITEM, "Constructed note: taken to mean any door in the house.", by="research team")
    by = "research team"
    wb.override_proposals(bank, "p67", reason="Without it, paid work would not be covered at all.", by=by)
    wb.accept_proposals(bank, by=by)
    for id, texts in items.PILOT_MERGES.items():
        reason = "Children answered these alike."
        wb.merge(bank, [ids[text] for text in texts], into=id, text=items.FINAL[id][1], reason=reason, by=by)
    reason = "Children took it to mean any door."
    wb.reword(bank, persian.STALE_ITEM, text=items.FINAL[persian.STALE_ITEM][1], reason=reason, by=by)
    new, old = items.PILOT_REGROUP
    into = {id: items.FINAL[id][1] for id in new}
    wb.regroup(
        bank, [ids[text] for text in old], into=into, reason="The four overlapped, and two asked two things.", by=by
    )
    wb.add_items(bank, [final(id, "leisure") for id in items.PILOT_ADDS], reason='Named often under "other".', by=by)
    changed = [id for id, item in wb.items(bank).items.items() if id not in asked or asked[id].text != item.text]
    answers.analyse(bank, "pilot-new-wordings", changed)
    wb.close_stage(bank)


def constructed_ratings(id, criterion, chance):
    """Twelve cells whose counts give the appendix's figure; which expert gave which rating is made up."""
    raters = 9 if id in RATED_BY_NINE else 12
    if id in items.FINAL:
        percent = BELOW_100.get(id, (100,) * 4)[CRITERIA.index(criterion)] / 100
        agreeing = round(raters * ((percent + 1) / 2 if criterion == "necessity" else percent))
    else:
        agreeing = chance.randint(*{"necessity": (3, 9), "relevance": (6, 11)}.get(criterion, (10, 12)))
    yes, no = (["essential"], ["useful", "useful", "not necessary"]) if criterion == "necessity" else ("3444", "122")
    cells = [chance.choice(yes if number < agreeing else no) for number in range(raters)]
    chance.shuffle(cells)
    return cells + [""] * (12 - raters)


def content_validity(bank, scratch, ids):
    notes = (
        "The single ratings are constructed so that they give the figures in the paper's appendix.\n"
        "Twelve raters cannot give its .55 or .88, and nine can, so items 24, 26, 28 and 29 have nine ratings. "
        "Item 24 (25 in the paper's text) has 7 of 9 where 8 are needed, and is kept by an override.\n"
        "The appendix skips number 56; here it has full agreement."
    )
    panel = [wb.Member(name=f"Expert {number}", role="occupational therapist") for number in range(1, 13)]
    rules = [wb.Rule(measure="cvr"), *(wb.Rule(measure="i-cvi", criterion=it, threshold=0.79) for it in CRITERIA[1:])]
    wb.open_stage(bank, "content-validity", kind="content-validity", panel=panel, notes=notes, rules=rules)
    chance = random.Random(2016)
    for criterion in CRITERIA:
        rows = [[id, *constructed_ratings(id, criterion, chance)] for id in wb.items(bank).items]
        header = ["item", *(member.name for member in panel)]
        wb.import_ratings(bank, write_csv(scratch / f"constructed-{criterion}.csv", [header, *rows]), criterion)
    wb.override_proposals(bank, "p24", reason="The experts chose to keep it: no other play item covers making music.")
    wb.accept_proposals(bank)
    wb.reorder(bank, list(items.FINAL), after=None, reason="Put in the order of the printed form.")
    wb.close_stage(bank)
    wb.save_part(bank, wb.Form(id="parent", title="Parent form, ages 6 to 12"))
    child = wb.Form(
        id="child",
        title="Child form, ages 6 to 12",
        instructions=(
            "Think of the last four months, when you were not at school. Did you do these things?"
            "\nIf you mark Yes, also mark how often, with whom, and how much fun it was."
        ),
        fields=["respondent", "date", "age"],
        omit_scales=["satisfaction"],
        swap_scales={"enjoyment": "enjoyment-child"},
        wording=CHILD_WORDING,
    )
    wb.save_part(bank, child)
    for scale, method in (
        ("done", "count"),
        ("frequency", "mean"),
        ("company", "mean"),
        ("enjoyment", "mean"),
        ("satisfaction", "mean"),
    ):
        for domain in (None, *items.DOMAINS):
            name = {"done": "diversity"}.get(scale, scale) + (f"-{domain}" if domain else "")
            wb.save_part(bank, wb.Score(id=name, method=method, scales=[scale], domains=[domain] if domain else []))
