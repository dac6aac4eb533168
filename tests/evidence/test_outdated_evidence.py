import json

import pytest
from driver import driving
from support import bank_file, copy_example, edit
from tables_for_reading import IDS, plain_rows, save

import workbench as wb


@pytest.fixture
def answers(pool):
    return wb.Responses(save(pool.workspace / "a.csv", plain_rows()), bank=pool)


def keep(responses, analyse=wb.analyse_reliability, **options):
    wb.save_evidence(responses.bank, analyse(responses, **options))
    return list(wb.analyses(responses.bank))[-1]


def change_option(bank, **values):
    scale = wb.get_design(bank).scales[0]
    wb.save_part(bank, scale.changed(options=[*scale.options[:-1], scale.options[-1].changed(**values)]))


def as_format_1(bank, at="2020-01-01T00:00:00Z"):
    for path in bank.workspace.rglob("analyses/*.json"):
        stored = json.loads(path.read_text(encoding="utf-8"))
        del stored["basis"]
        path.write_text(json.dumps({**stored, "at": at}), encoding="utf-8")


DECISIONS = {
    "the key of q1": lambda bank: wb.configure(bank, "q1", reverse=True, reason="r"),
    "the wording of q1": lambda bank: wb.reword(bank, "q1", text="New", reason="r"),
    "the rescoring of q1": lambda bank: wb.configure(bank, "q1", rescored=[wb.LookupRow(raw=5, value=4)], reason="r"),
    "the skip logic of q2": lambda bank: wb.configure(
        bank, "q2", asked_if=wb.ItemCondition(item="q1", codes=["5"]), reason="r"
    ),
    "q1 has left": lambda bank: wb.drop(bank, "q1", reason="r"),
    "q4 has joined": lambda bank: wb.move(bank, "q4", domain="Mind", reason="r"),
}


@pytest.mark.parametrize("stored_with_basis", [True, False])
@pytest.mark.parametrize("cause", DECISIONS)
def test_a_decision_outdates_the_whole_scale_until_it_is_undone(answers, cause, stored_with_basis):
    bank = answers.bank
    name = keep(answers)
    if not stored_with_basis:
        as_format_1(bank)
    assert wb.outdated_analyses(bank) == {}
    DECISIONS[cause](bank)
    assert cause in " ".join(wb.outdated_analyses(bank)[name])
    assert "q3" in wb.proposals(bank).outdated["item-rest"]
    assert "q3" not in wb.proposals(bank).outdated.get("top-answer", [])
    assert any(cause in problem.message for problem in wb.check(bank))
    wb.undo(bank)
    assert wb.outdated_analyses(bank) == {}


def test_another_scale_still_holds(answers):
    keep(answers)
    wb.configure(answers.bank, "q1", reverse=True, reason="r")
    assert wb.proposals(answers.bank).outdated["item-rest"] == ["q1", "q2", "q3"]


@pytest.mark.parametrize(("values", "cause"), [({"score": None}, "the scores"), ({"label": "Yes!"}, "the options")])
def test_an_edit_of_the_scale_outdates_it(answers, values, cause):
    name = keep(answers)
    change_option(answers.bank, **values)
    assert wb.outdated_analyses(answers.bank)[name][0].startswith(cause)


def test_an_older_analysis_shows_a_score_that_is_gone(answers):
    name = keep(answers)
    as_format_1(answers.bank)
    change_option(answers.bank, score=None)
    assert "the scores" in wb.outdated_analyses(answers.bank)[name][0]


def test_an_older_analysis_holds_if_the_decision_came_before_it(answers):
    wb.configure(answers.bank, "q1", reverse=True, reason="r")
    keep(answers)
    as_format_1(answers.bank, at="2999-01-01T00:00:00Z")
    assert wb.outdated_analyses(answers.bank) == {}


def test_what_no_figure_rests_on_changes_nothing(answers):
    bank = answers.bank
    keep(answers)
    wb.configure(bank, "q1", note="For translators", reason="r")
    wb.reorder(bank, "q1", after="q3", reason="r")
    wb.edit_bank(bank, title="Another")
    change_option(bank, mark="++")
    assert wb.outdated_analyses(bank) == {}


def test_endorsement_rests_on_neither_the_key_nor_the_other_items(answers):
    keep(answers, wb.analyse_endorsement)
    wb.configure(answers.bank, "q1", reverse=True, reason="r")
    wb.drop(answers.bank, "q2", reason="r")
    assert wb.outdated_analyses(answers.bank) == {}


def test_construct_validity_rests_on_the_rule_of_the_score(answers):
    name = keep(answers, wb.analyse_construct, correlate=["q6"])
    wb.save_part(answers.bank, wb.get_design(answers.bank).scores[0].changed(method="sum"))
    assert wb.outdated_analyses(answers.bank) == {name: ["the rule of the score Mind has changed"]}


