"""A form's own words, such as "Page 2 of 4", in the languages that we ship."""

import tomllib
from functools import cache

from workbench.model.languages import base_language
from workbench.resources import TEMPLATES


@cache
def _shipped() -> dict[str, dict[str, str]]:
    return {path.stem: tomllib.loads(path.read_text("utf-8")) for path in (TEMPLATES / "words").glob("*.toml")}


def shipped_words(language: str) -> dict[str, str]:
    return dict(_shipped().get(base_language(language), {}))


def built_in_words(language: str) -> dict[str, str]:
    """English stands in for a language that we do not ship."""
    return shipped_words("en") | shipped_words(language)
