"""A review's log, which nobody can edit."""

from django.utils import timezone

from apps.accounts.models import User
from apps.engine.text import _
from apps.projects.archive import canonical, sha256
from apps.reviews.models import Event, Review, Revision

ACTS = {
    "submitted": _("Submitted"),
    "imported": _("Imported from a file"),
    "exported": _("Exported as a file"),
    "commented": _("Commented"),
    "replied": _("Replied"),
    "settled": _("Settled a comment"),
    "reopened": _("Reopened a comment"),
    "answered": _("Answered the checklist"),
    "recomputed": _("Recomputed"),
    "returned": _("Returned"),
    "approved": _("Approved"),
}


def lock(review_id: int) -> Review:
    """Within a transaction: acts on one review then happen one after another."""
    return Review.objects.select_for_update().get(pk=review_id)


def _hash(event: Event, previous: str) -> str:
    # To the second, which every database and backup keeps.
    return sha256(
        canonical([previous, event.actor, event.act, event.revision_number, event.detail, int(event.at.timestamp())])
    )


def record(revision: Revision, user: User, act: str, detail: str = "") -> None:
    """Within the transaction of the act itself."""
    review = lock(revision.review_id)
    actor = f"{user} ({user.username})" if user.get_full_name() else user.username
    event = Event(
        review=review, actor=actor, act=act, revision_number=revision.number, detail=detail, at=timezone.now()
    )
    review.log_head = event.hash = _hash(event, review.log_head)
    event.save()
    review.save(update_fields=["log_head"])


def is_intact(review: Review) -> bool:
    previous = ""
    for event in review.events.all():
        if event.hash != _hash(event, previous):
            return False
        previous = event.hash
    return previous == review.log_head
