step: back
by: model C
batches:
  - turn: 4
    at: "2026-12-20T02:37:24Z"
    entries:
      p21: {text: Opening the door, of: "192a92ccac"}
  - turn: 15
    at: "2026-12-20T02:37:26Z"
    entries:
      p01: {text: Washing the entire body in the bath or under the shower, of: "7eb85e1e38"}
  - turn: 23
    at: "2026-12-20T02:37:26Z"
    entries:
      p02: {text: Going to the toilet and cleaning oneself, of: "8649195815"}
  - turn: 31
    at: "2026-12-20T02:37:26Z"
    entries:
      p03: {text: Putting on and taking off clothes, of: "9d08517d39"}
  - turn: 39
    at: "2026-12-20T02:37:26Z"
    entries:
      p05: {text: Keeping the teeth clean, of: "625a93844c"}
  - turn: 46
    at: "2026-12-20T02:37:26Z"
    entries:
      p06: {text: Combing or tidying hair, of: b6f03cd98a}
  - turn: 52
    at: "2026-12-20T02:37:26Z"
    entries:
      p04: {text: Eating without help from others, of: "92ec06a7d2"}
  - turn: 57
    at: "2026-12-20T02:37:27Z"
    entries:
      p07: {text: Washing hands and face, of: "7a63176f7a"}
  - turn: 62
    at: "2026-12-20T02:37:27Z"
    entries:
      p08: {text: Choosing clothes to wear, of: "1d83af30f3"}
  - turn: 67
    at: "2026-12-20T02:37:27Z"
    entries:
      p22: {text: Playing with a computer or phone, of: f134e29f30}
  - turn: 72
    at: "2026-12-20T02:37:27Z"
    entries:
      p26: {text: Playing imaginary stories, of: ba2a6fa744}
