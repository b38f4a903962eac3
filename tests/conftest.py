import logging

import pytest
from django.utils import translation
from hypothesis import HealthCheck, settings

from apps.projects.models import Project
from apps.projects.services import create_project
from tests.support.people import People

settings.register_profile(
    "seeded", derandomize=True, database=None, deadline=None, max_examples=25, suppress_health_check=list(HealthCheck)
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def english():
    with translation.override("en"):
        yield


@pytest.fixture(autouse=True)
def faults_raise():
    """The runner turns a fault in a calculation or a figure into a refusal or a warning. A test must see it."""

    class Raise(logging.Handler):
        def emit(self, record):
            raise record.exc_info[1]

    handler, logger = Raise(), logging.getLogger("apps.engine.runner")
    logger.addHandler(handler)
    yield handler
    logger.removeHandler(handler)


@pytest.fixture
def people(transactional_db):
    """Transactional, since jobs are queued after commit."""
    return People()


@pytest.fixture
def owner(people):
    return people.engineer("owner")


@pytest.fixture
def project(owner):
    return create_project(Project(name="Tower", editions={}), owner)


@pytest.fixture
def browser(people, owner):
    """The owner's session, in English, without a real browser."""
    return people.session(owner)
