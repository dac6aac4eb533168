name: pool
kind: pool
date: "2026-12-20"
closed: true
seal: d0cf9ae40b408ac7
notes: The study gathered 149 activities from five instruments. These 149 are constructed.
