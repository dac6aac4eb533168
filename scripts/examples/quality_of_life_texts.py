"""The wording of the `quality-of-life` example in English and Turkish. Both are model-written."""

# Each domain's title and items, as "English | Turkish".
DOMAINS = {
    "daily": """Everyday tasks | Günlük işler
        Getting into a coat | Mont giymek
        Getting out of a coat | Montu çıkarmak
        Doing up a zip | Fermuar çekmek
        Opening a lunch box | Beslenme kutusunu açmak
        Washing the face | Yüzünü yıkamak
        Drying off after a bath | Banyodan sonra kurulanmak
        Turning a door handle | Kapı kolunu çevirmek
        Getting into bed | Yatağa girmek
        Carrying a small bag | Küçük bir çanta taşımak""",
    "school": """At school | Okulda
        Holding a crayon steadily | Boya kalemini sabit tutmak
        Turning the pages of a book | Kitabın sayfalarını çevirmek
        Tapping the right spot on a screen | Ekranda doğru yere dokunmak
        Keeping up when copying from the board | Tahtadakileri yazarken yetişmek""",
    "moving": """Getting about | Hareket
        Rising from a chair | Sandalyeden kalkmak
        Standing without support | Desteksiz ayakta durmak
        Climbing a few steps | Birkaç basamak çıkmak
        Reaching for something overhead | Yukarıdaki bir şeye uzanmak
        Rolling over in bed | Yatakta dönmek""",
    "comfort": """Comfort | Rahatlık
        Soreness after sitting for long | Uzun süre oturduktan sonra ağrı
        Cramps during the day | Gün içinde kramplar
        Being woken by discomfort | Rahatsızlık yüzünden uyanmak
        Discomfort during stretches | Germe hareketlerinde rahatsızlık""",
    "energy": """Energy | Enerji
        Running out of steam before the day ends | Gün bitmeden gücünün tükenmesi
        Needing breaks during play | Oyun sırasında mola vermek zorunda kalmak
        Being slow to get going in the morning | Sabahları kendine gelmekte zorlanmak
        Missing outings through tiredness | Yorgunluk yüzünden gezilere katılamamak""",
    "meals": """Meals | Yemek
        Getting a spoonful to the mouth | Kaşığı ağzına götürmek
        Managing tough or crunchy food | Sert ya da çıtır yiyecekleri yemek
        Drinking without spilling | Dökmeden içmek
        Finishing a meal in the usual time | Yemeği olağan sürede bitirmek
        Peeling a piece of fruit | Meyve soymak""",
    "talking": """Being understood | Anlaşılmak
        Asking for something at home | Evde bir şey istemek
        Making a stranger understand | Bir yabancıya derdini anlatmak
        Joining in a conversation | Sohbete katılmak
        Being understood on the phone | Telefonda anlaşılmak""",
}
SCALES = {
    "trouble": """How much trouble? | Ne kadar zorluk?
        None | Hiç
        A little | Az
        Some | Orta
        A lot | Çok
        A great deal | Pek çok""",
    "trouble-young": """How hard is it? | Ne kadar zor?
        Easy | Kolay
        A bit hard | Biraz zor
        Very hard | Çok zor""",
}
OTHERS = {
    "bank:title": "Daily Life with a Movement Disorder | Hareket Bozukluğuyla Günlük Yaşam",
    "bank:instructions": (
        "Think of the past four weeks. How much trouble did each of these give your child? | Son dört haftayı "
        "düşünün. Bunların her biri çocuğunuza ne kadar zorluk verdi?"
    ),
    "form:parent:title": "Parent form, ages 5 to 18 | Ebeveyn formu, 5–18 yaş",
    "form:parent-toddler:title": "Parent form, ages 2 to 4 | Ebeveyn formu, 2–4 yaş",
    "form:child:title": "Child form, ages 8 to 18 | Çocuk formu, 8–18 yaş",
    "form:child:instructions": (
        "Think of the past four weeks. How much trouble did each of these give you? | Son dört haftayı düşün. "
        "Bunların her biri sana ne kadar zorluk verdi?"
    ),
    "form:young-child:title": "Interview form, ages 5 to 7 | Görüşme formu, 5–7 yaş",
    "form:young-child:instructions": (
        "Read each line aloud, and mark what the child says. | Her satırı sesli okuyun ve çocuğun yanıtını işaretleyin."
    ),
}
TURKISH_ONLY = {
    "bank:notice": "Bir dil modelinin yazdığı kurgusal bir örnektir. Geçerliliği sınanmamıştır.",
    "field:respondent:label": "Ad veya kod",
    "field:date:label": "Tarih",
}
