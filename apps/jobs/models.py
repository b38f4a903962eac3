import datetime
import uuid

from django.conf import settings
from django.db import models
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from apps.jobs.registry import KINDS


class State(models.TextChoices):
    QUEUED = "queued", _("Queued")
    RUNNING = "running", _("Running")
    WAITING = "waiting", _("Running")  # For its children.
    DONE = "done", _("Done")
    FAILED = "failed", _("Stopped by a fault")
    CANCELLED = "cancelled", _("Cancelled")


UNFINISHED = (State.QUEUED, State.RUNNING, State.WAITING)
# A page may have been read just before such a job stored its work, so the page is told of it once more.
JUST_NOW = datetime.timedelta(seconds=10)


class Job(models.Model):
    id = models.UUIDField(primary_key=True, default=uuid.uuid4)
    kind = models.CharField(max_length=60)
    subject = models.CharField(max_length=60, db_index=True)  # What it works on, such as `project:12`.
    payload = models.JSONField(default=dict)
    author = models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+")
    language = models.CharField(max_length=8)
    parent = models.ForeignKey("self", models.CASCADE, null=True, related_name="children")
    state = models.CharField(max_length=12, choices=State.choices, default=State.QUEUED)
    attempt = models.PositiveIntegerField(default=0)
    progress = models.FloatField(default=0)
    note = models.TextField(blank=True)  # What it is doing, or why it stopped, in the job's language.
    outcome = models.JSONField(default=dict)
    created = models.DateTimeField(auto_now_add=True)
    heartbeat = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ("created",)

    def __str__(self) -> str:
        return f"{self.kind} {self.id}"

    @property
    def is_finished(self) -> bool:
        return self.state not in UNFINISHED

    @property
    def is_just_done(self) -> bool:
        return self.state == State.DONE and self.heartbeat > timezone.now() - JUST_NOW

    @property
    def can_retry(self) -> bool:
        return self.state in (State.FAILED, State.CANCELLED)

    @property
    def percent(self) -> int:
        if self.state == State.WAITING:
            children = [child.percent for child in self.children.all()]
            return sum(children) // max(len(children), 1)
        return 100 if self.state == State.DONE else int(100 * self.progress)

    @property
    def title(self) -> str:
        return str(KINDS[self.kind].title)
