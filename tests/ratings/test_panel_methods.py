import pytest
from support import reference, refused, write

import workbench as wb
from workbench.stats import panel

# Fleiss' kappa for this table of 14 raters is 0.210 in the worked example that many textbooks share.
FOURTEEN = [
    [0, 0, 0, 0, 14],
    [0, 2, 6, 4, 2],
    [0, 0, 3, 5, 6],
    [0, 3, 9, 2, 0],
    [2, 2, 8, 1, 1],
    [7, 7, 0, 0, 0],
    [3, 2, 6, 3, 0],
    [2, 5, 3, 2, 2],
    [6, 5, 2, 1, 0],
    [0, 2, 2, 3, 7],
]


def rated(bank, criterion, **by_item):
    width = max(map(len, by_item.values()))
    rows = [["item", *(f"E{n}" for n in range(width))], *([id, *values] for id, values in by_item.items())]
    wb.import_ratings(
        bank, write(bank.workspace / "r.csv", "\n".join(",".join(map(str, row)) for row in rows)), criterion
    )
    return wb.ratings(bank, criterion).items


def test_agreement_equals_published_values():
    items = [[value for value, count in enumerate(row) for _ in range(count)] for row in FOURTEEN]
    assert panel.agreement(items, 5).fleiss_kappa == pytest.approx(0.210, abs=5e-4)
    gwet_2008 = panel.agreement([(1, 1)] * 118 + [(1, 0)] * 5 + [(0, 1)] * 2, 2)
    assert (gwet_2008.gwet_ac1, gwet_2008.fleiss_kappa) == pytest.approx((0.9408, -0.0288), abs=5e-5)
    assert panel.agreement([(1, 1)], 2).fleiss_kappa is None


def test_quartiles_equal_r():
    for item in reference("content_validity")["items"]:
        assert [panel.quantile(sorted(item["ratings"]), share) for share in (0.25, 0.5, 0.75)] == item["quartiles"]


def test_delphi_consensus_and_stability_between_rounds(bank):
    first = rated(
        bank, "delphi", s1=[3, 5, 6, 7, 8, 8, 8, 9, 9, 9], s2=[2, 3, 7, 7, 8, 8, 8, 9, 9, 9], s3=[1] * 7 + [5, 6, 7]
    )
    assert [item.consensus for item in first.values()] == ["in", "none", "out"]
    wb.close_stage(bank)
    wb.open_stage(bank, "two")
    second = rated(bank, "delphi", s1=[5, 5, 6, 7, 8, 8, 8, 9, 9, 9], s2=[7, 7, 7, 7, 8, 8, 8, 9, 9, 9])
    assert [(round(item.change, 9), item.stable) for item in second.values()] == [(0.1, True), (0.2, False)]


def test_impact_and_sorting(bank):
    assert rated(bank, "importance", s1=[5, 4, 2, 1])["s1"].impact == 0.5 * 3
    item = rated(bank, "domain", s1=["Sleep", "sleep", "SLEEP", "Mood", "Mood"])["s1"]
    assert (item.psa, round(item.csv, 9), item.rival) == (0.6, 0.2, "Mood")
    wb.save_part(bank, wb.get_design(bank).domains[1], position=1)
    assert wb.ratings(bank, "domain").items["s1"].psa == 0.6


def test_whether_leaving_out_one_expert_changes_a_verdict(bank):
    items = rated(bank, "necessity", s1="eeeeeeeuu", s2="eeeeeeeee")
    assert (items["s1"].passes, items["s1"].swayed_by, items["s2"].swayed_by) == (False, ["E7", "E8"], [])


PILOT = """family,who,age,s1,s2,other
1,child,6,Yes,yes,Baking; kites
2,child,7,yes,no,baking
3,child,11,NO,,
1,parent,6,yes,no,
2,parent,7,yes,no,none
"""


def test_endorsement_by_group_with_pairs_and_other_answers(tmp_path):
    responses = wb.Responses(write(tmp_path / "p.csv", PILOT), items=["s1", "s2"], where={"who": "child"})
    result = wb.analyse_endorsement(responses, cutoff=0.5, by="age:6-8/9-12", pair="family")
    assert [(it.n, it.endorsed, it.passes, it.pair_agreement) for it in result.items.values()] == [
        (3, 2, True, 1),
        (2, 1, True, 0.5),
    ]
    assert {band: it.share for band, it in result.items["s1"].groups.items()} == {"6–8": 1, "9–12": 0}
    assert [(it.text, it.count) for it in result.candidates] == [("Baking", 2), ("kites", 1)]
    with refused(tmp_path, "overlap"):
        wb.analyse_endorsement(responses, by="age:6-7/7-12")


def test_curating(bank):
    texts = {
        "a": "Quickly I fall asleep",
        "j1": "夜よく眠れないことが多い",
        "j2": "夜よく眠れないことが多いです",
        "n": "I am never unhappy",
        "d": "I eat and sleep well",
    }
    wb.add_items(bank, [wb.Item(id=id, text=text) for id, text in (texts | {"l": "word " * 21}).items()], reason="r")
    assert [it.items for it in wb.near_duplicates(bank)] == [("s1", "a"), ("j1", "j2")]
    hints = wb.wording_hints(bank)
    assert (list(hints), "negative" in hints["n"][0], "barrelled" in hints["d"][0], "21" in hints["l"][0]) == (
        ["n", "d", "l"],
        True,
        True,
        True,
    )
    assert wb.coverage(bank)[""] == {"pool": 0, "one": 6}


def test_a_sorting_that_replaces_another_says_so(bank):
    for domain in ("Sleep", "Mood"):
        file = write(bank.workspace / "sorting.csv", f"item,E1,E2\ns1,{domain},Sleep\n")
        outcome = wb.import_ratings(bank, file, "domain")
    assert "gave way" in " ".join([outcome.message, *outcome.warnings])
