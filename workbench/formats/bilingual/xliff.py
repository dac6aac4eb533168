"""XLIFF 1.2 and 2.0, read also as Trados and memoQ save them."""

from collections.abc import Iterator
from xml.etree.ElementTree import Element, ParseError, SubElement, indent, tostring

from workbench.errors import Refusal
from workbench.formats.bilingual.units import Handout, Returned, Unit
from workbench.model.strings import clean
from workbench.tables.reader import TableFile

_NAMESPACE = "urn:oasis:names:tc:xliff:document:"
_KEEP_SPACES = {"xml:space": "preserve"}
# These hold a tool's own formatting codes, not text.
_CODES = frozenset(("bpt", "ept", "ph", "it", "x", "bx", "ex", "sc", "ec"))
_FINISHED = frozenset(("translated", "final", "signed-off", "reviewed"))
_FINISHED_IN_TRADOS = frozenset(("Translated", "ApprovedTranslation", "ApprovedSignOff"))


def write(handout: Handout, version: str) -> bytes:
    root = Element("xliff", xmlns=_NAMESPACE + version, version=version)
    (_fill_1_2 if version == "1.2" else _fill_2_0)(root, handout)
    indent(root)
    content: bytes = tostring(root, encoding="utf-8", xml_declaration=True)
    return content + b"\n"


def _fill_1_2(root: Element, handout: Handout) -> None:
    languages = {"source-language": handout.source_language, "target-language": handout.target_language}
    file = SubElement(root, "file", languages, original="questionnaire", datatype="plaintext")
    SubElement(SubElement(file, "header"), "note").text = handout.instructions
    body = SubElement(file, "body")
    for unit in handout.units:
        holder = SubElement(
            body, "trans-unit", {"id": unit.reference, **({"resname": unit.key} if unit.key else {}), **_KEEP_SPACES}
        )
        SubElement(holder, "source").text = unit.source
        SubElement(holder, "target", {"state": "translated"} if unit.target else {}).text = unit.target
        for note in unit.notes():
            SubElement(holder, "note").text = note


def _fill_2_0(root: Element, handout: Handout) -> None:
    root.attrib |= {"srcLang": handout.source_language, "trgLang": handout.target_language}
    file = SubElement(root, "file", id="questionnaire")
    SubElement(SubElement(file, "notes"), "note").text = handout.instructions
    for unit in handout.units:
        holder = SubElement(
            file, "unit", {"id": unit.reference, **({"name": unit.key} if unit.key else {}), **_KEEP_SPACES}
        )
        if texts := unit.notes():
            notes = SubElement(holder, "notes")
            for note in texts:
                SubElement(notes, "note").text = note
        segment = SubElement(holder, "segment", {"state": "translated"} if unit.target else {})
        SubElement(segment, "source").text = unit.source
        SubElement(segment, "target").text = unit.target


def read(file: TableFile) -> Returned:
    from defusedxml import DefusedXmlException
    from defusedxml.ElementTree import fromstring

    try:
        root = fromstring(file.content())
    except ParseError as error:
        raise Refusal(
            "This is not well-formed XML. Export it again.", f"{file.name}, line {error.position[0]}"
        ) from None
    except DefusedXmlException:
        raise Refusal("The file defines XML entities, which XLIFF does not need. Export it again.", file.name) from None
    except (ValueError, LookupError):
        raise Refusal("The file's encoding cannot be read. Export it again as UTF-8.", file.name) from None
    if _name(root) != "xliff":
        raise Refusal(f"This is XML, but not XLIFF: it starts with <{_name(root)}>.", file.name)
    units = [
        _unit(it, file.name)
        for it in root.iter()
        if _name(it) in ("trans-unit", "unit") and it.get("translate") != "no"
    ]
    language = root.get("trgLang") or next((it.get("target-language", "") for it in _children(root, "file")), "")
    return Returned(units, language)


def _name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _children(element: Element, *names: str) -> list[Element]:
    return [child for child in element if _name(child) in names]


def _unit(element: Element, file: str) -> Unit:
    parts = _children(element, "segment", "ignorable") or [element]
    sources = [_text(it) for part in parts for it in _children(part, "source")]
    targets = [
        "".join(
            map(_text, _children(part, "target") or _children(part, "source" if _name(part) == "ignorable" else ""))
        )
        for part in parts
    ]
    if any(_children(part, "target") and _children(part, "target")[0].get("order") for part in parts):
        orders = [next((it.get("order", "") for it in _children(part, "target")), "") for part in parts]
        places = [int(order) if order.isdecimal() else place for place, order in enumerate(orders, 1)]
        targets = [target for _, target in sorted(zip(places, targets, strict=True))]
    half_done = any(not target and _name(part) == "segment" for part, target in zip(parts, targets, strict=True))
    key = element.get("resname") or element.get("name", "")
    return Unit(
        element.get("id", ""),
        key,
        clean("".join(sources)),
        clean("".join(targets)),
        draft=half_done or any(_draft_signs(element, parts)),
        place=f'{file}, unit "{key or element.get("id", "")}"',
    )


def _text(element: Element) -> str:
    pieces, waiting = [], list[Element | str]([element])
    while waiting:
        node = waiting.pop()
        if isinstance(node, str):
            pieces.append(node)
        elif _name(node) not in _CODES and node.get("mtype") not in ("x-sdl-deleted", "x-mq-tc-del"):
            pieces.append(node.text or "")
            for child in reversed(node):
                waiting += [child.tail or "", child]
    return "".join(pieces)


def _draft_signs(unit: Element, parts: list[Element]) -> Iterator[bool]:
    """A tool's own status outranks the standard state, which the tools leave as they found it."""
    trados = [segment.get("conf") for holder in _children(unit, "seg-defs") for segment in holder]
    memoq = unit.get("{MQXliff}status")
    if trados or memoq:
        yield any(status not in _FINISHED_IN_TRADOS for status in trados)
        yield bool(memoq) and not any(word in str(memoq) for word in ("Confirmed", "Proofread"))
        return
    for holder in [*parts, *(target for part in parts for target in _children(part, "target"))]:
        state, why = holder.get("state", ""), holder.get("state-qualifier") or holder.get("subState", "")
        yield "reject" in (state + why).lower() or (
            state not in _FINISHED and bool(state or "fuzzy" in why or "suggestion" in why)
        )
