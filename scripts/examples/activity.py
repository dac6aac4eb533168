"""The `activity` example: the structure of Hozumi et al. (2022), with model-written wording and constructed answers."""

import numpy as np

import workbench as wb

from .common import data_file, model_translation, numbered_scale, start_bank, write_csv

ITEMS = {
    "a1": ("Running at full speed in a game or in training", "試合や練習で全力で走る"),
    "a2": ("Swerving round someone or something while running", "走りながら人や物をよける"),
    "a3": ("Pulling up short after a sprint", "ダッシュのあとに急に止まる"),
    "a4": ("Spinning round on one foot", "片足を軸にして体を回す"),
    "a5": ("Keeping up an active game for a long while without a break", "休まずに長いあいだ体を動かして遊ぶ"),
    "a6": ("Exercising until you are out of breath", "息が切れるまで運動する"),
    "a7": ("How far do you go in sports contests?", "スポーツの試合にはどのくらい参加していますか。"),
    "a8": (
        "How much of your sport is led by a coach or teacher?",
        "コーチや先生に教わって行うスポーツはどのくらいありますか。",
    ),
}
SCALES = {
    "often": [
        ("Hardly ever", "ほとんどしない"),
        ("A day or two a month", "月に一、二日"),
        ("About weekly", "週に一回"),
        ("A few days a week", "週に数日"),
        ("Most days", "ほぼ毎日"),
    ],
    "contests": [
        ("I take part in none", "参加していない"),
        ("Only friendly games", "遊びの試合だけ"),
        ("Local matches with a referee", "審判のいる地域の試合"),
        ("Regional or national events", "地方大会や全国大会"),
    ],
    "coached": [
        ("None of it", "まったくない"),
        ("A little", "少しある"),
        ("About half", "半分くらい"),
        ("Nearly all", "ほとんどすべて"),
    ],
}
JAPANESE = {
    "bank:title": "子どもの身体活動チェック",
    "bank:instructions": "この一か月をふり返って、それぞれの質問にいちばん近い答えを一つ選んでください。",
    "bank:notice": "言語モデルが作成した例です。妥当性は検証されていません。",
    "field:respondent:label": "名前または番号",
    "field:date:label": "記入日",
    "scale:often:title": "どのくらいしましたか",
    **{id: japanese for id, (_, japanese) in ITEMS.items()},
    **{f"option:{id}:{code}": texts[1] for id, options in SCALES.items() for code, texts in enumerate(options)},
}


def build(workspace, scratch):
    bank = start_bank(
        "activity",
        workspace,
        scratch,
        "Children's Physical Activity Check",
        [(id, text, "") for id, (text, _) in ITEMS.items()],
        [
            numbered_scale(id, [it[0] for it in options], "How often?" * (id == "often"))
            for id, options in SCALES.items()
        ],
        default_scales=["often"],
        instructions="Think of the past month, and mark the one answer that comes closest.",
        description=(
            "A constructed example with the structure of the scale in Hozumi et al. (2022). Its wording and its "
            "Japanese version are model-written, and its answers are simulated."
        ),
    )
    wb.reopen_stage(bank)
    wb.configure(bank, "a7", scales=["contests"], reason="It has answers of its own.")
    wb.configure(bank, "a8", scales=["coached"], reason="It has answers of its own.")
    wb.close_stage(bank)
    wb.save_part(bank, wb.Score(id="activity", title="Activity, 0 to 30", method="sum", most_missing=0))
    model_translation(bank, "ja", "simple", JAPANESE, scratch)
    marks = {id: {str(code): "①②③④⑤"[code] for code in range(len(options))} for id, options in SCALES.items()}
    wb.edit_language(bank, "ja", marks=marks)
    first, second = simulate(bank)
    wb.open_stage(bank, "validation", kind="analysis", notes="Simulated answers of 120 children, 60 of them twice.")
    answers = wb.Responses(first, bank=bank)
    wb.save_evidence(bank, wb.analyse_reliability(answers), with_rules=False)
    wb.save_evidence(bank, wb.analyse_retest(wb.Responses([first, second], bank=bank), id="id"), with_rules=False)
    wb.save_evidence(
        bank, wb.analyse_construct(answers, expect=["sport_hours>=0.4", "height=-0.3..0.3", "club:yes>no"])
    )
    wb.close_stage(bank)
    wb.release(bank, "1.0.0")


def simulate(bank):
    chance, people = np.random.default_rng(2022), 120
    level = chance.normal(size=people)
    habits = level[:, None] + chance.normal(0, 0.6, (people, 8))

    def answers():
        noisy = habits + chance.normal(0, 0.45, habits.shape)
        grid, own = np.digitize(noisy[:, :6], [-1.4, -0.6, 0.1, 0.9]), np.digitize(noisy[:, 6:], [-0.7, 0.2, 1.1])
        return np.hstack([grid, own]).tolist()

    club = np.where(level + chance.normal(0, 0.8, people) > 0, "yes", "no")
    hours, height = (
        np.clip(6 + 3 * level + chance.normal(0, 2.5, people), 0, None).round(),
        chance.normal(148, 9, people).round(),
    )
    first = [[n + 1, *row, club[n], int(hours[n]), int(height[n])] for n, row in enumerate(answers())]
    second = [[n + 1, *row] for n, row in enumerate(answers()[:60])]
    return (
        write_csv(data_file(bank, "first"), [["id", *ITEMS, "club", "sport_hours", "height"], *first]),
        write_csv(data_file(bank, "retest"), [["id", *ITEMS], *second]),
    )
