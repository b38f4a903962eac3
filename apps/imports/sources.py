"""Inputs that follow a group or the storey tables."""

import json
from functools import cached_property
from typing import Any

from apps.engine.errors import Refusal
from apps.engine.inputs.paths import path_label
from apps.engine.registry import get_type
from apps.engine.text import Text, Words, _, joined
from apps.etabs.storeys import drift_storeys
from apps.imports.building import Building, unpacked
from apps.imports.families import DRIFTS
from apps.imports.models import Group, Stage
from apps.projects.archive import canonical, sha256
from apps.projects.links import Followed, Graph, Link


def unconfirmed(link: Link) -> list[Words]:
    """The inputs that the model could not give, and that the engineer has yet to confirm."""
    paths = link.get("unconfirmed", "").split()
    return [path_label(get_type(link["type"]).inputs, path) for path in paths]


class _Imported:
    def __init__(self, graph: Graph) -> None:
        self.project = graph.project

    @cached_property
    def current(self) -> tuple[int, str]:
        return self.project.imports.filter(stage=Stage.CURRENT).values_list("pk", "digest").first() or (0, "")

    @property
    def building(self) -> Building:
        if not self.current[0]:
            raise Refusal("", _("Import the model's tables first."))
        return unpacked(*self.current)


class GroupSource(_Imported):
    """A link names a `group` and its `part`: forces, section, or its tallest or shortest storey."""

    @cached_property
    def groups(self) -> dict[int, Group]:
        return {group.pk: group for group in self.project.groups.all()}

    @cached_property
    def _states(self) -> dict[int, str]:
        return {pk: sha256(canonical([own.name, own.members, own.section])) for pk, own in self.groups.items()}

    def describe(self, link: Link) -> Words:
        unconfirmed(link)  # A malformed link is found when its file arrives.
        group = self.groups.get(link["group"])
        return _("group {name} of the imported model", name=group.name) if group else _("a deleted group")

    def state(self, link: Link) -> Any:
        return [self.current[1], self._states.get(link["group"])]

    def follow(self, link: Link) -> Followed:
        if (group := self.groups.get(link["group"])) is None:
            raise Refusal("", _("The group that this input follows has been deleted. Unlink it."))
        building, part = self.building, link.get("part", "forces")
        if part == "forces":
            forces = building.forces(group)
            cautions, members = self._cautions(group, link), len(building.present(group))
            return Followed(forces.columns, cautions, storable=False, written=forces.as_rows, members=members)
        if part == "section":
            return Followed(building.section(group))
        if not (heights := building.storey_heights(group)):
            raise Refusal("", _("The files do not give the height of every member's storey. Unlink this input."))
        if part == "shortest":
            return Followed(f"{min(heights):.8g} mm")
        warning = _("The length is that of the group's tallest storey. Change it if a floor does not brace a column.")
        return Followed(f"{max(*heights, building.last_station(group)):.8g} mm", (warning,))

    def _cautions(self, group: Group, link: Link) -> tuple[Text, ...]:
        cautions = []
        if labels := unconfirmed(link):
            message = _(
                "The model does not give these inputs, and they are not yet confirmed: {inputs}. Correct them, then "
                "confirm them on the page of group {name}.",
                inputs=joined(labels),
                name=group.name,
            )
            cautions.append(message)
        if len(names := self.building.names_in(group)) > 1:
            cautions.append(_("In the model, this group has several sections: {names}.", names=joined(names[:8])))
        return tuple(cautions)


class StoreySource(_Imported):
    """The drifts of some `cases`, a JSON list, in one `direction`; or, as the `part` so named, that direction."""

    def describe(self, link: Link) -> Words:
        cases = [str(case) for case in json.loads(link["cases"])]
        return _("the imported drifts along {axis}: {cases}", axis=link["direction"].upper(), cases=joined(cases[:12]))

    def state(self, link: Link) -> Any:
        return self.current[1]

    def follow(self, link: Link) -> Followed:
        if link.get("part") == "direction":
            return Followed(link["direction"])
        building, cases = self.building, [str(case) for case in json.loads(link["cases"])]
        stories, drifts = building.first_of("stories"), building.first_of(*DRIFTS)
        if stories is None or drifts is None:
            raise Refusal("", _("Import the tables of storeys and of drifts first."))
        if not cases or not set(cases) <= set(drifts.names("case").names):
            raise Refusal("", _("Choose load cases that are in the table of drifts."))
        storeys = drift_storeys(
            stories,
            drifts,
            cases,
            link["direction"],
            forces=building.first_of("story_forces"),
            gravity_case=link.get("gravity") or None,
            base=link.get("base") or None,
        )
        return Followed(storeys.storeys, storeys.warnings)
