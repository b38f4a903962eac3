"""A project's calculations."""

from typing import Any

from django.db import transaction
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request

from apps.api.editing import apply_changes
from apps.api.endpoints.calculate import CalculationFileSerializer
from apps.api.endpoints.runs import RunBriefSerializer, graph_of
from apps.api.endpoints.service import PersonSerializer
from apps.api.operations import Endpoint, Paging, Strict, identifier, operation
from apps.engine.registry import get_type
from apps.projects import services
from apps.projects.access import calculation_for, project_for
from apps.projects.links import Graph, suggested_links
from apps.projects.models import Calculation


@extend_schema_field({"type": "object", "additionalProperties": {"type": "object", "required": ["source"]}})
class LinksField(serializers.DictField):
    child = serializers.DictField()


class CalculationSummarySerializer(serializers.Serializer):
    id = serializers.IntegerField()
    project = serializers.IntegerField(source="project_id")
    key = serializers.UUIDField(help_text="The same in every revision and export of the project.")
    type = serializers.CharField()
    edition = serializers.CharField()
    title = serializers.CharField()
    version = serializers.IntegerField()
    edited = serializers.DateTimeField()
    last_run = RunBriefSerializer(allow_null=True)
    stale = serializers.SerializerMethodField(help_text="There is no run of its present inputs: ignore `last_run`.")

    def get_stale(self, calculation: Calculation) -> bool:
        return not graph_of(self, calculation.project).is_fresh(calculation)


class CalculationSerializer(CalculationSummarySerializer):
    editor = PersonSerializer()
    inputs = serializers.DictField(help_text="As they were typed. A link overrides the input at its path.")
    claimed = serializers.DictField()
    links = LinksField(help_text="By an input's path, where it takes its value from.")
    suggested_links = serializers.SerializerMethodField(help_text="Those that its type offers in this project.")

    @extend_schema_field(LinksField)
    def get_suggested_links(self, calculation: Calculation) -> Any:
        return suggested_links(graph_of(self, calculation.project), calculation)


class _Editable(Strict):
    title = serializers.CharField(required=False, max_length=services.LONGEST_TITLE)
    edition = serializers.CharField(required=False)
    inputs = serializers.DictField(required=False, help_text="All of them, as the type's `input_schema` describes.")
    claimed = serializers.DictField(required=False)
    links = LinksField(required=False, help_text="All of them. An input whose link is left out keeps its value.")


class NewCalculationSerializer(_Editable):
    type = serializers.CharField()


class CalculationChangeSerializer(_Editable):
    version = identifier(help_text="The version that this change was made from.")


class Calculations(Endpoint):
    @operation("list_calculations", CalculationSummarySerializer, query=Paging)
    def get(self, request: Request, project_id: int) -> Any:
        return list(Graph(project_for(request, project_id)).calculations.values())

    @operation("create_calculation", CalculationSerializer, takes=NewCalculationSerializer, status=201)
    def post(self, request: Request, project_id: int) -> Any:
        """Without `inputs` it starts from its type's example, linked to the project. It is not yet run."""
        project, given = project_for(request, project_id, to_change=True), self.body()
        kind = get_type(given["type"])
        edition = kind.edition(given.get("edition") or services.edition_for(project, kind)).key
        draft = Calculation(project=project, type=kind.name, edition=edition, inputs=dict(kind.example))
        if not given.keys() & {"inputs", "links"}:
            draft.links = suggested_links(Graph(project), draft)
        apply_changes(draft, given)
        with transaction.atomic():
            made = services.add_calculation(
                project, kind, request.user, draft.title, draft.inputs, edition, draft.links
            )
            made.claimed = draft.claimed
            services.save_claims(made)
        return made


class OneCalculation(Endpoint):
    @operation("get_calculation", CalculationSerializer)
    def get(self, request: Request, calculation_id: int) -> Any:
        return calculation_for(request, calculation_id)

    @operation("change_calculation", CalculationSerializer, takes=CalculationChangeSerializer)
    def patch(self, request: Request, calculation_id: int) -> Any:
        """What is left out stays as it is. It is stale until it is run."""
        draft, changes = calculation_for(request, calculation_id, to_change=True), self.body()
        if changes["version"] != draft.version:
            raise services.Conflict
        apply_changes(draft, changes)
        with transaction.atomic():
            services.save_calculation(draft, changes["version"], request.user)
            if "claimed" in changes:
                services.save_claims(draft)
        return calculation_for(request, calculation_id)

    @operation("delete_calculation")
    def delete(self, request: Request, calculation_id: int) -> None:
        """Inputs that followed it keep their values."""
        services.delete_calculation(calculation_for(request, calculation_id, to_change=True), request.user)


class Copy(Endpoint):
    @operation("copy_calculation", CalculationSerializer, status=201)
    def post(self, request: Request, calculation_id: int) -> Any:
        return services.copy_calculation(calculation_for(request, calculation_id, to_change=True), request.user)


class File(Endpoint):
    @operation("get_calculation_file", CalculationFileSerializer)
    def get(self, request: Request, calculation_id: int) -> Any:
        """A calculation file, with linked values and imported rows filled in."""
        calculation = calculation_for(request, calculation_id)
        inputs = Graph(calculation.project).resolve(calculation).file_inputs()
        file = {name: getattr(calculation, name) for name in ("type", "edition", "title", "claimed")}
        return {name: part for name, part in file.items() if part} | {"inputs": inputs}
