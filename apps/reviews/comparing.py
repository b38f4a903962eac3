"""What differs: between two revisions, and between a revision's stated results and those of today's product."""

import math
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any

from apps.engine.inputs.model import Inputs
from apps.engine.text import Words, _
from apps.projects.archive import Archive
from apps.projects.drafts import differences
from apps.projects.models import Calculation, Project, Run
from apps.projects.settings import ProjectSettings
from apps.reviews.models import Revision

SAME_WITHIN = 1e-6
MOST_LISTED = 50


@dataclass
class Changed:
    title: Words
    how: Words
    calculation: Calculation | None = None
    before: Run | None = None
    lines: list[tuple[Words, Any, Any]] = field(default_factory=list)


def _calculations(project: Project) -> dict[Any, Calculation]:
    return {own.key: own for own in project.calculations.select_related("last_run").defer("last_run__packed_result")}


def changes_since(earlier: Revision, revision: Revision) -> Iterator[Changed]:
    old, new = earlier.frozen, revision.frozen
    details = [
        (str(Project._meta.get_field(name).verbose_name), getattr(old, name), getattr(new, name))  # type: ignore[union-attr]
        for name in ("name", "client", "designer", "address")
        if getattr(old, name) != getattr(new, name)
    ]
    if lines := [*details, *differences(ProjectSettings, old.settings, new.settings)]:
        yield Changed(_("Site and materials"), _("Changed"), lines=lines)
    before, after = _calculations(old), _calculations(new)
    for key, calculation in after.items():
        if key not in before:
            yield Changed(calculation.title, _("Added"), calculation)
        elif lines := list(_calculation_changes(before[key], calculation)):
            yield Changed(calculation.title, _("Changed"), calculation, before[key].last_run, lines)
    yield from (
        Changed(own.title, _("Removed"), before=own.last_run) for key, own in before.items() if key not in after
    )
    had, has = ({own.filename: own.sha256 for own in project.attachments.defer("content")} for project in (old, new))
    for name in had | has:
        if had.get(name) != has.get(name):
            yield Changed(name, _("Added") if name not in had else _("Removed") if name not in has else _("Changed"))


def _calculation_changes(old: Calculation, new: Calculation) -> Iterator[tuple[Words, Any, Any]]:
    assert old.last_run is not None
    assert new.last_run is not None
    for label, name in ((_("Title"), "title"), (_("Edition"), "edition")):
        if getattr(old, name) != getattr(new, name):
            yield label, getattr(old, name), getattr(new, name)
    model: type[Inputs] = new.definition.inputs
    typed = list(differences(model, old.last_run.inputs, new.last_run.inputs))
    yield from typed
    if not typed and any(link["source"] not in ("setting", "calculation") for link in new.links.values()):
        # Imported forces are not among a run's inputs, so they show by what they do.
        ratios = [[check.ratio for check in own.result().checks] for own in (old.last_run, new.last_run)]
        if not _same(*ratios):
            yield _("Imported forces"), "—", _("Changed")


def stated_results(revision: Revision) -> dict[str, Any]:
    stated: dict[str, Any] = Archive.from_bytes(bytes(revision.archive)).content["revision"]["results"]
    return stated


def differing_figures(stated: dict[str, Any] | None, today: dict[str, Any]) -> list[list[Any]]:
    """Each as its name and the two figures, in base units. A value that only today's product gives is no difference."""
    stated = stated or {"status": "—", "ratios": {}, "values": {}}
    pairs = [("status", stated["status"], today["status"])]
    pairs += [
        (name, stated["ratios"].get(name), today["ratios"].get(name)) for name in stated["ratios"] | today["ratios"]
    ]
    pairs += [(name, value, today["values"].get(name)) for name, value in stated["values"].items()]
    return [[name, _text(one), _text(other)] for name, one, other in pairs if not _same(one, other)][:MOST_LISTED]


def _same(one: Any, other: Any) -> bool:
    if isinstance(one, list) and isinstance(other, list):
        return len(one) == len(other) and all(map(_same, one, other))
    if isinstance(one, dict) and isinstance(other, dict):
        return all(_same(member, other.get(key)) for key, member in one.items())
    if isinstance(one, float) and isinstance(other, float):
        return math.isclose(one, other, rel_tol=SAME_WITHIN, abs_tol=1e-9)
    return bool(one == other)


def _text(figure: Any) -> str:
    return "—" if figure is None else f"{figure:.7g}" if isinstance(figure, float) else ascii(figure).strip("'")[:120]
