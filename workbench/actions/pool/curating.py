"""Help with curating a pool: near-duplicates, wording hints and the coverage of domains."""

from collections import Counter
from dataclasses import dataclass

from workbench.actions.bank import Bank, read
from workbench.errors import Refusal
from workbench.model.instrument.wording_hints import hints
from workbench.model.languages import base_language
from workbench.model.presentation import Table
from workbench.model.strings import letters_only

MOST_PAIRS = 500
_ROWS_AT_ONCE = 1000


@dataclass(frozen=True)
class NearDuplicate:
    items: tuple[str, str]
    similarity: float


def near_duplicates(bank: Bank, *, at_least: float = 0.8) -> list[NearDuplicate]:
    """The most alike pairs of items, by their characters in any script and whatever the order of their words."""
    import numpy as np
    from rapidfuzz import fuzz, process

    if not 0 < at_least <= 1:
        raise Refusal("The least similarity lies above 0 and at most at 1, such as 0.8.")
    pool = read(bank).replay.pool
    ids, words = list(pool), [list(filter(None, map(letters_only, item.text.split()))) for item in pool.values()]
    spellings, found = [[" ".join(order(it)) for it in words] for order in (list, sorted)], []
    for start in range(0, len(ids), _ROWS_AT_ONCE):
        scores = [
            process.cdist(
                it[start : start + _ROWS_AT_ONCE],
                it[start:],
                scorer=fuzz.ratio,
                score_cutoff=100 * at_least,
                workers=-1,
            )
            for it in spellings
        ]
        best = np.triu(np.maximum(*scores), 1)
        for flat in np.argpartition(-best, min(MOST_PAIRS, best.size - 1), axis=None)[:MOST_PAIRS]:
            row, column = divmod(int(flat), best.shape[1])
            if best[row, column]:
                found.append((-round(float(best[row, column])) / 100, start + row, start + column))
    return [NearDuplicate((ids[first], ids[second]), -score) for score, first, second in sorted(found)[:MOST_PAIRS]]


def wording_hints(bank: Bank) -> dict[str, list[str]]:
    """Items that may be double-barrelled, doubly negative or too long. Only an English bank gets any."""
    record = read(bank)
    questions = [item for item in record.replay.pool.values() if item.kind != "instruction"]
    english = base_language(record.design.language) == "en"
    return {item.id: found for item in questions if english and (found := list(hints(item.text)))}


def coverage(bank: Bank) -> dict[str, dict[str, int]]:
    """How many items each domain had at the end of each stage. Items without a domain are under an empty name."""
    record = read(bank)
    counts = {
        it.name: Counter(item.domain or "" for item in result.pool.values())
        for it, result in zip(record.stages, record.replay.results, strict=True)
    }
    domains = dict.fromkeys(
        [*(it.id for it in record.design.domains), *(id for found in counts.values() for id in found)]
    )
    return {domain: {stage: found[domain] for stage, found in counts.items()} for domain in domains}


def coverage_table(bank: Bank) -> Table:
    record, found = read(bank), coverage(bank)
    titles, stages = (
        {it.id: it.title for it in record.design.domains} | {"": "No domain"},
        [it.name for it in record.stages],
    )
    rows: list[list[str | int]] = [[titles.get(id, id), *counts.values()] for id, counts in found.items()]
    totals = [len(result.pool) for result in record.replay.results]
    return Table(
        ["Domain", *stages], [*rows, ["All", *totals]], caption="Items in each domain at the end of each stage"
    )
