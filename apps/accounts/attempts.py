"""Limits on guessing passwords."""

import datetime
import hashlib
from typing import Any

from django.conf import settings
from django.contrib.auth.backends import ModelBackend
from django.core.exceptions import PermissionDenied
from django.db.models import Count, Q
from django.http import HttpRequest
from django.utils import timezone

from apps.accounts.models import SignInAttempt

MINUTES = 15
# The first is the lowest, so that one computer cannot lock a colleague out of her own.
FOR_A_NAME_FROM_AN_ADDRESS, FOR_A_NAME, FROM_AN_ADDRESS = 5, 20, 50


def address_of(request: HttpRequest | None) -> str:
    if request is None:
        return ""
    # The proxy writes the last entry; the visitor may have written the rest.
    forwarded = request.headers.get("X-Forwarded-For", "").rpartition(",")[2] if settings.BEHIND_HTTPS_PROXY else ""
    return (forwarded.strip() or str(request.META.get("REMOTE_ADDR", "")))[:64]


def _hash(username: str) -> str:
    return hashlib.sha256(username.encode(errors="replace")).hexdigest()


def is_paused(request: HttpRequest | None, username: str, apart_from: int = 0) -> bool:
    SignInAttempt.objects.filter(at__lt=timezone.now() - datetime.timedelta(minutes=MINUTES)).delete()
    name, address = Q(username_hash=_hash(username)), Q(address=address_of(request))
    counts = SignInAttempt.objects.exclude(pk=apart_from).aggregate(
        both=Count("pk", filter=name & address), name=Count("pk", filter=name), place=Count("pk", filter=address)
    )
    return bool(
        counts["both"] >= FOR_A_NAME_FROM_AN_ADDRESS
        or counts["name"] >= FOR_A_NAME
        or counts["place"] >= FROM_AN_ADDRESS
    )


def forget_attempts(username: str) -> None:
    SignInAttempt.objects.filter(username_hash=_hash(username)).delete()


class LimitedBackend(ModelBackend):
    def authenticate(
        self, request: HttpRequest | None, username: str | None = None, password: str | None = None, **kwargs: Any
    ) -> Any:
        if username is None or password is None:
            return None
        # Counted before the password is tried, so that attempts made at once are limited too.
        details = {"username_hash": _hash(username), "address": address_of(request)}
        attempt = SignInAttempt.objects.create(**details)
        if is_paused(request, username, apart_from=attempt.pk):
            attempt.delete()
            raise PermissionDenied
        user = super().authenticate(request, username, password, **kwargs)
        if user is not None:
            SignInAttempt.objects.filter(**details).delete()
        return user
