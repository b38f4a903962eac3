from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from apps.editor.panel import panel_context
from apps.projects.access import run_for
from apps.projects.links import Graph


@require_safe
def run(request: HttpRequest, pk: int) -> HttpResponse:
    own = run_for(request, pk)
    project = own.calculation.project
    context = {
        **panel_context(own.result(), project.unit_system),
        "run": own,
        "project": project,
        "fresh": own.fingerprint == Graph(project).fingerprint(own.calculation),
    }
    return render(request, "projects/run.html", context)
