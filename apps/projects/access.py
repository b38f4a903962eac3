"""Who may reach what. A project is visible to its members only; to anyone else it does not exist."""

from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import Http404, HttpRequest
from django.shortcuts import get_object_or_404

from apps.accounts.access import signed_in
from apps.jobs.models import Job
from apps.projects.models import Calculation, Document, Project, Run


def require_designer(request: HttpRequest) -> None:
    if not signed_in(request).can_design:
        raise PermissionDenied


def projects_of(request: HttpRequest) -> QuerySet[Project]:
    return Project.objects.filter(members=signed_in(request))


def project_for(request: HttpRequest, pk: int, *, to_change: bool = False, as_owner: bool = False) -> Project:
    project = get_object_or_404(projects_of(request), pk=pk)
    if to_change or as_owner:
        require_designer(request)
    if as_owner and project.owner_id != request.user.pk:
        raise PermissionDenied
    return project


def calculation_for(request: HttpRequest, pk: int, *, to_change: bool = False) -> Calculation:
    own = Calculation.objects.filter(project__members=signed_in(request)).select_related("project")
    calculation = get_object_or_404(own, pk=pk)
    if to_change:
        require_designer(request)
    return calculation


def run_for(request: HttpRequest, pk: int) -> Run:
    own = Run.objects.filter(calculation__project__members=signed_in(request))
    return get_object_or_404(own.select_related("calculation__project", "author"), pk=pk)


def document_for(request: HttpRequest, pk: int) -> Document:
    return get_object_or_404(Document.objects.filter(project__members=signed_in(request)), pk=pk)


def job_for(request: HttpRequest, pk: object, *, to_change: bool = False) -> Job:
    """A project's job is its members'; any other is its author's."""
    job = get_object_or_404(Job.objects.defer("payload"), pk=pk)
    is_author = job.author_id == request.user.pk
    kind, _colon, subject = job.subject.partition(":")
    if kind == "project":
        project_for(request, int(subject), to_change=to_change and not is_author)
    elif not is_author:
        raise Http404
    return job
