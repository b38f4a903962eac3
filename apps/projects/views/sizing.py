from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import translation
from django.views.decorators.http import require_POST, require_safe

from apps.accounts.access import signed_in
from apps.engine.text import _
from apps.jobs import services as jobs
from apps.projects import sizing
from apps.projects.access import project_for
from apps.projects.links import Graph
from apps.projects.models import Proposal
from apps.projects.views.jobs import jobs_of


@require_safe
def proposals(request: HttpRequest, pk: int) -> HttpResponse:
    project = project_for(request, pk)
    graph, rows = Graph(project), []
    for proposal in Proposal.objects.filter(calculation__project=project).order_by("passed", "calculation__position"):
        calculation = graph.calculations[proposal.calculation_id]
        model = calculation.definition.inputs
        rows.append(
            {
                "calculation": calculation,
                "proposal": proposal,
                "summary": proposal.summaries[translation.get_language()],
                "current": proposal.fingerprint == graph.saved_fingerprint(calculation.pk),
                "changes": [(change.label(model), *change.shown(model)) for change in sizing.changes_of(proposal)],
            }
        )
    unfinished = jobs_of(project.job_subject, "size")
    context = {"project": project, "units": project.unit_system, "rows": rows, "jobs": unfinished}
    return render(request, "projects/sizing.html", context)


@require_POST
def size_project(request: HttpRequest, pk: int) -> HttpResponse:
    project = project_for(request, pk, to_change=True)
    jobs.start("size", project.job_subject, signed_in(request), {"project": pk})
    return redirect("projects:sizing", pk)


@require_POST
def accept(request: HttpRequest, pk: int) -> HttpResponse:
    project = project_for(request, pk, to_change=True)
    chosen = [int(own) for own in request.POST.getlist("calculation") if own.isdecimal() and len(own) < 18]
    accepted = sizing.accept(project, chosen, signed_in(request))
    if accepted < len(chosen):
        messages.error(request, str(_("Some calculations have changed since they were sized. Size them again.")))
    elif accepted:
        messages.success(request, str(_("The new sizes are saved.")))
    if accepted == len(chosen) == 1:
        return redirect("projects:calculation", chosen[0])
    return redirect(project)
