"""The calculation book as one HTML file."""

import base64
from pathlib import Path

from django.template.loader import render_to_string
from django.utils.safestring import SafeString

from apps.reports import contents
from apps.reports.blocks import Banner, Block, Entry, Grid, GridRow, Picture, Prose, Title, Tone
from apps.reports.book import Book, Progress
from apps.reports.phrases import phrase
from apps.reports.working import blocks_html

_STATIC = Path(__file__).parent / "static" / "reports"


def _styles() -> SafeString:
    css = "".join((_STATIC / name).read_text(encoding="utf-8") for name in ("working.css", "book.css"))
    radical = base64.b64encode((_STATIC / "radical.svg").read_bytes()).decode()
    return SafeString(css.replace("radical.svg", f"data:image/svg+xml;base64,{radical}"))


def render_html(book: Book, progress: Progress = lambda _index: None) -> bytes:
    return book_html(book, progress).encode()


def book_html(book: Book, progress: Progress = lambda _index: None) -> str:
    order = contents.places(book)
    digests = [contents.digest(book, book.results[place.result]) for place in order]
    blocks: list[Block] = [Picture(book.logo)] if book.logo else []
    blocks += [Title(phrase(contents.BOOK_KIND), 1), Title(phrase(book.title), 1)]
    blocks.append(Grid([], [GridRow(list(map(Entry, line))) for line in contents.cover_lines(book)], (1, 2)))
    if not contents.passes(digests):
        blocks.append(Banner(phrase(contents.DOES_NOT_PASS), Tone.FAIL))
    blocks += [*contents.summary_blocks(order, digests), *contents.project_blocks(book, digests)]
    for place, digest in zip(order, digests, strict=True):
        progress(place.result)
        blocks += contents.placed_blocks(book, place, book.results[place.result])
        if digest.caveat:
            blocks.append(Prose(phrase(digest.caveat), Tone.FAIL))
    blocks += contents.note_blocks(book, order)
    context = {"title": book.title, "styles": _styles(), "body": blocks_html(blocks, book.units)}
    return render_to_string("reports/book.html", context)
