name: panel-2
kind: panel
date: "2026-12-20"
closed: true
seal: "0538c21988dff25f"
notes: Face validity again, and each activity placed in one of eight domains of occupation.
panel:
  - {name: Member 1, role: occupational therapist}
  - {name: Member 2, role: occupational therapist}
  - {name: Member 3, role: occupational therapist}
  - {name: Member 4, role: occupational therapist}
  - {name: Member 5, role: occupational therapist}
decisions:
  - action: drop
    items: [x46, x47]
    reason: It fits none of the eight domains.
    by: panel
    at: "2026-12-20T02:37:24Z"
  - action: drop
    items: [x48, x49]
    reason: It is too broad to place in one domain.
    by: panel
    at: "2026-12-20T02:37:24Z"
  - action: merge
    items: [x15, x16]
    into:
      - {id: p31, text: Riding a bicycle or scooter}
    reason: Both are riding for fun.
    by: panel
    at: "2026-12-20T02:37:24Z"
  - action: move
    items: [p01, p02, p03, p04, p05, p06, p07, p08, p09, p10, p11, x23, x24, x25]
    domain: self-care
    reason: Placed by agreement.
    by: panel
    at: "2026-12-20T02:37:24Z"
  - action: move
    items: [p12, p13, x05, p15, x06, x07, p18, p19, x08, p21, x26, x27, x28, x29, x44, x45]
    domain: home
    reason: Placed by agreement.
    by: panel
    at: "2026-12-20T02:37:24Z"
  - action: move
    items: [p22, p23, p24, p25, p26, p27, p28, p29, p30, p31, p32, x17, x18, p34, x30, x31, x32, x33]
    domain: play
    reason: Placed by agreement.
    by: panel
    at: "2026-12-20T02:37:24Z"
  - action: move
    items: [p35, p36, p37, p38, p39, p40, p41, p42, p43, p45, p46, p47, x21, x22, p49, x34, x35, x36, x37]
    domain: leisure
    reason: Placed by agreement.
    by: panel
    at: "2026-12-20T02:37:24Z"
  - action: move
    items: [p51, p52, p53, p54, p55, p56, p58, p59, p60, p62, x38, x39, x40, p57, p61]
    domain: social
    reason: Placed by agreement.
    by: panel
    at: "2026-12-20T02:37:24Z"
  - action: move
    items: [p63, p64, p65, p66, x41, x42]
    domain: learning
    reason: Placed by agreement.
    by: panel
    at: "2026-12-20T02:37:24Z"
  - action: move
    items: [p67]
    domain: work
    reason: Placed by agreement.
    by: panel
    at: "2026-12-20T02:37:24Z"
  - action: move
    items: [p69, x43]
    domain: rest
    reason: Placed by agreement.
    by: panel
    at: "2026-12-20T02:37:24Z"
  - action: add
    into:
      - {id: p68, text: Lending a hand with an adult's work without pay, domain: work}
    reason: The work domain had only paid work.
    by: panel
    at: "2026-12-20T02:37:24Z"
  - action: add
    into:
      - {id: p70, text: Stopping to rest when tired, domain: rest}
    reason: The rest domain had nothing about daytime rest.
    by: panel
    at: "2026-12-20T02:37:24Z"
  - action: add
    into:
      - {id: p71, text: Sleeping through the night, domain: rest}
    reason: The rest domain had nothing about sleep itself.
    by: panel
    at: "2026-12-20T02:37:24Z"
