"""What one cell of a ratings table means."""

import re
from functools import cache

from workbench.model.ratings.criteria import Criterion
from workbench.model.strings import letters_only
from workbench.tables.vocabulary import number_and_label, number_in

_OTHER_WORDS = {
    "necessity": (
        "n,nn,unnecessary,not useful,not needed,not essential and not useful,"
        "gereksiz,gerekli değil,غیر ضروری,ضرورتی ندارد,"
        "ضروری نیست,不要,必要ない",
        "u,useful/not essential,useful but not essential,useful but not necessary,useful not essential,yararlı,faydalı,"
        "yararlı ama yetersiz,yararlı/yetersiz,"
        "yararlı ama gerekli değil,مفید,مفید اما غیر ضروری,مفید است ولی ضروری نیست,有用,有用だが必須ではない",
        "e,necessary,gerekli,ضروری,ضروری است,必須,不可欠",
    ),
    "relevance": (
        "irrelevant,not at all relevant,uygun değil",
        "item needs some revision,needs major revision,çok düzeltilmeli,ciddi olarak gözden geçirilmeli",
        "relevant but needs minor revision,needs minor revision,biraz düzeltilmeli,hafifçe gözden geçirilmeli",
        "very relevant,extremely relevant,uygun,çok uygun",
    ),
    "clarity": ("unclear", "item needs some revision", "clear but needs minor revision", "very clear"),
    "simplicity": ("complex", "item needs some revision", "simple but needs minor revision", "very simple"),
}


@cache
def _values_by_word(criterion: Criterion) -> dict[str, int]:
    spellings = [*enumerate(criterion.labels, 1), *enumerate(criterion.domains, 1)]
    for value, words in enumerate(_OTHER_WORDS.get(criterion.name, ()), 1):
        for word in words.split(","):
            spellings.append((value, word))
    return {letters_only(word): value for value, word in spellings if not word.isdecimal()}


def rating_from_words(cell: str, criterion: Criterion) -> int | None:
    """For "essential" or "4 = highly relevant". Where there is both a number and a known label, the label counts."""
    words = _values_by_word(criterion)
    both = number_and_label(cell)
    by_label = words.get(letters_only(both[1])) if both else None
    return by_label or words.get(letters_only(cell))


def rating_number(cell: str) -> int | None:
    """The whole number in a cell such as "4", "4.0" or "4 = a label in some language"."""
    both = number_and_label(cell)
    if both and re.search(r"\w\w", both[1]):
        return both[0]
    number = number_in(cell)
    return int(number) if number is not None and number.is_integer() else None
