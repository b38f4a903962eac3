"""The files that go with a project to its reviewer."""

from typing import Any

from django.core.files.uploadedfile import UploadedFile

from apps.engine.errors import Refusal
from apps.engine.text import _
from apps.projects.archive import Archive, sha256
from apps.projects.documents import filename
from apps.projects.models import Project
from apps.projects.transfer import Arrival, Section
from apps.reviews.models import Attachment

LARGEST_MB, MOST = 50, 5


def _store(project: Project, name: str, content: bytes) -> Attachment:
    stem, _dot, extension = name.rpartition(".")
    safe = filename(stem, filename(extension, "").rstrip(".")[:12]) if stem else filename(name, "bin")
    return Attachment.objects.create(project=project, filename=safe, content=content, sha256=sha256(content))


def attach(project: Project, sent: UploadedFile | None) -> Attachment:
    if sent is None or (sent.size or 0) > LARGEST_MB * 2**20:
        raise Refusal("file", _("Choose a file of at most {limit} MB.", limit=LARGEST_MB))
    if project.attachments.count() >= MOST:
        raise Refusal("file", _("A project takes at most {most} attachments. Zip the drawings into one.", most=MOST))
    return _store(project, sent.name or "", sent.read())


def _dump(project: Project, archive: Archive) -> Any:
    return [{"filename": own.filename, "file": archive.add_file(own.content)} for own in project.attachments.all()]


def _load(arrival: Arrival, attachments: Any) -> None:
    if len(attachments) > MOST:
        raise ValueError("too many attachments")
    for own in attachments:
        _store(arrival.project, own["filename"], arrival.archive.file(own["file"]))


SECTION = Section(_dump, _load)
