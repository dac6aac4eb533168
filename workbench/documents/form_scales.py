"""A form's scales as plain data: the mark and label of each option, and how wide its column is in a grid."""

import re
import unicodedata
from collections.abc import Sequence
from typing import Any

from workbench.documents.form_locale import SECOND_LANGUAGE, FormLocale, first_language
from workbench.model.instrument.parts import Option, Scale, by_id

Data = dict[str, Any]

# Widths are in millimetres.
_LETTER_WIDTH = 1.55
_WIDEST_LABELLED_SCALE = 116
_MOST_LABELLED_COLUMNS = 7


class ScaleLayout:
    """`ids` are always all the scales on which one item is answered."""

    def __init__(self, scales: Sequence[Scale], locale: FormLocale) -> None:
        self.scales = by_id(scales)
        self.locale = locale

    def as_lists(self, ids: Sequence[str]) -> list[Data]:
        """For an item that stands alone, with its options one under another."""
        return [self._scale(self.scales[id], ids, shares_grid=False) for id in ids]

    def as_columns(self, ids: Sequence[str]) -> list[Data]:
        """For a grid, in which each option is a column."""
        shares_grid = len(ids) > 1
        scales = [self._scale(self.scales[id], ids, shares_grid) for id in ids]
        return [scale | _column_layout(scale, shares_grid) for scale in scales]

    def grid_width(self, ids: Sequence[str]) -> float:
        return sum(scale["width"] * len(scale["options"]) for scale in self.as_columns(ids))

    def _scale(self, scale: Scale, ids: Sequence[str], shares_grid: bool) -> Data:
        # In a crowded grid, short answers such as Yes and No are printed themselves and need no key.
        if shares_grid and len(scale.options) <= 3 and all(map(_is_short_answer, scale.options)):
            options = [self._spelled_option(option) for option in scale.options]
        else:
            options = [self._option(option, scale, shares_grid) for option in scale.options]
        condition = self._condition(scale, ids)
        return {"title": self.locale.text(scale.title), "condition": self.locale.text(condition), "options": options}

    def _condition(self, scale: Scale, ids: Sequence[str]) -> str:
        if not scale.asked_if:
            return ""
        earlier = self.scales[scale.asked_if.scale]
        if earlier.id not in ids:
            return ""
        answers = []
        for option in earlier.options:
            if option.code in scale.asked_if.codes:
                answers.append(first_language(option.label or option.mark or option.code))
        return self.locale.say("only_if", answers=" / ".join(answers))

    def _spelled_option(self, option: Option) -> Data:
        return {"mark": self.locale.text(option.label), "label": "", "ring": True, "wide": True}

    def _option(self, option: Option, scale: Scale, shares_grid: bool) -> Data:
        mark = self._mark(option, scale, shares_grid)
        is_ringed_already = len(mark) == 1 and "CIRCLE" in unicodedata.name(mark, "")
        label = self._label(option, mark)
        return {"mark": mark, "label": label, "ring": not is_ringed_already, "wide": _width(mark) > 2}

    def _mark(self, option: Option, scale: Scale, shares_grid: bool) -> str:
        """What the respondent circles. It is empty where a plain ring will do."""
        unmarked_codes = [other.code for other in scale.options if not other.mark]
        if all(re.fullmatch(r"[-+]?\d{1,3}", code) for code in unmarked_codes):
            return self.locale.text(option.mark) or self.locale.number(option.code)
        if option.mark:
            return option.mark
        if shares_grid or len(scale.options) > _MOST_LABELLED_COLUMNS:
            return self.locale.number(scale.options.index(option) + 1)
        return ""

    def _label(self, option: Option, mark: str) -> str:
        """The code stands in for a missing label, but a label never just repeats the mark."""
        label = option.label
        if not label and not option.mark:
            label = option.code
        if label == option.code and mark == self.locale.number(option.code):
            return ""
        return self.locale.text(label)


def _is_short_answer(option: Option) -> bool:
    return 0 < _width(option.label) <= 6 and not option.mark and SECOND_LANGUAGE not in option.label


def _column_layout(scale: Data, shares_grid: bool) -> Data:
    """Labels stand over their columns where they fit. Otherwise the header lists them as a key."""
    labels = [option["label"] for option in scale["options"]]
    width = max(12.5, *map(_width_under_label, labels))
    labels_fit = len(labels) <= _MOST_LABELLED_COLUMNS and width * len(labels) <= _WIDEST_LABELLED_SCALE
    keyed = any(labels) and (shares_grid or not labels_fit)
    if keyed or not any(labels):
        narrowest = 7.4 if shares_grid else 9.5
        widest_mark = max(_width(option["mark"]) for option in scale["options"])
        heading_width = max(map(_longest_word, [scale["title"], *labels])) * _LETTER_WIDTH + 8
        width = max(narrowest, widest_mark * _LETTER_WIDTH + 5, heading_width / len(labels))
    return {"keyed": keyed, "width": round(width, 1)}


def _width_under_label(label: str) -> float:
    """A label may take about three lines, but no word is broken."""
    letters = max(_longest_word(label), _width(label) / 3.2)
    return letters * _LETTER_WIDTH + 3


def _width(text: str) -> float:
    """Roughly, in Latin letters."""
    if SECOND_LANGUAGE in text:
        return max(map(_width, text.split(SECOND_LANGUAGE)))
    visible = (char for char in text if unicodedata.category(char) not in ("Mn", "Cf"))
    return sum(1.8 if unicodedata.east_asian_width(char) in "WF" else 1 for char in visible)


def _longest_word(text: str) -> float:
    """Text without spaces breaks anywhere, so a few of its characters stand for a word."""
    is_unspaced = re.search("[\u0e00-\u0eff\u1780-\u17ff\u3000-\u9fff]", text)
    if is_unspaced:
        return min(_width(text), 9)
    return max(map(_width, text.split()), default=0)
