format: 1
bank: frozen
version: "1.0.0"
date: "2026-12-20"
stage: Panel 1
notes: Notes
hash: "5e8900132c14c057a1f3c56ce85e5fc341a5000afb527080d9ce3690baa02ec4"
instrument:
  title: frozen
  language: en
  description: Constructed test data, frozen in format 1. Never regenerate it.
  instructions: Please read each statement and mark the one answer that fits best. There are no right or wrong answers.
  notice: Notice
  fields:
    - {id: respondent, label: Name or code}
    - {id: date, label: Date, kind: date}
  domains:
    - {id: Sleep, title: Sleep}
    - {id: Mood, title: Mood}
  default_scales: [agreement]
  scales:
    - id: agreement
      options:
        - {code: "1", label: Strongly disagree, score: 1}
        - {code: "2", label: Disagree, score: 2}
        - {code: "3", label: Neither agree nor disagree, score: 3}
        - {code: "4", label: Agree, score: 4}
        - {code: "5", label: Strongly agree, score: 5}
    - id: size
      title: How big?
      asked_if:
        scale: agreement
        codes: ["4", "5"]
      options:
        - {code: "1", label: Small, score: 0.5, mark: ①}
        - {code: na, label: Unsure}
  forms:
    - id: short
      title: Short
      items: [s2, r1]
      fields: [date]
      omit_scales: [size]
      wording: {s2: Own}
      sections: false
      orientation: portrait
  scores:
    - id: Sleep
      method: mean
      domains: [Sleep]
    - id: Mood
      method: mean
      domains: [Mood]
    - id: all
      method: sum
      items: [s2]
      scales: [agreement, size]
      forms: [short]
      most_missing: 2
      most_missing_share: 0.5
      fill_missing: person-mean
      rescale:
        raw: [0, 4]
        to: [100, 0]
      lookup:
        - {raw: 0, value: 0.25}
      bands:
        - {low: 0, high: 50, label: low}
    - id: metric-a
      title: Rasch metric for group a
      method: sum
      items: [r1, r2, s3]
      lookup:
        - {raw: 0, value: 0}
        - {raw: 1, value: 2.06}
        - {raw: 2, value: 3.07}
        - {raw: 3, value: 3.76}
        - {raw: 4, value: 4.32}
        - {raw: 5, value: 4.83}
        - {raw: 6, value: 5.38}
        - {raw: 7, value: 6.04}
        - {raw: 8, value: 7.01}
        - {raw: 9, value: 9}
      rescored:
        r1:
          - {raw: 1, value: 0}
          - {raw: 2, value: 0}
          - {raw: 3, value: 1}
          - {raw: 4, value: 2}
          - {raw: 5, value: 3}
        r2:
          - {raw: 1, value: 0}
          - {raw: 2, value: 0}
          - {raw: 3, value: 1}
          - {raw: 4, value: 2}
          - {raw: 5, value: 3}
        s3:
          - {raw: 1, value: 0}
          - {raw: 2, value: 0}
          - {raw: 3, value: 1}
          - {raw: 4, value: 2}
          - {raw: 5, value: 3}
      only_for: {group: a}
    - id: metric-b
      title: Rasch metric for group b
      method: sum
      items: [r1, r2, s3]
      lookup:
        - {raw: 0, value: 0.02}
        - {raw: 1, value: 2.1}
        - {raw: 2, value: 3.13}
        - {raw: 3, value: 3.82}
        - {raw: 4, value: 4.37}
        - {raw: 5, value: 4.87}
        - {raw: 6, value: 5.39}
        - {raw: 7, value: 6.02}
        - {raw: 8, value: 6.95}
        - {raw: 9, value: 8.93}
      rescored:
        r1:
          - {raw: 1, value: 0}
          - {raw: 2, value: 0}
          - {raw: 3, value: 1}
          - {raw: 4, value: 2}
          - {raw: 5, value: 3}
        r2:
          - {raw: 1, value: 0}
          - {raw: 2, value: 0}
          - {raw: 3, value: 1}
          - {raw: 4, value: 2}
          - {raw: 5, value: 3}
        s3:
          - {raw: 1, value: 0}
          - {raw: 2, value: 0}
          - {raw: 3, value: 1}
          - {raw: 4, value: 2}
          - {raw: 5, value: 3}
      only_for: {group: b}
  items:
    - {id: r1, text: R1, domain: Sleep}
    - id: r2
      text: R2
      domain: Sleep
      rescored:
        - {raw: 2, value: 1}
    - id: b
      text: B
      domain: Mood
      asked_if:
        item: r1
        codes: ["5"]
    - id: s2
      text: I wake up at night.
      domain: Sleep
      scales: [agreement, size]
    - {id: t, text: "Anything else?", kind: text, origin: pilot, note: note}
    - {id: s3, text: می‌خوابم, domain: Sleep}
    - {id: "01", text: "no", domain: Mood, reverse: true}
translations:
  tr:
    texts:
      "bank:title": Metin ş7
      "bank:instructions": Metin ş8
      "bank:notice": Metin ş9
      "field:respondent:label": Metin ş10
      "field:date:label": Metin ş11
      "domain:Sleep:title": Metin ş12
      "domain:Mood:title": Metin ş13
      "option:agreement:1": Metin ş14
      "option:agreement:2": Metin ş15
      "option:agreement:3": Metin ş16
      "option:agreement:4": Metin ş17
      "option:agreement:5": Metin ş18
      "scale:size:title": Metin ş19
      "option:size:1": Metin ş20
      "option:size:na": Metin ş21
      r1: Metin ş0
      r2: Metin ş1
      b: Metin ş2
      s2: Metin ş3
      t: Metin ş4
      s3: Metin ş5
      "01": Metin ş6
      "form:short:item:s2": Metin ş22
      "form:short:title": Metin ş23
