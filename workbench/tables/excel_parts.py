"""What the reading libraries do not tell of an Excel workbook: its true size before it is read, and its notes."""

import posixpath
import re
import struct
import zipfile
from collections.abc import Iterator
from dataclasses import dataclass, field
from xml.etree.ElementTree import Element

from defusedxml.ElementTree import fromstring

from workbench.model.strings import clean
from workbench.tables.cells import Merge
from workbench.tables.sheet import Hidden, column_number

_PIECE = 2**22
_LARGEST_SMALL_PART = 2**24
_CELL_COLUMN = re.compile(rb'<c r="([A-Z]{1,3})\d')
_CELL_ROW = re.compile(rb'<c r="[A-Z]{1,3}(\d{1,7})"')
_MERGE = re.compile(rb'mergeCell ref="([A-Z]{1,3})(\d{1,7}):[A-Z]{1,3}(\d{1,7})"')
_HIDDEN = re.compile(rb'<(row|col)( [^<>]*?hidden="(?:1|true)"[^<>]*)>')
_NUMBERED_ATTRIBUTE = re.compile(rb' (r|min|max)="(\d{1,7})"')
_REFERENCE = re.compile(r"([A-Z]{1,3})(\d{1,7})")
_BINARY_DIMENSION = b"\x94\x01\x10"  # the record BrtWsDim, and its length


@dataclass
class Extent:
    """`known` is false where some cells do not say where they are."""

    size: int
    rows: int = 0
    columns: int = 0
    shared_cells: int = 0
    known: bool = True
    merges: list[Merge] = field(default_factory=list)
    hidden: Hidden = field(default_factory=Hidden)


@dataclass(frozen=True)
class SharedTextSize:
    size: int
    longest: int


def sheet_parts(archive: zipfile.ZipFile) -> dict[str, str]:
    """The member of the archive that holds each sheet, by the sheet's name."""
    workbook = next(member for member in archive.namelist() if member.endswith("workbook.xml"))
    targets = _related_parts(archive, workbook)
    parts = {}
    for sheet in _parsed(archive, workbook).findall(".//{*}sheet"):
        relation = next(value for key, value in sheet.attrib.items() if key.endswith("}id"))
        parts[sheet.attrib["name"]] = targets[relation]
    return parts


def measure_sheet(archive: zipfile.ZipFile, part: str) -> Extent:
    """From the cells themselves, since the size that a sheet states is often wrong."""
    extent = Extent(archive.getinfo(part).file_size)
    for piece in _pieces(archive, part):
        rows = _CELL_ROW.findall(piece)
        if len(rows) != piece.count(b"<c ") + piece.count(b"<c>") or b":c " in piece or b":c>" in piece:
            extent.known = False
        extent.rows = max([extent.rows, *map(int, set(rows))])
        for letters in set(_CELL_COLUMN.findall(piece)):
            extent.columns = max(extent.columns, column_number(letters.decode()) + 1)
        extent.shared_cells += piece.count(b't="s"')
        for letters, top, bottom in _MERGE.findall(piece):
            extent.merges.append(Merge(int(top), int(bottom), column_number(letters.decode())))
        if b'hidden="' in piece:
            _note_hidden(piece, extent.hidden)
    return extent


def _note_hidden(piece: bytes, hidden: Hidden) -> None:
    for kind, text in _HIDDEN.findall(piece):
        numbers = {name: int(number) for name, number in _NUMBERED_ATTRIBUTE.findall(text)}
        if kind == b"row":
            hidden.rows.add(numbers.get(b"r", 0))
        else:
            hidden.columns.update(range(numbers.get(b"min", 1) - 1, numbers.get(b"max", 0)))


def measure_texts(archive: zipfile.ZipFile) -> SharedTextSize:
    size = 0
    longest = 0
    for member in archive.infolist():
        if member.filename.lower().endswith("sharedstrings.xml"):
            size += member.file_size
            for piece in _pieces(archive, member.filename):
                longest = max(longest, *map(len, piece.split(b"si>")))
    return SharedTextSize(size, longest)


def binary_span(archive: zipfile.ZipFile, part: str) -> int:
    """The number of cells that a sheet of an .xlsb file says it spans."""
    with archive.open(part) as sheet:
        _, found, rest = sheet.read(4096).partition(_BINARY_DIMENSION)
    if not found or len(rest) < 16:
        return 0
    top, bottom, left, right = struct.unpack("<4I", rest[:16])
    return int((bottom - top + 1) * (right - left + 1))


def notes_of(archive: zipfile.ZipFile, part: str) -> dict[tuple[int, int], str]:
    """Notes and threaded comments, by row number and column."""
    plain: dict[tuple[int, int], str] = {}
    threads: dict[tuple[int, int], str] = {}
    for related in _related_parts(archive, part).values():
        if "comment" not in related.lower() or not related.endswith(".xml") or related not in archive.namelist():
            continue
        root = _parsed(archive, related)
        for note in root.findall(".//{*}comment"):
            plain[_position(note)] = clean("".join(run.text or "" for run in note.findall(".//{*}t")))
        for reply in root.findall(".//{*}threadedComment"):
            earlier = threads.get(_position(reply), "")
            threads[_position(reply)] = clean(f"{earlier}\n{reply.findtext('{*}text', '')}")
    # Excel repeats each thread as a note, with a paragraph of its own in front.
    return plain | threads


def _position(note: Element) -> tuple[int, int]:
    reference = _REFERENCE.match(note.get("ref", ""))
    return (int(reference[2]), column_number(reference[1])) if reference else (0, 0)


def _related_parts(archive: zipfile.ZipFile, part: str) -> dict[str, str]:
    folder, name = posixpath.split(part)
    relations = posixpath.join(folder, "_rels", f"{name}.rels")
    if relations not in archive.namelist():
        return {}
    targets = {}
    for relation in _parsed(archive, relations):
        target = posixpath.join(folder, relation.get("Target", ""))
        targets[relation.get("Id", "")] = posixpath.normpath(target).lstrip("/")
    return targets


def _parsed(archive: zipfile.ZipFile, part: str) -> Element:
    if archive.getinfo(part).file_size > _LARGEST_SMALL_PART:
        raise ValueError(f"{part} is too large")
    root: Element = fromstring(archive.read(part))
    return root


def _pieces(archive: zipfile.ZipFile, part: str) -> Iterator[bytes]:
    """The member a few megabytes at a time, never cut inside a tag."""
    with archive.open(part) as member:
        unfinished = b""
        for chunk in iter(lambda: member.read(_PIECE), b""):
            whole, bracket, unfinished = (unfinished[-_PIECE:] + chunk).rpartition(b">")
            yield whole + bracket
