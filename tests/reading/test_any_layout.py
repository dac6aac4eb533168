"""One known table in random combinations of layouts. The result is the right one, and what is left out is named."""

import statistics
import tempfile
from pathlib import Path

from hypothesis import given, settings
from hypothesis import strategies as st
from tables_for_reading import (
    ANSWERS,
    CLARITY,
    EXPERTS,
    IDS,
    LABELS,
    PEOPLE,
    RELEVANCE,
    SCORES,
    WORDINGS,
    pool_bank,
    save,
    scored,
    stored_ratings,
)

import workbench as wb

HEADERS = {
    "ids": [IDS],
    "limesurvey": [[f"G01[{id}]" for id in IDS]],
    "kobo": [[f"Health/{text}" for text in WORDINGS]],
    "google": [[f"How true is this? [{text}]" for text in WORDINGS]],
    "microsoft": [[f"How true is this?.{text}" for text in WORDINGS]],
    "numbered": [[f"{number}. {text}" for number, text in enumerate(WORDINGS, 1)]],
    "shifted names": [[f"Q{number}" for number in range(2, 8)], WORDINGS],
    "wording above": [WORDINGS, IDS],
    "stem above": [["How true is this?", *[""] * 5], WORDINGS],
}
CELLS = {
    "numbers": lambda value: value,
    "persian digits": lambda value: "۰۱۲۳۴۵"[value],
    "labels": lambda value: LABELS[value - 1],
    "number last": lambda value: f"{LABELS[value - 1]} ({value})",
    "number first": lambda value: f"{value} – {LABELS[value - 1]}",
    "numbered the other way": lambda value: f"{LABELS[value - 1]} ({6 - value})",
}
SUMMARIES = {
    "Total": sum,
    "Ortalama": lambda values: round(statistics.mean(values), 2),
    "中央値": statistics.median,
    "Jumla": sum,
    "Wastani": lambda values: round(statistics.mean(values), 1),
    "Kati": statistics.median,
    "Max": max,
}
FILES = st.sampled_from([("a.csv", ","), ("a.csv", ";"), ("a.txt", "\t"), ("a.xlsx", ",")])


@settings(max_examples=150)
@given(
    header=st.sampled_from(list(HEADERS)),
    cell=st.sampled_from(list(CELLS)),
    summaries=st.lists(st.sampled_from(list(SUMMARIES)), unique=True, max_size=3),
    order=st.permutations(range(6)),
    title=st.booleans(),
    copy=st.booleans(),
    junk=st.booleans(),
    file=FILES,
)
def test_answers(header, cell, summaries, order, title, copy, junk, file):
    order = range(6) if header == "stem above" else order
    rows = [["Pilot study, spring"], []] if title else []
    for index, names in enumerate(HEADERS[header]):
        leading = ["id", "age"] if index == 0 or header != "stem above" else ["", ""]
        rows.append([*leading, *(names[item] for item in order)])
    for number, (person, answers) in enumerate(zip(PEOPLE, ANSWERS, strict=True)):
        rows.append([person, 20 + number, *(CELLS[cell](answers[item]) for item in order)])
    named = []
    if copy:
        rows.append(rows[-3])
        named.append(rows[-1][0])
    for label in summaries if cell == "numbers" and not copy else []:
        rows.append([label, "", *(SUMMARIES[label]([answers[item] for answers in ANSWERS]) for item in order)])
        named.append(label)
    if junk:
        rows.append(["Exported by the survey office"])
        named.append("Exported")
    with tempfile.TemporaryDirectory() as folder:
        scores, warnings = scored(pool_bank(Path(folder)), save(Path(folder, file[0]), rows, file[1]))
    assert scores == SCORES
    assert [word for word in named if word not in warnings] == []
    if not named and header != "shifted names" and cell != "numbered the other way":
        assert warnings == ""


FIGURES = {
    "Experts in agreement": lambda values: sum(value > 2 for value in values),
    "Wanaokubali": lambda values: sum(value > 2 for value in values),
    "I-CVI": lambda values: sum(value > 2 for value in values) / len(values),
    "میانگین": statistics.mean,
    "Mode": statistics.mode,
    "Total": sum,
}


