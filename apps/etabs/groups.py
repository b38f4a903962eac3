"""Gathers members into types (BP1, BP2, ...) that one design can serve without much waste."""

from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass
from itertools import count

import numpy as np

from apps.etabs.forces import ForceTable
from apps.etabs.members import Member

LEAST_SHARE = 0.6  # Of the severity of a group's most loaded member.
MOST_FOR_A_SECTION = 4
# A joint's size follows tension, shear and moment far more than compression.
TENSION_WEIGHT = SHEAR_WEIGHT = 3.0
LEVER = 200.0  # mm


@dataclass(frozen=True)
class Demand:
    """A member's greatest forces under the combinations that are used, in N and mm. They are not concurrent."""

    compression: float = 0.0
    tension: float = 0.0
    shear: float = 0.0
    moment: float = 0.0

    @property
    def severity(self) -> float:
        return max(self.compression, TENSION_WEIGHT * self.tension, SHEAR_WEIGHT * self.shear, self.moment / LEVER)


@dataclass(frozen=True)
class Group:
    name: str
    members: tuple[Member, ...]
    section: str | None = None


@dataclass(frozen=True)
class Regrouping:
    """Earlier groups against a new import."""

    kept: tuple[Group, ...]  # With the members that remain, which may be none.
    gone: tuple[Member, ...]
    changed_section: tuple[Member, ...]  # Still in their groups, whose section is no longer theirs.
    proposed: tuple[Group, ...]  # Of the members that are in no group.


def demands(forces: ForceTable) -> dict[Member, Demand]:
    P, V_a, V_b, M_a, M_b = np.nan_to_num(forces.values[:, forces.used])
    greatest = np.zeros((4, len(forces.members)))
    for own, values in zip(greatest, (P, -P, np.hypot(V_a, V_b), np.hypot(M_a, M_b)), strict=True):
        np.maximum.at(own, forces.codes[forces.used], values)
    return {member: Demand(*own) for member, own in zip(forces.members, greatest.T.tolist(), strict=True)}


def propose_groups(
    demand: Mapping[Member, Demand],
    sections: Mapping[Member, str | None],
    prefix: str,
    taken: Collection[str] = (),
) -> list[Group]:
    """By section, then in bands of force, named from the most loaded down. Every member is in exactly one."""
    bands: dict[str | None, list[list[Member]]] = {}
    ordered: list[tuple[str | None, list[Member]]] = []
    for member in sorted(demand, key=lambda member: -demand[member].severity):
        own = bands.setdefault(sections.get(member), [])
        is_light = own and demand[member].severity < LEAST_SHARE * demand[own[-1][0]].severity
        if not own or (is_light and len(own) < MOST_FOR_A_SECTION):
            own.append([])
            ordered.append((sections.get(member), own[-1]))
        own[-1].append(member)
    places = {member: place for place, member in enumerate(demand)}
    return [
        Group(name, tuple(sorted(members, key=places.__getitem__)), section)
        for (section, members), name in zip(ordered, _names(prefix, taken), strict=False)
    ]


def _names(prefix: str, taken: Collection[str]) -> Iterator[str]:
    return (name for number in count(1) if (name := f"{prefix}{number}") not in taken)


def regroup(
    groups: Sequence[Group], demand: Mapping[Member, Demand], sections: Mapping[Member, str | None], prefix: str
) -> Regrouping:
    placed = {member: group for group in groups for member in group.members}
    kept = tuple(Group(own.name, tuple(filter(demand.__contains__, own.members)), own.section) for own in groups)
    changed = (
        member
        for member, group in placed.items()
        if member in demand and group.section and sections.get(member) not in (None, group.section)
    )
    new = {member: own for member, own in demand.items() if member not in placed}
    return Regrouping(
        kept,
        tuple(member for member in placed if member not in demand),
        tuple(changed),
        tuple(propose_groups(new, sections, prefix, {group.name for group in groups})),
    )
