"""Confirming an import, and every change to a group."""

import math
from collections.abc import Collection, Iterator, Mapping
from typing import Any

from django.db import transaction

from apps.engine.errors import Refusal
from apps.engine.text import _
from apps.etabs.combinations import USES
from apps.etabs.groups import propose_groups
from apps.etabs.members import Member
from apps.imports.building import Building, current_building
from apps.imports.families import FAMILIES
from apps.imports.models import LONGEST_GROUP_NAME, Group, Import, Stage
from apps.imports.reading import lock
from apps.imports.typed import checked_section
from apps.projects.archive import canonical, sha256
from apps.projects.models import Project
from apps.projects.storable import storable_inputs

CHANGES = {
    "new": _("New members"),
    "gone": _("Members that have vanished"),
    "section": _("Members whose section has changed"),
    "forces": _("Members whose greatest forces have changed"),
}


def require_building(project: Project) -> Building:
    if (building := current_building(project)) is None:
        raise Refusal("file", _("Import the model's tables first."))
    return building


@transaction.atomic
def confirm(
    batch: Import,
    *,
    uses: Mapping[str, str] | None = None,
    sections: Mapping[str, Any] | None = None,
    angles: Mapping[str, float] | None = None,
) -> None:
    """Make it the import that calculations follow. What is not given stays as remembered, or as proposed."""
    project = batch.project
    lock(project)
    if not project.imports.filter(pk=batch.pk).exclude(stage=Stage.READING).exists():
        raise Refusal("file", _("A newer import has replaced this one."))
    before = current_building(project)
    batch.uses, batch.sections = {**batch.uses, **(uses or {})}, {**batch.sections, **(sections or {})}
    batch.angles = batch.angles if angles is None else dict(angles)
    building = settle(batch)
    if before is not None and before.batch.pk != batch.pk:
        batch.changes = list(_changes(before, building))
        project.imports.filter(pk=before.batch.pk).delete()
    batch.stage = Stage.CURRENT
    batch.save()
    # In a family that has groups, a new member waits for the engineer to place it.
    for family in FAMILIES:
        if not project.groups.filter(family=family).exists():
            _group_the_rest(project, building, family)


def settle(batch: Import) -> Building:
    """Check its choices, fill them out with the proposals, and give it its digest. Nothing is saved."""
    if not all(use in USES for use in batch.uses.values()):
        raise Refusal("uses", _("A combination is ordinary, amplified or not used."))
    if not all(isinstance(angle, int | float) and abs(angle) <= 360 for angle in batch.angles.values()):
        raise Refusal("angle", _("Give an angle between −360 and 360 degrees."))
    batch.sections = {name: checked_section(storable_inputs(own)) for name, own in batch.sections.items()}
    building = Building(batch)
    if building.results and not any(building.loaded.values()):
        raise Refusal("uses", _("No combination is used. Choose at least one."))
    for support in building.without_angle:
        if math.isnan(building.angle(support)):
            raise Refusal("angle", _("Give the angle of the column on {member}.", member=str(support)))
    batch.uses, batch.sections = {**batch.uses, **building.uses}, {**batch.sections, **building.sections}
    tables = [table.sha256 for table in building.packed]
    batch.digest = sha256(canonical([tables, building.uses, building.sections, batch.angles]))
    return building


def _changes(before: Building, after: Building) -> Iterator[list[str]]:
    for family in FAMILIES:
        old, new = before.demands.get(family, {}), after.demands.get(family, {})
        old_names, new_names = before.section_names(family), after.section_names(family)
        yield from (["gone", family, *member] for member in old if member not in new)
        for member in new:
            was, now = old_names.get(member), new_names[member]
            if member not in old:
                yield ["new", family, *member]
            elif was != now or before.sections.get(was or "") != after.sections.get(now or ""):
                yield ["section", family, *member]
            elif old[member] != new[member]:
                yield ["forces", family, *member]


def discard(batch: Import) -> None:
    Import.objects.filter(pk=batch.pk, stage=Stage.DRAFT).delete()


def drop_table(batch: Import, table: int) -> None:
    """Leave a table out of a draft."""
    batch.tables.filter(pk=table, batch__stage=Stage.DRAFT).delete()


def _group_the_rest(project: Project, building: Building, family: str) -> None:
    groups = list(project.groups.all())
    demand = {member: building.demands[family][member] for member in building.ungrouped(family, groups)}
    taken = {group.name for group in groups}
    Group.objects.bulk_create(
        Group(project=project, family=family, name=own.name, members=own.members)
        for own in propose_groups(demand, building.section_names(family), FAMILIES[family].prefix, taken)
    )


@transaction.atomic
def group_the_rest(project: Project) -> None:
    lock(project)
    building = require_building(project)
    for family in building.members:
        _group_the_rest(project, building, family)


def _free_name(project: Project, typed: str, own: int = 0) -> str:
    name = " ".join(storable_inputs(typed).split())
    if not 0 < len(name) <= LONGEST_GROUP_NAME:
        raise Refusal("name", _("Give the group a name of at most {most} characters.", most=LONGEST_GROUP_NAME))
    if project.groups.filter(name=name).exclude(pk=own).exists():
        raise Refusal("name", _("There is already a group named {name}.", name=name))
    return name


@transaction.atomic
def move_members(project: Project, family: str, members: Collection[Member], to: Group | str | None) -> Group | None:
    """Into a group, into a new one of that name, or with None out of all groups."""
    lock(project)
    groups, moving = list(project.groups.filter(family=family)), set(members)
    known = [member for group in groups for member in group.member_list]
    known += require_building(project).ungrouped(family, groups)
    if not moving or not moving <= set(known):
        raise Refusal("members", _("Tick the members to move."))
    if isinstance(to, str):
        origins = [group.section for group in groups if moving & set(group.member_list)]
        section = origins[0] if len(origins) == 1 else None
        to = project.groups.create(family=family, name=_free_name(project, to), section=section)
        groups.append(to)
    if to is not None and to not in groups:
        raise Refusal("group", _("Choose a group of the same kind of member."))
    for group in groups:
        arriving = [member for member in known if member in moving] if group == to else []
        if arriving or moving & set(group.member_list):
            group.members = [member for member in group.member_list if member not in moving] + arriving
            group.save(update_fields=["members"])
    return next((group for group in groups if group == to), None)


@transaction.atomic
def save_group(group: Group, name: str, section: Any) -> None:
    lock(group.project)
    name, section = _free_name(group.project, name, group.pk), checked_section(section)
    for calculation in group.project.calculations.filter(links__forces__group=group.pk):
        if calculation.title.startswith(f"{group.name}: "):
            title = name + calculation.title.removeprefix(group.name)
            group.project.calculations.filter(pk=calculation.pk).update(title=title[:200])
    group.name, group.section = name, section
    group.save(update_fields=["name", "section"])


@transaction.atomic
def delete_group(group: Group) -> None:
    lock(group.project)
    if group.project.calculations.filter(links__forces__group=group.pk).exists():
        raise Refusal("group", _("Calculations follow this group. Delete them first."))
    group.delete()
