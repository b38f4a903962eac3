from django.http import HttpRequest, HttpResponse
from django.urls import is_valid_path
from django.utils import translation
from django.utils.cache import patch_cache_control, patch_vary_headers
from django.utils.translation.trans_real import parse_accept_lang_header

from apps.api.errors import error_response
from apps.api.formats import Json
from apps.engine.text import LANGUAGES, _
from config.middleware import View

NO_SUCH_ADDRESS = _("There is no such address. Each ends with a slash, and /api/v1/schema/ lists them all.")


def _language(request: HttpRequest) -> str:
    asked = parse_accept_lang_header(request.headers.get("Accept-Language", ""))
    languages = (code.partition("-")[0] for code, weight in asked if weight)
    return next((language for language in languages if language in LANGUAGES), "en")


def api_answers(get_response: View) -> View:
    """Under /api/, answers are in the language of Accept-Language, and no failure is ever a page or a redirect."""

    def middleware(request: HttpRequest) -> HttpResponse:
        if not request.path_info.startswith("/api/"):
            return get_response(request)
        with translation.override(language := _language(request)):
            if not is_valid_path(request.path_info):
                response = error_response(404, [("path", NO_SUCH_ADDRESS)])
            else:
                response = get_response(request)
            if response.status_code >= 400 and response.get("Content-Type") != Json.media_type:
                response.content = error_response(response.status_code).content
                response["Content-Type"], response["Content-Length"] = Json.media_type, len(response.content)
        response["Content-Language"] = language
        patch_vary_headers(response, ["Accept-Language"])
        patch_cache_control(response, no_store=True)
        return response

    return middleware
