step: forward
by: T1
batches:
  - turn: 1
    at: "2026-12-20T02:31:16Z"
    entries:
      "bank:title": {text: Metin ş0, source: ffb304816a, source_text: frozen}
  - turn: 3
    at: "2026-12-20T02:31:16Z"
    entries:
      "bank:instructions":
        text: Metin ş1
        source: "919ae8b2ed"
        source_text: Please read each statement and mark the one answer that fits best. There are no right or wrong answers.
  - turn: 5
    at: "2026-12-20T02:31:16Z"
    entries:
      "bank:notice": {text: Metin ş2, source: "6565914556", source_text: Notice}
  - turn: 7
    at: "2026-12-20T02:31:16Z"
    entries:
      "field:respondent:label": {text: Metin ş3, source: "5f1ae3e607", source_text: Name or code}
  - turn: 9
    at: "2026-12-20T02:31:16Z"
    entries:
      "field:date:label": {text: Metin ş4, source: "99c40ab405", source_text: Date}
  - turn: 11
    at: "2026-12-20T02:31:16Z"
    entries:
      "domain:Sleep:title": {text: Metin ş5, source: d466bcf52e, source_text: Sleep}
  - turn: 13
    at: "2026-12-20T02:31:17Z"
    entries:
      "domain:Mood:title": {text: Metin ş6, source: "780fe43f6e", source_text: Mood}
  - turn: 15
    at: "2026-12-20T02:31:17Z"
    entries:
      "option:agreement:1": {text: Metin ş7, source: "18d0fbea78", source_text: Strongly disagree}
  - turn: 17
    at: "2026-12-20T02:31:17Z"
    entries:
      "option:agreement:2": {text: Metin ş8, source: "2f44826ed4", source_text: Disagree}
  - turn: 19
    at: "2026-12-20T02:31:17Z"
    entries:
      "option:agreement:3": {text: Metin ş9, source: "16f01fe750", source_text: Neither agree nor disagree}
  - turn: 21
    at: "2026-12-20T02:31:17Z"
    entries:
      "option:agreement:4": {text: Metin ş10, source: da288642c9, source_text: Agree}
  - turn: 23
    at: "2026-12-20T02:31:17Z"
    entries:
      "option:agreement:5": {text: Metin ş11, source: d470821a24, source_text: Strongly agree}
  - turn: 25
    at: "2026-12-20T02:31:17Z"
    entries:
      "scale:size:title": {text: Metin ş12, source: "54ab7c051f", source_text: "How big?"}
  - turn: 27
    at: "2026-12-20T02:31:17Z"
    entries:
      "option:size:1": {text: Metin ş13, source: "5263293fc2", source_text: Small}
  - turn: 29
    at: "2026-12-20T02:31:17Z"
    entries:
      "option:size:na": {text: Metin ş14, source: df18af6ba4, source_text: Unsure}
  - turn: 31
    at: "2026-12-20T02:31:17Z"
    entries:
      "form:short:item:s2": {text: Metin ş15, source: "81b34dba3d", source_text: Own}
  - turn: 33
    at: "2026-12-20T02:31:17Z"
    entries:
      "form:short:title": {text: Metin ş16, source: f5d61ead3e, source_text: Short}
