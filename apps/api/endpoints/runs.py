"""Checking saved calculations, and the record of each check."""

from typing import Any

from drf_spectacular.utils import PolymorphicProxySerializer, extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request

from apps.api.endpoints.calculate import ResultSerializer
from apps.api.endpoints.jobs import JobSerializer
from apps.api.endpoints.service import PersonSerializer
from apps.api.errors import ErrorSerializer
from apps.api.operations import FILE, Endpoint, Paging, operation
from apps.engine.results import Status
from apps.projects import services
from apps.projects.access import calculation_for, project_for, run_for
from apps.projects.links import Graph
from apps.projects.models import Project, Run
from apps.projects.views import downloads

RUN_STATUSES = [str(status) for status in Status]


def graph_of(serializer: Any, project: Project) -> Graph:
    """One for a whole answer, so that a list takes a fixed number of queries."""
    graph: Graph = serializer.context.setdefault(project.pk, Graph(project))
    return graph


class RunBriefSerializer(serializers.Serializer):
    id = serializers.IntegerField()
    status = serializers.ChoiceField(RUN_STATUSES)
    ratio = serializers.FloatField(allow_null=True, help_text="The worst, leaving out yes/no rules: go by `status`.")
    created = serializers.DateTimeField()


class RunSummarySerializer(RunBriefSerializer):
    calculation = serializers.IntegerField(source="calculation_id")
    edition = serializers.CharField()
    product_version = serializers.CharField()
    author = PersonSerializer()
    stale = serializers.SerializerMethodField(help_text="The calculation's inputs are no longer these.")

    def get_stale(self, run: Run) -> bool:
        return run.fingerprint != graph_of(self, run.calculation.project).saved_fingerprint(run.calculation_id)


class Checked(serializers.Serializer):
    inputs = serializers.DictField(help_text="With linked values filled in, except for imported tables.")
    result = serializers.SerializerMethodField(help_text="As `calculate` gives it.")

    @extend_schema_field(PolymorphicProxySerializer("RunResult", [ResultSerializer, ErrorSerializer], None))
    def get_result(self, run: Run) -> Any:
        return run.result().as_json()


class RunSerializer(RunSummarySerializer, Checked):
    downloads = serializers.SerializerMethodField(help_text="The names of the files that it offers.")

    def get_downloads(self, run: Run) -> list[str]:
        return [download.filename for download in run.result().downloads]


class RunProject(Endpoint):
    @operation("run_project", JobSerializer, status=202)
    def post(self, request: Request, project_id: int) -> Any:
        """Check all that are stale. The job's outcome has `runs`."""
        return services.start_runs(project_for(request, project_id, to_change=True), request.user)


class RunCalculation(Endpoint):
    @operation("run_calculation", JobSerializer, status=202)
    def post(self, request: Request, calculation_id: int) -> Any:
        """Check it, if it is stale. The job's outcome has `runs`."""
        calculation = calculation_for(request, calculation_id, to_change=True)
        return services.start_runs(calculation.project, request.user, calculation)


class Runs(Endpoint):
    @operation("list_runs", RunSummarySerializer, query=Paging)
    def get(self, request: Request, calculation_id: int) -> Any:
        """Newest first."""
        runs = calculation_for(request, calculation_id).runs
        return runs.select_related("author").defer("packed_result", "inputs", "links")


class OneRun(Endpoint):
    @operation("get_run", RunSerializer)
    def get(self, request: Request, run_id: int) -> Any:
        """A run never changes."""
        return run_for(request, run_id)


class Download(Endpoint):
    @operation("download_from_run", FILE)
    def get(self, request: Request, run_id: int, filename: str) -> Any:
        return downloads.run_download(request, run_id, filename)
