name: pool
kind: pool
date: "2026-12-20"
closed: true
seal: "46ad079f9d5a78da"
notes: Imported from constructed-pool.csv.
decisions:
  - action: configure
    items: [a7]
    settings:
      scales: [contests]
    reason: It has answers of its own.
    by: research team
    at: "2026-12-20T01:51:04Z"
  - action: configure
    items: [a8]
    settings:
      scales: [coached]
    reason: It has answers of its own.
    by: research team
    at: "2026-12-20T01:51:04Z"
