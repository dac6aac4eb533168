"""The first steps of every reading: what was said about the file before, and which sheet it is."""

from collections.abc import Sequence
from dataclasses import replace

from workbench.model.reading.corrections import Corrections, SettledFile, SettledFiles
from workbench.model.reading.reading import Reading
from workbench.model.strings import listing
from workbench.tables.reader import TableFile


class Opening:
    """`given` are the corrections of this moment, which outrank the remembered ones."""

    def __init__(self, kind: str, file: TableFile, given: Corrections | None, settled: SettledFiles) -> None:
        self._given = given or Corrections()
        self._settled = settled
        sha256 = file.sha256()
        sheet = self._given.sheet or file.sheet or ""
        self.earlier = settled.with_content(kind, sha256, sheet)
        corrections = self.earlier.corrections.updated(given) if self.earlier else self._given
        self.file = replace(file, sheet=sheet or corrections.sheet or None)
        self.reading = Reading(kind, file.name, file.name, sha256, corrections)
        self.reading.confirmed = self.earlier is not None
        self.reading.remembered = corrections != self._given

    def chosen_sheet(self, candidates: Sequence[str], holding: str) -> bool:
        """Whether only one sheet could hold what is looked for. If not, the reading asks which."""
        if len(candidates) == 1:
            return True
        names = ", ".join(f'"{name}"' for name in candidates)
        choices = {f'Read the sheet "{name}"': Corrections(sheet=name) for name in candidates}
        self.reading.stop("sheet", f"Several sheets could hold the {holding}: {names}. Name one (--sheet).", choices)
        return False

    def found_header(self, place: str, sheet: str, rows: list[int], headers: str, warnings: Sequence[str]) -> None:
        """Once the header is known, what was said about an earlier export with the same header applies."""
        reading = self.reading
        reading.place = place
        reading.header_rows = rows
        reading._headers = headers
        for warning in warnings:
            reading.warn("encoding", warning, place="")
        if self.earlier is None:
            self.earlier = self._settled.with_headers(reading.kind, headers)
            if self.earlier:
                reading.corrections = self.earlier.corrections.for_the_same_headers().updated(self._given)
                reading.remembered = reading.corrections != self._given
                self._tell_of_lapsed(self.earlier)
        if self.file.sheet:
            reading.corrections = reading.corrections.updated(Corrections(sheet=sheet))

    def _tell_of_lapsed(self, earlier: SettledFile) -> None:
        """Rows move when a file changes, so what was said of them is not carried over. Nobody would expect that."""
        if earlier.file != self.reading.file:
            return
        before = earlier.corrections
        given = self._given.model_fields_set
        lapsed = {name: getattr(before, name) for name in ("rows", "repeats", "shift") if name not in given}
        flags = [f"--row {number}={role}" for number, role in lapsed.get("rows", {}).items()]
        flags += [f"--{name} {lapsed[name]}" for name in ("repeats", "shift") if lapsed.get(name)]
        if flags:
            message = (
                f"The file has changed, so this earlier correction no longer applies: {listing(flags)}. "
                "Check that it still fits, and give it again."
            )
            self.reading.warn("lapsed", message, {"Apply it again": Corrections(**lapsed)})
