"""Where one text stands after a short history."""

from datetime import UTC, datetime

from workbench.model.strings import fingerprint
from workbench.model.translation.source_texts import SourceText
from workbench.model.translation.state import text_states
from workbench.model.translation.steps import Entry, Protocol, Step, Work, WorkBatch

SOURCE = SourceText("q1", "I sleep well.", "item")
PROTOCOL = Protocol(name="short", steps=[Step(id=kind, kind=kind) for kind in ("forward", "review", "approve")])
GERMAN = "Ich schlafe gut."


def work(turn, step, hour=12, **details):
    entry = Entry(source=fingerprint(SOURCE.text), **details)
    batch = WorkBatch(turn=turn, at=datetime(2026, 1, 1, hour, tzinfo=UTC), entries={SOURCE.key: entry})
    return Work(step=step, by="tester", batches=[batch])


def state_after(*history):
    return text_states({SOURCE.key: SOURCE}, PROTOCOL, history)[SOURCE.key]


def test_a_text_that_was_sent_back_needs_a_new_review_and_approval_even_if_it_returns_unchanged():
    first_round = [
        work(1, "forward", text=GERMAN),
        work(2, "review", of=fingerprint(GERMAN), verdict="equivalent"),
        work(3, "approve", of=fingerprint(GERMAN)),
    ]
    sent_back = work(4, "review", of=fingerprint(GERMAN), again=True)
    assert state_after(*first_round).approved
    assert state_after(*first_round, sent_back).state == "sent back"

    returned = state_after(*first_round, sent_back, work(5, "forward", text=GERMAN))
    assert returned.done == ["forward"]
    assert not returned.approved


def test_the_later_turn_wins_even_from_a_computer_whose_clock_is_behind():
    earlier = work(1, "forward", hour=15, text="Ich schlafe.")
    later = work(2, "forward", hour=9, text=GERMAN)
    assert state_after(earlier, later).text == GERMAN
    assert state_after(later, earlier).text == GERMAN
