"""A project's documents."""

import re
from collections.abc import Sequence

from apps.engine.text import Words, _
from apps.jobs.running import Attempt
from apps.projects.checking import bring_up_to_date, in_book_order, saved_result
from apps.projects.links import Graph
from apps.projects.models import Calculation, Document, Project
from apps.reports.book import Book, Seal

KEPT_DOCUMENTS = 20  # For each project. Any of them can be made again.


def cover_details(project: Project) -> list[tuple[Words, Words]]:
    details = ((_("Client"), project.client), (_("Designer"), project.designer), (_("Site address"), project.address))
    return [(label, value) for label, value in details if value]


def filename(title: str, extension: str) -> str:
    """One that Windows takes too."""
    return re.sub(r'[\x00-\x1f\\/:*?"<>|\s]+', " ", title)[:120].strip(" .") + f".{extension}"


def store_document(attempt: Attempt, project: Project, name: str, content: bytes) -> Document:
    with attempt.storing():
        made = {"project": project, "filename": name, "content": content}
        document, _new = Document.objects.update_or_create(job=attempt.job, defaults=made)
        old = list(project.documents.values_list("pk", flat=True)[KEPT_DOCUMENTS:])
        project.documents.filter(pk__in=old).only("pk").delete()
    return document


def typeset(attempt: Attempt, graph: Graph, calculations: Sequence[Calculation], seal: Seal | None = None) -> bytes:
    """The book of these calculations' runs, which must be up to date."""
    from apps.reports.pdf import render_pdf  # The renderer is slow to import and needs system libraries.

    project = graph.project
    attempt.report(0.3, _("Typesetting"))
    results = [saved_result(calculation) for calculation in in_book_order(calculations)]
    return render_pdf(Book(project.name, results, cover_details(project), project.unit_system, seal=seal))


def make_book(attempt: Attempt, graph: Graph, calculations: Sequence[Calculation]) -> Document:
    bring_up_to_date(attempt, graph, calculations, share=0.3)
    title = calculations[0].title if "calculation" in attempt.payload else graph.project.name
    return store_document(attempt, graph.project, filename(title, "pdf"), typeset(attempt, graph, calculations))
