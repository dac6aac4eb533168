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
  - id: daily-metric-5-11
    title: Rasch metric for age 5-11
    method: sum
    items: [daily1, daily2, daily3, daily4, daily5, daily6, daily7, daily8, daily9]
    lookup:
      - {raw: 0, value: 0}
      - {raw: 1, value: 4.59}
      - {raw: 2, value: 6.72}
      - {raw: 3, value: 8.14}
      - {raw: 4, value: 9.22}
      - {raw: 5, value: 10.11}
      - {raw: 6, value: 10.88}
      - {raw: 7, value: 11.56}
      - {raw: 8, value: 12.19}
      - {raw: 9, value: 12.77}
      - {raw: 10, value: 13.31}
      - {raw: 11, value: 13.84}
      - {raw: 12, value: 14.34}
      - {raw: 13, value: 14.84}
      - {raw: 14, value: 15.32}
      - {raw: 15, value: 15.79}
      - {raw: 16, value: 16.26}
      - {raw: 17, value: 16.73}
      - {raw: 18, value: 17.21}
      - {raw: 19, value: 17.69}
      - {raw: 20, value: 18.19}
      - {raw: 21, value: 18.69}
      - {raw: 22, value: 19.22}
      - {raw: 23, value: 19.76}
      - {raw: 24, value: 20.32}
      - {raw: 25, value: 20.9}
      - {raw: 26, value: 21.51}
      - {raw: 27, value: 22.15}
      - {raw: 28, value: 22.83}
      - {raw: 29, value: 23.56}
      - {raw: 30, value: 24.37}
      - {raw: 31, value: 25.28}
      - {raw: 32, value: 26.35}
      - {raw: 33, value: 27.73}
      - {raw: 34, value: 29.77}
      - {raw: 35, value: 34.18}
    rescored:
      daily1: []
      daily2: []
      daily3: []
      daily4: []
      daily5:
        - {raw: 2, value: 1}
        - {raw: 3, value: 2}
        - {raw: 4, value: 3}
      daily6: []
      daily7: []
      daily8: []
      daily9: []
    only_for: {age: "5-11"}
  - id: daily-metric-12-18
    title: Rasch metric for age 12-18
    method: sum
    items: [daily1, daily2, daily3, daily4, daily5, daily6, daily7, daily8, daily9]
    lookup:
      - {raw: 0, value: 0.33}
      - {raw: 1, value: 4.95}
      - {raw: 2, value: 7.11}
      - {raw: 3, value: 8.55}
      - {raw: 4, value: 9.65}
      - {raw: 5, value: 10.55}
      - {raw: 6, value: 11.34}
      - {raw: 7, value: 12.03}
      - {raw: 8, value: 12.67}
      - {raw: 9, value: 13.26}
      - {raw: 10, value: 13.81}
      - {raw: 11, value: 14.34}
      - {raw: 12, value: 14.84}
      - {raw: 13, value: 15.33}
      - {raw: 14, value: 15.81}
      - {raw: 15, value: 16.27}
      - {raw: 16, value: 16.74}
      - {raw: 17, value: 17.21}
      - {raw: 18, value: 17.68}
      - {raw: 19, value: 18.15}
      - {raw: 20, value: 18.64}
      - {raw: 21, value: 19.14}
      - {raw: 22, value: 19.65}
      - {raw: 23, value: 20.18}
      - {raw: 24, value: 20.73}
      - {raw: 25, value: 21.3}
      - {raw: 26, value: 21.91}
      - {raw: 27, value: 22.54}
      - {raw: 28, value: 23.22}
      - {raw: 29, value: 23.95}
      - {raw: 30, value: 24.76}
      - {raw: 31, value: 25.69}
      - {raw: 32, value: 26.8}
      - {raw: 33, value: 28.24}
      - {raw: 34, value: 30.39}
      - {raw: 35, value: 35}
    rescored:
      daily1: []
      daily2: []
      daily3: []
      daily4: []
      daily5:
        - {raw: 2, value: 1}
        - {raw: 3, value: 2}
        - {raw: 4, value: 3}
      daily6: []
      daily7: []
      daily8: []
      daily9: []
    only_for: {age: "12-18"}
