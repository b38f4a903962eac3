"""Every change to a project and its calculations."""

from collections.abc import Sequence
from copy import deepcopy
from typing import Any

from django.db import transaction
from django.db.models import F, Max
from django.utils import timezone

from apps.accounts.models import User
from apps.engine import VERSION
from apps.engine.inputs.paths import with_path
from apps.engine.registry import CalculationType, ExampleProject, examples_of
from apps.engine.results import Result
from apps.engine.text import _
from apps.jobs import services as jobs
from apps.jobs.models import Job
from apps.projects.links import Graph, Resolved, links_in_force, suggested_links
from apps.projects.models import Calculation, Project, Run, pack_result

LONGEST_TITLE = 200


class Conflict(Exception):
    """Somebody else saved first."""


@transaction.atomic
def create_project(project: Project, owner: User) -> Project:
    project.owner = owner
    project.save()
    project.members.add(owner)
    return project


def save_project(project: Project, version: int) -> None:
    """Store the project's details and settings, if it is still at the version that they were edited from."""
    names = ("name", "client", "designer", "address", "units", "editions", "settings")
    changes = {name: getattr(project, name) for name in names}
    if not Project.objects.filter(pk=project.pk, version=version).update(**changes, version=version + 1):
        raise Conflict


@transaction.atomic
def delete_project(project: Project) -> None:
    Job.objects.filter(subject=project.job_subject).delete()
    project.delete()


@transaction.atomic
def create_example(example: ExampleProject, owner: User) -> Project:
    project = Project(name=str(example.title), designer=str(owner), settings=deepcopy(dict(example.settings)))
    create_project(project, owner)
    for own in examples_of(example):
        inputs = deepcopy(dict(own.inputs or own.type.example))
        edition = own.edition or edition_for(project, own.type)
        calculation = add_calculation(project, own.type, owner, str(own.title), inputs, edition, links={})
        # An example keeps the materials that it was designed with.
        suggested = suggested_links(Graph(project), calculation).items()
        calculation.links = {path: link for path, link in suggested if link.get("path", "site.").startswith("site.")}
        if own.claimed is not None:  # Another book's inputs follow nothing of ours.
            calculation.links, calculation.claimed = {}, deepcopy(dict(own.claimed))
        calculation.save(update_fields=["links", "claimed"])
    start_runs(project, owner)
    return project


def edition_for(project: Project, kind: CalculationType) -> str:
    """Load combinations follow two codes. Where both choices match, that of Standard 2800 decides."""
    chosen = [edition for edition in kind.editions if project.editions.get(edition.code) == edition.key]
    return max(chosen, key=lambda edition: edition.code == "standard_2800", default=kind.editions[0]).key


def add_calculation(
    project: Project,
    kind: CalculationType,
    author: User,
    title: str = "",
    inputs: dict[str, Any] | None = None,
    edition: str = "",
    links: dict[str, Any] | None = None,
) -> Calculation:
    """Without inputs it starts from its type's example; without links, linked to whatever the project has for it."""
    last = project.calculations.aggregate(last=Max("position"))["last"]
    calculation = Calculation(
        project=project,
        type=kind.name,
        edition=edition or edition_for(project, kind),
        title=(title or str(kind.title))[:LONGEST_TITLE],
        position=0 if last is None else last + 1,
        inputs=deepcopy(dict(kind.example)) if inputs is None else inputs,
        editor=author,
    )
    calculation.links = suggested_links(Graph(project), calculation) if links is None else links
    calculation.save()
    return calculation


def save_calculation(draft: Calculation, version: int, editor: User) -> None:
    """Store a draft, if the calculation is still at the version that it was edited from."""
    changes = {name: getattr(draft, name) for name in ("title", "edition", "inputs", "links")}
    current = Calculation.objects.filter(pk=draft.pk, version=version)
    if not current.update(**changes, version=version + 1, editor=editor, edited=timezone.now()):
        raise Conflict
    draft.version = version + 1


def save_claims(calculation: Calculation) -> None:
    Calculation.objects.filter(pk=calculation.pk).update(claimed=calculation.claimed)


