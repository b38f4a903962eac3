"""A project's export."""

from django.http import HttpRequest, HttpResponse
from django.views.decorators.http import require_safe

from apps.projects.access import project_for
from apps.projects.archive import EXTENSION
from apps.projects.documents import filename
from apps.projects.transfer import dump_project
from apps.projects.views.downloads import attachment


@require_safe
def export(request: HttpRequest, pk: int) -> HttpResponse:
    project = project_for(request, pk)
    return attachment(dump_project(project).to_bytes(), filename(project.name, EXTENSION))
