import json

import pytest
from support import document_text, pdf_pages, refused, squeezed

import workbench as wb


def state(bank, key="s1", tag="tr"):
    found = wb.translation_status(bank, tag)
    return (found.items | found.texts)[key]


def approve_everything(bank, tag="tr"):
    status = wb.translation_status(bank, tag)
    for number, key in enumerate(status.items | status.texts):
        wb.translate(bank, tag, key, f"çeviri {chr(97 + number)}", by="T")
    wb.approve(bank, tag, None, by="C", override="validated elsewhere")


@pytest.fixture
def simple(bank):
    wb.add_language(bank, "tr")
    wb.translate(bank, "tr", "s1", "Çabuk uyurum.", by="T")
    wb.translate(bank, "tr", "s1", "I sleep fast.", by="B", step="back")
    return bank


@pytest.mark.parametrize("name", ["simple", "beaton", "ispor", "mapi", "trapd"])
def test_each_protocol_leads_step_by_step_to_approval(bank, name):
    wb.add_language(bank, "tr", protocol=name)
    for step in wb.protocols()[name].steps:
        assert state(bank).state == f"needs {step.id}"
        for by in (f"{step.id} {number}" for number in range(step.people)):
            if step.kind == "review":
                wb.review(bank, "tr", "s1", "equivalent", by=by)
            elif step.kind == "debrief":
                wb.debrief(bank, "tr", "s1", "understood", by=by)
            elif step.kind == "approve":
                wb.approve(bank, "tr", None, by=by)
            else:
                wb.translate(bank, "tr", "s1", f"metin {by}", by=by, step=step.id)
        assert state(bank).step == step.id
    assert state(bank).approved
    assert not state(bank, "s2").approved


def test_a_users_own_protocol(bank):
    steps = [wb.Step(id="first", kind="forward"), wb.Step(id="sign", kind="approve")]
    wb.save_protocol(wb.Protocol(name="quick", steps=steps), bank.workspace)
    wb.add_language(bank, "PT_br", protocol="quick")
    assert list(wb.languages(bank)["pt-BR"].steps) == ["first", "sign"]
    with refused(bank, "starts with a forward step"):
        wb.Protocol.checked(name="odd", steps=steps[::-1])
    with refused(bank, "not a language tag"):
        wb.add_language(bank, "../x")


def test_a_perfect_back_translation_approves_nothing(simple):
    wb.translate(simple, "tr", "s1", "I fall asleep quickly.", by="B", step="back")
    assert (state(simple).similarity, state(simple).approved) == (1, False)
    with refused(simple, "has not been through review"):
        wb.approve(simple, "tr", "s1", by="C")


def test_a_changed_source_makes_an_approved_text_stale_until_it_is_confirmed(simple):
    wb.review(simple, "tr", "s1", "equivalent", by="R")
    wb.approve(simple, "tr", "s1", by="C")
    wb.reword(simple, "s1", text="I fall asleep fast.", reason="r")
    assert (state(simple).stale, state(simple).approved, state(simple).old_source) == (
        True,
        False,
        "I fall asleep quickly.",
    )
    with refused(simple, "stale"):
        wb.approve(simple, "tr", "s1", by="C", override="x")
    wb.confirm(simple, "tr", "s1", by="C")
    assert state(simple).approved
    wb.reword(simple, "s1", text="I fall asleep slowly.", reason="r")
    wb.translate(simple, "tr", "s1", "Çabuk uyurum.", by="T")
    assert (state(simple).stale, state(simple).approved) == (False, False)


def test_a_changed_wording_makes_its_back_translation_stale(simple):
    wb.adapt(simple, "tr", "s1", "Hemen uykuya dalarım.", by="C", reason="idiom")
    assert (state(simple).step, state(simple).back_stale, state(simple).state) == ("forward", True, "back stale")


def test_a_review_sends_a_text_round_again_and_the_history_stays(simple):
    wb.review(
        simple, "tr", "s1", "major", by="R", aspects=["conceptual"], comment="sleeping, not falling asleep", again=True
    )
    assert state(simple).state == "sent back"
    wb.translate(simple, "tr", "s1", "Hemen uykuya dalarım.", by="T")
    wb.translate(simple, "tr", "s1", "I doze off at once.", by="B", step="back")
    assert state(simple).state == "needs review"
    assert [it.step for it in wb.translation_history(simple, "tr", "s1")] == [
        "forward",
        "back",
        "review",
        "forward",
        "back",
    ]


def test_a_back_translator_who_has_seen_the_source_is_warned_of(simple):
    assert "not blind" in wb.translate(simple, "tr", "s1", "I nod off.", by="t", step="back").warnings[0]


def test_the_checks_know_the_language(bank):
    wb.add_language(bank, "fa")
    wb.edit_language(bank, "fa", glossary=[wb.Term(source="cheerful", target="شاد")])
    texts = {"s1": "I fall asleep quickly.", "s2": "بيدار", "s3": "۸ ساعت", "m1": "خوب", "m2": "خوب", "m3": "۲ چیز"}
    for key, text in (texts | {"option:agreement:1": "نه", "option:agreement:2": "نه"}).items():
        wb.translate(bank, "fa", key, text, by="T")
    found = [(it.check, it.keys) for it in wb.check_translation(bank, "fa")]
    assert found[:-1] == [
        ("twins", ["option:agreement:1", "option:agreement:2"]),
        ("twins", ["m1", "m2"]),
        ("untranslated", ["s1"]),
        ("arabic-letters", ["s2"]),
        ("glossary", ["m1"]),
        ("numbers", ["m3"]),
    ]
    assert found[-1][0] == "missing"


