from contextlib import suppress
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect
from django.views.decorators.http import require_POST

from apps.accounts.access import signed_in
from apps.engine.errors import Refusal
from apps.engine.inputs.paths import get_path
from apps.engine.text import _
from apps.imports import following
from apps.imports.building import Building
from apps.imports.families import DRIFTS, MASSES
from apps.imports.views.common import telling_refusals
from apps.projects.access import project_for
from apps.projects.models import Project


def storey_context(project: Project, building: Building) -> dict[str, Any]:
    def names(key: str, *kinds: str) -> list[str]:
        table = building.first_of(*kinds)
        return [name for name in table.names(key).names if name] if table else []

    site, differs = get_path(project.settings, "site.storeys") or [], False
    with suppress(Refusal):
        # The site may count from a level above the model's base.
        differs = not site or following.site_storeys(building).storeys[-len(site) :] != site
    return {
        "levels": names("story", "stories")[:0:-1],
        "has_masses": bool(building.of_kind(*MASSES)),
        "site_differs": differs,
        "drift_cases": names("case", *DRIFTS),
        "gravity_cases": names("case", "story_forces"),
    }


@require_POST
def fill_site(request: HttpRequest, pk: int) -> HttpResponse:
    project = project_for(request, pk, to_change=True)
    with telling_refusals(request):
        storeys = following.fill_site(project, request.POST.get("base", ""))
        messages.success(request, str(_("The storeys are saved. Confirm whether the last one is a penthouse.")))
        for warning in storeys.warnings:
            messages.warning(request, str(warning))
        return redirect("projects:settings", pk)
    return redirect("imports:tab", pk)


@require_POST
def add_drift(request: HttpRequest, pk: int) -> HttpResponse:
    project, data = project_for(request, pk, to_change=True), request.POST
    with telling_refusals(request):
        calculation = following.add_drift(
            project,
            signed_in(request),
            "y" if data.get("direction") == "y" else "x",
            data.getlist("case"),
            gravity=data.get("gravity", ""),
            base=data.get("base", ""),
            second_order="second_order" in data,
        )
        return redirect(calculation)
    return redirect("imports:tab", pk)
