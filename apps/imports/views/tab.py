"""The ETABS tab: uploading, and the overview of the building."""

from typing import Any

from django.contrib import messages
from django.core.files.uploadedfile import UploadedFile
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods, require_POST

from apps.accounts.access import signed_in
from apps.engine.errors import Refusal
from apps.engine.text import _
from apps.etabs import limits
from apps.etabs.members import Member
from apps.imports import following, overview, reading, services
from apps.imports.building import Building, current_building, named
from apps.imports.families import FAMILIES
from apps.imports.models import Stage
from apps.imports.views.common import member_rows, telling_refusals
from apps.imports.views.storeys import storey_context
from apps.projects.access import project_for
from apps.projects.links import Graph
from apps.projects.models import Project
from apps.projects.services import start_runs
from apps.projects.views.jobs import jobs_of

UNITS = (
    "kgf,m",
    "kgf,cm",
    "kgf,mm",
    "tonf,m",
    "tonf,cm",
    "tonf,mm",
    "kN,m",
    "kN,mm",
    "N,m",
    "N,mm",
    "kip,ft",
    "kip,in",
)
MOST_CHANGES_NAMED = 300


@require_http_methods(["GET", "POST"])
def page(request: HttpRequest, pk: int) -> HttpResponse:
    project = project_for(request, pk, to_change=request.method == "POST")
    if request.method == "POST":
        with telling_refusals(request):
            files = _files(request.FILES.getlist("files"), request.POST.get("text", ""))
            reading.start_import(project, signed_in(request), files, request.POST.get("units", ""))
            return redirect("imports:tab", pk)
    context = {
        "project": project,
        "units": project.unit_system,
        "jobs": jobs_of(project.job_subject, "import", "run_project"),
        "draft": project.imports.filter(stage=Stage.DRAFT).first(),
        "unit_choices": UNITS,
        "typed": request.POST,
        "limits": _(
            "At most {files} files, each of at most {size} MB and {rows} rows.",
            files=reading.MOST_FILES,
            size=limits.LARGEST_FILE_MB,
            rows=limits.MOST_ROWS,
        ),
    }
    if building := current_building(project):
        context |= _overview(project, building) | storey_context(project, building)
    return render(request, "imports/tab.html", context, status=422 if request.method == "POST" else 200)


def _files(uploads: list[UploadedFile], text: str) -> list[tuple[str, bytes]]:
    pasted = [("", text.encode())] if text.strip() else []
    reading.require_count(len(uploads) + len(pasted))
    for upload in uploads:
        limits.require_size(upload.size or 0)
    return [(upload.name or "", upload.read()) for upload in uploads] + pasted


def _overview(project: Project, building: Building) -> dict[str, Any]:
    standings = overview.standings(Graph(project), building)
    groups = sorted((own.group for own in standings), key=lambda group: group.pk)
    changed: dict[tuple[str, str], list[Member]] = {}
    for change, family, *member in building.batch.changes:
        changed.setdefault((change, family), []).append(Member(*member))
    return {
        "batch": building.batch,
        "standings": standings,
        "gaps": overview.gaps(building, standings),
        "ungrouped": [
            {
                "family": family,
                "title": FAMILIES[family].title,
                "rows": member_rows(building, family, members),
                "targets": [group for group in groups if group.family == family],
            }
            for family in building.members
            if (members := building.ungrouped(family, groups))
        ],
        "changes": [
            (services.CHANGES[change], FAMILIES[family].title, len(members), named(members, MOST_CHANGES_NAMED))
            for (change, family), members in changed.items()
        ],
    }


@require_POST
def add_missing(request: HttpRequest, pk: int) -> HttpResponse:
    project = project_for(request, pk, to_change=True)
    with telling_refusals(request):
        if not following.add_missing(project, signed_in(request)):
            raise Refusal("", _("No group with a known steel section lacks a calculation."))
        messages.success(request, str(_("The calculations are made. Confirm the inputs that the model does not give.")))
        start_runs(project, signed_in(request))
    return redirect("imports:tab", pk)


@require_POST
def check(request: HttpRequest, pk: int) -> HttpResponse:
    start_runs(project_for(request, pk, to_change=True), signed_in(request))
    return redirect("imports:tab", pk)


@require_POST
def group_the_rest(request: HttpRequest, pk: int) -> HttpResponse:
    project = project_for(request, pk, to_change=True)
    with telling_refusals(request):
        services.group_the_rest(project)
    return redirect("imports:tab", pk)
