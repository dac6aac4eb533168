format: 1
bank: quality-of-life
version: "1.0.0"
date: "2026-12-20"
stage: pool
hash: "81a3d2aa0e61e9f0e4e6472f24b34c3925a24d08fd726458df20e27969eb860f"
instrument:
  title: Daily Life with a Movement Disorder
  language: en
  description: A constructed example with the structure of the module in Kutlay et al. (2023). Its wording and its Turkish version are model-written, and its answers are simulated.
  instructions: Think of the past four weeks. How much trouble did each of these give your child?
  notice: A constructed example with model-written wording. It is not a validated instrument.
  fields:
    - {id: respondent, label: Name or code}
    - {id: date, label: Date, kind: date}
  domains:
    - {id: daily, title: Everyday tasks}
    - {id: school, title: At school}
    - {id: moving, title: Getting about}
    - {id: comfort, title: Comfort}
    - {id: energy, title: Energy}
    - {id: meals, title: Meals}
    - {id: talking, title: Being understood}
  default_scales: [trouble]
  scales:
    - id: trouble
      title: How much trouble?
      options:
        - {code: "0", label: None, score: 0}
        - {code: "1", label: A little, score: 1}
        - {code: "2", label: Some, score: 2}
        - {code: "3", label: A lot, score: 3}
        - {code: "4", label: A great deal, score: 4}
    - id: trouble-young
      title: How hard is it?
      options:
        - {code: "0", label: Easy, score: 0}
        - {code: "2", label: A bit hard, score: 2}
        - {code: "4", label: Very hard, score: 4}
  forms:
    - {id: parent, title: "Parent form, ages 5 to 18"}
    - id: parent-toddler
      title: Parent form, ages 2 to 4
      items:
        - daily1
        - daily2
        - daily5
        - daily7
        - daily8
        - moving1
        - moving2
        - moving3
        - moving4
        - moving5
        - comfort1
        - comfort2
        - comfort3
        - comfort4
        - energy1
        - energy2
        - energy3
        - energy4
        - meals1
        - meals2
        - meals3
        - meals4
    - id: child
      title: Child form, ages 8 to 18
      instructions: Think of the past four weeks. How much trouble did each of these give you?
    - id: young-child
      title: Interview form, ages 5 to 7
      instructions: Read each line aloud, and mark what the child says.
      swap_scales: {trouble: trouble-young}
  scores:
    - id: daily
      method: mean
      domains: [daily]
      most_missing_share: 0.5
      rescale:
        raw: [0, 4]
        to: [100, 0]
    - id: school
      method: mean
      domains: [school]
      most_missing_share: 0.5
      rescale:
        raw: [0, 4]
        to: [100, 0]
    - id: moving
      method: mean
      domains: [moving]
      most_missing_share: 0.5
      rescale:
        raw: [0, 4]
        to: [100, 0]
    - id: comfort
      method: mean
      domains: [comfort]
      most_missing_share: 0.5
      rescale:
        raw: [0, 4]
        to: [100, 0]
    - id: energy
      method: mean
      domains: [energy]
      most_missing_share: 0.5
      rescale:
        raw: [0, 4]
        to: [100, 0]
    - id: meals
      method: mean
      domains: [meals]
      most_missing_share: 0.5
      rescale:
        raw: [0, 4]
        to: [100, 0]
    - id: talking
      method: mean
      domains: [talking]
      most_missing_share: 0.5
      rescale:
        raw: [0, 4]
        to: [100, 0]
  items:
    - {id: daily1, text: Getting into a coat, domain: daily}
    - {id: daily2, text: Getting out of a coat, domain: daily}
    - {id: daily3, text: Doing up a zip, domain: daily}
    - {id: daily4, text: Opening a lunch box, domain: daily}
    - {id: daily5, text: Washing the face, domain: daily}
    - {id: daily6, text: Drying off after a bath, domain: daily}
    - {id: daily7, text: Turning a door handle, domain: daily}
    - {id: daily8, text: Getting into bed, domain: daily}
    - {id: daily9, text: Carrying a small bag, domain: daily}
    - {id: school1, text: Holding a crayon steadily, domain: school}
    - {id: school2, text: Turning the pages of a book, domain: school}
    - {id: school3, text: Tapping the right spot on a screen, domain: school}
    - {id: school4, text: Keeping up when copying from the board, domain: school}
    - {id: moving1, text: Rising from a chair, domain: moving}
    - {id: moving2, text: Standing without support, domain: moving}
    - {id: moving3, text: Climbing a few steps, domain: moving}
    - {id: moving4, text: Reaching for something overhead, domain: moving}
    - {id: moving5, text: Rolling over in bed, domain: moving}
    - {id: comfort1, text: Soreness after sitting for long, domain: comfort}
    - {id: comfort2, text: Cramps during the day, domain: comfort}
    - {id: comfort3, text: Being woken by discomfort, domain: comfort}
    - {id: comfort4, text: Discomfort during stretches, domain: comfort}
    - {id: energy1, text: Running out of steam before the day ends, domain: energy}
    - {id: energy2, text: Needing breaks during play, domain: energy}
    - {id: energy3, text: Being slow to get going in the morning, domain: energy}
    - {id: energy4, text: Missing outings through tiredness, domain: energy}
    - {id: meals1, text: Getting a spoonful to the mouth, domain: meals}
    - {id: meals2, text: Managing tough or crunchy food, domain: meals}
    - {id: meals3, text: Drinking without spilling, domain: meals}
    - {id: meals4, text: Finishing a meal in the usual time, domain: meals}
    - {id: meals5, text: Peeling a piece of fruit, domain: meals}
    - {id: talking1, text: Asking for something at home, domain: talking}
    - {id: talking2, text: Making a stranger understand, domain: talking}
    - {id: talking3, text: Joining in a conversation, domain: talking}
    - {id: talking4, text: Being understood on the phone, domain: talking}
