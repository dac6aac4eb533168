step: approval
by: model E
batches:
  - turn: 8
    at: "2026-12-20T02:37:24Z"
    entries:
      p21: {source: "34d7881bac", of: "192a92ccac"}
  - turn: 19
    at: "2026-12-20T02:37:26Z"
    entries:
      p01: {source: "6c9aecd4d0", of: "7eb85e1e38"}
  - turn: 27
    at: "2026-12-20T02:37:26Z"
    entries:
      p02: {source: "2d5312945f", of: "8649195815"}
  - turn: 35
    at: "2026-12-20T02:37:26Z"
    entries:
      p03: {source: "936c269c6e", of: "9d08517d39"}
