step: approval
by: model
batches:
  - turn: 2
    at: "2026-12-20T02:37:27Z"
    entries:
      "bank:title":
        note: "although it has not been through back, review: a model-written example, approved only so that it prints"
        source: fe51137384
        of: "1ec39166a9"
      "bank:instructions":
        note: "although it has not been through back, review: a model-written example, approved only so that it prints"
        source: "55e35a8b69"
        of: bb9c007bbb
      "bank:notice":
        note: "although it has not been through back, review: a model-written example, approved only so that it prints"
        source: "812eba63f0"
        of: f82f23dc7e
      "field:respondent:label":
        note: "although it has not been through back, review: a model-written example, approved only so that it prints"
        source: "5f1ae3e607"
        of: "160c8c8436"
      "field:date:label":
        note: "although it has not been through back, review: a model-written example, approved only so that it prints"
        source: "99c40ab405"
        of: "6b692976f2"
      "scale:often:title":
        note: "although it has not been through back, review: a model-written example, approved only so that it prints"
        source: ddc79ba14c
        of: "4c8e4cc82a"
      "option:often:0":
        note: "although it has not been through back, review: a model-written example, approved only so that it prints"
        source: "22b0045fee"
        of: "27a28fed4b"
      "option:often:1":
        note: "although it has not been through back, review: a model-written example, approved only so that it prints"
        source: e2f253af93
        of: "677e9cc1db"
      "option:often:2":
        note: "although it has not been through back, review: a model-written example, approved only so that it prints"
        source: cf987f26e5
        of: "1c8d558ce6"
      "option:often:3":
        note: "although it has not been through back, review: a model-written example, approved only so that it prints"
        source: "884cbea1fb"
        of: "3a419ea2f2"
      "option:often:4":
        note: "although it has not been through back, review: a model-written example, approved only so that it prints"
        source: f6dd11e8ec
        of: "0d30c80937"
      "option:contests:0":
        note: "although it has not been through back, review: a model-written example, approved only so that it prints"
        source: "4427b0c9a2"
        of: "0af0c5f324"
      "option:contests:1":
        note: "although it has not been through back, review: a model-written example, approved only so that it prints"
        source: d1e850a88e
        of: f49e61babc
      "option:contests:2":
        note: "although it has not been through back, review: a model-written example, approved only so that it prints"
        source: "643165c53e"
        of: b1bd39f779
      "option:contests:3":
        note: "although it has not been through back, review: a model-written example, approved only so that it prints"
        source: "37e3b5152d"
        of: e293d2b0e5
      "option:coached:0":
        note: "although it has not been through back, review: a model-written example, approved only so that it prints"
        source: "0c5d5de783"
        of: "77cf71a2bf"
      "option:coached:1":
        note: "although it has not been through back, review: a model-written example, approved only so that it prints"
        source: "165286e61f"
        of: d26dcf4299
      "option:coached:2":
        note: "although it has not been through back, review: a model-written example, approved only so that it prints"
        source: "44d157f645"
        of: f61ca513f6
      "option:coached:3":
        note: "although it has not been through back, review: a model-written example, approved only so that it prints"
        source: "937bbcb617"
        of: "9278997825"
      a1:
        note: "although it has not been through back, review: a model-written example, approved only so that it prints"
        source: e90a797e6d
        of: "36306397ec"
      a2:
        note: "although it has not been through back, review: a model-written example, approved only so that it prints"
        source: b671e8d656
        of: "333b035a62"
      a3:
        note: "although it has not been through back, review: a model-written example, approved only so that it prints"
        source: "79ae21b680"
        of: f2d23ee3af
      a4:
        note: "although it has not been through back, review: a model-written example, approved only so that it prints"
        source: f22a6c6e2e
        of: bfb00e5796
      a5:
        note: "although it has not been through back, review: a model-written example, approved only so that it prints"
        source: "08199c3d65"
        of: d8a8566e97
      a6:
        note: "although it has not been through back, review: a model-written example, approved only so that it prints"
        source: "70eda8799f"
        of: "200359e52e"
      a7:
        note: "although it has not been through back, review: a model-written example, approved only so that it prints"
        source: e454a4acec
        of: dcb8ab9cef
      a8:
        note: "although it has not been through back, review: a model-written example, approved only so that it prints"
        source: "5de7785bd4"
        of: ceb15b64f3
