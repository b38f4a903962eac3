import re
import socket
from pathlib import Path

import httpx
import pytest

from tests.support.compose import OWN, SECRETS, installation, read_services
from tests.support.people import PASSWORD
from tests.support.processes import PATIENCE, ROOT, environment, manage, server, wait_until

THROUGH_THE_PROXY = {"Host": "mohaseb.test", "X-Forwarded-Proto": "https", "Origin": "https://mohaseb.test"}


@pytest.fixture(scope="module")
def hosted(tmp_path_factory):
    with installation(tmp_path_factory.mktemp("hosted")) as running:
        yield running


@pytest.mark.parametrize("missing", SECRETS)
def test_compose_has_no_default_for_a_secret(missing):
    with pytest.raises(KeyError, match=missing):
        read_services({name: value for name, value in SECRETS.items() if name != missing})


def test_only_the_web_service_is_published_and_only_to_its_own_machine():
    services = read_services(SECRETS)
    assert {name: own["ports"] for name, own in services.items() if "ports" in own} == {"web": ["127.0.0.1:8000:8000"]}
    assert set(services) == {*OWN, "database", "queue"}
    assert all(own["volumes"] and own["healthcheck"]["test"] for own in services.values())


def test_the_image_is_not_roots_and_copies_what_it_is_sent():
    recipe, sent = (ROOT / "Dockerfile").read_text(), (ROOT / ".dockerignore").read_text().split()
    assert re.findall(r"^USER (\w+)", recipe, re.M) == ["mohaseb"]
    assert {f"!{name}" for name in re.findall(r"^COPY (\S+)", recipe, re.M)} == {own for own in sent if "!" in own}


def test_the_deployment_check_is_clean(hosted):
    outcome = manage(hosted.env, "check", "--deploy", "--fail-level", "DEBUG")
    assert "no issues (0 silenced)" in outcome.stdout, outcome.stderr


def test_the_web_service_is_several_processes(hosted):
    pid = hosted.web.popen.pid
    wait_until(lambda: len(Path(f"/proc/{pid}/task/{pid}/children").read_text().split()) == 4, "four processes")


def assert_needs_https(url):
    with httpx.Client(base_url=url, trust_env=False, timeout=PATIENCE) as client:
        plain = client.get("/verify/", headers={"Host": "mohaseb.test"})
        assert (plain.status_code, plain.headers["Location"]) == (301, "https://mohaseb.test/verify/")
        assert client.get("/verify/", headers=THROUGH_THE_PROXY | {"Host": "other.test"}).status_code == 400
        token = client.get("/accounts/welcome/", headers=THROUGH_THE_PROXY).cookies["csrftoken"]
        form = {"username": "admin", "password1": PASSWORD, "password2": PASSWORD, "csrfmiddlewaretoken": token}
        made = client.post(
            "/accounts/welcome/", data=form, headers=THROUGH_THE_PROXY | {"Cookie": f"csrftoken={token}"}
        )
    assert (made.status_code, made.headers["Location"]) == (302, "/")
    assert [cookie.endswith("; Secure") for cookie in made.headers.get_list("Set-Cookie")] == [True, True]
    assert "max-age" in made.headers["Strict-Transport-Security"]


def test_a_firm_signs_in_over_https_only(hosted):
    assert_needs_https(hosted.url)


def status_of_an_unsent_body(url, megabytes):
    with socket.create_connection(("127.0.0.1", httpx.URL(url).port), PATIENCE) as connection:
        headers = THROUGH_THE_PROXY | {"Content-Length": megabytes * 2**20, "Content-Type": "multipart/form-data"}
        lines = ["POST /verify/ HTTP/1.1", *(f"{name}: {value}" for name, value in headers.items()), "", ""]
        connection.sendall("\r\n".join(lines).encode())
        return int(connection.recv(100).split()[1])


def test_a_large_body_is_refused_before_it_is_sent(hosted):
    assert status_of_an_unsent_body(hosted.url, 101) == 413


def test_a_single_process_serves_behind_a_proxy_too(tmp_path):
    with server(environment(tmp_path, MOHASEB_HOSTS="mohaseb.test")) as alone:
        assert_needs_https(alone.url)
        assert status_of_an_unsent_body(alone.url, 301) == 413
