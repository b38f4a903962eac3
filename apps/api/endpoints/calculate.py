"""A calculation file in, the command line's JSON out. Nothing is stored."""

import time
from typing import Any

from drf_spectacular.utils import OpenApiExample
from rest_framework import serializers
from rest_framework.request import Request

from apps.api import limits
from apps.api.endpoints.types import example_file
from apps.api.formats import JsonBody, TomlBody
from apps.api.operations import Endpoint, Strict, operation
from apps.engine.audit import audited
from apps.engine.errors import Refusal, dotted
from apps.engine.files import CalculationFile, from_document
from apps.engine.references import Certainty
from apps.engine.registry import get_type
from apps.engine.runner import calculate
from apps.engine.sizing import Outcome, size
from apps.engine.text import _
from apps.projects.storable import DEEPEST

VERDICTS = ["pass", "fail"]


class CalculationFileSerializer(serializers.Serializer):
    type = serializers.CharField()
    edition = serializers.CharField(required=False)
    title = serializers.CharField(required=False, allow_blank=True, max_length=500)
    inputs = serializers.DictField(help_text="As the type's `input_schema` describes.")
    claimed = serializers.DictField(required=False, help_text="By value name, the figures that another book gives.")


class ValueSerializer(serializers.Serializer):
    value = serializers.JSONField(allow_null=True, help_text="A number in N, mm, s and rad, text, a flag or a list.")
    unit = serializers.CharField()


class CheckSerializer(serializers.Serializer):
    id = serializers.CharField()
    label = serializers.CharField()
    reference = serializers.CharField()
    certainty = serializers.ChoiceField([str(own) for own in Certainty])
    ratio = serializers.FloatField(help_text="It passes at 1 or less.")
    status = serializers.ChoiceField(VERDICTS)
    row = serializers.CharField(allow_null=True, help_text="The force row that governs.")


class DiscrepancySerializer(serializers.Serializer):
    name = serializers.CharField()
    claimed = serializers.JSONField(allow_null=True)
    computed = serializers.JSONField(allow_null=True)


class ResultSerializer(serializers.Serializer):
    type = serializers.CharField()
    edition = serializers.CharField()
    status = serializers.ChoiceField(VERDICTS)
    ratio = serializers.FloatField()
    values = serializers.DictField(child=ValueSerializer())
    checks = CheckSerializer(many=True)
    warnings = serializers.ListField(child=serializers.CharField())
    not_checked = serializers.ListField(child=serializers.CharField())
    discrepancies = DiscrepancySerializer(many=True, required=False, help_text="With `claimed`: those off by over 2 %.")


class ChangeSerializer(serializers.Serializer):
    field = serializers.CharField(source="path")
    before = serializers.JSONField(allow_null=True)
    after = serializers.JSONField(allow_null=True)


class SizingSerializer(serializers.Serializer):
    changes = ChangeSerializer(many=True)
    weight_before = serializers.FloatField(allow_null=True, help_text="In N.")
    weight_after = serializers.FloatField(allow_null=True, help_text="In N.")
    stopped_by = serializers.ListField(child=serializers.CharField(), help_text="The checks that still fail.")


class CalculatedSerializer(ResultSerializer):
    inputs = serializers.DictField(required=False, help_text="With `size`: the complete sized inputs.")
    sizing = SizingSerializer(required=False)


class Options(Strict):
    size = serializers.BooleanField(default=False, help_text="Choose the lightest passing sizes, and check those.")


class Calculate(Endpoint):
    parser_classes = (JsonBody, TomlBody)

    @operation(
        "calculate",
        CalculatedSerializer,
        takes=CalculationFileSerializer,
        query=Options,
        as_is=True,
        examples=[OpenApiExample("A steel member", example_file(get_type("steel.member")), request_only=True)],
    )
    def post(self, request: Request) -> Any:
        """Check a calculation file. A design that fails is a 200 whose `status` is `fail`."""
        file = from_document(dict(self.sent()))
        if get_type(file.type).analyses is not None:
            raise Refusal("type", _("This type's analyses are long. Save it in a project, and run it as a job."))
        _require_small({"claimed": file.claimed})
        _require_small(file.inputs)
        outcome = _sized(file) if self.query["size"] else _checked(file)
        if outcome.result.errors:
            raise Refusal.of(list(outcome.result.errors))
        added = {"inputs": outcome.inputs, "sizing": outcome.as_json()} if self.query["size"] else {}
        return outcome.result.as_json() | added


def _checked(file: CalculationFile) -> Outcome:
    return Outcome(file.inputs, audited(calculate(file.type, file.inputs, file.edition, file.title), file.claimed))


def _sized(file: CalculationFile) -> Outcome:
    deadline = time.thread_time() + limits.SIZING_SECONDS  # Of work, so that a busy server answers alike.

    def stop_when_late(_share: float) -> None:
        if time.thread_time() > deadline:
            message = _(
                "Sizing took over {seconds} seconds. Save it in a project, and size it as a job.",
                seconds=limits.SIZING_SECONDS,
            )
            raise Refusal("size", message)

    return size(file.type, file.inputs, file.edition, file.title, progress=stop_when_late, keep_refusal=True)


def _require_small(raw: Any, path: str = "", depth: int = 0) -> None:
    if depth > DEEPEST:
        raise Refusal(path, _("The inputs are nested too deeply."))
    if isinstance(raw, dict | list):
        if len(raw) > limits.CALCULATE_ROWS:
            raise Refusal(path or "inputs", _("There may be at most {most} rows.", most=limits.CALCULATE_ROWS))
        for key, member in raw.items() if isinstance(raw, dict) else enumerate(raw):
            if isinstance(member, dict | list):
                _require_small(member, dotted(path, key), depth + 1)
