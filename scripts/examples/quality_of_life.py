"""The `quality-of-life` example: the structure of Kutlay et al. (2023), with constructed answers."""

import numpy as np

import workbench as wb

from .common import data_file, lines, model_translation, numbered_scale, start_bank, write_csv
from .quality_of_life_texts import DOMAINS, OTHERS, SCALES, TURKISH_ONLY

ENGLISH, TURKISH = 0, 1
YOUNG_CODES = (0, 2, 4)


def texts(language):
    found = {key: pair.split(" | ")[language] for key, pair in OTHERS.items()}
    for id, block in DOMAINS.items():
        title, *items = (line.split(" | ")[language] for line in lines(block))
        found |= {f"domain:{id}:title": title, **{f"{id}{number}": text for number, text in enumerate(items, 1)}}
    for id, block in SCALES.items():
        title, *labels = (line.split(" | ")[language] for line in lines(block))
        codes = range(5) if len(labels) == 5 else YOUNG_CODES
        found |= {
            f"scale:{id}:title": title,
            **{f"option:{id}:{code}": it for code, it in zip(codes, labels, strict=True)},
        }
    return found


def build(workspace, scratch):
    words = texts(ENGLISH)
    ids = [key for key in words if ":" not in key]
    young = [wb.Option(code=str(code), label=words[f"option:trouble-young:{code}"], score=code) for code in YOUNG_CODES]
    bank = start_bank(
        "quality-of-life",
        workspace,
        scratch,
        words["bank:title"],
        [(id, words[id], id[:-1]) for id in ids],
        [
            numbered_scale(
                "trouble", [words[f"option:trouble:{code}"] for code in range(5)], words["scale:trouble:title"]
            ),
            wb.Scale(id="trouble-young", title=words["scale:trouble-young:title"], options=young),
        ],
        default_scales=["trouble"],
        instructions=words["bank:instructions"],
        description=(
            "A constructed example with the structure of the module in Kutlay et al. (2023). Its wording and its "
            "Turkish version are model-written, and its answers are simulated."
        ),
    )
    to_hundred = wb.Rescaling(raw=(0, 4), to=(100, 0))
    for id in DOMAINS:
        wb.save_part(bank, wb.Domain(id=id, title=words[f"domain:{id}:title"]))
        wb.save_part(bank, wb.Score(id=id, method="mean", domains=[id], most_missing_share=0.5, rescale=to_hundred))
    toddlers = [
        id
        for id in ids
        if id[:-1] not in ("school", "talking") and id not in ("daily3", "daily4", "daily6", "daily9", "meals5")
    ]
    forms = {
        "parent": {},
        "parent-toddler": {"items": toddlers},
        "child": {},
        "young-child": {"swap_scales": {"trouble": "trouble-young"}},
    }
    for id, rest in forms.items():
        wb.save_part(
            bank,
            wb.Form(
                id=id, title=words[f"form:{id}:title"], instructions=words.get(f"form:{id}:instructions", ""), **rest
            ),
        )
    model_translation(bank, "tr", "mapi", texts(TURKISH) | TURKISH_ONLY, scratch)
    wb.release(bank, "1.0.0")
    file = simulate(bank, ids)
    wb.open_stage(bank, "validation", kind="analysis", notes="Simulated answers of 500 parents.")
    wb.save_evidence(bank, wb.analyse_reliability(wb.Responses(file, bank=bank, form="parent")), with_rules=False)
    daily = wb.Responses(file, bank=bank, score="daily")
    wb.save_evidence(bank, wb.analyse_rasch(daily, by=["age", "sex"]), with_rules=False)
    steps = ["join daily5 1+2", "testlet daily1,daily2", "split daily3 age"]
    wb.save_evidence(bank, remedied := wb.analyse_rasch(daily, by=["age", "sex"], steps=steps), with_rules=False)
    wb.add_metric(bank, remedied, "daily-metric")
    wb.close_stage(bank)
    wb.release(bank, "1.1.0")


def simulate(bank, ids):
    """Partial credit answers with three planted faults, all among the everyday tasks.

    daily5 has disordered thresholds, daily2 often repeats daily1, and daily3 is harder for younger children.
    """
    chance, people = np.random.default_rng(2023), 500
    younger, general = chance.random(people) < 0.5, chance.normal(0, 1.1, people)
    levels = {id: general + chance.normal(0, 0.6, people) for id in DOMAINS}
    columns = {}
    for id in ids:
        steps = np.array([-1.3, 0.9, -0.9, 1.3] if id == "daily5" else [-1.5, -0.5, 0.5, 1.5]) + chance.uniform(
            -0.6, 0.6
        )
        level = levels[id[:-1]] + (np.where(younger, 0.55, -0.55) if id == "daily3" else 0)
        weights = np.exp(np.cumsum(np.column_stack([np.zeros(people), level[:, None] - steps]), axis=1))
        columns[id] = (
            chance.random((people, 1)) > np.cumsum(weights, axis=1) / weights.sum(axis=1, keepdims=True)
        ).sum(axis=1)
    columns["daily2"] = np.where(chance.random(people) < 0.6, columns["daily1"], columns["daily2"])
    cells = np.where(chance.random((people, len(ids))) < 0.005, "", np.column_stack(list(columns.values())).astype(str))
    rows = [
        [n + 1, "5-11" if younger[n] else "12-18", chance.choice(["girl", "boy"]), *cells[n]] for n in range(people)
    ]
    return write_csv(data_file(bank, "parents"), [["id", "age", "sex", *ids], *rows])