def test_a_release_freezes_approved_languages_and_adding_one_is_minor(bank, tmp_path):
    wb.add_language(bank, "tr")
    wb.close_stage(bank)
    assert "not in this release: tr" in wb.release(bank, "1.0.0").warnings[0]
    approve_everything(bank)
    wb.edit_language(bank, "tr", marks={"agreement": {"1": "Ⓐ"}})
    with refused(bank, "does not hold tr", "--draft"):
        wb.export(bank, tmp_path / "f.pdf", version="1.0.0", language="tr")
    assert wb.diff(bank, "1.0.0").bump == "minor"
    wb.release(bank, "1.1.0")
    wb.adapt(bank, "tr", "s1", "sonradan", by="C", reason="r")
    wb.export(bank, tmp_path / "f.pdf", version="1.1.0", language="tr")
    page = pdf_pages(tmp_path / "f.pdf")[0]
    assert all(words in page for words in ("çeviri a", "Sayfa 1 / 1", "Sürüm 1.1.0", "Ⓐ"))
    assert not any(words in page for words in ("sonradan", "TASLAK", "Sleep"))
    wb.export(bank, tmp_path / "d.json", version="1.1.0")
    assert list(json.loads((tmp_path / "d.json").read_text("utf-8"))["translations"]) == ["tr"]
    wb.new_bank("copy", tmp_path, source=tmp_path / "d.json")
    assert wb.languages(wb.Bank("copy", tmp_path))["tr"].approved


def test_a_draft_is_watermarked_and_falls_back_to_the_source(simple, tmp_path):
    wb.export(simple, tmp_path / "f.pdf", language="tr", draft=True, bilingual=True)
    page = squeezed(pdf_pages(tmp_path / "f.pdf")[0])
    assert all(squeezed(it) in page for it in ("TASLAK", "Çabuk uyurum. I fall asleep quickly.", "I feel low."))


def test_a_language_that_we_do_not_ship_translates_the_forms_own_words(bank, tmp_path):
    wb.add_language(bank, "de")
    wb.translate(bank, "de", "word:page_of", "Seite {page} von {pages}", by="T")
    wb.export(bank, tmp_path / "f.pdf", language="de", draft=True)
    assert "Seite 1 von 1" in pdf_pages(tmp_path / "f.pdf")[0]


SCRIPTS = {"fa": "می\u200cخوابم", "ar": "أنام جيدًا", "he": "אני ישן", "ja": "よく眠る", "hi": "नींद", "ne": "निद्रा"}
SCRIPTS |= {"bn": "ঘুম", "ta": "தூக்கம்", "te": "నిద్ర", "th": "นอนหลับ", "km": "ដំណេក"}


@pytest.mark.parametrize(("tag", "text"), SCRIPTS.items())
def test_each_script_prints_in_its_direction(bank, tmp_path, tag, text):
    wb.add_language(bank, tag)
    wb.translate(bank, tag, "s1", f"{text} 18-25", by="T")
    wb.export(bank, tmp_path / "f.pdf", language=tag, draft=True)
    wb.export(bank, tmp_path / "f.html", language=tag, draft=True)
    page, rightwards = (tmp_path / "f.html").read_text("utf-8"), tag in ("fa", "ar", "he")
    assert text[0] in pdf_pages(tmp_path / "f.pdf")[0] or text[-1] in pdf_pages(tmp_path / "f.pdf")[0]
    assert f'dir="{"rtl" if rightwards else "ltr"}"' in page
    assert ("\u206618-25\u2069" in page) == rightwards
    assert ('<td class="number">۱</td>' in page) == (tag == "fa")


@pytest.mark.parametrize("suffix", ["pdf", "docx"])
def test_the_report_shows_each_texts_path(simple, tmp_path, suffix):
    wb.review(simple, "tr", "s1", "minor", by="R", comment="a little quick")
    wb.translation_report(simple, "tr", tmp_path / f"r.{suffix}")
    text = squeezed(document_text(tmp_path / f"r.{suffix}"))
    assert all(
        squeezed(it) in text for it in ("I fall asleep quickly.", "Çabuk uyurum.", "I sleep fast.", "a little quick")
    )


def test_the_example_shows_every_state(example):
    status = wb.translation_status(example, "fa")
    steps = {f"needs {step}" for step in status.progress.steps}
    assert {it.state for it in (status.items | status.texts).values()} == steps | {
        "approved",
        "stale",
        "back stale",
        "sent back",
        "draft",
    }
    assert "Model-written and not validated" in status.settings.notes


def test_a_major_difference_found_later_withdraws_the_approval(simple):
    wb.approve(simple, "tr", "s1", by="C", override="in a hurry")
    wb.review(simple, "tr", "s1", "major", by="R")
    assert not state(simple).approved


def test_only_a_language_without_work_can_be_removed(simple):
    wb.add_language(simple, "jp")
    wb.remove_language(simple, "jp")
    assert list(wb.languages(simple)) == ["tr"]
    with refused(simple, "Work has been done"):
        wb.remove_language(simple, "tr")
