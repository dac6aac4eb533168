"""Figures from Amini, Hassani Mehraban and colleagues (2016), Appendix 1, in percent as printed (mostly truncated)."""

# CVR, and the CVI for relevance, clarity and simplicity, of the items where they are not all 100.
BELOW_100 = {
    "p06": (66, 100, 100, 100),
    "p08": (83, 100, 100, 100),
    "p09": (83, 91, 91, 91),
    "p10": (100, 91, 100, 100),
    "p24": (55, 88, 100, 100),
    "p26": (100, 88, 100, 100),
    "p28": (100, 88, 100, 100),
    "p29": (100, 88, 100, 100),
    "p41": (66, 83, 100, 100),
    "p63": (83, 91, 100, 100),
    "p64": (66, 91, 100, 100),
    "p67": (83, 91, 100, 100),
}

# The share of the pilot's children who did each of activities 1 to 71. The appendix skips number 56.
DOING_IT = (
    100, 100, 100, 100, 100, 95, 100, 92, 100, 97, 100, 70, 85, 95, 97, 92, 80, 80, 85, 97,
    95, 85, 100, 77, 95, 75, 85, 90, 90, 85, 90, 70, 87, 80, 82, 95, 82, 97, 82, 85,
    82, 85, 90, 75, 97, 100, 85, 70, 85, 80, 92, 82, 100, 95, 88, None, 80, 82, 77, 75,
    92, 85, 85, 77, 80, 87, 10, 95, 100, 75, 100,
)  # fmt: skip
