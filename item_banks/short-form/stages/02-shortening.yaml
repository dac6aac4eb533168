name: shortening
kind: analysis
date: "2026-12-20"
closed: true
seal: d1154699040e8b15
notes: Simulated answers of 900 people.
rules:
  - {measure: item-rest}
  - {measure: top-answer}
  - {measure: alpha-gain}
decisions:
  - action: drop
    items: [s09]
    reason: "Failed the stage's rules: item–rest correlation 0.39 (under 0.4); share in one answer 85.1% (over 80%)."
    by: research team
    at: "2026-12-20T02:03:06Z"
  - action: drop
    items: [s15]
    reason: "Failed the stage's rules: item–rest correlation 0.09 (under 0.4)."
    by: research team
    at: "2026-12-20T02:03:06Z"
    joined: true
  - action: drop
    items: [s16]
    reason: "Failed the stage's rules: item–rest correlation 0.23 (under 0.4)."
    by: research team
    at: "2026-12-20T02:03:06Z"
    joined: true
  - action: drop
    items: [s17, s18]
    reason: "Constructed field experience: it overlaps with s12."
    by: research team
    at: "2026-12-20T02:03:06Z"
