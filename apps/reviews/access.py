"""A revision is visible to its reviewer and to its project's members; to anyone else it does not exist."""

from django.core.exceptions import PermissionDenied
from django.db.models import Exists, OuterRef, Q, QuerySet
from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from apps.accounts.access import signed_in
from apps.accounts.models import Role, User
from apps.reviews.models import Revision


def revisions_of(user: User) -> QuerySet[Revision]:
    theirs = (
        Q(review__reviewer=user) | Q(review__project__in=user.projects.all()) | Q(review__project=None, submitter=user)
    )
    later = Revision.objects.filter(review=OuterRef("review"), number__gt=OuterRef("number"))
    visible = Revision.objects.filter(theirs).select_related("review__reviewer", "frozen", "decision__author")
    return visible.defer("archive", "pdf").annotate(has_later=Exists(later))


def is_reviewer_of(user: User, revision: Revision) -> bool:
    return user.role == Role.REVIEWER and revision.review.reviewer_id == user.pk


def revision_for(request: HttpRequest, pk: int, *, as_reviewer: bool = False) -> Revision:
    revision = get_object_or_404(revisions_of(signed_in(request)), pk=pk)
    if as_reviewer and not is_reviewer_of(signed_in(request), revision):
        raise PermissionDenied
    return revision
