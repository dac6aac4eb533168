name: validation
kind: analysis
date: "2026-12-20"
closed: true
seal: "451595b18644a6f5"
notes: Simulated answers of 120 children, 60 of them twice.
