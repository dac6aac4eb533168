"""Labels that say that no answer can be given. They have no place on a scale."""

import re
from collections.abc import Sequence

from workbench.model.reading.word_lists import WordList
from workbench.model.text import listing

_NON_ANSWERS = WordList(
    "not applicable,n/a,na,does not apply,doesn't apply,does not apply to me,not relevant to me,inapplicable,"
    "don't know,dont know,do not know,i don't know,i do not know,dk,don't know/not sure,don't know/no opinion,"
    "unknown,can't say,cannot say,no opinion,no answer,not answered,no response,missing,skipped,declined,"
    "decline to answer,declined to answer,refused,refuse to answer,refused to answer,prefer not to say,"
    "prefer not to answer,prefer not to disclose,prefer not to respond,choose not to answer,i choose not to answer,"
    "don't want to answer,do not wish to answer,decline,refuse,not asked,doesn't know,does not know,not known,"
    "don't remember,don't recall,do not remember,not relevant for me,did not answer,i have no opinion,"
    "i prefer not to say,i prefer not to answer,rather not say,"
    "uygulanamaz,geçerli değil,bilmiyorum,fikrim yok,cevap yok,yanıt yok,cevap vermek istemiyorum,"
    "yanıtlamak istemiyorum,belirtmek istemiyorum,uygulanabilir değil,bilinmiyor,cevapsız,cevap vermedi,reddetti,"
    "موضوعیت ندارد,کاربرد ندارد,صدق نمی‌کند,نمی‌دانم,نمیدانم,نظری ندارم,بی‌نظر,بدون پاسخ,مایل به پاسخ نیستم,"
    "ترجیح می‌دهم پاسخ ندهم,نمی دانم,مورد ندارد,مصداق ندارد,بی‌پاسخ,تمایلی به پاسخ ندارم,امتناع از پاسخ,"
    "該当なし,該当しない,非該当,わからない,分からない,わかりません,不明,意見なし,無回答,答えたくない,回答したくない,回答拒否,該当せず,回答しない"
)
# These are also the midpoint of many agreement scales, above all in Persian, Turkish and Japanese.
_MAY_BE_A_MIDPOINT = WordList(
    "no opinion,don't know,do not know,i don't know,can't say,fikrim yok,bilmiyorum,"
    "نظری ندارم,بی‌نظر,نمی‌دانم,نمیدانم,نمی دانم,わからない,分からない,意見なし"
)
# "Does not apply" is the lowest answer beside "Applies very much", as "Declined" is beside "Improved".
_ENDS_OF_SCALES = (
    (WordList("apply,geçerli,صدق,該当"), WordList("applies,applied,geçerli,صدق,該当")),
    (WordList("declined"), WordList("improved,increased,accepted")),
    (WordList("missing"), WordList("present")),
    (WordList("skipped"), WordList("taken,eaten,attended,done")),
    (WordList("unknown"), WordList("known")),
)
_NUMBER_IN_FRONT = re.compile(r"^\W*\d+\W+")
_AFTERTHOUGHT = re.compile(r"\s*(?:[(（\[,،、:;]|\s[-–—]\s|\sor\s|\sveya\s|\sیا\s|・|(?<!\bn)/)", re.IGNORECASE)


def is_non_answer(label: str) -> bool:
    """Also with a number in front, or more after it, as in "9 - Don't know / refused"."""
    bare = _NUMBER_IN_FRONT.sub("", label).strip("([（ ")
    return any(_NON_ANSWERS.is_all_of(text) for text in (label, bare, _AFTERTHOUGHT.split(bare)[0]))


def non_answers_among(labels: Sequence[str]) -> list[int]:
    """The places of those labels of one scale that are no answers."""
    suspects = [place for place, label in enumerate(labels) if is_non_answer(label)]
    others = [label for place, label in enumerate(labels) if place not in suspects]
    found = []
    for place in suspects:
        before = sum(earlier not in suspects for earlier in range(place))
        is_in_the_middle = before * 2 == len(others) > 0
        is_midpoint = is_in_the_middle and _MAY_BE_A_MIDPOINT.is_all_of(labels[place])
        if not is_midpoint and not _is_an_end(labels[place], others):
            found.append(place)
    return found


def _is_an_end(label: str, others: Sequence[str]) -> bool:
    return any(own.found_in(label) and any(map(opposite.found_in, others)) for own, opposite in _ENDS_OF_SCALES)


def unscored_note(labels: Sequence[str]) -> str:
    quoted = listing([f'"{label}"' for label in dict.fromkeys(labels)])
    return f"Left without a score, as no answer: {quoted}. To count such an option, give it a score in Design."
