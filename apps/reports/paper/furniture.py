"""The cover, the lines of the contents, and what is stamped over every page."""

from apps.engine.text import _
from apps.reports import contents
from apps.reports.blocks import Banner, Tone
from apps.reports.book import Book
from apps.reports.paper.flow import HEIGHT, LEFT, PAGE_WIDTH, TOP, WIDTH, Setter, Strip
from apps.reports.paper.ink import EDGE, MM, MUTED, NAVY, RULE, Ink, beside, framed, rectangle, space, stacked, stroke
from apps.reports.paper.pictures import image_ink, qr_ink
from apps.reports.paper.text import paragraph, single_line
from apps.reports.phrases import Phrase, phrase
from apps.reports.wording import digits

FOOT = TOP + HEIGHT + 3 * MM
QR_SIDE = 16 * MM


def cover(book: Book, setter: Setter, passes: bool) -> str:
    style, room = setter.style, 140 * MM

    def centred(words: Phrase, size: float, colour: str = style.colour, bold: bool = False) -> Ink:
        return paragraph(words, style._replace(size=size, colour=colour, bold=bold), room, 0.5)

    head = [image_ink(book.logo, 60 * MM, 28 * MM)] if book.logo else []
    title = [
        centred(phrase(contents.BOOK_KIND), 18, NAVY, True),
        Ink(40 * MM, 0, 12, stroke([(0, 6), (40 * MM, 6)], 1.2, NAVY)),
        centred(phrase(book.title), 23, bold=True).within(room, 50 * MM),
        centred(contents.depth_note(book), 10, MUTED),
    ]
    rows = []
    for label, value in contents.cover_lines(book):
        name = paragraph(label, style._replace(size=10.5, colour=MUTED), 40 * MM)
        row = framed(setter.across(name, paragraph(value, style._replace(size=11, bold=True), 78 * MM)), 4, 4)
        rows.append(row._replace(ops=row.ops + stroke([(0, row.height), (row.width, row.height)], 0.4, RULE)))
    stamp = stacked(
        [paragraph(phrase(contents.STAMP), style._replace(colour=MUTED), 76 * MM, 0.5), space(0, 32 * MM)], 76 * MM
    )
    groups = [
        stacked([*head, centred(phrase(book.firm), 13, bold=True)], room, 0.5, 4),
        stacked(title, room, 0.5, 4),
        stacked(rows, room, 0.5),
        *([] if passes else [setter.banner(Banner(phrase(contents.DOES_NOT_PASS), Tone.FAIL), 122 * MM, 0.5)]),
        framed(stamp, 0, 4, edge=MUTED),
    ]
    top, height = 16 * MM, TOP + HEIGHT - 16 * MM
    gap = max((height - 26 * MM - sum(group.height for group in groups)) / (len(groups) - 1), 8)
    body = stacked(groups, room, 0.5, gap).within(room, height - 26 * MM)
    return (
        rectangle(LEFT, top, WIDTH, height, edge=NAVY, line=1.6)
        + rectangle(LEFT + 3.5, top + 3.5, WIDTH - 7, height - 7, edge=NAVY, line=0.4)
        + body.at((PAGE_WIDTH - body.width) / 2, top + 13 * MM)
    )


def contents_line(setter: Setter, level: int, title: str, page: int, target: int) -> Strip:
    style = setter.style._replace(size=9.8 if level == 1 else 9.2, bold=level == 1)
    indent = 0 if level == 1 else 14
    words, number = single_line(Phrase(title), style, WIDTH - 60), single_line(Phrase(digits(page)), style)
    gap = WIDTH - indent - words.width - number.width
    leader = Ink(gap, 0, 0, f"q 1 J [0 3] 0 d {stroke([(5, 0), (gap - 5, 0)], 0.7, EDGE)}Q\n")
    line = beside([space(indent), words, leader, number][:: -1 if style.persian else 1])
    return Strip(line, 7 if level == 1 else 2, target=target)


def running_head(book: Book, setter: Setter, section: str, verdict: str) -> str:
    """The project at the side where lines begin; at the other, the section and the verdict on one that fails."""
    style = setter.style._replace(size=7.8, colour=MUTED)
    project = single_line(phrase(book.title), style, 0.4 * WIDTH)
    own = [single_line(phrase(section), style, 0.45 * WIDTH)]
    if verdict:
        own += [space(8), single_line(Phrase(verdict), style.toned(Tone.FAIL))]
    gap = space(WIDTH - project.width - sum(ink.width for ink in own))
    line = beside([project, gap, *own][:: -1 if style.persian else 1])
    return line.at(LEFT, TOP - 6 * MM) + stroke([(LEFT, TOP - 4 * MM), (LEFT + WIDTH, TOP - 4 * MM)], 0.5, EDGE)


def folio(setter: Setter, page: int, pages: int) -> str:
    line = single_line(phrase(_("Page {page} of {pages}", page=page, pages=pages)), setter.style.toned(Tone.MUTED))
    rule = stroke([(LEFT, FOOT - MM), (LEFT + WIDTH, FOOT - MM)], 0.5, EDGE)
    return rule + line.at((PAGE_WIDTH - line.width) / 2, FOOT + 6 * MM)


def seal(book: Book, setter: Setter) -> str:
    if book.seal is None:
        return ""
    style, room = setter.style._replace(size=7.2), 56 * MM
    words = stacked([paragraph(line, style, room) for line in contents.seal_lines(book)], room)
    block = setter.across(qr_ink(book.seal.url, QR_SIDE), space(2.5 * MM), words)
    return block.at(LEFT + (WIDTH - block.width) * style.start, FOOT + MM)
