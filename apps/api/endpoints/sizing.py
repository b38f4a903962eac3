"""Sizing saved calculations from the project's stock."""

from typing import Any

from django.db import transaction
from django.utils import translation
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request

from apps.api.endpoints.calculate import ChangeSerializer
from apps.api.endpoints.jobs import JobSerializer, start
from apps.api.endpoints.runs import graph_of
from apps.api.errors import Failure
from apps.api.operations import Endpoint, Paging, Strict, identifier, operation
from apps.engine.errors import Refusal
from apps.engine.sizing import has_sizing
from apps.engine.text import _
from apps.projects import sizing
from apps.projects.access import calculation_for, project_for
from apps.projects.models import Proposal
from apps.projects.transfer import MOST_CALCULATIONS


class ProposalSerializer(serializers.Serializer):
    calculation = serializers.IntegerField(source="calculation_id")
    passed = serializers.BooleanField()
    ratio = serializers.FloatField(allow_null=True)
    summary = serializers.SerializerMethodField()
    changes = serializers.SerializerMethodField()
    stale = serializers.SerializerMethodField(help_text="The calculation has changed since it was sized.")

    def get_summary(self, proposal: Proposal) -> str:
        return str(proposal.summaries[translation.get_language()])

    @extend_schema_field(ChangeSerializer(many=True))
    def get_changes(self, proposal: Proposal) -> Any:
        return ChangeSerializer(sizing.changes_of(proposal), many=True).data

    def get_stale(self, proposal: Proposal) -> bool:
        graph = graph_of(self, proposal.calculation.project)
        return proposal.fingerprint != graph.saved_fingerprint(proposal.calculation_id)


class AcceptanceSerializer(Strict):
    calculations = serializers.ListField(child=identifier(), min_length=1, max_length=MOST_CALCULATIONS)


class SizeProject(Endpoint):
    @operation("size_project", JobSerializer, status=202)
    def post(self, request: Request, project_id: int) -> Any:
        """The job leaves proposals, and changes no input."""
        return start(request, "size", project_for(request, project_id, to_change=True))


class SizeCalculation(Endpoint):
    @operation("size_calculation", JobSerializer, status=202)
    def post(self, request: Request, calculation_id: int) -> Any:
        """The job leaves a proposal, and changes no input."""
        calculation = calculation_for(request, calculation_id, to_change=True)
        if not has_sizing(calculation.type):
            raise Refusal("type", _("This type has no automatic sizing."))
        return start(request, "size", calculation.project, calculation.title, calculation=calculation.pk)


class Proposals(Endpoint):
    @operation("list_proposals", ProposalSerializer, query=Paging)
    def get(self, request: Request, project_id: int) -> Any:
        own = Proposal.objects.filter(calculation__project=project_for(request, project_id))
        return own.select_related("calculation__project").order_by("calculation__position", "id")


class Accept(Endpoint):
    @operation("accept_proposals", takes=AcceptanceSerializer)
    def post(self, request: Request, project_id: int) -> None:
        """Save these calculations' proposed sizes, all or none, and run the project."""
        project, chosen = project_for(request, project_id, to_change=True), set(self.body()["calculations"])
        with transaction.atomic():
            if sizing.accept(project, list(chosen), request.user) < len(chosen):
                message = _("Each of these needs a proposal that passes and is not stale. None was accepted.")
                raise Failure(409, "calculations", message)
