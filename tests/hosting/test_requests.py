import pytest
from django.test import Client

from tests.support.forms import text_of

MB, FILES, FORM = 2**20, "multipart/form-data; boundary=x", "application/x-www-form-urlencoded"


class Unreadable:
    def read(self, *_size):
        raise AssertionError("the body was read")

    readline = read


def declare(address, megabytes, kind, user=None):
    session = Client(enforce_csrf_checks=True)
    session.cookies.load({"csrftoken": "x" * 32, "django_language": "en"})
    if user:
        session.force_login(user)
    body = {"CONTENT_LENGTH": str(megabytes * MB), "CONTENT_TYPE": kind, "wsgi.input": Unreadable()}
    return session.generic("POST", address, **body)


@pytest.mark.parametrize(
    ("address", "kind", "signed_in", "limit"),
    [
        ("/accounts/sign-in/", FORM, False, 1),
        ("/accounts/welcome/", FILES, False, 1),
        ("/language/", FILES, False, 1),
        ("/verify/", FORM, False, 1),
        ("/verify/", FILES, False, 100),
        ("/projects/new/", FORM, True, 20),
        ("/projects/import/", FILES, True, 300),
    ],
)
def test_a_body_past_its_limit_is_refused_unread(owner, address, kind, signed_in, limit):
    response = declare(address, limit + 1, kind, owner if signed_in else None)
    assert response.status_code == 413
    assert f"at most {limit} MB" in text_of(response)
    with pytest.raises(AssertionError, match="was read"):
        declare(address, limit, kind, owner if signed_in else None)


def test_a_strangers_upload_to_a_private_page_is_never_read(owner):
    assert "sign-in" in declare("/projects/import/", 200, FILES).url


@pytest.mark.parametrize("address", ["/", "/accounts/sign-in/", "/no/such/page/", "/static/site/icon.svg"])
def test_every_answer_forbids_inline_and_foreign_content(browser, address):
    policy = browser.get(address)["Content-Security-Policy"]
    assert policy.startswith("default-src 'self';")
    assert "unsafe" not in policy
