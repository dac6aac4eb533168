expert: E2
criterion: necessity
batches:
  - at: "2026-12-20T02:37:20Z"
    source: r.csv
    import_number: 1
    ratings:
      s2: {value: 2, wording: "9ba707d0d5"}
      s3: {value: 3, wording: "3631916454"}
  - at: "2026-12-20T02:37:20Z"
    ratings:
      s2: {value: 1, wording: "9ba707d0d5"}
      s3: {wording: "3631916454"}
