"""A calculation under two editions, side by side."""

import copy
import math
from collections.abc import Iterator
from typing import Any

from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_safe

from apps.editor.panel import problems
from apps.engine.results import Result, Value
from apps.engine.text import Words, _, joined
from apps.engine.units import Quantity
from apps.projects.access import calculation_for
from apps.projects.links import Graph
from apps.projects.models import Calculation

SAME_WITHIN = 5e-4
MOST_LISTED = 12


@require_safe
def compare(request: HttpRequest, pk: int) -> HttpResponse:
    calculation = calculation_for(request, pk)
    kind, graph = calculation.definition, Graph(calculation.project)
    others = [edition for edition in kind.editions if edition.key != calculation.edition]
    context: dict[str, Any] = {"calculation": calculation, "project": calculation.project, "others": others}
    if others and kind.analyses is None:
        other = next((edition for edition in others if edition.key == request.GET.get("with")), others[0])
        editions = [kind.edition(calculation.edition), other]
        results = [graph.calculate(_under(calculation, edition.key)) for edition in editions]
        checks = [{check.id: check for check in result.checks} for result in results]
        context |= {
            "units": calculation.project.unit_system,
            "other": other,
            "sides": [(edition, result, problems(result)) for edition, result in zip(editions, results, strict=True)],
            "checks": [
                (check.label, [side.get(key) for side in checks]) for key, check in (checks[0] | checks[1]).items()
            ],
            "values": [] if any(result.errors for result in results) else list(_differing_values(*results)),
        }
    return render(request, "projects/editions.html", context)


def _under(calculation: Calculation, edition: str) -> Calculation:
    draft = copy.copy(calculation)
    draft.edition = edition
    return draft


def _differing_values(first: Result, second: Result) -> Iterator[tuple[str, Words, Any, Any]]:
    for name, value in (first.values | second.values).items():
        one, other = first.values.get(name), second.values.get(name)
        if one is None or other is None or not _same(one.value, other.value):
            yield name, value.label, _shown(one), _shown(other)


def _same(one: Any, other: Any) -> bool:
    if isinstance(one, list) and isinstance(other, list):
        return len(one) == len(other) and all(map(_same, one, other))
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=SAME_WITHIN, abs_tol=1e-9)
    return bool(one == other)


def _shown(value: Value | None) -> Words:
    if value is None:
        return "—"
    members = value.value if isinstance(value.value, list) else [value.value]
    if len(members) > MOST_LISTED or any(isinstance(member, dict | list) for member in members):
        return _("{count} rows", count=len(members))
    words = {True: _("Yes"), False: _("No")}
    cells = [
        Quantity(own, value.kind) if value.kind else words[own] if isinstance(own, bool) else own for own in members
    ]
    return joined([_("{value}", value=cell) for cell in cells])
