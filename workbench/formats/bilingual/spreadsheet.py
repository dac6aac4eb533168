"""Excel and CSV."""

from collections.abc import Sequence

from workbench.errors import Refusal
from workbench.formats.bilingual.units import Handout, Returned, Unit
from workbench.model.languages import is_right_to_left, language_name, locale_of
from workbench.model.strings import listing
from workbench.tables import vocabulary
from workbench.tables.reader import TableFile
from workbench.tables.sheet import Row, find_column, header_key, header_keys, one_table
from workbench.tables.writer import OutputSheet, table_bytes

TRANSLATION = "translation"
_TARGETS = header_keys("translation,back translation,target,translated text,ترجمه,翻訳,訳文,çeviri")
_SOURCES = header_keys("source,source text,original")
_REFERENCE = header_keys("reference")


def write(handout: Handout, suffix: str) -> bytes:
    header = _header(handout)

    in_target = [name for name in header if name == TRANSLATION or name.startswith(("wording", "candidate"))]
    in_source = [name for name in header if name.startswith(("source", "back"))]
    languages = {
        **dict.fromkeys(in_target, handout.target_language),
        **dict.fromkeys(in_source, handout.source_language),
    }
    sheet = OutputSheet(
        name="Texts",
        above=[handout.title, handout.instructions],
        rows=[header, *(_cells(unit, header) for unit in handout.units)],
        widths={index: _width(name, handout) for index, name in enumerate(header)},
        editable=[header.index(name) for name in handout.asks],
        hidden=[len(header) - 1],
        choices={header.index(name): choices for name, choices in handout.asks.items() if choices},
        right_to_left=is_right_to_left(handout.target_language),
        right_to_left_columns=[header.index(name) for name, tag in languages.items() if is_right_to_left(tag)],
    )
    return table_bytes(sheet, suffix)


def _header(handout: Handout) -> list[str]:
    header = []
    if any(unit.key for unit in handout.units):
        header.append("id")
    shown = dict.fromkeys(name for unit in handout.units for name in unit.shown)
    return [*header, "source", *shown, *handout.asks, "context", "reference"]


def _cells(unit: Unit, header: list[str]) -> list[str]:
    values = {
        "id": unit.key,
        "source": unit.source,
        TRANSLATION: unit.target,
        **unit.shown,
        **unit.answers,
        "context": unit.note,
        "reference": unit.reference,
    }
    return [values.get(name, "") for name in header]


def _width(column: str, handout: Handout) -> int:
    has_choices = bool(handout.asks.get(column))
    return 18 if column == "id" or has_choices else 42


def read(file: TableFile, asks: Sequence[str]) -> Returned:
    """Our own sheets, and plain tables of ids and translations. The first of `asks` must be there."""
    required = asks[0]
    id_keys = (*vocabulary.ID, *vocabulary.ITEM)
    # A language's tag may look like the header of the ids: Indonesian is "id", and Norwegian "no".
    required_keys = tuple(key for key in _headers_for(required, file.language) if key not in id_keys)

    def is_header(row: Row) -> bool:
        return find_column(row, required_keys) is not None and find_column(row, (*id_keys, *_REFERENCE)) is not None

    sheets = file.sheets()
    tables = []
    for sheet in sheets:
        candidate = sheet.table(is_header)
        if candidate:
            tables.append(candidate)
    if not tables:
        fullest_row = max(sheets[0].rows[:10], key=lambda row: row.filled)
        found = listing([cell for cell in fullest_row.cells if cell])
        raise Refusal(f'The columns "id" and "{required}" are needed, and these were found: {found}.', sheets[0].place)
    table = one_table(tables, "translations")
    table.check_widths()
    required_column = find_column(table.header, required_keys)
    id_column = find_column(table.header, id_keys, [required_column])
    source_column = find_column(table.header, _SOURCES, [required_column])
    reference_column = find_column(table.header, _REFERENCE, [required_column])
    answer_columns = {name: find_column(table.header, [header_key(name)]) for name in asks[1:]}
    answer_columns[required] = required_column
    units = []
    for row in table.rows:
        unit = Unit(
            reference=row[reference_column],
            key=row[id_column],
            source=row[source_column],
            target=row[required_column] if required == TRANSLATION else "",
            answers={name: row[column] for name, column in answer_columns.items()},
            place=table.place(row),
        )
        units.append(unit)
    return Returned(units, warnings=table.sheet.warnings)


def _headers_for(column: str, language: str) -> Sequence[str]:
    """A column of translations may also be headed by its language's tag, English name or own name."""
    if column != TRANSLATION:
        return header_keys(column)
    locale = locale_of(language)
    own_name = locale.language_name if locale else None
    names = ",".join([language, language_name(language), own_name or language])
    return (*_TARGETS, *header_keys(names), *vocabulary.TEXT)
