language: tr
notes: Notes
protocol:
  name: ours
  steps:
    - {id: forward, kind: forward}
    - {id: back, kind: back}
    - {id: review, kind: review}
    - {id: approval, kind: approve}
permission: {status: granted, owner: Owner, note: "n"}
people:
  - {name: T1, role: translator, native_language: tr}
glossary:
  - {source: sleep, target: uyku}
