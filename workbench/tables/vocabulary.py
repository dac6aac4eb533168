"""The words that people use for common columns and cell values, in the languages of our users."""

import re
from functools import lru_cache

from workbench.model.reading.word_lists import WordList
from workbench.model.strings import fold
from workbench.tables.sheet import header_keys

# The better a name tells what a column holds, the earlier it stands.
ID = header_keys(
    "id,item id,item code,question id,code,variable,variable name,var,item no,item number,item nr,item name,"
    "no,nr,number,num,#,name,key,kod,madde no,madde kodu,soru no,sıra,sıra no,کد,شناسه,شماره,ردیف,شماره گویه,"
    "番号,項目番号,項目id,コード,código,nummer"
)
TEXT = header_keys(
    "text,item text,wording,item wording,question text,statement,stem,item stem,prompt,metin,madde metni,ifade,"
    "متن,متن گویه,عبارت,質問文,項目文,項目内容,texto,texte"
)
# A column called "Item" holds the wording, unless another column does.
ITEM = header_keys(
    "item,items,question,questions,activity,madde,maddeler,soru,گویه,گویه‌ها,سوال,سؤال,پرسش,آیتم,項目,質問,質問項目,設問,"
    "ítem,pregunta,frage"
)
LABEL = header_keys("label,item label,content,description,内容")
DOMAIN = header_keys(
    "domain,subscale,sub scale,dimension,factor,construct,category,section,area,theme,facet,scale,alan,boyut,"
    "alt boyut,alt ölçek,حیطه,حوزه,بعد,خرده مقیاس,領域,下位尺度,因子,dominio,dimensión,domaine"
)
REVERSE = header_keys(
    "reverse,reversed,reverse scored,reverse keyed,reverse coded,reverse scoring,rev,is reversed,keying,keyed,ters,"
    "direction,ters madde,معکوس,逆転,逆転項目,inverso"
)
ORIGIN = header_keys("origin,source,taken from,reference,kaynak,منبع,出典")
NOTE = header_keys("note,notes,concept,concept note,comment,comments,remarks,not,açıklama,yorum,توضیحات,備考,コメント")
EXPERT = header_keys(
    "expert,experts,expert id,expert name,rater,raters,rater id,judge,judges,reviewer,panelist,panellist,member,"
    "uzman,hakem,متخصص,کارشناس,داور,専門家,評価者,juez,experto"
)
RESPONDENT = header_keys(
    "id,record id,response id,respondent id,participant id,subject id,person id,patient id,student id,case id,"
    "study id,user id,pid,uuid,instance id,respondent,participant,subject,person,patient,id no,id number,"
    "participant no,participant number,participant code,respondent no,subject no,katılımcı,katılımcı no,denek,denek no,"
    "شناسه,کد شرکت‌کننده,شرکت‌کننده,آزمودنی,参加者,参加者id,回答者,回答者id,被験者,teilnehmer,participante"
)
# Weaker than RESPONDENT: these may also number the rows within a class, or be shared by two people.
PERSON = header_keys(
    "no,nr,code,case,name,full name,email,email address,username,kod,sıra no,ad soyad,کد,ردیف,نام,番号,氏名"
)
ANSWER = header_keys(
    "answer,response,value,rating,score,resp,result,cevap,yanıt,puan,پاسخ,امتیاز,نمره,回答,評価,得点,値,antwort,respuesta"
)
OCCASION = WordList(
    "time,timepoint,time point,occasion,visit,wave,session,round,event,phase,period,measurement,assessment,week,"
    "month,repeat instance,zaman,ölçüm,tur,نوبت,زمان,مرحله,دور,時点,回目,ラウンド,zeitpunkt,runde,ronda"
)
# The first cell of the data-entry workbook's second row, by which it is known again.
PRINTED_AS = "(printed as)"


def words(names: str) -> frozenset[str]:
    return frozenset(fold(name) for name in names.split(","))


YES = words("yes,y,true,1,1.0,x,✓,✔,evet,doğru,بله,بلی,آری,はい,○,ja,oui,sí,si,wahr,vrai,verdadero")
NO = words("no,n,false,0,0.0,hayır,yanlış,خیر,نه,いいえ,×,nein,non,falsch,faux,falso")
NO_ANSWER = frozenset(["", *words("na,n/a,n.a.,#n/a,nan,null,none,-,--,–,—,.")])

_NUMBER = re.compile(r"[+-]?(\d+([.,]\d*)?|[.,]\d+)(e[+-]?\d{1,2})?")


@lru_cache(maxsize=4096)
def number_in(cell: str) -> float | None:
    """`۴`, `4.0` and `4,0` are all 4."""
    folded = fold(cell).replace("٫", ".").removeprefix("'")
    return float(folded.replace(",", ".")) if _NUMBER.fullmatch(folded) else None


_NUMBER_FIRST = re.compile(r"[(\[]?([+-]?\d{1,3})\s*(?:[-–—=:.,)\]、]\s*|\s+)[(\[]?([^\W\d_].*)", re.DOTALL)
_NUMBER_LAST = re.compile(r"(.*[^\W\d_].*?)\s*(?:[(\[]([+-]?\d{1,3})[)\]]|(?:=|\s[-–—])\s*([+-]?\d{1,3}))", re.DOTALL)


def number_and_label(cell: str) -> tuple[int, str] | None:
    """From `4 – Agree` or `Agree (4)`. Never from `3.3`, `1-2 days` or `2 or 3`."""
    folded = fold(cell)
    first = _NUMBER_FIRST.fullmatch(folded)
    if first and not re.fullmatch(r"\w{1,4} \d+", first[2]):
        label = first[2] if "(" in first[2] else first[2].rstrip(")]")
        return int(first[1]), label
    last = _NUMBER_LAST.fullmatch(folded)
    if last:
        return int(last[2] or last[3]), last[1]
    return None
