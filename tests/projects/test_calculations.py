import pytest
from django.core.files.uploadedfile import SimpleUploadedFile

from apps.accounts.models import User
from apps.projects.models import Calculation, Project, Run
from tests.support.cases import CASES
from tests.support.forms import post, submitted, text_of
from tests.support.people import PASSWORD


def save(browser, calculation, **changes):
    address = calculation.get_absolute_url()
    response = post(browser, address, submitted(browser.get(address), changes))
    calculation.refresh_from_db()
    return response


def test_the_first_visit_creates_the_administrator_and_no_later_one_does(client, db):
    assert client.get("/", follow=True).redirect_chain[-1][0] == "/accounts/welcome/"
    for username in ("first", "second"):
        client.post("/accounts/welcome/", {"username": username, "password1": PASSWORD, "password2": PASSWORD})
    assert [(user.username, user.is_administrator) for user in User.objects.all()] == [("first", True)]


def test_a_project_is_visible_to_its_members_only(people, project, browser, add):
    calculation, colleague = add(), people.engineer("colleague")
    theirs = people.session(colleague)
    pages = [project.get_absolute_url(), calculation.get_absolute_url()]
    assert [theirs.get(page).status_code for page in pages] == [404, 404]
    assert "Tower" not in text_of(theirs.get("/"))
    browser.post(f"/projects/{project.pk}/members/", {"member": colleague.pk})
    assert [theirs.get(page).status_code for page in pages] == [200, 200]


def test_inputs_are_stored_as_typed_even_when_they_are_wrong(browser, add):
    calculation = add()
    save(browser, calculation, **{"plate.B": "۶۲/۵", "plate.D": "650 mm", "plate.t": "thick"})
    assert calculation.inputs["plate"] == {"B": "۶۲/۵ cm", "D": "650 mm", "t": "thick"}
    assert calculation.last_run.status == "refused"
    page = browser.get(calculation.get_absolute_url())
    assert "Base plate: Thickness: “thick” is not a number." in text_of(page)
    assert submitted(page)["plate.t"] == "thick"


def test_a_preview_saves_nothing(browser, add):
    calculation = add()
    data = submitted(browser.get(calculation.get_absolute_url()), {"plate.t": "10", "@open": "plate_bearing"})
    text = text_of(post(browser, f"/calculations/{calculation.pk}/preview/", data))
    assert "The design fails." in text
    assert "Available moment of the plate" in text
    assert Calculation.objects.get().inputs == calculation.inputs
    assert not Run.objects.exists()


def test_each_change_makes_a_run_and_a_run_never_changes(browser, add, owner):
    calculation = add()
    for thickness in ("40", "40", "10"):
        save(browser, calculation, **{"plate.t": thickness})
    assert [(run.status, run.inputs["plate"]["t"], run.author) for run in calculation.runs.all()] == [
        ("fail", "10 mm", owner),
        ("pass", "40 mm", owner),
    ]
    first = calculation.runs.last()
    assert "Stale" in text_of(browser.get(first.get_absolute_url()))
    with pytest.raises(ValueError, match="never changes"):
        first.save()


def test_the_second_of_two_editors_is_told_and_loses_nothing(browser, add):
    calculation = add()
    address = calculation.get_absolute_url()
    second = submitted(browser.get(address), {"plate.t": "44"})
    save(browser, calculation, **{"plate.t": "41"})
    told = post(browser, address, second)
    assert told.status_code == 409
    assert "41 mm44 mm" in text_of(told)
    post(browser, address, submitted(told, {"@then": "copy"}))
    assert [own.inputs["plate"]["t"] for own in Calculation.objects.all()] == ["41 mm", "44 mm"]


def test_calculations_are_copied_renamed_moved_and_deleted(browser, project, add):
    first, _second = add(title="A"), add(title="B")

    def after(calculation, action, **data):
        browser.post(f"/calculations/{calculation.pk}/{action}/", data)
        return [own.title for own in project.calculations.all()]

    assert after(first, "copy") == ["A", "A (copy)", "B"]
    assert after(first, "rename", title="C") == ["C", "A (copy)", "B"]
    assert after(first, "move", direction="down") == ["A (copy)", "C", "B"]
    assert after(first, "delete") == ["A (copy)", "B"]


def test_rows_are_added_and_removed_without_losing_what_was_typed(browser, add):
    calculation = add()
    data = submitted(browser.get(calculation.get_absolute_url()), {"plate.t": "oops"})
    for action in ("add:forces", "remove:forces:0", "add:braces"):
        data["@action"] = action
        data = submitted(post(browser, f"/calculations/{calculation.pk}/reshape/", data))
    assert (data["forces@rows"], data["forces.0.name"], data["braces@rows"], data["plate.t"]) == (
        "5",
        "1.2D+L+Ex",
        "1",
        "oops",
    )


def test_a_calculation_file_goes_in_and_comes_out(browser, project):
    sent = SimpleUploadedFile("case.toml", (CASES / "steel/pipe-brace.toml").read_bytes())
    address = browser.post(f"/projects/{project.pk}/upload/", {"file": sent}).url
    assert browser.get(f"{address}file/").json()["inputs"]["section"] == {"shape": "pipe", "D": "273 mm", "t": "4 mm"}
    refused = browser.post(f"/projects/{project.pk}/upload/", {"file": SimpleUploadedFile("x", b"type=")}, follow=True)
    assert "not valid TOML" in text_of(refused)


def test_a_wrong_setting_is_refused_by_name_and_kept_in_the_form(browser, project):
    address = f"/projects/{project.pk}/settings/"
    page = post(browser, address, submitted(browser.get(address), {"f_c": "-3", "client": "Client"}))
    assert "Concrete cylinder strength: It must be greater than zero." in text_of(page)
    assert (submitted(page)["f_c"], submitted(page)["client"]) == ("-3", "Client")
    assert Project.objects.get().settings == {}
