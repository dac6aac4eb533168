"""Which column of a file holds which variable. Each column's evidence is weighed, and then rival columns."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from workbench.actions.responses.columns import Match
from workbench.actions.responses.knowledge import Knowledge
from workbench.actions.responses.options import MISFIT, MISSING
from workbench.actions.responses.part import Finders
from workbench.model.instrument.parts import by_id
from workbench.model.reading.item_names import Found, phrases_in, wording_key
from workbench.model.reading.numbering import PrintedOrder, by_number_in_id, numbered_series, settle_numbering
from workbench.model.reading.reading import UNUSED, Reading, column_choice
from workbench.model.responses.mapping import Variable, variables_of
from workbench.model.strings import listing
from workbench.tables.frame import DataColumn, Frame

SAID = "you said so"
_BY_WORDING = ("wording", "earlier wording", "similar wording")
_BY_NAME = ("id", "similar id")
_TOLD = (SAID, "remembered", "our export")


@dataclass(frozen=True)
class Claim:
    """A column's claim to a variable, or to an item that has left the pool."""

    name: str
    how: str
    option: str = ""


class Matcher:
    """`said` gives the roles that the user gave to columns. `unused` then says why a column holds no item."""

    def __init__(self, frame: Frame, knowledge: Knowledge, finders: Finders, reading: Reading) -> None:
        self.frame = frame
        self.unused: dict[DataColumn, str] = {}
        self._knowledge = knowledge
        self._finders = finders
        self._reading = reading
        self._claims: dict[DataColumn, Claim] = {}
        self._by_name: dict[DataColumn, Claim] = {}

    def matches(self, said: Mapping[DataColumn, str], orders: Sequence[PrintedOrder]) -> list[Match]:
        for column in self.frame.columns:
            self._weigh(column, said.get(column))
        self._look_for_similar_wordings()
        self._distrust_shifted_names()
        self._settle_numbers(orders)
        matches = self._without_rivals()
        self._tell_of_loose_wordings(matches)
        return matches

    def _weigh(self, column: DataColumn, said: str | None) -> None:
        finder = self._knowledge.finder
        remembered = self._knowledge.mapping.columns.get(column.name)
        if said is not None or remembered == "":
            if said and said in finder.ids:
                self._claims[column] = Claim(finder.ids[said], SAID)
            else:
                self.unused[column] = SAID
            return
        by_name = self._claim_by_name(column)
        if by_name:
            self._by_name[column] = by_name
        by_wording = self._claim_by_wording(column, by_name)
        was_renamed = by_name and by_wording and by_wording.how == "wording" and by_wording.name != by_name.name
        if by_name and self.frame.ours and not was_renamed:
            self._claims[column] = replace(by_name, how="our export")
            return
        if remembered:
            self._claims[column] = Claim(finder.ids.get(remembered, remembered), "remembered")
            self._doubt_remembered(column, by_wording)
        elif by_wording or by_name:
            self._claims[column] = by_wording or self._by_name[column]

    def _claim_by_name(self, column: DataColumn) -> Claim | None:
        for text in filter(None, column.texts):
            found = self._named(text)
            if found:
                return Claim(found.name, found.how)
            checkbox = self._checkbox(text)
            if checkbox:
                return checkbox
        # "Mood" over the columns 1, 2 and 3 gives mood1, mood2 and mood3.
        found = self._knowledge.finder.by_id(f"{column.banner} {column.name}") if column.banner else None
        return Claim(found.name, found.how) if found and column.name.isdecimal() else None

    def _named(self, text: str) -> Found | None:
        exported = self._knowledge.mapping.exported
        for candidate in (text, text.rpartition("/")[2], text.rpartition("-")[2], *re.findall(r"\[(.+?)\]", text)):
            if candidate in exported:
                return Found(exported[candidate], "our export")
        return self._knowledge.finder.by_id(text)

    def _checkbox(self, header: str) -> Claim | None:
        """REDCap's `name___code`, Kobo's `name/code` and LimeSurvey's `name[code]`."""
        for separator in ("___", "/", "["):
            stem, _, code = header.removesuffix("]").rpartition(separator)
            found = self._named(stem) if stem and code else None
            variable = self._knowledge.variables.get(found.name) if found else None
            if not (variable and variable.scale and variable.item.kind == "several"):
                continue
            codes = {_checkbox_key(option.code): option.code for option in variable.scale.options}
            codes |= self._knowledge.mapping.answers.get(variable.scale.id, {})
            if _checkbox_key(code) in codes:
                return Claim(variable.name, "id", codes[_checkbox_key(code)])
        return None

    def _claim_by_wording(self, column: DataColumn, by_name: Claim | None) -> Claim | None:
        finder = self._knowledge.finder
        is_an_id = finder.by_exact_id(column.name) is not None
        for text in column.titles if is_an_id else column.texts:
            found = finder.by_wording(text)
            if found:
                return self._within_item(column, found, by_name)
        # SurveyMonkey gives a question's wording once, over the columns of its options.
        found = finder.by_wording(column.banner)
        claim = self._within_item(column, found, by_name) if found else None
        return claim if claim and claim.option else None

    def _within_item(self, column: DataColumn, found: Found, by_name: Claim | None) -> Claim:
        """The wording tells the item. The rest of the header tells its scale or option."""
        own = self._variables_of(found.name)
        if not own:
            return Claim(found.name, found.how)
        if by_name and by_name.name in [variable.name for variable in own] and (by_name.option or len(own) > 1):
            return replace(by_name, how=found.how)
        variable = own[0] if len(own) == 1 else self._scale_among(own, column)
        if variable.scale and variable.item.kind == "several":
            finder = self._finders.of(variable.scale)
            texts = [found.rest, *column.texts]
            for text in [*texts, *(phrase for phrase, _ in phrases_in(found.rest))]:
                position = finder.by_label(text)
                if position >= 0:
                    return Claim(variable.name, found.how, variable.scale.options[position].code)
        return Claim(variable.name, found.how)

    def _variables_of(self, id: str) -> list[Variable]:
        first = self._knowledge.variables.get(self._knowledge.finder.ids.get(id, ""))
        return variables_of(self._knowledge.versions[0], first.item) if first else []

    def _scale_among(self, own: list[Variable], column: DataColumn) -> Variable:
        header = wording_key(" ".join([column.banner, *column.texts]))
        title_lengths = {}
        for variable in own:
            assert variable.scale
            titles = [
                wording_key(by_id(version.scales)[variable.scale.id].title) for version in self._knowledge.versions
            ]
            title_lengths[variable.name] = max((len(title) for title in titles if title in header), default=0)
        return max(own, key=lambda variable: (title_lengths[variable.name], self._fit(column, variable)))

    def _doubt_remembered(self, column: DataColumn, by_wording: Claim | None) -> None:
        remembered = self._claims[column].name
        if by_wording and self._item_of(by_wording.name) != self._item_of(remembered):
            key = self.frame.key_of(column)
            message = f'You once said that "{column.name}" holds {remembered}, but here it has the wording of '
            choices = {f"It holds {name}": column_choice(key, name) for name in (by_wording.name, remembered)}
            self._reading.stop("columns", f'{message}{by_wording.name}. Say which (--column "{key}=…").', choices)

    def _item_of(self, name: str) -> str:
        variable = self._knowledge.variables.get(name)
        return variable.item.id if variable else name

    def _look_for_similar_wordings(self) -> None:
        worded = {self._item_of(claim.name) for claim in self._claims.values() if claim.how in _BY_WORDING}
        claimed = {self._item_of(claim.name) for claim in self._claims.values()}
        some_lack_a_column = any(variable.item.id not in claimed for variable in self._knowledge.variables.values())
        for column in self.frame.columns:
            claim = self._claims.get(column)
            if column in self.unused or (claim and claim.how not in _BY_NAME) or not (claim or some_lack_a_column):
                continue
            for text in column.titles if claim else column.texts:
                found = self._knowledge.finder.by_similar_wording(text) if len(text) > 8 else None
                if found and found.name not in worded:
                    self._claims[column] = self._within_item(column, found, self._by_name.get(column))
                    break

    def _distrust_shifted_names(self) -> None:
        """Once one column's wording belies its name, no name is evidence by itself."""
        worded = [column for column, claim in self._claims.items() if claim.how in _BY_WORDING]
        shifted = [column for column in worded if self._belies_name(column)]
        named = [column for column, claim in self._claims.items() if claim.how in _BY_NAME]
        if not shifted:
            self._doubt_other_wordings([column for column in named if _question_in(column)], bool(worded))
            return
        pairs = [f"{column.name} holds {self._claims[column].name}" for column in shifted]
        self._reading.warn("wording", f"The wording was followed, and not the columns' names: {listing(pairs, 3)}.")
        for column in named:
            self.unused[column] = "its name is an id, but its wording is no item's"
            del self._claims[column]

    def _belies_name(self, column: DataColumn) -> bool:
        by_name = self._by_name.get(column)
        return by_name is not None and self._item_of(by_name.name) != self._item_of(self._claims[column].name)

    def _doubt_other_wordings(self, columns: list[DataColumn], others_match: bool) -> None:
        """Labels that are all short names or in another language say nothing against the ids."""
        doubted = []
        for column in columns:
            closest = self._knowledge.finder.closest(_question_in(column))
            if closest != self._item_of(self._claims[column].name) and (closest or others_match):
                doubted.append(column)
        if not doubted or (len(doubted) < 2 and not others_match):
            return
        pairs = [f'{column.name} ("{_question_in(column)[:50]}")' for column in doubted]
        message = (
            f"{listing(pairs, 3)}: read by name, although the wording is not that item's. "
            "If it holds another item or none, say so (--column)."
        )
        unused = column_choice(self.frame.key_of(doubted[0]), UNUSED)
        self._reading.warn("other wording", message, {f"{doubted[0].name} holds no item": unused})

    def _settle_numbers(self, orders: Sequence[PrintedOrder]) -> None:
        undecided = {}
        for column in self.frame.columns:
            claim = self._claims.get(column)
            if column not in self.unused and (not claim or claim.how in _BY_NAME):
                undecided[column.name] = column
        series = numbered_series(list(undecided))
        said = self._reading.corrections.numbers
        names = [column.name for column in self.frame.columns]
        if series is None or names.count(next(iter(series.numbers))) > 1:
            return
        columns = {label: undecided[label] for label in series.numbers}
        elsewhere = [claim for column, claim in self._claims.items() if column.name not in columns]
        if any(claim.how not in (SAID, "remembered") for claim in elsewhere) and said != "printed":
            return
        ids = {
            label: self._item_of(self._claims[column].name)
            for label, column in columns.items()
            if column in self._claims
        }
        if not ids:
            ids = by_number_in_id(series, list(dict.fromkeys(map(self._item_of, self._knowledge.finder.ids.values()))))
        printed = settle_numbering(series, ids, orders, self._reading)
        for label, column in columns.items():
            if printed is None:
                id = ids.get(label)
                how = "similar id"
            else:
                id = printed.get(label)
                how = "printed number"
                self._claims.pop(column, None)
            if id and column not in self._claims:
                self._claims[column] = Claim(self._knowledge.finder.ids.get(id, id), how)
        strays = [label for label in columns if label not in ids]
        if printed is None and series.generic and ids and strays and not said:
            message = (
                f"The bank has no item for {listing(strays)}. If the survey had other questions before the items, "
                "such as consent, every name is off: say what each column holds (--column). If not, say so "
                "(--columns ids)."
            )
            self._reading.warn("extra numbers", message)

    def _without_rivals(self) -> list[Match]:
        rivals: dict[tuple[str, str], list[Match]] = {}
        for column, claim in self._claims.items():
            variable = self._knowledge.variables.get(claim.name)
            if variable:
                rivals.setdefault((claim.name, claim.option), []).append(
                    Match(column, variable, claim.how, claim.option)
                )
            else:
                self.unused[column] = f"{claim.name} is not among the chosen items"
        ticked = {name for name, option in rivals if option}
        matches = []
        for (name, option), candidates in rivals.items():
            if not option and _fill_each_others_gaps(candidates):
                matches += [replace(match, is_second=match is not candidates[0]) for match in candidates]
                continue
            winner = None if name in ticked and not option else self._winner(candidates)
            for match in candidates:
                if match is not winner:
                    self.unused[match.column] = f"{name} is in another column"
            if winner:
                matches.append(winner)
        return sorted(matches, key=lambda match: self.frame.columns.index(match.column))

    def _winner(self, candidates: list[Match]) -> Match:
        if len(candidates) == 1:
            return candidates[0]
        told = [match for match in candidates if match.how == SAID] or [m for m in candidates if m.how in _TOLD]
        fitting = [match for match in told or candidates if self._fit(match.column, match.variable) > 0.5]
        left = fitting or told or candidates
        # A name that stands over another question's wording is the weaker claim.
        left = [match for match in left if not (match.how in _BY_NAME and _question_in(match.column))] or left
        left = [match for match in left if match.how != "similar id"] or left
        first = left[0]
        differing = [match for match in left[1:] if self._options(match) != self._options(first)]
        # The first of many such pairs shows the cause. The next is asked once that is settled.
        if differing and not self._reading.blocked:
            keys = [self.frame.key_of(match.column) for match in (first, differing[0])]
            message = (
                f'The columns "{keys[0]}" and "{keys[1]}" both hold {first.variable.name}. '
                f'Say which is not to be used (--column "{keys[1]}=none").'
            )
            if first.column.name == differing[0].column.name:
                message = (
                    f'The header "{first.column.name}" comes twice, so both columns hold {first.variable.name}. If a '
                    "second block of people stands beside the first, move it under that. If they are two occasions, "
                    f'run a retest (--suffixes). Otherwise say which is not to be used (--column "{keys[1]}=none").'
                )
            choices = {f'Use "{used}"': column_choice(other, UNUSED) for used, other in (keys, keys[::-1])}
            self._reading.stop("columns", message, choices)
        return first

    def _options(self, match: Match) -> list[int | str]:
        scale = match.variable.scale
        meanings: list[int | str] = list(match.column.values)
        if scale and match.variable.item.kind == "choice":
            meanings = [self._finders.of(scale).find_with_label(value) for value in match.column.values]
        return [meanings[code] for code in match.column.codes.tolist()]

    def _fit(self, column: DataColumn, variable: Variable) -> float:
        """The share of the column's answers that are options of the variable's scale."""
        if variable.scale is None or variable.item.kind != "choice":
            return float(bool(column.present()))
        finder = self._finders.of(variable.scale)
        fitting = 0
        given = 0
        for text, count in column.present().items():
            option = finder.find_with_label(column.labels.get(text, text))
            if option == MISFIT:
                option = finder.find(text)
            if option != MISSING:
                given += count
            if option >= 0:
                fitting += count
        return fitting / given if given else 0

    def _tell_of_loose_wordings(self, matches: list[Match]) -> None:
        earlier = [match.variable.name for match in matches if match.how == "earlier wording"]
        if earlier:
            self._reading.warn("earlier wording", f"These answers are to an earlier wording of {listing(earlier)}.")
        similar = []
        for match in matches:
            confirmed_by_name = match.column in self._by_name and not self._belies_name(match.column)
            if match.how == "similar wording" and not confirmed_by_name:
                similar.append(f'"{(_question_in(match.column) or match.column.name)[-60:]}" as {match.variable.name}')
        if similar:
            message = f"The wording is not quite the bank's, and was read so: {listing(similar, 4)}."
            self._reading.warn("similar wording", f"{message} If that is wrong, say what it holds (--column).")


def _question_in(column: DataColumn) -> str:
    """The column's longest title, if it says more than its name and is not merely its group's."""
    titles = [title for title in column.titles if title != column.banner]
    title = max(titles, key=len, default="")
    return title if wording_key(title) != wording_key(column.name) else ""


def _fill_each_others_gaps(candidates: list[Match]) -> bool:
    """As the two languages of a survey that branches do."""
    if len(candidates) < 2 or candidates[0].variable.item.kind != "choice":
        return False
    filled = [match.column.filled() for match in candidates]
    values = [set(match.column.present()) for match in candidates]
    are_alike = all(own & values[0] for own in values)
    return are_alike and bool(np.sum(filled, axis=0).max() <= 1)


def _checkbox_key(code: str) -> str:
    return re.sub(r"\W", "_", code.lower())
