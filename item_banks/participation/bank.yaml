format: 1
title: Children's Everyday Participation
language: en
description: "A constructed example. It follows the stages, counts and published figures of Amini et al. (2016), \"Development and validation of Iranian children's participation assessment scale\". The wording, the reasons, the dropped items and the single ratings are model-written, and are not the study's. It is not a validated instrument."
instructions: "Think of the last four months, outside school hours. For each activity, mark whether your child did it.\nIf the answer is Yes, mark one number in each of the other columns. If it is No, go to the next row."
notice: A constructed example with model-written wording. It is not a validated instrument.
fields:
  - {id: respondent, label: Child's name or code}
  - {id: date, label: Date, kind: date}
  - {id: age, label: Age, kind: number}
  - {id: relation, label: Your relation to the child}
domains:
  - {id: self-care, title: Looking after oneself, other_lines: 1}
  - {id: home, title: Home and community tasks, other_lines: 1}
  - {id: play, title: Play, other_lines: 1}
  - {id: leisure, title: Leisure, other_lines: 1}
  - {id: social, title: Time with others, other_lines: 1}
  - {id: learning, title: Learning outside school, other_lines: 1}
  - {id: work, title: Work, other_lines: 1}
  - {id: rest, title: Rest and sleep, other_lines: 1}
default_scales: [done, frequency, company, enjoyment, satisfaction]
scales:
  - id: done
    title: Done?
    options:
      - {code: "0", label: "No", score: 0}
      - {code: "1", label: "Yes", score: 1}
  - id: frequency
    title: How often?
    asked_if:
      scale: done
      codes: ["1"]
    options:
      - {code: "1", label: Once in 4 months, score: 1}
      - {code: "2", label: Twice in 4 months, score: 2}
      - {code: "3", label: About monthly, score: 3}
      - {code: "4", label: About weekly, score: 4}
      - {code: "5", label: A few days a week, score: 5}
      - {code: "6", label: Daily, score: 6}
  - id: company
    title: With whom?
    asked_if:
      scale: done
      codes: ["1"]
    options:
      - {code: "1", label: Alone, score: 1}
      - {code: "2", label: Close family, score: 2}
      - {code: "3", label: Other relatives, score: 3}
      - {code: "4", label: Friends, score: 4}
      - {code: "5", label: Other people, score: 5}
  - id: enjoyment
    title: How much enjoyed?
    asked_if:
      scale: done
      codes: ["1"]
    options:
      - {code: "1", label: Not at all, score: 1}
      - {code: "2", label: Hardly, score: 2}
      - {code: "3", label: A little, score: 3}
      - {code: "4", label: Fairly, score: 4}
      - {code: "5", label: Much, score: 5}
      - {code: "6", label: Very much, score: 6}
  - id: enjoyment-child
    title: How much fun?
    asked_if:
      scale: done
      codes: ["1"]
    options:
      - {code: "1", label: No fun, score: 1}
      - {code: "2", label: A little, score: 2}
      - {code: "3", label: Some, score: 3}
      - {code: "4", label: A lot, score: 4}
      - {code: "5", label: The most, score: 5}
  - id: satisfaction
    title: Are you satisfied?
    asked_if:
      scale: done
      codes: ["1"]
    options:
      - {code: "1", label: "No", score: 1}
      - {code: "2", label: Partly, score: 2}
      - {code: "3", label: Mostly, score: 3}
      - {code: "4", label: Fully, score: 4}
forms:
  - {id: parent, title: "Parent form, ages 6 to 12"}
  - id: child
    title: Child form, ages 6 to 12
    instructions: "Think of the last four months, when you were not at school. Did you do these things?\nIf you mark Yes, also mark how often, with whom, and how much fun it was."
    fields: [respondent, date, age]
    omit_scales: [satisfaction]
    swap_scales: {enjoyment: enjoyment-child}
    wording:
      p04: Eating a meal by yourself
      p15: Turning on and using the TV or a music player
      p51: Going to a birthday party
      p57: Joining in a holiday or a religious event
      p68: Helping a grown-up with their work, without pay
scores:
  - id: diversity
    method: count
    scales: [done]
  - id: diversity-self-care
    method: count
    domains: [self-care]
    scales: [done]
  - id: diversity-home
    method: count
    domains: [home]
    scales: [done]
  - id: diversity-play
    method: count
    domains: [play]
    scales: [done]
  - id: diversity-leisure
    method: count
    domains: [leisure]
    scales: [done]
  - id: diversity-social
    method: count
    domains: [social]
    scales: [done]
  - id: diversity-learning
    method: count
    domains: [learning]
    scales: [done]
  - id: diversity-work
    method: count
    domains: [work]
    scales: [done]
  - id: diversity-rest
    method: count
    domains: [rest]
    scales: [done]
  - id: frequency
    method: mean
    scales: [frequency]
  - id: frequency-self-care
    method: mean
    domains: [self-care]
    scales: [frequency]
  - id: frequency-home
    method: mean
    domains: [home]
    scales: [frequency]
  - id: frequency-play
    method: mean
    domains: [play]
    scales: [frequency]
  - id: frequency-leisure
    method: mean
    domains: [leisure]
    scales: [frequency]
  - id: frequency-social
    method: mean
    domains: [social]
    scales: [frequency]
  - id: frequency-learning
    method: mean
    domains: [learning]
    scales: [frequency]
  - id: frequency-work
    method: mean
    domains: [work]
    scales: [frequency]
  - id: frequency-rest
    method: mean
    domains: [rest]
    scales: [frequency]
  - id: company
    method: mean
    scales: [company]
  - id: company-self-care
    method: mean
    domains: [self-care]
    scales: [company]
  - id: company-home
    method: mean
    domains: [home]
    scales: [company]
  - id: company-play
    method: mean
    domains: [play]
    scales: [company]
  - id: company-leisure
    method: mean
    domains: [leisure]
    scales: [company]
  - id: company-social
    method: mean
    domains: [social]
    scales: [company]
  - id: company-learning
    method: mean
    domains: [learning]
    scales: [company]
  - id: company-work
    method: mean
    domains: [work]
    scales: [company]
  - id: company-rest
    method: mean
    domains: [rest]
    scales: [company]
  - id: enjoyment
    method: mean
    scales: [enjoyment]
  - id: enjoyment-self-care
    method: mean
    domains: [self-care]
    scales: [enjoyment]
  - id: enjoyment-home
    method: mean
    domains: [home]
    scales: [enjoyment]
  - id: enjoyment-play
    method: mean
    domains: [play]
    scales: [enjoyment]
  - id: enjoyment-leisure
    method: mean
    domains: [leisure]
    scales: [enjoyment]
  - id: enjoyment-social
    method: mean
    domains: [social]
    scales: [enjoyment]
  - id: enjoyment-learning
    method: mean
    domains: [learning]
    scales: [enjoyment]
  - id: enjoyment-work
    method: mean
    domains: [work]
    scales: [enjoyment]
  - id: enjoyment-rest
    method: mean
    domains: [rest]
    scales: [enjoyment]
  - id: satisfaction
    method: mean
    scales: [satisfaction]
  - id: satisfaction-self-care
    method: mean
    domains: [self-care]
    scales: [satisfaction]
  - id: satisfaction-home
    method: mean
    domains: [home]
    scales: [satisfaction]
  - id: satisfaction-play
    method: mean
    domains: [play]
    scales: [satisfaction]
  - id: satisfaction-leisure
    method: mean
    domains: [leisure]
    scales: [satisfaction]
  - id: satisfaction-social
    method: mean
    domains: [social]
    scales: [satisfaction]
  - id: satisfaction-learning
    method: mean
    domains: [learning]
    scales: [satisfaction]
  - id: satisfaction-work
    method: mean
    domains: [work]
    scales: [satisfaction]
  - id: satisfaction-rest
    method: mean
    domains: [rest]
    scales: [satisfaction]
