"""Labels that say that no answer can be given. They have no place on a scale."""

from workbench.model.reading.word_lists import WordList

_NON_ANSWERS = WordList(
    "not applicable,n/a,na,does not apply,doesn't apply,does not apply to me,not relevant to me,inapplicable,"
    "don't know,dont know,do not know,i don't know,i do not know,dk,don't know/not sure,don't know/no opinion,"
    "unknown,can't say,cannot say,no opinion,no answer,not answered,no response,missing,skipped,declined,"
    "decline to answer,declined to answer,refused,refuse to answer,refused to answer,prefer not to say,"
    "prefer not to answer,i prefer not to say,i prefer not to answer,rather not say,"
    "uygulanamaz,geçerli değil,bilmiyorum,fikrim yok,cevap yok,yanıt yok,cevap vermek istemiyorum,"
    "yanıtlamak istemiyorum,belirtmek istemiyorum,"
    "موضوعیت ندارد,کاربرد ندارد,صدق نمی‌کند,نمی‌دانم,نمیدانم,نظری ندارم,بی‌نظر,بدون پاسخ,مایل به پاسخ نیستم,"
    "ترجیح می‌دهم پاسخ ندهم,"
    "該当なし,該当しない,非該当,わからない,分からない,わかりません,不明,意見なし,無回答,答えたくない,回答しない"
)


def is_non_answer(label: str) -> bool:
    return _NON_ANSWERS.is_all_of(label)
