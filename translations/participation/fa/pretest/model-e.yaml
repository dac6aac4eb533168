step: pretest
by: model E
batches:
  - turn: 7
    at: "2026-12-20T02:37:24Z"
    entries:
      p21: {note: "Constructed finding: understood as meant.", source: "34d7881bac", of: "192a92ccac"}
  - turn: 18
    at: "2026-12-20T02:37:26Z"
    entries:
      p01: {note: "Constructed finding: understood as meant.", source: "6c9aecd4d0", of: "7eb85e1e38"}
  - turn: 26
    at: "2026-12-20T02:37:26Z"
    entries:
      p02: {note: "Constructed finding: understood as meant.", source: "2d5312945f", of: "8649195815"}
  - turn: 34
    at: "2026-12-20T02:37:26Z"
    entries:
      p03: {note: "Constructed finding: understood as meant.", source: "936c269c6e", of: "9d08517d39"}
  - turn: 42
    at: "2026-12-20T02:37:26Z"
    entries:
      p05: {note: "Constructed finding: understood as meant.", source: "8c7dbaed7e", of: "625a93844c"}
