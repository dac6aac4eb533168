"""Parsed YAML kept as JSON in the hidden folder, where it reads ten times faster. It can be deleted at any time."""

import contextlib
import hashlib
import json
import os
from pathlib import Path

from workbench.storage.documents import Document, Model, decode, parse_json, validate_document, without_blanks
from workbench.storage.journal import hidden_folder


def cached_document(root: Path, name: str, content: bytes, model: type[Model]) -> Document[Model]:
    text, entry = decode(content, name), None
    if name.endswith(".json"):
        return validate_document(parse_json(text, name), text, name, model)
    with contextlib.suppress(OSError, ValueError):
        status = (root / name).stat()
        # With the inode and time in the key, a cache that came with someone else's workspace never matches.
        key = hashlib.sha256(f"{status.st_ino} {status.st_mtime_ns} ".encode() + content).hexdigest().encode()
        entry = hidden_folder(root, "cache") / hashlib.sha256(name.encode()).hexdigest()[:24]
        if (kept := entry.read_bytes()).startswith(key) and "format" not in model.model_fields:
            return Document(name, text, model.model_validate_json(kept[len(key) :]))
        if kept.startswith(key):
            return validate_document(json.loads(kept[len(key) :]), text, name, model)
    from workbench.storage.yaml_read import parse_yaml

    data = without_blanks(parse_yaml(text, name))
    document = validate_document(data, text, name, model)
    if entry:
        with contextlib.suppress(OSError):
            partial = entry.with_suffix(f".{os.getpid()}-{id(data)}")
            partial.write_bytes(key + json.dumps(data, separators=(",", ":")).encode())
            partial.replace(entry)
    return document
