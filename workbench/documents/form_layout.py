"""A form as plain data: the blocks that the PDF and HTML templates draw. docs/forms.md describes the keys."""

import datetime
import re
import unicodedata
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from typing import Any, Literal

from workbench.documents.form_locale import SECOND_LANGUAGE, FormLocale
from workbench.errors import Refusal
from workbench.model.instrument.forms import as_form, choose_form, printed_numbers, sections_of
from workbench.model.instrument.parts import Form, Instrument, Item, Option, Scale, by_id
from workbench.model.instrument.release import Definition
from workbench.model.languages import script_of
from workbench.model.responses.mapping import condition_of
from workbench.model.translation.source_texts import Translation, translated

Paper = Literal["a4", "letter"]
Data = dict[str, Any]

# Widths in millimetres.
_PAGE_WIDTH = {("a4", False): 210, ("a4", True): 297, ("letter", False): 216, ("letter", True): 279}
_MARGINS = 32
_NARROWEST_WORDING = 62
_LETTER_WIDTH = 1.55
_MOST_LABELLED_COLUMNS = 7


@dataclass(frozen=True)
class Printing:
    """What to print. `translation` goes with `language`; a `draft` is watermarked."""

    definition: Definition
    form: str | None = None
    paper: Paper = "a4"
    language: str | None = None
    translation: Translation | None = None
    bilingual: bool = False
    draft: bool = False

    def whole(self) -> Instrument:
        """The instrument with all its forms, in the language to print."""
        if not (self.language and self.translation):
            return self.definition.instrument
        join = SECOND_LANGUAGE if self.bilingual else None
        return translated(self.definition.instrument, self.language, self.translation, join)


def form_layout(printing: Printing) -> Data:
    definition, paper, whole = printing.definition, printing.paper, printing.whole()
    form = choose_form(whole, printing.form)
    instrument = as_form(whole, form)
    if not instrument.items:
        raise Refusal("There are no items to print. Add some first.")
    voice = FormLocale(instrument.language, printing.translation.words if printing.translation else None)
    blocks = _Blocks(instrument, form, voice, paper)
    if definition.version:
        edition = [voice.say("version", version=voice.latin(definition.version)), voice.latin(definition.short_hash)]
    else:
        edition = [voice.say("unreleased"), voice.latin(definition.hashed().short_hash)]
    draft = voice.words["draft"] if printing.draft else ""
    day = definition.date or datetime.date.today()
    return {
        "title": voice.text(instrument.title),
        "subtitle": voice.text(form.title),
        "instructions": voice.paragraphs(instrument.instructions),
        "notice": voice.text(instrument.notice),
        "fields": [{"label": voice.text(field.label), "kind": field.kind} for field in instrument.fields],
        "blocks": list(blocks.all()),
        "language": instrument.language,
        "direction": "rtl" if voice.right_to_left else "ltr",
        "digits": list(voice.digits),
        "words": voice.words,
        "paper": paper,
        "landscape": blocks.landscape,
        "edition": " · ".join(
            [*([draft] if draft else []), *edition, *([voice.date(day)] if definition.version else [])]
        ),
        "released": bool(definition.version) and not draft,
        "watermark": draft,
        "tall_script": script_of(instrument.language) not in ("Latn", "Cyrl", "Grek", "Hebr"),
        "date": day.isoformat(),
    }


def _width(text: str) -> float:
    """Roughly, in Latin letters."""
    if SECOND_LANGUAGE in text:
        return max(map(_width, text.split(SECOND_LANGUAGE)))
    visible = (char for char in text if unicodedata.category(char) not in ("Mn", "Cf"))
    return sum(1.8 if unicodedata.east_asian_width(char) in "WF" else 1 for char in visible)


def _longest_word(text: str) -> float:
    """Text without spaces breaks anywhere, so a few of its characters stand for a word."""
    unspaced = re.search("[\u0e00-\u0eff\u1780-\u17ff\u3000-\u9fff]", text)
    return min(_width(text), 9) if unspaced else max(map(_width, text.split()), default=0)


