name: pool
kind: pool
date: "2026-12-20"
closed: true
seal: "21e0f88f890946b1"
notes: Imported from constructed-pool.csv.
decisions:
  - action: configure
    items: [a7]
    settings:
      scales: [contests]
    reason: It has answers of its own.
    by: research team
    at: "2026-12-20T02:37:27Z"
  - action: configure
    items: [a8]
    settings:
      scales: [coached]
    reason: It has answers of its own.
    by: research team
    at: "2026-12-20T02:37:27Z"
