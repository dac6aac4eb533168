format: 1
title: Children's Physical Activity Check
language: en
description: A constructed example with the structure of the scale in Hozumi et al. (2022). Its wording and its Japanese version are model-written, and its answers are simulated.
instructions: Think of the past month, and mark the one answer that comes closest.
notice: A constructed example with model-written wording. It is not a validated instrument.
fields:
  - {id: respondent, label: Name or code}
  - {id: date, label: Date, kind: date}
default_scales: [often]
scales:
  - id: often
    title: How often?
    options:
      - {code: "0", label: Hardly ever, score: 0}
      - {code: "1", label: A day or two a month, score: 1}
      - {code: "2", label: About weekly, score: 2}
      - {code: "3", label: A few days a week, score: 3}
      - {code: "4", label: Most days, score: 4}
  - id: contests
    options:
      - {code: "0", label: I take part in none, score: 0}
      - {code: "1", label: Only friendly games, score: 1}
      - {code: "2", label: Local matches with a referee, score: 2}
      - {code: "3", label: Regional or national events, score: 3}
  - id: coached
    options:
      - {code: "0", label: None of it, score: 0}
      - {code: "1", label: A little, score: 1}
      - {code: "2", label: About half, score: 2}
      - {code: "3", label: Nearly all, score: 3}
scores:
  - {id: activity, title: "Activity, 0 to 30", method: sum, most_missing: 0}
