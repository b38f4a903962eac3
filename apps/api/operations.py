"""An operation is declared once: the same declaration reads its request, writes its answer and describes both."""

from collections.abc import Callable, Mapping
from functools import cache, wraps
from typing import Any

from django.http import HttpResponse
from drf_spectacular.types import OpenApiTypes
from drf_spectacular.utils import OpenApiResponse, extend_schema, inline_serializer
from rest_framework import serializers
from rest_framework.parsers import MultiPartParser
from rest_framework.permissions import IsAuthenticated
from rest_framework.request import Request
from rest_framework.response import Response
from rest_framework.utils.urls import replace_query_param
from rest_framework.views import APIView

from apps.api import limits
from apps.api.errors import ErrorSerializer, Failure, response_to
from apps.api.formats import AlwaysJson, Json, JsonBody
from apps.api.tokens import BearerToken
from apps.engine.inputs.model import unknown_keys
from apps.engine.text import _

ENVELOPE = 2**16  # A form's own lines, around a file.
FILE = OpenApiResponse(OpenApiTypes.BINARY, "The file, named in `Content-Disposition`.")
FAILURES = {
    400: "The request is refused.",
    401: "The token is missing, wrong or revoked.",
    403: "The user can see it, but may not do this.",
    404: "It does not exist, or the user cannot see it.",
    409: "It has changed since it was read.",
    413: "The body is too large.",
    415: "The body is of another media type.",
    429: "Too many requests. `Retry-After` gives the seconds to wait.",
}


# Refuses an unknown key, so that a misspelt one is never passed over. A docstring would reach the OpenAPI document.
class Strict(serializers.Serializer):
    def to_internal_value(self, data: Any) -> Any:
        if isinstance(data, Mapping) and (problems := unknown_keys(data, self.fields)):
            raise serializers.ValidationError({problem.field: [str(problem.message)] for problem in problems})
        return super().to_internal_value(data)


class Paging(Strict):
    page = serializers.IntegerField(min_value=1, max_value=10**6, default=1)
    page_size = serializers.IntegerField(
        min_value=1, max_value=limits.LARGEST_PAGE_SIZE, default=limits.USUAL_PAGE_SIZE
    )


class UploadSerializer(Strict):
    file = serializers.FileField()


def identifier(**options: Any) -> Any:
    return serializers.IntegerField(min_value=1, max_value=2**53, **options)


class Endpoint(APIView):
    authentication_classes = (BearerToken,)
    permission_classes: tuple[Any, ...] = (IsAuthenticated,)
    parser_classes: tuple[Any, ...] = (JsonBody,)
    renderer_classes = (Json,)
    content_negotiation_class = AlwaysJson
    http_method_names = ("get", "head", "post", "put", "patch", "delete")
    largest_mb = limits.BODY_MB

    takes: Any
    query: dict[str, Any]

    def get_exception_handler(self) -> Any:
        return response_to

    def sent(self) -> Any:
        """The parsed body. Ask for it after checking access, so that an outsider learns nothing and is not read."""
        declared = str(self.request.META.get("CONTENT_LENGTH") or "")[:20]
        spare = ENVELOPE if MultiPartParser in self.parser_classes else 0
        if declared.isdecimal() and int(declared) > self.largest_mb * 2**20 + spare:
            raise Failure(413, "body", _("The body may be at most {limit} MB.", limit=self.largest_mb))
        return self.request.data

    def body(self) -> dict[str, Any]:
        return _validated(self.takes, self.sent())


def _validated(shape: Any, data: Any) -> dict[str, Any]:
    serializer = shape(data=data)
    serializer.is_valid(raise_exception=True)
    return dict(serializer.validated_data)


@cache
def _page_of(shape: Any) -> Any:
    fields = {
        "count": serializers.IntegerField(),
        "next": serializers.CharField(allow_null=True),
        "previous": serializers.CharField(allow_null=True),
        "results": shape(many=True),
    }
    return type(inline_serializer(shape.__name__.removesuffix("Serializer") + "Page", fields))


def _page(request: Request, rows: Any, page: int, size: int) -> dict[str, Any]:
    count = len(rows) if isinstance(rows, list) else rows.count()

    def address(number: int) -> str:
        return str(replace_query_param(request.build_absolute_uri(), "page", number))

    return {
        "count": count,
        "next": address(page + 1) if page * size < count else None,
        "previous": address(page - 1) if page > 1 else None,
        "results": list(rows[(page - 1) * size : page * size]),
    }


def operation(
    name: str,
    gives: Any = None,
    *,
    takes: Any = None,
    query: Any = None,
    status: int = 200,
    as_is: bool = False,
    **described: Any,
) -> Callable[[Callable[..., Any]], Any]:
    """The handler returns what `gives` describes: an object for a serializer, a response for FILE, or nothing.

    With a `query` that is a Paging, it returns all the rows. With `as_is`, the serializer only describes its data.
    """
    is_paged = query is not None and issubclass(query, Paging)
    shape, status = _page_of(gives) if is_paged else gives, 204 if gives is None else status

    def decorate(handler: Callable[..., Any]) -> Any:
        @wraps(handler)
        def handle(self: Endpoint, request: Request, **path: Any) -> HttpResponse:
            self.takes = takes
            self.query = _validated(query, request.query_params.dict()) if query else {}
            answer = handler(self, request, **path)
            if gives is None or gives is FILE:
                return answer or HttpResponse(status=status)
            if is_paged:
                answer = _page(request, answer, self.query["page"], self.query["page_size"])
            return Response(answer if as_is else shape(answer, context={}).data, status)

        failures = [code for code in FAILURES if takes or code not in (409, 413, 415)]
        responses: dict[Any, Any] = {(status, "*/*") if gives is FILE else status: shape}
        responses |= {code: OpenApiResponse(ErrorSerializer, FAILURES[code]) for code in failures}
        return extend_schema(
            operation_id=name,
            summary=name.replace("_", " ").capitalize(),
            tags=[handler.__module__.rpartition(".")[2]],
            request=takes,
            parameters=[query] if query else [],
            responses=responses,
            **described,
        )(handle)

    return decorate
