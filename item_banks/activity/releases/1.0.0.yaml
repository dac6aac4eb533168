format: 1
bank: activity
version: "1.0.0"
date: "2026-12-20"
stage: validation
hash: "8092ffccba27e8fedbea554de30cf9d272d9b09c965211050488b10ecc0a6fd5"
instrument:
  title: Children's Physical Activity Check
  language: en
  description: A constructed example with the structure of the scale in Hozumi et al. (2022). Its wording and its Japanese version are model-written, and its answers are simulated.
  instructions: Think of the past month, and mark the one answer that comes closest.
  notice: A constructed example with model-written wording. It is not a validated instrument.
  fields:
    - {id: respondent, label: Name or code}
    - {id: date, label: Date, kind: date}
  default_scales: [often]
  scales:
    - id: often
      title: How often?
      options:
        - {code: "0", label: Hardly ever, score: 0}
        - {code: "1", label: A day or two a month, score: 1}
        - {code: "2", label: About weekly, score: 2}
        - {code: "3", label: A few days a week, score: 3}
        - {code: "4", label: Most days, score: 4}
    - id: contests
      options:
        - {code: "0", label: I take part in none, score: 0}
        - {code: "1", label: Only friendly games, score: 1}
        - {code: "2", label: Local matches with a referee, score: 2}
        - {code: "3", label: Regional or national events, score: 3}
    - id: coached
      options:
        - {code: "0", label: None of it, score: 0}
        - {code: "1", label: A little, score: 1}
        - {code: "2", label: About half, score: 2}
        - {code: "3", label: Nearly all, score: 3}
  scores:
    - {id: activity, title: "Activity, 0 to 30", method: sum, most_missing: 0}
  items:
    - {id: a1, text: Running at full speed in a game or in training}
    - {id: a2, text: Swerving round someone or something while running}
    - {id: a3, text: Pulling up short after a sprint}
    - {id: a4, text: Spinning round on one foot}
    - {id: a5, text: Keeping up an active game for a long while without a break}
    - {id: a6, text: Exercising until you are out of breath}
    - id: a7
      text: How far do you go in sports contests?
      scales: [contests]
    - id: a8
      text: How much of your sport is led by a coach or teacher?
      scales: [coached]
translations:
  ja:
    texts:
      "bank:title": 子どもの身体活動チェック
      "bank:instructions": この一か月をふり返って、それぞれの質問にいちばん近い答えを一つ選んでください。
      "bank:notice": 言語モデルが作成した例です。妥当性は検証されていません。
      "field:respondent:label": 名前または番号
      "field:date:label": 記入日
      "scale:often:title": どのくらいしましたか
      "option:often:0": ほとんどしない
      "option:often:1": 月に一、二日
      "option:often:2": 週に一回
      "option:often:3": 週に数日
      "option:often:4": ほぼ毎日
      "option:contests:0": 参加していない
      "option:contests:1": 遊びの試合だけ
      "option:contests:2": 審判のいる地域の試合
      "option:contests:3": 地方大会や全国大会
      "option:coached:0": まったくない
      "option:coached:1": 少しある
      "option:coached:2": 半分くらい
      "option:coached:3": ほとんどすべて
      a1: 試合や練習で全力で走る
      a2: 走りながら人や物をよける
      a3: ダッシュのあとに急に止まる
      a4: 片足を軸にして体を回す
      a5: 休まずに長いあいだ体を動かして遊ぶ
      a6: 息が切れるまで運動する
      a7: スポーツの試合にはどのくらい参加していますか。
      a8: コーチや先生に教わって行うスポーツはどのくらいありますか。
    marks:
      often: {"0": ①, "1": ②, "2": ③, "3": ④, "4": ⑤}
      contests: {"0": ①, "1": ②, "2": ③, "3": ④}
      coached: {"0": ①, "1": ②, "2": ③, "3": ④}
