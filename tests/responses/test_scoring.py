"""The examples' scores, worked by hand."""

import csv

import pytest
from support import copy_example, refused, write

import workbench as wb


def scored(bank, *people, **options):
    columns = list(dict.fromkeys(key for person in people for key in person))
    rows = [
        ["id", *columns],
        *([f"p{n}", *(person.get(key, "") for key in columns)] for n, person in enumerate(people)),
    ]
    file = write(bank.workspace / "a.csv", "\n".join(",".join(map(str, row)) for row in rows))
    return wb.score(wb.Responses(file, bank=bank, **options), id="id")


def test_activity_runs_from_0_to_30_and_japanese_marks_are_one_above_their_scores(tmp_path):
    ids = [f"a{n}" for n in range(1, 9)]
    people = (
        [0] * 8,
        [4] * 6 + [3, 3],
        "①②③④⑤⑤④①",
        ["ほぼ毎日", "Most days", 0, 0, 0, 0, 1, "About half"],
        [4] * 7 + [""],
    )
    found = scored(copy_example("activity", tmp_path), *(dict(zip(ids, it, strict=True)) for it in people))
    assert [it["activity"] for it in found.scores.values()] == [0, 30, 0 + 1 + 2 + 3 + 4 + 4 + 3 + 0, 11, None]


def test_quality_of_life_turns_0_to_4_into_100_to_0_and_has_no_total(tmp_path):
    bank = copy_example("quality-of-life", tmp_path)
    school = [f"school{n}" for n in range(1, 5)]
    found = scored(
        bank, *(dict(zip(school, it, strict=True)) for it in ([0, 1, 2, 4], [1, "Orta", "", ""], [1, "", "", ""]))
    )
    assert [it["school"] for it in found.scores.values()] == [(100 + 75 + 50 + 0) / 4, 62.5, None]
    assert (
        scored(bank, dict(zip(school, ["Easy", "A bit hard", 4, 4], strict=True)), form="young-child").scores["p0"][
            "school"
        ]
        == 37.5
    )
    sizes = [sum(it.domain == score.id for it in wb.items(bank).items.values()) for score in wb.get_design(bank).scores]
    assert sizes[:7] == [9, 4, 5, 4, 4, 5, 4]
    assert all(score.domains or score.items for score in wb.get_design(bank).scores)


def test_short_form_has_two_tiers_and_fills_up_to_two_missing_answers(tmp_path):
    bank = copy_example("short-form", tmp_path)

    def person(*answers):
        padded = [*answers, *[("yes", "")] * (18 - len(answers))]
        return {
            f"s{n:02}.{scale}": it
            for n, pair in enumerate(padded, 1)
            for scale, it in zip(("level", "bother"), pair, strict=True)
        }

    worst, gap = person(*[("no", 5)] * 18), ("", "")
    mixed = person(("sometimes", 2), ("no", 3), ("irrelevant", ""), ("yes", 5))
    found = scored(
        bank, worst, mixed, person(("no", 5), ("no", 3), gap, ("no", "")), person(gap, gap, gap), version="1.0.0"
    )
    assert [it["restriction"] for it in found.scores.values()] == [90, 5, 8 / 16 * 18, None]
    assert [it["restriction"] for it in found.answered.values()] == [18, 18, 16, 15]
    assert "should have been skipped" in found.warnings[0]
    assert scored(bank, worst, version="2.0.0").scores["p0"]["restriction"] == 65


def test_participation_has_five_scores_overall_and_for_eight_domains(example):
    scales = ("done", "frequency", "company", "enjoyment", "satisfaction")
    person = {f"p{n:02}.{scale}": "No" if scale == "done" else "" for n in range(1, 72) for scale in scales}
    for id, answers in {"p67": (2, 1, 3, 1), "p68": (5, 2, 6, 4), "p71": (6, 1, 6, 4)}.items():
        person |= {f"{id}.{scale}": it for scale, it in zip(scales, ("Yes", *answers), strict=True)}
    scores = scored(example, person, form="parent").scores["p0"]
    assert len(scores) == 5 * 9
    assert [
        scores[it] for it in ("diversity", "diversity-work", "diversity-play", "frequency-work", "frequency-play")
    ] == [3, 2, 0, 3.5, None]
    assert [scores[it] for it in ("frequency", "company", "enjoyment", "satisfaction")] == pytest.approx(
        [13 / 3, 4 / 3, 5, 3]
    )


def test_reverse_keys_bands_a_look_up_table_and_the_written_file(bank, tmp_path):
    table = [wb.LookupRow(raw=raw, value=raw / 2) for raw in range(3, 16)]
    wb.save_part(
        bank,
        wb.Score(
            id="metric", method="sum", domains=["Sleep"], lookup=table, bands=[wb.Band(low=5, high=9, label="=good")]
        ),
    )
    found = scored(bank, {"s1": 5, "s2": 1, "s3": 2}, {"s1": 5, "s2": 1})
    assert found.scores == {"p0": {"Sleep": 4, "metric": 6}, "p1": {"Sleep": 5, "metric": None}}
    found.write(tmp_path / "out.csv")
    rows = list(csv.reader((tmp_path / "out.csv").read_text("utf-8-sig").splitlines()))
    assert rows[:2] == [
        ["id", "Sleep", "Sleep_items", "metric", "metric_items", "metric_band"],
        ["p0", "4", "3", "6", "3", "'=good"],
    ]
    with refused(bank, "the file of answers"):
        found.write(tmp_path / "a.csv")
    assert scored(bank, {"s1": 5, "s2": 1, "s3": 3}, already_reversed=True).scores["p0"]["Sleep"] == 3
