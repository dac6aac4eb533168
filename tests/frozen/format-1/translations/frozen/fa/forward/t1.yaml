step: forward
by: T1
batches:
  - turn: 1
    at: "2026-12-20T02:37:20Z"
    entries:
      s2: {text: متن, source: "9ba707d0d5", source_text: I wake up at night.}
