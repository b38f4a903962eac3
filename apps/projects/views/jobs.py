"""Starting and watching a project's background work."""

import datetime
from typing import Any
from uuid import UUID

from django.db.models import Q
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.utils import timezone
from django.views.decorators.http import require_POST, require_safe

from apps.accounts.access import signed_in
from apps.jobs import services as jobs
from apps.jobs.models import JUST_NOW, UNFINISHED, Job, State
from apps.projects import services
from apps.projects.access import job_for, project_for

RECENT = datetime.timedelta(minutes=2)
MOST_SHOWN = 6


def jobs_of(subject: str, *kinds: str, offers: bool = False, **match: Any) -> list[Job]:
    """What is under way, what failed and is not yet dismissed, and what is just done.

    With `offers`, also what has lately made something to open.
    """
    jobs.revive(subject)
    shown = Q(state__in=(*UNFINISHED, State.FAILED)) | Q(state=State.DONE, heartbeat__gt=timezone.now() - JUST_NOW)
    if offers:
        shown |= Q(state=State.DONE, heartbeat__gt=timezone.now() - RECENT, outcome__has_key="url")
    own = Job.objects.filter(shown, subject=subject, parent=None, **match, **({"kind__in": kinds} if kinds else {}))
    return list(own.defer("payload").order_by("-created")[:MOST_SHOWN])


@require_POST
def run_project(request: HttpRequest, pk: int) -> HttpResponse:
    project = project_for(request, pk, to_change=True)
    services.start_runs(project, signed_in(request))
    return redirect(project)


@require_POST
def book(request: HttpRequest, pk: int) -> HttpResponse:
    project = project_for(request, pk)
    jobs.start("book", project.job_subject, signed_in(request), {"project": pk})
    return redirect(project)


def _status(request: HttpRequest, job: Job) -> HttpResponse:
    jobs.revive(job.subject)
    job = job_for(request, job.pk)
    response = render(request, "projects/job.html", {"job": job, "announced": True})
    if job.state == State.DONE:
        response["HX-Trigger"] = "jobDone"
    return response


@require_safe
def status(request: HttpRequest, pk: UUID) -> HttpResponse:
    return _status(request, job_for(request, pk))


@require_POST
def cancel(request: HttpRequest, pk: UUID) -> HttpResponse:
    job = job_for(request, pk, to_change=True)
    if job.state == State.FAILED:  # Dismisses it.
        jobs.stop(job.pk, State.CANCELLED, only_from=(State.FAILED,))
    jobs.cancel(job)
    return _status(request, job)


@require_POST
def retry(request: HttpRequest, pk: UUID) -> HttpResponse:
    job = job_for(request, pk, to_change=True)
    jobs.retry(job)
    return _status(request, job)
