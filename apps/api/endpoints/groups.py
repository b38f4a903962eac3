"""Imported members, in the groups that one calculation checks together."""

from typing import Any

from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request

from apps.api.endpoints.calculations import CalculationSerializer
from apps.api.endpoints.imports import MemberSerializer
from apps.api.errors import within
from apps.api.operations import Endpoint, Paging, Strict, identifier, operation
from apps.engine.errors import Refusal
from apps.engine.text import _
from apps.etabs.members import Member
from apps.imports import following, overview, services
from apps.imports.access import group_for
from apps.imports.families import FAMILIES
from apps.imports.models import LONGEST_GROUP_NAME, Group
from apps.imports.typed import checked_section
from apps.projects.access import calculation_for, project_for
from apps.projects.links import Graph
from apps.projects.services import Conflict
from apps.projects.storable import storable_inputs

MOST_MOVED = 20_000


class GroupSummarySerializer(serializers.Serializer):
    id = serializers.IntegerField()
    project = serializers.IntegerField(source="project_id")
    family = serializers.CharField(help_text=f"One of: {', '.join(FAMILIES)}.")
    name = serializers.CharField()
    members = MemberSerializer(many=True, source="member_list")
    section = serializers.JSONField(allow_null=True, help_text="For those members to which the files give none.")


class GroupSerializer(GroupSummarySerializer):
    types = serializers.SerializerMethodField(help_text="The calculation types that fit it.")
    calculations = serializers.SerializerMethodField(help_text="Those that follow it.")

    def get_types(self, group: Group) -> list[str]:
        return [fit.type for fit in following.fitting(services.require_building(group.project), group)]

    @extend_schema_field(serializers.ListField(child=serializers.IntegerField()))
    def get_calculations(self, group: Group) -> Any:
        return list(group.project.calculations.filter(links__forces__group=group.pk).values_list("pk", flat=True))


class GroupChangeSerializer(Strict):
    name = serializers.CharField(max_length=LONGEST_GROUP_NAME, required=False)
    section = serializers.JSONField(allow_null=True, required=False)


class MembersSerializer(Strict):
    members = MemberSerializer(many=True, min_length=1, max_length=MOST_MOVED)


class NewGroupSerializer(MembersSerializer):
    family = serializers.ChoiceField(list(FAMILIES))
    name = serializers.CharField(max_length=LONGEST_GROUP_NAME)


class GroupCalculationSerializer(Strict):
    type = serializers.CharField(help_text="One of the group's `types`.")


class MadeCalculationsSerializer(serializers.Serializer):
    calculations = serializers.ListField(child=serializers.IntegerField())


class UngroupedSerializer(MemberSerializer):
    family = serializers.CharField()


class CoverageSerializer(serializers.Serializer):
    ungrouped = UngroupedSerializer(many=True)
    not_checked = serializers.ListField(child=serializers.CharField())


class InputsConfirmationSerializer(Strict):
    version = identifier(help_text="The version whose inputs are confirmed.")


def _members(given: dict[str, Any]) -> list[Member]:
    return [Member(**own) for own in given["members"]]


class Groups(Endpoint):
    @operation("list_groups", GroupSummarySerializer, query=Paging)
    def get(self, request: Request, project_id: int) -> Any:
        return project_for(request, project_id).groups.all()

    @operation("create_group", GroupSerializer, takes=NewGroupSerializer, status=201)
    def post(self, request: Request, project_id: int) -> Any:
        """Its members leave the groups that they were in."""
        project, given = project_for(request, project_id, to_change=True), self.body()
        return services.move_members(project, given["family"], _members(given), given["name"])


class OneGroup(Endpoint):
    @operation("get_group", GroupSerializer)
    def get(self, request: Request, group_id: int) -> Any:
        return group_for(request, group_id)

    @operation("change_group", GroupSerializer, takes=GroupChangeSerializer)
    def patch(self, request: Request, group_id: int) -> Any:
        group, changes = group_for(request, group_id, to_change=True), self.body()
        section = storable_inputs(changes.get("section", group.section), "section")
        with within("section"):
            checked_section(section)
        services.save_group(group, changes.get("name", group.name), section)
        return group

    @operation("delete_group")
    def delete(self, request: Request, group_id: int) -> None:
        """Refused while calculations follow it."""
        services.delete_group(group_for(request, group_id, to_change=True))


class GroupMembers(Endpoint):
    @operation("move_members", GroupSerializer, takes=MembersSerializer)
    def post(self, request: Request, group_id: int) -> Any:
        """Move these members into it."""
        group = group_for(request, group_id, to_change=True)
        return services.move_members(group.project, group.family, _members(self.body()), group)


class GroupCalculations(Endpoint):
    @operation("add_group_calculation", CalculationSerializer, takes=GroupCalculationSerializer, status=201)
    def post(self, request: Request, group_id: int) -> Any:
        """One whose forces and section follow the group. It is not yet run."""
        group = group_for(request, group_id, to_change=True)
        return following.add_for_group(group, self.body()["type"], request.user)


class MissingCalculations(Endpoint):
    @operation("add_missing_calculations", MadeCalculationsSerializer)
    def post(self, request: Request, project_id: int) -> Any:
        """The usual calculation for each group that has none. They are not yet run."""
        made = following.add_missing(project_for(request, project_id, to_change=True), request.user)
        return {"calculations": [calculation.pk for calculation in made]}


class ConfirmInputs(Endpoint):
    @operation("confirm_inputs", CalculationSerializer, takes=InputsConfirmationSerializer)
    def post(self, request: Request, calculation_id: int) -> Any:
        """Vouch for the inputs that the model does not give. Until then, its result warns of them."""
        calculation = calculation_for(request, calculation_id, to_change=True)
        if self.body()["version"] != calculation.version:
            raise Conflict
        if following.group_of(calculation) is None:
            raise Refusal("links.forces", _("This calculation follows no group."))
        following.confirm_inputs(calculation, request.user)
        return calculation_for(request, calculation_id)


class Coverage(Endpoint):
    @operation("get_coverage", CoverageSerializer)
    def get(self, request: Request, project_id: int) -> Any:
        """What of the current import no calculation checks."""
        project = project_for(request, project_id)
        building, groups = services.require_building(project), list(project.groups.all())
        loose = ((family, own) for family in building.members for own in building.ungrouped(family, groups))
        return {
            "ungrouped": [{"family": family, **member._asdict()} for family, member in loose],
            "not_checked": overview.gaps(building, overview.standings(Graph(project), building)),
        }
