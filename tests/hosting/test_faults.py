"""No saved input is lost, and every job finishes once, or fails visibly and finishes when tried again."""

import os
import signal
import sqlite3
from contextlib import closing, contextmanager
from uuid import UUID

import httpx
import pytest
import redis

from benchmarks.site import Visitor
from tests.support.processes import environment, server, wait_until


class Work:
    """A project with one base plate, through the pages, and what the database holds of it."""

    def __init__(self, visitor, ask):
        self.visitor, self.ask, self.project = visitor, ask, visitor.create_project()
        self.calculation = visitor.post(f"{self.project}add/", {"type": "base_plates.column_base"}).url.path
        self.project_id, self.calculation_id = (int(own.split("/")[2]) for own in (self.project, self.calculation))

    def save(self, thickness, then=""):
        form = self.visitor.form_at(self.calculation) | {"plate.t": [thickness], "@then": [then]}
        self.visitor.post(self.calculation, form)
        return self.jobs()[-1]

    def jobs(self):
        query = f"SELECT id FROM jobs_job WHERE subject = 'project:{self.project_id}' ORDER BY created"
        return [str(pk) for (pk,) in self.ask(query)]

    def state(self, job):
        return self.ask(f"SELECT state, attempt FROM jobs_job WHERE id = '{job}'")[0]

    def watch_until(self, job, state):
        """As an open page does."""
        ended = (state, "done", "failed")
        wait_until(lambda: self.visitor.client.get(self.project) and self.state(job)[0] in ended, f"a {state} job")
        assert self.state(job)[0] == state

    def retry(self, job):
        self.watch_until(job, "failed")
        address = f"/jobs/{UUID(job)}/retry/"
        assert address in self.visitor.client.get(self.calculation).text
        self.visitor.post(address, {})
        self.watch_until(job, "done")

    def stored(self):
        """The thickness in the form, and the numbers of runs and of documents."""
        runs = self.ask(f"SELECT id FROM projects_run WHERE calculation_id = {self.calculation_id}")
        documents = self.ask(f"SELECT id FROM projects_document WHERE project_id = {self.project_id}")
        return self.visitor.form_at(self.calculation)["plate.t"][0].split()[0], len(runs), len(documents)


@pytest.fixture
def work(site):
    return Work(site.visitor, site.ask)


@contextmanager
def book_held_midway(site, work):
    """Its worker has typeset it, and waits to store it."""
    with closing(site.connect()) as connection:
        connection.execute("BEGIN; LOCK projects_document IN EXCLUSIVE MODE")
        job = work.save("41", then="book")
        waiting = "SELECT 1 FROM pg_locks WHERE NOT granted AND relation = 'projects_document'::regclass"
        wait_until(lambda: site.ask(waiting), "the book")
        yield job


def test_every_service_answers_its_own_health_check(site):
    for name in site.services:
        wait_until(lambda name=name: site.is_healthy(name), name)


def test_a_worker_killed_mid_job(site, work):
    with book_held_midway(site, work) as job:
        site.documents.kill()
    site.documents.start()
    work.retry(job)
    assert (work.state(job), work.stored()) == (("done", 2), ("41", 1, 1))


def test_a_check_never_waits_behind_a_book(site, work):
    with book_held_midway(site, work) as book:
        work.watch_until(work.save("42"), "done")
        # Long enough to look lost, were it not seen to be storing.
        silent = f"SELECT 1 FROM jobs_job WHERE id = '{book}' AND heartbeat < now() - interval '7 seconds'"
        wait_until(lambda: site.visitor.client.get(work.project) and site.ask(silent), "the book's silence")
        assert work.state(book) == ("running", 1)
    work.watch_until(book, "done")
    assert work.stored() == ("42", 2, 1)


def test_redis_emptied(site, work):
    site.checks.kill()
    job, queue = work.save("43"), redis.Redis.from_url(site.queue.url)
    assert queue.llen("checks")
    queue.flushall()
    site.checks.start()
    work.watch_until(job, "done")
    assert (work.state(job), work.stored()) == (("done", 1), ("43", 1, 0))
    work.watch_until(work.save("43", then="book"), "done")  # By the worker that was running at the time.


def test_redis_down(site, work):
    site.queue.kill()
    job = work.save("44")
    assert work.state(job) == ("failed", 0)
    assert work.stored() == ("44", 0, 0)
    site.queue.start()
    work.retry(job)
    assert (work.state(job), work.stored()) == (("done", 1), ("44", 1, 0))


def test_redis_frozen(site, work):
    os.kill(site.queue.popen.pid, signal.SIGSTOP)
    try:
        job = work.save("45")
    finally:
        os.kill(site.queue.popen.pid, signal.SIGCONT)
    work.retry(job)
    assert (work.state(job), work.stored()) == (("done", 1), ("45", 1, 0))


def test_the_database_restarted_mid_job(site, work):
    with book_held_midway(site, work) as job:
        form = site.visitor.form_at(work.calculation) | {"plate.t": ["46"]}
        site.database.popen.send_signal(signal.SIGQUIT)  # As in a crash: it recovers from its log.
        site.database.popen.wait()
    assert httpx.get(f"{site.url}/healthz", trust_env=False, timeout=60).status_code == 503
    with pytest.raises(httpx.HTTPStatusError) as unsaved:
        site.visitor.post(work.calculation, form)
    assert "برگردید" in unsaved.value.response.text
    site.database.start()
    work.retry(job)
    assert work.stored() == ("41", 1, 1)
    site.visitor.post(work.calculation, form)  # The same form, sent again.
    work.watch_until(work.jobs()[-1], "done")
    assert work.stored() == ("46", 2, 1)


@pytest.mark.parametrize("how", [signal.SIGKILL, signal.SIGINT], ids=["killed", "ctrl-c"])
def test_the_one_engineer_server_stopped_mid_job(tmp_path, how):
    def ask(query):
        with closing(sqlite3.connect(tmp_path / "mohaseb.sqlite3", timeout=60)) as database:
            return database.execute(query).fetchall()

    signal.signal(signal.SIGINT, signal.default_int_handler)  # A shell's background job would pass on its deafness.
    with server(environment(tmp_path, MOHASEB_JOB_SILENCE_SECONDS="3600")) as site:
        visitor = Visitor(site.url)
        visitor.create_administrator()
        work = Work(visitor, ask)
        # The first book never ends, as far as the database can tell.
        ask("CREATE TRIGGER held BEFORE UPDATE ON jobs_job WHEN NEW.state = 'done' BEGIN SELECT RAISE(IGNORE); END")
        first = work.save("47", then="book")
        second = work.save("47", then="book")
        wait_until(lambda: work.state(first)[0] == "running", "the book")
        site.popen.send_signal(how)
        site.popen.wait(60)
        ask("DROP TRIGGER held")
        site.start()
        assert work.state(first) == ("failed", 1)
        work.retry(first)
        if work.state(second)[0] == "failed":
            work.retry(second)
        work.watch_until(second, "done")
        assert work.stored() == ("47", 1, 2)
