"""Bodies in and out. They are read as calculation files are, whatever saved them."""

import json
from typing import Any

from rest_framework.negotiation import DefaultContentNegotiation
from rest_framework.parsers import BaseParser
from rest_framework.renderers import BaseRenderer
from rest_framework.utils.encoders import JSONEncoder

from apps.engine.errors import Refusal
from apps.engine.files import parse_document
from apps.engine.text import _


class Json(BaseRenderer):
    media_type, format, charset = "application/json", "json", None

    def render(self, data: Any, *_context: Any) -> bytes:
        # A message may quote half of a surrogate pair that it was sent.
        return json.dumps(data, cls=JSONEncoder, ensure_ascii=False, allow_nan=False).encode(errors="replace")


class AlwaysJson(DefaultContentNegotiation):
    """A download's `Accept` names the file's type, and its errors are still JSON."""

    def select_renderer(self, request: Any, renderers: Any, format_suffix: Any = None) -> tuple[Any, str]:
        return renderers[0], renderers[0].media_type


class JsonBody(BaseParser):
    media_type = "application/json"

    def parse(self, stream: Any, *_context: Any) -> dict[str, Any]:
        try:
            document = parse_document(stream.read(), is_json=self.media_type == JsonBody.media_type)
        except Refusal as refusal:
            raise Refusal("body", refusal.problems[0].message) from None
        if not isinstance(document, dict):
            raise Refusal("body", _("The body must be a JSON object."))
        return document


class TomlBody(JsonBody):
    media_type = "application/toml"
