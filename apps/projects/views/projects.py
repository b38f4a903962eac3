from itertools import groupby
from typing import Any

from django.contrib import messages
from django.db.models import Count
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from apps.accounts.access import signed_in
from apps.editor.actions import apply_action
from apps.editor.reading import FormReader
from apps.editor.writing import FormWriter
from apps.engine.errors import Problem, Refusal
from apps.engine.inputs.paths import path_label
from apps.engine.registry import all_types, example_projects
from apps.engine.text import _
from apps.projects import services
from apps.projects.access import project_for, projects_of, require_designer
from apps.projects.checking import in_book_order
from apps.projects.drafts import differences
from apps.projects.forms import MemberForm, ProjectForm
from apps.projects.links import Graph
from apps.projects.models import Project
from apps.projects.settings import ProjectSettings
from apps.projects.views.jobs import jobs_of


@require_safe
def project_list(request: HttpRequest) -> HttpResponse:
    projects = projects_of(request).annotate(size=Count("calculations")).order_by("-created")
    return render(request, "projects/list.html", {"projects": projects, "examples": example_projects()})


@require_http_methods(["GET", "POST"])
def create(request: HttpRequest) -> HttpResponse:
    require_designer(request)
    form = ProjectForm(request.POST or None, initial={"designer": str(request.user)})
    if form.is_valid():
        return redirect(services.create_project(form.save(commit=False), signed_in(request)))
    return render(request, "projects/create.html", {"form": form})


@require_POST
def create_example(request: HttpRequest, key: str) -> HttpResponse:
    require_designer(request)
    example = next((own for own in example_projects() if own.key == key), None)
    if example is None:
        raise Http404
    return redirect(services.create_example(example, signed_in(request)))


@require_safe
def detail(request: HttpRequest, pk: int) -> HttpResponse:
    project = project_for(request, pk)
    graph = Graph(project)
    rows = [(own, graph.is_fresh(own)) for own in in_book_order(list(graph.calculations.values()))]
    context = {
        "project": project,
        "chapters": [(chapter, list(own)) for chapter, own in groupby(rows, lambda row: row[0].definition.chapter)],
        "stale": sum(not fresh for _calculation, fresh in rows),
        "jobs": jobs_of(project.job_subject, offers=True),
        "documents": project.documents.defer("content")[:5],
    }
    return render(request, "projects/detail.html", context)


@require_safe
def choose_type(request: HttpRequest, pk: int) -> HttpResponse:
    chapters = [(chapter, list(kinds)) for chapter, kinds in groupby(all_types(), lambda kind: kind.chapter)]
    return render(
        request,
        "projects/choose_type.html",
        {"project": project_for(request, pk, to_change=True), "chapters": chapters},
    )


def _settings_context(project: Project, problems: tuple[Problem, ...] = ()) -> dict[str, Any]:
    return {
        "project": project,
        "units": project.unit_system,
        "fields": FormWriter(project.unit_system).table(ProjectSettings, project.settings),
        "problems": [(own.field, path_label(ProjectSettings, own.field), own.message) for own in problems],
    }


@require_http_methods(["GET", "POST"])
def settings(request: HttpRequest, pk: int) -> HttpResponse:
    project = project_for(request, pk, to_change=request.method == "POST")
    form, extra = ProjectForm(request.POST or None, instance=project), {}
    problems: tuple[Problem, ...] = ()
    if request.method == "POST":
        theirs, version = project.settings, request.POST.get("@version", "")
        project.settings = FormReader(request.POST).table(ProjectSettings)
        try:
            ProjectSettings.read(project.settings)
            if form.is_valid():
                services.save_project(form.save(commit=False), int(version) if version.isdecimal() else 0)
                messages.success(request, str(_("The project's settings are saved.")))
                return redirect(project)
        except Refusal as refusal:
            problems = refusal.problems
        except services.Conflict:
            extra = {"conflict": True, "differences": list(differences(ProjectSettings, theirs, project.settings))}
        if not extra and version.isdecimal():
            project.version = int(version)
    context = {**_settings_context(project, problems), **extra, "form": form, "unsaved": request.method == "POST"}
    return render(request, "projects/settings.html", context)


@require_POST
def reshape_settings(request: HttpRequest, pk: int) -> HttpResponse:
    project = project_for(request, pk)
    project.settings = FormReader(request.POST, keep_blank_rows=True).table(ProjectSettings)
    problems: tuple[Problem, ...] = ()
    try:
        project.settings = apply_action(ProjectSettings, project.settings, request.POST)
    except Refusal as refusal:
        problems = refusal.problems
    return render(request, "projects/settings_fields.html", _settings_context(project, problems))


@require_http_methods(["GET", "POST"])
def members(request: HttpRequest, pk: int) -> HttpResponse:
    project = project_for(request, pk, as_owner=request.method == "POST")
    form = MemberForm(project, request.POST or None)
    if form.is_valid():
        project.members.add(form.cleaned_data["member"])
        return redirect("projects:members", pk)
    return render(request, "projects/members.html", {"project": project, "form": form})


@require_POST
def remove_member(request: HttpRequest, pk: int, member: int) -> HttpResponse:
    project = project_for(request, pk, as_owner=True)
    project.members.remove(*project.members.filter(pk=member).exclude(pk=project.owner_id))
    return redirect("projects:members", pk)


@require_POST
def delete(request: HttpRequest, pk: int) -> HttpResponse:
    services.delete_project(project_for(request, pk, as_owner=True))
    messages.success(request, str(_("The project is deleted.")))
    return redirect("projects:list")
