"""The two occasions of a retest in one file: in rows, told apart by a column, or in columns, by their endings."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from workbench.actions.responses.columns import column_named
from workbench.actions.responses.options import answer_key
from workbench.actions.responses.part import Part
from workbench.errors import Refusal
from workbench.model.reading.word_lists import WordList
from workbench.model.strings import fold, listing, natural_order, suggestion
from workbench.tables.frame import DataColumn, Frame

_EARLIER = WordList("pre,pretest,before,baseline,first,initial,ön,öntest,ilk,پیش,قبل,اول,事前,初回")
_LATER = WordList(
    "post,posttest,after,retest,re test,follow up,followup,second,son,sontest,tekrar,پس,بعد,دوم,事後,再検査"
)


def split_by_suffixes(frame: Frame, suffixes: Sequence[str], names_an_item: Callable[[str], bool]) -> list[Frame]:
    """One suffix alone marks the second occasion, and the first then has none. A prefix does as well."""
    if len(suffixes) > 2 or len(set(map(fold, suffixes))) < len(suffixes):
        raise Refusal("Give two different endings, the first occasion's and the second's, such as _t1,_t2.")
    marked: dict[str, dict[DataColumn, str]] = {suffix: {} for suffix in suffixes}
    for column in frame.columns:
        for suffix in sorted(suffixes, key=len, reverse=True):
            # The occasion may also stand once over its columns.
            stem = column.name if fold(column.banner) == fold(suffix) else _without(column.name, suffix, frame)
            if stem:
                marked[suffix][column] = stem
                break
    for suffix, columns in marked.items():
        if not columns:
            names = listing([column.name for column in frame.columns])
            raise Refusal(f'No header ends in "{suffix}". The headers are: {names}.', frame.place)
    unmarked = [column for column in frame.columns if not any(column in columns for columns in marked.values())]
    frames = [replace(frame, columns=unmarked)] if len(suffixes) == 1 else []
    for columns in marked.values():
        stems = set(map(fold, columns.values()))
        # An item that was asked only once must not be paired with itself.
        shared = []
        for column in unmarked:
            if fold(column.name) not in stems and not any(map(names_an_item, column.texts)):
                shared.append(column)
        renamed = [replace(column, name=stem, source=column.name) for column, stem in columns.items()]
        frames.append(replace(frame, columns=sorted([*shared, *renamed], key=lambda column: column.position)))
    return frames


def _without(name: str, affix: str, frame: Frame) -> str:
    used_as_suffix = any(column.name.casefold().endswith(affix.casefold()) for column in frame.columns)
    if used_as_suffix:
        return name[: -len(affix)].rstrip(" _.-") if name.casefold().endswith(affix.casefold()) else ""
    return name[len(affix) :].lstrip(" _.-") if name.casefold().startswith(affix.casefold()) else ""


def split_by_time(part: Part, time: str, occasions: Sequence[str]) -> list[Part]:
    column = column_named(part.frame, time)
    present = column.only(np.flatnonzero(part.chosen))
    spellings: dict[str, str] = {}
    for code in dict.fromkeys(present.codes.tolist()):
        value = column.values[code]
        if value:
            spellings.setdefault(answer_key(value), column.labels.get(value, value))
    keys = _named(occasions, spellings, part, time) if occasions else _in_order(spellings, part, time)
    row_keys = np.array([answer_key(value) for value in column.values], dtype=object)[column.codes]
    without_time = int((part.chosen & (row_keys == "")).sum())
    if without_time:
        part.reading.warn("no occasion", f'Rows left out, since "{time}" is empty in them: {without_time}.')
    part.reading.found += f', first "{spellings[keys[0]]}" and then "{spellings[keys[1]]}" in {column.name}'
    return [replace(part, chosen=part.chosen & (row_keys == key)) for key in keys]


def _named(occasions: Sequence[str], spellings: dict[str, str], part: Part, time: str) -> list[str]:
    known = {answer_key(spelling): key for key, spelling in spellings.items()} | {key: key for key in spellings}
    for occasion in occasions:
        if answer_key(occasion) not in known:
            hint = suggestion(occasion, spellings.values())
            raise Refusal(f'No row has "{occasion}" in column "{time}".{hint}', part.frame.place)
    keys = [known[answer_key(occasion)] for occasion in occasions]
    if len(keys) != 2 or keys[0] == keys[1]:
        raise Refusal("Name two different occasions, the first and the second.")
    return keys


def _in_order(spellings: dict[str, str], part: Part, time: str) -> list[str]:
    """By words such as pre and post, or by numbers, or else as the file has them."""
    if len(spellings) != 2:
        message = (
            f'A retest needs two occasions, and "{time}" has {len(spellings)}: {listing(list(spellings.values()))}. '
            "Name the first and the second (--occasions), or another column."
        )
        raise Refusal(message, part.frame.place)
    keys = list(spellings)
    ranks = [bool(_LATER.found_in(text)) - bool(_EARLIER.found_in(text)) for text in spellings.values()]
    if ranks[0] != ranks[1]:
        return keys if ranks[0] < ranks[1] else keys[::-1]
    is_a_date = any("/" in key or key.count(".") > 1 for key in keys)
    if all(any(map(str.isdecimal, key)) for key in keys) and not is_a_date:
        return sorted(keys, key=natural_order)
    first, second = spellings.values()
    message = f'"{first}" was taken for the first occasion, and "{second}" for the second, as the file has them.'
    part.reading.warn("order", f'{message} If not, name them in their order (--occasions "{second},{first}").')
    return keys
