from typing import Any

from django.urls import reverse

from apps.engine.text import _
from apps.jobs.registry import job_kind
from apps.jobs.running import Attempt
from apps.projects.checking import analyses_of, bring_up_to_date
from apps.projects.links import Graph
from apps.projects.models import Calculation, Project
from apps.projects.sizing import propose


def project_graph(attempt: Attempt) -> Graph:
    return Graph(Project.objects.get(pk=attempt.payload["project"]))


def chosen_calculations(attempt: Attempt, graph: Graph) -> list[Calculation]:
    if "calculation" not in attempt.payload:
        return list(graph.calculations.values())
    if attempt.payload["calculation"] not in graph.calculations:
        raise Calculation.DoesNotExist
    return [graph.calculations[attempt.payload["calculation"]]]


@job_kind("run", _("Checking"))
@job_kind("run_project", _("Checking the project"))
def run(attempt: Attempt) -> dict[str, Any]:
    graph = project_graph(attempt)
    calculations = chosen_calculations(attempt, graph)
    bring_up_to_date(attempt, graph, calculations)
    return {"runs": [calculation.last_run.pk for calculation in calculations if calculation.last_run]}


@job_kind("analysis", _("Analysis"))
def analyse(attempt: Attempt) -> dict[str, Any]:
    payload = attempt.payload
    analyses = analyses_of(Calculation(type=payload["type"], edition=payload["edition"]), payload["inputs"])
    return {"data": next(own for own in analyses if own.key == payload["analysis"]).run(attempt.report)}


@job_kind("size", _("Automatic sizing"))
def size(attempt: Attempt) -> dict[str, Any]:
    graph = project_graph(attempt)
    propose(attempt, graph, chosen_calculations(attempt, graph))
    return {"url": reverse("projects:sizing", args=[graph.project.pk])}
