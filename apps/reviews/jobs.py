from typing import Any

from apps.engine import VERSION
from apps.engine.text import _
from apps.jobs.registry import DOCUMENTS, job_kind
from apps.jobs.running import Attempt
from apps.projects.checking import compute
from apps.projects.links import Graph
from apps.reviews import log
from apps.reviews.comparing import differing_figures, stated_results
from apps.reviews.models import Revision
from apps.reviews.submitting import figures_of, freeze
from apps.reviews.transfer import receive


@job_kind("submit", _("Submitting a revision"), DOCUMENTS)
def submit(attempt: Attempt) -> dict[str, Any]:
    revision = freeze(attempt)
    return {"revision": revision.pk, "url": revision.get_absolute_url()}


@job_kind("receive", _("Recomputing an imported revision"))
def receive_revision(attempt: Attempt) -> dict[str, Any]:
    revision = receive(attempt)
    stated = stated_results(revision)
    differences = [
        [own.title, differing_figures(stated.get(str(own.key)), figures_of(own.last_run.result()))]
        for own in revision.frozen.calculations.all()
        if own.last_run
    ]
    return {**_recomputed(revision, differences), "url": revision.get_absolute_url()}


@job_kind("recompute", _("Recomputing"))
def recompute(attempt: Attempt) -> dict[str, Any]:
    """Stores nothing in the revision: what differs is the job's outcome."""
    revision = Revision.objects.get(pk=attempt.payload["revision"])
    graph, stated, differences = Graph(revision.frozen), stated_results(revision), []
    for index, calculation in enumerate(graph.calculations.values()):
        attempt.report(index / len(graph.calculations), calculation.title)
        today = figures_of(compute(attempt, graph, calculation, graph.resolve(calculation)))
        differences.append([calculation.title, differing_figures(stated.get(str(calculation.key)), today)])
    with attempt.storing():
        log.record(revision, attempt.job.author, "recomputed", VERSION)
    return _recomputed(revision, differences)


def _recomputed(revision: Revision, differences: list[list[Any]]) -> dict[str, Any]:
    return {"recomputed": revision.pk, "version": VERSION, "differences": [own for own in differences if own[1]]}
