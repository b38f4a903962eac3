import hashlib
import io
import re

import pytest
from django.core.management import CommandError, call_command

from apps.api.models import Token
from apps.api.tokens import MOST_TOKENS, create_token
from tests.api.world import Caller


def command(*arguments):
    call_command("token", *arguments, stdout=(out := io.StringIO()))
    return out.getvalue().strip()


def test_a_token_is_shown_once_stored_hashed_and_revoked(browser, people):
    assert 'href="/tokens/"' in browser.get("/").text
    page = browser.post("/tokens/", {"name": "<b>Excel</b>"})
    secret = re.search(r'id="secret">(\w+)<', page.text)[1]
    assert "no-store" in page["Cache-Control"]
    assert "<b>Excel" not in page.text
    assert secret not in browser.get("/tokens/").text + str(list(Token.objects.values()))
    token = Token.objects.get(sha256=hashlib.sha256(secret.encode()).hexdigest())
    assert people.session(people.engineer("other")).post(f"/tokens/{token.pk}/revoke/").status_code == 404
    assert Caller(secret).get("me/")["name"] == "owner"
    browser.post(f"/tokens/{token.pk}/revoke/")
    Caller(secret).refused(401, "GET", "me/")


@pytest.mark.parametrize(("name", "value"), [("is_active", False), ("must_change_password", True)])
def test_a_token_stops_with_its_user(api, owner, name, value):
    api.get("me/")
    setattr(owner, name, value)
    owner.save()
    api.refused(401, "GET", "me/")


def test_a_session_opens_no_endpoint_and_a_token_no_page(api, browser):
    assert browser.get("/api/v1/projects/").status_code == 401
    assert api.send("GET", "/tokens/").status_code == 302
    assert not api.send("GET", "me/").cookies


def test_tokens_are_limited_in_number(browser, owner):
    for _ in range(MOST_TOKENS):
        create_token(owner, "old")
    page = browser.post("/tokens/", {"name": "One more"}).text
    assert "Revoke one first" in page
    assert 'value="One more"' in page
    assert Token.objects.count() == MOST_TOKENS


def test_the_command_makes_lists_and_revokes(owner):
    caller = Caller(command("create", "owner", "--name", "nightly"))
    assert caller.get("me/")["id"] == owner.pk
    number, *_rest, name = command("list", "owner").split("\t")
    assert name == "nightly"
    for wrong in (["revoke", "owner"], ["list", "nobody"], ["create", "owner", "--name", ""]):
        with pytest.raises(CommandError):
            command(*wrong)
    command("revoke", "owner", "--id", number)
    caller.refused(401, "GET", "me/")
