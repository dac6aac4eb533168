step: reconciliation
by: model
batches:
  - turn: 2
    at: "2026-12-20T02:37:28Z"
    file: constructed-translation.csv
    entries:
      "bank:title":
        text: Hareket Bozukluğuyla Günlük Yaşam
        source: fe82e701df
        source_text: Daily Life with a Movement Disorder
      "bank:instructions":
        text: Son dört haftayı düşünün. Bunların her biri çocuğunuza ne kadar zorluk verdi?
        source: "62f33cffc8"
        source_text: Think of the past four weeks. How much trouble did each of these give your child?
      "form:parent:title": {text: "Ebeveyn formu, 5–18 yaş", source: "820501744b", source_text: "Parent form, ages 5 to 18"}
      "form:parent-toddler:title": {text: "Ebeveyn formu, 2–4 yaş", source: "3d5d41885f", source_text: "Parent form, ages 2 to 4"}
      "form:child:title": {text: "Çocuk formu, 8–18 yaş", source: "5411471851", source_text: "Child form, ages 8 to 18"}
      "form:child:instructions":
        text: Son dört haftayı düşün. Bunların her biri sana ne kadar zorluk verdi?
        source: "3bb2016273"
        source_text: Think of the past four weeks. How much trouble did each of these give you?
      "form:young-child:title": {text: "Görüşme formu, 5–7 yaş", source: c8ff01eda2, source_text: "Interview form, ages 5 to 7"}
      "form:young-child:instructions":
        text: Her satırı sesli okuyun ve çocuğun yanıtını işaretleyin.
        source: a0e6558dcf
        source_text: Read each line aloud, and mark what the child says.
      "domain:daily:title": {text: Günlük işler, source: "31a27e627a", source_text: Everyday tasks}
      daily1: {text: Mont giymek, source: "30bc71b29d", source_text: Getting into a coat}
      daily2: {text: Montu çıkarmak, source: df388f0a41, source_text: Getting out of a coat}
      daily3: {text: Fermuar çekmek, source: "719293e201", source_text: Doing up a zip}
      daily4: {text: Beslenme kutusunu açmak, source: d5bebef782, source_text: Opening a lunch box}
      daily5: {text: Yüzünü yıkamak, source: cf59caebb6, source_text: Washing the face}
      daily6: {text: Banyodan sonra kurulanmak, source: "97376621a3", source_text: Drying off after a bath}
      daily7: {text: Kapı kolunu çevirmek, source: dad4ac37c2, source_text: Turning a door handle}
      daily8: {text: Yatağa girmek, source: "29298ff0cb", source_text: Getting into bed}
      daily9: {text: Küçük bir çanta taşımak, source: ccefa52950, source_text: Carrying a small bag}
      "domain:school:title": {text: Okulda, source: "76f9acb923", source_text: At school}
      school1: {text: Boya kalemini sabit tutmak, source: fe81a71265, source_text: Holding a crayon steadily}
      school2: {text: Kitabın sayfalarını çevirmek, source: "8c23dd00c3", source_text: Turning the pages of a book}
      school3:
        text: Ekranda doğru yere dokunmak
        source: c5eb544452
        source_text: Tapping the right spot on a screen
      school4:
        text: Tahtadakileri yazarken yetişmek
        source: "692a43912e"
        source_text: Keeping up when copying from the board
      "domain:moving:title": {text: Hareket, source: "73d682ab7a", source_text: Getting about}
      moving1: {text: Sandalyeden kalkmak, source: d67e1d4b12, source_text: Rising from a chair}
      moving2: {text: Desteksiz ayakta durmak, source: aa1c224501, source_text: Standing without support}
      moving3: {text: Birkaç basamak çıkmak, source: b95bf02bc7, source_text: Climbing a few steps}
      moving4:
        text: Yukarıdaki bir şeye uzanmak
        source: cb5f56a15d
        source_text: Reaching for something overhead
      moving5: {text: Yatakta dönmek, source: dcdedf521b, source_text: Rolling over in bed}
      "domain:comfort:title": {text: Rahatlık, source: "040d464567", source_text: Comfort}
      comfort1:
        text: Uzun süre oturduktan sonra ağrı
        source: d43a841867
        source_text: Soreness after sitting for long
      comfort2: {text: Gün içinde kramplar, source: db5ef08413, source_text: Cramps during the day}
      comfort3: {text: Rahatsızlık yüzünden uyanmak, source: a67e35fde0, source_text: Being woken by discomfort}
      comfort4:
        text: Germe hareketlerinde rahatsızlık
        source: eeb58922ee
        source_text: Discomfort during stretches
      "domain:energy:title": {text: Enerji, source: f2fcd3f7dc, source_text: Energy}
      energy1:
        text: Gün bitmeden gücünün tükenmesi
        source: f6014b701f
        source_text: Running out of steam before the day ends
      energy2:
        text: Oyun sırasında mola vermek zorunda kalmak
        source: "892865a2e0"
        source_text: Needing breaks during play
      energy3:
        text: Sabahları kendine gelmekte zorlanmak
        source: "8acb272714"
        source_text: Being slow to get going in the morning
      energy4:
        text: Yorgunluk yüzünden gezilere katılamamak
        source: d61488ebb1
        source_text: Missing outings through tiredness
      "domain:meals:title": {text: Yemek, source: "6b2598d91a", source_text: Meals}
      meals1: {text: Kaşığı ağzına götürmek, source: d969a24285, source_text: Getting a spoonful to the mouth}
      meals2:
        text: Sert ya da çıtır yiyecekleri yemek
        source: "17254c2749"
        source_text: Managing tough or crunchy food
      meals3: {text: Dökmeden içmek, source: "489824557c", source_text: Drinking without spilling}
      meals4:
        text: Yemeği olağan sürede bitirmek
        source: "5fadf4b0ad"
        source_text: Finishing a meal in the usual time
      meals5: {text: Meyve soymak, source: e5af860085, source_text: Peeling a piece of fruit}
      "domain:talking:title": {text: Anlaşılmak, source: ebac1c3410, source_text: Being understood}
      talking1: {text: Evde bir şey istemek, source: "5ce33dcd6e", source_text: Asking for something at home}
      talking2:
        text: Bir yabancıya derdini anlatmak
        source: "8ab327127a"
        source_text: Making a stranger understand
      talking3: {text: Sohbete katılmak, source: fb771d15d4, source_text: Joining in a conversation}
      talking4: {text: Telefonda anlaşılmak, source: "3f42a4e41b", source_text: Being understood on the phone}
      "scale:trouble:title": {text: "Ne kadar zorluk?", source: "0717b33900", source_text: "How much trouble?"}
      "option:trouble:0": {text: Hiç, source: dc937b5989, source_text: None}
      "option:trouble:1": {text: Az, source: "165286e61f", source_text: A little}
      "option:trouble:2": {text: Orta, source: dadbbb9327, source_text: Some}
      "option:trouble:3": {text: Çok, source: adaa1c6c36, source_text: A lot}
      "option:trouble:4": {text: Pek çok, source: "056e1e2b6b", source_text: A great deal}
      "scale:trouble-young:title": {text: "Ne kadar zor?", source: "317602b9da", source_text: "How hard is it?"}
      "option:trouble-young:0": {text: Kolay, source: d6915875de, source_text: Easy}
      "option:trouble-young:2": {text: Biraz zor, source: "2fb8839b06", source_text: A bit hard}
      "option:trouble-young:4": {text: Çok zor, source: "9a5c2f0862", source_text: Very hard}
      "bank:notice":
        text: Bir dil modelinin yazdığı kurgusal bir örnektir. Geçerliliği sınanmamıştır.
        source: "812eba63f0"
        source_text: A constructed example with model-written wording. It is not a validated instrument.
      "field:respondent:label": {text: Ad veya kod, source: "5f1ae3e607", source_text: Name or code}
      "field:date:label": {text: Tarih, source: "99c40ab405", source_text: Date}
