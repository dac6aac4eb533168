protocols:
  - name: ours
    steps:
      - {id: forward, kind: forward}
      - {id: back, kind: back}
      - {id: review, kind: review}
      - {id: approval, kind: approve}