translations:
  tr:
    texts:
      "bank:title": Hareket Bozukluğuyla Günlük Yaşam
      "bank:instructions": Son dört haftayı düşünün. Bunların her biri çocuğunuza ne kadar zorluk verdi?
      "bank:notice": Bir dil modelinin yazdığı kurgusal bir örnektir. Geçerliliği sınanmamıştır.
      "field:respondent:label": Ad veya kod
      "field:date:label": Tarih
      "domain:daily:title": Günlük işler
      "domain:school:title": Okulda
      "domain:moving:title": Hareket
      "domain:comfort:title": Rahatlık
      "domain:energy:title": Enerji
      "domain:meals:title": Yemek
      "domain:talking:title": Anlaşılmak
      "scale:trouble:title": Ne kadar zorluk?
      "option:trouble:0": Hiç
      "option:trouble:1": Az
      "option:trouble:2": Orta
      "option:trouble:3": Çok
      "option:trouble:4": Pek çok
      "scale:trouble-young:title": Ne kadar zor?
      "option:trouble-young:0": Kolay
      "option:trouble-young:2": Biraz zor
      "option:trouble-young:4": Çok zor
      daily1: Mont giymek
      daily2: Montu çıkarmak
      daily3: Fermuar çekmek
      daily4: Beslenme kutusunu açmak
      daily5: Yüzünü yıkamak
      daily6: Banyodan sonra kurulanmak
      daily7: Kapı kolunu çevirmek
      daily8: Yatağa girmek
      daily9: Küçük bir çanta taşımak
      school1: Boya kalemini sabit tutmak
      school2: Kitabın sayfalarını çevirmek
      school3: Ekranda doğru yere dokunmak
      school4: Tahtadakileri yazarken yetişmek
      moving1: Sandalyeden kalkmak
      moving2: Desteksiz ayakta durmak
      moving3: Birkaç basamak çıkmak
      moving4: Yukarıdaki bir şeye uzanmak
      moving5: Yatakta dönmek
      comfort1: Uzun süre oturduktan sonra ağrı
      comfort2: Gün içinde kramplar
      comfort3: Rahatsızlık yüzünden uyanmak
      comfort4: Germe hareketlerinde rahatsızlık
      energy1: Gün bitmeden gücünün tükenmesi
      energy2: Oyun sırasında mola vermek zorunda kalmak
      energy3: Sabahları kendine gelmekte zorlanmak
      energy4: Yorgunluk yüzünden gezilere katılamamak
      meals1: Kaşığı ağzına götürmek
      meals2: Sert ya da çıtır yiyecekleri yemek
      meals3: Dökmeden içmek
      meals4: Yemeği olağan sürede bitirmek
      meals5: Meyve soymak
      talking1: Evde bir şey istemek
      talking2: Bir yabancıya derdini anlatmak
      talking3: Sohbete katılmak
      talking4: Telefonda anlaşılmak
      "form:parent:title": Ebeveyn formu, 5–18 yaş
      "form:parent-toddler:title": Ebeveyn formu, 2–4 yaş
      "form:child:title": Çocuk formu, 8–18 yaş
      "form:child:instructions": Son dört haftayı düşün. Bunların her biri sana ne kadar zorluk verdi?
      "form:young-child:title": Görüşme formu, 5–7 yaş
      "form:young-child:instructions": Her satırı sesli okuyun ve çocuğun yanıtını işaretleyin.
