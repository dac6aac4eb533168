"""Which option a cell's text stands for."""

import re
from collections.abc import Mapping, Sequence

from workbench.model.instrument import Scale
from workbench.model.text import fold
from workbench.tables import vocabulary
from workbench.tables.frame import DataColumn

MISSING, MISFIT = -1, -2
# What statistics programs write for no value. Anything else must be declared missing by the user.
_BLANKS = frozenset(("", "na", "nan", ".", "#null!"))


def answer_key(text: str) -> str:
    """`4`, `4.0` and `۴` have one key, and so have `Agree` and `agree.`."""
    number = vocabulary.number_in(text)
    return f"{number + 0:.12g}" if number is not None else fold(text).replace("’", "'").rstrip(".。") or fold(text)


class OptionFinder:
    """`versions` is one scale in each language. `declared` gives codes by text; `missing` lists texts for no answer."""

    def __init__(self, versions: Sequence[Scale], declared: Mapping[str, str], missing: Sequence[str]) -> None:
        options = versions[0].options
        codes = {answer_key(option.code): index for index, option in enumerate(options)}
        self._exact_codes = {option.code: index for index, option in enumerate(options)}
        # ① would fold to 1, so marks are compared as they are, and first.
        self._marks = {
            it.mark: index for scale in versions for index, it in enumerate(scale.options) if not it.mark.isascii()
        }
        self._labels: dict[str, int] = {}
        for scale in versions:
            for index, option in enumerate(scale.options):
                for key in map(answer_key, filter(None, (option.label, option.mark))):
                    self._labels[key] = index if self._labels.get(key, index) == index else MISFIT
        yes_no = {}
        if [option.code for option in options] in (["0", "1"], ["1", "0"]):
            yes_no = dict.fromkeys(vocabulary.NO, codes["0"]) | dict.fromkeys(vocabulary.YES, codes["1"])
        self._known = dict.fromkeys(_BLANKS, MISSING) | yes_no | self._labels | codes
        self._declared = {answer_key(text): codes.get(answer_key(code), MISFIT) for text, code in declared.items()}
        self._declared |= dict.fromkeys(map(answer_key, missing), MISSING)

    def find(self, text: str) -> int:
        key = answer_key(text)
        for found in (
            self._declared.get(key),
            self._marks.get(text),
            self._exact_codes.get(text),
            self._known.get(key),
        ):
            if found is not None:
                return found
        # "4 - Agree"
        code, _, label = re.sub(r"\s*[-=.:)]\s*", "\t", key, count=1).partition("\t")
        return self._labels[label] if label in self._labels and self._known.get(code) == self._labels[label] else MISFIT

    def in_column(self, column: DataColumn) -> list[int]:
        """For each of the column's distinct values. SPSS's labels outrank its numbers, if they are all ours."""
        labelled = {
            value: self._labels.get(answer_key(column.labels[value]), MISFIT)
            for value in column.values
            if value in column.labels
        }
        undeclared = [value for value in column.values if self.find(value) != MISSING]
        if labelled and all(labelled.get(value, MISFIT) >= 0 for value in undeclared):
            return [labelled[value] if value in undeclared else MISSING for value in column.values]
        return [self.find(value) for value in column.values]

    def several(self, text: str) -> list[int]:
        """ODK parts choices with spaces, and Google Forms with commas or semicolons."""
        for pattern in ("$^", ";", ",", r"\s+"):
            found = [self.find(part.strip()) for part in re.split(pattern, text)]
            if MISFIT not in found:
                return found
        return [MISFIT]


def is_blank(text: str, missing: Sequence[str]) -> bool:
    if not missing and text[-1:].isdigit():  # spares a long column of ids the full comparison
        return False
    return answer_key(text) in _BLANKS or answer_key(text) in map(answer_key, missing)
