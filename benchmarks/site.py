"""A real server, and a visitor who drives it over HTTP."""

import os
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import django
import httpx

from tests.support.processes import environment, server

PASSWORD = "a long benchmark password"


@contextmanager
def running_site(folder: str, **variables: str) -> Iterator[str]:
    os.environ.update(environment(folder))
    django.setup()
    with server(environment(folder, **variables)) as site:
        yield site.url


class Visitor:
    def __init__(self, url: str) -> None:
        self.client = httpx.Client(base_url=url, follow_redirects=True, timeout=120, trust_env=False)

    def post(self, address: str, data: dict[str, Any], **options: Any) -> httpx.Response:
        data = {**data, "csrfmiddlewaretoken": self.client.cookies["csrftoken"]}
        return self.client.post(address, data=data, **options).raise_for_status()

    def create_administrator(self) -> None:
        self.client.get("/")
        self.post("/accounts/welcome/", {"username": "admin", "password1": PASSWORD, "password2": PASSWORD})

    def create_project(self) -> str:
        return self.post("/projects/new/", {"name": "Benchmark", "units": "kgf-cm"}).url.path

    def upload_calculation(self, project: str, file: bytes) -> str:
        return self.post(f"{project}upload/", {}, files={"file": ("calculation.json", file)}).url.path

    def form_at(self, address: str) -> dict[str, list[str]]:
        from tests.support.forms import submitted  # Needs Django's settings.

        return dict(submitted(self.client.get(address).text).lists())
