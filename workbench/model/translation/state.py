"""Where each text stands, worked out from everyone's entries. Nothing here is stored."""

from collections import defaultdict
from collections.abc import Iterable, Mapping
from datetime import datetime
from typing import NamedTuple

from workbench.model.strings import fingerprint
from workbench.model.translation.source_texts import SourceText
from workbench.model.translation.steps import ADAPTATION, CONFIRMATION, Entry, Protocol, Step, Work


class Contribution(NamedTuple):
    step: str
    kind: str
    by: str
    at: datetime
    entry: Entry


class TextState:
    """One text in one language. `history` is everything that was done to it, oldest first."""

    __slots__ = (
        "back_stale",
        "current",
        "done",
        "history",
        "sent_back",
        "settled",
        "source",
        "stale",
        "steps",
        "wording",
    )

    def __init__(self, source: SourceText, history: list[Contribution], steps: list[Step], settling: Step) -> None:
        self.source, self.history, self.steps = source, history, steps
        settled = candidate = draft = None
        round_start = settled_at = -1
        for index, it in enumerate(history):
            if it.entry.again:
                round_start = index
            elif it.kind in ("forward", "reconcile", ADAPTATION):
                if it.entry.draft:
                    draft = it
                elif it.kind == "forward" and settling.kind != "forward":
                    candidate = it
                else:
                    settled, settled_at = it, index
        self.wording = settled or candidate or draft
        self.sent_back = round_start > settled_at
        self.settled = settled is not None and not self.sent_back
        self.stale = self.back_stale = False
        self.current: list[Contribution] = []  # what counts for the present wording, in the present round
        self.done: list[str] = []
        if self.wording:
            self._weigh(self.wording, round_start, settling)

    def _weigh(self, wording: Contribution, round_start: int, settling: Step) -> None:
        mark, sources = fingerprint(wording.entry.text), {wording.entry.source}
        for it in self.history:
            if it.kind == CONFIRMATION and it.entry.of == mark:
                sources.add(it.entry.source)
        self.stale = fingerprint(self.source.text) not in sources
        people: dict[str, set[str]] = {}
        backs: dict[str, bool] = {}
        for index, it in enumerate(self.history):
            entry = it.entry
            if entry.draft:
                continue
            if it.kind == "forward":
                counts = entry.source in sources
            elif it.kind == "back":
                backs[it.by] = entry.of == mark
                counts = self.settled and entry.of == mark
            else:
                counts = self.settled and index > round_start and entry.of == mark and entry.source in sources
            if counts:
                self.current.append(it)
                people.setdefault(it.step, set()).add(it.by)
                if entry.verdict == "major":
                    people.pop(self.steps[-1].id, None)  # it withdraws an earlier approval
        self.back_stale = not all(backs.values())
        self.done = [
            step.id
            for step in self.steps
            if (self.settled if step is settling else len(people.get(step.id, ())) >= step.people)
        ]

    @property
    def text(self) -> str:
        return self.wording.entry.text if self.wording else ""

    @property
    def approved(self) -> bool:
        return not self.stale and self.steps[-1].id in self.done

    @property
    def missing(self) -> list[Step]:
        return [step for step in self.steps if step.id not in self.done]

    @property
    def label(self) -> str:
        """In a word or two, led by a sign."""
        if self.stale or self.sent_back:
            return "! stale" if self.stale else "✗ sent back"
        if self.approved:
            return "✓ approved"
        if self.wording and self.wording.entry.draft:
            return "draft"
        step = self.missing[0]
        return "! back stale" if step.kind == "back" and self.back_stale else f"needs {step.id}"

    @property
    def state(self) -> str:
        return self.label.lstrip("!✓✗ ")

    def latest(self, kind: str) -> list[Contribution]:
        """Each person's last finished entry of a kind, whether or not it still counts."""
        return list({(it.step, it.by): it for it in self.history if it.kind == kind and not it.entry.draft}.values())

    def back_translations(self) -> list[Contribution]:
        return list({it.by: it for it in self.current if it.kind == "back"}.values())


def text_states(texts: Mapping[str, SourceText], protocol: Protocol, work: Iterable[Work]) -> dict[str, TextState]:
    kinds: dict[str, str] = {step.id: step.kind for step in protocol.steps}
    batches = sorted(((batch, it) for it in work for batch in it.batches), key=lambda pair: (pair[0].turn, pair[0].at))
    histories: dict[str, list[Contribution]] = defaultdict(list)
    for batch, it in batches:
        head = (it.step, kinds.get(it.step, it.step), it.by, batch.at)
        for key, entry in batch.entries.items():
            histories[key].append(Contribution(*head, entry))
    steps, settling = protocol.steps, protocol.settling
    return {key: TextState(text, histories[key], steps, settling) for key, text in texts.items()}


def describe_contribution(it: Contribution) -> str:
    """What was said, without who and when."""
    entry = it.entry
    verdict = f"{entry.verdict}{'' if entry.verdict == 'equivalent' else ' difference'}" if entry.verdict else ""
    facts = [
        verdict,
        ", ".join(entry.aspects),
        "sent round again" if entry.again else "",
        "draft" if entry.draft else "",
    ]
    plain = {"approve": "approved", CONFIRMATION: "still fits the changed source"}.get(it.kind, "")
    return "; ".join(filter(None, [plain, *facts, entry.note]))
