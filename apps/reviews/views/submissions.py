"""The engineer's side: attachments, submitting, and importing a file."""

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from apps.accounts.access import signed_in
from apps.engine.errors import Refusal
from apps.engine.text import _
from apps.projects.access import project_for, require_designer
from apps.projects.archive import LARGEST_MB
from apps.projects.models import Project
from apps.projects.views.downloads import attachment
from apps.projects.views.jobs import jobs_of
from apps.reviews import attachments, submitting, transfer
from apps.reviews.access import revisions_of
from apps.reviews.forms import SubmitForm
from apps.reviews.models import Review


@require_http_methods(["GET", "POST"])
def project_review(request: HttpRequest, pk: int) -> HttpResponse:
    project, user = project_for(request, pk, to_change=request.method == "POST"), signed_in(request)
    last = Review.objects.filter(project=project).values_list("reviewer", flat=True).first()
    form = SubmitForm(project, request.POST if request.method == "POST" else None, initial={"reviewer": last})
    if form.is_valid():
        try:
            verify_url = request.build_absolute_uri(reverse("reviews:verify"))
            submitting.submit(project, user, form.cleaned_data["reviewer"], form.cleaned_data["message"], verify_url)
            return redirect("reviews:project", pk)
        except Refusal as refusal:
            form.add_error(None, str(refusal.problems[0].message))
    context = {
        "project": project,
        "form": form,
        "revisions": revisions_of(user).filter(review__project=project).order_by("-number"),
        "attachments": project.attachments.defer("content"),
        "jobs": jobs_of(project.job_subject, "submit"),
    }
    return render(request, "reviews/project.html", context)


@require_POST
def attach(request: HttpRequest, pk: int) -> HttpResponse:
    try:
        attachments.attach(project_for(request, pk, to_change=True), request.FILES.get("file"))
    except Refusal as refusal:
        messages.error(request, str(refusal.problems[0].message))
    return redirect("reviews:project", pk)


@require_safe
def download_attachment(request: HttpRequest, pk: int, attachment_id: int) -> HttpResponse:
    own = get_object_or_404(project_for(request, pk).attachments, pk=attachment_id)
    return attachment(bytes(own.content), own.filename)


@require_POST
def detach(request: HttpRequest, pk: int, attachment_id: int) -> HttpResponse:
    project_for(request, pk, to_change=True).attachments.filter(pk=attachment_id).delete()
    return redirect("reviews:project", pk)


@require_POST
def import_file(request: HttpRequest) -> HttpResponse:
    require_designer(request)
    sent = request.FILES.get("file")
    try:
        if sent is None or (sent.size or 0) > LARGEST_MB * 2**20:
            raise Refusal("file", _("Choose a file of at most {limit} MB.", limit=LARGEST_MB))
        arrived = transfer.import_file(sent.read(), signed_in(request))
    except Refusal as refusal:
        problem = refusal.problems[0]
        messages.error(
            request, str(problem.message) if problem.field == "file" else f"{problem.field}: {problem.message}"
        )
        return redirect("projects:list")
    return redirect(arrived if isinstance(arrived, Project) else "reviews:inbox")
