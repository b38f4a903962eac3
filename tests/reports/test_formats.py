"""Word, xlsx, DXF and HTML, and what holds for every format."""

import io
import math
import shutil
import subprocess
import zipfile
from dataclasses import replace

import pytest
from django.core.management import call_command
from django.utils import translation
from lxml import html
from pypdf import PdfReader

from apps.engine.figures import Drawing, Label
from apps.engine.inputs.paths import with_path
from apps.engine.registry import get_type
from apps.engine.runner import calculate
from apps.engine.units import UnitSystem
from apps.reports.book import Book, Depth, Note
from apps.reports.dxf import render_dxf_archive
from apps.reports.formats import FORMATS
from apps.reports.notation import Box, symbol
from apps.reports.word.document import render_docx
from apps.reports.word.markup import equation
from apps.reports.workbook import render_xlsx
from tests.support.cases import CASES, worked_case
from tests.support.documents import drawings, found, pdf_pages, picture, sheet_rows, word_part, workbook

BASE = get_type("base_plates.column_base")
NAMES = [
    '=SUM(1,2)&"x"',
    "<b>bold</b> &amp; <img src=own.png>",
    "<r><t>rich</t></r>",
    r"{\C1;red}\P %%d %<x>% ^J",
    ") Tj ET (x",
    "@A1+{=1}",
]


@pytest.fixture(scope="module")
def base():
    return calculate(BASE.name, BASE.example, title="BP1")


@pytest.fixture(scope="module")
def thin():
    return calculate(BASE.name, with_path(BASE.example, "plate.t", "20 mm"), title="BP2")


def test_equations_keep_their_structure_in_word():
    under_the_root = Box("fraction", parts=(symbol("F_y"), Box("power", parts=(symbol("t"), Box("number", "2")))))
    written = equation(Box("fence", "()", (Box("root", parts=(under_the_root,)),)))
    assert html.fromstring(written.replace("m:", "")).xpath("string(d/e/rad/e/f/num/ssub/sub)") == "y"
    assert html.fromstring(written.replace("m:", "")).xpath("string(d/e/rad/e/f/den/ssup/sup)") == "2"


def test_word_has_equations_figures_and_headings_and_runs_from_the_right(base):
    with translation.override("fa"):
        body = word_part(render_docx(Book("برج", [base], logo=picture(kind="JPEG"))))
    assert found(body, "//m:oMath//m:f")
    assert "2400" in "".join(found(body, "//m:t/text()"))
    assert len(found(body, "//w:drawing")) == len(base.figures) + 1
    assert len(found(body, "//w:tbl")) == len(found(body, "//w:tbl/w:tblPr/w:bidiVisual"))
    assert found(body, "//w:p[w:pPr/w:pStyle/@w:val='Heading1' and w:pPr/w:bidi/@w:val='1']")
    assert set(found(body, "//w:hyperlink/@w:anchor")) <= set(found(body, "//w:bookmarkStart/@w:name"))
    persian = [run for run in found(body, "//w:r") if any("ا" <= letter <= "ی" for letter in "".join(run.itertext()))]
    assert all(found(run, "w:rPr/w:rtl") for run in persian)


def test_word_heads_a_calculations_pages_with_its_caveat_and_failure(thin):
    docx = render_docx(Book("Tower", [replace(thin, caveat="Read with care")], depth=Depth.SUMMARY))
    names = [name for name in zipfile.ZipFile(io.BytesIO(docx)).namelist() if name.startswith("word/header")]
    heads = ["".join(word_part(docx, name).itertext()) for name in names]
    assert sum("BP2 — Fails" in head and "Read with care" in head for head in heads) == 1
    assert not found(word_part(docx), "//m:oMath")


def test_the_workbook_holds_every_check_with_its_verdict(base, thin):
    xlsx = render_xlsx(Book("Tower", [base, thin]))
    rows = sheet_rows(xlsx, "Checks")
    assert [row["id"] for row in rows] == [check.id for result in (base, thin) for check in result.checks]
    for row in rows:
        assert (row["Verdict"] == "Fails") == (row["Ratio"] > 1) == bool(row["What to change"])
        if row["Capacity"]:
            assert row["Demand"] / row["Capacity"] == pytest.approx(row["Ratio"], abs=1e-3)
    assert [row["Verdict"] for row in sheet_rows(xlsx, "Summary of verdicts")] == ["Passes", "Fails"]


def test_the_order_is_multiplied_by_the_members_and_totalled(base, thin):
    xlsx = render_xlsx(Book("Tower", [replace(base, members=12), thin]))
    first = sheet_rows(xlsx, "Parts to order")[0]
    assert (first["Size (mm)"], first["Pieces in each"], first["Pieces"]) == ("PL 600×600×35", 1, 12)
    assert first["Total weight (kgf)"] == pytest.approx(12 * 0.6 * 0.6 * 0.035 * 7850)
    totals = {row["Size (mm)"]: row["Pieces"] for row in sheet_rows(xlsx, "Order totals")}
    assert (totals["PL 250×175×15"], totals["PL 600×600×20"]) == (8 * 13, 1)