def items_in_rows(names, second_criterion, figures):
    header = [["Item", *EXPERTS]]
    if second_criterion == "suffix":
        header = [["Item", *(f"{expert} {name}" for name in ("relevance", "clarity") for expert in EXPERTS)]]
    elif second_criterion == "above":
        header = [["Item", "Relevance", "", "", "", "Clarity", "", "", ""], ["", *EXPERTS, *EXPERTS]]
    if second_criterion:
        return [
            *header,
            *([name, *first, *second] for name, first, second in zip(names, RELEVANCE, CLARITY, strict=True)),
        ]
    rows = [
        [name, *values, *(FIGURES[it](values) for it in figures)] for name, values in zip(names, RELEVANCE, strict=True)
    ]
    return [[*header[0], *figures], *rows]


def items_in_columns(names, second_criterion, figures):
    criteria = {"Clarity": CLARITY, "Relevance": RELEVANCE} if second_criterion else {"Relevance": RELEVANCE}
    rows = [["Your name", "sex", *(f"{criterion} [{name}]" for criterion in criteria for name in names)]]
    for index, expert in enumerate(EXPERTS):
        rows.append([expert, 1 + index % 2, *(values[index] for table in criteria.values() for values in table)])
    for figure in figures:
        rows.append([figure, "", *(FIGURES[figure](values) for table in criteria.values() for values in table)])
    return rows


def a_row_for_each_rating(names, second_criterion, _):
    rows = [["rater", "item", "criterion", "rating"]]
    for criterion, table in {"relevance": RELEVANCE, "clarity": CLARITY if second_criterion else []}.items():
        for name, values in zip(names, table, strict=False):
            rows += [[expert, name, criterion, value] for expert, value in zip(EXPERTS, values, strict=True)]
    return rows


def counts(names, *_):
    header = ["Item", "Not relevant", "Somewhat relevant", "Quite relevant", "Highly relevant"]
    return [header, *([name, *map(values.count, range(1, 5))] for name, values in zip(names, RELEVANCE, strict=True))]


@settings(max_examples=120)
@given(
    layout=st.sampled_from([items_in_rows, items_in_columns, a_row_for_each_rating, counts]),
    names=st.sampled_from([IDS, WORDINGS]),
    second_criterion=st.sampled_from(["", "suffix", "above"]),
    figures=st.lists(st.sampled_from(list(FIGURES)), unique=True, max_size=3),
    title=st.booleans(),
    file=FILES,
)
def test_ratings(layout, names, second_criterion, figures, title, file):
    rows = [["Panel, first round"], []] if title else []
    rows += layout(names, second_criterion, figures)
    with tempfile.TemporaryDirectory() as folder:
        bank = pool_bank(Path(folder))
        wb.import_ratings(bank, save(Path(folder, file[0]), rows, file[1]), "relevance")
        assert stored_ratings(bank) == [sorted(values) for values in RELEVANCE]


@settings(max_examples=80)
@given(
    domains=st.sampled_from(["each row", "once", "headings"]),
    numbers=st.sampled_from(["column", "{}. ", "{}) ", "Q{}: "]),
    mark=st.sampled_from([" (R)", "(r)", " [R]", "（R）"]),
    file=FILES,
)
def test_items(domains, numbers, mark, file):
    rows = [["No", "Item", "Domain"]]
    for index, text in enumerate(WORDINGS):
        domain = "Mind" if index < 3 else "Body"
        if domains == "headings" and index % 3 == 0:
            rows.append(["", domain, ""])
        written = domain if domains == "each row" or (domains == "once" and index % 3 == 0) else ""
        start = "" if numbers == "column" else numbers.format(index + 1)
        rows.append([index + 1, start + text + (mark if index % 3 == 1 else ""), written])
    rows = [row[(0 if numbers == "column" else 1) :] for row in rows]
    with tempfile.TemporaryDirectory() as folder:
        wb.new_bank("b", folder, source=save(Path(folder, file[0]), rows, file[1]))
        items = wb.items(wb.Bank("b", folder)).items.values()
    wanted = zip(WORDINGS, ["Mind"] * 3 + ["Body"] * 3, [False, True, False] * 2, strict=True)
    assert [(item.text, item.domain, item.reverse) for item in items] == list(wanted)
