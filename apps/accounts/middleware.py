from typing import Any

from django.http import HttpResponse
from django.shortcuts import redirect
from django.utils.deprecation import MiddlewareMixin

STILL_OPEN = ("accounts:password", "accounts:sign_out")


class OwnPasswordRequired(MiddlewareMixin):
    """Work is signed with a person's name, so nobody works under a password that an administrator knows."""

    def process_view(self, request: Any, view: Any, *_arguments: Any) -> HttpResponse | None:
        guarded = getattr(view, "login_required", True) and request.resolver_match.view_name not in STILL_OPEN
        return redirect("accounts:password") if guarded and request.user.must_change_password else None
