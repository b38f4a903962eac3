import codecs
import datetime
import re

import pytest
from django.test import Client
from django.utils import timezone

from apps.api.endpoints import service
from tests.api.world import Caller

PERSIAN = {"Accept-Language": "de, fa-IR;q=0.8, en;q=0.5"}
FAILURES = [
    (404, "GET", "/api/v2/projects/", None, {}, "path"),
    (404, "POST", "projects", {"name": "No slash"}, {}, "path"),
    (404, "GET", f"projects/{10**30}/", None, {}, "path"),
    (404, "GET", "types/nothing/", None, {}, "path"),
    (405, "PUT", "projects/", {}, {}, "method"),
    (405, "OPTIONS", "projects/", None, {}, "method"),
    (415, "POST", "projects/", b"name=x", {"type": "application/x-www-form-urlencoded"}, "Content-Type"),
    (415, "POST", "projects/import/", {}, {}, "Content-Type"),
    (401, "GET", "me/", None, {"Authorization": "Bearer wrong"}, "Authorization"),
    (400, "GET", "me/", None, {"Host": "not a name"}, "request"),
    (400, "POST", "projects/", b'{"name": ', {}, "body"),
    (400, "POST", "projects/", b"[1]", {}, "body"),
    (400, "POST", "projects/", b'{"name": "a", "name": "b"}', {}, "body"),
    (400, "POST", "projects/", b"[" * 100_000, {}, "body"),
    (400, "POST", "projects/import/", b"--x\r\nbroken", {"type": "multipart/form-data"}, "body"),
    (400, "POST", "projects/", None, {}, "name"),
    (400, "POST", "projects/", {"name": ""}, {}, "name"),
    (400, "POST", "projects/", {"name": None}, {}, "name"),
    (400, "POST", "projects/", {"name": []}, {}, "name"),
    (400, "POST", "projects/", {"name": "x" * 201}, {}, "name"),
    (400, "POST", "projects/", {"name": "a\0"}, {}, "name"),
    (400, "POST", "projects/", {"name": "\ud800"}, {}, "name"),
    (400, "POST", "projects/", {"name": "a", "clinet": "b"}, {}, "clinet"),
    (400, "POST", "projects/", {"name": "a", "units": "cubits"}, {}, "units"),
    (400, "POST", "projects/", {"name": "a", "editions": 1}, {}, "editions"),
    (400, "POST", "projects/", {"name": "a", "editions": {"mabhas_10": "1"}}, {}, "editions.mabhas_10"),
    (400, "POST", "projects/", {"name": "a", "settings": []}, {}, "settings"),
    (400, "POST", "projects/", {"name": "a", "settings": {"f_c": float("nan")}}, {}, "settings.f_c"),
    (400, "GET", "projects/?page_size=201", None, {}, "page_size"),
    (400, "GET", "projects/?page=0", None, {}, "page"),
    (400, "GET", "projects/?page=x", None, {}, "page"),
    (400, "POST", "calculate/?size=perhaps", {}, {}, "size"),
    (413, "POST", "calculate/", b" " * (20 * 2**20 + 1), {}, "body"),
]


def test_every_failure_has_one_shape_a_field_and_the_callers_language(api):
    for status, method, path, body, headers, field in FAILURES:
        english = api.refused(status, method, path, body, **headers)
        persian = api.refused(status, method, path, body, **headers, **PERSIAN)
        assert list(english) == list(persian) == [field]
        assert not re.search("[آ-ی]", english[field])
        assert re.search("[آ-ی]", persian[field]), persian


def test_a_fault_has_the_shape_too_and_tells_nothing(api, monkeypatch):
    monkeypatch.setattr(service.UserSerializer, "to_representation", lambda *_: 1 / 0)
    response = Client(raise_request_exception=False).get("/api/v1/me/", headers=api.headers)
    assert response.status_code == 500
    assert response.json()["errors"] == [
        {"field": "request", "message": "An unexpected fault stopped it, and has been logged."}
    ]


def test_headers_say_what_to_do(api):
    assert api.send("PUT", "projects/")["Allow"] == "GET, HEAD, POST"
    assert Caller().send("GET", "me/")["WWW-Authenticate"] == "Bearer"
    response = api.send("GET", "me/", Accept="text/html", **PERSIAN)
    assert (response["Content-Type"], response["Content-Language"]) == ("application/json", "fa")


def test_each_token_has_its_requests_of_a_minute(api, owner, settings, monkeypatch):
    settings.API_REQUESTS_PER_MINUTE, now = 2, timezone.now().replace(second=45)
    monkeypatch.setattr(timezone, "now", lambda: now)
    assert [api.send("GET", "me/").status_code for _ in range(3)] == [200, 200, 429]
    assert "2 requests a minute" in api.refused(429, "GET", "me/")["Authorization"]
    assert api.send("GET", "me/")["Retry-After"] == "15"
    assert Caller.of(owner).get("limits/")["requests_per_minute"] == 2
    now += datetime.timedelta(seconds=15)
    assert [api.send("GET", "me/").status_code for _ in range(3)] == [200, 200, 429]


@pytest.mark.parametrize("encode", [lambda text: codecs.BOM_UTF8 + text.encode(), lambda text: text.encode("utf-16")])
def test_a_body_as_windows_saves_it_is_read(api, encode):
    assert api.post("projects/", encode('{"name": "برج"}\r\n'))["name"] == "برج"


def test_pages_hold_each_row_once(api):
    made = [api.post("projects/", {"name": str(number)})["id"] for number in range(5)]
    pages = [api.get("projects/?page_size=2")]
    while pages[-1]["next"]:
        pages.append(api.get(pages[-1]["next"].removeprefix("http://testserver")))
    assert [row["id"] for page in pages for row in page["results"]] == made[::-1]
    assert [(page["count"], bool(page["previous"])) for page in pages] == [(5, False), (5, True), (5, True)]
    assert api.rows("projects/?page=9") == []
