"""Starting, watching, cancelling and retrying jobs."""

import datetime
import logging
from concurrent.futures import ThreadPoolExecutor
from functools import cache
from typing import Any

from django.conf import settings
from django.db import connections, transaction
from django.utils import timezone, translation

from apps.accounts.models import User
from apps.engine.text import Words, _
from apps.jobs.models import UNFINISHED, Job, State
from apps.jobs.registry import CHECKS, KINDS

logger = logging.getLogger(__name__)


def start(
    kind: str, subject: str, author: User, payload: dict[str, Any], parent: Job | None = None, note: Words = ""
) -> Job:
    language = translation.get_language() or settings.LANGUAGE_CODE
    job = Job.objects.create(
        kind=kind, subject=subject, author=author, payload=payload, parent=parent, language=language, note=str(note)
    )
    _queue_after_commit(job)
    return job


def _queue_after_commit(job: Job) -> None:
    transaction.on_commit(lambda: _dispatch(str(job.id), KINDS[job.kind].queue))


def _dispatch(job_id: str, queue: str) -> None:
    from apps.jobs.tasks import run_job  # Celery is slow to import, and the command line does without it.

    if settings.REDIS_URL:
        try:
            run_job.apply_async((job_id,), queue=queue, retry=False)
        except Exception:
            logger.exception("job %s could not be queued", job_id)
            stop(job_id, State.FAILED, _("The task queue cannot be reached."), only_from=(State.QUEUED,))
    elif settings.JOBS_IN_BACKGROUND:
        _threads(queue).submit(_apply_in_thread, run_job, job_id)
    else:
        run_job.apply((job_id,))


@cache
def _threads(queue: str) -> ThreadPoolExecutor:
    return ThreadPoolExecutor(2 if queue == CHECKS else 1, thread_name_prefix=queue)


def _apply_in_thread(task: Any, job_id: str) -> None:
    try:
        task.apply((job_id,))
    finally:
        connections.close_all()


def stop(
    job_id: object, state: State, why: Words = "", only_from: tuple[State, ...] = UNFINISHED, **match: Any
) -> None:
    """End a job short of its goal, and with it its children and whatever waits for it."""
    job = Job.objects.filter(pk=str(job_id)).only("language", "parent_id").first()
    if job is None:
        return
    with translation.override(job.language):
        note = str(why)
    if not Job.objects.filter(pk=job.pk, state__in=only_from, **match).update(state=state, note=note):
        return
    if job.parent_id:
        stop(job.parent_id, state, note)
    for child_id in job.children.filter(state__in=UNFINISHED).values_list("id", flat=True):
        stop(child_id, State.CANCELLED)


def cancel(job: Job) -> None:
    stop(job.id, State.CANCELLED)


@transaction.atomic
def retry(job: Job) -> None:
    """Children that had finished keep their outcomes."""
    if Job.objects.filter(pk=job.pk, state__in=(State.FAILED, State.CANCELLED)).update(
        **_requeued(), note="", progress=0
    ):
        job.children.exclude(state=State.DONE).delete()
        _queue_after_commit(job)


def resume_if_ready(job_id: object) -> None:
    """Queue a waiting job again, once all its children are done."""
    job = Job.objects.filter(pk=str(job_id), state=State.WAITING).first()
    if job is None or job.children.exclude(state=State.DONE).exists():
        return
    if Job.objects.filter(pk=job.pk, state=State.WAITING).update(**_requeued()):
        _queue_after_commit(job)


def _requeued() -> dict[str, Any]:
    return {"state": State.QUEUED, "heartbeat": timezone.now()}


def revive(subject: str | None = None, *, all_are_lost: bool = False) -> None:
    """Fail the jobs whose worker has gone silent, and queue again those that a broker may have lost.

    Pages that show jobs call this, so no scheduler is needed. A job queued twice still runs once.
    """
    silent_since = timezone.now() - datetime.timedelta(seconds=0 if all_are_lost else settings.JOB_SILENCE_SECONDS)
    silent = Job.objects.filter(state__in=UNFINISHED, heartbeat__lt=silent_since).defer("payload", "outcome")
    for job in silent if subject is None else silent.filter(subject=subject):
        if job.state == State.RUNNING:
            why = _("The process that was running it stopped.")
            if not _is_storing(job):
                stop(job.id, State.FAILED, why, only_from=(State.RUNNING,), heartbeat__lt=silent_since)
        elif job.state == State.WAITING:
            # A process may have died between ending a child and telling its parent.
            if ended := job.children.filter(state__in=(State.FAILED, State.CANCELLED)).first():
                stop(job.id, State.FAILED, ended.note, only_from=(State.WAITING,))
            resume_if_ready(job.id)
        elif Job.objects.filter(pk=job.pk, state=State.QUEUED, heartbeat=job.heartbeat).update(**_requeued()):
            _queue_after_commit(job)


@transaction.atomic
def _is_storing(job: Job) -> bool:
    """Its worker then holds its row, so it is alive though silent, and a page must not wait for it."""
    return not Job.objects.select_for_update(skip_locked=True).filter(pk=job.pk).values_list("pk")
