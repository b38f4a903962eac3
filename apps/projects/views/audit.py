"""The figures of a book made elsewhere, beside the computed ones."""

from collections.abc import Sequence
from typing import Any

from django.contrib import messages
from django.db import transaction
from django.http import HttpRequest, HttpResponse
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods

from apps.accounts.access import signed_in
from apps.editor.panel import problems
from apps.editor.reading import with_unit
from apps.engine import audit
from apps.engine.reading import split_quantity
from apps.engine.results import Check, Claim, Entry, Result, Step
from apps.engine.text import _
from apps.engine.units import UnitSystem
from apps.projects import services
from apps.projects.access import calculation_for
from apps.projects.links import Graph
from apps.projects.storable import storable_inputs

SEPARATOR = ";"  # Between the figures of a list.


@require_http_methods(["GET", "POST"])
def page(request: HttpRequest, pk: int) -> HttpResponse:
    calculation = calculation_for(request, pk, to_change=request.method == "POST")
    project, graph = calculation.project, Graph(calculation.project)
    if calculation.definition.analyses is None:
        result = graph.calculate(calculation)
    else:
        result = calculation.last_run.result() if calculation.last_run else Result()
    if request.method == "POST" and not result.errors:
        calculation.claimed = _typed_claims(request, result, project.unit_system)
        with transaction.atomic():
            services.save_claims(calculation)
            services.start_runs(project, signed_in(request), calculation)
        messages.success(request, str(_("The claimed figures are saved.")))
        return redirect("projects:audit", pk)
    claims, unread = audit.read_claims(result, calculation.claimed)
    by_name, errors = {claim.name: claim for claim in claims}, {own.field: own.message for own in unread}
    first = next((claim for claim in claims if claim.off), None)
    rows = [
        {
            "name": name,
            "label": value.label,
            "computed": audit.shown(value),
            "unit": (unit := value.kind.unit_in(project.unit_system) if value.kind else ""),
            "typed": _as_typed(calculation.claimed.get(name), unit),
            "claim": by_name.get(name),
            "difference": audit.difference(by_name[name]) if name in by_name else "",
            "error": errors.get(f"claimed.{name}"),
        }
        for name, value in audit.claimable(result).items()
    ]
    context = {
        "calculation": calculation,
        "project": project,
        "units": project.unit_system,
        "problems": problems(result),
        "rows": rows,
        "claims": claims,
        "first": first,
        "first_figures": first and [audit.shown(first.computed, first.claimed), audit.shown(first.computed)],
        "first_working": _working_of(result, first) if first else [],
    }
    return render(request, "projects/audit.html", context)


def _typed_claims(request: HttpRequest, result: Result, units: UnitSystem) -> dict[str, Any]:
    claimed = {}
    for name, value in audit.claimable(result).items():
        if typed := request.POST.get(f"claimed.{name}", "")[:2000].strip():
            unit = value.kind.unit_in(units) if value.kind else ""
            figures = [with_unit(figure.strip(), unit) for figure in typed.replace("؛", SEPARATOR).split(SEPARATOR)]
            claimed[name] = figures if isinstance(value.value, list) or len(figures) > 1 else figures[0]
    stored: dict[str, Any] = storable_inputs(claimed)
    return stored


def _as_typed(raw: Any, unit: str) -> str:
    figures = [] if raw is None else [str(figure) for figure in (raw if isinstance(raw, list) else [raw])]
    return f"{SEPARATOR} ".join(split_quantity(own)[0] if split_quantity(own)[1] == unit else own for own in figures)


def _working_of(result: Result, claim: Claim) -> Sequence[Entry]:
    for entry in result.entries:
        if isinstance(entry, Check) and entry.id == claim.name:
            return [entry]
    figures = claim.computed.value if isinstance(claim.computed.value, list) else [claim.computed.value]
    steps = (entry for entry in result.entries if isinstance(entry, Step))
    return [step for step in steps if step.label == claim.computed.label and step.result.value in figures][:1]
