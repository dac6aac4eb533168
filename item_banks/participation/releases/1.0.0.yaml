format: 1
bank: participation
version: "1.0.0"
date: "2026-12-20"
stage: content-validity
notes: The 71 activities that passed content validation.
hash: b67c50804ba9197cc9d657136c72bffc1239c18eb3b766fca467d42277e624b1
instrument:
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
  items:
    - {id: p01, text: Washing the whole body in a bath or shower, domain: self-care}
    - {id: p02, text: Getting to the toilet and cleaning up afterwards, domain: self-care}
    - {id: p03, text: Putting on and taking off clothes, domain: self-care}
    - {id: p04, text: Eating a meal without being fed, domain: self-care}
    - {id: p05, text: Keeping teeth clean, domain: self-care}
    - {id: p06, text: Brushing or tidying hair, domain: self-care}
    - {id: p07, text: Washing hands and face, domain: self-care}
    - {id: p08, text: Picking out what to wear, domain: self-care}
    - {id: p09, text: Keeping nails short and clean, domain: self-care}
    - {id: p10, text: Putting on shoes and fastening them, domain: self-care}
    - {id: p11, text: Getting about from room to room at home, domain: self-care}
    - {id: p12, text: Feeding an animal or watering plants, domain: home}
    - {id: p13, text: Making a call or sending a message, domain: home}
    - {id: p14, text: Setting out or clearing away the dishes for a meal, domain: home}
    - {id: p15, text: Switching on and operating a television or music player, domain: home}
    - {id: p16, text: Putting toys and belongings back in their place, domain: home}
    - {id: p17, text: Fixing a snack or a cold drink, domain: home}
    - {id: p18, text: Buying something small from a nearby shop, domain: home}
    - {id: p19, text: Crossing a street safely, domain: home}
    - {id: p20, text: Packing a bag for the next day, domain: home}
    - {id: p21, text: Answering the door, domain: home}
    - {id: p22, text: Playing a game on a screen, domain: play}
    - {id: p23, text: Playing chasing or hiding games, domain: play}
    - {id: p24, text: Making music on an instrument for fun, domain: play}
    - {id: p25, text: Kicking or throwing a ball with others, domain: play}
    - {id: p26, text: Acting out make-believe stories, domain: play}
    - {id: p27, text: Building things from blocks or kits, domain: play}
    - {id: p28, text: Piecing together a jigsaw, domain: play}
    - {id: p29, text: Playing a board or card game, domain: play}
    - {id: p30, text: "Swinging, sliding or climbing at a playground", domain: play}
    - {id: p31, text: Riding a bicycle or scooter, domain: play}
    - {id: p32, text: Shaping clay or dough, domain: play}
    - {id: p33, text: "Playing with dolls, figures or toy vehicles", domain: play}
    - {id: p34, text: Playing guessing or word games, domain: play}
    - {id: p35, text: Reading a story or comic for pleasure, domain: leisure}
    - {id: p36, text: Watching a show or cartoon, domain: leisure}
    - {id: p37, text: Drawing or colouring, domain: leisure}
    - {id: p38, text: Listening to songs, domain: leisure}
    - {id: p39, text: "Making things from paper, string or scraps", domain: leisure}
    - {id: p40, text: Going for a stroll, domain: leisure}
    - {id: p41, text: Seeing a film or a play away from home, domain: leisure}
    - {id: p42, text: Splashing or swimming in a pool, domain: leisure}
    - {id: p43, text: Spending time in a park, domain: leisure}
    - {id: p44, text: Taking photos or short videos, domain: leisure}
    - {id: p45, text: Going on a picnic, domain: leisure}
    - {id: p46, text: Travelling to another town with the family, domain: leisure}
    - {id: p47, text: Going on rides at a funfair, domain: leisure}
    - {id: p48, text: Looking round a museum or a zoo, domain: leisure}
    - {id: p49, text: Dancing or singing along to music, domain: leisure}
    - {id: p50, text: Looking things up online out of curiosity, domain: leisure}
    - {id: p51, text: Going to another child's birthday celebration, domain: social}
    - {id: p52, text: Spending time at a friend's home, domain: social}
    - {id: p53, text: Visiting relatives, domain: social}
    - {id: p54, text: Having a friend over, domain: social}
    - {id: p55, text: Eating out with the family, domain: social}
    - {id: p56, text: Chatting with the family about the day, domain: social}
    - {id: p57, text: Joining in a religious or seasonal ceremony, domain: social}
    - {id: p58, text: Going to a wedding or another large gathering, domain: social}
    - {id: p59, text: Spending time outdoors with children who live nearby, domain: social}
    - {id: p60, text: Choosing or making a present for someone, domain: social}
    - {id: p61, text: Helping to welcome guests, domain: social}
    - {id: p62, text: Going along on a family shopping trip, domain: social}
    - {id: p63, text: Training with a sports class or team, domain: learning}
    - {id: p64, text: Taking lessons in art or music, domain: learning}
    - {id: p65, text: Taking lessons in another language, domain: learning}
    - {id: p66, text: Doing schoolwork at home, domain: learning}
    - {id: p67, text: Doing a small job in return for money, domain: work}
    - {id: p68, text: Lending a hand with an adult's work without pay, domain: work}
    - {id: p69, text: Getting ready for bed, domain: rest}
    - {id: p70, text: Stopping to rest when tired, domain: rest}
    - {id: p71, text: Sleeping through the night, domain: rest}
