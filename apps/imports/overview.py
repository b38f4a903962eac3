"""Each group's verdict, and what nothing has checked."""

from collections import Counter
from dataclasses import dataclass

from apps.engine.text import Text, Words, _
from apps.imports.building import Building, named
from apps.imports.families import FAMILIES
from apps.imports.following import group_of
from apps.imports.models import Group
from apps.imports.sources import unconfirmed
from apps.projects.links import Graph
from apps.projects.models import Calculation


@dataclass(frozen=True)
class Verdict:
    calculation: Calculation
    fresh: bool
    to_confirm: list[Words]

    @property
    def badness(self) -> tuple[int, float]:
        """A failure, a refusal, a result that is missing or stale, then a pass."""
        run = self.calculation.last_run
        if run is None or not self.fresh:
            return 1, 0
        return {"pass": 0, "fail": 3}.get(run.status, 2), run.ratio or 0


@dataclass(frozen=True)
class Standing:
    group: Group
    sections: list[str]
    count: int
    verdicts: list[Verdict]


def standings(graph: Graph, building: Building) -> list[Standing]:
    """Worst first. A group without a calculation ranks with those not yet run."""
    verdicts: dict[int, list[Verdict]] = {}
    for own in graph.calculations.values():
        if group := group_of(own):
            verdicts.setdefault(group, []).append(Verdict(own, graph.is_fresh(own), unconfirmed(own.links["forces"])))
    found = [
        Standing(group, building.names_in(group), len(building.present(group)), verdicts.get(group.pk, []))
        for group in graph.project.groups.all()
    ]
    return sorted(found, key=lambda own: max((one.badness for one in own.verdicts), default=(1, 0)), reverse=True)


def gaps(building: Building, found: list[Standing]) -> list[Text]:
    """What is not checked, other than the members that are in no group."""
    notes = []
    if bare := [own.group.name for own in found if own.count and not own.verdicts]:
        notes.append(_("Groups with no calculation: {names}.", names=", ".join(bare)))
    for family, members in building.members.items():
        if idle := [member for member in members if member not in building.loaded[family]]:
            title = FAMILIES[family].title
            notes.append(_("{kind} with no row in a used combination: {names}.", kind=title, names=named(idle)))
    with_forces = {own for family, members in building.members.items() if family != "support" for own in members}
    missing = Counter(own.kind for member, own in building.assignments.items() if member not in with_forces)
    for kind, count in missing.items():
        title = FAMILIES.get(kind or "", FAMILIES["frame"]).title
        notes.append(_("{kind} of the model whose forces were not imported: {count}.", kind=title, count=count))
    if "support" not in building.members:
        notes.append(_("No support reactions were imported."))
    return notes
