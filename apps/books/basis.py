"""The materials, site and soil of a project, for the first chapter of its book."""

from collections.abc import Iterable

from apps.engine.errors import Refusal
from apps.engine.inputs.listing import list_inputs
from apps.engine.results import Cell, Column, InputLine, Table
from apps.engine.text import Words, _
from apps.engine.units import Quantity
from apps.loads.site import CITIES, HAZARDS
from apps.projects.models import Project
from apps.projects.settings import ProjectSettings

_MATERIALS = ("steel", "f_c", "electrode", "weld_inspection")
_GROUND = ("city", "hazard", "snow_zone", "soil", "site_class", "S_s", "S_1", "wind_speed_kmh", "terrain")


def _as_words(cell: Cell) -> Words:
    """A quantity keeps its unit beside it, since the column holds all sorts."""
    return _("{quantity}", quantity=cell) if isinstance(cell, Quantity) else cell


def _table(title: Words, lines: Iterable[InputLine], *further: tuple[Words, Words]) -> Table:
    rows = (*((line.label, _as_words(line.shown)) for line in lines), *further)
    return Table(title, (Column(_("Particular")), Column(_("Value"))), rows)


def basis_of(project: Project) -> list[Table]:
    try:
        settings = ProjectSettings.read(project.settings)
    except Refusal as refusal:
        message = _("Correct the project's site and materials first: {problem}", problem=refusal.problems[0].message)
        raise Refusal("settings", message) from None
    edition, site = project.editions.get("standard_2800", "2800-4"), settings.site
    materials = [
        own for own in list_inputs(settings, edition) if isinstance(own, InputLine) and own.field in _MATERIALS
    ]
    listed = list(list_inputs(site, edition))
    lines = [own for own in listed if isinstance(own, InputLine)]
    ground: list[tuple[Words, Words]] = []
    if site.city is not None and site.hazard is None and edition == "2800-4":
        ground.append((site.fields["hazard"].label, HAZARDS[CITIES[site.city].hazard]))
    if site.soil is None and site.site_class is None:
        ground.append((site.fields["soil"].label, _("Not stated for the project")))
    own_materials = (_("Where these differ"), _("Each calculation's own inputs govern."))
    building = [line for line in lines if line.field not in _GROUND and line.field in site.stated]
    tables = [
        _table(_("Materials"), materials, own_materials),
        _table(_("Site and soil"), (line for line in lines if line.field in _GROUND), *ground),
        _table(_("The building"), building),
        *(own for own in listed if isinstance(own, Table)),
    ]
    return [table for table in tables if table.rows]
