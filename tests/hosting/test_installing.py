"""The product as pip installs it, away from the checkout. Only its dependencies are borrowed from this environment."""

import io
import re
import shutil
import subprocess
import sys
import sysconfig
import urllib.request
import venv

import pytest
from pypdf import PdfReader

from benchmarks.site import Visitor
from tests.support.processes import ROOT, Process, environment, free_port, program, wait_until

# What Windows lacks. Python's own start-up needs some of it here, so it goes only afterwards.
WITHOUT_POSIX = """
import os, signal, sys
import asyncio, ctypes.util, multiprocessing, subprocess, waitress
for name in ("fork", "killpg", "nice", "setsid", "chown", "mkfifo"):
    delattr(os, name)
sys.modules.update(dict.fromkeys(("grp", "resource", "termios", "gunicorn")))
"""


def run(*command, **options):
    subprocess.run([str(part) for part in command], check=True, stdout=subprocess.DEVNULL, **options)


@pytest.fixture(scope="module")
def repository(tmp_path_factory):
    """As a fresh clone is: nothing in it is compiled."""
    folder = tmp_path_factory.mktemp("repository")
    for name in ("apps", "config", "scripts"):
        shutil.copytree(ROOT / name, folder / name, ignore=shutil.ignore_patterns("*.mo", "__pycache__"))
    for path in (ROOT / "pyproject.toml", ROOT / ".gitignore", *ROOT.glob("README*"), *ROOT.glob("LICEN*")):
        shutil.copy(path, folder)
    git = [program("git"), "-c", "user.name=test", "-c", "user.email=test@localhost", "-c", "commit.gpgsign=false"]
    for step in (["init", "--quiet"], ["add", "."], ["commit", "--message", "Everything"]):
        run(*git, *step, cwd=folder)
    return folder


def install(source, repository, folder):
    pip, offline = [sys.executable, "-m", "pip", "--quiet"], ["--no-index", "--no-deps", "--no-build-isolation"]
    venv.create(folder / "venv", symlinks=True)
    packages = next(folder.glob("venv/lib/*/site-packages"))
    (packages / "dependencies.pth").write_text(sysconfig.get_path("purelib"))
    if source == "wheel":
        run(*pip, "wheel", *offline, "--wheel-dir", folder, shutil.copytree(repository, folder / "checkout"))
        shutil.rmtree(folder / "checkout")
    wanted = next(folder.glob("*.whl")) if source == "wheel" else f"git+{repository.as_uri()}"
    run(folder / "venv/bin/python", *pip[1:], "install", *offline, "--no-compile", "--ignore-installed", wanted)
    return packages


@pytest.mark.parametrize("source", ["wheel", "git"])
def test_an_installed_mohaseb_does_the_main_job(source, repository, tmp_path):
    packages, port = install(source, repository, tmp_path), free_port()
    (packages / "sitecustomize.py").write_text(WITHOUT_POSIX)
    run("chmod", "-R", "a-w", packages)
    installed = {path: path.stat().st_mtime_ns for path in packages.rglob("*")}
    env, url = environment(tmp_path / "data", PYTHONDONTWRITEBYTECODE="1", PYTHONPATH=""), f"http://127.0.0.1:{port}"
    del env["DJANGO_SETTINGS_MODULE"]
    command = [tmp_path / "venv/bin/mohaseb", "serve", "--port", port]
    with Process(command, lambda: urllib.request.urlopen(f"{url}/healthz"), env=env, cwd=tmp_path):
        visitor = Visitor(url)
        visitor.create_administrator()
        project = visitor.create_project()
        page = visitor.post(f"{project}add/", {"type": "base_plates.column_base"})
        assert 'data-check="bearing"' in page.text
        assert "پروژه‌ها" in page.text
        fonts = re.findall(r'url\("?\.\./([^")]+)', visitor.client.get("/static/reports/fonts.css").text)
        assert fonts
        for asset in [*re.findall(r'"/static/([^"]+)"', page.text), *fonts]:
            assert visitor.client.get(f"/static/{asset}").status_code == 200, asset
        visitor.post(f"{project}book/", {})
        made = wait_until(lambda: re.search(r"/documents/\d+/", visitor.client.get(project).text), "the book")
        assert len(PdfReader(io.BytesIO(visitor.client.get(made[0]).content)).pages) > 3
    # Permissions do not bind root, so see that nothing was written.
    assert {path: path.stat().st_mtime_ns for path in packages.rglob("*")} == installed
    sources = {path.relative_to(repository) for name in ("apps", "config") for path in (repository / name).rglob("*.*")}
    expected = {path.with_suffix(".mo") if path.suffix == ".po" else path for path in sources}
    assert [path for path in expected if not (packages / path).exists()] == []
    run("chmod", "-R", "u+w", packages)
