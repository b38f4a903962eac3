"""Every failure in one shape: that of a refusal on the command line."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from typing import Any

from django.conf import settings
from django.core.exceptions import BadRequest, ObjectDoesNotExist, PermissionDenied, SuspiciousOperation
from django.http import Http404, HttpResponse
from rest_framework import exceptions, serializers

from apps.api.formats import Json
from apps.engine.errors import Refusal, dotted
from apps.engine.inputs.model import MOST_PROBLEMS
from apps.engine.text import Words, _
from apps.projects.services import Conflict

# By status: the part of the request that is at fault, and what to say when nothing more exact is known.
STANDARD: dict[int, tuple[str, Words]] = {
    400: ("request", _("The request cannot be read.")),
    401: ("Authorization", _("Send a valid token in the header Authorization: Bearer TOKEN.")),
    403: ("Authorization", _("This token's user is not allowed to do that.")),
    404: ("path", _("There is no such thing, or this token's user cannot see it.")),
    405: ("method", _("This address does not take that method. The Allow header lists those that it takes.")),
    409: ("version", _("Somebody has saved a later version. Read it again, then repeat your change.")),
    500: ("request", _("An unexpected fault stopped it, and has been logged.")),
}


class ProblemSerializer(serializers.Serializer):
    field = serializers.CharField(help_text="A dotted path, such as `plate.t`, or a part of the request.")
    message = serializers.CharField(help_text="In the language of `Accept-Language`.")


class ErrorSerializer(serializers.Serializer):
    def get_fields(self) -> dict[str, Any]:  # A serializer has an `errors` of its own.
        return {"status": serializers.ChoiceField(["refused"]), "errors": ProblemSerializer(many=True)}


class Failure(Exception):
    """A refusal whose status is not 400."""

    def __init__(self, status: int, field: str, message: Words) -> None:
        self.status, self.problem = status, (field, message)


@contextmanager
def within(path: str) -> Iterator[None]:
    """A refusal raised here is about that part of the body."""
    try:
        yield
    except Refusal as refusal:
        raise Refusal.of([problem.under(path) for problem in refusal.problems]) from None


def error_response(status: int, problems: Iterable[tuple[str, Words]] = ()) -> HttpResponse:
    listed = list(problems)[:MOST_PROBLEMS] or [STANDARD.get(status) or STANDARD[400 if status < 500 else 500]]
    errors = [{"field": field[:200] or "body", "message": str(message)} for field, message in listed]
    return HttpResponse(Json().render({"status": "refused", "errors": errors}), Json.media_type, status=status)


def response_to(error: Exception, context: dict[str, Any]) -> HttpResponse | None:
    """None for a fault of ours, which Django then logs."""
    match error:
        case Refusal():
            return error_response(400, ((own.field, own.message) for own in error.problems))
        case exceptions.ValidationError():
            return error_response(400, _flattened(error.detail))
        case Failure():
            return error_response(error.status, [error.problem])
        case Conflict():
            return error_response(409)
        case Http404() | ObjectDoesNotExist():
            return error_response(404)
        case PermissionDenied():
            return error_response(403)
        case exceptions.ParseError() | BadRequest() | SuspiciousOperation():
            return error_response(400, [("body", STANDARD[400][1])])
        case exceptions.UnsupportedMediaType():
            taken = ", ".join(parser.media_type for parser in context["request"].parsers)
            return error_response(415, [("Content-Type", _("Send the body as {types}.", types=taken))])
        case exceptions.Throttled():
            most = settings.API_REQUESTS_PER_MINUTE
            message = _("A token may make {most} requests a minute. Wait, then try again.", most=most)
            response = error_response(429, [("Authorization", message)])
            response["Retry-After"] = error.wait
            return response
        case exceptions.APIException():
            response = error_response(error.status_code)
            if error.status_code == 401:
                response["WWW-Authenticate"] = "Bearer"
            return response
    return None


def _flattened(detail: Any, path: str = "") -> Iterator[tuple[str, Words]]:
    if isinstance(detail, str):
        yield path, detail
        return
    for key, member in detail.items() if isinstance(detail, dict) else enumerate(detail):
        is_own = key == "non_field_errors" or (isinstance(detail, list) and isinstance(member, str))
        yield from _flattened(member, path if is_own else dotted(path, key))
