name: pilot
kind: pilot
date: "2026-12-20"
closed: true
seal: "62f318141e271bae"
notes: "40 children and 21 parents; an activity stays if 70% of the children do it.\nThe paper's counts reach 92 only if its 8 merged items became 6 (merging in pairs gives 90), so here two pairs are merged and four items are regrouped into four.\nItem 67 was done by 10%, though the paper says that all items pass, so it is kept by an override.\nThe answers are constructed to give the appendix's shares. The items that this stage made or reworded are asked in a second file."
rules:
  - {measure: endorsement, threshold: 0.7}
decisions:
  - action: keep
    items: [p67]
    rule: endorsement
    reason: Without it, paid work would not be covered at all.
    by: research team
    at: "2026-12-20T02:37:25Z"
  - action: drop
    items: [x44]
    reason: "Failed the stage's rules: share endorsing 25% (under 70%)."
    by: research team
    at: "2026-12-20T02:37:25Z"
  - action: drop
    items: [x45]
    reason: "Failed the stage's rules: share endorsing 27.5% (under 70%)."
    by: research team
    at: "2026-12-20T02:37:25Z"
    joined: true
  - action: merge
    items: [x17, x18]
    into:
      - {id: p33, text: "Playing with dolls, figures or toy vehicles", domain: play}
    reason: Children answered these alike.
    by: research team
    at: "2026-12-20T02:37:25Z"
  - action: merge
    items: [x21, x22]
    into:
      - {id: p48, text: Looking round a museum or a zoo, domain: leisure}
    reason: Children answered these alike.
    by: research team
    at: "2026-12-20T02:37:25Z"
  - action: reword
    items: [p21]
    text: Answering the door
    reason: Children took it to mean any door.
    by: research team
    at: "2026-12-20T02:37:25Z"
  - action: regroup
    items: [x05, x06, x07, x08]
    into:
      - {id: p14, text: Setting out or clearing away the dishes for a meal, domain: home}
      - {id: p16, text: Putting toys and belongings back in their place, domain: home}
      - {id: p17, text: Fixing a snack or a cold drink, domain: home}
      - {id: p20, text: Packing a bag for the next day, domain: home}
    reason: The four overlapped, and two asked two things.
    by: research team
    at: "2026-12-20T02:37:25Z"
  - action: add
    into:
      - {id: p44, text: Taking photos or short videos, domain: leisure}
      - {id: p50, text: Looking things up online out of curiosity, domain: leisure}
    reason: "Named often under \"other\"."
    by: research team
    at: "2026-12-20T02:37:25Z"
