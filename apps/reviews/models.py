import uuid
from typing import Any

from django.conf import settings
from django.db import models
from django.urls import reverse
from django.utils import timezone
from django.utils.translation import gettext_lazy as _

from apps.accounts.models import Firm
from apps.projects.models import Project

PRINTED_DIGITS = 20


def _person(**options: Any) -> Any:
    return models.ForeignKey(settings.AUTH_USER_MODEL, models.PROTECT, related_name="+", **options)


class _Unchanging(models.QuerySet):
    def update(self, **_changes: Any) -> int:
        raise ValueError("this record never changes")

    def delete(self) -> Any:
        raise ValueError("this record is never deleted")


class Record(models.Model):
    """A row that is written once. The database refuses to update it too."""

    objects = _Unchanging.as_manager()

    class Meta:
        abstract = True

    def save(self, *args: Any, **kwargs: Any) -> None:
        if not self._state.adding:
            raise ValueError("this record never changes")
        super().save(*args, **kwargs)

    def delete(self, *args: Any, **kwargs: Any) -> Any:
        raise ValueError("this record is never deleted")


class Attachment(models.Model):
    """A file that goes with a project to its reviewer, such as the ETABS model or the drawings."""

    project = models.ForeignKey(Project, models.CASCADE, related_name="attachments")
    filename = models.CharField(max_length=255)
    content = models.BinaryField()
    sha256 = models.CharField(max_length=64)

    class Meta:
        ordering = ("id",)

    def __str__(self) -> str:
        return self.filename


class Review(models.Model):
    """All the revisions of one project. It outlives the project."""

    key = models.UUIDField(default=uuid.uuid4)  # The same at every installation that its revisions reach.
    project = models.OneToOneField(Project, models.SET_NULL, null=True, related_name="review")
    reviewer = _person(null=True)  # None when the reviewer's office has an installation of its own.
    log_head = models.CharField(max_length=64, blank=True)  # The last event's hash, so that a cut log shows.

    def __str__(self) -> str:
        return f"review {self.pk}"


class State(models.TextChoices):
    SUBMITTED = "submitted", _("Under review")
    RETURNED = "returned", _("Returned")
    APPROVED = "approved", _("Approved")
    SUPERSEDED = "superseded", _("Replaced by a later revision")


class Revision(Record):
    review = models.ForeignKey(Review, models.PROTECT, related_name="revisions")
    number = models.PositiveIntegerField()
    # A copy of the project that has no members, so no page that edits a project can reach it.
    frozen = models.OneToOneField(Project, models.PROTECT, related_name="+")
    submitter = _person(null=True)  # None when it arrived as a file.
    submitter_name = models.CharField(max_length=400)
    designers = models.JSONField(default=list)  # The ids of those whose work it is.
    message = models.TextField(blank=True)
    submitted = models.DateTimeField()
    product_version = models.CharField(max_length=20)
    fingerprint = models.CharField(max_length=64, unique=True)
    archive = models.BinaryField()  # What the fingerprint is of.
    pdf = models.BinaryField()
    pdf_sha256 = models.CharField(max_length=64, db_index=True)
    carried_record = models.JSONField(
        default=list
    )  # Comments and decisions that came with its file, as it states them.

    class Meta:
        ordering = ("number",)
        constraints = (models.UniqueConstraint(fields=("review", "number"), name="one_revision_of_each_number"),)

    def __str__(self) -> str:
        return f"revision {self.number} of review {self.review_id}"

    def get_absolute_url(self) -> str:
        return reverse("reviews:revision", args=[self.pk])

    @property
    def printed_fingerprint(self) -> str:
        return printed(self.fingerprint)

    @property
    def is_latest(self) -> bool:
        known = getattr(self, "has_later", None)  # Lists annotate it.
        return not (self.review.revisions.filter(number__gt=self.number).exists() if known is None else known)

    @property
    def state(self) -> State:
        if decision := getattr(self, "decision", None):
            return State.APPROVED if decision.approved else State.RETURNED
        return State.SUBMITTED if self.is_latest else State.SUPERSEDED


def printed(fingerprint: str) -> str:
    return "-".join(fingerprint[start : start + 4] for start in range(0, PRINTED_DIGITS, 4)).upper()


class Decision(Record):
    revision = models.OneToOneField(Revision, models.PROTECT, related_name="decision")
    approved = models.BooleanField()
    reasons = models.TextField(blank=True)
    author = _person()
    created = models.DateTimeField(default=timezone.now)

    def __str__(self) -> str:
        return f"decision on {self.revision_id}"


class Comment(models.Model):
    revision = models.ForeignKey(Revision, models.PROTECT, related_name="comments")
    number = models.PositiveIntegerField()  # Runs on through the revisions of a review.
    calculation_key = models.UUIDField(null=True)
    calculation_title = models.CharField(max_length=200, blank=True)
    check_id = models.CharField(max_length=100, blank=True)
    check_labels = models.JSONField(default=dict)  # By language.
    text = models.TextField()
    author = _person()
    created = models.DateTimeField(default=timezone.now)
    settled = models.BooleanField(default=False)

    class Meta:
        ordering = ("number",)

    def __str__(self) -> str:
        return f"comment {self.number}"


class Reply(Record):
    comment = models.ForeignKey(Comment, models.PROTECT, related_name="replies")
    text = models.TextField()
    author = _person()
    created = models.DateTimeField(default=timezone.now)

    class Meta:
        ordering = ("id",)

    def __str__(self) -> str:
        return f"reply to {self.comment_id}"


class Question(models.Model):
    """A line of an office's checklist."""

    firm = models.ForeignKey(Firm, models.CASCADE, related_name="+")
    position = models.PositiveIntegerField()
    text = models.CharField(max_length=400, blank=True)  # Empty: the words of its rule, in the reader's language.
    rule = models.CharField(max_length=40, blank=True)  # A key of `checklist.RULES`.

    class Meta:
        ordering = ("position", "id")

    def __str__(self) -> str:
        return self.text or self.rule


class Choice(models.TextChoices):
    YES = "yes", _("Yes")
    NO = "no", _("No")
    NOT_NEEDED = "not_needed", _("Not needed")


class Answer(models.Model):
    """It keeps its question's words, since the office may change its checklist afterwards."""

    revision = models.ForeignKey(Revision, models.PROTECT, related_name="answers")
    text = models.CharField(max_length=400, blank=True)
    rule = models.CharField(max_length=40, blank=True)
    choice = models.CharField(max_length=12, choices=Choice.choices, blank=True)
    note = models.CharField(max_length=400, blank=True)

    class Meta:
        ordering = ("id",)

    def __str__(self) -> str:
        return self.choice


class Event(Record):
    """One act in a review's log. Each hash covers the one before it."""

    review = models.ForeignKey(Review, models.PROTECT, related_name="events")
    actor = models.CharField(max_length=400)
    act = models.CharField(max_length=30)
    revision_number = models.PositiveIntegerField()
    detail = models.TextField(blank=True)
    at = models.DateTimeField()
    hash = models.CharField(max_length=64)

    class Meta:
        ordering = ("id",)

    def __str__(self) -> str:
        return self.act
