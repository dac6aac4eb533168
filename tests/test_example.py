"""The participation example against the figures of Amini 2016."""

import runpy

from support import CHECKOUT

import workbench as wb

PUBLISHED = runpy.run_path(str(CHECKOUT / "scripts/examples/participation_figures.py"))


def test_the_funnel_and_the_overrides(example):
    status = wb.status(example)
    assert status.funnel == "149 → 96 → 94 → 92 → 71"
    assert status.stages[1].summary == "2 added, 49 dropped, 12 merged into 6"
    assert [it.items for stage in status.stages for it in stage.decisions if it.action == "keep"] == [["p67"], ["p24"]]
    assert [problem for problem in wb.check(example) if problem.severity == "error"] == []


def test_the_ratings_give_the_appendix(example):
    results = [wb.ratings(example, name).items for name in ("necessity", "relevance", "clarity", "simplicity")]
    final = wb.items(example).items
    for id in final:
        figures = (results[0][id].cvr, *(result[id].i_cvi for result in results[1:]))
        assert tuple(int(100 * value) for value in figures) == PUBLISHED["BELOW_100"].get(id, (100,) * 4)
    failing = {id for id, item in results[0].items() if not item.passes}
    assert failing & final.keys() == {"p24"}
    assert len(failing) == 22
