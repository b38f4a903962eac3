"""The API's description of itself, its limits and its caller."""

import threading
from functools import cache
from typing import Any

from django.conf import settings
from django.utils import translation
from drf_spectacular.extensions import OpenApiAuthenticationExtension
from drf_spectacular.generators import SchemaGenerator
from rest_framework import serializers
from rest_framework.request import Request

from apps.accounts.models import Role
from apps.api import limits
from apps.api.operations import Endpoint, operation
from apps.api.tokens import BearerToken
from apps.editor.structure import MOST_FORM_ROWS
from apps.etabs.limits import LARGEST_FILE_MB
from apps.imports.reading import MOST_FILES
from apps.projects import archive
from apps.reviews import attachments

ANY_OBJECT = {"type": "object", "additionalProperties": {}}
_GENERATING = threading.Lock()  # The generator keeps its state on objects that all threads share.


class BearerScheme(OpenApiAuthenticationExtension):
    target_class, name = BearerToken, "token"

    def get_security_definition(self, auto_schema: Any) -> dict[str, str]:
        return {"type": "http", "scheme": "bearer"}


@cache
def openapi() -> dict[str, Any]:
    with _GENERATING, translation.override("en"):
        return dict(SchemaGenerator().get_schema(public=True))


class Schema(Endpoint):
    authentication_classes = permission_classes = ()  # type: ignore[assignment]

    @operation("get_schema", ANY_OBJECT, as_is=True)
    def get(self, request: Request) -> Any:
        """This OpenAPI document. It needs no token."""
        return openapi()


class PersonSerializer(serializers.Serializer):
    id = serializers.IntegerField()
    name = serializers.CharField(source="__str__")


class UserSerializer(PersonSerializer):
    role = serializers.ChoiceField(Role.values)
    firm = serializers.CharField(source="firm.name")


class Me(Endpoint):
    @operation("get_me", UserSerializer)
    def get(self, request: Request) -> Any:
        """The user whose token this is."""
        return request.user


class LimitsSerializer(serializers.Serializer):
    requests_per_minute = serializers.IntegerField(help_text="For each token.")
    page_size = serializers.IntegerField()
    body_mb = serializers.IntegerField(help_text="Of JSON or TOML.")
    calculate_rows = serializers.IntegerField(help_text="In a list sent to `calculate`.")
    sizing_seconds = serializers.IntegerField(help_text="For `calculate` with `size`.")
    saved_rows = serializers.IntegerField(help_text="In a list of a saved calculation.")
    project_file_mb = serializers.IntegerField()
    attachment_mb = serializers.IntegerField()
    import_files = serializers.IntegerField()
    import_file_mb = serializers.IntegerField()


class Limits(Endpoint):
    @operation("get_limits", LimitsSerializer)
    def get(self, request: Request) -> Any:
        """The most that this installation takes."""
        return {
            "requests_per_minute": settings.API_REQUESTS_PER_MINUTE,
            "page_size": limits.LARGEST_PAGE_SIZE,
            "body_mb": limits.BODY_MB,
            "calculate_rows": limits.CALCULATE_ROWS,
            "sizing_seconds": limits.SIZING_SECONDS,
            "saved_rows": MOST_FORM_ROWS,
            "project_file_mb": archive.LARGEST_MB,
            "attachment_mb": attachments.LARGEST_MB,
            "import_files": MOST_FILES,
            "import_file_mb": LARGEST_FILE_MB,
        }
