items:
  - {id: s1, text: I fall asleep quickly., domain: Sleep}
  - {id: s2, text: I wake up at night., domain: Sleep, reverse: true}
  - {id: s3, text: I sleep 8 hours., domain: Sleep}
  - {id: m1, text: I feel cheerful., domain: Mood}
  - {id: m2, text: I feel low., domain: Mood, reverse: true}
  - {id: m3, text: I look forward to things., domain: Mood}
