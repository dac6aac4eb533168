name: pool
kind: pool
date: "2026-12-20"
closed: true
seal: "4cca5c7625d3a747"
notes: Imported from constructed-pool.csv.
