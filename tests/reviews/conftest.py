import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from apps.accounts.models import Firm, Role
from apps.engine.registry import get_type
from apps.projects.services import add_calculation
from apps.reviews import submitting
from apps.reviews.models import Revision
from tests.support.cases import worked_case


@pytest.fixture(autouse=True)
def quick_books(monkeypatch):
    """Typesetting is slow, and has tests of its own."""
    monkeypatch.setattr(submitting, "typeset", lambda attempt, graph, calculations, seal: f"%PDF {seal}".encode())


@pytest.fixture
def reviewer(people):
    return people.engineer("reviewer", Role.REVIEWER, Firm.objects.create(name="Office"))


@pytest.fixture
def desk(people, reviewer):
    return people.session(reviewer)


@pytest.fixture
def beam(project, owner, browser):
    """A failing beam, in a project with an attachment."""
    browser.post(f"/projects/{project.pk}/attachments/", {"file": SimpleUploadedFile("مدل.e2k", b"model text")})
    inputs = worked_case("steel/ipe300-elastic-buckling.toml").inputs
    return add_calculation(project, get_type("steel.member"), owner, "Beam B1", dict(inputs), "1392", links={})


@pytest.fixture
def submit(project, browser, reviewer):
    def submit(to=reviewer):
        browser.post(f"/projects/{project.pk}/review/", {"reviewer": to.pk if to else "", "message": "Please check"})
        return Revision.objects.filter(review__project=project).last()

    return submit


@pytest.fixture
def revision(beam, submit):
    return submit()
