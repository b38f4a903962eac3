"""The kinds of job, which apps register in their `jobs` modules."""

from collections.abc import Callable
from dataclasses import dataclass
from typing import TYPE_CHECKING, Any

from apps.engine.text import Text

if TYPE_CHECKING:
    from apps.jobs.running import Attempt

CHECKS, DOCUMENTS = "checks", "documents"  # Two queues, so that a check never waits behind a book.

Handler = Callable[["Attempt"], dict[str, Any] | None]


@dataclass(frozen=True)
class JobKind:
    title: Text
    handler: Handler
    queue: str


KINDS: dict[str, JobKind] = {}


def job_kind(name: str, title: Text, queue: str = CHECKS) -> Callable[[Handler], Handler]:
    """Register a handler. It may be run again after a fault, so what it stores must be safe to store twice.

    It returns the job's outcome as plain data; a `url` there is where the user goes, or what she downloads, next.
    """

    def register(handler: Handler) -> Handler:
        KINDS[name] = JobKind(title, handler, queue)
        return handler

    return register
