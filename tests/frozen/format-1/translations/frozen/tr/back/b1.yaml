step: back
by: B1
batches:
  - turn: 2
    at: "2026-12-20T02:37:20Z"
    entries:
      r1: {text: Text 0, of: "9d6de28cec"}
  - turn: 4
    at: "2026-12-20T02:37:20Z"
    entries:
      r2: {text: Text 1, of: "0bbe47211a"}
  - turn: 6
    at: "2026-12-20T02:37:20Z"
    entries:
      b: {text: Text 2, of: "5a48b665e8"}
  - turn: 8
    at: "2026-12-20T02:37:20Z"
    entries:
      s2: {text: Text 3, of: "5361b51c69"}
  - turn: 10
    at: "2026-12-20T02:37:20Z"
    entries:
      t: {text: Text 4, of: "328389789f"}
  - turn: 12
    at: "2026-12-20T02:37:20Z"
    entries:
      s3: {text: Text 5, of: "6a52b7df0c"}
  - turn: 14
    at: "2026-12-20T02:37:20Z"
    entries:
      "01": {text: Text 6, of: "032cc30cb4"}
  - turn: 16
    at: "2026-12-20T02:37:20Z"
    entries:
      "bank:title": {text: Text 7, of: "68119f5c48"}
  - turn: 18
    at: "2026-12-20T02:37:20Z"
    entries:
      "bank:instructions": {text: Text 8, of: "98ece2edd0"}
  - turn: 20
    at: "2026-12-20T02:37:20Z"
    entries:
      "bank:notice": {text: Text 9, of: "1c0dd63c54"}
  - turn: 22
    at: "2026-12-20T02:37:20Z"
    entries:
      "field:respondent:label": {text: Text 10, of: "48fe5f842a"}
  - turn: 24
    at: "2026-12-20T02:37:20Z"
    entries:
      "field:date:label": {text: Text 11, of: e57d8be4c2}
  - turn: 26
    at: "2026-12-20T02:37:20Z"
    entries:
      "domain:Sleep:title": {text: Text 12, of: "4f2fc70ecd"}
  - turn: 28
    at: "2026-12-20T02:37:20Z"
    entries:
      "domain:Mood:title": {text: Text 13, of: "8fe2f48a2b"}
  - turn: 30
    at: "2026-12-20T02:37:20Z"
    entries:
      "option:agreement:1": {text: Text 14, of: "93a05a6382"}
  - turn: 32
    at: "2026-12-20T02:37:20Z"
    entries:
      "option:agreement:2": {text: Text 15, of: e238a95729}
  - turn: 34
    at: "2026-12-20T02:37:20Z"
    entries:
      "option:agreement:3": {text: Text 16, of: "1ab666b634"}
  - turn: 36
    at: "2026-12-20T02:37:20Z"
    entries:
      "option:agreement:4": {text: Text 17, of: b40fe05058}
  - turn: 38
    at: "2026-12-20T02:37:20Z"
    entries:
      "option:agreement:5": {text: Text 18, of: "6741daa7b1"}
  - turn: 40
    at: "2026-12-20T02:37:20Z"
    entries:
      "scale:size:title": {text: Text 19, of: "2b19377ab6"}
  - turn: 42
    at: "2026-12-20T02:37:20Z"
    entries:
      "option:size:1": {text: Text 20, of: d6ebcc2c69}
  - turn: 44
    at: "2026-12-20T02:37:20Z"
    entries:
      "option:size:na": {text: Text 21, of: "4c2f505832"}
  - turn: 46
    at: "2026-12-20T02:37:20Z"
    entries:
      "form:short:item:s2": {text: Text 22, of: "94866fa3f4"}
  - turn: 48
    at: "2026-12-20T02:37:20Z"
    entries:
      "form:short:title": {text: Text 23, of: e1f36df08f}
