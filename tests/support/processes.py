"""Real processes on loopback, each with a folder and a port of its own, for the tests that need them."""

import glob
import os
import shutil
import socket
import subprocess
import sys
import tempfile
import time
import urllib.request
from contextlib import contextmanager
from pathlib import Path

import pytest

ROOT = Path(__file__).resolve().parents[2]
PATIENCE = 120  # Seconds; only a failure waits so long.


def program(*names, also=""):
    """Its path. Without it the test is skipped, except in CI, where nothing may be."""
    for path in [*map(shutil.which, names), *sorted(glob.glob(also), reverse=True)]:
        if path:
            return path
    (pytest.fail if os.environ.get("CI") else pytest.skip)(f"{names[0]} is not installed")


def free_port():
    with socket.socket() as probe:
        probe.bind(("127.0.0.1", 0))
        return probe.getsockname()[1]


def wait_until(condition, what):
    deadline = time.monotonic() + PATIENCE
    while time.monotonic() < deadline:
        try:
            if outcome := condition():
                return outcome
        except OSError:
            pass
        time.sleep(0.15)
    raise AssertionError(f"gave up waiting for {what}")


class Process:
    def __init__(self, command, is_ready=lambda: True, **options):
        self.command, self.is_ready, self.options = [str(part) for part in command], is_ready, options

    def start(self):
        self.popen = subprocess.Popen(
            self.command, start_new_session="process_group" not in self.options, **self.options
        )
        wait_until(lambda: self.popen.poll() is not None or self.is_ready(), self.command[0])
        assert self.popen.poll() is None, f"{self.command} ended"
        return self

    def kill(self):
        if self.popen.poll() is None:
            os.killpg(self.popen.pid, 9)
            self.popen.wait()

    __enter__ = start

    def __exit__(self, *_error):
        self.kill()


@contextmanager
def redis():
    port = free_port()
    command = [program("redis-server"), "--bind", "127.0.0.1", "--port", port, "--save", "", "--loglevel", "warning"]
    with Process(command, lambda: socket.create_connection(("127.0.0.1", port), 1).close() is None) as process:
        process.port, process.url = port, f"redis://127.0.0.1:{port}/0"
        yield process


@contextmanager
def postgresql():
    programs = Path(program("initdb", also="/usr/lib/postgresql/*/bin/initdb")).resolve().parent
    with tempfile.TemporaryDirectory() as folder:
        options = {"cwd": folder, "stdout": subprocess.DEVNULL, "stderr": subprocess.DEVNULL}
        if os.geteuid() == 0:  # PostgreSQL refuses to run as root.
            shutil.chown(folder, "postgres")
            options["user"] = "postgres"
        data, port = f"{folder}/data", free_port()
        subprocess.run(
            [programs / "initdb", "-N", "-A", "trust", "-U", "mohaseb", "-E", "UTF8", data], check=True, **options
        )
        ask = [programs / "pg_isready", "-q", "-h", "127.0.0.1", "-p", str(port), "-U", "mohaseb", "-d", "postgres"]
        command = [programs / "postgres", "-D", data, "-p", port, "-k", folder, "-h", "127.0.0.1", "-F"]
        with Process(command, lambda: subprocess.run(ask).returncode == 0, **options) as process:
            process.port, process.url = port, f"postgresql://mohaseb@127.0.0.1:{port}/postgres"
            try:
                yield process
            finally:  # Its children make sessions of their own, so they are told, not killed.
                process.popen.send_signal(3)
                process.popen.wait(PATIENCE)


def environment(folder, **more):
    return {**os.environ, "DJANGO_SETTINGS_MODULE": "config.settings", "MOHASEB_DATA_DIR": str(folder), **more}


def manage(env, *arguments):
    command = [sys.executable, "manage.py", *map(str, arguments)]
    return subprocess.run(command, env=env, cwd=ROOT, capture_output=True, encoding="utf-8", timeout=5 * PATIENCE)


def server(env):
    port = free_port()
    url = f"http://127.0.0.1:{port}"
    command = [sys.executable, "manage.py", "serve", "--port", port]
    process = Process(command, lambda: urllib.request.urlopen(f"{url}/healthz").status == 200, env=env, cwd=ROOT)
    process.url = url
    return process


def worker(env, *options):
    command = [sys.executable, "-m", "celery", "-A", "config", "worker", "--concurrency", 1, "--loglevel", "warning"]
    return Process([*command, *options], env=env, cwd=ROOT, stdout=subprocess.DEVNULL)
