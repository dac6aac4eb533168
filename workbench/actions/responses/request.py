"""Which answers to read, and how."""

from collections.abc import Mapping, Sequence
from dataclasses import KW_ONLY, dataclass, field
from pathlib import Path
from typing import Literal

from workbench.actions.bank import Bank, StrPath, files_in, folder_of, read
from workbench.model.instrument.parts import Instrument
from workbench.model.reading.corrections import Corrections


@dataclass(frozen=True)
class Responses:
    """One response file, or several or a folder of them to be pooled; the column `sample` then holds each file's name.

    With a `bank`, items, options and keys come from its current pool or from a release (`version`), as one `form`
    presents them. `score` picks that score's items and scales, and `scale` picks one of several scales.
    Without a bank, `items` names columns (`A1..A5` and `A*` stand for several), `reverse` the reverse-keyed ones
    and `answer_range` the lowest and highest answer. `answers` gives the code of answers that are written as words.
    `stage` takes the pool as that stage left it. `half` keeps one of two random halves, and `seed` fixes all chance.
    Unless `missing` says otherwise, only complete answers count; in a Rasch analysis, all do.
    `corrections` mends the reading of every file, or of each file by its name.
    """

    files: StrPath | Sequence[StrPath]
    _: KW_ONLY
    bank: Bank | None = None
    version: str | None = None
    stage: str | None = None
    form: str | None = None
    score: str | None = None
    scale: str | None = None
    items: Sequence[str] = ()
    reverse: Sequence[str] = ()
    answer_range: tuple[int, int] | None = None
    answers: Mapping[str, str] = field(default_factory=dict)
    missing: Literal["listwise", "pairwise"] | None = None
    missing_codes: Sequence[str] = ()
    already_reversed: bool = False
    where: Mapping[str, str] = field(default_factory=dict)
    half: Literal[1, 2] | None = None
    seed: int = 1
    language: str | None = None
    encoding: str | None = None
    sheet: str | None = None
    corrections: Corrections | Mapping[str, Corrections] | None = None

    def paths(self) -> list[Path]:
        return list(files_in(self.files, (".csv", ".tsv", ".sav", ".dta", ".xlsx", ".xls", ".ods")))

    def corrections_for(self, file: str) -> Corrections | None:
        if isinstance(self.corrections, Mapping):
            return self.corrections.get(file)
        return self.corrections


@dataclass(frozen=True, kw_only=True)
class Purpose:
    """What the answers are wanted for, as far as that bears on how a file is read.

    `id` names the column of respondents' ids. `groups` are columns by which one person may rightly have several rows.
    For a retest in one file, `time` names the column of the occasions, and `occasions` picks two of its values; or
    `suffixes` end the headers of the first occasion and the second. Without `time`, `occasions` are two sheets.
    """

    id: str | None = None
    groups: Sequence[str | None] = ()
    time: str | None = None
    occasions: Sequence[str] = ()
    suffixes: Sequence[str] = ()
    is_retest: bool = False

    @property
    def sheets(self) -> Sequence[str]:
        return () if self.time else self.occasions


def chosen_instrument(bank: Bank, request: Responses) -> Instrument:
    if request.version:
        return folder_of(bank).release(request.version).instrument
    record = read(bank)
    return record.replay.instrument(record.design, record.stage_index(request.stage))
