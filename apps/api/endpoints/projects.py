"""Projects: their details and settings, their members, and their files."""

from typing import Any

from django.shortcuts import get_object_or_404
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request

from apps.api.endpoints.jobs import JobSerializer
from apps.api.endpoints.service import ANY_OBJECT, PersonSerializer, UserSerializer
from apps.api.errors import within
from apps.api.input_schema import input_schema
from apps.api.operations import FILE, Endpoint, Paging, Strict, UploadSerializer, identifier, operation
from apps.engine.errors import Refusal
from apps.engine.text import _
from apps.engine.units import UnitSystem
from apps.projects import archive, services
from apps.projects.access import project_for, projects_of, require_designer
from apps.projects.forms import MemberForm
from apps.projects.models import Project
from apps.projects.settings import CODES, ProjectSettings, editions_of
from apps.projects.storable import storable_inputs
from apps.projects.views import transfer
from apps.reviews.transfer import import_file

UNITS = [str(system) for system in UnitSystem]


class ProjectSerializer(serializers.Serializer):
    id = serializers.IntegerField()
    name = serializers.CharField()
    client = serializers.CharField()
    designer = serializers.CharField()
    address = serializers.CharField()
    units = serializers.ChoiceField(UNITS)
    editions = serializers.DictField(child=serializers.CharField(), help_text="By code, for new calculations.")
    settings = serializers.DictField(help_text="Materials, site and stock, as they were typed.")
    owner = PersonSerializer()
    version = serializers.IntegerField()
    created = serializers.DateTimeField()


class EditionsSerializer(Strict):
    def get_fields(self) -> dict[str, Any]:
        keys = {code: [edition.key for edition in editions_of(code)] for code in CODES}
        return {code: serializers.ChoiceField(keys[code], required=False) for code in CODES}


def _detail(name: str, required: bool = False) -> Any:
    column: Any = Project._meta.get_field(name)
    return serializers.CharField(max_length=column.max_length, allow_blank=column.blank, required=required)


class NewProjectSerializer(Strict):
    name = _detail("name", required=True)
    client = _detail("client")
    designer = _detail("designer")
    address = _detail("address")
    units = serializers.ChoiceField(UNITS, required=False)
    editions = EditionsSerializer(required=False, help_text="A code that is left out keeps its edition.")
    settings = serializers.DictField(required=False, help_text="Replaces them all. See `get_settings_schema`.")

    def validate_settings(self, raw: dict[str, Any]) -> Any:
        settings = storable_inputs(raw, "settings")
        with within("settings"):
            ProjectSettings.read(settings)
        return settings


class ProjectChangeSerializer(NewProjectSerializer):
    name = _detail("name")
    version = identifier(help_text="The version that this change was made from.")


def _changed(project: Project, changes: dict[str, Any]) -> Project:
    for name, value in (changes | {"editions": project.editions | changes.get("editions", {})}).items():
        setattr(project, name, value)
    return project


class Projects(Endpoint):
    @operation("list_projects", ProjectSerializer, query=Paging)
    def get(self, request: Request) -> Any:
        """Those that the user is a member of, newest first."""
        return projects_of(request).select_related("owner").order_by("-id")

    @operation("create_project", ProjectSerializer, takes=NewProjectSerializer, status=201)
    def post(self, request: Request) -> Any:
        """The user becomes its owner."""
        require_designer(request)
        return services.create_project(_changed(Project(designer=str(request.user)[:200]), self.body()), request.user)


class OneProject(Endpoint):
    @operation("get_project", ProjectSerializer)
    def get(self, request: Request, project_id: int) -> Any:
        return project_for(request, project_id)

    @operation("change_project", ProjectSerializer, takes=ProjectChangeSerializer)
    def patch(self, request: Request, project_id: int) -> Any:
        """What is left out stays as it is."""
        project, changes = project_for(request, project_id, to_change=True), self.body()
        if (version := changes.pop("version")) != project.version:
            raise services.Conflict
        services.save_project(_changed(project, changes), version)
        project.version += 1
        return project

    @operation("delete_project")
    def delete(self, request: Request, project_id: int) -> None:
        """For its owner. Its submitted revisions stay."""
        services.delete_project(project_for(request, project_id, as_owner=True))


class SettingsSchema(Endpoint):
    @operation("get_settings_schema", ANY_OBJECT, as_is=True)
    def get(self, request: Request) -> Any:
        """JSON Schema 2020-12 of a project's `settings`."""
        return input_schema(ProjectSettings)


class NewMemberSerializer(Strict):
    user = identifier(help_text="One of `list_colleagues`.")


def _colleagues(project: Project) -> Any:
    offered: Any = MemberForm(project).fields["member"]
    return offered.queryset.select_related("firm")


class Colleagues(Endpoint):
    @operation("list_colleagues", UserSerializer, query=Paging)
    def get(self, request: Request, project_id: int) -> Any:
        """For its owner: the people who could be made members."""
        return _colleagues(project_for(request, project_id, as_owner=True))


class Members(Endpoint):
    @operation("list_members", UserSerializer, query=Paging)
    def get(self, request: Request, project_id: int) -> Any:
        return project_for(request, project_id).members.select_related("firm").order_by("id")

    @operation("add_member", UserSerializer, takes=NewMemberSerializer, status=201)
    def post(self, request: Request, project_id: int) -> Any:
        """For its owner."""
        project = project_for(request, project_id, as_owner=True)
        member = _colleagues(project).filter(pk=self.body()["user"]).first()
        if member is None:
            raise Refusal("user", _("Choose a colleague of your firm who is not yet a member."))
        project.members.add(member)
        return member


class OneMember(Endpoint):
    @operation("remove_member")
    def delete(self, request: Request, project_id: int, user_id: int) -> None:
        """For its owner."""
        project = project_for(request, project_id, as_owner=True)
        if user_id == project.owner_id:
            raise Refusal("user", _("A project's owner cannot be removed from it."))
        project.members.remove(get_object_or_404(project.members, pk=user_id))


class Export(Endpoint):
    @operation("export_project", FILE)
    def get(self, request: Request, project_id: int) -> Any:
        """The whole project as one `.mohaseb` file."""
        return transfer.export(request, project_id)


class ArrivalSerializer(serializers.Serializer):
    project = ProjectSerializer(allow_null=True)
    job = JobSerializer(allow_null=True, help_text="In place of a project, when a reviewer imports a revision.")


class Import(Endpoint):
    parser_classes, largest_mb = (MultiPartParser,), archive.LARGEST_MB

    @operation("import_project", ArrivalSerializer, takes=UploadSerializer, status=201)
    def post(self, request: Request) -> Any:
        """An exported project or revision becomes a new project, or a revision in a reviewer's inbox."""
        require_designer(request)
        arrived = import_file(self.body()["file"].read(), request.user)
        return {"project": None, "job": None} | {"project" if isinstance(arrived, Project) else "job": arrived}
