import io
import re
from dataclasses import replace

import pypdfium2
import pytest
import segno
from django.utils import translation
from pypdf import PdfReader

from apps.engine.results import Column, Table
from apps.engine.units import UnitSystem
from apps.reports.book import Book, Depth, Note, Seal
from apps.reports.html_pdf import AssetFetcher
from apps.reports.notation import Box, symbol
from apps.reports.paper import flow, fonts, furniture, maths, text
from apps.reports.pdf import html_to_pdf, render_pdf
from apps.reports.phrases import Phrase
from apps.reports.steps import working_blocks
from tests.support.cases import examples, worked_case
from tests.support.documents import pdf_pages, picture

SEAL = Seal(3, "AB12-CD34-EF56", "http://localhost/verify/?fingerprint=AB12-CD34-EF56")
BASIS = [Table("Materials", (Column("Steel"), Column("Grade")), (("Plates", "ST37"),))]


def result(case, title, **changes):
    return replace(worked_case(f"steel/{case}.toml").result(), title=title, **changes)


@pytest.fixture
def book():
    snow = replace(next(own for own in examples() if own.type == "loads.snow").result(), title="Roof snow")
    results = [result("w14x99-beam-column", "Column C1"), result("ipe300-elastic-buckling", "Beam B1"), snow]
    notes = [Note("The model", "Three storeys.", picture(kind="JPEG"))]
    return Book("Tower", results, [("Client", "Ms Ahmadi")], firm="Our firm", basis=BASIS, notes=notes)


def bookmarks(reader, outline=None, level=1):
    for item in reader.outline if outline is None else outline:
        if isinstance(item, list):
            yield from bookmarks(reader, item, level + 1)
        else:
            yield level, " ".join(item.title.split()), reader.get_destination_page_number(item)


def test_the_book_runs_in_the_iranian_order_and_its_contents_and_bookmarks_are_right(book):
    pdf = render_pdf(book)
    pages, marks = pdf_pages(pdf), list(bookmarks(PdfReader(io.BytesIO(pdf), strict=True)))
    assert [title for level, title, _page in marks if level == 1] == [
        "Summary of verdicts",
        "Contents",
        "Chapter 1: The project and the basis of design",
        "Chapter 2: Loading",
        "Chapter 3: Sections and members",
        "Chapter 4: The designer's notes and pictures",
    ]
    assert all(own in pages[0] for own in ("Our firm", "Tower", "Ms Ahmadi", "stamp and signature"))
    for level, title, page in marks[2:]:
        if level <= 2:
            assert title in pages[page]
            assert re.search(rf"{re.escape(title)} ?{page + 1}(?!\d)", pages[2])
    assert all(f"Page {number} of {len(pages)}" in page for number, page in enumerate(pages[1:], 2))


def test_the_summary_leads_to_each_calculation(book):
    reader = PdfReader(io.BytesIO(render_pdf(book)))
    targets = [link.get_object()["/Dest"][0].get_object() for link in reader.pages[1]["/Annots"]]
    pages = [next(page for page in reader.pages if page == target).extract_text() for target in targets]
    assert [re.search(r"\d\.\d +(\w+ \w+)", page)[1] for page in pages] == ["Roof snow", "Column C1", "Beam B1"]


@pytest.mark.parametrize("depth", Depth)
def test_a_failure_is_marked_on_the_cover_in_the_summary_and_on_each_of_its_pages(book, depth):
    pages = pdf_pages(render_pdf(replace(book, depth=depth)))
    assert "do not pass" in pages[0]
    assert re.search(r"Beam B1.* 1\.273 ?Fails", pages[1])
    own = [page for page in pages[3:] if "Beam B1" in page]
    assert own
    assert all(re.match("Tower ?3.2 Beam B1 ?Fails", page) for page in own)
    assert "brace the compression flange" in " ".join(own)
    assert not any("Fails" in page for page in pages[3:] if "Column C1" in page)


def test_a_summary_keeps_the_verdicts_and_loads_and_drops_the_working(book):
    full, short = (" ".join(pdf_pages(render_pdf(replace(book, depth=depth)))) for depth in (Depth.FULL, Depth.SUMMARY))
    assert ("Demand" in full, "Demand" in short) == (True, False)
    assert all(str(check.label) in short for check in book.results[1].checks)
    assert re.search(r"Results.*\d kgf/m²", short)


def test_a_caveat_heads_every_page_of_its_calculation_and_no_other():
    results = [result("w14x99-beam-column", "C1", caveat="Read with care"), result("pipe-brace", "D1")]
    pages = pdf_pages(render_pdf(Book("Tower", results)))[2:]
    assert sum("C1" in page for page in pages) > 2
    assert all(("Read with care" in page) == ("1.1 C1" in page) for page in pages)


