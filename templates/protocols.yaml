protocols:
  - name: simple
    description: One forward and one back translation, a review, and approval, as in Hozumi et al. (2022).
    steps:
      - {id: forward, kind: forward}
      - {id: back, kind: back}
      - {id: review, kind: review}
      - {id: approval, kind: approve}
  - name: beaton
    description: Two forward translations, synthesis, two back translations, an expert committee and a pretest (Beaton et al. 2000).
    steps:
      - {id: forward, kind: forward, people: 2}
      - {id: synthesis, kind: reconcile}
      - {id: back, kind: back, people: 2}
      - {id: committee, kind: review}
      - {id: pretest, kind: debrief}
      - {id: approval, kind: approve}
  - name: ispor
    description: The ISPOR principles of good practice (Wild et al. 2005), with harmonization across languages.
    steps:
      - {id: forward, kind: forward, people: 2}
      - {id: reconciliation, kind: reconcile}
      - {id: back, kind: back}
      - {id: review, kind: review}
      - {id: harmonization, kind: review}
      - {id: debriefing, kind: debrief}
      - {id: proofreading, kind: review}
      - {id: approval, kind: approve}
  - name: mapi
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
  - name: trapd
    description: Translation, review, adjudication, pretest and documentation (Harkness 2003), without back translation.
    steps:
      - {id: forward, kind: forward, people: 2}
      - {id: review, kind: reconcile}
      - {id: adjudication, kind: review}
      - {id: pretest, kind: debrief}
      - {id: approval, kind: approve}
