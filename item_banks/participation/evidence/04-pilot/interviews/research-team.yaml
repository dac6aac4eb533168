by: research team
notes:
  - item: p21
    wording: "34d7881bac"
    note: "Constructed note: taken to mean any door in the house."
    at: "2026-12-20T02:37:25Z"
