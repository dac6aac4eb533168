name: content-validity
kind: content-validity
date: "2026-12-20"
closed: true
seal: "94f33c90f9da8de7"
notes: "The single ratings are constructed so that they give the figures in the paper's appendix.\nTwelve raters cannot give its .55 or .88, and nine can, so items 24, 26, 28 and 29 have nine ratings. Item 24 (25 in the paper's text) has 7 of 9 where 8 are needed, and is kept by an override.\nThe appendix skips number 56; here it has full agreement."
panel:
  - {name: Expert 1, role: occupational therapist}
  - {name: Expert 2, role: occupational therapist}
  - {name: Expert 3, role: occupational therapist}
  - {name: Expert 4, role: occupational therapist}
  - {name: Expert 5, role: occupational therapist}
  - {name: Expert 6, role: occupational therapist}
  - {name: Expert 7, role: occupational therapist}
  - {name: Expert 8, role: occupational therapist}
  - {name: Expert 9, role: occupational therapist}
  - {name: Expert 10, role: occupational therapist}
  - {name: Expert 11, role: occupational therapist}
  - {name: Expert 12, role: occupational therapist}
rules:
  - {measure: cvr}
  - {measure: i-cvi, criterion: relevance, threshold: 0.79}
  - {measure: i-cvi, criterion: clarity, threshold: 0.79}
  - {measure: i-cvi, criterion: simplicity, threshold: 0.79}
