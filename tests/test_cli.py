import subprocess
import sys

from support import write

import workbench as wb


def test_help_loads_nothing_heavy():
    code = "import sys; from workbench.cli.main import cli; cli(['--help'], standalone_mode=False); print(*sys.modules)"
    loaded = subprocess.run([sys.executable, "-c", code], capture_output=True, text=True, check=True).stdout.split()
    assert "workbench.cli.decide" in loaded
    assert not {"pandas", "scipy", "numpy", "textual", "typst", "pydantic"} & set(loaded)


def test_every_decision(bank, run):
    for command in (
        "add b n1 --text 'New [one]' --domain Mood --reverse",
        "drop b m1",
        "restore b m1",
        "merge b s1 s2 --into s --text Both",
        "split b s3 --into 'a=x = y' --into b=B",
        "regroup b a b --into c=C",
        "reword b c --text D",
        "move b c --domain mood",
        "keep b c --rule cvr",
        "reorder b c",
        "configure b c --kind text",
    ):
        run(f"decide {command} --reason why --by me")
    assert run("status b --json").json["stages"][-1]["count"] == 6
    assert run("history b c --json").json["ancestors"] == ["a", "b", "s3"]
    assert "New [one]" in run("items b").out
    assert "configured" in run("undo b").out


def test_the_design_is_edited_part_by_part(bank, run):
    run("design scale b done --option 0=No --option 1=Yes")
    run("design scale b size --option 1=Small --option 9=Unsure --score 9= --mark 1=① --asked-if done=1")
    run("design bank b --default-scales done,size")
    run("design domain b Mood --other-lines 2 --position 1")
    run("design form b child --omit-scales size --wording s1=Easy --no-sections")
    run("design form b child --title Child --clear wording")
    run("design score b all --method mean --rescale 0 4 100 0 --band 0 50 low --most-missing 2")
    run("design field b age --kind number")
    run("design remove b scale agreement")
    design = wb.get_design(bank)
    assert design.scales[1].options == [
        wb.Option(code="1", label="Small", score=1, mark="①"),
        wb.Option(code="9", label="Unsure"),
    ]
    assert design.forms == [wb.Form(id="child", title="Child", omit_scales=["size"], sections=False)]
    assert (design.domains[0].id, design.scores[-1].rescale.to, design.fields[-1].kind) == ("Mood", (100, 0), "number")
    assert "rescaled to 100–0" in run("design show b").out


def test_ratings_stages_and_releases(bank, run, tmp_path):
    run("stage edit b --member A=nurse --cvr-method lawshe")
    write(tmp_path / "r.csv", "item,A,B\ns1,3,3\n")
    assert "Not on this stage's panel: B" in run("ratings import b r.csv --criterion necessity", code=1).err
    run("stage edit b --member A=nurse --member B")
    run("ratings import b r.csv --criterion necessity")
    run("ratings set b s2 useful --criterion necessity --expert A")
    assert "Lawshe" in run("ratings show b --criterion necessity").out
    run("stage close b")
    run("release b 1.0.0")
    run("design bank b --title 'Sleep and joy'")
    assert "Sleep and [-mood-]{+joy+}" in run("diff b 1.0.0").out
    assert run("check --json").json["errors"] == 0


def test_a_refusal_goes_to_standard_error(bank, run):
    done = run("decide drop b zz --reason r --json", code=1)
    assert (done.out, "zz" in done.err) == ("", True)
    assert 'Did you mean "status"' in run("statsu", code=1).err
    assert "needs a terminal" in run("b", code=1).err


def test_demo_leaves_what_is_there(run, tmp_path):
    run("demo here")
    run("-C here stage open participation mine")
    assert "left as found" in run("demo here").err
    assert wb.status(wb.Bank("participation", tmp_path / "here")).stages[-1].name == "mine"
    assert (tmp_path / "here/exports/participation-parent.pdf").read_bytes().startswith(b"%PDF")
