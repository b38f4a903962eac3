"""An import, unpacked: its members, their sections and their forces."""

import json
import math
from collections.abc import Iterable, Sequence
from functools import cached_property, lru_cache
from typing import Any

import numpy as np

from apps.engine.errors import Refusal
from apps.engine.text import _, joined
from apps.etabs.combinations import Combination, Definitions, list_combinations, proposed_uses
from apps.etabs.forces import ForceTable, MemberForces
from apps.etabs.groups import Demand, demands
from apps.etabs.members import Assignment, Member, assignments, columns_on_supports, members_of
from apps.etabs.sections import Guess, guess_section, section_rows
from apps.etabs.storeys import storey_heights
from apps.etabs.table import Table, joined_tables
from apps.imports.families import FAMILIES, MASSES, SUPPORT
from apps.imports.models import Group, Import, Stage
from apps.projects.models import Project


def member_key(member: Member) -> str:
    return json.dumps(member, ensure_ascii=False)


class Building:
    def __init__(self, batch: Import) -> None:
        self.batch = batch
        self.packed = list(batch.tables.defer("content"))
        self.tables = [Table.from_bytes(content) for content in batch.tables.values_list("content", flat=True)]

    def of_kind(self, *kinds: str) -> list[Table]:
        return [table for table in self.tables if table.kind in kinds]

    def first_of(self, *kinds: str) -> Table | None:
        """The tables of the first of these kinds that there is, as one."""
        tables = next((own for kind in kinds if (own := self.of_kind(kind))), None)
        return joined_tables([own for own in tables if own not in self.superseded]) if tables else None

    @cached_property
    def superseded(self) -> list[Table]:
        """Storeys and masses come whole, so a second table replaces the first: joined, they would count twice."""
        return [table for kind in ("stories", *MASSES) for table in self.of_kind(kind)[:-1]]

    @cached_property
    def results(self) -> dict[str, Table]:
        found = {key: self.of_kind(*family.tables) for key, family in FAMILIES.items()}
        return {key: joined_tables(tables) for key, tables in found.items() if tables}

    @cached_property
    def members(self) -> dict[str, list[Member]]:
        return {family: members_of(table) for family, table in self.results.items()}

    @cached_property
    def combinations(self) -> dict[str, Combination]:
        definitions = Definitions(self.of_kind("load_combinations"))
        found: dict[str, Combination] = {}
        for own in (own for table in self.results.values() for own in list_combinations(table, definitions)):
            # An envelope that one table can do without may be all that another has.
            if own.name not in found or found[own.name].use == "none":
                found[own.name] = own
        return found

    @cached_property
    def uses(self) -> dict[str, str]:
        return {name: use.value for name, use in proposed_uses(self.combinations.values(), self.batch.uses).items()}

    @cached_property
    def force_tables(self) -> dict[str, ForceTable]:
        return {family: ForceTable(table, self.uses) for family, table in self.results.items()}

    @cached_property
    def demands(self) -> dict[str, dict[Member, Demand]]:
        return {family: demands(table) for family, table in self.force_tables.items()}

    @cached_property
    def loaded(self) -> dict[str, set[Member]]:
        """The members that have a row under a combination that is used."""
        tables = self.force_tables.items()
        return {key: {own.members[code] for code in np.unique(own.codes[own.used])} for key, own in tables}

    @cached_property
    def assignments(self) -> dict[Member, Assignment]:
        return assignments(self.of_kind("frame_assignments"))

    @cached_property
    def _columns(self) -> dict[Member, Member]:
        return columns_on_supports(self.of_kind("frame_assignments"))

    def frame(self, family: str, member: Member) -> Member | None:
        """The member itself, or the column that stands on a support."""
        return self._columns.get(member) if family == SUPPORT else member

    def assignment(self, family: str, member: Member) -> Assignment:
        frame = self.frame(family, member)
        return self.assignments[frame] if frame in self.assignments else Assignment(None)

    def section_names(self, family: str) -> dict[Member, str | None]:
        return {member: self.assignment(family, member).section for member in self.members.get(family, ())}

    @cached_property
    def guesses(self) -> dict[str, Guess]:
        """For each section that a member with forces has."""
        stated = section_rows(self.of_kind("frame_sections"))
        names = {name for family in self.members for name in self.section_names(family).values() if name}
        return {name: guess_section(name, stated.get(name)) for name in sorted(names)}

    @cached_property
    def sections(self) -> dict[str, Any]:
        return {name: self.batch.sections.get(name, guess.section) for name, guess in self.guesses.items()}

    @cached_property
    def without_angle(self) -> list[Member]:
        return [own for own in self.members.get(SUPPORT, ()) if self.assignment(SUPPORT, own).angle is None]

    def angle(self, support: Member) -> float:
        """In rad; NaN if nobody has said."""
        stated, chosen = self.assignment(SUPPORT, support).angle, self.batch.angles
        return math.radians(chosen.get(member_key(support), chosen.get("", math.nan))) if stated is None else stated

    def present(self, group: Group) -> list[Member]:
        return [member for member in group.member_list if member in self.demands.get(group.family, ())]

    def names_in(self, group: Group) -> list[str]:
        return sorted({self.assignment(group.family, member).section or "" for member in self.present(group)} - {""})

    def forces(self, group: Group) -> MemberForces:
        if not self.present(group):
            raise _no_members(group)
        angles = {member: self.angle(member) for member in group.member_list} if group.family == SUPPORT else None
        return self.force_tables[group.family].forces(group.member_list, angles=angles)

    def section(self, group: Group) -> Any:
        """The one section of all its members."""
        found = []
        for name in {self.assignment(group.family, member).section for member in self.present(group)}:
            if (section := self.sections[name] if name else group.section) is None:
                if name:
                    raise Refusal("section", _("Say in the import's preview what section “{name}” is.", name=name))
                raise Refusal("section", _("The files give {group} no section. Give it on its page.", group=group.name))
            found.append(section)
        if not found:
            raise _no_members(group)
        if any(section != found[0] for section in found):
            message = _(
                "The members of {group} differ in section: {names}. Regroup them.",
                group=group.name,
                names=joined(self.names_in(group)[:8]),
            )
            raise Refusal("section", message)
        return found[0]

    def storey_heights(self, group: Group) -> list[float]:
        """In mm, for each member. Empty unless the files give them all."""
        stories = self.first_of("stories")
        try:
            heights = storey_heights(stories) if stories else {}
        except Refusal:
            return []
        frames = [self.frame(group.family, member) for member in self.present(group)]
        found = [heights[frame.story] for frame in frames if frame and frame.story in heights]
        return found if len(found) == len(frames) else []

    def last_station(self, group: Group) -> float:
        """In mm: its longest member is at least so long."""
        table, members = self.force_tables[group.family], set(group.member_list)
        own = np.array([member in members for member in table.members])[table.codes]
        return float(np.nan_to_num(table.table.numbers("station")[own]).max(initial=0))

    def ungrouped(self, family: str, groups: Iterable[Group]) -> list[Member]:
        placed = {member for group in groups if group.family == family for member in group.member_list}
        return [member for member in self.members.get(family, ()) if member not in placed]


def _no_members(group: Group) -> Refusal:
    return Refusal("group", _("No member of {group} is in the imported tables.", group=group.name))


def current_building(project: Project) -> Building | None:
    found = project.imports.filter(stage=Stage.CURRENT).values_list("pk", "digest").first()
    return unpacked(*found) if found else None


@lru_cache(maxsize=2)
def unpacked(pk: int, _digest: str) -> Building:
    """Kept between requests, since a live preview asks at every keystroke. It must not be changed."""
    return Building(Import.objects.get(pk=pk))


def named(members: Sequence[Member], most: int = 12) -> str:
    return ", ".join([*map(str, members[:most]), *["…"] * (len(members) > most)])
