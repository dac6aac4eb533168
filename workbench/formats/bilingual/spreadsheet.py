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
    named = any(unit.key for unit in handout.units)
    shown = list(dict.fromkeys(header for unit in handout.units for header in unit.shown))
    header = [*(["id"] if named else []), "source", *shown, *handout.asks, "context", "reference"]

    def cells(unit: Unit) -> list[str]:
        values = {"id": unit.key, "source": unit.source, TRANSLATION: unit.target, **unit.shown, **unit.answers}
        return [(values | {"context": unit.note, "reference": unit.reference}).get(name, "") for name in header]

    in_target = [name for name in header if name == TRANSLATION or name.startswith(("wording", "candidate"))]
    in_source = [name for name in header if name.startswith(("source", "back"))]
    languages = {
        **dict.fromkeys(in_target, handout.target_language),
        **dict.fromkeys(in_source, handout.source_language),
    }
    sheet = OutputSheet(
        name="Texts",
        above=[handout.title, handout.instructions],
        rows=[header, *map(cells, handout.units)],
        widths={index: 18 if name == "id" or handout.asks.get(name) else 42 for index, name in enumerate(header)},
        editable=[header.index(name) for name in handout.asks],
        hidden=[len(header) - 1],
        choices={header.index(name): choices for name, choices in handout.asks.items() if choices},
        right_to_left=is_right_to_left(handout.target_language),
        right_to_left_columns=[header.index(name) for name, tag in languages.items() if is_right_to_left(tag)],
    )
    return table_bytes(sheet, suffix)


def read(file: TableFile, asks: Sequence[str]) -> Returned:
    """Our own sheets, and plain tables of ids and translations. The first of `asks` must be there."""
    locale = locale_of(file.language)
    names = ",".join([file.language, language_name(file.language), (locale and locale.language_name) or file.language])
    targets = (*_TARGETS, *header_keys(names), *vocabulary.TEXT) if asks[0] == TRANSLATION else header_keys(asks[0])
    ids = (*vocabulary.ID, *vocabulary.ITEM)
    targets = tuple(key for key in targets if key not in ids)  # Indonesian is "id", and Norwegian "no"

    def is_header(row: Row) -> bool:
        return find_column(row, targets) is not None and find_column(row, (*ids, *_REFERENCE)) is not None

    sheets = file.sheets()
    if not (tables := [table for sheet in sheets if (table := sheet.table(is_header))]):
        found = listing([cell for cell in max(sheets[0].rows[:10], key=lambda row: row.filled).cells if cell])
        raise Refusal(f'The columns "id" and "{asks[0]}" are needed, and these were found: {found}.', sheets[0].place)
    table = one_table(tables, "translations")
    table.check_widths()
    main = find_column(table.header, targets)
    id, source, reference = (find_column(table.header, keys, [main]) for keys in (ids, _SOURCES, _REFERENCE))
    columns = {name: find_column(table.header, [header_key(name)]) for name in asks[1:]} | {asks[0]: main}
    units = [
        Unit(
            row[reference],
            row[id],
            row[source],
            row[main] if asks[0] == TRANSLATION else "",
            answers={name: row[column] for name, column in columns.items()},
            place=table.place(row),
        )
        for row in table.rows
    ]
    return Returned(units, warnings=table.sheet.warnings)
