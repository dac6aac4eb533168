"""XLIFF 1.2 and 2.0, read also as Trados and memoQ save them."""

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
    if version == "1.2":
        _fill_1_2(root, handout)
    else:
        _fill_2_0(root, handout)
    indent(root)
    content: bytes = tostring(root, encoding="utf-8", xml_declaration=True)
    return content + b"\n"


def _unit_attributes(unit: Unit, key_attribute: str) -> dict[str, str]:
    attributes = {"id": unit.reference}
    if unit.key:
        attributes[key_attribute] = unit.key
    return attributes | _KEEP_SPACES


def _fill_1_2(root: Element, handout: Handout) -> None:
    languages = {"source-language": handout.source_language, "target-language": handout.target_language}
    file = SubElement(root, "file", languages, original="questionnaire", datatype="plaintext")
    SubElement(SubElement(file, "header"), "note").text = handout.instructions
    body = SubElement(file, "body")
    for unit in handout.units:
        holder = SubElement(body, "trans-unit", _unit_attributes(unit, "resname"))
        SubElement(holder, "source").text = unit.source
        SubElement(holder, "target", {"state": "translated"} if unit.target else {}).text = unit.target
        for note in unit.notes():
            SubElement(holder, "note").text = note


def _fill_2_0(root: Element, handout: Handout) -> None:
    root.attrib |= {"srcLang": handout.source_language, "trgLang": handout.target_language}
    file = SubElement(root, "file", id="questionnaire")
    SubElement(SubElement(file, "notes"), "note").text = handout.instructions
    for unit in handout.units:
        holder = SubElement(file, "unit", _unit_attributes(unit, "name"))
        texts = unit.notes()
        if texts:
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
    units = []
    for element in root.iter():
        if _name(element) in ("trans-unit", "unit") and element.get("translate") != "no":
            units.append(_unit(element, file.name))
    language = root.get("trgLang") or _child_attribute(root, "file", "target-language")
    return Returned(units, language)


def _name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _children(element: Element, *names: str) -> list[Element]:
    return [child for child in element if _name(child) in names]


def _child_attribute(element: Element, child_name: str, attribute: str) -> str:
    """An attribute of the first child with that name. It is empty if either is missing."""
    children = _children(element, child_name)
    return children[0].get(attribute, "") if children else ""


def _unit(element: Element, file: str) -> Unit:
    parts = _children(element, "segment", "ignorable") or [element]
    sources = [_text(source) for part in parts for source in _children(part, "source")]
    targets = _targets_in_order(parts)
    half_done = any(not target and _name(part) == "segment" for part, target in zip(parts, targets, strict=True))
    reference = element.get("id", "")
    key = element.get("resname") or element.get("name", "")
    return Unit(
        reference,
        key,
        clean("".join(sources)),
        clean("".join(targets)),
        draft=half_done or _is_marked_as_draft(element, parts),
        place=f'{file}, unit "{key or reference}"',
    )


def _targets_in_order(parts: list[Element]) -> list[str]:
    """A translation may put its segments in another order than the source."""
    targets = [_target_text(part) for part in parts]
    orders = [_child_attribute(part, "target", "order") for part in parts]
    if not any(orders):
        return targets
    places = [int(order) if order.isdecimal() else place for place, order in enumerate(orders, 1)]
    return [target for _, target in sorted(zip(places, targets, strict=True))]


def _target_text(part: Element) -> str:
    """What stands between segments, such as a space, is taken from the source unless it has a target."""
    elements = _children(part, "target")
    if not elements and _name(part) == "ignorable":
        elements = _children(part, "source")
    return "".join(_text(element) for element in elements)


def _text(element: Element) -> str:
    pieces = []
    waiting: list[Element | str] = [element]
    while waiting:
        node = waiting.pop()
        if isinstance(node, str):
            pieces.append(node)
        elif _name(node) not in _CODES and node.get("mtype") not in ("x-sdl-deleted", "x-mq-tc-del"):
            pieces.append(node.text or "")
            for child in reversed(node):
                waiting += [child.tail or "", child]
    return "".join(pieces)


def _is_marked_as_draft(unit: Element, parts: list[Element]) -> bool:
    """A tool's own status outranks the standard state, which the tools leave as they found it."""
    trados_statuses = [segment.get("conf") for holder in _children(unit, "seg-defs") for segment in holder]
    memoq_status = unit.get("{MQXliff}status")
    if any(status not in _FINISHED_IN_TRADOS for status in trados_statuses):
        return True
    if memoq_status:
        return "Confirmed" not in memoq_status and "Proofread" not in memoq_status
    if trados_statuses:
        return False
    targets = [target for part in parts for target in _children(part, "target")]
    return any(_has_draft_state(element) for element in [*parts, *targets])


def _has_draft_state(element: Element) -> bool:
    state = element.get("state", "")
    qualifier = element.get("state-qualifier") or element.get("subState", "")
    if "reject" in (state + qualifier).lower():
        return True
    if state:
        return state not in _FINISHED
    return "fuzzy" in qualifier or "suggestion" in qualifier
