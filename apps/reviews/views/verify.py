"""The public page that tells whether a fingerprint or a PDF is a revision's. It shows nothing of the project."""

import hashlib
import re

from django.contrib.auth.decorators import login_not_required
from django.http import HttpRequest, HttpResponse
from django.shortcuts import render
from django.views.decorators.http import require_http_methods

from apps.engine.reading import plain
from apps.reviews.models import PRINTED_DIGITS, Revision


@login_not_required
@require_http_methods(["GET", "POST"])
def verify(request: HttpRequest) -> HttpResponse:
    revisions, typed = Revision.objects.defer("archive", "pdf"), request.GET.get("fingerprint", "")[:100]
    digits, sent, found = re.sub(r"[\s-]", "", plain(typed)).lower(), request.FILES.get("file"), None
    if sent is not None:
        digest = hashlib.sha256()
        for chunk in sent.chunks():
            digest.update(chunk)
        found = revisions.filter(pdf_sha256=digest.hexdigest()).first()
    elif re.fullmatch(f"[0-9a-f]{{{PRINTED_DIGITS},64}}", digits):
        found = revisions.filter(fingerprint__startswith=digits).first()
    context = {"typed": typed, "asked": bool(typed or sent), "by_pdf": sent is not None, "found": found}
    return render(request, "reviews/verify.html", context)
