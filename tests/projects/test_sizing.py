from apps.projects import services
from apps.projects.models import Proposal
from tests.support.forms import post, submitted, text_of

BEAM = {"section": "IPE140", "L": "4 m", "L_b": "0 m", "role": "beam", "forces": [{"M3": "6 tonf*m"}]}


def test_sizes_are_proposed_and_change_nothing_until_accepted(browser, project, add):
    # 6 tonf·m needs Z = 600000 / (0.9 × 2400) = 278 cm³: IPE200 has 221 and IPE220 has 285.
    beam = add("steel.member", inputs=BEAM)
    address = beam.get_absolute_url()
    page = browser.get(post(browser, address, submitted(browser.get(address), {"@then": "size"})).url)
    assert "IPE140IPE220" in text_of(page)
    beam.refresh_from_db()
    assert beam.inputs["section"] == "IPE140"
    browser.post(f"/projects/{project.pk}/sizing/accept/", {"calculation": beam.pk})
    beam.refresh_from_db()
    assert (beam.inputs["section"], beam.last_run.status) == ("IPE220", "pass")


def test_the_projects_stock_is_used_and_what_stops_a_design_is_named(browser, project, add):
    project.settings = {"stock": {"profiles": ["IPE140", "IPE160"]}}
    project.save()
    beam = add("steel.member", inputs=BEAM)
    page = browser.post(f"/projects/{project.pk}/sizing/start/", follow=True)
    assert "The nearest one fails: Bending about axis 3" in text_of(page)
    browser.post(f"/projects/{project.pk}/sizing/accept/", {"calculation": beam.pk})
    beam.refresh_from_db()
    assert beam.inputs["section"] == "IPE140"


def test_sizes_found_for_other_inputs_are_not_applied(browser, project, owner, add):
    beam = add("steel.member", inputs=BEAM)
    browser.post(f"/projects/{project.pk}/sizing/start/")
    beam.inputs = {**BEAM, "forces": [{"M3": "20 tonf*m"}]}
    services.save_calculation(beam, beam.version, owner)
    page = browser.post(f"/projects/{project.pk}/sizing/accept/", {"calculation": beam.pk}, follow=True)
    assert "Size them again" in text_of(page)
    assert Proposal.objects.exists()
