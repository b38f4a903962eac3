"""Watching, cancelling and retrying background work."""

from typing import Any
from uuid import UUID

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request

from apps.api.operations import Endpoint, Paging, operation
from apps.jobs import services as jobs
from apps.jobs.models import Job, State
from apps.projects.access import job_for, project_for
from apps.projects.models import Project

JOB_STATES = ["queued", "running", "done", "failed", "cancelled"]


class DifferenceSerializer(serializers.Serializer):
    calculation = serializers.CharField(help_text="Its title.")
    name = serializers.CharField()
    stated = serializers.CharField()
    computed = serializers.CharField()


class OutcomeSerializer(serializers.Serializer):
    """What a job that is done has made. Each kind gives its own keys."""

    runs = serializers.ListField(child=serializers.IntegerField(), required=False)
    document = serializers.IntegerField(required=False)
    revision = serializers.IntegerField(required=False)
    differences = DifferenceSerializer(many=True, required=False, help_text="Between a revision and its recomputation.")

    def get_fields(self) -> Any:  # Python reserves this name.
        return super().get_fields() | {"import": serializers.IntegerField(required=False)}

    def to_representation(self, outcome: dict[str, Any]) -> Any:
        if "recomputed" in outcome:
            names = DifferenceSerializer().fields
            rows = ((title, *figure) for title, figures in outcome["differences"] for figure in figures)
            differences = [dict(zip(names, row, strict=True)) for row in rows]
            outcome = {"revision": outcome["recomputed"], "differences": differences}
        return super().to_representation(outcome)


class JobSerializer(serializers.Serializer):
    id = serializers.UUIDField()
    kind = serializers.CharField()
    title = serializers.CharField()
    state = serializers.SerializerMethodField()
    percent = serializers.IntegerField()
    note = serializers.CharField(help_text="What it is doing, or why it stopped, in the language that started it.")
    outcome = OutcomeSerializer()
    created = serializers.DateTimeField()

    @extend_schema_field(serializers.ChoiceField(JOB_STATES))
    def get_state(self, job: Job) -> str:
        return str(State.RUNNING if job.state == State.WAITING else job.state)


def start(request: Request, kind: str, project: Project, note: str = "", **payload: Any) -> Job:
    return jobs.start(kind, project.job_subject, request.user, {"project": project.pk, **payload}, note=note)


class ProjectJobs(Endpoint):
    @operation("list_jobs", JobSerializer, query=Paging)
    def get(self, request: Request, project_id: int) -> Any:
        """Newest first."""
        subject = project_for(request, project_id).job_subject
        jobs.revive(subject)
        return Job.objects.filter(subject=subject, parent=None).defer("payload").order_by("-created")


class OneJob(Endpoint):
    @operation("get_job", JobSerializer)
    def get(self, request: Request, job_id: UUID) -> Any:
        """Ask until its `state` is `done`, `failed` or `cancelled`."""
        jobs.revive(job_for(request, job_id).subject)
        return job_for(request, job_id)


class Cancel(Endpoint):
    @operation("cancel_job", JobSerializer)
    def post(self, request: Request, job_id: UUID) -> Any:
        """A job that has ended stays as it is."""
        jobs.cancel(job_for(request, job_id, to_change=True))
        return job_for(request, job_id)


class Retry(Endpoint):
    @operation("retry_job", JobSerializer)
    def post(self, request: Request, job_id: UUID) -> Any:
        """Queue a failed or cancelled job again. Any other stays as it is."""
        jobs.retry(job_for(request, job_id, to_change=True))
        return job_for(request, job_id)
