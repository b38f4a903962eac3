import json

from django.core.exceptions import BadRequest
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.views.decorators.http import require_http_methods, require_POST

from apps.accounts.access import signed_in
from apps.engine.errors import Refusal
from apps.engine.registry import get_type
from apps.etabs.members import Member
from apps.imports import following, overview, services
from apps.imports.access import group_for
from apps.imports.families import FAMILIES
from apps.imports.models import Group
from apps.imports.typed import SECTION_HELP, read_section, shown_section
from apps.imports.views.common import as_id, member_rows, telling_refusals
from apps.projects.access import calculation_for, project_for
from apps.projects.links import Graph
from apps.projects.services import start_runs


@require_http_methods(["GET", "POST"])
def page(request: HttpRequest, pk: int) -> HttpResponse:
    group = group_for(request, pk, to_change=request.method == "POST")
    project, typed = group.project, request.POST.get("section", "").strip()
    if request.method == "POST":
        with telling_refusals(request):
            services.save_group(group, request.POST.get("name", ""), read_section(typed) if typed else group.section)
            return redirect(group)
    building = services.require_building(project)
    try:
        section, problem = shown_section(building.section(group)), None
    except Refusal as refusal:
        section, problem = "", refusal.problems[0].message
    standing = next(own for own in overview.standings(Graph(project), building) if own.group == group)
    rows = member_rows(building, group.family, group.member_list)
    context = {
        "project": project,
        "units": project.unit_system,
        "group": group,
        "name": request.POST.get("name", group.name),
        "typed": typed,
        "section": section,
        "problem": problem,
        "asks_section": any(not building.assignment(group.family, own).section for own in building.present(group)),
        "section_help": SECTION_HELP,
        "verdicts": [
            (own, run.result().worst_ratio_check if (run := own.calculation.last_run) and own.fresh else None)
            for own in standing.verdicts
        ],
        "types": [get_type(fit.type) for fit in following.fitting(building, group)],
        "rows": rows,
        "targets": project.groups.filter(family=group.family).exclude(pk=pk),
    }
    return render(request, "imports/group.html", context)


@require_POST
def move(request: HttpRequest, pk: int, family: str) -> HttpResponse:
    project, chosen = project_for(request, pk, to_change=True), request.POST.get("to", "")
    if family not in FAMILIES:
        raise Http404
    try:
        members = [Member(*map(str, json.loads(key))) for key in request.POST.getlist("member")]
    except (ValueError, TypeError, RecursionError):
        raise BadRequest("not a member") from None
    to: Group | str | None = request.POST.get("name", "") if chosen == "new" else None
    if chosen not in ("new", "none"):
        to = get_object_or_404(project.groups, pk=as_id(chosen))
    back = project.groups.filter(pk=as_id(request.POST.get("from", ""))).first()
    with telling_refusals(request):
        back = services.move_members(project, family, members, to) or back
    return redirect(back) if back else redirect("imports:tab", pk)


@require_POST
def add_calculation(request: HttpRequest, pk: int) -> HttpResponse:
    group = group_for(request, pk, to_change=True)
    with telling_refusals(request):
        calculation = following.add_for_group(group, request.POST.get("type", ""), signed_in(request))
        start_runs(group.project, signed_in(request), calculation)
        return redirect(calculation)
    return redirect(group)


@require_POST
def confirm_inputs(request: HttpRequest, pk: int) -> HttpResponse:
    calculation = calculation_for(request, pk, to_change=True)
    group = get_object_or_404(calculation.project.groups, pk=following.group_of(calculation))
    with telling_refusals(request):
        following.confirm_inputs(calculation, signed_in(request))
        start_runs(calculation.project, signed_in(request), calculation)
    return redirect(group)


@require_POST
def delete(request: HttpRequest, pk: int) -> HttpResponse:
    group = group_for(request, pk, to_change=True)
    with telling_refusals(request):
        services.delete_group(group)
        return redirect("imports:tab", group.project_id)
    return redirect(group)
