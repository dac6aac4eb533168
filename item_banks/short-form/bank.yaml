format: 1
title: Taking Part in Everyday Life
language: en
description: A constructed example with the structure and scoring of the scale in Stevelink et al. (2012). Its wording is model-written, and its answers are simulated.
instructions: Compare yourself with people of your own age and circumstances. After Sometimes or No, also mark how much it bothers you.
notice: A constructed example with model-written wording. It is not a validated instrument.
fields:
  - {id: respondent, label: Name or code}
  - {id: date, label: Date, kind: date}
domains:
  - {id: work, title: Work}
  - {id: community, title: Home and community}
default_scales: [level, bother]
scales:
  - id: level
    title: Your answer
    options:
      - {code: "yes", label: "Yes", score: 0}
      - {code: sometimes, label: Sometimes}
      - {code: "no", label: "No"}
      - {code: irrelevant, label: Does not apply, score: 0}
  - id: bother
    title: How much does it bother you?
    asked_if:
      scale: level
      codes: [sometimes, "no"]
    options:
      - {code: "1", label: No bother, score: 1}
      - {code: "2", label: A little, score: 2}
      - {code: "3", label: A fair amount, score: 3}
      - {code: "5", label: A great deal, score: 5}
scores:
  - id: restriction
    method: sum
    scales: [level, bother]
    most_missing: 2
    fill_missing: person-mean
