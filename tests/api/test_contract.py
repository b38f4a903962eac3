"""Version 1 only ever grows. `released.json` lists what programs may rely on: add to it, and take nothing out."""

import json
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

from drf_spectacular.drainage import GENERATOR_STATS
from drf_spectacular.validation import validate_schema

from apps.api import urls
from apps.api.endpoints.service import openapi
from tests.api.world import Caller

RELEASED = Path(__file__).with_name("released.json")


def described(schema):
    """A shape in a few words."""
    if "$ref" in schema:
        words = schema["$ref"].rpartition("/")[2]
    elif "allOf" in schema or "oneOf" in schema:
        words = "|".join(map(described, schema.get("allOf") or schema["oneOf"]))
    elif "enum" in schema:
        words = "|".join(schema["enum"])
    else:
        words = f"[{described(schema['items'])}]" if "items" in schema else schema.get("type", "any")
    return words + ("|null" if schema.get("nullable") else "")


def _content(part):
    return " ".join(f"{media} {described(own['schema'])}" for media, own in part.get("content", {}).items())


def _operation(method, path, operation):
    query = "&".join(own["name"] for own in operation.get("parameters", []) if own["in"] == "query")
    status = min(operation["responses"])
    sent, given = _content(operation.get("requestBody", {})), _content(operation["responses"][status])
    return " ".join(f"{method.upper()} {path}{query and '?'}{query} {sent} -> {status} {given}".split())


def _fields(shape):
    required = shape.get("required", [])
    fields = shape.get("properties", {}).items()
    listed = ", ".join(f"{name}{'' if name in required else '?'}: {described(own)}" for name, own in fields)
    return listed or described(shape)


def surface():
    document = openapi()
    return {
        "operations": {
            operation["operationId"]: _operation(method, path, operation)
            for path, operations in document["paths"].items()
            for method, operation in operations.items()
        },
        "shapes": {name: _fields(shape) for name, shape in document["components"]["schemas"].items()},
    }


def test_routes_and_fields_are_as_released():
    assert surface() == json.loads(RELEASED.read_text(encoding="utf-8"))


def test_the_description_is_valid_complete_and_public():
    document = Caller().get("schema/")
    validate_schema(document)
    assert not GENERATOR_STATS
    assert len(document["paths"]) == len(urls.urlpatterns[0].url_patterns)


def test_first_requests_at_once_get_the_same_description():
    expected = openapi()
    openapi.cache_clear()
    with ThreadPoolExecutor(3) as threads:
        assert list(threads.map(lambda _: openapi(), range(3))) == [expected] * 3
