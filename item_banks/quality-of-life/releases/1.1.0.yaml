format: 1
bank: quality-of-life
version: "1.1.0"
date: "2026-12-20"
stage: validation
hash: "3493c1416d51f3c38a83aa61f2b2cfdf3838e235c39b9d03f46f0d850de89b23"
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
    - id: daily-metric-5-11
      title: Rasch metric for age 5-11
      method: sum
      items: [daily1, daily2, daily3, daily4, daily5, daily6, daily7, daily8, daily9]
      lookup:
        - {raw: 0, value: 0}
        - {raw: 1, value: 4.59}
        - {raw: 2, value: 6.72}
        - {raw: 3, value: 8.14}
        - {raw: 4, value: 9.22}
        - {raw: 5, value: 10.11}
        - {raw: 6, value: 10.88}
        - {raw: 7, value: 11.56}
        - {raw: 8, value: 12.19}
        - {raw: 9, value: 12.77}
        - {raw: 10, value: 13.31}
        - {raw: 11, value: 13.84}
        - {raw: 12, value: 14.34}
        - {raw: 13, value: 14.84}
        - {raw: 14, value: 15.32}
        - {raw: 15, value: 15.79}
        - {raw: 16, value: 16.26}
        - {raw: 17, value: 16.73}
        - {raw: 18, value: 17.21}
        - {raw: 19, value: 17.69}
        - {raw: 20, value: 18.19}
        - {raw: 21, value: 18.69}
        - {raw: 22, value: 19.22}
        - {raw: 23, value: 19.76}
        - {raw: 24, value: 20.32}
        - {raw: 25, value: 20.9}
        - {raw: 26, value: 21.51}
        - {raw: 27, value: 22.15}
        - {raw: 28, value: 22.83}
        - {raw: 29, value: 23.56}
        - {raw: 30, value: 24.37}
        - {raw: 31, value: 25.28}
        - {raw: 32, value: 26.35}
        - {raw: 33, value: 27.73}
        - {raw: 34, value: 29.77}
        - {raw: 35, value: 34.18}
      rescored:
        daily1: []
        daily2: []
        daily3: []
        daily4: []
        daily5:
          - {raw: 2, value: 1}
          - {raw: 3, value: 2}
          - {raw: 4, value: 3}
        daily6: []
        daily7: []
        daily8: []
        daily9: []
      only_for: {age: "5-11"}
    - id: daily-metric-12-18
      title: Rasch metric for age 12-18
      method: sum
      items: [daily1, daily2, daily3, daily4, daily5, daily6, daily7, daily8, daily9]
      lookup:
        - {raw: 0, value: 0.33}
        - {raw: 1, value: 4.95}
        - {raw: 2, value: 7.11}
        - {raw: 3, value: 8.55}
        - {raw: 4, value: 9.65}
        - {raw: 5, value: 10.55}
        - {raw: 6, value: 11.34}
        - {raw: 7, value: 12.03}
        - {raw: 8, value: 12.67}
        - {raw: 9, value: 13.26}
        - {raw: 10, value: 13.81}
        - {raw: 11, value: 14.34}
        - {raw: 12, value: 14.84}
        - {raw: 13, value: 15.33}
        - {raw: 14, value: 15.81}
        - {raw: 15, value: 16.27}
        - {raw: 16, value: 16.74}
        - {raw: 17, value: 17.21}
        - {raw: 18, value: 17.68}
        - {raw: 19, value: 18.15}
        - {raw: 20, value: 18.64}
        - {raw: 21, value: 19.14}
        - {raw: 22, value: 19.65}
        - {raw: 23, value: 20.18}
        - {raw: 24, value: 20.73}
        - {raw: 25, value: 21.3}
        - {raw: 26, value: 21.91}
        - {raw: 27, value: 22.54}
        - {raw: 28, value: 23.22}
        - {raw: 29, value: 23.95}
        - {raw: 30, value: 24.76}
        - {raw: 31, value: 25.69}
        - {raw: 32, value: 26.8}
        - {raw: 33, value: 28.24}
        - {raw: 34, value: 30.39}
        - {raw: 35, value: 35}
      rescored:
        daily1: []
        daily2: []
        daily3: []
        daily4: []
        daily5:
          - {raw: 2, value: 1}
          - {raw: 3, value: 2}
          - {raw: 4, value: 3}
        daily6: []
        daily7: []
        daily8: []
        daily9: []
      only_for: {age: "12-18"}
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