@pytest.mark.parametrize(("units", "shown"), [(UnitSystem.KGF_CM, "B = 600"), (UnitSystem.US, "B = 23.62")])
def test_a_drawing_is_full_size_on_layers_with_real_dimensions(base, units, shown):
    files = drawings(render_dxf_archive(Book("Tower", [base], units=units)))
    assert len(files) == len(base.figures)
    plan = next(iter(files.values()))
    assert (plan.header["$INSUNITS"], plan.audit().errors) == (4, [])
    corners = plan.modelspace().query("LWPOLYLINE[layer=='PLATE']").first.get_points("xy")
    assert math.dist(corners[0], corners[1]) == pytest.approx(600)
    assert [rod.dxf.radius for rod in plan.modelspace().query("CIRCLE[layer=='BOLT']")] == [14] * 8
    dimension = plan.modelspace().query("DIMENSION[layer=='DIMENSIONS' & text=='B = <>']").first
    assert dimension.get_measurement() == pytest.approx(600)
    assert [text.text for text in dimension.get_geometry_block().query("MTEXT")] == [shown]
    assert not plan.modelspace().query("*[layer=='FAILING']")


def test_a_failing_drawing_says_so(thin):
    for drawing in drawings(render_dxf_archive(Book("Tower", [thin]))).values():
        assert "Fails" in [text.text for text in drawing.modelspace().query("MTEXT[layer=='FAILING']")]


def named(name):
    member = worked_case("steel/pipe-brace.toml").result()
    result = replace(member, title=name, figures=(Drawing("Plan", (Label((0, 0), name),)),), entries=member.checks[:1])
    return Book(name, [result], [("Client", name)], firm=name, notes=[Note(name, name)])


@pytest.mark.parametrize("name", NAMES)
def test_markup_and_formulas_in_names_stay_text(name):
    files = {key: own.write(named(name)) for key, own in FORMATS.items()}
    assert all(name in page for page in pdf_pages(files["pdf"])[:3])
    assert PdfReader(io.BytesIO(files["pdf"])).metadata.title == name
    assert name in found(word_part(files["docx"]), "//w:t/text()")
    page = html.fromstring(files["html"].decode())
    assert (name in page.text_content(), page.xpath("//b[not(@class)] | //img")) == (True, [])
    cells = [cell for sheet in workbook(files["xlsx"]) for row in sheet for cell in row]
    assert name in [str(cell.value).strip() for cell in cells]
    assert "f" not in {cell.data_type for cell in cells}
    [(filename, drawing)] = drawings(files["dxf"]).items()
    texts = [text.plain_text(fast=False).replace("\u200c", "") for text in drawing.modelspace().query("MTEXT")]
    assert texts.count(name) == 2
    assert not set(filename) & set('\\/:*?"<>|')


@pytest.mark.parametrize("key", FORMATS)
def test_control_characters_and_refused_inputs_break_no_format(key):
    book = named("a\x00b\x0b\u202ec\ufffe\n")
    refused = calculate("no.such_type", {}, title="Odd")
    with translation.override("fa"):
        assert len(FORMATS[key].write(replace(book, results=[*book.results, refused]))) > 1000


def test_the_command_writes_each_format(tmp_path):
    outputs = [part for key in FORMATS for part in (f"--{key}", str(tmp_path / key))]
    case = str(CASES / "steel/w14x99-beam-column.toml")
    call_command("calculate", case, *outputs, "--depth", "summary", "--language", "en", stdout=io.StringIO())
    files = {key: (tmp_path / key).read_bytes() for key in FORMATS}
    assert "without the working" in pdf_pages(files["pdf"])[0]
    assert "Summary of verdicts" in found(word_part(files["docx"]), "//w:t/text()")
    assert sheet_rows(files["xlsx"], "Checks")
    assert drawings(files["dxf"])


@pytest.mark.skipif(not shutil.which("soffice"), reason="needs LibreOffice")
def test_libreoffice_opens_the_word_book_and_numbers_its_contents(tmp_path):
    (tmp_path / "book.docx").write_bytes(render_docx(named("Brace D1")))
    profile = f"-env:UserInstallation={(tmp_path / 'profile').as_uri()}"
    command = ["soffice", profile, "--headless", "--convert-to", "pdf", "book.docx"]
    subprocess.run(command, cwd=tmp_path, check=True, capture_output=True, timeout=300)
    pages = pdf_pages((tmp_path / "book.pdf").read_bytes())
    assert "Chapter 1: Sections and members" in pages[3]
    assert "Sections and members4" in pages[2].replace(".", "").replace(" 4", "4")
