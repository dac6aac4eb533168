step: back
by: model D
batches:
  - turn: 5
    at: "2026-12-20T02:37:24Z"
    entries:
      p21: {text: Opening a door, of: "192a92ccac"}
  - turn: 16
    at: "2026-12-20T02:37:26Z"
    entries:
      p01: {text: Washing all of the body in a bath or shower, of: "7eb85e1e38"}
  - turn: 24
    at: "2026-12-20T02:37:26Z"
    entries:
      p02: {text: Using the toilet and cleaning up, of: "8649195815"}
  - turn: 32
    at: "2026-12-20T02:37:26Z"
    entries:
      p03: {text: Dressing and undressing, of: "9d08517d39"}
  - turn: 40
    at: "2026-12-20T02:37:26Z"
    entries:
      p05: {text: Keeping teeth clean, of: "625a93844c"}
  - turn: 47
    at: "2026-12-20T02:37:26Z"
    entries:
      p06: {text: Combing or arranging the hair, of: b6f03cd98a}
  - turn: 53
    at: "2026-12-20T02:37:26Z"
    entries:
      p04: {text: Eating food with no one's help, of: "92ec06a7d2"}
  - turn: 58
    at: "2026-12-20T02:37:27Z"
    entries:
      p07: {text: Washing the hands and the face, of: "7a63176f7a"}
  - turn: 63
    at: "2026-12-20T02:37:27Z"
    entries:
      p08: {text: Choosing what to wear, of: "1d83af30f3"}
  - turn: 68
    at: "2026-12-20T02:37:27Z"
    entries:
      p22: {text: Playing on a computer or mobile, of: f134e29f30}
  - turn: 73
    at: "2026-12-20T02:37:27Z"
    entries:
      p26: {text: Playing at fantasy stories, of: ba2a6fa744}
