"""One attempt at a job, in a worker or a background thread."""

import logging
import threading
import time
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from typing import Any, NamedTuple

from django.conf import settings
from django.core.exceptions import ObjectDoesNotExist
from django.db import DatabaseError, InterfaceError, OperationalError, close_old_connections, connection, transaction
from django.db.models import F, QuerySet
from django.utils import timezone, translation

from apps.engine.errors import Refusal
from apps.engine.text import Words, _, joined
from apps.jobs import services
from apps.jobs.models import Job, State
from apps.jobs.registry import KINDS

logger = logging.getLogger(__name__)

SECONDS_BETWEEN_REPORTS = 0.3


class Superseded(BaseException):
    """The job was cancelled or given up. Not an Exception, so that it passes through a calculation's own guard."""


class _Waiting(BaseException):
    pass


class Child(NamedTuple):
    kind: str
    payload: dict[str, Any]
    note: Words = ""


class Attempt:
    def __init__(self, job: Job) -> None:
        self.job = job
        self.payload: dict[str, Any] = job.payload
        self._reported = 0.0

    def own_row(self) -> QuerySet[Job]:
        return Job.objects.filter(pk=self.job.pk, attempt=self.job.attempt, state=State.RUNNING)

    def report(self, share: float, note: Words | None = None) -> None:
        """Record progress from 0 to 1. It raises if the job was cancelled."""
        if time.monotonic() - self._reported < SECONDS_BETWEEN_REPORTS:
            return
        self._reported = time.monotonic()
        try:
            is_own = self.own_row().update(progress=share, **({} if note is None else {"note": str(note)}))
        except (OperationalError, InterfaceError):
            if connection.in_atomic_block:
                raise
            # The work goes on. Raised within a calculation, this would be stored as a fault of its inputs.
            logger.warning("job %s could not record its progress", self.job)
            connection.close()
            return
        if not is_own:
            raise Superseded

    @contextmanager
    def storing(self) -> Iterator[None]:
        """A transaction for the job's results, which only the attempt that still owns the job may enter."""
        with transaction.atomic():
            if not self.own_row().update(heartbeat=timezone.now()):
                raise Superseded
            yield
            self.own_row().update(heartbeat=timezone.now())  # None could be recorded while the row was locked.

    def wait_for(self, children: Mapping[str, Child]) -> dict[str, dict[str, Any]]:
        """The outcomes of these jobs, by key. If any is not done, the handler ends here and runs again when all are."""
        known = {child.payload["key"]: child for child in self.job.children.all()}
        if all(key in known and known[key].state == State.DONE for key in children):
            return {key: known[key].outcome for key in children}
        with self.storing():
            self.own_row().update(state=State.WAITING)
            for key in (key for key in children if key not in known):
                kind, payload, note = children[key]
                services.start(kind, self.job.subject, self.job.author, {**payload, "key": key}, self.job, note)
        raise _Waiting


def run(job_id: str) -> None:
    """Whoever first moves the job out of the queue runs it, so a task delivered twice does the work once."""
    started = {"state": State.RUNNING, "attempt": F("attempt") + 1, "heartbeat": timezone.now()}
    if not Job.objects.filter(pk=job_id, state=State.QUEUED).update(**started):
        return
    attempt = Attempt(Job.objects.select_related("author").get(pk=job_id))
    job = attempt.job
    try:
        with translation.override(job.language), _heartbeat(attempt):
            outcome = KINDS[job.kind].handler(attempt)
        done = {"state": State.DONE, "progress": 1, "outcome": outcome or {}, "heartbeat": timezone.now()}
        if attempt.own_row().update(**done) and job.parent_id:
            services.resume_if_ready(job.parent_id)
    except _Waiting:
        services.resume_if_ready(job.id)
    except Superseded:
        pass
    except Refusal as refusal:
        _fail(job, joined([problem.message for problem in refusal.problems]))
    except ObjectDoesNotExist:
        _fail(job, _("What it was working on has been deleted."))
    except Exception:
        logger.exception("job %s failed", job)
        _fail(job, _("An unexpected fault stopped it, and has been logged."))


def _fail(job: Job, why: Words) -> None:
    if not connection.in_atomic_block:
        close_old_connections()  # The fault may have been the database's.
    services.stop(job.id, State.FAILED, why, only_from=(State.RUNNING,), attempt=job.attempt)


@contextmanager
def _heartbeat(attempt: Attempt) -> Iterator[None]:
    ended = threading.Event()

    def beat() -> None:
        while not ended.wait(settings.JOB_SILENCE_SECONDS / 6):
            try:
                attempt.own_row().update(heartbeat=timezone.now())
            except (DatabaseError, InterfaceError):
                logger.warning("job %s missed a heartbeat", attempt.job)
            finally:
                connection.close()

    threading.Thread(target=beat, daemon=True).start()
    try:
        yield
    finally:
        ended.set()
