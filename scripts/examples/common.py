"""What the builders of the examples share."""

import csv

import workbench as wb


def lines(text):
    return [line.strip() for line in text.strip().splitlines()]


def write_csv(path, rows):
    path.parent.mkdir(parents=True, exist_ok=True)
    with path.open("w", newline="", encoding="utf-8") as file:
        csv.writer(file, lineterminator="\n").writerows(rows)
    return path


def data_file(bank, name):
    return bank.workspace / "item_banks" / bank.name / "constructed-data" / f"constructed-{name}.csv"


def numbered_scale(id, labels, title="", start=0, **rest):
    options = [wb.Option(code=str(score), label=label, score=score) for score, label in enumerate(labels, start)]
    return wb.Scale(id=id, title=title, options=options, **rest)


def start_bank(name, workspace, scratch, title, rows, scales, **details):
    """A bank of (id, text, domain) rows on these scales, without the scale and scores that a new bank gets."""
    source = write_csv(scratch / "constructed-pool.csv", [("id", "text", "domain"), *rows])
    wb.new_bank(name, workspace, source=source, title=title)
    bank = wb.Bank(name, workspace)
    for scale in scales:
        wb.save_part(bank, scale)
    notice = "A constructed example with model-written wording. It is not a validated instrument."
    wb.edit_bank(bank, notice=notice, **details)
    wb.remove_part(bank, "scale", "agreement")
    for score in wb.get_design(bank).scores:
        wb.remove_part(bank, "score", score.id)
    return bank


def model_translation(bank, language, protocol, texts, scratch):
    """Enter a model-written version, approved by an override so that it prints."""
    wb.add_language(bank, language, protocol=protocol)
    wb.edit_language(bank, language, notes="Model-written and not validated. The protocol's later steps were not done.")
    file = write_csv(scratch / "constructed-translation.csv", [("id", "text"), *texts.items()])
    for step in wb.protocols()[protocol].steps:
        if step.kind in ("forward", "reconcile"):
            wb.import_texts(bank, language, file, step=step.id, by="model")
    wb.approve(bank, language, None, by="model", override="a model-written example, approved only so that it prints")
