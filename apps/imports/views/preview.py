"""What an import holds, for the engineer to confirm."""

from collections.abc import Callable
from fnmatch import fnmatchcase
from typing import Any

from django.contrib import messages
from django.http import HttpRequest, HttpResponse, QueryDict
from django.shortcuts import redirect, render
from django.views.decorators.http import require_http_methods, require_POST

from apps.engine.errors import Refusal
from apps.engine.text import Words, _
from apps.etabs.combinations import USES
from apps.etabs.forces import ForceTable
from apps.imports import services
from apps.imports.access import import_for
from apps.imports.building import Building, member_key
from apps.imports.families import FAMILIES
from apps.imports.models import Import, Stage
from apps.imports.typed import SECTION_HELP, read_degrees, read_section, shown_section
from apps.imports.views.common import as_id, telling_refusals


@require_http_methods(["GET", "POST"])
def page(request: HttpRequest, pk: int) -> HttpResponse:
    batch, data = import_for(request, pk, to_change=request.method == "POST"), request.POST
    if "drop" in data:
        services.drop_table(batch, as_id(data.get("drop", "")))
    building = Building(batch)
    batch.uses = {**batch.uses, **_chosen_uses(building, data)}
    if "confirm" in data:
        with telling_refusals(request):
            services.confirm(batch, sections=_chosen_sections(building, data), angles=_chosen_angles(building, data))
            messages.success(request, str(_("The import is confirmed.")))
            return redirect("imports:tab", batch.project_id)
    return render(request, "imports/preview.html", _context(batch, building, data))


def _chosen_uses(building: Building, data: QueryDict) -> dict[str, str]:
    uses = {name: str(data[f"use:{name}"]) for name in building.combinations if data.get(f"use:{name}") in USES}
    pattern = data.get("pattern", "").strip().casefold()[:100].replace("[", "[[]")
    if pattern and data.get("pattern_use") in USES:
        matching = (name for name in building.combinations if fnmatchcase(name.casefold(), pattern))
        uses |= dict.fromkeys(matching, str(data["pattern_use"]))
    return uses


def _read(label: Words, reader: Callable[[str], Any], typed: str) -> Any:
    try:
        return reader(typed)
    except Refusal as refusal:
        raise Refusal("", _("{group}: {label}", group=label, label=refusal.problems[0].message)) from None


def _chosen_sections(building: Building, data: QueryDict) -> dict[str, Any]:
    typed = {name: data.get(f"section:{name}", "").strip() for name in building.guesses}
    return {name: None if own == "-" else _read(name, read_section, own) for name, own in typed.items() if own}


def _chosen_angles(building: Building, data: QueryDict) -> dict[str, float]:
    keys = ["", *map(member_key, building.without_angle)]
    typed = {key: data.get(f"angle:{key}", "").strip() for key in keys}
    return {key: _read(_("Angle of the columns"), read_degrees, own) for key, own in typed.items() if own}


def _context(batch: Import, building: Building, data: QueryDict) -> dict[str, Any]:
    def angle(key: str) -> str:
        return data.get(f"angle:{key}", f"{batch.angles[key]:g}" if key in batch.angles else "")

    with_forces = {kind for family in FAMILIES.values() for kind in family.tables}
    uses = list(building.uses.values())
    return {
        "project": batch.project,
        "units": batch.project.unit_system,
        "batch": batch,
        "is_draft": batch.stage == Stage.DRAFT,
        "has_kept": any(own.is_kept for own in building.packed),
        "tables": [
            {
                "packed": packed,
                "table": table,
                "rows": len(table),
                "is_superseded": table in building.superseded,
                "units": ", ".join(dict.fromkeys(filter(None, table.units.values()))),
                "counts": ForceTable(table, building.uses).row_counts() if table.kind in with_forces else (),
            }
            for packed, table in zip(building.packed, building.tables, strict=True)
        ],
        "warnings": [warning for table in building.tables for warning in table.warnings],
        "axes": list(dict.fromkeys(table.axes for table in building.force_tables.values())),
        "angle": angle(""),
        "supports": [(str(own), member_key(own), angle(member_key(own))) for own in building.without_angle],
        "combinations": [(own, building.uses[name]) for name, own in building.combinations.items()],
        "uses": [(use.value, str(label), uses.count(use)) for use, label in USES.items()],
        "sections": [
            {
                "name": name,
                "shown": shown_section(building.sections[name]),
                "reason": _("As confirmed before.") if name in batch.sections else guess.reason,
                "typed": data.get(f"section:{name}", ""),
            }
            for name, guess in building.guesses.items()
        ],
        "section_help": SECTION_HELP,
    }


@require_POST
def discard(request: HttpRequest, pk: int) -> HttpResponse:
    batch = import_for(request, pk, to_change=True)
    services.discard(batch)
    return redirect("imports:tab", batch.project_id)