def test_the_seal_is_on_every_page_and_its_code_holds_the_address(book):
    pdf = render_pdf(replace(book, seal=SEAL))
    assert all("Revision 3" in page and SEAL.fingerprint in page for page in pdf_pages(pdf))
    wanted = [list(row) for row in segno.make(SEAL.url, error="l", micro=False).matrix]
    step, top = furniture.QR_SIDE / len(wanted), furniture.FOOT + flow.MM
    document = pypdfium2.PdfDocument(pdf)
    for page in (document[0], document[len(document) - 1]):
        image = page.render(4).to_pil().convert("L")
        middles = [(index + 0.5) * step for index in range(len(wanted))]
        seen = [[image.getpixel((4 * (flow.LEFT + x), 4 * (top + y))) < 128 for x in middles] for y in middles]
        assert seen == wanted


def test_a_long_summary_and_contents_keep_their_page_numbers():
    refused = worked_case("steel/pipe-brace.toml").result()
    many = [replace(refused, title=f"M{index}", inputs=(), entries=(), figures=()) for index in range(70)]
    pages = pdf_pages(render_pdf(Book("Tower", many, basis=BASIS)))
    last = next(page for page in reversed(pages[:-1]) if "M69" in page)
    assert "2.70 M69" in pages[-1]
    assert re.search(rf"M69 ?{len(pages)}(?!\d)", last)


def standing(words, persian=True):
    """The letters of a line as they stand, from left to right."""
    ops = text.single_line(Phrase(words), text.Style(persian)).ops
    shown = re.findall(r"/(\w) [\d.]+ Tf|<(\w+)>", ops)
    letters, face = "", ""
    for key, codes in shown:
        face = key or face
        letters += "".join(fonts.face(face).meanings[code] for code in re.findall("....", codes))
    return letters


@pytest.mark.parametrize(
    ("words", "from_the_left"),
    [
        ("بار -12.5 tonf است", "تسا -12.5 tonf راب"),
        ("ورق 550×500×20", "550×500×20 قرو"),
        ("بند ۱۰\u200f-۳\u200f-۵", "۵-۳-۱۰ دنب"),
        ("تاریخ ۱۴۰۳/۰۵/۱۲", "۱۴۰۳/۰۵/۱۲ خیرات"),
        ("تیر (B1)", "(B1) ریت"),
        ("۱۰-۳-۱۲۳۴۵", "۱۰-۳-۱۲۳۴۵"),
        ("فولاد", "دالوف"),
    ],
)
def test_persian_reads_from_the_right_and_figures_from_the_left(words, from_the_left):
    assert standing(words) == from_the_left


def test_a_persian_name_in_an_english_line_reads_from_the_right():
    assert standing("Beam تیر بام fails", persian=False) == "Beam ماب ریت fails"


def test_a_long_formula_breaks_within_its_room():
    terms = [part for _term in range(40) for part in (Box("operator", "+"), symbol("F_y"))][1:]
    row = Box("row", parts=tuple(terms))
    for box in (row, Box("fraction", parts=(row, symbol("A"))), Box("root", parts=(row,))):
        lines = maths.chain([box], 10, 200)
        assert all(line.width <= 200.01 for line in lines)
        assert sum(line.ops.count("/I 10.00 Tf") for line in lines) >= 40


@pytest.mark.parametrize("example", {own.type: own for own in examples()}.values(), ids=lambda own: own.type)
def test_the_fonts_have_every_letter_that_a_type_prints(example):
    with translation.override("fa"):
        strips = flow.Setter(True, UnitSystem.KGF_CM).strips(
            working_blocks(example.result().entries, UnitSystem.KGF_CM)
        )
        glyphs = fonts.glyphs_in(flow.paginate(strips).ops)
    assert glyphs
    assert not any("0000" in own for own in glyphs.values())


def test_the_longest_names_and_notes_stay_on_their_pages():
    name = "W" * 200
    notes = [Note(name, "x" * 3000 + " word" * 3000)]
    book = Book(name, [result("pipe-brace", name)], [(name, name)] * 4, firm=name, basis=BASIS, notes=notes)
    pdf = render_pdf(book)
    assert sum(page.count("word") for page in pdf_pages(pdf)) == 3000
    for page in pypdfium2.PdfDocument(pdf):
        letters = page.get_textpage()
        boxes = [letters.get_rect(index) for index in range(letters.count_rects())]
        assert all(40 < left and right < flow.PAGE_WIDTH - 40 and 20 < low for left, low, right, _high in boxes)


def test_a_letter_may_use_the_products_assets_and_no_other_file(tmp_path):
    (tmp_path / "own.png").write_bytes(picture())
    assert AssetFetcher().fetch("file:///assets/reports/working.css").read()
    for address in ((tmp_path / "own.png").as_uri(), f"file:///assets/{tmp_path}/own.png", "file:///assets/../own.png"):
        with pytest.raises(ValueError, match="not one of the product's assets"):
            AssetFetcher().fetch(address)
    pdf = html_to_pdf(f'<p>Dear colleague</p><img src="{(tmp_path / "own.png").as_uri()}">')
    assert (pdf_pages(pdf), len(PdfReader(io.BytesIO(pdf)).pages[0].images)) == (["Dear colleague"], 0)