class _Blocks:
    def __init__(self, instrument: Instrument, form: Form, voice: FormLocale, paper: Paper) -> None:
        self.instrument, self.form, self.voice = instrument, form, voice
        self.scales, self.items = by_id(instrument.scales), by_id(instrument.items)
        self.sections = sections_of(instrument, form.sections)
        self.numbers = {id: voice.number(number) for id, number in printed_numbers(instrument, form.sections).items()}
        self.uses: dict[tuple[str, ...], int] = {}
        for item in (item for item in instrument.items if item.kind == "choice"):
            self.uses[tuple(item.scales)] = self.uses.get(tuple(item.scales), 0) + 1
        upright, turned = (_PAGE_WIDTH[paper, it] - _MARGINS - _NARROWEST_WORDING for it in (False, True))
        gains = sum(uses for ids, uses in self.uses.items() if uses > 1 and upright < self._grid_width(ids) <= turned)
        self.landscape = form.orientation == "landscape" or (
            form.orientation == "auto" and gains * 2 > len(self.numbers)
        )
        self.room = turned if self.landscape else upright

    def all(self) -> Iterator[Data]:
        """Neighbouring rows on the same scales share one grid, across sections, so that its header repeats."""
        for scales, run in groupby(self._rows(), key=lambda pair: pair[0]):
            rows = [row for _, row in run]
            if scales:
                yield {"kind": "grid", "scales": self._grid_scales(scales), "rows": rows}
            else:
                yield from rows

    def _rows(self) -> Iterator[tuple[tuple[str, ...], Data]]:
        """Each row, with the scales of the grid that it belongs in; none for a row that stands alone."""
        for domain, items in self.sections:
            if domain:
                title, note = self.voice.text(domain.title), self.voice.text(domain.instructions)
                yield self._grid_of(items[0]), {"kind": "section", "text": title, "note": note}
            for item in items:
                row: Data = {
                    "kind": item.kind,
                    "number": self.numbers.get(item.id, ""),
                    "text": self.voice.text(self._gate(item) + item.text),
                }
                if item.has_options and not self._grid_of(item):
                    row["scales"] = [self._scale(self.scales[id], item.scales, listed=True) for id in item.scales]
                yield self._grid_of(item), row
            for _ in range(domain.other_lines if domain else 0):
                yield self._grid_of(items[-1]), {"kind": "other", "number": "", "text": self.voice.words["other"]}

    def _gate(self, item: Item) -> str:
        if not (gate := condition_of(self.instrument, item, self.items)) or gate[0].scale is None:
            return ""
        labels = [
            it.label.partition(SECOND_LANGUAGE)[0] or it.code for it in gate[0].scale.options if it.code in gate[1]
        ]
        return f"{self.voice.say('only_if', answers=' / '.join(labels))} ({self.numbers[gate[0].item.id]}): "

    def _grid_of(self, item: Item) -> tuple[str, ...]:
        ids = tuple(item.scales)
        return ids if item.kind == "choice" and self.uses[ids] > 1 and self._grid_width(ids) <= self.room else ()

    def _grid_width(self, ids: tuple[str, ...]) -> float:
        return sum(scale["width"] * len(scale["options"]) for scale in self._grid_scales(ids))

    def _grid_scales(self, ids: tuple[str, ...]) -> list[Data]:
        scales = [self._scale(self.scales[id], list(ids), listed=False) for id in ids]
        for scale in scales:
            labels = [option["label"] for option in scale["options"]]
            column = max(12.5, *(max(_longest_word(it), _width(it) / 3.2) * _LETTER_WIDTH + 3 for it in labels))
            # Labels stand over their columns where they fit. Otherwise the header lists them as a key.
            scale["keyed"] = any(labels) and (
                len(ids) > 1 or len(labels) > _MOST_LABELLED_COLUMNS or column * len(labels) > 116
            )
            if scale["keyed"] or not any(labels):
                widest_mark = max(_width(option["mark"]) for option in scale["options"])
                heading = max(map(_longest_word, [scale["title"], *labels])) * _LETTER_WIDTH + 8
                column = max(7.4 if len(ids) > 1 else 9.5, widest_mark * _LETTER_WIDTH + 5, heading / len(labels))
            scale["width"] = round(column, 1)
        return scales

    def _scale(self, scale: Scale, among: list[str], listed: bool) -> Data:
        # In a crowded grid, short answers such as Yes and No are printed themselves and need no key.
        spelled = not listed and len(among) > 1 and len(scale.options) <= 3
        spelled = spelled and all(
            0 < _width(option.label) <= 6 and not option.mark and SECOND_LANGUAGE not in option.label
            for option in scale.options
        )
        options = [self._option(option, scale, spelled, len(among) > 1 and not listed) for option in scale.options]
        condition = ""
        if scale.asked_if and (earlier := self.scales[scale.asked_if.scale]).id in among:
            answers = [it.label or it.mark or it.code for it in earlier.options if it.code in scale.asked_if.codes]
            condition = self.voice.say(
                "only_if", answers=" / ".join(it.partition(SECOND_LANGUAGE)[0] for it in answers)
            )
        return {"title": self.voice.text(scale.title), "condition": self.voice.text(condition), "options": options}

    def _option(self, option: Option, scale: Scale, spelled: bool, needs_mark: bool) -> Data:
        if spelled:
            return {"mark": self.voice.text(option.label), "label": "", "ring": True, "wide": True}
        if all(re.fullmatch(r"[-+]?\d{1,3}", it.code) for it in scale.options if not it.mark):
            mark = self.voice.text(option.mark) or self.voice.number(option.code)
        else:
            crowded = needs_mark or len(scale.options) > _MOST_LABELLED_COLUMNS
            mark = option.mark or (self.voice.number(scale.options.index(option) + 1) if crowded else "")
        label = option.label or ("" if option.mark or mark == self.voice.number(option.code) else option.code)
        ringed_already = len(mark) == 1 and "CIRCLE" in unicodedata.name(mark, "")
        repeats_mark = label == option.code and mark == self.voice.number(label)
        label = "" if repeats_mark else self.voice.text(label)
        return {"mark": mark, "label": label, "ring": not ringed_already, "wide": _width(mark) > 2}
