import pytest

from apps.accounts.models import Firm, Role
from apps.reports import pdf
from apps.reviews import submitting
from tests.api.world import Caller


@pytest.fixture(autouse=True)
def quick_books(monkeypatch):
    """Typesetting is slow, and has tests of its own."""
    monkeypatch.setattr(submitting, "typeset", lambda *_arguments: b"%PDF sealed")
    monkeypatch.setattr(pdf, "html_to_pdf", lambda _html: b"%PDF letter")


@pytest.fixture
def api(owner):
    return Caller.of(owner)


@pytest.fixture
def reviewer(people):
    return people.engineer("reviewer", Role.REVIEWER, Firm.objects.create(name="Office"))


@pytest.fixture
def desk(reviewer):
    return Caller.of(reviewer)


@pytest.fixture
def at(project):
    return f"projects/{project.pk}"
