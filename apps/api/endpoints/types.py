"""The calculation types, with their inputs."""

from typing import Any

from django.http import Http404
from drf_spectacular.utils import extend_schema_field
from rest_framework import serializers
from rest_framework.request import Request

from apps.api.endpoints.service import ANY_OBJECT
from apps.api.input_schema import input_schema, plain_data
from apps.api.operations import Endpoint, Paging, operation
from apps.engine.registry import CalculationType, all_types
from apps.engine.sizing import has_sizing


class EditionSerializer(serializers.Serializer):
    key = serializers.CharField()
    title = serializers.CharField()
    caveat = serializers.CharField()


class TypeSummarySerializer(serializers.Serializer):
    name = serializers.CharField()
    title = serializers.CharField()
    summary = serializers.CharField()
    chapter = serializers.CharField(source="chapter.title")
    editions = EditionSerializer(many=True, help_text="The first is that of a file that names none.")
    has_sizing = serializers.SerializerMethodField()
    needs_job = serializers.SerializerMethodField(help_text="Its analyses are too long for `calculate`.")

    def get_has_sizing(self, kind: CalculationType) -> bool:
        return has_sizing(kind.name)

    def get_needs_job(self, kind: CalculationType) -> bool:
        return kind.analyses is not None


class TypeSerializer(TypeSummarySerializer):
    input_schema = serializers.SerializerMethodField(help_text="JSON Schema 2020-12 of its `inputs`.")
    example = serializers.SerializerMethodField(help_text="A calculation file that passes.")

    @extend_schema_field(ANY_OBJECT)
    def get_input_schema(self, kind: CalculationType) -> Any:
        return input_schema(kind.inputs)

    @extend_schema_field(ANY_OBJECT)
    def get_example(self, kind: CalculationType) -> Any:
        return example_file(kind)


def example_file(kind: CalculationType) -> dict[str, Any]:
    return {"type": kind.name, "edition": kind.edition().key, "inputs": plain_data(kind.example)}


class Types(Endpoint):
    @operation("list_types", TypeSummarySerializer, query=Paging)
    def get(self, request: Request) -> Any:
        """In the order of a book's chapters."""
        return all_types()


class OneType(Endpoint):
    @operation("get_type", TypeSerializer)
    def get(self, request: Request, name: str) -> Any:
        """With the schema of its inputs, and an example."""
        kind = next((own for own in all_types() if own.name == name), None)
        if kind is None:
            raise Http404
        return kind
