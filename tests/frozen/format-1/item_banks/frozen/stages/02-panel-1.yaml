name: Panel 1
kind: panel
date: "2026-12-20"
closed: true
seal: af004764299ab50f
notes: Notes
panel:
  - {name: E1, role: nurse}
  - {name: E2}
cvr: {method: fixed, threshold: 0.5}
decisions:
  - action: split
    items: [s1]
    into:
      - {id: a, text: A, domain: Sleep}
      - {id: b, text: B, domain: Sleep}
    reason: reason
    by: panel
    at: "2026-12-20T01:13:49Z"
  - action: regroup
    items: [a, m1]
    into:
      - {id: r1, text: R1, domain: Sleep}
      - {id: r2, text: R2, domain: Sleep}
    reason: reason
    by: panel
    at: "2026-12-20T01:13:49Z"
  - action: merge
    items: [m2, m3]
    into:
      - {id: "01", text: "no", domain: Mood, reverse: true}
    reason: reason
    by: panel
    at: "2026-12-20T01:13:49Z"
  - action: add
    into:
      - {id: t, text: "Anything else?", kind: text, origin: pilot, note: note}
    reason: reason
    by: panel
    at: "2026-12-20T01:13:49Z"
  - action: drop
    items: [b]
    reason: reason
    by: panel
    at: "2026-12-20T01:13:49Z"
  - action: restore
    items: [b]
    reason: reason
    by: panel
    at: "2026-12-20T01:13:49Z"
  - action: reword
    items: [s3]
    text: می‌خوابم
    reason: reason
    by: panel
    at: "2026-12-20T01:13:49Z"
  - action: move
    items: [b]
    domain: Mood
    reason: reason
    by: panel
    at: "2026-12-20T01:13:49Z"
  - action: keep
    items: [s2]
    rule: cvr
    reason: reason
    by: panel
    at: "2026-12-20T01:13:49Z"
  - action: reorder
    items: [t]
    after: s2
    reason: reason
    by: panel
    at: "2026-12-20T01:13:49Z"
  - action: configure
    items: [s2]
    settings:
      scales: [agreement, size]
      reverse: false
    reason: reason
    by: panel
    at: "2026-12-20T01:13:49Z"