decisions:
  - action: keep
    items: [p24]
    rule: cvr
    reason: "The experts chose to keep it: no other play item covers making music."
    by: panel
    at: "2026-12-20T02:37:25Z"
  - action: drop
    items: [x23]
    reason: "Failed the stage's rules: CVR -0.33 (4 of 12 essential, needs 10); I-CVI for relevance 0.67 (under 0.79)."
    by: panel
    at: "2026-12-20T02:37:25Z"
  - action: drop
    items: [x24]
    reason: "Failed the stage's rules: CVR -0.50 (3 of 12 essential, needs 10); I-CVI for relevance 0.50 (under 0.79)."
    by: panel
    at: "2026-12-20T02:37:25Z"
    joined: true
  - action: drop
    items: [x25]
    reason: "Failed the stage's rules: CVR 0.33 (8 of 12 essential, needs 10); I-CVI for relevance 0.67 (under 0.79)."
    by: panel
    at: "2026-12-20T02:37:25Z"
    joined: true
  - action: drop
    items: [x26]
    reason: "Failed the stage's rules: CVR -0.50 (3 of 12 essential, needs 10)."
    by: panel
    at: "2026-12-20T02:37:25Z"
    joined: true
  - action: drop
    items: [x27]
    reason: "Failed the stage's rules: CVR 0.00 (6 of 12 essential, needs 10); I-CVI for relevance 0.75 (under 0.79)."
    by: panel
    at: "2026-12-20T02:37:25Z"
    joined: true
  - action: drop
    items: [x28]
    reason: "Failed the stage's rules: CVR 0.50 (9 of 12 essential, needs 10); I-CVI for relevance 0.58 (under 0.79)."
    by: panel
    at: "2026-12-20T02:37:25Z"
    joined: true
  - action: drop
    items: [x29]
    reason: "Failed the stage's rules: CVR 0.33 (8 of 12 essential, needs 10)."
    by: panel
    at: "2026-12-20T02:37:25Z"
    joined: true
  - action: drop
    items: [x30]
    reason: "Failed the stage's rules: CVR 0.33 (8 of 12 essential, needs 10); I-CVI for relevance 0.75 (under 0.79)."
    by: panel
    at: "2026-12-20T02:37:25Z"
    joined: true
  - action: drop
    items: [x31]
    reason: "Failed the stage's rules: CVR -0.17 (5 of 12 essential, needs 10)."
    by: panel
    at: "2026-12-20T02:37:25Z"
    joined: true
  - action: drop
    items: [x32]
    reason: "Failed the stage's rules: CVR 0.33 (8 of 12 essential, needs 10); I-CVI for relevance 0.67 (under 0.79)."
    by: panel
    at: "2026-12-20T02:37:25Z"
    joined: true
  - action: drop
    items: [x33]
    reason: "Failed the stage's rules: CVR -0.17 (5 of 12 essential, needs 10); I-CVI for relevance 0.75 (under 0.79)."
    by: panel
    at: "2026-12-20T02:37:25Z"
    joined: true
  - action: drop
    items: [x34]
    reason: "Failed the stage's rules: CVR 0.00 (6 of 12 essential, needs 10)."
    by: panel
    at: "2026-12-20T02:37:25Z"
    joined: true
  - action: drop
    items: [x35]
    reason: "Failed the stage's rules: CVR 0.00 (6 of 12 essential, needs 10); I-CVI for relevance 0.75 (under 0.79)."
    by: panel
    at: "2026-12-20T02:37:25Z"
    joined: true
  - action: drop
    items: [x36]
    reason: "Failed the stage's rules: CVR 0.17 (7 of 12 essential, needs 10)."
    by: panel
    at: "2026-12-20T02:37:25Z"
    joined: true
  - action: drop
    items: [x37]
    reason: "Failed the stage's rules: CVR 0.33 (8 of 12 essential, needs 10); I-CVI for relevance 0.50 (under 0.79)."
    by: panel
    at: "2026-12-20T02:37:25Z"
    joined: true
  - action: drop
    items: [x38]
    reason: "Failed the stage's rules: CVR -0.33 (4 of 12 essential, needs 10); I-CVI for relevance 0.58 (under 0.79)."
    by: panel
    at: "2026-12-20T02:37:25Z"
    joined: true
  - action: drop
    items: [x39]
    reason: "Failed the stage's rules: CVR 0.50 (9 of 12 essential, needs 10); I-CVI for relevance 0.67 (under 0.79)."
    by: panel
    at: "2026-12-20T02:37:25Z"
    joined: true
  - action: drop
    items: [x40]
    reason: "Failed the stage's rules: CVR -0.17 (5 of 12 essential, needs 10)."
    by: panel
    at: "2026-12-20T02:37:25Z"
    joined: true
  - action: drop
    items: [x41]
    reason: "Failed the stage's rules: CVR -0.33 (4 of 12 essential, needs 10)."
    by: panel
    at: "2026-12-20T02:37:25Z"
    joined: true
  - action: drop
    items: [x42]
    reason: "Failed the stage's rules: CVR 0.50 (9 of 12 essential, needs 10)."
    by: panel
    at: "2026-12-20T02:37:25Z"
    joined: true
  - action: drop
    items: [x43]
    reason: "Failed the stage's rules: CVR 0.17 (7 of 12 essential, needs 10)."
    by: panel
    at: "2026-12-20T02:37:25Z"
    joined: true
  - action: reorder
    items:
      - p01
      - p02
      - p03
      - p04
      - p05
      - p06
      - p07
      - p08
      - p09
      - p10
      - p11
      - p12
      - p13
      - p14
      - p15
      - p16
      - p17
      - p18
      - p19
      - p20
      - p21
      - p22
      - p23
      - p24
      - p25
      - p26
      - p27
      - p28
      - p29
      - p30
      - p31
      - p32
      - p33
      - p34
      - p35
      - p36
      - p37
      - p38
      - p39
      - p40
      - p41
      - p42
      - p43
      - p44
      - p45
      - p46
      - p47
      - p48
      - p49
      - p50
      - p51
      - p52
      - p53
      - p54
      - p55
      - p56
      - p57
      - p58
      - p59
      - p60
      - p61
      - p62
      - p63
      - p64
      - p65
      - p66
      - p67
      - p68
      - p69
      - p70
      - p71
    reason: Put in the order of the printed form.
    by: panel
    at: "2026-12-20T02:37:25Z"
