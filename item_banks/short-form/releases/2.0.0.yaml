format: 1
bank: short-form
version: "2.0.0"
date: "2026-12-20"
stage: shortening
notes: "13 items, scored 0 to 65."
hash: eb52f0bc16ea4b61e1f2f53a7b212784e0aaa2095e1f2cd8ba303d5ecea328ad
instrument:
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
  items:
    - {id: s01, text: "Are your chances of earning a living as good as other people's?", domain: work}
    - {id: s02, text: "Can you put in a full day's work, as others do?", domain: work}
    - {id: s03, text: "Can you bring in your share of the household's money?", domain: work}
    - {id: s04, text: "Can you travel beyond your own area when you want to?", domain: community}
    - {id: s05, text: "Do you join in celebrations as others do?", domain: community}
    - {id: s06, text: "Do you spend free time with others as often as you would like?", domain: community}
    - {id: s07, text: "Do you have a part in what goes on in your area?", domain: community}
    - {id: s08, text: "Are you treated with the same regard as your neighbours?", domain: community}
    - {id: s10, text: "Do you call on people who live nearby?", domain: community}
    - {id: s11, text: "Can you get around at home and in the streets nearby?", domain: community}
    - {id: s12, text: "Do you use shops, offices and meeting places as others do?", domain: community}
    - {id: s13, text: "Do you do your share of the chores?", domain: community}
    - {id: s14, text: "Are you listened to when the family decides something?", domain: community}
