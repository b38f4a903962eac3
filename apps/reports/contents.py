"""The order of a book, and the blocks of each of its parts. The PDF, Word and HTML are all written from these."""

from collections.abc import Iterator, Sequence
from itertools import groupby, zip_longest
from typing import NamedTuple

from apps.engine import VERSION
from apps.engine.errors import Refusal
from apps.engine.registry import Chapter, get_type
from apps.engine.results import Result, Status
from apps.engine.text import Words, _, say
from apps.reports.blocks import Banner, Block, Entry, Grid, GridRow, Picture, Prose, Title, Tone
from apps.reports.book import Book, Depth
from apps.reports.calculation import calculation_blocks, heads, references, verdict_entry
from apps.reports.phrases import Phrase, phrase
from apps.reports.steps import grid
from apps.reports.wording import RIGHT_TO_LEFT_MARK, date_text, digits, is_persian, ratio_text

BOOK_KIND, CONTENTS, SUMMARY = _("Structural calculation book"), _("Contents"), _("Summary of verdicts")
STAMP, DOES_NOT_PASS = _("The designer's stamp and signature"), _("This book holds designs that do not pass.")
_OTHERS = Chapter(999, _("Other calculations"))
_PROJECT, _NOTES = _("The project and the basis of design"), _("The designer's notes and pictures")


class Place(NamedTuple):
    """Where a calculation stands in the book."""

    result: int  # Its index.
    number: str
    chapter: str  # With its number.
    opens_chapter: bool


class Digest(NamedTuple):
    """What the front of the book says of a calculation. It is plain text, so that it can be stored with its pages."""

    title: str
    edition: str
    caveat: str
    status: str
    has_verdict: bool
    ratio: str
    governing: str
    standards: Sequence[str]


def _number(chapter: int, section: int) -> str:
    return digits(f"{chapter}{RIGHT_TO_LEFT_MARK}-{section}" if is_persian() else f"{chapter}.{section}")


def _chapter_title(number: int, title: Words) -> str:
    return str(_("Chapter {number}: {title}", number=number, title=title))


def _chapter_of(type_name: str) -> Chapter:
    try:
        return get_type(type_name).chapter
    except Refusal:
        return _OTHERS


def places(book: Book) -> list[Place]:
    """In the order of the book: by chapter, and within one as given."""
    chapters = [_chapter_of(name) for name in book.types or [result.type for result in book.results]]
    grouped = groupby(sorted(range(len(chapters)), key=chapters.__getitem__), chapters.__getitem__)
    return [
        Place(index, _number(number, section), _chapter_title(number, chapter.title), section == 1)
        for number, (chapter, indices) in enumerate(grouped, 2 if book.basis else 1)
        for section, index in enumerate(indices, 1)
    ]


def numbered(number: str, title: str) -> Phrase:
    # The mark keeps a Latin title to the left of its number.
    return phrase(f"{number}{RIGHT_TO_LEFT_MARK * is_persian()}  {title}")


def digest(book: Book, result: Result) -> Digest:
    failing = [check for check in result.checks if not check.passed]
    worst = result.worst_ratio_check
    governing = worst if worst and not (failing and worst.passed) else next(iter(failing), None)
    standards = (
        f"{part.standard} ({digits(part.edition)})" if part.edition else str(part.standard)
        for part in references(result)
        if part.clause or part.edition
    )
    return Digest(
        say(result.title),
        say(result.edition_title),
        say(result.caveat),
        str(result.status),
        bool(result.checks or result.errors),
        ratio_text(worst.ratio) if worst else "—",
        say(governing.label, book.units) if governing else "",
        sorted(set(standards)),
    )


def passes(digests: Sequence[Digest]) -> bool:
    return all(own.status == Status.PASS for own in digests)


def cover_lines(book: Book) -> list[tuple[Phrase, Phrase]]:
    lines = [*book.details, (_("Date"), date_text(book.date))]
    if book.seal:
        lines.append((_("Revision"), digits(book.seal.revision)))
    lines.append((_("Program"), f"{_('Mohaseb')} {VERSION}"))
    return [(phrase(label), phrase(value)) for label, value in lines]


def depth_note(book: Book) -> Phrase:
    return phrase(_("With full working") if book.depth is Depth.FULL else _("Summary, without the working"))


def seal_lines(book: Book) -> list[Phrase]:
    if book.seal is None:
        return []
    return [phrase(f"{_('Revision')} {digits(book.seal.revision)}"), Phrase(book.seal.fingerprint)]