def rename_calculation(calculation: Calculation, title: str, editor: User) -> None:
    changes = {"title": title[:LONGEST_TITLE], "version": F("version") + 1, "editor": editor, "edited": timezone.now()}
    Calculation.objects.filter(pk=calculation.pk).update(**changes)


@transaction.atomic
def copy_calculation(original: Calculation, author: User) -> Calculation:
    title = str(_("{title} (copy)", title=original.title))
    project = original.project
    copy = add_calculation(
        project, original.definition, author, title, original.inputs, original.edition, original.links
    )
    copy.claimed = original.claimed
    save_claims(copy)
    order = [pk for pk in project.calculations.values_list("pk", flat=True) if pk != copy.pk]
    order.insert(order.index(original.pk) + 1, copy.pk)
    reorder(project, order)
    return copy


@transaction.atomic
def move_calculation(calculation: Calculation, step: int) -> None:
    """Swap it with the next calculation of its chapter, up (-1) or down (1)."""
    everything = list(calculation.project.calculations.only("pk", "type", "project_id"))
    chapter = [own.pk for own in everything if own.definition.chapter == calculation.definition.chapter]
    target = chapter.index(calculation.pk) + step
    if 0 <= target < len(chapter):
        swapped = {calculation.pk: chapter[target], chapter[target]: calculation.pk}
        reorder(calculation.project, [swapped.get(own.pk, own.pk) for own in everything])


def reorder(project: Project, order: Sequence[int]) -> None:
    placed = [Calculation(pk=pk, position=position) for position, pk in enumerate(order)]
    project.calculations.bulk_update(placed, ["position"], batch_size=200)


@transaction.atomic
def delete_calculation(calculation: Calculation, editor: User) -> None:
    """Inputs that followed it keep the values that they had."""
    graph = Graph(calculation.project)
    for dependant in graph.calculations.values():
        paths = [path for path, link in dependant.links.items() if link.get("calculation") == calculation.pk]
        if paths and dependant.pk != calculation.pk:
            for path in paths:
                unlink(graph, dependant, path)
            save_calculation(dependant, dependant.version, editor)
    calculation.delete()


def unlink(graph: Graph, draft: Calculation, path: str) -> None:
    """Make a linked input an ordinary one, with the value that it has now. Nothing is saved."""
    if path in dict(links_in_force(draft)):
        followed = graph.resolve(draft).followed.get(path)
        # An imported table or a broken link leaves the input empty, lest the form's example be checked in its place.
        value = followed.value if followed is not None and followed.storable else None
        draft.inputs = with_path(draft.inputs, path, value)
    draft.links = {own: link for own, link in draft.links.items() if own != path}


def needs_run(graph: Graph, calculation: Calculation) -> bool:
    run = calculation.last_run
    return run is None or run.product_version != VERSION or not graph.is_fresh(calculation)


def start_runs(project: Project, author: User, calculation: Calculation | None = None) -> Job:
    """Check one calculation, or all that are stale, in the background."""
    if calculation is None:
        return jobs.start("run_project", project.job_subject, author, {"project": project.pk})
    payload = {"project": project.pk, "calculation": calculation.pk}
    return jobs.start("run", project.job_subject, author, payload, note=calculation.title)


def record_run(graph: Graph, calculation: Calculation, resolved: Resolved, result: Result, author: User) -> Run:
    """Call it within a transaction. Recording the same state twice keeps one run."""
    stored = Calculation.objects.select_for_update().filter(pk=calculation.pk).values_list("last_run_id", "version")
    last_run_id, version = stored.get()
    fingerprint = graph.fingerprint(calculation)
    run = Run.objects.filter(pk=last_run_id, fingerprint=fingerprint, product_version=VERSION).first()
    if run is None:
        worst = result.worst_ratio_check
        run = Run.objects.create(
            calculation=calculation,
            edition=calculation.edition,
            inputs=resolved.storable_inputs,
            links=calculation.links,
            fingerprint=fingerprint,
            status=result.status,
            ratio=worst.ratio if worst else None,
            packed_result=pack_result(result),
            product_version=VERSION,
            author=author,
        )
        # A slow run of old inputs must not displace the run of newer ones.
        if version == calculation.version or last_run_id == calculation.last_run_id:
            Calculation.objects.filter(pk=calculation.pk).update(last_run=run)
    calculation.last_run = run
    return run
