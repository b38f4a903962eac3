"""Making the calculations that follow a group or the storey tables."""

import json
from collections.abc import Collection
from copy import deepcopy
from typing import Any

from django.db import transaction

from apps.accounts.models import User
from apps.engine.errors import Refusal
from apps.engine.inputs import Place
from apps.engine.inputs.paths import with_path
from apps.engine.registry import get_type
from apps.engine.text import _
from apps.etabs.storeys import Storeys, seismic_storeys
from apps.imports.building import Building
from apps.imports.families import MASSES, Fit
from apps.imports.models import Group
from apps.imports.reading import lock
from apps.imports.services import require_building
from apps.imports.sources import StoreySource
from apps.projects import services as projects
from apps.projects.links import Graph
from apps.projects.models import Calculation, Project
from apps.projects.settings import ProjectSettings

# What the engineer designs. Every other input of an example states a fact about some other building.
DESIGNED = {"plate", "anchors", "stiffeners", "gusset", "welds", "flange_plate", "web_plate", "flange_bolts"}
DESIGNED |= {"web_bolts", "bars", "ties", "interaction"}


def group_of(calculation: Calculation) -> int | None:
    link = calculation.links.get("forces", {})
    return link.get("group") if link.get("source") == "group" else None


def fitting(building: Building, group: Group) -> list[Fit]:
    """The types that take its kind of member and, if it is known, its section."""
    try:
        section = building.section(group)
    except Refusal:
        return list(group.kind.fits)
    return [fit for fit in group.kind.fits if _takes(fit, section)]


def _takes(fit: Fit, section: Any) -> bool:
    path = next(path for path, part in fit.parts.items() if part == "section")
    try:
        get_type(fit.type).inputs.fields[path].read(section, Place())
    except Refusal:
        return False
    return True


@transaction.atomic
def add_for_group(group: Group, type_name: str, author: User) -> Calculation:
    """It is not run. What neither the model nor the project gives is named in its result until it is confirmed."""
    building = require_building(group.project)
    fit = next((own for own in fitting(building, group) if own.type == type_name), None)
    if fit is None or not building.present(group):
        raise Refusal("type", _("That calculation does not fit this group."))
    kind = get_type(fit.type)
    has_heights = bool(building.storey_heights(group))
    parts = {path: part for path, part in fit.parts.items() if part == "section" or has_heights} | {"forces": "forces"}
    inputs = {name: deepcopy(own) for name, own in kind.example.items() if name not in (*parts, *fit.cleared)}
    if "L" in inputs and (length := building.last_station(group)):
        inputs["L"] = f"{length:.6g} mm"  # Stations leave out the end offsets, so it is still to be confirmed.
    title = f"{group.name}: {kind.title}"
    calculation = projects.add_calculation(group.project, kind, author, title, inputs | dict(fit.preset))
    calculation.links |= {path: {"source": "group", "group": group.pk, "part": part} for path, part in parts.items()}
    if doubtful := [name for name in (*inputs, *fit.cleared) if name not in {*DESIGNED, *calculation.links}]:
        calculation.links["forces"] |= {"type": kind.name, "unconfirmed": " ".join(doubtful)}
    calculation.save(update_fields=["links"])
    return calculation


@transaction.atomic
def add_missing(project: Project, author: User) -> list[Calculation]:
    """The usual calculation for each group that has none, unless its section is not of steel or does not suit."""
    lock(project)
    building = require_building(project)
    covered = {group_of(calculation) for calculation in project.calculations.only("links", "project_id")}
    return [
        add_for_group(group, group.kind.fits[0].type, author)
        for group in project.groups.all()
        if group.pk not in covered
        and building.present(group)
        and all(building.sections[name] for name in building.names_in(group))
        and group.kind.fits[0] in fitting(building, group)
    ]


def confirm_inputs(calculation: Calculation, editor: User) -> None:
    link = {key: own for key, own in calculation.links["forces"].items() if key not in ("type", "unconfirmed")}
    calculation.links = {**calculation.links, "forces": link}
    projects.save_calculation(calculation, calculation.version, editor)


def site_storeys(building: Building, base: str = "") -> Storeys:
    stories, masses = building.first_of("stories"), building.first_of(*MASSES)
    if stories is None or masses is None:
        raise Refusal("storeys", _("Import the tables of storeys and of masses first."))
    return seismic_storeys(stories, masses, base or None)


def fill_site(project: Project, base: str = "") -> Storeys:
    """Replace the site's storeys, which the seismic calculation follows."""
    storeys = site_storeys(require_building(project), base)
    settings = with_path(project.settings, "site.storeys", storeys.storeys)
    ProjectSettings.read(settings)
    project.settings = settings
    projects.save_project(project, project.version)
    project.version += 1
    return storeys


@transaction.atomic
def add_drift(
    project: Project,
    author: User,
    direction: str,
    cases: Collection[str],
    *,
    gravity: str = "",
    base: str = "",
    second_order: bool = False,
) -> Calculation:
    link = {"source": "storeys", "direction": direction, "cases": json.dumps(sorted(cases))}
    link |= {"gravity": gravity, "base": base}
    StoreySource(Graph(project)).follow(link)
    kind = get_type("loads.drift")
    inputs = {"second_order": second_order, "building": {}}
    calculation = projects.add_calculation(project, kind, author, f"{kind.title} ({direction.upper()})", inputs)
    calculation.links |= {"storeys": link, "direction": {**link, "part": "direction"}}
    calculation.save(update_fields=["links"])
    return calculation
