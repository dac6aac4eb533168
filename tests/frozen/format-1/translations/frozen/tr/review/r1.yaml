step: review
by: R1
batches:
  - turn: 49
    at: "2026-12-20T02:37:20Z"
    entries:
      r1: {verdict: equivalent, note: Fine, source: a791366f6f, of: "9d6de28cec"}
      r2: {verdict: equivalent, note: Fine, source: d653b016db, of: "0bbe47211a"}
      b: {verdict: equivalent, note: Fine, source: df7e70e502, of: "5a48b665e8"}
      s2: {verdict: equivalent, note: Fine, source: "9ba707d0d5", of: "5361b51c69"}
      t: {verdict: equivalent, note: Fine, source: "554e6ec0be", of: "328389789f"}
      s3: {verdict: equivalent, note: Fine, source: "917a0efdbd", of: "6a52b7df0c"}
      "01": {verdict: equivalent, note: Fine, source: "9390298f3f", of: "032cc30cb4"}
      "bank:title": {verdict: equivalent, note: Fine, source: ffb304816a, of: "68119f5c48"}
      "bank:instructions": {verdict: equivalent, note: Fine, source: "919ae8b2ed", of: "98ece2edd0"}
      "bank:notice": {verdict: equivalent, note: Fine, source: "6565914556", of: "1c0dd63c54"}
      "field:respondent:label": {verdict: equivalent, note: Fine, source: "5f1ae3e607", of: "48fe5f842a"}
      "field:date:label": {verdict: equivalent, note: Fine, source: "99c40ab405", of: e57d8be4c2}
      "domain:Sleep:title": {verdict: equivalent, note: Fine, source: d466bcf52e, of: "4f2fc70ecd"}
      "domain:Mood:title": {verdict: equivalent, note: Fine, source: "780fe43f6e", of: "8fe2f48a2b"}
      "option:agreement:1": {verdict: equivalent, note: Fine, source: "18d0fbea78", of: "93a05a6382"}
      "option:agreement:2": {verdict: equivalent, note: Fine, source: "2f44826ed4", of: e238a95729}
      "option:agreement:3": {verdict: equivalent, note: Fine, source: "16f01fe750", of: "1ab666b634"}
      "option:agreement:4": {verdict: equivalent, note: Fine, source: da288642c9, of: b40fe05058}
      "option:agreement:5": {verdict: equivalent, note: Fine, source: d470821a24, of: "6741daa7b1"}
      "scale:size:title": {verdict: equivalent, note: Fine, source: "54ab7c051f", of: "2b19377ab6"}
      "option:size:1": {verdict: equivalent, note: Fine, source: "5263293fc2", of: d6ebcc2c69}
      "option:size:na": {verdict: equivalent, note: Fine, source: df18af6ba4, of: "4c2f505832"}
      "form:short:item:s2": {verdict: equivalent, note: Fine, source: "81b34dba3d", of: "94866fa3f4"}
      "form:short:title": {verdict: equivalent, note: Fine, source: f5d61ead3e, of: e1f36df08f}
