"""A form as plain data: the blocks that the PDF and HTML templates draw. docs/forms.md describes the keys."""

import datetime
from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby
from typing import Any, Literal

from workbench.documents.form_locale import SECOND_LANGUAGE, FormLocale, first_language
from workbench.documents.form_scales import ScaleLayout
from workbench.errors import Refusal
from workbench.model.instrument.forms import as_form, choose_form, printed_numbers, sections_of
from workbench.model.instrument.parts import Form, Instrument, Item, by_id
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
    definition = printing.definition
    whole = printing.whole()
    form = choose_form(whole, printing.form)
    instrument = as_form(whole, form)
    if not instrument.items:
        raise Refusal("There are no items to print. Add some first.")
    own_words = printing.translation.words if printing.translation else None
    locale = FormLocale(instrument.language, own_words)
    blocks = _Blocks(instrument, form, locale, printing.paper)
    watermark = locale.words["draft"] if printing.draft else ""
    day = definition.date or datetime.date.today()
    return {
        "title": locale.text(instrument.title),
        "subtitle": locale.text(form.title),
        "instructions": locale.paragraphs(instrument.instructions),
        "notice": locale.text(instrument.notice),
        "fields": [{"label": locale.text(field.label), "kind": field.kind} for field in instrument.fields],
        "blocks": list(blocks.all()),
        "language": instrument.language,
        "direction": "rtl" if locale.right_to_left else "ltr",
        "digits": list(locale.digits),
        "words": locale.words,
        "paper": printing.paper,
        "landscape": blocks.landscape,
        "edition": _edition(definition, locale, watermark, day),
        "released": bool(definition.version) and not watermark,
        "watermark": watermark,
        "tall_script": script_of(instrument.language) not in ("Latn", "Cyrl", "Grek", "Hebr"),
        "date": day.isoformat(),
    }


def _edition(definition: Definition, locale: FormLocale, watermark: str, day: datetime.date) -> str:
    """The line in the footer that says exactly which wording was printed."""
    parts = []
    if watermark:
        parts.append(watermark)
    if definition.version:
        parts.append(locale.say("version", version=locale.latin(definition.version)))
        parts.append(locale.latin(definition.short_hash))
        parts.append(locale.date(day))
    else:
        parts.append(locale.say("unreleased"))
        parts.append(locale.latin(definition.hashed().short_hash))
    return " · ".join(parts)


def _room_for_options(paper: Paper, landscape: bool) -> int:
    return _PAGE_WIDTH[paper, landscape] - _MARGINS - _NARROWEST_WORDING


class _Blocks:
    def __init__(self, instrument: Instrument, form: Form, locale: FormLocale, paper: Paper) -> None:
        self.instrument = instrument
        self.locale = locale
        self.scales = ScaleLayout(instrument.scales, locale)
        self.items = by_id(instrument.items)
        self.sections = sections_of(instrument, form.sections)
        self.numbers = {id: locale.number(number) for id, number in printed_numbers(instrument, form.sections).items()}
        self.items_on_scales = Counter(tuple(item.scales) for item in instrument.items if item.kind == "choice")
        if form.orientation == "auto":
            self.landscape = self._most_items_need_landscape(paper)
        else:
            self.landscape = form.orientation == "landscape"
        self.room = _room_for_options(paper, self.landscape)

    def _most_items_need_landscape(self, paper: Paper) -> bool:
        upright = _room_for_options(paper, landscape=False)
        turned = _room_for_options(paper, landscape=True)
        fitting_only_turned = 0
        for scale_ids, count in self.items_on_scales.items():
            if count > 1 and upright < self.scales.grid_width(scale_ids) <= turned:
                fitting_only_turned += count
        return fitting_only_turned * 2 > len(self.numbers)

    def all(self) -> Iterator[Data]:
        """Neighbouring rows on the same scales share one grid, across sections, so that its header repeats."""
        for scale_ids, run in groupby(self._rows(), key=lambda pair: pair[0]):
            rows = [row for _, row in run]
            if scale_ids:
                yield {"kind": "grid", "scales": self.scales.as_columns(scale_ids), "rows": rows}
            else:
                yield from rows

    def _rows(self) -> Iterator[tuple[tuple[str, ...], Data]]:
        """Each row, with the scales of the grid that it belongs in; none for a row that stands alone."""
        for domain, items in self.sections:
            if domain:
                title = self.locale.text(domain.title)
                note = self.locale.text(domain.instructions)
                yield self._grid_of(items[0]), {"kind": "section", "text": title, "note": note}
            for item in items:
                yield self._grid_of(item), self._item_row(item)
            if domain:
                for _ in range(domain.other_lines):
                    yield self._grid_of(items[-1]), {"kind": "other", "number": "", "text": self.locale.words["other"]}

    def _item_row(self, item: Item) -> Data:
        row: Data = {
            "kind": item.kind,
            "number": self.numbers.get(item.id, ""),
            "text": self.locale.text(self._only_if(item) + item.text),
        }
        if item.has_options and not self._grid_of(item):
            row["scales"] = self.scales.as_lists(item.scales)
        return row

    def _only_if(self, item: Item) -> str:
        """The words before an item that is asked only after certain answers to an earlier one."""
        condition = condition_of(self.instrument, item, self.items)
        if not condition:
            return ""
        earlier, codes = condition
        if earlier.scale is None:
            return ""
        options = [option for option in earlier.scale.options if option.code in codes]
        answers = " / ".join(first_language(option.label) or option.code for option in options)
        return f"{self.locale.say('only_if', answers=answers)} ({self.numbers[earlier.item.id]}): "

    def _grid_of(self, item: Item) -> tuple[str, ...]:
        scale_ids = tuple(item.scales)
        shares_scales = item.kind == "choice" and self.items_on_scales[scale_ids] > 1
        if shares_scales and self.scales.grid_width(scale_ids) <= self.room:
            return scale_ids
        return ()
