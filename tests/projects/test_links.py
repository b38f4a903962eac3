import pytest

from apps.projects import services
from apps.projects.links import Graph
from apps.projects.models import Project
from tests.support.forms import post, submitted, text_of


def fresh(project):
    graph = Graph(Project.objects.get(pk=project.pk))
    return [graph.is_fresh(calculation) for calculation in graph.calculations.values()]


def follow(upstream, value):
    return {"source": "calculation", "calculation": upstream.pk, "value": value}


@pytest.fixture
def chain(add, project, owner):
    """A member whose length is the depth of a section."""
    section = add("steel.section", inputs={"section": {"shape": "box", "h": "2 m", "b": "1 m", "t": "20 mm"}})
    member = add("steel.member", links={"L": follow(section, "h")})
    services.start_runs(project, owner)
    return section, member


def test_a_setting_reaches_its_calculations_and_makes_them_stale(browser, project, owner, add):
    calculation = add()
    services.start_runs(project, owner)
    address = f"/projects/{project.pk}/settings/"
    post(browser, address, submitted(browser.get(address), {"f_c": "300"}))
    assert fresh(project) == [False]
    assert "Stale" in text_of(browser.get(project.get_absolute_url()))
    services.start_runs(project, owner)
    assert calculation.runs.first().inputs["f_c"] == "300 kgf/cm2"


def test_a_value_flows_on_and_shows_in_the_form_and_the_report(chain, browser):
    _section, member = chain
    run = member.runs.get()
    assert run.inputs["L"] == "2000.0 mm"
    assert "From h of “Section properties”" in text_of(browser.get(member.get_absolute_url()))
    assert "Member lengthh of “Section properties”" in text_of(browser.get(run.get_absolute_url()))


def test_a_linked_choice_goes_by_its_label(add, browser):
    combinations = add("loads.combinations", links={"risk_group": follow(add("loads.seismic"), "risk_group")})
    assert "From Risk group of “Earthquake load”" in text_of(browser.get(combinations.get_absolute_url()))


def test_a_change_upstream_makes_the_dependant_stale(chain, project, owner):
    section, _member = chain
    assert fresh(project) == [True, True]
    section.inputs["section"]["h"] = "3 m"
    services.save_calculation(section, section.version, owner)
    assert fresh(project) == [False, False]


def test_deleting_the_source_leaves_its_last_value(chain, owner):
    section, member = chain
    services.delete_calculation(section, owner)
    member.refresh_from_db()
    assert (member.links, member.inputs["L"]) == ({}, "2000.0 mm")


def test_a_circle_of_links_is_refused(chain, project, owner):
    section, member = chain
    section.links = {"section.b": follow(member, "L_p")}
    services.save_calculation(section, section.version, owner)
    services.start_runs(project, owner)
    assert [own.runs.first().status for own in chain] == ["refused", "refused"]


def test_an_input_is_linked_and_unlinked_on_the_form(chain, browser):
    section, member = chain
    address = member.get_absolute_url()
    picked = {"@action": "link:", "@link_input": "L_b", "@link_from": str(section.pk), "@link_value": "b"}
    data = submitted(post(browser, f"{address}reshape/", submitted(browser.get(address), picked)))
    data.update({"@action": "unlink:L", "@version": "1"})
    data = submitted(post(browser, f"{address}reshape/", data), {"@version": "1"})
    post(browser, address, data)
    member.refresh_from_db()
    assert (member.links, member.inputs["L"]) == ({"L_b": follow(section, "b")}, "2000.0 mm")


def test_a_project_opens_with_a_fixed_number_of_queries(chain, browser, project, add, django_assert_max_num_queries):
    for _copy in range(40):
        add("steel.member", links={"L": follow(chain[0], "h")})
    with django_assert_max_num_queries(9):
        assert browser.get(project.get_absolute_url()).status_code == 200
