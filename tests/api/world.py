"""A caller of the API, and a project that has one of everything, made through the API itself."""

import io
import json
import time

from django.test import Client

from apps.api.tokens import create_token

ROOT = "/api/v1/"
COLUMNS = (
    "columns.csv",
    b"""TABLE:  Element Forces - Columns
Story,Column,Output Case,Case Type,Station,P,V2,V3,T,M2,M3
,,,,m,tonf,tonf,tonf,tonf-m,tonf-m,tonf-m
Story1,C1,COMB1,Combination,0,-40,1,0,0,0,1
Story1,C1,COMB2,Combination,0,-90,1,0,0,0,1
Story1,C2,COMB1,Combination,0,-50,1,0,0,0,1
Story1,C2,COMB2,Combination,0,-95,1,0,0,0,1
""",
)
C1 = {"story": "Story1", "label": "C1"}


class Caller:
    """Its methods check the status, and give the answer's data."""

    def __init__(self, token=None):
        self.headers = {"Authorization": f"Bearer {token}"} if token else {}

    @classmethod
    def of(cls, user):
        return cls(create_token(user, "test"))

    def send(self, method, path, body=None, file=None, **headers):
        address, headers = path if path.startswith("/") else f"{ROOT}{path}", self.headers | headers
        if file is not None:
            named = io.BytesIO(file[1])
            named.name = file[0]
            return Client().post(address, {**(body or {}), "file": named}, headers=headers)
        content = b"" if body is None else body if isinstance(body, bytes) else json.dumps(body)
        return Client().generic(method, address, content, headers.pop("type", "application/json"), headers=headers)

    def ask(self, method, path, body=None, **options):
        response = self.send(method, path, body, **options)
        assert response.status_code < 300, response.content
        return response.json() if response.headers.get("Content-Type") == "application/json" else response.content

    def get(self, path, **options):
        return self.ask("GET", path, **options)

    def post(self, path, body=None, **options):
        return self.ask("POST", path, body, **options)

    def patch(self, path, body):
        return self.ask("PATCH", path, body)

    def rows(self, path):
        return self.get(path)["results"]

    def finish(self, path, body=None, **options):
        """Start a job, and give its outcome."""
        job = self.post(path, body, **options)
        for _ in range(1200):
            job = self.get(f"jobs/{job['id']}/")
            if job["state"] not in ("queued", "running"):
                break
            time.sleep(0.1)
        assert job["state"] == "done", job
        return job["outcome"]

    def refused(self, status, method, path, body=None, **options):
        """The messages of a failure in the one shape, by field."""
        response = self.send(method, path, body, **options)
        assert (response.status_code, response.headers["Content-Type"]) == (status, "application/json"), (
            response.content
        )
        answer = response.json()
        assert answer.keys() == {"status", "errors"}
        assert answer["status"] == "refused"
        assert all(error.keys() == {"field", "message"} and all(error.values()) for error in answer["errors"])
        return {error["field"]: error["message"] for error in answer["errors"]}


def furnish(owner, reviewer, members=()):
    """Gives the ids, by the names that addresses use."""
    project = owner.post("projects/", {"name": "برج"})["id"]
    at = f"projects/{project}"
    for member in members:
        owner.post(f"{at}/members/", {"user": member})
    column = owner.post(f"{at}/calculations/", {"type": "composite_columns.filled"})
    owner.post(f"{at}/calculations/", {"type": "loads.combinations"})
    run = owner.finish(f"{at}/run/")["runs"][1]
    owner.finish(f"calculations/{column['id']}/size/")
    attachment = owner.post(f"{at}/attachments/", file=("مدل.e2k", b"model"))["id"]
    revision = owner.finish(f"{at}/revisions/", {"reviewer": reviewer.get("me/")["id"]})["revision"]
    reviewer.post(f"revisions/{revision}/comments/", {"text": "Why?", "calculation_key": column["key"]})
    owner.post(f"imports/{owner.finish(f'{at}/imports/', file=COLUMNS)['import']}/confirm/", {})
    group, spare = (
        owner.post(f"{at}/groups/", {"family": "column", "name": name, "members": [own]})["id"]
        for name, own in (("A", C1), ("B", C1 | {"label": "C2"}))
    )
    owner.patch(f"groups/{group}/", {"section": "IPB200"})
    grouped = owner.post(f"groups/{group}/calculations/", {"type": "steel.member"})["id"]
    return {
        "project_id": project,
        "import_id": owner.finish(f"{at}/imports/", file=COLUMNS)["import"],
        "group_id": spare,
        "grouped_calculation_id": grouped,
        "calculation_id": column["id"],
        "key": column["key"],
        "run_id": run,
        "filename": owner.get(f"runs/{run}/")["downloads"][0],
        "job_id": owner.rows(f"{at}/jobs/")[-1]["id"],
        "attachment_id": attachment,
        "revision_id": revision,
        "file_id": owner.rows(f"revisions/{revision}/attachments/")[0]["id"],
        "document_id": owner.finish(f"{at}/documents/", {"format": "xlsx"})["document"],
        "number": 1,
        "name": column["type"],
        "user_id": members[-1] if members else 0,
    }
