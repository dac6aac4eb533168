"""Gettext PO. The context holds the text's key and reference, so equal source texts stay apart."""

import io
import re

from workbench.errors import Refusal
from workbench.formats.bilingual.units import REFERENCE, Handout, Returned, Unit
from workbench.model.strings import clean
from workbench.tables.reader import TableFile


def write(handout: Handout) -> bytes:
    from babel.messages import Catalog
    from babel.messages.pofile import write_po

    catalog = Catalog(project="questionnaire", version="1", fuzzy=False, header_comment=f"# {handout.instructions}")
    catalog.locale = handout.target_language.replace("-", "_")
    for unit in handout.units:
        comments = [line for note in unit.notes() for line in note.splitlines()]
        message = catalog.add(
            unit.source, unit.target, auto_comments=comments, context=f"{unit.key} {unit.reference}".strip()
        )
        message.flags.clear()  # Babel takes "50% of" for a format string, and editors would then reject translations
    output = io.BytesIO()
    write_po(output, catalog)
    return output.getvalue()


def read(file: TableFile) -> Returned:
    from babel.messages.pofile import PoFileError, read_po

    declared_encoding = _declared_encoding(file.content())
    text, warnings = TableFile(file.path, file.language, file.encoding or declared_encoding).text()
    language = re.search(r'^"Language: *([\w-]*)', text, re.MULTILINE)
    lines = [_hide_from_babel(line) for line in re.split(r"\r\n|\r|\n", text)]
    try:
        catalog = read_po(lines, abort_invalid=True)
    except (PoFileError, ValueError, IndexError) as error:
        place = f"{file.name}, line {error.lineno + 1}" if isinstance(error, PoFileError) else file.name
        raise Refusal("This is not a valid PO file. Save it again from Poedit.", place) from None
    units = []
    for message in catalog:
        if message.id and isinstance(message.id, str) and isinstance(message.string, str):
            key, reference = _key_and_reference(message.context or "")
            unit = Unit(
                reference,
                key,
                clean(message.id),
                clean(message.string),
                draft=message.fuzzy,
                place=f"{file.name}, line {message.lineno}",
            )
            units.append(unit)
    return Returned(units, language[1] if language else "", warnings)


def _declared_encoding(content: bytes) -> str | None:
    """The encoding that the header names, unless that is UTF-8 or the template's placeholder."""
    declared = re.search(rb"charset=([\w-]+)\\n", content[:4000])
    if not declared or declared[1].upper() in (b"CHARSET", b"UTF-8"):
        return None
    return declared[1].decode()


def _hide_from_babel(line: str) -> str:
    """Babel stops at dates and languages in the header that it does not know, and none of them is needed here."""
    return re.sub(r'^"(Language|PO-Revision-Date|POT-Creation-Date):', r'"X-\1:', line)


def _key_and_reference(context: str) -> tuple[str, str]:
    reference = REFERENCE.search(context)
    if not reference:
        return context.strip(), ""
    return context[: reference.start()].strip(), reference[0]
