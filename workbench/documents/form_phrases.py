"""A form's own words, such as "Page 2 of 4", in the languages that we ship."""

import tomllib
from functools import cache

from workbench.model.instrument.parts import Instrument
from workbench.model.languages import base_language
from workbench.resources import TEMPLATES


@cache
def _shipped() -> dict[str, dict[str, str]]:
    return {path.stem: tomllib.loads(path.read_text("utf-8")) for path in (TEMPLATES / "words").glob("*.toml")}


def shipped_languages() -> list[str]:
    return sorted(_shipped())


def shipped_words(language: str) -> dict[str, str]:
    return dict(_shipped().get(base_language(language), {}))


def built_in_words(language: str) -> dict[str, str]:
    """English stands in for a language that we do not ship."""
    return shipped_words("en") | shipped_words(language)


def words_on_forms(instrument: Instrument) -> list[str]:
    """The keys of the form's own words that a release of this instrument prints."""
    needed = {
        "page_of": True,
        "version": True,
        "other": any(domain.other_lines for domain in instrument.domains),
        "only_if": any(scale.asked_if for scale in instrument.scales)
        or any(item.asked_if for item in instrument.items),
        "mark_all": any(item.kind == "several" for item in instrument.items),
    }
    return [key for key, printed in needed.items() if printed]
