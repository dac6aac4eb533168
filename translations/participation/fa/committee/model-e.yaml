step: committee
by: model E
batches:
  - turn: 6
    at: "2026-12-20T02:37:24Z"
    entries:
      p21: {verdict: equivalent, source: "34d7881bac", of: "192a92ccac"}
  - turn: 17
    at: "2026-12-20T02:37:26Z"
    entries:
      p01: {verdict: equivalent, source: "6c9aecd4d0", of: "7eb85e1e38"}
  - turn: 25
    at: "2026-12-20T02:37:26Z"
    entries:
      p02: {verdict: equivalent, source: "2d5312945f", of: "8649195815"}
  - turn: 33
    at: "2026-12-20T02:37:26Z"
    entries:
      p03: {verdict: equivalent, source: "936c269c6e", of: "9d08517d39"}
  - turn: 41
    at: "2026-12-20T02:37:26Z"
    entries:
      p05: {verdict: equivalent, source: "8c7dbaed7e", of: "625a93844c"}
  - turn: 48
    at: "2026-12-20T02:37:26Z"
    entries:
      p06: {verdict: equivalent, source: e5033977df, of: b6f03cd98a}
  - turn: 74
    at: "2026-12-20T02:37:27Z"
    entries:
      p04:
        verdict: minor
        aspects: [semantic]
        note: Any help, where the source means being fed.
        source: c77c54b266
        of: "92ec06a7d2"
  - turn: 75
    at: "2026-12-20T02:37:27Z"
    entries:
      p22:
        verdict: major
        aspects: [conceptual]
        again: true
        note: It leaves out consoles and tablets.
        source: fd37c850f7
        of: f134e29f30
