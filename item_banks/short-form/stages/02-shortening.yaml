name: shortening
kind: analysis
date: "2026-12-20"
closed: true
seal: beaa8badbbaf27e3
notes: Simulated answers of 900 people. Four items go on their figures, and one on constructed field experience.
rules:
  - {measure: loading}
  - {measure: cross-loading}
  - {measure: item-rest}
  - {measure: top-answer}
  - {measure: alpha-gain}
decisions:
  - action: drop
    items: [s09]
    reason: "Failed the stage's rules: item–rest correlation 0.38 (under 0.4); share in one answer 85.1% (over 80%)."
    by: research team
    at: "2026-12-20T02:37:29Z"
  - action: drop
    items: [s15]
    reason: "Failed the stage's rules: loading 0.23 (under 0.3); item–rest correlation 0.11 (under 0.4)."
    by: research team
    at: "2026-12-20T02:37:29Z"
    joined: true
  - action: drop
    items: [s16]
    reason: "Failed the stage's rules: loading 0.27 (under 0.3); item–rest correlation 0.20 (under 0.4)."
    by: research team
    at: "2026-12-20T02:37:29Z"
    joined: true
  - action: drop
    items: [s17]
    reason: "Failed the stage's rules: cross-loading 0.42 (over 0.3)."
    by: research team
    at: "2026-12-20T02:37:29Z"
    joined: true
  - action: drop
    items: [s18]
    reason: "Constructed field experience: people answer it together with s12, which takes its examples."
    by: research team
    at: "2026-12-20T02:37:29Z"
  - action: reword
    items: [s12]
    text: Do you use shops, offices and meeting places as others do?
    reason: It takes in the examples of s18.
    by: research team
    at: "2026-12-20T02:37:29Z"
