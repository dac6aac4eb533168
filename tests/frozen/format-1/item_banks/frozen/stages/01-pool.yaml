name: pool
kind: pool
date: "2026-12-20"
closed: true
seal: "056cbe7a1b46f0f9"
notes: Imported from items.csv.
