name: pool
kind: pool
date: "2026-12-20"
closed: true
seal: b8cd2339431754d4
notes: Imported from constructed-pool.csv.
decisions:
  - action: configure
    items: [a7]
    settings:
      scales: [contests]
    reason: It has answers of its own.
    by: research team
    at: "2026-12-20T02:03:05Z"
  - action: configure
    items: [a8]
    settings:
      scales: [coached]
    reason: It has answers of its own.
    by: research team
    at: "2026-12-20T02:03:05Z"
