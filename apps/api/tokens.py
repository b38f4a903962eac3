"""Making tokens, knowing a caller by one, and limiting how often it calls."""

import hashlib
import secrets
from typing import Any

from django.conf import settings
from django.db.models import Case, F, When
from django.utils import timezone
from rest_framework.authentication import BaseAuthentication
from rest_framework.exceptions import AuthenticationFailed, Throttled

from apps.accounts.models import User
from apps.api.models import Token
from apps.engine.errors import Refusal
from apps.engine.text import _

PREFIX = "mohaseb_"
MOST_TOKENS = 20


def _hash(secret: str) -> str:
    """A fast hash will do, since 256 random bits cannot be guessed."""
    return hashlib.sha256(secret.encode(errors="replace")).hexdigest()


def create_token(user: User, name: str) -> str:
    """Gives the secret, which cannot be had again."""
    if user.tokens.count() >= MOST_TOKENS:
        raise Refusal("name", _("You may have at most {most} tokens. Revoke one first.", most=MOST_TOKENS))
    secret = PREFIX + secrets.token_hex(32)
    Token.objects.create(user=user, name=name, sha256=_hash(secret), beginning=secret[: len(PREFIX) + 6])
    return secret


class BearerToken(BaseAuthentication):
    def authenticate(self, request: Any) -> tuple[User, Token] | None:
        scheme, _space, secret = request.headers.get("Authorization", "").strip().partition(" ")
        if scheme.lower() not in ("bearer", "token"):
            return None
        usable = Token.objects.filter(user__is_active=True, user__must_change_password=False)
        token = usable.select_related("user__firm").filter(sha256=_hash(secret.strip())).first()
        if token is None:
            raise AuthenticationFailed
        _count_request(token)
        return token.user, token

    def authenticate_header(self, request: Any) -> str:
        return "Bearer"


def _count_request(token: Token) -> None:
    now = timezone.now()
    minute = int(now.timestamp()) // 60
    with_room = Token.objects.filter(pk=token.pk).exclude(minute=minute, requests__gte=settings.API_REQUESTS_PER_MINUTE)
    counted = Case(When(minute=minute, then=F("requests") + 1), default=1)
    if not with_room.update(requests=counted, minute=minute, last_used=now):
        raise Throttled(wait=60 - now.second)
