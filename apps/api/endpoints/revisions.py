"""Submitting a project, and the revisions that result. Nothing here changes a revision."""

from typing import Any

from django.shortcuts import get_object_or_404
from django.urls import reverse
from django.utils import translation
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request

from apps.accounts.models import User
from apps.api.endpoints.documents import InLanguage
from apps.api.endpoints.jobs import JobSerializer
from apps.api.endpoints.runs import RUN_STATUSES, Checked
from apps.api.endpoints.service import PersonSerializer, UserSerializer
from apps.api.operations import FILE, Endpoint, Paging, UploadSerializer, identifier, operation
from apps.engine.errors import Refusal
from apps.engine.text import _
from apps.jobs import services as jobs
from apps.projects.access import project_for
from apps.reviews import attachments, submitting
from apps.reviews.access import revision_for, revisions_of
from apps.reviews.models import State
from apps.reviews.services import LONGEST_TEXT
from apps.reviews.views import frozen, submissions


class AttachmentSerializer(serializers.Serializer):
    id = serializers.IntegerField()
    filename = serializers.CharField()
    sha256 = serializers.CharField()


class DecisionSerializer(serializers.Serializer):
    approved = serializers.BooleanField()
    reasons = serializers.CharField()
    author = PersonSerializer()
    created = serializers.DateTimeField()


class RevisionSerializer(serializers.Serializer):
    id = serializers.IntegerField()
    review = serializers.UUIDField(source="review.key", help_text="The same for all revisions of one project.")
    project = serializers.IntegerField(source="review.project_id", allow_null=True)
    project_name = serializers.CharField(source="frozen.name")
    number = serializers.IntegerField()
    state = serializers.ChoiceField(State.values)
    submitter_name = serializers.CharField()
    reviewer = PersonSerializer(source="review.reviewer", allow_null=True)
    message = serializers.CharField()
    submitted = serializers.DateTimeField()
    product_version = serializers.CharField()
    fingerprint = serializers.CharField()
    pdf_sha256 = serializers.CharField()
    decision = DecisionSerializer(allow_null=True)


class SubmissionSerializer(InLanguage):
    reviewer = identifier(allow_null=True, help_text="One of `list_reviewers`, or null for an office elsewhere.")
    message = serializers.CharField(max_length=LONGEST_TEXT, allow_blank=True, default="")


class FrozenSummarySerializer(serializers.Serializer):
    key = serializers.UUIDField(source="calculation.key")
    type = serializers.CharField(source="calculation.type")
    edition = serializers.CharField()
    title = serializers.CharField(source="calculation.title")
    status = serializers.ChoiceField(RUN_STATUSES)
    ratio = serializers.FloatField(allow_null=True)


class FrozenCalculationSerializer(FrozenSummarySerializer, Checked):
    pass


class Attachments(Endpoint):
    parser_classes, largest_mb = (MultiPartParser,), attachments.LARGEST_MB

    @operation("list_attachments", AttachmentSerializer, query=Paging)
    def get(self, request: Request, project_id: int) -> Any:
        """The files that go with the project to its reviewer."""
        return project_for(request, project_id).attachments.defer("content")

    @operation("add_attachment", AttachmentSerializer, takes=UploadSerializer, status=201)
    def post(self, request: Request, project_id: int) -> Any:
        return attachments.attach(project_for(request, project_id, to_change=True), self.body()["file"])


class OneAttachment(Endpoint):
    @operation("download_attachment", FILE)
    def get(self, request: Request, project_id: int, attachment_id: int) -> Any:
        return submissions.download_attachment(request, project_id, attachment_id)

    @operation("remove_attachment")
    def delete(self, request: Request, project_id: int, attachment_id: int) -> None:
        own = project_for(request, project_id, to_change=True).attachments.only("pk", "project")
        get_object_or_404(own, pk=attachment_id).delete()


class Reviewers(Endpoint):
    @operation("list_reviewers", UserSerializer, query=Paging)
    def get(self, request: Request, project_id: int) -> Any:
        """Those who have had no part in the project."""
        return submitting.possible_reviewers(project_for(request, project_id, to_change=True))


class ProjectRevisions(Endpoint):
    @operation("list_project_revisions", RevisionSerializer, query=Paging)
    def get(self, request: Request, project_id: int) -> Any:
        """Newest first."""
        return revisions_of(request.user).filter(review__project=project_for(request, project_id)).order_by("-number")

    @operation("submit_revision", JobSerializer, takes=SubmissionSerializer, status=202)
    def post(self, request: Request, project_id: int) -> Any:
        """Freeze the project as it stands. The job's outcome has `revision`."""
        project, given = project_for(request, project_id, to_change=True), self.body()
        reviewer = User.objects.filter(pk=given["reviewer"]).first()
        if given["reviewer"] and reviewer is None:
            raise Refusal("reviewer", _("Choose a reviewer who has had no part in this project."))
        verify_url = request.build_absolute_uri(reverse("reviews:verify"))
        with translation.override(given["language"]):
            return submitting.submit(project, request.user, reviewer, given["message"], verify_url)


class Revisions(Endpoint):
    @operation("list_revisions", RevisionSerializer, query=Paging)
    def get(self, request: Request) -> Any:
        """Those that the user reviews and those of her projects, newest first."""
        return revisions_of(request.user).order_by("-id")


class OneRevision(Endpoint):
    @operation("get_revision", RevisionSerializer)
    def get(self, request: Request, revision_id: int) -> Any:
        return revision_for(request, revision_id)


class FrozenCalculations(Endpoint):
    @operation("list_revision_calculations", FrozenSummarySerializer, query=Paging)
    def get(self, request: Request, revision_id: int) -> Any:
        own = revision_for(request, revision_id).frozen.calculations.select_related("last_run__calculation")
        return [calculation.last_run for calculation in own.defer("last_run__packed_result", "last_run__inputs")]


class OneFrozenCalculation(Endpoint):
    @operation("get_revision_calculation", FrozenCalculationSerializer)
    def get(self, request: Request, revision_id: int, key: Any) -> Any:
        """Its inputs and result, as they were submitted."""
        return get_object_or_404(revision_for(request, revision_id).frozen.calculations.filter(key=key)[:1]).last_run


class FrozenAttachments(Endpoint):
    @operation("list_revision_attachments", AttachmentSerializer, query=Paging)
    def get(self, request: Request, revision_id: int) -> Any:
        return revision_for(request, revision_id).frozen.attachments.defer("content")


class OneFrozenAttachment(Endpoint):
    @operation("download_revision_attachment", FILE)
    def get(self, request: Request, revision_id: int, file_id: int) -> Any:
        return frozen.download_attachment(request, revision_id, file_id)


class Book(Endpoint):
    @operation("download_revision_book", FILE)
    def get(self, request: Request, revision_id: int) -> Any:
        """The PDF that was sealed when it was submitted."""
        return frozen.pdf(request, revision_id)


class Export(Endpoint):
    @operation("export_revision", FILE)
    def get(self, request: Request, revision_id: int) -> Any:
        """A `.mohaseb` file for another installation. The review's log records it."""
        return frozen.export(request, revision_id)


class Recompute(Endpoint):
    @operation("recompute_revision", JobSerializer, status=202)
    def post(self, request: Request, revision_id: int) -> Any:
        """Calculate it again with this release. The job's outcome has `differences`."""
        revision, user = revision_for(request, revision_id), request.user
        return jobs.start("recompute", f"user:{user.pk}", user, {"revision": revision.pk})
