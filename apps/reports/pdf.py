"""The calculation book as a PDF.

Each calculation is set on pages of its own, which can be stored. Running heads, page numbers and the seal are stamped
over them when the book is bound, and the front of the book is set last.
"""

import json
import zlib
from collections.abc import Iterator, Sequence
from itertools import accumulate
from typing import NamedTuple, Protocol

from django.utils import translation

from apps.engine import VERSION
from apps.engine.errors import Refusal
from apps.engine.results import Status
from apps.engine.text import _
from apps.reports import contents
from apps.reports.blocks import Title
from apps.reports.book import Book, Progress
from apps.reports.contents import Digest, Place
from apps.reports.html_book import book_html
from apps.reports.paper import furniture
from apps.reports.paper.binding import Binder
from apps.reports.paper.flow import Mark, Pages, Setter, Strip, paginate
from apps.reports.paper.fonts import Glyphs, glyphs_in
from apps.reports.phrases import phrase
from apps.reports.wording import STATUS_WORDS, is_persian

__all__ = ["Book", "Shelf", "book_html", "html_to_pdf", "render_pdf"]

LISTED_LEVELS = 2  # Of titles in the contents. Bookmarks go all the way down.
NO_PANGO = _(
    "This PDF needs the Pango library, which is not installed where Mohaseb runs. "
    "Install it as docs/hosting.md describes, then restart Mohaseb."
)


class Shelf(Protocol):
    """Keeps calculations' pages between issues. It must miss when anything that they show has changed."""

    def take(self, place: Place) -> bytes | None: ...

    def put(self, place: Place, pages: bytes) -> None: ...


class _Section(NamedTuple):
    pages: Pages
    head: str = ""
    verdict: str = ""  # Of a design that does not pass.


def _pack(pages: Pages, digest: Digest, glyphs: Glyphs) -> bytes:
    return zlib.compress(json.dumps([pages.ops, pages.marks, digest, glyphs]).encode(), 3)


def _unpack(packed: bytes) -> tuple[Pages, Digest, Glyphs]:
    ops, marks, digest, glyphs = json.loads(zlib.decompress(packed))
    return Pages(ops, [Mark(*mark) for mark in marks]), Digest(*digest), glyphs


def _calculation(book: Book, place: Place, setter: Setter, shelf: Shelf | None) -> tuple[Pages, Digest, Glyphs]:
    if shelf is not None and (packed := shelf.take(place)):
        return _unpack(packed)
    result = book.results[place.result]
    notice = setter.notice(phrase(result.caveat)) if result.caveat else None
    pages = paginate(setter.strips(contents.placed_blocks(book, place, result)), notice)
    made = pages, contents.digest(book, result), glyphs_in(pages.ops)
    if shelf is not None:
        shelf.put(place, _pack(*made))
    return made


def render_pdf(book: Book, shelf: Shelf | None = None, progress: Progress = lambda _index: None) -> bytes:
    """In the active language."""
    setter, order = Setter(is_persian(), book.units), contents.places(book)
    binder = Binder(on_every_page=furniture.seal(book, setter))
    calculations, digests = [], []
    for place in order:
        progress(place.result)
        pages, digest, glyphs = _calculation(book, place, setter, shelf)
        verdict = "" if digest.status == Status.PASS else str(STATUS_WORDS[Status(digest.status)])
        calculations.append(_Section(pages, contents.numbered(place.number, digest.title).text, verdict))
        digests.append(digest)
        binder.use(glyphs)
    project, notes = (
        paginate(setter.strips(blocks))
        for blocks in (contents.project_blocks(book, digests), contents.note_blocks(book, order))
    )
    body = [_chapter(project), *calculations, _chapter(notes)]
    # The front's length does not depend on the page numbers in it, so a second setting is final.
    front, targets = _front(book, setter, order, digests, body, 2)
    if (length := sum(len(section.pages.ops) for section in front)) != 1:
        front, targets = _front(book, setter, order, digests, body, 1 + length)

    sections = [*front, *body]
    firsts = _first_pages(sections, 1)
    binder.use(glyphs_in([page for section in (*front, body[0], body[-1]) for page in section.pages.ops]))
    binder.add_page(furniture.cover(book, setter, contents.passes(digests)))
    for section, first in zip(sections, firsts, strict=False):
        head = furniture.running_head(book, setter, section.head, section.verdict)
        for number, ops in enumerate(section.pages.ops, first + 1):
            binder.add_page(head + furniture.folio(setter, number, firsts[-1]), ops)
    for section, first in zip(front, firsts, strict=False):
        for link in section.pages.links:
            binder.link(first + link.page, link.y, link.height, targets[link.target])
    binder.bookmark(_marks(sections, 1))
    binder.describe(translation.get_language() or "", Title=phrase(book.title).text, Creator=f"Mohaseb {VERSION}")
    return binder.finish([book.logo, *(note.jpeg for note in book.notes)])


def _chapter(pages: Pages) -> _Section:
    return _Section(pages, pages.marks[0].title if pages.marks else "")


def _first_pages(sections: Sequence[_Section], start: int) -> list[int]:
    """Counted from 0, and followed by the length of the book."""
    return list(accumulate((len(section.pages.ops) for section in sections), initial=start))


def _marks(sections: Sequence[_Section], start: int) -> list[Mark]:
    return [
        mark._replace(page=first + mark.page)
        for section, first in zip(sections, _first_pages(sections, start), strict=False)
        for mark in section.pages.marks
    ]


def _front(
    book: Book, setter: Setter, order: Sequence[Place], digests: Sequence[Digest], body: Sequence[_Section], start: int
) -> tuple[list[_Section], list[Mark]]:
    """The summary and the contents, and where their links lead, for a body that begins on page `start`."""
    firsts = _first_pages(body, start)[1 : 1 + len(order)]
    listed = [mark for mark in _marks(body, start) if mark.level <= LISTED_LEVELS]

    def contents_strips() -> Iterator[Strip]:
        yield from setter.strips([Title(phrase(contents.CONTENTS), 1)])
        for target, mark in enumerate(listed, len(firsts)):
            yield furniture.contents_line(setter, mark.level, mark.title, mark.page + 1, target)

    summary = list(setter.strips(contents.summary_blocks(order, digests, [first + 1 for first in firsts])))
    # Without a project there is little to list, so the two share a page.
    flows = [summary, list(contents_strips())] if book.basis else [[*summary, *contents_strips()]]
    return [_chapter(paginate(flow)) for flow in flows], [*(Mark(0, "", first, 0) for first in firsts), *listed]


def html_to_pdf(html: str) -> bytes:
    """For a short document that is written as a template, such as a letter."""
    try:
        from apps.reports.html_pdf import render  # WeasyPrint is slow to import and needs system libraries.
    except OSError:
        raise Refusal("pdf", NO_PANGO) from None
    return render(html)
