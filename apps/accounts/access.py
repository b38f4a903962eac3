"""An administrator manages her own firm's people. The founder manages every firm, and only she manages herself."""

from django.core.exceptions import PermissionDenied
from django.db.models import QuerySet
from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from apps.accounts.models import Firm, User


def signed_in(request: HttpRequest) -> User:
    """The user of a view that the login middleware guards."""
    assert isinstance(request.user, User)
    return request.user


def require_founder(request: HttpRequest) -> None:
    if not signed_in(request).is_founder:
        raise PermissionDenied


def managed_firms(request: HttpRequest) -> QuerySet[Firm]:
    user = signed_in(request)
    if not user.is_administrator:
        raise PermissionDenied
    return Firm.objects.all() if user.is_founder else Firm.objects.filter(pk=user.firm_id)


def firm_for(request: HttpRequest, pk: int) -> Firm:
    return get_object_or_404(managed_firms(request), pk=pk)


def person_for(request: HttpRequest, pk: int) -> User:
    person = get_object_or_404(User.objects.filter(firm__in=managed_firms(request)).select_related("firm"), pk=pk)
    if person.is_founder:
        require_founder(request)
    return person
