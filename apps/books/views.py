"""A project's Book tab."""

from typing import Any

from django.contrib import messages
from django.core.exceptions import PermissionDenied
from django.db.models.functions import Length
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.urls import reverse
from django.views.decorators.http import require_http_methods, require_POST, require_safe

from apps.accounts.access import signed_in
from apps.books import pictures, services
from apps.books.forms import DEPTHS, IssueForm, LicenceForm, LogoForm, NoteForm
from apps.books.models import LONGEST_NOTE, Cover, Note
from apps.engine.errors import Refusal
from apps.engine.text import _
from apps.jobs import services as jobs
from apps.jobs.models import State
from apps.projects.access import project_for
from apps.projects.models import Project
from apps.projects.views.jobs import jobs_of
from apps.reports.formats import FORMATS

LIMITS = _(
    "Up to {notes} notes of {letters} characters, each with one picture: JPEG, PNG, WebP, BMP, GIF or TIFF, "
    "of at most {limit} MB and {pixels} megapixels.",
    notes=services.MOST_NOTES,
    letters=LONGEST_NOTE,
    limit=pictures.LARGEST_MB,
    pixels=pictures.MOST_MEGAPIXELS,
)


def _tab(request: HttpRequest, project: Project, **forms: Any) -> HttpResponse:
    """`forms` are those that were refused, with what was typed."""
    cover = Cover.objects.filter(project=project).defer("logo").first() or Cover()
    licence = LicenceForm(initial={"licence_number": cover.licence_number})
    licence.fields["licence_number"].widget.attrs["placeholder"] = "" if cover.carried else project.owner.licence_number
    own_jobs = jobs_of(project.job_subject, "book", offers=True)
    context = {
        "project": project,
        "jobs": own_jobs[:1] + [job for job in own_jobs[1:] if job.state != State.DONE],  # The rest are listed below.
        "documents": project.documents.defer("content")[:8],
        "has_calculations": project.calculations.exists(),
        "depths": DEPTHS,
        "depth": request.GET.get("depth") if request.GET.get("depth") in dict(DEPTHS) else DEPTHS[0][0],
        "formats": FORMATS,
        "letterhead": services.letterhead(project),
        "carried": cover.carried,
        "notes": project.notes.defer("jpeg").annotate(picture_size=Length("jpeg")),
        "limits": LIMITS,
        "licence_form": licence,
        "note_form": NoteForm(),
    }
    return render(request, "books/tab.html", context | forms)


def _back(project: Project, anchor: str) -> HttpResponse:
    return redirect(f"{reverse('books:tab', args=[project.pk])}#{anchor}")


@require_http_methods(["GET", "POST"])
def tab(request: HttpRequest, pk: int) -> HttpResponse:
    project = project_for(request, pk)
    if request.method == "GET":
        return _tab(request, project)
    form = IssueForm(request.POST)
    if not form.is_valid():
        messages.error(request, str(_("Choose a depth and a format.")))
        return redirect("books:tab", pk)
    jobs.start("book", project.job_subject, signed_in(request), {"project": pk, **form.cleaned_data})
    return redirect(f"{request.path}?depth={form.cleaned_data['depth']}")


@require_POST
def cover(request: HttpRequest, pk: int) -> HttpResponse:
    project, form = project_for(request, pk, to_change=True), LicenceForm(request.POST)
    if "adopt" in request.POST:
        services.adopt_cover(project)
    elif form.is_valid():
        services.set_licence_number(project, form.cleaned_data["licence_number"])
    else:
        return _tab(request, project, licence_form=form)
    messages.success(request, str(_("The cover is saved.")))
    return redirect("books:tab", pk)


@require_safe
def logo(request: HttpRequest, pk: int) -> HttpResponse:
    return _picture(services.letterhead(project_for(request, pk)).logo)


@require_http_methods(["GET", "POST"])
def firm_logo(request: HttpRequest) -> HttpResponse:
    user, removes = signed_in(request), "remove" in request.POST
    if not user.is_administrator:
        raise PermissionDenied
    form = LogoForm(request.POST, request.FILES) if request.method == "POST" else LogoForm()
    if removes or form.is_valid():
        services.set_logo(user.firm, None if removes else form.cleaned_data["logo"])
        return redirect("books:firm_logo")
    context = {"form": form, "picture": bool(services.logo_of(user.firm)), "limits": pictures.LIMITS}
    return render(request, "books/logo.html", context)


@require_safe
def firm_logo_picture(request: HttpRequest) -> HttpResponse:
    return _picture(services.logo_of(signed_in(request).firm))


def _saved(form: NoteForm) -> bool:
    if form.is_valid():
        try:
            services.save_note(form.note())
        except Refusal as refusal:
            form.add_error(None, str(refusal.problems[0].message))
    return form.is_valid()


@require_POST
def add_note(request: HttpRequest, pk: int) -> HttpResponse:
    project = project_for(request, pk, to_change=True)
    form = NoteForm(request.POST, request.FILES, instance=Note(project=project))
    return _back(project, "notes") if _saved(form) else _tab(request, project, note_form=form)


@require_http_methods(["GET", "POST"])
def note(request: HttpRequest, pk: int, note_id: int) -> HttpResponse:
    project = project_for(request, pk, to_change=True)
    own, act = get_object_or_404(project.notes, pk=note_id), request.POST.get("act")
    form = NoteForm(*((request.POST, request.FILES) if request.method == "POST" else ()), instance=own)
    if act == "delete":
        own.delete()
    elif act in ("up", "down"):
        services.move_note(own, -1 if act == "up" else 1)
    elif not _saved(form):
        return render(request, "books/note.html", {"project": project, "note": own, "form": form, "limits": LIMITS})
    return _back(project, "notes")


@require_safe
def note_picture(request: HttpRequest, pk: int, note_id: int) -> HttpResponse:
    return _picture(bytes(get_object_or_404(project_for(request, pk).notes, pk=note_id).jpeg))


def _picture(jpeg: bytes) -> HttpResponse:
    if not jpeg:
        raise Http404
    return HttpResponse(jpeg, content_type="image/jpeg", headers={"Cache-Control": "private, no-cache"})
