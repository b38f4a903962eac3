from django.http import HttpRequest
from django.shortcuts import get_object_or_404

from apps.imports.models import Group, Import, Stage
from apps.projects.access import project_for


def import_for(request: HttpRequest, pk: int, *, to_change: bool = False) -> Import:
    batch = get_object_or_404(Import.objects.exclude(stage=Stage.READING), pk=pk)
    batch.project = project_for(request, batch.project_id, to_change=to_change)
    return batch


def group_for(request: HttpRequest, pk: int, *, to_change: bool = False) -> Group:
    group = get_object_or_404(Group, pk=pk)
    group.project = project_for(request, group.project_id, to_change=to_change)
    return group
