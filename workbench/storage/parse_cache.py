"""Parsed YAML kept as JSON, which reads ten times faster. There is one entry for each file of a workspace."""

import contextlib
import hashlib
import json
import os
from pathlib import Path

from workbench.errors import Refusal
from workbench.storage.cache_folder import read_entry, write_entry
from workbench.storage.documents import Document, Model, decode, parse_data, parse_json, validate_document

# Raise this whenever the same YAML would be read differently, or no longer be accepted.
READER_VERSION = 2
_SEAL_LENGTH = 64


def cached_document(root: Path, name: str, content: bytes, model: type[Model]) -> Document[Model]:
    text = decode(content, name)
    if name.endswith(".json"):
        return validate_document(parse_json(text, name), text, name, model)
    entry_name = hashlib.sha256(os.fsencode(root / name)).hexdigest()[:24]
    entry = read_entry(entry_name)
    parsed = entry[_SEAL_LENGTH:]
    if entry[:_SEAL_LENGTH] == _seal(content, parsed):
        with contextlib.suppress(ValueError, Refusal):
            if "format" in model.model_fields:
                return validate_document(json.loads(parsed), text, name, model)
            return Document(name, text, model.model_validate_json(parsed))
    data = parse_data(text, name, model)
    document = validate_document(data, text, name, model)
    parsed = json.dumps(data, separators=(",", ":")).encode()
    write_entry(entry_name, _seal(content, parsed) + parsed)
    return document


def _seal(content: bytes, parsed: bytes) -> bytes:
    """It matches only if the reader, the file and the entry are all as they were."""
    digest = hashlib.sha256(f"{READER_VERSION} {len(content)} ".encode())
    digest.update(content)
    digest.update(parsed)
    return digest.hexdigest().encode()
