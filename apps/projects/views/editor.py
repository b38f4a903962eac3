"""The calculation page."""

from typing import Any

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from apps.accounts.access import signed_in
from apps.editor.actions import apply_action
from apps.editor.panel import WHOLE_WORKING, panel_context
from apps.engine.errors import Refusal
from apps.engine.results import Result
from apps.engine.sizing import has_sizing
from apps.engine.text import _
from apps.jobs import services as jobs
from apps.projects import services
from apps.projects.access import calculation_for
from apps.projects.checking import analyses_of
from apps.projects.drafts import chosen_link, differences, form_context, matching_values, read_draft
from apps.projects.links import Graph
from apps.projects.models import Calculation
from apps.projects.views.jobs import jobs_of


def _live_result(graph: Graph, draft: Calculation, opened: list[str]) -> Result | None:
    """A type with long analyses has only its inputs checked, unless its last run is of these very inputs."""
    if draft.definition.analyses is None:
        return graph.calculate(draft, opened=None if WHOLE_WORKING in opened else opened)
    resolved = graph.resolve(draft)
    try:
        if resolved.problems:
            raise Refusal.of(resolved.problems)
        analyses_of(draft, resolved.inputs)
    except Refusal as refusal:
        return Result(type=draft.type, errors=refusal.problems)
    return draft.last_run.result() if draft.last_run and graph.is_fresh(draft) else None


def live_panel(graph: Graph, draft: Calculation, opened: list[str]) -> dict[str, Any]:
    result = _live_result(graph, draft, opened)
    return {} if result is None else panel_context(result, graph.project.unit_system, opened)


def _page(request: HttpRequest, saved: Calculation, draft: Calculation, **extra: Any) -> HttpResponse:
    graph = Graph(saved.project)
    context = {
        **form_context(graph, draft),
        **live_panel(graph, draft, []),
        **extra,
        "project": saved.project,
        "saved": saved,
        "has_sizing": has_sizing(saved.type),
        "fresh": graph.is_fresh(saved),
        "runs": saved.runs.select_related("author").defer("packed_result", "inputs", "links")[:10],
        "jobs": jobs_of(saved.project.job_subject, offers=True, payload__calculation=saved.pk),
    }
    return render(request, "projects/calculation.html", context, status=409 if extra.get("conflict") else 200)


@require_http_methods(["GET", "POST"])
def page(request: HttpRequest, pk: int) -> HttpResponse:
    calculation = calculation_for(request, pk, to_change=request.method == "POST")
    if request.method == "GET":
        return _page(request, calculation, calculation)
    user, draft, version = signed_in(request), read_draft(calculation, request.POST), request.POST.get("@version", "")
    then = request.POST.get("@then")
    try:
        with transaction.atomic():
            if then == "copy":
                draft = services.copy_calculation(draft, user)
            else:
                services.save_calculation(draft, int(version[:9]) if version.isdecimal() else 0, user)
            if then in ("book", "size"):
                payload = {"project": draft.project_id, "calculation": draft.pk}
                jobs.start(then, draft.project.job_subject, user, payload, note=draft.title)
            else:
                services.start_runs(draft.project, user, draft)
    except services.Conflict:
        theirs = calculation_for(request, pk)
        changes = list(differences(theirs.definition.inputs, theirs.inputs, draft.inputs))
        return _page(request, theirs, draft, conflict=True, differences=changes, unsaved=True)
    messages.success(request, str(_("The inputs are saved.")))
    return redirect("projects:sizing", draft.project_id) if then == "size" else redirect(draft)


@require_POST
def preview(request: HttpRequest, pk: int) -> HttpResponse:
    return preview_of(request, calculation_for(request, pk))


def preview_of(request: HttpRequest, calculation: Calculation) -> HttpResponse:
    context = live_panel(
        Graph(calculation.project), read_draft(calculation, request.POST), request.POST.getlist("@open")
    )
    return render(request, "editor/preview.html" if context else "projects/not_run.html", context)


@require_POST
def reshape(request: HttpRequest, pk: int) -> HttpResponse:
    return reshaped(request, calculation_for(request, pk))


def reshaped(request: HttpRequest, calculation: Calculation, **context: Any) -> HttpResponse:
    graph, draft = Graph(calculation.project), read_draft(calculation, request.POST, keep_blank_rows=True)
    verb, _colon, path = request.POST.get("@action", "").partition(":")
    refused = None
    try:
        if verb == "unlink":
            services.unlink(graph, draft, path)
        elif verb == "link":
            draft.links = {**draft.links, **chosen_link(graph, draft, request.POST, path)}
        else:
            draft.inputs = apply_action(draft.definition.inputs, draft.inputs, request.POST)
    except Refusal as refusal:
        refused = refusal.problems[0].message
    return render(
        request, "projects/calculation_fields.html", {**form_context(graph, draft), **context, "refused": refused}
    )


@require_safe
def link_values(request: HttpRequest, pk: int) -> HttpResponse:
    calculation = calculation_for(request, pk)
    path, upstream = request.GET.get("@link_input", ""), request.GET.get("@link_from", "")
    values = matching_values(Graph(calculation.project), calculation, path, upstream)
    return render(request, "projects/link_values.html", {"values": values, "units": calculation.project.unit_system})
