format: 1
title: Daily Life with a Movement Disorder
language: en
description: A constructed example with the structure of the module in Kutlay et al. (2023). Its wording and its Turkish version are model-written, and its answers are simulated.
instructions: Think of the past four weeks. How much trouble did each of these give your child?
notice: A constructed example with model-written wording. It is not a validated instrument.
fields:
  - {id: respondent, label: Name or code}
  - {id: date, label: Date, kind: date}
domains:
  - {id: daily, title: Everyday tasks}
  - {id: school, title: At school}
  - {id: moving, title: Getting about}
  - {id: comfort, title: Comfort}
  - {id: energy, title: Energy}
  - {id: meals, title: Meals}
  - {id: talking, title: Being understood}
default_scales: [trouble]
scales:
  - id: trouble
    title: How much trouble?
    options:
      - {code: "0", label: None, score: 0}
      - {code: "1", label: A little, score: 1}
      - {code: "2", label: Some, score: 2}
      - {code: "3", label: A lot, score: 3}
      - {code: "4", label: A great deal, score: 4}
  - id: trouble-young
    title: How hard is it?
    options:
      - {code: "0", label: Easy, score: 0}
      - {code: "2", label: A bit hard, score: 2}
      - {code: "4", label: Very hard, score: 4}
forms:
  - {id: parent, title: "Parent form, ages 5 to 18"}
  - id: parent-toddler
    title: Parent form, ages 2 to 4
    items:
      - daily1
      - daily2
      - daily5
      - daily7
      - daily8
      - moving1
      - moving2
      - moving3
      - moving4
      - moving5
      - comfort1
      - comfort2
      - comfort3
      - comfort4
      - energy1
      - energy2
      - energy3
      - energy4
      - meals1
      - meals2
      - meals3
      - meals4
  - id: child
    title: Child form, ages 8 to 18
    instructions: Think of the past four weeks. How much trouble did each of these give you?
  - id: young-child
    title: Interview form, ages 5 to 7
    instructions: Read each line aloud, and mark what the child says.
    swap_scales: {trouble: trouble-young}
scores:
  - id: daily
    method: mean
    domains: [daily]
    most_missing_share: 0.5
    rescale:
      raw: [0, 4]
      to: [100, 0]
  - id: school
    method: mean
    domains: [school]
    most_missing_share: 0.5
    rescale:
      raw: [0, 4]
      to: [100, 0]
  - id: moving
    method: mean
    domains: [moving]
    most_missing_share: 0.5
    rescale:
      raw: [0, 4]
      to: [100, 0]
  - id: comfort
    method: mean
    domains: [comfort]
    most_missing_share: 0.5
    rescale:
      raw: [0, 4]
      to: [100, 0]
  - id: energy
    method: mean
    domains: [energy]
    most_missing_share: 0.5
    rescale:
      raw: [0, 4]
      to: [100, 0]
  - id: meals
    method: mean
    domains: [meals]
    most_missing_share: 0.5
    rescale:
      raw: [0, 4]
      to: [100, 0]
  - id: talking
    method: mean
    domains: [talking]
    most_missing_share: 0.5
    rescale:
      raw: [0, 4]
      to: [100, 0]
