"""A project's book, drawings and workbook."""

from typing import Any

from django.utils import translation
from rest_framework import serializers
from rest_framework.request import Request

from apps.api.endpoints.jobs import JobSerializer, start
from apps.api.operations import FILE, Endpoint, Paging, Strict, identifier, operation
from apps.engine.errors import Refusal
from apps.engine.text import LANGUAGES, _
from apps.projects.access import project_for
from apps.projects.views import downloads
from apps.reports.book import Depth
from apps.reports.formats import FORMATS


class DocumentSerializer(serializers.Serializer):
    id = serializers.IntegerField()
    filename = serializers.CharField()
    created = serializers.DateTimeField()


class InLanguage(Strict):
    language = serializers.ChoiceField(LANGUAGES, default="fa", help_text="Of the book, and of its job's note.")


class NewDocumentSerializer(InLanguage):
    format = serializers.ChoiceField(list(FORMATS), default="pdf")
    depth = serializers.ChoiceField([str(depth) for depth in Depth], default=str(Depth.FULL))
    calculation = identifier(required=False, help_text="To print this one by itself.")


class Documents(Endpoint):
    @operation("list_documents", DocumentSerializer, query=Paging)
    def get(self, request: Request, project_id: int) -> Any:
        """Newest first. Older ones are dropped, and can be made again."""
        return project_for(request, project_id).documents.defer("content")

    @operation("make_document", JobSerializer, takes=NewDocumentSerializer, status=202)
    def post(self, request: Request, project_id: int) -> Any:
        """Stale calculations are run first. The job's outcome has `document`."""
        project, wanted = project_for(request, project_id), self.body()
        if "calculation" in wanted and not project.calculations.filter(pk=wanted["calculation"]).exists():
            raise Refusal("calculation", _("This project has no such calculation."))
        with translation.override(wanted.pop("language")):
            return start(request, "book", project, **wanted)


class OneDocument(Endpoint):
    @operation("download_document", FILE)
    def get(self, request: Request, document_id: int) -> Any:
        return downloads.document(request, document_id)
