name: content-validity
kind: content-validity
date: "2026-12-20"
closed: true
seal: d4bd8a882edac691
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
decisions:
  - action: keep
    items: [p24]
    rule: cvr
    reason: "The experts chose to keep it: no other play item covers making music."
    by: panel
    at: "2026-12-20T01:26:24Z"
  - action: drop
    items:
      - x23
      - x24
      - x25
      - x26
      - x27
      - x28
      - x29
      - x30
      - x31
      - x32
      - x33
      - x34
      - x35
      - x36
      - x37
      - x38
      - x39
      - x40
      - x41
      - x42
      - x43
    reason: Too few experts rated it essential.
    by: panel
    at: "2026-12-20T01:26:24Z"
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
    at: "2026-12-20T01:26:24Z"