def test_a_hand_edit_of_the_key_shows_too(answers):
    name = keep(answers)
    edit(bank_file(answers.bank, "items.yaml"), "reverse: true", "reverse: false")
    assert "the key of q2" in wb.outdated_analyses(answers.bank)[name][0]


def test_figures_made_under_a_wrong_key_are_neither_proposed_nor_printed(answers, tmp_path):
    bank = answers.bank
    wb.configure(bank, "q2", reverse=False, reason="r")
    name = keep(answers)
    alpha = f"Alpha for Mind is {wb.analyses(bank)[name].result['scales']['Mind']['alpha']:.2f}"
    wb.report(bank, tmp_path / "before.md")
    assert alpha in (tmp_path / "before.md").read_text(encoding="utf-8").replace("\\", "")
    assert "q2" in wb.proposals(bank).proposals
    wb.configure(bank, "q2", reverse=True, reason="r")
    assert "q2" not in wb.proposals(bank).proposals
    with pytest.raises(wb.Refusal, match="the key of q2 has changed"):
        wb.accept_proposals(bank, "q2")
    assert "is outdated" in " ".join(wb.report(bank, tmp_path / "after.md").warnings)
    assert "Alpha for" not in (tmp_path / "after.md").read_text(encoding="utf-8")


def test_one_list_of_proposals_can_be_worked_through(answers):
    bank = answers.bank
    wb.edit_stage(bank, rules=[wb.Rule(measure="item-rest", threshold=0.99)])
    keep(answers)
    assert list(wb.proposals(bank).proposals) == IDS
    assert "now outdated" in wb.accept_proposals(bank, "q1").warnings[-1]
    assert list(wb.proposals(bank).proposals) == ["q4", "q5", "q6"]
    wb.override_proposals(bank, "q2", reason="Needed")
    wb.accept_proposals(bank, "q3")
    assert "before other items were dropped" in bank_file(bank, "stages/02-one.yaml").read_text(encoding="utf-8")


def test_a_key_changed_between_running_and_keeping_is_told(answers):
    result = wb.analyse_reliability(answers)
    wb.configure(answers.bank, "q1", reverse=True, reason="r")
    assert "the key of q1" in wb.save_evidence(answers.bank, result).warnings[0]


def test_a_rasch_analysis_holds_after_its_own_remedies(tmp_path):
    bank = copy_example("quality-of-life", tmp_path)
    wb.open_stage(bank, "again")
    responses = wb.Responses(next(bank.workspace.rglob("*parents.csv")), bank=bank, score="daily")
    result = wb.analyse_rasch(responses, steps=["join daily5 1+2", "drop daily9"])
    wb.save_evidence(bank, result)
    wb.decide_remedies(bank, result, reason="r")
    assert "again/01-rasch" not in wb.outdated_analyses(bank)


@pytest.mark.parametrize(("flags", "rules"), [([], ["item-rest", "top-answer", "alpha-gain"]), (["--no-rules"], [])])
def test_saving_on_the_command_line_brings_the_usual_rules(answers, run, flags, rules):
    wb.edit_stage(answers.bank, rules=[])
    run(f"analyse reliability {answers.files} --bank {answers.bank.name} --save {' '.join(flags)}")
    assert list(wb.proposals(answers.bank).rules) == rules


async def test_the_screen_says_why_an_analysis_is_outdated(answers):
    keep(answers)
    wb.configure(answers.bank, "q1", reverse=True, reason="r")
    async with driving(answers.bank) as ui:
        await ui.tab("Analyses")
        assert "! outdated" in ui.text
        assert "the key of q1 has changed" in ui.text


def test_a_cfa_of_the_domains_is_outdated_by_a_move(tmp_path):
    bank = copy_example("short-form", tmp_path)
    wb.open_stage(bank, "again")
    name = keep(wb.Responses(next(tmp_path.rglob("constructed-data/*.csv")), bank=bank), wb.analyse_cfa)
    first, second = wb.get_design(bank).domains[:2]
    id = next(id for id, item in wb.items(bank).items.items() if item.domain == first.id)
    wb.move(bank, id, domain=second.id, reason="r")
    assert wb.outdated_analyses(bank)[name] == [f"the domain of {id} has changed"]


def test_a_verdict_of_an_earlier_version_is_not_printed_as_it_stands(answers, tmp_path):
    keep(answers, wb.analyse_construct, correlate=["q6"])
    as_format_1(answers.bank)
    wb.report(answers.bank, tmp_path / "r.md")
    assert "Run it again before you quote its verdicts" in (tmp_path / "r.md").read_text(encoding="utf-8")


def test_another_question_above_the_options_outdates_it(answers):
    name = keep(answers)
    wb.save_part(answers.bank, wb.get_design(answers.bank).scales[0].changed(title="When you were a child"))
    assert "the options" in wb.outdated_analyses(answers.bank)[name][0]
