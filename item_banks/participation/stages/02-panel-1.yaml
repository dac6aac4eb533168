name: panel-1
kind: panel
date: "2026-12-20"
closed: true
seal: c36f81cd15b86387
notes: "Face validity: do children here do these things?"
panel:
  - {name: Member 1, role: occupational therapist}
  - {name: Member 2, role: occupational therapist}
  - {name: Member 3, role: occupational therapist}
  - {name: Member 4, role: occupational therapist}
  - {name: Member 5, role: parent}
  - {name: Member 6, role: child psychologist}
  - {name: Member 7, role: teacher}
decisions:
  - action: add
    into:
      - {id: p57, text: Joining in a religious or seasonal ceremony}
    reason: Ceremonies are a large part of family life here.
    by: panel
    at: "2026-12-20T02:37:24Z"
  - action: add
    into:
      - {id: p61, text: Helping to welcome guests}
    reason: Children are expected to help host.
    by: panel
    at: "2026-12-20T02:37:24Z"
  - action: drop
    items:
      - x50
      - x51
      - x52
      - x53
      - x54
      - x55
      - x56
      - x57
      - x58
      - x59
      - x60
      - x61
      - x62
      - x63
      - x64
      - x65
      - x66
      - x67
      - x68
      - x69
      - x70
      - x71
    reason: Too few children in this setting have the chance to do it.
    by: panel
    at: "2026-12-20T02:37:24Z"
  - action: drop
    items: [x72, x73, x74, x75, x76, x77, x78, x79, x80]
    reason: It happens in school hours, and the instrument is about time outside school.
    by: panel
    at: "2026-12-20T02:37:24Z"
  - action: drop
    items: [x81, x82, x83, x84, x85, x86, x87, x88, x89, x90]
    reason: It belongs to adults or to much younger children.
    by: panel
    at: "2026-12-20T02:37:24Z"
  - action: drop
    items: [x91, x92, x93, x94, x95, x96, x97, x98]
    reason: It is an ability or a feeling, and not an activity.
    by: panel
    at: "2026-12-20T02:37:24Z"
  - action: merge
    items: [x01, x02]
    into:
      - {id: p01, text: Washing the whole body in a bath or shower}
    reason: Families see these as one activity.
    by: panel
    at: "2026-12-20T02:37:24Z"
  - action: merge
    items: [x03, x04]
    into:
      - {id: p03, text: Putting on and taking off clothes}
    reason: Families see these as one activity.
    by: panel
    at: "2026-12-20T02:37:24Z"
  - action: merge
    items: [x09, x10]
    into:
      - {id: p22, text: Playing a game on a screen}
    reason: Families see these as one activity.
    by: panel
    at: "2026-12-20T02:37:24Z"
  - action: merge
    items: [x11, x12]
    into:
      - {id: p23, text: Playing chasing or hiding games}
    reason: Families see these as one activity.
    by: panel
    at: "2026-12-20T02:37:24Z"
  - action: merge
    items: [x13, x14]
    into:
      - {id: p29, text: Playing a board or card game}
    reason: Families see these as one activity.
    by: panel
    at: "2026-12-20T02:37:24Z"
  - action: merge
    items: [x19, x20]
    into:
      - {id: p37, text: Drawing or colouring}
    reason: Families see these as one activity.
    by: panel
    at: "2026-12-20T02:37:24Z"