def summary_blocks(order: Sequence[Place], digests: Sequence[Digest], pages: Sequence[int] = ()) -> Iterator[Block]:
    """`digests` and `pages` follow `order`. Without pages, their column is left out."""
    yield Title(phrase(SUMMARY), 1)
    if not passes(digests):
        count = sum(own.status != Status.PASS for own in digests)
        tally = _("Calculations that do not pass: {count} of {all}.", count=count, all=len(digests))
        yield Banner(phrase(DOES_NOT_PASS), Tone.FAIL, [phrase(tally)])
    elif any(own.has_verdict for own in digests):
        limits = _("Each calculation lists its warnings, and what it does not check.")
        yield Banner(phrase(_("Every check in this book passes.")), Tone.PASS, [phrase(limits)])
    rows = []
    for target, (place, own, page) in enumerate(zip_longest(order, digests, pages)):
        if place.opens_chapter:
            rows.append(GridRow([Entry(phrase(place.chapter))]))
        cells = [
            Entry(Phrase(place.number), centred=True),
            Entry(phrase(own.title)),
            Entry(phrase(own.edition), Tone.MUTED),
            Entry(phrase(own.governing)._replace(own=True)),
            Entry(Phrase(own.ratio), centred=True),
            verdict_entry(Status(own.status)) if own.has_verdict else Entry(Phrase("—"), centred=True),
            *([Entry(Phrase(digits(page)), centred=True)] if pages else []),
        ]
        rows.append(GridRow(cells, own.status != Status.PASS, target))
    titles: list[Words] = [
        "",
        _("Calculation"),
        _("Edition"),
        _("Governing check"),
        _("Ratio"),
        _("Verdict"),
        _("Page"),
    ]
    columns = 7 if pages else 6
    yield Grid(heads(*titles[:columns]), rows, (6, 27, 20, 25, 7, 9, 6)[:columns])
    yield from _caveats(digests)


def _caveats(digests: Sequence[Digest]) -> Iterator[Block]:
    for caveat in dict.fromkeys(own.caveat for own in digests if own.caveat):
        yield Prose(phrase(caveat), Tone.FAIL)


def project_blocks(book: Book, digests: Sequence[Digest]) -> Iterator[Block]:
    if not book.basis:
        return
    yield Title(phrase(_chapter_title(1, _PROJECT)), 1)
    yield Title(numbered(_number(1, 1), str(_("The project"))), 2)
    lines = [(_("Project name"), book.title), *book.details]
    yield Grid([], [GridRow([Entry(phrase(label), Tone.STRONG), Entry(phrase(own))]) for label, own in lines], (1, 2))
    yield Title(numbered(_number(1, 2), str(_("Codes and editions"))), 2)
    yield Prose(phrase(_("The calculations follow these editions:")))
    for edition in dict.fromkeys(own.edition for own in digests if own.edition):
        yield Prose(phrase(edition), bullet=True)
    yield from _caveats(digests)
    if standards := sorted({standard for own in digests for standard in own.standards}):
        between = "؛ " if is_persian() else "; "
        yield Prose(phrase(_("They cite: {standards}.", standards=between.join(standards))))
    checked = _(
        "The calculations were made with Mohaseb {version}, from the forces and sizes that the designer entered. "
        "A ratio is demand over capacity, and passes at 1 or less.",
        version=VERSION,
    )
    yield Prose(phrase(checked))
    for section, table in enumerate(book.basis, 3):
        yield Title(numbered(_number(1, section), say(table.title)), 2)
        yield grid(table, book.units)._replace(title=Phrase())


def placed_blocks(book: Book, place: Place, result: Result) -> Iterator[Block]:
    if place.opens_chapter:
        yield Title(phrase(place.chapter), 1)
    yield Title(numbered(place.number, say(result.title)), 2)
    yield from calculation_blocks(result, book.units, book.depth)


def note_blocks(book: Book, order: Sequence[Place]) -> Iterator[Block]:
    chapter = bool(book.basis) + sum(place.opens_chapter for place in order) + 1
    if book.notes:
        yield Title(phrase(_chapter_title(chapter, _NOTES)), 1)
    for section, note in enumerate(book.notes, 1):
        yield Title(numbered(_number(chapter, section), note.title), 2)
        yield from (Prose(phrase(line)) for line in note.text.splitlines() if line.strip())
        if note.jpeg:
            yield Picture(note.jpeg)
