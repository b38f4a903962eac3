import datetime

import pytest
from django.contrib.auth import authenticate
from django.db.models import F

from apps.accounts.models import SignInAttempt
from tests.support.people import PASSWORD

ACCEPTED, WRONG, PAUSED = 302, 200, 429


@pytest.fixture
def attempt(people, owner):
    def attempt(password="wrong", username="owner", address="192.0.2.1", **more):
        form = {"username": username, "password": password}
        return people.session().post("/accounts/sign-in/", form, REMOTE_ADDR=address, **more).status_code

    return attempt


@pytest.mark.parametrize("username", ["owner", "nobody"])
def test_five_wrong_passwords_pause_a_name_whether_or_not_it_exists(attempt, username):
    assert [attempt(username=username) for _try in range(6)] == [WRONG] * 5 + [PAUSED]
    assert attempt(PASSWORD, username) == PAUSED


def test_the_pause_spares_other_computers_and_ends_by_itself(attempt):
    for _try in range(5):
        attempt()
    assert attempt(PASSWORD, address="192.0.2.2") == ACCEPTED
    SignInAttempt.objects.update(at=F("at") - datetime.timedelta(minutes=14))
    assert attempt(PASSWORD) == PAUSED
    SignInAttempt.objects.update(at=F("at") - datetime.timedelta(minutes=1))
    assert attempt(PASSWORD) == ACCEPTED


def test_signing_in_starts_the_count_again(attempt):
    assert [attempt(own) for own in 2 * [*"abcd", PASSWORD]] == 2 * [*[WRONG] * 4, ACCEPTED]


def test_many_addresses_share_one_limit_for_a_name(attempt):
    assert [attempt(address=f"192.0.2.{host}") for host in range(21)] == [WRONG] * 20 + [PAUSED]
    assert authenticate(username="owner", password=PASSWORD) is None


def test_many_names_share_one_limit_for_an_address(attempt):
    assert [attempt(username=f"name{number}") for number in range(51)] == [WRONG] * 50 + [PAUSED]


@pytest.mark.parametrize(("proxied", "address"), [(True, "192.0.2.9"), (False, "192.0.2.1")])
def test_only_the_proxys_own_word_for_the_address_counts(attempt, settings, proxied, address):
    settings.BEHIND_HTTPS_PROXY = proxied
    attempt(HTTP_X_FORWARDED_FOR="198.51.100.7, 192.0.2.9")
    assert SignInAttempt.objects.get().address == address
