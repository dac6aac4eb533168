"""Our own definition of an instrument, as YAML or JSON, and its JSON Schema."""

import json
from pathlib import Path
from typing import Any

from workbench.errors import Refusal
from workbench.model.base import FORMAT_VERSION
from workbench.model.instrument.release import Definition
from workbench.storage.bank_folder import definition_problems
from workbench.storage.documents import decode, parse_document, parse_json, validate_document
from workbench.storage.yaml_write import write_yaml
from workbench.user_files import read_bytes


def as_yaml(definition: Definition) -> bytes:
    return write_yaml(definition.plain()).encode()


def as_json(definition: Definition) -> bytes:
    return f"{json.dumps(definition.plain(), ensure_ascii=False, indent=2)}\n".encode()


def json_schema() -> dict[str, Any]:
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        **Definition.model_json_schema(),
        "title": f"Item Workbench definition, format {FORMAT_VERSION}",
    }


def is_definition(path: Path) -> bool:
    return path.suffix.lower() in (".yaml", ".yml", ".json")


def read_definition(path: Path) -> tuple[Definition, list[str]]:
    text = decode(read_bytes(path), path.name)
    if "instrument" not in text:
        raise Refusal("This is neither a definition from Item Workbench nor a FHIR Questionnaire.", path.name)
    if path.suffix.lower() == ".json":
        parsed = parse_json(text, path.name, parse_int=str, parse_float=str)
        file = validate_document(parsed, text, path.name, Definition)
    else:
        file = parse_document(text, path.name, Definition)
    problems = definition_problems(file)
    if problems:
        raise Refusal(problems)
    definition = file.value
    warnings = []
    if definition.hash and definition.hash != definition.expected_hash():
        warnings.append(f"{path.name} was edited after its release: it no longer matches its hash.")
    return definition, warnings
