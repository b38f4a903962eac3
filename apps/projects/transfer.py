"""A whole project into an archive, and out of one as a new project. Other apps add their parts as sections."""

import uuid
from collections.abc import Callable
from dataclasses import dataclass, field
from typing import Any

from django.core.exceptions import ValidationError
from django.db import DataError, IntegrityError, models, transaction

from apps.accounts.models import User
from apps.engine.errors import Refusal
from apps.engine.registry import get_type
from apps.engine.text import _
from apps.projects.archive import Archive, damaged
from apps.projects.links import SOURCES, Graph
from apps.projects.models import Calculation, Project
from apps.projects.settings import ProjectSettings
from apps.projects.storable import storable_inputs

DETAILS = ("name", "client", "designer", "address", "units", "editions", "settings")
MOST_CALCULATIONS = 5000


@dataclass
class Arrival:
    project: Project
    archive: Archive
    user: User
    # A link's table holds its target's id under its source's name. By source, each old id's new one.
    ids: dict[str, dict[int, int]] = field(default_factory=dict)


@dataclass(frozen=True)
class Section:
    """`dump` gives plain JSON, and adds any files to the archive. `load` must not trust what it is given.

    It may raise a Refusal, or any error that malformed data causes. Calculations are loaded before every section.
    """

    dump: Callable[[Project, Archive], Any]
    load: Callable[[Arrival, Any], None]


SECTIONS: dict[str, Section] = {}


def dump_project(project: Project) -> Archive:
    archive = Archive()
    calculations = [
        {"id": own.pk, "key": str(own.key)}
        | {name: getattr(own, name) for name in ("type", "edition", "title", "inputs", "links", "claimed")}
        for own in project.calculations.all()
    ]
    archive.content["project"] = {
        **{name: getattr(project, name) for name in DETAILS},
        "calculations": calculations,
        "sections": {name: section.dump(project, archive) for name, section in SECTIONS.items()},
    }
    return archive


def load_project(archive: Archive, owner: User) -> Project:
    """A new project, with no members and no runs. If anything is refused, nothing is stored."""
    try:
        with transaction.atomic():
            return _load(archive, archive.content["project"], owner)
    except (
        LookupError,
        TypeError,
        ValueError,
        AttributeError,
        ValidationError,
        DataError,
        IntegrityError,
        OverflowError,
    ):
        raise damaged(_("its contents cannot be read.")) from None


def save_checked(instance: models.Model) -> None:
    """Save a row made of a file's data, once its fields hold what they may."""
    unchecked = [
        own.name
        for own in instance._meta.fields
        if isinstance(own, models.JSONField | models.BinaryField) or own.is_relation
    ]
    instance.clean_fields(exclude=unchecked)
    instance.save()


def _table(value: Any) -> dict[str, Any]:
    if not isinstance(value, dict):
        raise TypeError("not a table")
    table: dict[str, Any] = storable_inputs(value)
    return table


def _load(archive: Archive, data: dict[str, Any], owner: User) -> Project:
    if data["sections"].keys() - SECTIONS.keys():
        raise Refusal("file", _("The file was made by a later release of Mohaseb. Upgrade to open it."))
    if len(data["calculations"]) > MOST_CALCULATIONS:
        raise Refusal("file", _("There may be at most {most} rows.", most=MOST_CALCULATIONS))
    project = Project(owner=owner, **{name: storable_inputs(data[name]) for name in DETAILS})
    project.editions = {code: str(key) for code, key in _table(project.editions).items()}
    ProjectSettings.read(project.settings)
    save_checked(project)
    arrival, calculations = Arrival(project, archive, owner), []
    for position, own in enumerate(data["calculations"]):
        kind = get_type(own["type"])
        calculation = Calculation(
            project=project,
            key=uuid.UUID(own["key"]),
            type=kind.name,
            edition=kind.edition(own["edition"]).key,
            title=storable_inputs(own["title"]),
            position=position,
            inputs=_table(own["inputs"]),
            links=_table(own["links"]),
            claimed=_table(own["claimed"]),
            editor=owner,
        )
        save_checked(calculation)
        arrival.ids.setdefault("calculation", {})[own["id"]] = calculation.pk
        calculations.append(calculation)
    for name, part in data["sections"].items():
        SECTIONS[name].load(arrival, part)
    for calculation in calculations:
        calculation.links = {path: _relinked(link, arrival) for path, link in calculation.links.items()}
    Calculation.objects.bulk_update(calculations, ["links"], batch_size=200)
    graph = Graph(project)
    for link in (link for calculation in calculations for link in calculation.links.values()):
        graph.source(link).state(link)  # A malformed link raises here, not on a page.
        graph.source(link).describe(link)
    return project


def _relinked(link: dict[str, Any], arrival: Arrival) -> dict[str, Any]:
    source = link["source"]
    if source not in SOURCES or not all(isinstance(part, str | int) for part in link.values()):
        raise ValueError("not a link")
    # An id that the file does not hold must never reach a row of this installation.
    return {**link, source: arrival.ids.get(source, {}).get(link[source], 0)} if source in link else link
