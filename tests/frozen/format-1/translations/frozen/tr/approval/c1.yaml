step: approval
by: C1
batches:
  - turn: 36
    at: "2026-12-20T02:31:17Z"
    entries:
      "bank:title": {source: ffb304816a, of: "9d6de28cec"}
      "bank:instructions": {source: "919ae8b2ed", of: "0bbe47211a"}
      "bank:notice": {source: "6565914556", of: "5a48b665e8"}
      "field:respondent:label": {source: "5f1ae3e607", of: "5361b51c69"}
      "field:date:label": {source: "99c40ab405", of: "328389789f"}
      "domain:Sleep:title": {source: d466bcf52e, of: "6a52b7df0c"}
      "domain:Mood:title": {source: "780fe43f6e", of: "032cc30cb4"}
      "option:agreement:1": {source: "18d0fbea78", of: "68119f5c48"}
      "option:agreement:2": {source: "2f44826ed4", of: "98ece2edd0"}
      "option:agreement:3": {source: "16f01fe750", of: "1c0dd63c54"}
      "option:agreement:4": {source: da288642c9, of: "48fe5f842a"}
      "option:agreement:5": {source: d470821a24, of: e57d8be4c2}
      "scale:size:title": {source: "54ab7c051f", of: "4f2fc70ecd"}
      "option:size:1": {source: "5263293fc2", of: "8fe2f48a2b"}
      "option:size:na": {source: df18af6ba4, of: "93a05a6382"}
      "form:short:item:s2": {source: "81b34dba3d", of: e238a95729}
      "form:short:title": {source: f5d61ead3e, of: "1ab666b634"}
