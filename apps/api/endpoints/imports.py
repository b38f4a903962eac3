"""Tables from ETABS: sending them, seeing what was read, and confirming it."""

from typing import Any

from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.request import Request

from apps.api.endpoints.jobs import JobSerializer
from apps.api.errors import within
from apps.api.operations import Endpoint, Paging, Strict, operation
from apps.engine.errors import Refusal
from apps.engine.inputs.model import unknown_keys
from apps.engine.text import _
from apps.etabs.combinations import USES
from apps.etabs.members import Member
from apps.imports import reading, services
from apps.imports.access import import_for
from apps.imports.building import Building, member_key
from apps.imports.models import Import, Stage
from apps.imports.typed import checked_section
from apps.projects.access import project_for
from apps.projects.storable import storable_inputs
from config.limits import UPLOAD_MB

USE_NAMES = [use.value for use in USES]


class MemberSerializer(Strict):
    story = serializers.CharField(allow_blank=True, trim_whitespace=False)
    label = serializers.CharField(trim_whitespace=False)


class ImportSummarySerializer(serializers.Serializer):
    id = serializers.IntegerField()
    project = serializers.IntegerField(source="project_id")
    stage = serializers.ChoiceField([Stage.DRAFT.value, Stage.CURRENT.value], help_text="No calculation sees a draft.")
    created = serializers.DateTimeField()


class ImportedTableSerializer(serializers.Serializer):
    kind = serializers.CharField()
    filename = serializers.CharField()
    rows = serializers.IntegerField()
    kept = serializers.BooleanField(help_text="It comes from an earlier import.")
    warnings = serializers.ListField(child=serializers.CharField())


class ImportSerializer(ImportSummarySerializer):
    tables = ImportedTableSerializer(many=True)
    passed_over = serializers.ListField(child=serializers.CharField(), help_text="The titles of tables not read.")
    uses = serializers.DictField(child=serializers.ChoiceField(USE_NAMES), help_text="By load combination.")
    sections = serializers.DictField(help_text="By the model's name for it, a section input; null if it is unknown.")
    supports_without_angle = MemberSerializer(many=True, help_text="The model does not give their columns' angles.")


class NewImportSerializer(Strict):
    file = serializers.ListField(
        child=serializers.FileField(), min_length=1, max_length=reading.MOST_FILES, help_text="Repeat it for each file."
    )
    units = serializers.CharField(max_length=20, default="", help_text="Such as `tonf,m`, for tables that state none.")


def _degrees(**options: Any) -> Any:
    return serializers.FloatField(min_value=-360, max_value=360, **options)


class SupportAngleSerializer(MemberSerializer):
    degrees = _degrees()


class ConfirmationSerializer(Strict):
    uses = serializers.DictField(child=serializers.ChoiceField(USE_NAMES), default=dict)
    sections = serializers.DictField(default=dict)
    degrees = _degrees(required=False, help_text="The angle of the columns on `supports_without_angle`.")
    angles = SupportAngleSerializer(many=True, required=False, help_text="For those of them that differ.")


def _read(batch: Import) -> dict[str, Any]:
    building = Building(batch)
    tables = [
        {"kind": own.kind, "filename": own.filename, "kept": own.is_kept, "rows": len(read), "warnings": read.warnings}
        for own, read in zip(building.packed, building.tables, strict=True)
    ]
    found = {"uses": building.uses, "sections": building.sections, "supports_without_angle": building.without_angle}
    stored = {name: getattr(batch, name) for name in ("id", "project_id", "stage", "created", "passed_over")}
    return {**stored, **found, "tables": tables}


def _angles(building: Building, chosen: dict[str, Any]) -> dict[str, float]:
    angles = building.batch.angles | ({"": chosen["degrees"]} if "degrees" in chosen else {})
    for index, own in enumerate(chosen.get("angles", [])):
        if (support := Member(own["story"], own["label"])) not in building.without_angle:
            raise Refusal(f"angles.{index}", _("This is not one of the supports that lack an angle."))
        angles[member_key(support)] = own["degrees"]
    return dict(angles)


class Imports(Endpoint):
    parser_classes, largest_mb = (MultiPartParser,), UPLOAD_MB

    @operation("list_imports", ImportSummarySerializer, query=Paging)
    def get(self, request: Request, project_id: int) -> Any:
        """The current one and a draft, where there are any."""
        return project_for(request, project_id).imports.exclude(stage=Stage.READING)

    @operation("start_import", JobSerializer, takes=NewImportSerializer, status=202)
    def post(self, request: Request, project_id: int) -> Any:
        """Read exported tables and model text into a draft. The job's outcome has `import`."""
        project, given = project_for(request, project_id, to_change=True), self.body()
        files = [(file.name, file.read()) for file in given["file"]]
        return reading.start_import(project, request.user, files, given["units"])


class OneImport(Endpoint):
    @operation("get_import", ImportSerializer)
    def get(self, request: Request, import_id: int) -> Any:
        """What was read, with the uses and sections that are proposed or were confirmed."""
        return _read(import_for(request, import_id))

    @operation("discard_import")
    def delete(self, request: Request, import_id: int) -> None:
        batch = import_for(request, import_id, to_change=True)
        if batch.stage != Stage.DRAFT:
            raise Refusal("stage", _("Only a draft can be discarded."))
        services.discard(batch)


class Confirm(Endpoint):
    @operation("confirm_import", ImportSerializer, takes=ConfirmationSerializer)
    def post(self, request: Request, import_id: int) -> Any:
        """Make it the one that calculations follow, and propose groups. What is left out stays as it is shown."""
        batch, chosen = import_for(request, import_id, to_change=True), self.body()
        building = Building(batch)
        for part, known in (("uses", building.uses), ("sections", building.sections)):
            if problems := unknown_keys(chosen[part], known):
                raise Refusal.of([problem.under(part) for problem in problems])
        for name, section in chosen["sections"].items():
            with within(f"sections.{name}"):
                checked_section(storable_inputs(section))
        try:
            services.confirm(batch, uses=chosen["uses"], sections=chosen["sections"], angles=_angles(building, chosen))
        except Refusal as refusal:
            first = refusal.problems[0]
            if first.field == "angle":
                raise Refusal("degrees", first.message) from None
            raise
        return _read(batch)
