name: Panel 1
kind: panel
date: "2026-12-20"
closed: true
seal: "915c57945d65b03c"
notes: Notes
panel:
  - {name: E1, role: nurse}
  - {name: E2}
cvr: {method: fixed, threshold: 0.5}
delphi: {at_least: 0.8, under: 0.1}
rules:
  - {measure: i-cvi, criterion: clarity, threshold: 0.79}
decisions:
  - action: split
    items: [s1]
    into:
      - {id: a, text: A, domain: Sleep}
      - {id: b, text: B, domain: Sleep}
    reason: reason
    by: panel
    at: "2026-12-20T02:37:20Z"
  - action: regroup
    items: [a, m1]
    into:
      - {id: r1, text: R1, domain: Sleep}
      - {id: r2, text: R2, domain: Sleep}
    reason: reason
    by: panel
    at: "2026-12-20T02:37:20Z"
  - action: merge
    items: [m2, m3]
    into:
      - {id: "01", text: "no", domain: Mood, reverse: true}
    reason: reason
    by: panel
    at: "2026-12-20T02:37:20Z"
  - action: add
    into:
      - {id: t, text: "Anything else?", kind: text, origin: pilot, note: note}
    reason: reason
    by: panel
    at: "2026-12-20T02:37:20Z"
  - action: drop
    items: [b]
    reason: reason
    by: panel
    at: "2026-12-20T02:37:20Z"
  - action: restore
    items: [b]
    reason: reason
    by: panel
    at: "2026-12-20T02:37:20Z"
  - action: reword
    items: [s3]
    text: می‌خوابم
    reason: reason
    by: panel
    at: "2026-12-20T02:37:20Z"
  - action: move
    items: [b]
    domain: Mood
    reason: reason
    by: panel
    at: "2026-12-20T02:37:20Z"
  - action: keep
    items: [s2]
    rule: cvr
    reason: reason
    by: panel
    at: "2026-12-20T02:37:20Z"
  - action: reorder
    items: [t]
    after: s2
    reason: reason
    by: panel
    at: "2026-12-20T02:37:20Z"
  - action: configure
    items: [s2]
    settings:
      scales: [agreement, size]
      reverse: false
    reason: reason
    by: panel
    at: "2026-12-20T02:37:20Z"
  - action: configure
    items: [b]
    settings:
      asked_if:
        item: r1
        codes: ["5"]
    reason: reason
    by: panel
    at: "2026-12-20T02:37:20Z"
  - action: configure
    items: [r2]
    settings:
      rescored:
        - {raw: 2, value: 1}
    reason: reason
    by: panel
    at: "2026-12-20T02:37:20Z"
