import html

import pytest
from pypdf import PdfReader
from support import CHECKOUT, pdf_pages, refused, squeezed, write

import workbench as wb


def test_every_page_has_the_grid_header_version_hash_and_page_number(example, tmp_path):
    wb.export(example, tmp_path / "f.pdf", version="1.0.0", form="parent")
    pages, release = (
        pdf_pages(tmp_path / "f.pdf"),
        (CHECKOUT / "item_banks/participation/releases/1.0.0.yaml").read_text("utf-8"),
    )
    short_hash = release.split("hash: ")[1].lstrip('"')[:12]
    for number, page in enumerate(pages, 1):
        for words in (
            "How often?",
            "Are you satisfied?",
            "Version 1.0.0",
            short_hash,
            f"Page {number} of {len(pages)}",
        ):
            assert squeezed(words) in squeezed(page)
    for item in wb.items(example).items.values():
        assert any(squeezed(item.text) in squeezed(page) for page in pages)
    assert "".join(pages).count("Other:") == 8


def test_the_child_form_changes_scales_wording_and_fields(example, tmp_path):
    wb.export(example, tmp_path / "f.html", form="child")
    page = (tmp_path / "f.html").read_text("utf-8")
    assert all(words in page for words in ("How much fun?", "Eating a meal by yourself", "Unreleased"))
    assert not any(words in page for words in ("satisfied", "How much enjoyed?", "without being fed", "Your relation"))


@pytest.mark.parametrize("suffix", ["pdf", "html", "yaml", "json"])
def test_a_release_gives_the_same_bytes_after_the_bank_has_moved_on(bank, tmp_path, suffix):
    wb.close_stage(bank)
    wb.release(bank, "1.0.0")
    wb.export(bank, tmp_path / f"a.{suffix}", version="1.0.0")
    wb.edit_bank(bank, title="Changed")
    wb.export(bank, tmp_path / f"b.{suffix}", version="1.0.0")
    assert (tmp_path / f"a.{suffix}").read_bytes() == (tmp_path / f"b.{suffix}").read_bytes()


@pytest.mark.parametrize(("paper", "size"), [("a4", (595, 842)), ("letter", (612, 792))])
def test_paper_sizes(bank, tmp_path, paper, size):
    wb.export(bank, tmp_path / "f.pdf", paper=paper)
    box = PdfReader(tmp_path / "f.pdf").pages[0].mediabox
    assert (round(box.width), round(box.height)) == size


def test_every_kind_of_item_prints_and_text_stays_text(bank, tmp_path):
    texts = {
        kind: f"{kind} #panic() *b* $x$ {{{{ 7*7 }}}} <i>[/b]"
        for kind in ("choice", "several", "text", "number", "date", "instruction")
    }
    wb.save_part(
        bank,
        wb.Scale(
            id="own", options=[wb.Option(code="noPain", label="No pain"), wb.Option(code="x", label="Some", mark="②")]
        ),
    )
    wb.add_items(
        bank, [wb.Item(id=kind, text=text, kind=kind, scales=["own"]) for kind, text in texts.items()], reason="r"
    )
    wb.export(bank, tmp_path / "f.pdf")
    wb.export(bank, tmp_path / "f.html")
    printed, page = squeezed("".join(pdf_pages(tmp_path / "f.pdf"))), (tmp_path / "f.html").read_text("utf-8")
    for text in [*texts.values(), "No pain", "②"]:
        assert squeezed(text) in printed
        assert html.escape(text) in page


def test_a_character_without_a_glyph_is_named(bank, tmp_path):
    wb.reword(bank, "s1", text="I write 𓀀.", reason="r")
    with refused(bank, "U+13000", "I write", "templates/fonts"):
        wb.export(bank, tmp_path / "f.pdf")


def test_a_workspaces_template_overrides_the_built_in_one(bank, tmp_path):
    write(tmp_path / "templates" / "form.html", "<h1>Ours: {{ title }}</h1>")
    wb.export(bank, tmp_path / "f.html")
    assert (tmp_path / "f.html").read_text() == "<h1>Ours: Sleep and mood</h1>"


@pytest.mark.parametrize(
    ("name", "text", "output"),
    [
        ("form.html", "{{ title.__class__.__mro__ }}", "f.html"),
        ("form.html", "{% if %}", "f.html"),
        ("form.typ", '#import "local.typ"', "f.pdf"),
        ("form.typ", '#read("../items.csv")', "f.pdf"),
    ],
)
def test_a_template_that_fails_or_reaches_out_is_refused(bank, tmp_path, name, text, output):
    write(tmp_path / "templates" / name, text)
    with refused(bank, f"templates/{name}"):
        wb.export(bank, tmp_path / output)
