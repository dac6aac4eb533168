name: validation
kind: analysis
date: "2026-12-20"
closed: true
seal: f4b9b9ea2841bb45
notes: Simulated answers of 500 parents.
