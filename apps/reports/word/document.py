"""A book's Word document: its styles, cover, contents, and a section with its own running head for each part."""

import io
from collections.abc import Iterable, Sequence
from typing import Any

import docx
from docx.enum.style import WD_STYLE_TYPE
from docx.enum.text import WD_TAB_ALIGNMENT, WD_TAB_LEADER
from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls, qn
from docx.shared import Mm, Pt, RGBColor, Twips

from apps.engine import VERSION
from apps.engine.results import Status
from apps.reports import contents
from apps.reports.blocks import Banner, Block, Title, Tone
from apps.reports.book import Book, Progress
from apps.reports.paper.ink import INK, MM, MUTED, NAVY
from apps.reports.paper.pictures import image_ink
from apps.reports.phrases import Phrase, phrase
from apps.reports.word.body import BodyWriter
from apps.reports.word.markup import WIDTH, cell, field, paragraph, row, runs, table
from apps.reports.wording import STATUS_WORDS, is_persian

FONT = "Tahoma"  # On every Windows machine, with Persian letters and digits.
# Size in points, colour, and space before and after.
_STYLES = {
    "Normal": (8.5, INK, 1, 1),
    "List Bullet": (8.5, INK, 1, 1),
    "Heading 1": (15, NAVY, 10, 6),
    "Heading 2": (12.5, INK, 8, 4),
    "Heading 3": (10.5, INK, 10, 3),
    "Heading 4": (9.5, NAVY, 8, 3),
    "Cover Title": (22, INK, 12, 6),
    "Cover Line": (14, NAVY, 6, 6),
    "toc 1": (10, INK, 6, 1),
    "toc 2": (9, INK, 1, 1),
    "Gap": (3, INK, 0, 0),
}


def _elements(xml: str) -> list[Any]:
    return list(parse_xml(f"<w:body {nsdecls('w', 'm')}>{xml}</w:body>"))


def _new_document(book: Book) -> Any:
    document = docx.Document()
    for name, (size, colour, before, after) in _STYLES.items():
        known = name in document.styles
        style = document.styles[name] if known else document.styles.add_style(name, WD_STYLE_TYPE.PARAGRAPH)
        look = style.element.get_or_add_rPr()
        look.clear()
        bold = name.startswith(("Heading", "Cover", "toc 1"))
        style.font.name, style.font.size, style.font.bold, style.font.cs_bold = FONT, Pt(size), bold, bold
        style.font.color.rgb = RGBColor.from_string(colour[1:])
        look.rFonts.set(qn("w:cs"), FONT)
        look.extend(_elements(f'<w:szCs w:val="{round(2 * size)}"/><w:lang w:val="en-US" w:bidi="fa-IR"/>'))
        spacing = style.paragraph_format
        spacing.space_before, spacing.space_after, spacing.line_spacing = Pt(before), Pt(after), 1.1
        if name.startswith("toc"):
            spacing.tab_stops.add_tab_stop(Twips(WIDTH), WD_TAB_ALIGNMENT.RIGHT, WD_TAB_LEADER.DOTS)
    page = document.sections[0]
    page.page_width, page.page_height = Mm(210), Mm(297)
    page.left_margin = page.right_margin = Mm(16)
    page.top_margin = page.bottom_margin = Mm(21)
    page.header_distance = page.footer_distance = Mm(10)
    properties = document.core_properties
    properties.title, properties.author = phrase(book.title).text[:255], phrase(book.firm).text
    properties.comments, properties.created, properties.modified = f"Mohaseb {VERSION}", book.date, book.date
    # Word works the contents' page numbers out when it opens the file.
    document.settings.element.find(qn("w:compat")).addprevious(*_elements('<w:updateFields w:val="true"/>'))
    return document


def _cover(book: Book, writer: BodyWriter, passes: bool) -> str:
    persian = writer.persian
    logo = writer.picture(book.logo, image_ink(book.logo, 60 * MM, 28 * MM).width) if book.logo else ""
    lines = [
        row([cell(writer.text(label)), cell(writer.text(value, Tone.STRONG))], height=440)
        for label, value in contents.cover_lines(book)
    ]
    stamp = cell(writer.text(phrase(contents.STAMP), Tone.MUTED, centred=True), top=True)
    return (
        paragraph(logo, persian, centred=True, before=400)
        + writer.text(phrase(book.firm), style="CoverLine", centred=True)
        + writer.text(phrase(contents.BOOK_KIND), style="CoverLine", centred=True, before=1100)
        + writer.text(phrase(book.title), style="CoverTitle", centred=True)
        + writer.text(contents.depth_note(book), centred=True)
        + paragraph("", persian, before=700)
        + table(lines, (1, 2), persian, width=6800, grid=False)
        + paragraph("", persian, before=300)
        + ("" if passes else writer.write([Banner(phrase(contents.DOES_NOT_PASS), Tone.FAIL)]))
        + paragraph("", persian, before=300)
        + table([row([stamp], height=2100)], (1,), persian, MUTED, 4300)
    )


def _contents(writer: BodyWriter, titles: Sequence[Title]) -> str:
    """Each page number is a field of its own: LibreOffice works those out on opening, but not a contents field."""
    listed = [(number, title) for number, title in enumerate(titles, 1) if title.level <= 2]
    written = writer.text(phrase(contents.CONTENTS), style="CoverLine")
    for number, title in listed:
        line = (
            f'<w:hyperlink w:anchor="title_{number}">{runs(title.text, writer.persian)}<w:r><w:tab/></w:r>'
            f"{field(f'PAGEREF title_{number}')}</w:hyperlink>"
        )
        written += paragraph(line, writer.persian, f"toc{title.level}")
    return written


def render_docx(book: Book, progress: Progress = lambda _index: None) -> bytes:
    """In the active language."""
    document, order = _new_document(book), contents.places(book)
    writer = BodyWriter(document.part, is_persian(), book.units)
    digests = [contents.digest(book, book.results[place.result]) for place in order]

    def part(blocks: Iterable[Block], *heads: tuple[str, Tone]) -> tuple[str, str]:
        head = writer.text(phrase(book.title), Tone.MUTED)
        return writer.write(blocks), head + "".join(writer.text(Phrase(text), tone) for text, tone in heads if text)

    parts = [part(contents.summary_blocks(order, digests)), part(contents.project_blocks(book, digests))]
    for place, digest in zip(order, digests, strict=True):
        progress(place.result)
        title, failed = contents.numbered(place.number, digest.title).text, digest.status != Status.PASS
        named = (f"{title} — {STATUS_WORDS[Status(digest.status)]}", Tone.FAIL) if failed else (title, Tone.MUTED)
        blocks = contents.placed_blocks(book, place, book.results[place.result])
        parts.append(part(blocks, named, (digest.caveat, Tone.FAIL)))
    parts.append(part(contents.note_blocks(book, order)))
    parts.insert(1, (_contents(writer, writer.titles), parts[0][1]))
    parts.insert(0, (_cover(book, writer, contents.passes(digests)), ""))

    for index, (body, head) in enumerate(own for own in parts if own[0]):
        section = document.add_section() if index else document.sections[0]
        for element in _elements(body):
            document.element.body.sectPr.addprevious(element)
        if head:
            _fill(section.header, head)
        if index == 1:
            _fill(section.footer, paragraph(field("PAGE"), writer.persian, centred=True))
    written = io.BytesIO()
    document.save(written)
    return written.getvalue()


def _fill(margin: Any, xml: str) -> None:
    margin.is_linked_to_previous = False
    margin.part.element[:] = _elements(xml)
