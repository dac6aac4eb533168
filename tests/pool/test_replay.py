"""What follows from a few decisions on the items a, b, c and d."""

from datetime import UTC, datetime

from workbench.model.instrument.parts import Design, Item
from workbench.model.instrument.scores import Score
from workbench.model.pool.replay import Replay
from workbench.model.pool.stages import Decision, Stage

NOON = datetime(2026, 1, 1, 12, tzinfo=UTC)


def decision(action, items, **details):
    return Decision(action=action, items=items, reason="agreed", by="tester", at=NOON, **details)


def replayed(*decisions):
    stage = Stage(name="panel", kind="panel", date=NOON.date(), decisions=list(decisions))
    replay = Replay([Item(id=id, text=id) for id in "abcd"], [stage])
    assert not replay.faults
    return replay


def test_an_item_lands_straight_after_its_anchor_even_if_another_was_put_there_before():
    replay = replayed(decision("reorder", ["c"], after="a"), decision("reorder", ["d"], after="a"))
    assert list(replay.pool) == ["a", "d", "c", "b"]


def test_the_last_item_moved_to_the_top_is_first():
    replay = replayed(decision("reorder", ["c"]), decision("reorder", ["d"]))
    assert list(replay.pool) == ["d", "c", "a", "b"]


def test_a_score_that_loses_all_its_items_lapses_and_does_not_become_a_total():
    scores = [
        Score(id="lost", method="sum", items=["a", "b"]),
        Score(id="shortened", method="sum", items=["b", "c"]),
        Score(id="total", method="sum"),
    ]
    design = Design(title="Four items", language="en", scores=scores)
    instrument = replayed(decision("drop", ["a", "b"])).instrument(design)
    members = {score.id: [item.id for item in instrument.items_scored_by(score)] for score in instrument.scores}
    assert members == {"shortened": ["c"], "total": ["c", "d"]}
