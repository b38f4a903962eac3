"""A revision as a file, for an office that has an installation of its own."""

import datetime
import uuid
from typing import Any

from django.db import transaction

from apps.accounts.models import Role, User
from apps.engine.errors import Refusal
from apps.engine.reading import plain
from apps.engine.text import _
from apps.jobs import services as jobs
from apps.jobs.models import Job
from apps.jobs.running import Attempt
from apps.projects import services
from apps.projects.archive import Archive, damaged
from apps.projects.checking import bring_up_to_date
from apps.projects.links import Graph
from apps.projects.models import Document, Project
from apps.projects.storable import storable_inputs
from apps.projects.transfer import load_project
from apps.reviews import log
from apps.reviews.models import Review, Revision
from apps.reviews.submitting import fingerprint_of, store_revision

_RECORD_KEYS = ("at", "actor", "act", "detail")


@transaction.atomic
def export_revision(revision: Revision, user: User) -> bytes:
    log.record(revision, user, "exported")
    archive = Archive.from_bytes(bytes(revision.archive))
    own = [
        {"at": event.at.isoformat(timespec="seconds"), "actor": event.actor, "act": event.act, "detail": event.detail}
        for event in revision.review.events.all()
    ]
    archive.content |= {
        "fingerprint": revision.fingerprint,
        "pdf": archive.add_file(revision.pdf),
        "record": [*revision.carried_record, *own],
    }
    return archive.to_bytes()


def import_file(data: bytes, user: User) -> Project | Job:
    """A revision that a reviewer imports reaches her inbox through a job. Anything else becomes a new project."""
    archive = Archive.from_bytes(data)
    is_revision = "revision" in archive.content
    if is_revision:
        _check_revision(archive)
    with transaction.atomic():
        project = load_project(archive, user)
        if not (is_revision and user.role == Role.REVIEWER):
            project.members.add(user)
            services.start_runs(project, user)
            return project
        _refuse_if_known(archive, user)
        held = Document.objects.create(project=project, filename="arrived", content=data)
        return jobs.start(
            "receive", f"user:{user.pk}", user, {"document": held.pk, "frozen": project.pk}, note=project.name
        )


def _check_revision(archive: Archive) -> None:
    content = archive.content
    try:
        stated = content["revision"]
        uuid.UUID(stated["review"])
        texts = [
            stated["message"],
            stated["product_version"],
            *(stated["submitter"][key] for key in ("name", "firm", "licence_number")),
        ]
        texts += [line[key] for line in content["record"] for key in _RECORD_KEYS]
        moments = [
            datetime.datetime.fromisoformat(own)
            for own in (stated["submitted"], *(line["at"] for line in content["record"]))
        ]
        results = stated["results"].values()
        sound = (
            all(isinstance(text, str) and storable_inputs(text) == text for text in texts)
            and all(moment.tzinfo and 2000 < moment.year < 3000 for moment in moments)
            and all(line.keys() == set(_RECORD_KEYS) for line in content["record"])
            and all(
                isinstance(own["ratios"] | own["values"], dict) and isinstance(own["status"], str) for own in results
            )
            and type(stated["number"]) is int
            and 0 < stated["number"] < 10_000
            and len(stated["product_version"]) <= 20
            and archive.file(content["pdf"]).startswith(b"%PDF")
        )
        altered = fingerprint_of(archive) != content["fingerprint"]
    except (LookupError, TypeError, ValueError, AttributeError):
        sound = altered = False
    if not sound:
        raise damaged(_("its contents cannot be read."))
    if altered:
        raise Refusal("file", _("The file has been altered: its contents do not give its fingerprint."))


def _review_of(archive: Archive, user: User) -> Review | None:
    return Review.objects.filter(key=archive.content["revision"]["review"], reviewer=user, project=None).first()


def _refuse_if_known(archive: Archive, user: User) -> None:
    review, number = _review_of(archive, user), archive.content["revision"]["number"]
    if Revision.objects.filter(fingerprint=archive.content["fingerprint"]).exists():
        raise Refusal("file", _("This revision is already in this installation."))
    if review is not None and review.revisions.filter(number=number).exists():
        raise Refusal("file", _("You already have a different revision {number} of this project.", number=number))


def receive(attempt: Attempt) -> Revision:
    """Recompute what arrived. Only this installation's own results are ever shown."""
    if done := Revision.objects.filter(frozen=attempt.payload["frozen"]).first():
        return done
    held, user = Document.objects.get(pk=attempt.payload["document"]), attempt.job.author
    archive, graph = Archive.from_bytes(bytes(held.content)), Graph(held.project)
    bring_up_to_date(attempt, graph, list(graph.calculations.values()))
    with attempt.storing():
        _refuse_if_known(archive, user)
        review = _review_of(archive, user) or Review.objects.create(
            key=archive.content["revision"]["review"], reviewer=user
        )
        submitter = archive.content["revision"]["submitter"]
        licence = plain(user.licence_number)
        is_own = (
            plain(submitter["licence_number"]) == licence if licence else plain(submitter["name"]) == plain(str(user))
        )
        details: dict[str, Any] = {"designers": [user.pk] * is_own, "carried_record": archive.content.pop("record")}
        pdf = archive.files.pop(archive.content.pop("pdf"))
        del archive.content["fingerprint"]
        revision = store_revision(review, graph.project, archive, pdf, **details)
        log.record(revision, user, "imported", revision.printed_fingerprint)
        held.delete()
    return revision
