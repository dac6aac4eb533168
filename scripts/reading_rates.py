"""Measures how often each plain-language reading is wrong, on simulated answers whose truth is known.

`python -m scripts.reading_rates` prints the table in docs/methods.md. The tests run the same trials on fewer samples.
"""

import sys
import tempfile
from collections import Counter
from collections.abc import Callable
from pathlib import Path

import numpy as np

import workbench as wb
from workbench.actions.analyses.result import Result
from workbench.model.presentation import Paragraph
from workbench.stats.arrays import Floats

ITEMS = [f"i{number}" for number in range(1, 11)]
SIZES = (60, 120, 200)
# Where a normal variable is cut into four options. Skewed items get 70%, 18%, 8% and 4% of the answers.
CUTS = {"even": (-0.9, 0.0, 0.9), "skewed": (0.52, 1.17, 1.75)}
LOADINGS = np.linspace(0.55, 0.8, len(ITEMS))
TWO_FACTORS = {"A": ITEMS[0::2], "B": ITEMS[1::2]}
Outcomes = dict[str, bool]


class Study:
    """Draws samples of one size and shape, and writes them as a user's file would be."""

    def __init__(self, folder: Path, people: int, shape: str, seed: int) -> None:
        self.file = folder / "answers.csv"
        self.people = people
        self.shape = shape
        self.generator = np.random.default_rng([seed, people, list(CUTS).index(shape)])

    def normal(self, columns: int = 1) -> Floats:
        return self.generator.normal(size=(self.people, columns))

    def answers(self, trait: Floats, loadings: Floats = LOADINGS) -> Floats:
        latent = trait * loadings + self.normal(len(ITEMS)) * np.sqrt(1 - loadings**2)
        return np.digitize(latent, CUTS[self.shape]).astype(float)

    def noise(self) -> Floats:
        return self.answers(self.normal(), np.zeros(len(ITEMS)))

    def two_factor_answers(self) -> Floats:
        """The factors correlate at 0.3."""
        traits = np.sqrt(0.3) * self.normal() + np.sqrt(0.7) * self.normal(2)
        return self.answers(np.tile(traits, len(ITEMS) // 2))

    def rasch_answers(self) -> Floats:
        """From the partial credit model. The skewed shape puts the persons 2 logits below the items."""
        levels = 1.3 * self.normal() - (2 if self.shape == "skewed" else 0)
        thresholds = np.linspace(-1, 1, len(ITEMS))[:, None] + np.array([-0.8, 0, 0.8])
        log_odds = np.cumsum(np.insert(levels[:, :, None] - thresholds, 0, 0, axis=2), axis=2)
        return np.asarray((log_odds + self.generator.gumbel(size=log_odds.shape)).argmax(axis=2), float)

    def responses(self, answers: Floats, **others: Floats) -> wb.Responses:
        self._write([*ITEMS, *others], np.column_stack([answers, *others.values()]))
        return wb.Responses(self.file, items=ITEMS, answer_range=(0, 3))

    def retest(self, first: Floats, second: Floats) -> Result:
        self._write([f"{id}_t{time}" for time in (1, 2) for id in ITEMS], np.hstack([first, second]))
        return wb.analyse_retest(wb.Responses(self.file, items=ITEMS, answer_range=(0, 3)), suffixes=["_t1", "_t2"])

    def _write(self, header: list[str], rows: Floats) -> None:
        np.savetxt(self.file, rows, fmt="%g", delimiter=",", header=",".join(header), comments="")


def said(analyse: Callable[[], Result]) -> str:
    """All that the user is told in words: the reading and the warnings, or the refusal."""
    try:
        result = analyse()
    except wb.Refusal as refusal:
        return f"Refused: {refusal}"
    paragraphs = [block.text for block in result.blocks() if isinstance(block, Paragraph)]
    return " ".join([*paragraphs, *result.warnings])


def reliability(study: Study) -> Outcomes:
    noise = said(lambda: wb.analyse_reliability(study.responses(study.noise())))
    answers = study.answers(study.normal())
    sound = said(lambda: wb.analyse_reliability(study.responses(answers)))
    answers[:, 0] = 3 - answers[:, 0]
    miskeyed = said(lambda: wb.analyse_reliability(study.responses(answers)))
    return {
        "Noise: alpha reaches 0.70": "under the usual 0.70" not in noise,
        "Noise: a wrong key is reported": "runs against" in noise,
        "Sound: alpha is under 0.70": "under the usual 0.70." in sound,
        "Sound: a wrong key is reported": "runs against" in sound,
        "One wrong key: it is missed": "i1 runs against" not in miskeyed,
    }


def retest(study: Study) -> Outcomes:
    noise = said(lambda: study.retest(study.noise(), study.noise()))
    trait = study.normal()
    sound = said(lambda: study.retest(study.answers(trait), study.answers(trait)))
    return {
        "Noise: the ICC reaches 0.70": "under the usual 0.70" not in noise,
        "Sound: the ICC is under 0.70": "under the usual 0.70." in sound,
    }


def construct(study: Study) -> Outcomes:
    """Group 2 scores far above groups 0 and 1, which are alike."""
    groups = np.arange(study.people) % 3
    trait = study.normal() + 1.5 * (groups == 2)[:, None]
    responses = study.responses(study.answers(trait), group=groups.astype(float), other=study.normal())
    found = wb.analyse_construct(responses, expect=["group:1>0", "group:2>0", "other>0"])
    alike, apart = found.groups["group"].hypotheses
    return {
        "Noise: an order of two like groups is confirmed": alike.confirmed,
        "Noise: a correlation above 0 is confirmed": bool(found.correlations["other"].confirmed),
        "Sound: a true order is not confirmed": not apart.confirmed,
    }


def efa(study: Study) -> Outcomes:
    noise = said(lambda: wb.analyse_efa(study.responses(study.noise()), starts=3))
    sound = said(lambda: wb.analyse_efa(study.responses(study.two_factor_answers()), starts=3))
    return {
        "Noise: EFA meets the marks": "meets the usual marks" in noise,
        "Noise: parallel analysis suggests a factor": "suggests" in noise and "suggests 0" not in noise,
        "Sound: parallel analysis suggests too many": any(f"suggests {count}" in sound for count in range(3, 10)),
        "Sound: parallel analysis suggests too few": "suggests 0" in sound or "suggests 1" in sound,
        "Sound: EFA with the true two factors misses a mark": "suggests 2" in sound and "misses the usual" in sound,
    }


def cfa(study: Study) -> Outcomes:
    noise = said(lambda: wb.analyse_cfa(study.responses(study.noise()), model="one"))
    sound = said(lambda: wb.analyse_cfa(study.responses(study.two_factor_answers()), model=TWO_FACTORS))
    return {
        "Noise: CFA meets the marks": "meets the usual marks" in noise,
        "Sound: CFA misses a mark": "misses the usual" in sound,
        "Sound: CFA is refused or gets no verdict": "Refused" in sound or "no evidence for the model" in sound,
    }


def rasch(study: Study) -> Outcomes:
    noise = said(lambda: wb.analyse_rasch(study.responses(study.noise())))
    sound = said(lambda: wb.analyse_rasch(study.responses(study.rasch_answers())))
    return {
        "Noise: Rasch agrees, or finds one dimension": "agree with" in noise or "in line with" in noise,
        "Sound: Rasch departs from the model": "depart from" in sound,
        "Sound: Rasch finds several dimensions": "more than one dimension" in sound,
        "Sound: Rasch flags an item": "Flagged:" in sound,
        "Sound: Rasch finds local dependence": "Local dependence" in sound,
        "Sound: Rasch is refused or gets no verdict": "Refused" in sound or "cannot be judged" in sound,
    }


def halves(study: Study) -> Outcomes:
    noise = said(lambda: wb.analyse_first_half(study.responses(study.noise())))
    sound = said(lambda: wb.analyse_first_half(study.responses(study.answers(study.normal()))))
    return {
        "Noise: the first half meets the marks": "meets the usual marks" in noise,
        "Sound: random halves differ": "They differ" in sound,
    }


def shorten(study: Study) -> Outcomes:
    noise = said(lambda: wb.analyse_shorten(study.responses(study.noise()), keep=4))
    sound = said(lambda: wb.analyse_shorten(study.responses(study.answers(study.normal())), keep=4))
    return {
        "Noise: a short form reaches 0.70": "Refused" not in noise and "under the usual 0.70" not in noise,
        "Sound: a short form’s items are doubted": "Bartlett" in sound,
    }


TRIALS = (reliability, retest, construct, efa, cfa, rasch, halves, shorten)


def counts(trial: Callable[[Study], Outcomes], study: Study, samples: int) -> Counter[str]:
    """In how many of the samples each wrong reading was given."""
    total: Counter[str] = Counter()
    for _ in range(samples):
        total.update({name: int(is_wrong) for name, is_wrong in trial(study).items()})
    return total


def main(samples: int) -> None:
    designs = [(shape, people) for shape in CUTS for people in SIZES]
    print("| Wrong reading |", " | ".join(f"{shape.title()}, {people}" for shape, people in designs), "|")
    print("| --- " * (len(designs) + 1) + "|")
    with tempfile.TemporaryDirectory() as folder:
        for trial in TRIALS:
            found = [counts(trial, Study(Path(folder), people, shape, seed=1), samples) for shape, people in designs]
            for name in found[0]:
                rates = " | ".join(f"{100 * design[name] / samples:g}" for design in found)
                print(f"| {name} | {rates} |", flush=True)


if __name__ == "__main__":
    main(int(sys.argv[1]) if len(sys.argv) > 1 else 100)
