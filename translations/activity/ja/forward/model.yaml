step: forward
by: model
batches:
  - turn: 1
    at: "2026-12-20T02:37:27Z"
    file: constructed-translation.csv
    entries:
      "bank:title": {text: 子どもの身体活動チェック, source: fe51137384, source_text: Children's Physical Activity Check}
      "bank:instructions":
        text: この一か月をふり返って、それぞれの質問にいちばん近い答えを一つ選んでください。
        source: "55e35a8b69"
        source_text: Think of the past month, and mark the one answer that comes closest.
      "bank:notice":
        text: 言語モデルが作成した例です。妥当性は検証されていません。
        source: "812eba63f0"
        source_text: A constructed example with model-written wording. It is not a validated instrument.
      "field:respondent:label": {text: 名前または番号, source: "5f1ae3e607", source_text: Name or code}
      "field:date:label": {text: 記入日, source: "99c40ab405", source_text: Date}
      "scale:often:title": {text: どのくらいしましたか, source: ddc79ba14c, source_text: "How often?"}
      a1: {text: 試合や練習で全力で走る, source: e90a797e6d, source_text: Running at full speed in a game or in training}
      a2:
        text: 走りながら人や物をよける
        source: b671e8d656
        source_text: Swerving round someone or something while running
      a3: {text: ダッシュのあとに急に止まる, source: "79ae21b680", source_text: Pulling up short after a sprint}
      a4: {text: 片足を軸にして体を回す, source: f22a6c6e2e, source_text: Spinning round on one foot}
      a5:
        text: 休まずに長いあいだ体を動かして遊ぶ
        source: "08199c3d65"
        source_text: Keeping up an active game for a long while without a break
      a6: {text: 息が切れるまで運動する, source: "70eda8799f", source_text: Exercising until you are out of breath}
      a7:
        text: スポーツの試合にはどのくらい参加していますか。
        source: e454a4acec
        source_text: How far do you go in sports contests?
      a8:
        text: コーチや先生に教わって行うスポーツはどのくらいありますか。
        source: "5de7785bd4"
        source_text: How much of your sport is led by a coach or teacher?
      "option:often:0": {text: ほとんどしない, source: "22b0045fee", source_text: Hardly ever}
      "option:often:1": {text: 月に一、二日, source: e2f253af93, source_text: A day or two a month}
      "option:often:2": {text: 週に一回, source: cf987f26e5, source_text: About weekly}
      "option:often:3": {text: 週に数日, source: "884cbea1fb", source_text: A few days a week}
      "option:often:4": {text: ほぼ毎日, source: f6dd11e8ec, source_text: Most days}
      "option:contests:0": {text: 参加していない, source: "4427b0c9a2", source_text: I take part in none}
      "option:contests:1": {text: 遊びの試合だけ, source: d1e850a88e, source_text: Only friendly games}
      "option:contests:2": {text: 審判のいる地域の試合, source: "643165c53e", source_text: Local matches with a referee}
      "option:contests:3": {text: 地方大会や全国大会, source: "37e3b5152d", source_text: Regional or national events}
      "option:coached:0": {text: まったくない, source: "0c5d5de783", source_text: None of it}
      "option:coached:1": {text: 少しある, source: "165286e61f", source_text: A little}
      "option:coached:2": {text: 半分くらい, source: "44d157f645", source_text: About half}
      "option:coached:3": {text: ほとんどすべて, source: "937bbcb617", source_text: Nearly all}
