"""How large a request may be. One that declares more is refused before any of its body is read."""

from typing import Any

from django.conf import settings
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.utils.deprecation import MiddlewareMixin

MB = 2**20
UPLOAD_MB = 300  # The largest file that any page takes; most take less, and say so.
PUBLIC_MB = 1
PUBLIC_UPLOADS_MB = {"reviews:verify": 100}
ENVELOPE = 2**16  # The form's other fields, around a file.
LARGEST_BODY = UPLOAD_MB * MB + ENVELOPE


def limit_mb(request: HttpRequest) -> int:
    has_files = request.content_type == "multipart/form-data"
    if request.user.is_authenticated:
        return UPLOAD_MB if has_files else settings.DATA_UPLOAD_MAX_MEMORY_SIZE // MB
    route = request.resolver_match.view_name if request.resolver_match else ""
    return PUBLIC_UPLOADS_MB.get(route, PUBLIC_MB) if has_files else PUBLIC_MB


class BodyLimit(MiddlewareMixin):
    def process_view(self, request: HttpRequest, view: Any, *_arguments: Any) -> HttpResponse | None:
        declared = str(request.META.get("CONTENT_LENGTH") or "")[:20]
        # The API knows its callers by their tokens, and refuses in its own shape.
        if not declared.isdecimal() or request.path_info.startswith("/api/"):
            return None
        if int(declared) <= (limit := limit_mb(request)) * MB + ENVELOPE:
            return None
        return render(request, "413.html", {"limit": limit}, status=413)
