import pytest

from apps.engine.registry import get_type
from apps.projects.services import add_calculation
from tests.support.cases import worked_case


@pytest.fixture
def members(project, owner):
    def add(title, case):
        inputs = dict(worked_case(f"steel/{case}.toml").inputs)
        return add_calculation(project, get_type("steel.member"), owner, title, inputs, "1392", links={})

    return [add("Column C1", "w14x99-beam-column"), add("Brace D1", "pipe-brace")]


@pytest.fixture
def issue(project, browser):
    def issue(format="pdf", depth="full"):
        before = project.documents.count()
        browser.post(f"/projects/{project.pk}/documents/", {"format": format, "depth": depth})
        assert project.documents.count() == before + 1
        return browser.get(project.documents.first().get_absolute_url()).content

    return issue
