"""Reading response files."""

import random

import numpy as np
from numpy.typing import NDArray

from workbench.actions.bank import user_path
from workbench.actions.remembered import remembered_mapping
from workbench.actions.responses.answers import Answers, column_or_sample
from workbench.actions.responses.columns import Match, column_named, match_columns
from workbench.actions.responses.decoding import Decoder
from workbench.actions.responses.instrument import bank_versions, bare_instrument
from workbench.actions.responses.options import answer_key
from workbench.actions.responses.request import Responses
from workbench.errors import Problem, Refusal
from workbench.model.mapping import Mapping, variables
from workbench.model.text import suggestion
from workbench.tables.frame import Frame, read_frame
from workbench.tables.reader import TableFile


def load(request: Responses) -> Answers:
    """Read the files, and refuse if any answer fits no option."""
    answers = read_answers(request)
    mend = "Correct it, or declare it missing or an option (--missing-codes, --answer; m in Analyses)."
    problems = [
        Problem(
            f"{it.answer} is not an answer to {it.variable}, which takes "
            f"{it.allowed}{f' (in {it.count} rows)' if it.count > 1 else ''}. {mend}",
            it.place,
        )
        for it in answers.misfits
    ]
    if problems:
        raise Refusal(problems)
    return answers


def read_answers(request: Responses) -> Answers:
    if request.missing not in (None, "listwise", "pairwise"):
        raise Refusal(f'Missing answers are handled listwise or pairwise, not "{request.missing}".')
    versions = bank_versions(request.bank, request) if request.bank else []
    remembered = remembered_mapping(request.bank) if request.bank else Mapping()
    expected = [*(it.name for it in variables(versions[0])), *remembered.columns] if versions else request.items
    language = request.language or (versions[0].language if versions else "en")
    frames = [
        read_frame(TableFile(user_path(it), language, request.encoding, request.sheet), expected)
        for it in request.paths()
    ]
    if len({frame.sha256 for frame in frames}) < len(frames):
        raise Refusal("The same file is given twice, which would count each respondent twice.")
    warnings = [warning for frame in frames for warning in frame.warnings]
    if versions:
        matches = [match_columns(frame, versions, remembered) for frame in frames]
    else:
        instrument, said = bare_instrument(frames, request)
        versions, warnings = [instrument], [*warnings, *said]
        matches = [[Match(column_named(frame, it.name), it, "id") for it in variables(instrument)] for frame in frames]
    answers = Answers(request, versions[0], frames, matches, _chosen_rows(frames, request), warnings=warnings)
    Decoder(answers, versions, remembered).decode()
    return answers


def _chosen_rows(frames: list[Frame], request: Responses) -> list[NDArray[np.intp]]:
    masks = [np.ones(len(frame.row_numbers), bool) for frame in frames]
    for name, wanted in request.where.items():
        columns = [column_or_sample(frame, name) for frame in frames]
        for mask, column in zip(masks, columns, strict=True):
            mask &= np.array(
                [answer_key(wanted) in (answer_key(it), answer_key(column.labels.get(it, it))) for it in column.values]
            )[column.codes]
        if not any(mask.any() for mask in masks):
            raise Refusal(
                f'No row has "{wanted}" in column "{name}".{suggestion(wanted, filter(None, columns[0].values))}',
                frames[0].place,
            )
    if request.seed < 0:
        raise Refusal("The seed is a whole number from 0 upwards.")
    if request.half:
        # Python promises that random() gives the same numbers in every version, so a kept seed keeps its halves.
        chance = random.Random(request.seed)
        for mask in masks:
            rows = sorted(np.flatnonzero(mask).tolist(), key=lambda _: chance.random())
            mask[rows[: (len(rows) + 1) // 2] if request.half == 2 else rows[(len(rows) + 1) // 2 :]] = False
    return [np.flatnonzero(mask) for mask in masks]
