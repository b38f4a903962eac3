from typing import Any

from apps.books.issuing import issue
from apps.engine.text import _
from apps.jobs.registry import DOCUMENTS, job_kind
from apps.jobs.running import Attempt
from apps.projects.jobs import chosen_calculations, project_graph


@job_kind("book", _("Calculation book"), DOCUMENTS)
def book(attempt: Attempt) -> dict[str, Any]:
    graph = project_graph(attempt)
    document = issue(attempt, graph, chosen_calculations(attempt, graph))
    return {"document": document.pk, "url": document.get_absolute_url(), "download": True}
