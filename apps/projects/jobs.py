from typing import Any

from django.urls import reverse

from apps.engine.text import _
from apps.jobs.registry import DOCUMENTS, job_kind
from apps.jobs.running import Attempt
from apps.projects.checking import analyses_of, bring_up_to_date
from apps.projects.documents import make_book
from apps.projects.links import Graph
from apps.projects.models import Calculation, Project
from apps.projects.sizing import propose


def _graph(attempt: Attempt) -> Graph:
    return Graph(Project.objects.get(pk=attempt.payload["project"]))


def _chosen(attempt: Attempt, graph: Graph) -> list[Calculation]:
    if "calculation" not in attempt.payload:
        return list(graph.calculations.values())
    if attempt.payload["calculation"] not in graph.calculations:
        raise Calculation.DoesNotExist
    return [graph.calculations[attempt.payload["calculation"]]]


@job_kind("run", _("Checking"))
@job_kind("run_project", _("Checking the project"))
def run(attempt: Attempt) -> dict[str, Any]:
    graph = _graph(attempt)
    calculations = _chosen(attempt, graph)
    bring_up_to_date(attempt, graph, calculations)
    return {"runs": [calculation.last_run.pk for calculation in calculations if calculation.last_run]}


@job_kind("analysis", _("Analysis"))
def analyse(attempt: Attempt) -> dict[str, Any]:
    payload = attempt.payload
    analyses = analyses_of(Calculation(type=payload["type"], edition=payload["edition"]), payload["inputs"])
    return {"data": next(own for own in analyses if own.key == payload["analysis"]).run(attempt.report)}


@job_kind("size", _("Automatic sizing"))
def size(attempt: Attempt) -> dict[str, Any]:
    graph = _graph(attempt)
    propose(attempt, graph, _chosen(attempt, graph))
    return {"url": reverse("projects:sizing", args=[graph.project.pk])}


@job_kind("book", _("Calculation book"), DOCUMENTS)
def book(attempt: Attempt) -> dict[str, Any]:
    graph = _graph(attempt)
    document = make_book(attempt, graph, _chosen(attempt, graph))
    return {"document": document.pk, "url": document.get_absolute_url(), "download": True}
