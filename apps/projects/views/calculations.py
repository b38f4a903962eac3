"""Adding, copying, ordering and deleting calculations, and their files."""

import json

from django.contrib import messages
from django.http import Http404, HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST, require_safe

from apps.accounts.access import signed_in
from apps.engine.errors import Refusal
from apps.engine.files import parse_file
from apps.engine.registry import get_type
from apps.engine.runner import read_inputs
from apps.engine.text import _
from apps.projects import services
from apps.projects.access import calculation_for, project_for
from apps.projects.documents import filename
from apps.projects.links import Graph
from apps.projects.storable import storable_inputs
from apps.projects.views.downloads import attachment

LARGEST_UPLOAD_MB = 10


@require_POST
def add(request: HttpRequest, pk: int) -> HttpResponse:
    project = project_for(request, pk, to_change=True)
    try:
        kind = get_type(request.POST.get("type"))
    except Refusal:
        raise Http404 from None
    return redirect(services.add_calculation(project, kind, signed_in(request)))


@require_POST
def upload(request: HttpRequest, pk: int) -> HttpResponse:
    project, sent = project_for(request, pk, to_change=True), request.FILES.get("file")
    try:
        if sent is None or (sent.size or 0) > LARGEST_UPLOAD_MB * 2**20:
            raise Refusal("file", _("Choose a file of at most {limit} MB.", limit=LARGEST_UPLOAD_MB))
        file = parse_file(sent.read())
        kind = get_type(file.type)
        edition = kind.edition(file.edition).key
        read_inputs(kind, file.inputs)  # The form could not show an unknown key, and would lose it.
        inputs, claimed = storable_inputs(file.inputs), storable_inputs(file.claimed or {}, "claimed")
        if not isinstance(claimed, dict):
            raise Refusal("claimed", _("Give a table of value names and figures."))
    except Refusal as refusal:
        for problem in refusal.problems[:5]:
            messages.error(request, f"{problem.field}: {problem.message}")
        return redirect("projects:choose_type", pk)
    calculation = services.add_calculation(project, kind, signed_in(request), file.title, inputs, edition, links={})
    calculation.claimed = claimed
    services.save_claims(calculation)
    return redirect(calculation)


@require_safe
def download_file(request: HttpRequest, pk: int) -> HttpResponse:
    calculation = calculation_for(request, pk)
    inputs = Graph(calculation.project).resolve(calculation).file_inputs()
    file = {"type": calculation.type, "edition": calculation.edition, "title": calculation.title, "inputs": inputs}
    file |= {"claimed": calculation.claimed} if calculation.claimed else {}
    return attachment(json.dumps(file, ensure_ascii=False, indent=2).encode(), filename(calculation.title, "json"))


@require_POST
def copy(request: HttpRequest, pk: int) -> HttpResponse:
    return redirect(services.copy_calculation(calculation_for(request, pk, to_change=True), signed_in(request)))


@require_POST
def rename(request: HttpRequest, pk: int) -> HttpResponse:
    calculation = calculation_for(request, pk, to_change=True)
    if title := " ".join(request.POST.get("title", "").replace("\0", "").split()):
        services.rename_calculation(calculation, title, signed_in(request))
    else:
        messages.error(request, str(_("A calculation needs a title.")))
    return redirect(f"{calculation.project.get_absolute_url()}#calculation-{pk}")


@require_POST
def move(request: HttpRequest, pk: int) -> HttpResponse:
    calculation = calculation_for(request, pk, to_change=True)
    services.move_calculation(calculation, -1 if request.POST.get("direction") == "up" else 1)
    return redirect(f"{calculation.project.get_absolute_url()}#calculation-{pk}")


@require_POST
def delete(request: HttpRequest, pk: int) -> HttpResponse:
    calculation = calculation_for(request, pk, to_change=True)
    services.delete_calculation(calculation, signed_in(request))
    messages.success(request, str(_("“{title}” is deleted.", title=calculation.title)))
    return redirect(calculation.project)
