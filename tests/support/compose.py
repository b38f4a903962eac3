"""The services of docker-compose.yml, started from its own commands as plain processes on loopback."""

import os
import re
import shlex
import subprocess
import sys
import urllib.request
from contextlib import ExitStack, contextmanager
from pathlib import Path

import psycopg
import yaml

from tests.support.processes import ROOT, Process, environment, free_port, postgresql, redis

SECRETS = {
    "MOHASEB_SECRET_KEY": "a-key-for-tests-only-0123456789-abcdefghijklmnopqrstuvwxyz",
    "MOHASEB_DATABASE_PASSWORD": "a database password",
    "MOHASEB_HOSTS": "mohaseb.test",
}
OWN = ("web", "checks", "documents")


def read_services(variables):
    def value(match):
        if match[0] == "$$":
            return "$"
        return variables[match["name"]] if match["how"] == "?" else variables.get(match["name"], match["default"])

    text = (ROOT / "docker-compose.yml").read_text()
    return yaml.safe_load(re.sub(r"\$\$|\$\{(?P<name>\w+):(?P<how>[-?])(?P<default>[^}]*)\}", value, text))["services"]


class Installation:
    def __init__(self, folder, database, queue, options, variables):
        self.options = options
        self.database, self.queue, self.port = database, queue, free_port()
        self.services, self.url = read_services(SECRETS | variables), f"http://127.0.0.1:{self.port}"
        declared = {name: self.on_loopback(value) for name, value in self.services["web"]["environment"].items()}
        path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"
        self.env = environment(folder, **(variables | declared), PATH=path)
        self.web, self.checks, self.documents = map(self._process, OWN)
        self.web.is_ready = lambda: urllib.request.urlopen(f"{self.url}/healthz").status == 200

    def on_loopback(self, text):
        """Only addresses and ports change."""
        ports = {"8000": self.port, "5432": self.database.port, "6379": self.queue.port}
        text = re.sub(r"0\.0\.0\.0|\bdatabase(?=:5432)|\bqueue(?=:6379)", "127.0.0.1", str(text))
        return re.sub(r"\b(8000|5432|6379)\b", lambda match: str(ports[match[0]]), text)

    def _process(self, name):
        command = shlex.split(self.on_loopback(self.services[name]["command"]))
        return Process(command, env=self.env, cwd=ROOT, stdout=subprocess.DEVNULL, **self.options)

    def is_healthy(self, name):
        check = self.on_loopback(self.services[name]["healthcheck"]["test"])
        return subprocess.run(check, shell=True, env=self.env, cwd=ROOT, capture_output=True).returncode == 0

    def connect(self):
        return psycopg.connect(self.env["DATABASE_URL"], autocommit=True)

    def ask(self, query, *parameters):
        with self.connect() as connection:
            return connection.execute(query, parameters or None).fetchall()


@contextmanager
def installation(folder, one_session=False, **variables):
    """Linux shares the cores between sessions first, so `nice` tells only within one."""
    with postgresql() as database, redis() as queue, ExitStack() as stack:
        with psycopg.connect(database.url, autocommit=True) as connection:
            connection.execute("CREATE DATABASE mohaseb")  # As the image does.
        site = Installation(folder, database, queue, {"process_group": 0} if one_session else {}, variables)
        for process in (site.web, site.checks, site.documents):
            stack.enter_context(process)
        yield site
