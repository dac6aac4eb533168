step: approval
by: C1
batches:
  - turn: 50
    at: "2026-12-20T02:37:20Z"
    entries:
      r1: {source: a791366f6f, of: "9d6de28cec"}
      r2: {source: d653b016db, of: "0bbe47211a"}
      b: {source: df7e70e502, of: "5a48b665e8"}
      s2: {source: "9ba707d0d5", of: "5361b51c69"}
      t: {source: "554e6ec0be", of: "328389789f"}
      s3: {source: "917a0efdbd", of: "6a52b7df0c"}
      "01": {source: "9390298f3f", of: "032cc30cb4"}
      "bank:title": {source: ffb304816a, of: "68119f5c48"}
      "bank:instructions": {source: "919ae8b2ed", of: "98ece2edd0"}
      "bank:notice": {source: "6565914556", of: "1c0dd63c54"}
      "field:respondent:label": {source: "5f1ae3e607", of: "48fe5f842a"}
      "field:date:label": {source: "99c40ab405", of: e57d8be4c2}
      "domain:Sleep:title": {source: d466bcf52e, of: "4f2fc70ecd"}
      "domain:Mood:title": {source: "780fe43f6e", of: "8fe2f48a2b"}
      "option:agreement:1": {source: "18d0fbea78", of: "93a05a6382"}
      "option:agreement:2": {source: "2f44826ed4", of: e238a95729}
      "option:agreement:3": {source: "16f01fe750", of: "1ab666b634"}
      "option:agreement:4": {source: da288642c9, of: b40fe05058}
      "option:agreement:5": {source: d470821a24, of: "6741daa7b1"}
      "scale:size:title": {source: "54ab7c051f", of: "2b19377ab6"}
      "option:size:1": {source: "5263293fc2", of: d6ebcc2c69}
      "option:size:na": {source: df18af6ba4, of: "4c2f505832"}
      "form:short:item:s2": {source: "81b34dba3d", of: "94866fa3f4"}
      "form:short:title": {source: f5d61ead3e, of: e1f36df08f}
