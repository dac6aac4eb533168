step: forward
by: T1
batches:
  - turn: 1
    at: "2026-12-20T02:37:20Z"
    entries:
      r1: {text: Metin ş0, source: a791366f6f, source_text: R1}
  - turn: 3
    at: "2026-12-20T02:37:20Z"
    entries:
      r2: {text: Metin ş1, source: d653b016db, source_text: R2}
  - turn: 5
    at: "2026-12-20T02:37:20Z"
    entries:
      b: {text: Metin ş2, source: df7e70e502, source_text: B}
  - turn: 7
    at: "2026-12-20T02:37:20Z"
    entries:
      s2: {text: Metin ş3, source: "9ba707d0d5", source_text: I wake up at night.}
  - turn: 9
    at: "2026-12-20T02:37:20Z"
    entries:
      t: {text: Metin ş4, source: "554e6ec0be", source_text: "Anything else?"}
  - turn: 11
    at: "2026-12-20T02:37:20Z"
    entries:
      s3: {text: Metin ş5, source: "917a0efdbd", source_text: می‌خوابم}
  - turn: 13
    at: "2026-12-20T02:37:20Z"
    entries:
      "01": {text: Metin ş6, source: "9390298f3f", source_text: "no"}
  - turn: 15
    at: "2026-12-20T02:37:20Z"
    entries:
      "bank:title": {text: Metin ş7, source: ffb304816a, source_text: frozen}
  - turn: 17
    at: "2026-12-20T02:37:20Z"
    entries:
      "bank:instructions":
        text: Metin ş8
        source: "919ae8b2ed"
        source_text: Please read each statement and mark the one answer that fits best. There are no right or wrong answers.
  - turn: 19
    at: "2026-12-20T02:37:20Z"
    entries:
      "bank:notice": {text: Metin ş9, source: "6565914556", source_text: Notice}
  - turn: 21
    at: "2026-12-20T02:37:20Z"
    entries:
      "field:respondent:label": {text: Metin ş10, source: "5f1ae3e607", source_text: Name or code}
  - turn: 23
    at: "2026-12-20T02:37:20Z"
    entries:
      "field:date:label": {text: Metin ş11, source: "99c40ab405", source_text: Date}
  - turn: 25
    at: "2026-12-20T02:37:20Z"
    entries:
      "domain:Sleep:title": {text: Metin ş12, source: d466bcf52e, source_text: Sleep}
  - turn: 27
    at: "2026-12-20T02:37:20Z"
    entries:
      "domain:Mood:title": {text: Metin ş13, source: "780fe43f6e", source_text: Mood}
  - turn: 29
    at: "2026-12-20T02:37:20Z"
    entries:
      "option:agreement:1": {text: Metin ş14, source: "18d0fbea78", source_text: Strongly disagree}
  - turn: 31
    at: "2026-12-20T02:37:20Z"
    entries:
      "option:agreement:2": {text: Metin ş15, source: "2f44826ed4", source_text: Disagree}
  - turn: 33
    at: "2026-12-20T02:37:20Z"
    entries:
      "option:agreement:3": {text: Metin ş16, source: "16f01fe750", source_text: Neither agree nor disagree}
  - turn: 35
    at: "2026-12-20T02:37:20Z"
    entries:
      "option:agreement:4": {text: Metin ş17, source: da288642c9, source_text: Agree}
  - turn: 37
    at: "2026-12-20T02:37:20Z"
    entries:
      "option:agreement:5": {text: Metin ş18, source: d470821a24, source_text: Strongly agree}
  - turn: 39
    at: "2026-12-20T02:37:20Z"
    entries:
      "scale:size:title": {text: Metin ş19, source: "54ab7c051f", source_text: "How big?"}
  - turn: 41
    at: "2026-12-20T02:37:20Z"
    entries:
      "option:size:1": {text: Metin ş20, source: "5263293fc2", source_text: Small}
  - turn: 43
    at: "2026-12-20T02:37:20Z"
    entries:
      "option:size:na": {text: Metin ş21, source: df18af6ba4, source_text: Unsure}
  - turn: 45
    at: "2026-12-20T02:37:20Z"
    entries:
      "form:short:item:s2": {text: Metin ş22, source: "81b34dba3d", source_text: Own}
  - turn: 47
    at: "2026-12-20T02:37:20Z"
    entries:
      "form:short:title": {text: Metin ş23, source: f5d61ead3e, source_text: Short}
