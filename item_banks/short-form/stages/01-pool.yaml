name: pool
kind: pool
date: "2026-12-20"
closed: true
seal: "23a85624887ecaf4"
notes: Imported from constructed-pool.csv.
