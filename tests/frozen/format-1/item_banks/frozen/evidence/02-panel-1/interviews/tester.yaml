by: tester
notes:
  - {item: s2, wording: "9ba707d0d5", note: Misread, participant: P1, at: "2026-12-20T02:37:20Z"}
