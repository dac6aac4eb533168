name: pool
kind: pool
date: "2026-12-20"
closed: true
seal: "2705874280a606c3"
notes: The study gathered 149 activities from five instruments. These 149 are constructed.
