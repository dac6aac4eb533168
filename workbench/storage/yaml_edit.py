"""Change a YAML file's content while its comments, order and spelling survive."""

import difflib
import io
from typing import Any

from ruamel.yaml import YAML
from ruamel.yaml.error import YAMLError
from ruamel.yaml.nodes import ScalarNode
from ruamel.yaml.resolver import VersionedResolver
from ruamel.yaml.scalarstring import DoubleQuotedScalarString
from ruamel.yaml.tokens import CommentToken

from workbench.storage.yaml_read import NULLS
from workbench.storage.yaml_write import scalar, write_yaml


class _TextResolver(VersionedResolver):
    """Leaves `01` and `1.10` as the text they were, both on the way in and on the way out."""

    def resolve(self, kind: Any, value: Any, implicit: Any) -> Any:
        if kind is ScalarNode and value not in NULLS:
            return self.DEFAULT_SCALAR_TAG
        return super().resolve(kind, value, implicit)


def edited_yaml(text: str, old: dict[str, Any], new: dict[str, Any]) -> str:
    """`text`, which holds `old`, changed as little as possible to hold `new`."""
    yaml = YAML()
    yaml.Resolver = _TextResolver
    yaml.preserve_quotes = True
    yaml.width = 100_000
    yaml.indent(mapping=2, sequence=4, offset=2)
    output = io.StringIO()
    try:
        yaml.dump(_merged(yaml.load(text), old, new), output)
    except YAMLError:
        return rewritten_yaml(text, new)
    return _with_comments_of(text, output.getvalue())


def rewritten_yaml(text: str, new: dict[str, Any]) -> str:
    """`new` in our own layout, with the comments of `text` gathered at the end."""
    return _with_comments_of(text, write_yaml(new))


def _with_comments_of(old_text: str, new_text: str) -> str:
    """A comment goes with the entry before it when that is removed. It is the user's, so put it back."""
    lost = [comment for comment in _comments(old_text) if comment not in new_text]
    return new_text + "".join(f"{comment}\n" for comment in lost)


def _comments(text: str) -> list[str]:
    found: dict[str, None] = {}
    for token in YAML().scan(text):
        waiting = [token.comment]
        while waiting:
            comment = waiting.pop(0)
            if isinstance(comment, list):
                waiting += comment
            elif isinstance(comment, CommentToken):
                for line in comment.value.splitlines():
                    if line.strip():
                        found[line.strip()] = None
    return list(found)


def _merged(node: Any, old: Any, new: Any) -> Any:
    """`node` is a part of the file with its comments. It holds `old`, and is changed to hold `new`."""
    if old == new:
        return node
    if isinstance(node, dict) and isinstance(old, dict) and isinstance(new, dict):
        _merge_mapping(node, old, new)
        return node
    if isinstance(node, list) and isinstance(old, list) and isinstance(new, list) and len(node) == len(old):
        _merge_list(node, old, new)
        return node
    return _node(new)


def _merge_mapping(node: dict[Any, Any], old: dict[Any, Any], new: dict[Any, Any]) -> None:
    for key in old.keys() - new.keys():
        node.pop(key, None)
    for key, value in new.items():
        # None could be the new value, so `...` stands for a key that was not there.
        merged = _merged(node.get(key), old.get(key, ...), value)
        if key in node:
            node[key] = merged
        else:
            node[_node(key)] = merged


def _merge_list(node: list[Any], old: list[Any], new: list[Any]) -> None:
    matcher = difflib.SequenceMatcher(None, list(map(repr, old)), list(map(repr, new)), autojunk=False)
    # Working from the end keeps the positions of earlier entries true.
    for _, start, end, new_start, new_end in reversed(matcher.get_opcodes()):
        paired = min(end - start, new_end - new_start)
        for index in reversed(range(start + paired, end)):
            del node[index]
        for offset, value in enumerate(new[new_start:new_end]):
            index = start + offset
            if offset < paired:
                node[index] = _merged(node[index], old[index], value)
            else:
                node.insert(index, _node(value))


def _node(value: Any) -> Any:
    if isinstance(value, dict):
        return {_node(key): _node(member) for key, member in value.items()}
    if isinstance(value, list):
        return [_node(member) for member in value]
    if isinstance(value, str) and scalar(value) != value:
        return DoubleQuotedScalarString(value)
    return None if value is None else scalar(value)
