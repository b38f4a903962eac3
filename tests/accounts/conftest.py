import pytest

from apps.accounts.models import Firm, Role
from apps.accounts.services import make_founder


@pytest.fixture
def founder(people):
    person = people.engineer("founder", Role.ADMINISTRATOR)
    make_founder(person)
    person.refresh_from_db()
    return person


@pytest.fixture
def head(people):
    """The only administrator of a second firm."""
    return people.engineer("head", Role.ADMINISTRATOR, Firm.objects.create(name="Office"))
