language: fa
notes: Model-written and not validated. Every step is constructed, to show each state that a text can be in.
protocol:
  name: beaton
  description: Two forward translations, synthesis, two back translations, an expert committee and a pretest (Beaton et al. 2000).
  steps:
    - {id: forward, kind: forward, people: 2}
    - {id: synthesis, kind: reconcile}
    - {id: back, kind: back, people: 2}
    - {id: committee, kind: review}
    - {id: pretest, kind: debrief}
    - {id: approval, kind: approve}
permission: {status: not-needed, note: The source is this project's own example.}
people:
  - {name: model A, role: forward (constructed role)}
  - {name: model B, role: forward (constructed role)}
  - {name: model C, role: back (constructed role)}
  - {name: model D, role: back (constructed role)}
  - {name: model E, role: "synthesis, review and approval (constructed role)"}
glossary:
  - {source: family, target: خانواده}
