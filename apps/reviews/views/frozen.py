"""A revision's calculations and files. Other inputs can be tried here, and nothing is ever saved."""

from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import get_object_or_404, redirect, render
from django.template.loader import render_to_string
from django.utils import timezone
from django.views.decorators.http import require_POST, require_safe

from apps.accounts.access import signed_in
from apps.editor.panel import panel_context
from apps.engine.errors import Refusal
from apps.engine.text import _
from apps.projects.archive import EXTENSION
from apps.projects.checking import saved_result
from apps.projects.documents import filename
from apps.projects.drafts import form_context
from apps.projects.links import Graph
from apps.projects.models import Calculation
from apps.projects.views import editor
from apps.projects.views.downloads import attachment
from apps.reviews import services, transfer
from apps.reviews.access import is_reviewer_of, revision_for
from apps.reviews.attention import results_of
from apps.reviews.checklist import lines_of
from apps.reviews.models import Revision, State


def _calculation(request: HttpRequest, pk: int, calculation_id: int) -> tuple[Revision, Calculation]:
    revision = revision_for(request, pk)
    return revision, get_object_or_404(revision.frozen.calculations, pk=calculation_id)


@require_safe
def calculation(request: HttpRequest, pk: int, calculation_id: int) -> HttpResponse:
    revision, own = _calculation(request, pk, calculation_id)
    context = {
        **panel_context(saved_result(own), revision.frozen.unit_system),
        "revision": revision,
        "calculation": own,
        "comments": [
            (comment, None) for comment in services.comments_on(revision) if comment.calculation_key == own.key
        ],
        "can_review": is_reviewer_of(signed_in(request), revision) and revision.state == State.SUBMITTED,
        "chosen_check": request.GET.get("check"),
    }
    return render(request, "reviews/calculation.html", context)


@require_safe
def try_inputs(request: HttpRequest, pk: int, calculation_id: int) -> HttpResponse:
    revision, own = _calculation(request, pk, calculation_id)
    graph = Graph(revision.frozen)
    context: dict[str, Any] = {**form_context(graph, own), **editor.live_panel(graph, own, []), "others": []}
    return render(request, "reviews/try.html", {**context, "revision": revision})


@require_POST
def preview(request: HttpRequest, pk: int, calculation_id: int) -> HttpResponse:
    return editor.preview_of(request, _calculation(request, pk, calculation_id)[1])


@require_POST
def reshape(request: HttpRequest, pk: int, calculation_id: int) -> HttpResponse:
    return editor.reshaped(request, _calculation(request, pk, calculation_id)[1], others=[])


def _name(revision: Revision, extension: str, what: object = "") -> str:
    return filename(f"{revision.frozen.name[:80]} {what} R{revision.number}", extension)


@require_safe
def pdf(request: HttpRequest, pk: int) -> HttpResponse:
    revision = revision_for(request, pk)
    return attachment(bytes(revision.pdf), _name(revision, "pdf"))


@require_safe
def export(request: HttpRequest, pk: int) -> HttpResponse:
    revision = revision_for(request, pk)
    return attachment(transfer.export_revision(revision, signed_in(request)), _name(revision, EXTENSION))


@require_safe
def download_attachment(request: HttpRequest, pk: int, attachment_id: int) -> HttpResponse:
    own = get_object_or_404(revision_for(request, pk).frozen.attachments, pk=attachment_id)
    return attachment(bytes(own.content), own.filename)


@require_safe
def letter(request: HttpRequest, pk: int) -> HttpResponse:
    try:
        return letter_file(request, pk)
    except Refusal as refusal:
        messages.error(request, str(refusal.problems[0].message))
        return redirect("reviews:revision", pk)


def letter_file(request: HttpRequest, pk: int) -> HttpResponse:
    from apps.reports.pdf import html_to_pdf  # The renderer is slow to import and needs system libraries.

    revision = revision_for(request, pk)
    context = {
        "revision": revision,
        "today": timezone.now(),
        "comments": services.comments_on(revision),
        "lines": [
            line for line in lines_of(revision, [own for _calculation, own in results_of(revision)]) if line.choice
        ],
    }
    content = html_to_pdf(render_to_string("reviews/letter.html", context))
    return attachment(content, _name(revision, "pdf", _("Comments")))
