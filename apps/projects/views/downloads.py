import mimetypes

from django.http import Http404, HttpRequest, HttpResponse
from django.utils.http import content_disposition_header
from django.views.decorators.http import require_safe

from apps.projects.access import document_for, run_for


def attachment(content: bytes, name: str) -> HttpResponse:
    kind = mimetypes.guess_type(name)[0] or "application/octet-stream"
    disposition = content_disposition_header(True, name) or "attachment"
    return HttpResponse(content, content_type=kind, headers={"Content-Disposition": disposition})


@require_safe
def document(request: HttpRequest, pk: int) -> HttpResponse:
    stored = document_for(request, pk)
    return attachment(bytes(stored.content), stored.filename)


@require_safe
def run_download(request: HttpRequest, pk: int, name: str) -> HttpResponse:
    for download in run_for(request, pk).result().downloads:
        if download.filename == name:
            # Excel takes a CSV file for UTF-8 only by its mark.
            return attachment(download.text.encode("utf-8-sig" if name.endswith(".csv") else "utf-8"), name)
    raise Http404
