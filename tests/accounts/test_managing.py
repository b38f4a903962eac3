import io

import pytest
from django.core.management import CommandError, call_command

from apps.accounts.models import Firm, Role, User
from apps.api.tokens import create_token
from tests.support.forms import text_of
from tests.support.people import PASSWORD

TEMPORARY, OWN = "a temporary password", "گذرواژه خودم ۱۴۰۵"


def new_password(password, old=None):
    return {"new_password1": password, "new_password2": password} | ({"old_password": old} if old else {})


def signed_in_with(people, username, password):
    session = people.session()
    return (
        session.post("/accounts/sign-in/", {"username": username, "password": password}).status_code == 302 and session
    )


def test_the_founder_sets_up_a_reviewing_office_whose_reviewer_chooses_her_own_password(people, founder):
    session = people.session(founder)
    office = session.post("/accounts/firms/", {"name": "<b>نظام مهندسی</b>"}).url
    details = {"username": "sara", "role": "reviewer", "password1": TEMPORARY, "password2": TEMPORARY}
    assert "<b>نظام مهندسی</b>" in text_of(session.post(f"{office}add/", details, follow=True))
    assert User.objects.filter(username="sara", role=Role.REVIEWER, firm__name__contains="نظام").exists()
    assert "already exists" in text_of(session.post(f"{office}add/", {**details, "username": "Sara"}))

    hers = signed_in_with(people, "sara", TEMPORARY)
    assert hers.get("/reviews/").url == "/accounts/password/"
    assert "other than the present" in text_of(hers.post("/accounts/password/", new_password(TEMPORARY, TEMPORARY)))
    hers.post("/accounts/password/", new_password(OWN, TEMPORARY))
    assert hers.get("/reviews/").status_code == 200
    assert not signed_in_with(people, "sara", TEMPORARY)


def test_an_administrator_manages_only_her_own_firm(people, head, owner):
    session = people.session(head)
    for address in (f"firms/{owner.firm_id}/", f"firms/{owner.firm_id}/add/", f"people/{owner.pk}/password/"):
        assert session.post(f"/accounts/{address}", new_password(TEMPORARY)).status_code == 404
    assert session.post("/accounts/firms/", {"name": "Another"}).status_code == 403
    session.post(f"/accounts/firms/{head.firm_id}/", {"name": "Renamed"})
    assert sorted(Firm.objects.values_list("name", flat=True)) == ["Renamed", "Test firm"]


def test_a_second_administrator_cannot_take_the_founders_account(people, founder):
    session = people.session(people.engineer("second", Role.ADMINISTRATOR))
    assert session.post(f"/accounts/people/{founder.pk}/password/", new_password(TEMPORARY)).status_code == 403
    assert session.post(f"/accounts/people/{founder.pk}/", {"role": "engineer"}).status_code == 403
    stepping_down = people.session(founder).post(f"/accounts/people/{founder.pk}/", {"role": "engineer"})
    assert "stays an administrator" in text_of(stepping_down)


@pytest.mark.parametrize("change", [{"role": "engineer", "is_active": "on"}, {"role": "administrator"}])
def test_the_last_administrator_stays(people, founder, head, change):
    away = people.engineer("away", Role.ADMINISTRATOR, head.firm)
    User.objects.filter(pk=away.pk).update(is_active=False)
    for actor in (head, founder):
        assert "last administrator" in text_of(people.session(actor).post(f"/accounts/people/{head.pk}/", change))
    still = User.objects.filter(pk=head.pk, role=Role.ADMINISTRATOR, is_active=True)
    assert still.exists()
    User.objects.filter(pk=away.pk).update(is_active=True)
    assert people.session(head).post(f"/accounts/people/{head.pk}/", change).url == "/"
    assert not still.exists()


def test_a_reset_or_a_departure_ends_the_persons_sessions(people, founder, owner, browser):
    create_token(owner, "a script")
    people.session(founder).post(f"/accounts/people/{owner.pk}/password/", new_password(TEMPORARY))
    assert not owner.tokens.exists()
    assert "sign-in" in browser.get("/").url
    assert not signed_in_with(people, "owner", PASSWORD)
    hers = signed_in_with(people, "owner", TEMPORARY)
    people.session(founder).post(f"/accounts/people/{owner.pk}/", {"role": "engineer"})
    assert "sign-in" in hers.get("/").url
    assert not signed_in_with(people, "owner", TEMPORARY)


def test_the_profile_changes_neither_role_nor_firm(owner, browser, head):
    browser.post("/accounts/profile/", {"licence_number": "۱۰-۳", "role": "administrator", "firm": head.firm_id})
    owner.refresh_from_db()
    assert (owner.licence_number, owner.role, owner.firm.name) == ("۱۰-۳", Role.ENGINEER, "Test firm")


@pytest.mark.parametrize("form", [new_password(OWN, "not the present one"), new_password("short", PASSWORD)])
def test_changing_a_password_needs_the_present_one_and_a_good_one(owner, browser, form):
    assert b"error-text" in browser.post("/accounts/password/", form).content
    owner.refresh_from_db()
    assert owner.check_password(PASSWORD)


def test_the_command_line_lets_the_only_administrator_back_in(people, founder):
    for _attempt in range(6):
        signed_in_with(people, "founder", "forgotten")
    call_command("reset_password", stdout=(printed := io.StringIO()))
    assert signed_in_with(people, "founder", printed.getvalue().split()[-1]).get("/").url == "/accounts/password/"
    with pytest.raises(CommandError, match="administrators are: founder"):
        call_command("reset_password", "nobody")


def test_the_command_line_hands_the_installation_to_a_new_founder(founder, owner):
    call_command("reset_password", "owner", "--founder", stdout=io.StringIO())
    assert User.objects.get(is_founder=True, role=Role.ADMINISTRATOR) == owner
