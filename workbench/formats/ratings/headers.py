"""What the words in a ratings table's headers say: a criterion, a comment, or something that is no rating."""

from workbench.model.reading.word_lists import WordList, words_in
from workbench.tables import summaries, vocabulary
from workbench.tables.sheet import header_key

CRITERION_WORDS = {
    "relevance": WordList(
        "relevance,relevancy,relevant,rel,relev,ilgililik,ilgi,uygunluk,ارتباط,مربوط بودن,مرتبط بودن,関連性,適切性,"
        "relevancia,relevante,relevância,pertinencia,pertinence,relevanz"
    ),
    "clarity": WordList(
        "clarity,clear,clearness,cla,clar,clr,açıklık,netlik,anlaşılırlık,وضوح,واضح بودن,شفافیت,明確さ,明確性,明瞭性,"
        "claridad,clareza,clarté,klarheit"
    ),
    "simplicity": WordList("simplicity,simple,simp,basitlik,sadelik,سادگی,簡潔さ,平易さ,simplicidad,simplicité"),
    "necessity": WordList(
        "necessity,necessary,essentiality,essential,nec,ess,gereklilik,ضرورت,必要性,necesidad,nécessité,notwendigkeit"
    ),
    "importance": WordList("importance,important,imp,önem,اهمیت,重要性,重要度,importancia,wichtigkeit"),
    # Criteria that panels use and the workbench does not. They must still never be pooled with ours.
    "ambiguity": WordList("ambiguity,ابهام"),
    "coherence": WordList("coherence,coherencia"),
    "comprehensibility": WordList("comprehensibility,comprehension,understandability,readability"),
    "comprehensiveness": WordList("comprehensiveness,sufficiency,suficiencia"),
    "feasibility": WordList("feasibility"),
    "representativeness": WordList("representativeness,representativity"),
}
COMMENT_WORDS = WordList(
    "comment,comments,note,notes,remark,remarks,suggestion,suggestions,feedback,reason,why,yorum,yorumlar,öneri,"
    "açıklama,نظر,نظرات,توضیحات,پیشنهاد,コメント,備考,意見,comentario,comentarios,observaciones,kommentar,commentaire"
)
NAME_WORDS = WordList(
    "name,your name,full name,surname,initials,ad soyad,adınız,isim,نام,氏名,名前,nombre,nom,expert,rater,judge,"
    "reviewer,panelist,panellist,uzman,hakem,متخصص,کارشناس,داور,専門家,評価者,juez,experto"
)
EMAIL_WORDS = WordList("email,e mail,mail,username,eposta,e posta,ایمیل,メール,correo")
TIME_WORDS = WordList(
    "timestamp,date,start time,completion time,submitted,zaman damgası,tarih,تاریخ,مهر زمان,タイムスタンプ,日付,"
    "marca temporal,zeitstempel,horodateur"
)
_FIGURE_WORDS = WordList(
    "agreement,agreements,agree,agreeing,agreed,cvi,icvi,scvi,cvr,kappa,aiken,pc,iqr,consensus,decision,"
    "interpretation,result,verdict,status,rank,number,no of,n of,frequency,impact,index,ratio,final,overall,recoded,"
    "nihai,genel,نهایی,総合,最終,"
    "uzlaşma,uyum,kgo,kgi,karar,sayısı,توافق,شاخص,تعداد,نتیجه,一致,人数,判定,acuerdo,acuerdos,übereinstimmung"
)
_FIGURE_HEADERS = ("ne", "ua", "na", "k", "v")
_BACKGROUND_WORDS = WordList(
    "age,sex,gender,experience,years,profession,occupation,role,degree,education,country,specialty,speciality,"
    "discipline,institution,affiliation,stakeholder,group,record,id,complete,consent,progress,duration,finished,"
    "version,priority,level,page,order,domain,subscale,dimension,factor,category,region,setting,boyut,حیطه,領域,"
    "test,testing,example,sample,deneme,örnek,نمونه,withdrew,withdrawn,excluded,"
    "yaş,cinsiyet,deneyim,meslek,unvan,سن,جنسیت,جنس,سابقه,تخصص,تحصیلات,年齢,性別,経験年数,職種,edad,sexo,alter,geschlecht"
)
_DESCRIPTIONS = frozenset(
    (*vocabulary.TEXT, *vocabulary.ITEM, *vocabulary.LABEL, *vocabulary.DOMAIN, *vocabulary.ID, *vocabulary.REVERSE)
)
# A longer header may be a wording or a question, in which such words mean nothing.
_LONGEST_NAME = 7


def criterion_in(text: str) -> str:
    """The criterion that the text names, if it names exactly one."""
    named = [name for name, words in CRITERION_WORDS.items() if words.found_in(text)]
    return named[0] if len(named) == 1 else ""


def without_criterion(text: str) -> str:
    name = criterion_in(text)
    return CRITERION_WORDS[name].removed_from(text) if name else text


def is_numbered_expert(name: str) -> bool:
    words = words_in(name)
    return len(words) == 2 and words[1].isdecimal() and header_key(words[0]) in (*vocabulary.EXPERT, "e", "r", "j")


def names_a_figure(name: str) -> bool:
    """Such as "I-CVI", "Mean" or "Experts in agreement"."""
    if len(words_in(name)) > _LONGEST_NAME or is_numbered_expert(name):
        return False
    is_short_for_one = header_key(name) in _FIGURE_HEADERS and len(name) > 1
    return is_short_for_one or "%" in name or summaries.names_a_summary(name) or bool(_FIGURE_WORDS.found_in(name))


def names_background(name: str) -> bool:
    """Something about the expert, the item or the submission."""
    if len(words_in(name)) > 4 or is_numbered_expert(name):
        return False
    if header_key(name) in _DESCRIPTIONS or vocabulary.OCCASION.is_all_of(name):
        return True
    return any(words.found_in(name) for words in (_BACKGROUND_WORDS, TIME_WORDS, EMAIL_WORDS))
