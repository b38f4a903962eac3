"""What every registered type must do on its page."""

import pytest

from apps.editor.reading import FormReader
from apps.editor.writing import FormWriter
from apps.engine.inputs.listing import list_inputs
from apps.engine.inputs.model import TableField
from apps.engine.inputs.paths import for_edition
from apps.engine.registry import all_types, example_projects, get_type
from apps.engine.runner import calculate, read_inputs
from apps.engine.units import UnitSystem
from apps.projects import services
from apps.projects.models import Project
from tests.support.cases import samples
from tests.support.forms import post, submitted, text_of


@pytest.mark.parametrize("sample", samples(), ids=str)
def test_inputs_come_back_from_the_form_with_the_same_result(sample):
    kind = get_type(sample.type)
    edition = kind.edition(sample.edition).key
    data = submitted(f"<div>{FormWriter(UnitSystem.SI, edition).table(kind.inputs, sample.inputs)}</div>")
    typed = for_edition(TableField("", kind.inputs), FormReader(data).table(kind.inputs), edition)
    given = for_edition(TableField("", kind.inputs), sample.inputs, edition)
    if kind.analyses:
        assert list(list_inputs(read_inputs(kind, typed), edition)) == list(
            list_inputs(read_inputs(kind, given), edition)
        )
    else:
        assert calculate(sample.type, typed, edition).as_json() == calculate(sample.type, given, edition).as_json()


@pytest.mark.parametrize("kind", all_types(), ids=lambda kind: kind.name)
def test_a_new_calculation_opens_working_and_saves_as_passing(kind, owner, browser):
    project = services.create_project(Project(name="New"), owner)
    address = browser.post(f"/projects/{project.pk}/add/", {"type": kind.name}).url
    page = browser.get(address)
    assert kind.analyses or "passes every check" in text_of(page) or "has no checks" in text_of(page)
    assert post(browser, address, submitted(page)).status_code == 302
    assert project.calculations.get().last_run.status == "pass"


@pytest.mark.parametrize("example", example_projects(), ids=lambda example: example.key)
def test_one_click_adds_an_example_project_that_passes(example, browser):
    address = browser.post(f"/projects/examples/{example.key}/").url
    calculations = Project.objects.get().calculations.all()
    assert calculations
    assert [own.title for own in calculations if own.last_run.status != "pass" and not own.claimed] == []
    assert "Stale" not in text_of(browser.get(address))
