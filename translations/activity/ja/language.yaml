language: ja
notes: Model-written and not validated. The protocol's later steps were not done.
protocol:
  name: simple
  description: One forward and one back translation, a review, and approval, as in Hozumi et al. (2022).
  steps:
    - {id: forward, kind: forward}
    - {id: back, kind: back}
    - {id: review, kind: review}
    - {id: approval, kind: approve}
marks:
  often: {"0": ①, "1": ②, "2": ③, "3": ④, "4": ⑤}
  contests: {"0": ①, "1": ②, "2": ③, "3": ④}
  coached: {"0": ①, "1": ②, "2": ③, "3": ④}
