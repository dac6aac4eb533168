language: tr
notes: Model-written and not validated. The protocol's later steps were not done.
protocol:
  name: mapi
  description: Linguistic validation in the manner of Mapi, with a clinician's review and interviews with patients.
  steps:
    - {id: forward, kind: forward, people: 2}
    - {id: reconciliation, kind: reconcile}
    - {id: back, kind: back}
    - {id: review, kind: review}
    - {id: clinician, kind: review}
    - {id: debriefing, kind: debrief}
    - {id: proofreading, kind: review}
    - {id: approval, kind: approve}
