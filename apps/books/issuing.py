"""Writing a project's book, within a job."""

from collections.abc import Sequence
from dataclasses import replace

from apps.books.basis import basis_of
from apps.books.services import letterhead
from apps.books.shelf import DatabaseShelf, SavedResults
from apps.engine.text import _
from apps.jobs.running import Attempt
from apps.projects.checking import bring_up_to_date, in_book_order
from apps.projects.documents import filename, store_document
from apps.projects.links import Graph
from apps.projects.models import Calculation, Document
from apps.reports.book import Book, Depth, Note, Progress, Seal
from apps.reports.formats import FORMATS

CHECKING = 0.3  # The share of a job's progress that comes before the writing.


def book_of(graph: Graph, calculations: Sequence[Calculation]) -> Book:
    """Of these calculations' runs, which must be up to date."""
    project, head = graph.project, letterhead(graph.project)
    details = (
        (_("Client"), project.client),
        (_("Designer"), project.designer),
        (_("Licence number"), head.licence_number),
        (_("Site address"), project.address),
    )
    return Book(
        project.name,
        SavedResults(calculations),
        [(label, value) for label, value in details if value],
        project.unit_system,
        firm=head.firm_name,
        logo=head.logo,
        types=[calculation.type for calculation in calculations],
    )


def whole_book(graph: Graph, calculations: Sequence[Calculation]) -> Book:
    notes = [Note(own.title, own.text, bytes(own.jpeg)) for own in graph.project.notes.all()]
    return replace(book_of(graph, calculations), basis=basis_of(graph.project), notes=notes)


def _progress(attempt: Attempt, calculations: Sequence[Calculation]) -> Progress:
    return lambda index: attempt.report(
        CHECKING + (1 - CHECKING) * index / len(calculations), calculations[index].title
    )


def typeset(attempt: Attempt, graph: Graph, calculations: Sequence[Calculation], seal: Seal | None = None) -> bytes:
    """The PDF with full working, for a revision. It is set once, so its pages are not kept."""
    ordered = in_book_order(calculations)
    book = replace(whole_book(graph, ordered), seal=seal)
    return FORMATS["pdf"].write(book, progress=_progress(attempt, ordered))


def issue(attempt: Attempt, graph: Graph, calculations: Sequence[Calculation]) -> Document:
    """The job's payload may name a `format`, a `depth`, and the one `calculation` to print by itself."""
    bring_up_to_date(attempt, graph, calculations, share=CHECKING)
    ordered, alone = in_book_order(calculations), "calculation" in attempt.payload
    kind, depth = attempt.payload.get("format", "pdf"), Depth(attempt.payload.get("depth", Depth.FULL))
    book = replace((book_of if alone else whole_book)(graph, ordered), depth=depth)
    shelf = {"shelf": DatabaseShelf(attempt, book, ordered)} if kind == "pdf" else {}
    content = FORMATS[kind].write(book, progress=_progress(attempt, ordered), **shelf)
    title = ordered[0].title if alone else graph.project.name
    if depth is Depth.SUMMARY and kind not in ("xlsx", "dxf"):
        title = str(_("{title} (summary)", title=title[:100]))
    return store_document(attempt, graph.project, filename(title, FORMATS[kind].extension), content)
