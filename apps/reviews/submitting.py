"""Freezing a project as a numbered revision."""

import datetime
from typing import Any

from django.db import transaction
from django.db.models import Max
from django.utils import timezone

from apps.accounts.models import Role, User
from apps.books.issuing import typeset
from apps.engine import VERSION
from apps.engine.errors import Refusal
from apps.engine.results import Result
from apps.engine.text import _, joined
from apps.jobs import services as jobs
from apps.jobs.models import Job
from apps.jobs.running import Attempt
from apps.projects.archive import Archive, canonical, sha256
from apps.projects.checking import bring_up_to_date, saved_result
from apps.projects.links import Graph
from apps.projects.models import Project, Run
from apps.projects.services import needs_run
from apps.projects.transfer import dump_project, load_project
from apps.reports.book import Seal
from apps.reviews import log
from apps.reviews.models import Review, Revision, printed


def designers_of(project: Project) -> list[int]:
    """Everyone who could change it now, or whose edit or run is in it."""
    editors = project.calculations.values_list("editor", flat=True)
    runners = Run.objects.filter(calculation__project=project).values_list("author", flat=True)
    earlier = Revision.objects.filter(review__project=project).values_list("designers", flat=True)
    members = project.members.values_list("pk", flat=True)
    return sorted({*members, *editors, *runners, *(pk for designers in earlier for pk in designers)})


def possible_reviewers(project: Project) -> Any:
    reviewers = User.objects.filter(role=Role.REVIEWER, is_active=True).exclude(pk__in=designers_of(project))
    return reviewers.select_related("firm").order_by("firm__name", "last_name", "username")


@transaction.atomic
def submit(project: Project, user: User, reviewer: User | None, message: str, verify_url: str) -> Job:
    """Copies the project as it stands now; a job then checks the copy, typesets it and makes it a revision.

    `verify_url` is the public page's address, which the fingerprint is added to.
    """
    if not project.calculations.exists():
        raise Refusal("project", _("The project has no calculations to submit."))
    if reviewer is not None and not possible_reviewers(project).filter(pk=reviewer.pk).exists():
        raise Refusal("reviewer", _("Choose a reviewer who has had no part in this project."))
    _discard_abandoned_copies()
    review, _new = Review.objects.get_or_create(project=project)
    frozen = load_project(dump_project(project), user)
    _copy_fresh_runs(project, frozen)
    payload = {
        "review": review.pk,
        "frozen": frozen.pk,
        "reviewer": reviewer and reviewer.pk,
        "designers": designers_of(project),
        "message": message,
        "verify_url": verify_url,
    }
    return jobs.start("submit", project.job_subject, user, payload)


def _discard_abandoned_copies() -> None:
    """A submission that failed or was cancelled leaves its copy behind, for a day of retries."""
    abandoned = Project.objects.filter(members=None, created__lt=timezone.now() - datetime.timedelta(days=1))
    abandoned.exclude(pk__in=Revision.objects.values("frozen")).delete()


def _copy_fresh_runs(project: Project, frozen: Project) -> None:
    source, target = Graph(project), Graph(frozen)
    for original, copy in zip(source.calculations.values(), target.calculations.values(), strict=True):
        unchanged = (original.inputs, original.edition, original.claimed) == (copy.inputs, copy.edition, copy.claimed)
        # Only long analyses are worth it; the rest are computed afresh from the copy itself.
        if original.definition.analyses and unchanged and not needs_run(source, original):
            run = Run.objects.get(pk=original.last_run_id or 0)
            run.pk, run._state.adding = None, True
            run.calculation, run.links, run.fingerprint = copy, copy.links, target.fingerprint(copy)
            run.save()
            frozen.calculations.filter(pk=copy.pk).update(last_run=run)


def figures_of(result: Result) -> dict[str, Any]:
    """What a revision's file states of a result: plain numbers, for another installation to compare with its own."""
    data = result.as_json()
    return {
        "status": data["status"],
        "ratios": {check["id"]: check["ratio"] for check in data.get("checks", [])},
        "values": {name: value["value"] for name, value in data.get("values", {}).items()},
    }


def fingerprint_of(archive: Archive) -> str:
    """Of the inputs, results and attachments. The PDF prints it, so the PDF cannot be part of it."""
    return sha256(canonical([archive.content["project"], archive.content["revision"]]))


def freeze(attempt: Attempt) -> Revision:
    payload, user = attempt.payload, attempt.job.author
    if done := Revision.objects.filter(frozen=payload["frozen"]).first():
        return done
    review, graph = Review.objects.get(pk=payload["review"]), Graph(Project.objects.get(pk=payload["frozen"]))
    calculations = list(graph.calculations.values())
    bring_up_to_date(attempt, graph, calculations, share=0.3)
    if refused := [own.title for own in calculations if own.last_run and own.last_run.status == "refused"]:
        raise Refusal(
            "project", _("Correct the inputs of these, then submit again: {titles}.", titles=joined(refused[:10]))
        )
    archive, number = dump_project(graph.project), _next_number(review)
    archive.content["revision"] = {
        "review": str(review.key),
        "number": number,
        "submitter": {"name": str(user), "firm": user.firm.name, "licence_number": user.licence_number},
        "message": payload["message"],
        "submitted": timezone.now().isoformat(timespec="seconds"),
        "product_version": VERSION,
        "results": {str(own.key): figures_of(saved_result(own)) for own in calculations},
    }
    fingerprint = fingerprint_of(archive)
    seal = Seal(number, printed(fingerprint), f"{payload['verify_url']}?fingerprint={printed(fingerprint)}")
    pdf = typeset(attempt, graph, calculations, seal)
    with attempt.storing():
        review = log.lock(review.pk)
        if number != _next_number(review):
            raise Refusal("project", _("Another revision was submitted meanwhile. Try again."))
        review.reviewer_id = payload["reviewer"]
        review.save(update_fields=["reviewer"])
        revision = store_revision(review, graph.project, archive, pdf, submitter=user, designers=payload["designers"])
        log.record(revision, user, "submitted", printed(fingerprint))
    return revision


def _next_number(review: Review) -> int:
    return int(review.revisions.aggregate(last=Max("number"))["last"] or 0) + 1


def store_revision(review: Review, frozen: Project, archive: Archive, pdf: bytes, **details: Any) -> Revision:
    stated = archive.content["revision"]
    revision: Revision = Revision.objects.create(
        review=review,
        frozen=frozen,
        number=stated["number"],
        submitter_name=" — ".join(dict.fromkeys([stated["submitter"]["name"], stated["submitter"]["firm"]]))[:400],
        message=stated["message"],
        submitted=datetime.datetime.fromisoformat(stated["submitted"]),
        product_version=stated["product_version"],
        fingerprint=fingerprint_of(archive),
        archive=archive.to_bytes(),
        pdf=pdf,
        pdf_sha256=sha256(pdf),
        **details,
    )
    return revision
