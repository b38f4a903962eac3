"""Every route of the URL table, by every method, as every kind of person.

A new route needs a line in routes.py and, if its address names a new kind of thing, one in `World.things`.
"""

import io
import re

import pytest
from django.db import transaction
from django.test import Client
from django.urls import URLResolver, get_resolver
from PIL import Image

from apps.accounts.models import Firm, Role
from apps.accounts.services import make_founder
from apps.api.tokens import create_token
from apps.books.models import Logo, Note
from apps.engine.registry import example_projects, get_type
from apps.imports.families import SUPPORT
from apps.imports.models import Stage
from apps.jobs.models import Job
from apps.projects import services
from tests.hosting.firm import reviewed_project
from tests.hosting.routes import ANYONE, OWNER, PARTIES, ROUTES

METHODS = ("GET", "POST", "PUT", "PATCH", "DELETE")
ARGUMENT = re.compile(r"([\w-]+)/<[^>]+>")


def url_table(patterns=None, prefix="/", namespace=""):
    for pattern in get_resolver().url_patterns if patterns is None else patterns:
        route = f"{prefix}{pattern.pattern}"
        if isinstance(pattern, URLResolver):
            inner = f"{namespace}{pattern.namespace}:" if pattern.namespace else namespace
            yield from url_table(pattern.url_patterns, route, inner)
        else:
            yield f"{namespace}{pattern.name}", route


class World:
    def __init__(self, people):
        office, third = Firm.objects.create(name="Office"), Firm.objects.create(name="Third")
        kinds = {
            "owner": (), "teammate": (), "outsider": (), "read-only": (Role.READ_ONLY,),
            "administrator": (Role.ADMINISTRATOR,), "founder": (Role.ADMINISTRATOR, third),
            "reviewer": (Role.REVIEWER, office), "other reviewer": (Role.REVIEWER, office),
            "other administrator": (Role.ADMINISTRATOR, office),
        }  # fmt: skip
        users = {name: people.engineer(name, *kind) for name, kind in kinds.items()}
        make_founder(users["founder"])
        owner = users["owner"]
        project, revision = reviewed_project(people, owner, users["reviewer"])
        project.members.add(users["teammate"], users["read-only"])
        self.sessions = {name: people.session(user).cookies["sessionid"].value for name, user in users.items()}
        self.tokens = {name: create_token(user, "test") for name, user in users.items()}

        calculation, frozen = project.calculations.get(), revision.frozen.calculations.get()
        combinations = services.add_calculation(project, get_type("loads.combinations"), owner)
        services.start_runs(project, owner)
        Image.new("RGB", (8, 8)).save(picture := io.BytesIO(), "JPEG")
        Logo.objects.create(firm=owner.firm, jpeg=picture.getvalue())
        project.imports.create(stage=Stage.CURRENT)
        group = project.groups.create(family=SUPPORT, name="BP1")
        link = {"forces": {"source": "group", "group": group.pk, "part": "forces"}}
        self.grouped = services.add_calculation(project, calculation.definition, owner, links=link).pk
        self.secret = project.name
        self.things = {  # By the word that stands before each in an address.
            "firms": owner.firm_id,
            "people": owner.pk,
            "tokens": owner.tokens.get().pk,
            "types": calculation.type,
            "examples": example_projects()[0].key,
            "projects": project.pk,
            "members": users["teammate"].pk,
            "calculations": calculation.pk,
            "runs": combinations.runs.get().pk,
            "downloads": "combinations.csv",
            "documents": project.documents.get().pk,
            "jobs": Job.objects.get(kind="book").pk,
            "notes": Note.objects.create(project=project, position=0, title="Soil", jpeg=picture.getvalue()).pk,
            "attachments": project.attachments.get().pk,
            "imports": project.imports.create(stage=Stage.DRAFT).pk,
            "groups": group.pk,
            "move": SUPPORT,
            "revisions": revision.pk,
            "comments": 1,
        }
        self.frozen_things = {"calculations": frozen.pk, "attachments": revision.frozen.attachments.get().pk}
        self.key = frozen.key

    def address(self, route):
        things = self.things | (self.frozen_things if "/revisions/<" in route else {})
        things |= {"calculations": self.grouped} if route.endswith("confirm-inputs/") else {}
        return ARGUMENT.sub(lambda match: f"{match[1]}/{things[match[1]]}", route.replace("<uuid:key>", str(self.key)))

    def visit(self, client, who, method, address):
        """Whatever it changes is undone."""
        client.cookies.clear()
        headers = {}
        if who in self.sessions and address.startswith("/api/"):
            headers["Authorization"] = f"Bearer {self.tokens[who]}"
        elif who in self.sessions:
            client.cookies["sessionid"] = self.sessions[who]
        body = ("type=steel.section&to=new", "application/x-www-form-urlencoded") if method == "POST" else ()
        with transaction.atomic():
            response = client.generic(method, address, *body, headers=headers)
            transaction.set_rollback(True)
        return response


def is_refusal(response):
    return response.status_code in (401, 403, 404, 405) or response.get("Location", "").startswith("/accounts/sign-in/")


def test_every_route_has_one_entry():
    assert sorted(name for name, _route in url_table()) == sorted(ROUTES)


@pytest.fixture
def world(people, monkeypatch):
    # Typesetting the letter and filling an example are slow, and have tests of their own.
    monkeypatch.setattr("apps.reports.html_pdf.render", lambda html: b"%PDF")
    monkeypatch.setattr(services, "examples_of", lambda example: [])
    return World(people)


def test_each_route_opens_to_exactly_those_that_its_entry_names(world):
    client, faults = Client(), []
    for name, route in url_table():
        address = world.address(route)
        for method in METHODS:
            allowed, admitted = ROUTES[name].get(method, set()), set()
            for who in ("owner", *sorted(ANYONE - OWNER)):
                response = world.visit(client, who, method, address)
                if response.status_code == 405:  # The view has no such method, for anyone.
                    break
                if not is_refusal(response):
                    admitted.add(who)
                if who not in PARTIES and world.secret.encode() in response.content:
                    faults.append(f"{method} {name} shows the project to {who}")
                if response.status_code >= 500 or "Content-Security-Policy" not in response:
                    faults.append(f"{method} {name} as {who}: {response.status_code}, or no policy")
            if admitted != allowed:
                faults.append(f"{method} {name}: admits {admitted - allowed or '-'}, bars {allowed - admitted or '-'}")
    assert not faults, "\n".join(faults)
