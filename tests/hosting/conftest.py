import pytest

from benchmarks.site import Visitor
from tests.support.compose import installation


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    """A firm's installation on a plain-HTTP network, which gives up on a silent job after seconds."""
    variables = {"MOHASEB_PLAIN_HTTP": "1", "MOHASEB_WEB_PROCESSES": "2", "MOHASEB_JOB_SILENCE_SECONDS": "6"}
    with installation(tmp_path_factory.mktemp("hosted"), **variables) as running:
        running.visitor = Visitor(running.url)
        running.visitor.create_administrator()
        yield running
