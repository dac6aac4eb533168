"""The domains of imported items: written once for many items, and spelled in several ways."""

import re
from collections import Counter
from collections.abc import Sequence
from itertools import pairwise

from workbench.formats.items.lines import Line
from workbench.model.reading.corrections import Corrections
from workbench.model.reading.reading import Reading
from workbench.model.strings import counted, fold, letters_only, listing

_DITTO = ('"', "''", "〃", "”", "同上")
_MOST_COMPARED = 200


def fill_down(lines: Sequence[Line], reading: Reading) -> None:
    """Only where no domain is written twice in a row. Otherwise an empty cell means no domain."""
    for above, line in pairwise(lines):
        if line.domain in _DITTO:
            line.domain = above.domain
    empty = [line for line in lines if not line.domain]
    written = [line for line in lines if line.domain]
    if not empty or not written or reading.corrections.as_typed:
        return
    is_repeated = any(above.domain and above.domain == line.domain for above, line in pairwise(lines))
    if is_repeated or (max(Counter(line.domain for line in written).values()) > 1 and len(empty) < len(written)):
        _fill_under_single_ones(lines, reading)
        empty = [line for line in lines if not line.domain]
        if len(empty) > 1:
            rows = listing([str(line.number) for line in empty])
            reading.warn("no domain", f"Rows {rows} have no domain, so their items are in no score.")
        return
    domain = ""
    for line in lines:
        domain = line.domain or domain
        line.domain = domain
    reading.found += ", each domain filled down"
    if len(empty) < len(written) or not lines[0].domain:
        message = f"{counted(len(empty), 'item has', 'items have')} no domain, and took that of the item above."
        reading.warn("filled down", message, {"Leave them without": Corrections(as_typed=True)})


def _fill_under_single_ones(lines: Sequence[Line], reading: Reading) -> None:
    """Some domains may be merged cells, which come filled, while another is only written once."""
    times = Counter(line.domain for line in lines)
    filled = []
    for above, line in pairwise(lines):
        if not line.domain and above.domain and times[above.domain] == 1:
            line.domain = above.domain
            filled.append(str(line.number))
    if filled:
        message = f"Rows {listing(filled)} have no domain, and took the one written once above them."
        reading.warn("filled down", message, {"Leave them without": Corrections(as_typed=True)})


def join_spellings(lines: Sequence[Line], known: Sequence[str], reading: Reading) -> None:
    """`known` are the bank's own domains. Case and punctuation make no new domain; other slips draw a question."""
    said = reading.corrections.names
    for line in lines:
        line.domain = " ".join(line.domain.split())
    times = Counter(line.domain for line in lines if line.domain)
    by_letters = {_key(domain): domain for domain in known}
    for domain in sorted(times, key=lambda domain: (-times[domain], len(domain))):
        by_letters.setdefault(_key(domain), domain)
    spellings = {domain: said.get(domain) or by_letters[_key(domain)] for domain in times}
    for domain, spelling in spellings.items():
        if fold(domain) != fold(spelling) and domain not in said:
            message = (
                f'Is "{domain}" the domain "{spelling}"? It was read so. If not, say so (--name "{domain}={domain}").'
            )
            choices = {"They are one domain": Corrections(names={domain: spelling})}
            reading.warn("domains", message, choices | {"They are two": Corrections(names={domain: domain})})
    for line in lines:
        line.domain = spellings.get(line.domain, "")
    commonest_first = [spellings[domain] for domain, _ in times.most_common()]
    _doubt_near_spellings(list(dict.fromkeys([*known, *commonest_first])), known, reading)


def _key(domain: str) -> str:
    """1.1 and 11 stay apart."""
    return letters_only(domain) + repr(re.findall(r"\d+", fold(domain)))


def _doubt_near_spellings(domains: list[str], known: Sequence[str], reading: Reading) -> None:
    if not 1 < len(domains) <= _MOST_COMPARED:
        return
    from rapidfuzz.distance import OSA

    for index, domain in enumerate(domains):
        if domain in known or domain in reading.corrections.names:
            continue
        for other in domains[:index]:
            one = letters_only(domain)
            two = letters_only(other)
            is_near = OSA.distance(one, two) <= 1 or re.sub("ies$", "y", one) == re.sub("ies$", "y", two)
            if min(len(one), len(two)) < 4 or not is_near or _are_numbered(domain, other):
                continue
            message = (
                f'Is "{domain}" a slip for "{other}"? They were kept apart. '
                f'To join them, say so (--name "{domain}={other}").'
            )
            choices = {"They are one domain": Corrections(names={domain: other})}
            reading.warn("domains", message, choices | {"They are two": Corrections(names={domain: domain})})


def _are_numbered(one: str, other: str) -> bool:
    """Factor 1 and Factor 2, or Part I and Part II."""
    differing = set(fold(one).split()) ^ set(fold(other).split())
    return any(len(word) <= 3 or any(map(str.isdecimal, word)) for word in differing)
