"""A project's documents."""

from apps.jobs.running import Attempt
from apps.projects.models import Document, Project
from apps.reports.filenames import filename

__all__ = ["filename", "store_document"]

KEPT_DOCUMENTS = 20  # For each project. Any of them can be made again.


def store_document(attempt: Attempt, project: Project, name: str, content: bytes) -> Document:
    with attempt.storing():
        made = {"project": project, "filename": name, "content": content}
        document, _new = Document.objects.update_or_create(job=attempt.job, defaults=made)
        old = list(project.documents.values_list("pk", flat=True)[KEPT_DOCUMENTS:])
        project.documents.filter(pk__in=old).only("pk").delete()
    return document
