step: approval
by: model
batches:
  - turn: 3
    at: "2026-12-20T02:37:28Z"
    entries:
      "bank:title":
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: fe82e701df
        of: d549607ba4
      "bank:instructions":
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "62f33cffc8"
        of: c558deb4f9
      "bank:notice":
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "812eba63f0"
        of: "08b719bde1"
      "field:respondent:label":
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "5f1ae3e607"
        of: f2afa67632
      "field:date:label":
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "99c40ab405"
        of: "6ff8021ebc"
      "domain:daily:title":
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "31a27e627a"
        of: "9fa2870d44"
      "domain:school:title":
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "76f9acb923"
        of: "13997ce98a"
      "domain:moving:title":
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "73d682ab7a"
        of: "96c3fdb570"
      "domain:comfort:title":
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "040d464567"
        of: "952b690b2b"
      "domain:energy:title":
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: f2fcd3f7dc
        of: "2cfd3126aa"
      "domain:meals:title":
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "6b2598d91a"
        of: a8372e80d2
      "domain:talking:title":
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: ebac1c3410
        of: "36d792a643"
      "scale:trouble:title":
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "0717b33900"
        of: "9f0a5070c9"
      "option:trouble:0":
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: dc937b5989
        of: "064789f80d"
      "option:trouble:1":
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "165286e61f"
        of: c55e3e31d6
      "option:trouble:2":
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: dadbbb9327
        of: e8d77d452a
      "option:trouble:3":
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: adaa1c6c36
        of: b0c98daadd
      "option:trouble:4":
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "056e1e2b6b"
        of: "4de3e10a6e"
      "scale:trouble-young:title":
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "317602b9da"
        of: db8beb8db7
      "option:trouble-young:0":
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: d6915875de
        of: dfb34bc1c3
      "option:trouble-young:2":
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "2fb8839b06"
        of: "68713f45ba"
      "option:trouble-young:4":
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "9a5c2f0862"
        of: "6e8af34cff"
      daily1:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "30bc71b29d"
        of: "4640804445"
      daily2:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: df388f0a41
        of: "4c872bc1fe"
      daily3:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "719293e201"
        of: "5b8ab087d5"
      daily4:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: d5bebef782
        of: "6a4e1e9b7a"
      daily5:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: cf59caebb6
        of: caec7c0264
      daily6:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "97376621a3"
        of: "73a604f851"
      daily7:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: dad4ac37c2
        of: "7946e71dcd"
      daily8:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "29298ff0cb"
        of: "2deb0f20c5"
      daily9:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: ccefa52950
        of: "2143dc6dc0"
      school1:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: fe81a71265
        of: "7ebb491f22"
      school2:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "8c23dd00c3"
        of: "9c1dc3dab1"
      school3:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: c5eb544452
        of: "88f102daed"
      school4:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "692a43912e"
        of: "8b3eea3117"
      moving1:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: d67e1d4b12
        of: "173c586801"
      moving2:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: aa1c224501
        of: b95a557502
      moving3:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: b95bf02bc7
        of: "5348f42ae8"
      moving4:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: cb5f56a15d
        of: "5d42df81bd"
      moving5:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: dcdedf521b
        of: "0b3b5c68c3"
      comfort1:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: d43a841867
        of: aec0b82b86
      comfort2:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: db5ef08413
        of: "7632ad5d19"
      comfort3:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: a67e35fde0
        of: c6cf97dce6
      comfort4:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: eeb58922ee
        of: "4a35995a04"
      energy1:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: f6014b701f
        of: "50f505bc24"
      energy2:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "892865a2e0"
        of: "6c97593eb1"
      energy3:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "8acb272714"
        of: "1e7cb2aa38"
      energy4:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: d61488ebb1
        of: "9209aa620d"
      meals1:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: d969a24285
        of: "70402844c2"
      meals2:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "17254c2749"
        of: "99a225c0ec"
      meals3:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "489824557c"
        of: "2159e9f1ed"
      meals4:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "5fadf4b0ad"
        of: "093189a3b6"
      meals5:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: e5af860085
        of: "7790a9e050"
      talking1:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "5ce33dcd6e"
        of: bad1037509
      talking2:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "8ab327127a"
        of: "3c123c721a"
      talking3:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: fb771d15d4
        of: f515d9256f
      talking4:
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "3f42a4e41b"
        of: "924227f099"
      "form:parent:title":
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "820501744b"
        of: aeeaa6bb00
      "form:parent-toddler:title":
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "3d5d41885f"
        of: "0a7db404ef"
      "form:child:title":
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "5411471851"
        of: "2b5007d9b8"
      "form:child:instructions":
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: "3bb2016273"
        of: "681fa106f6"
      "form:young-child:title":
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: c8ff01eda2
        of: "900d9e42e2"
      "form:young-child:instructions":
        note: "although it has not been through forward, back, review, clinician, debriefing, proofreading: a model-written example, approved only so that it prints"
        source: a0e6558dcf
        of: b7e0856cd0
