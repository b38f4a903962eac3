"""Fifty engineers previewing while a book is built, on the hosted services: `python -m benchmarks.load`."""

import argparse
import http.client
import os
import random
import re
import statistics
import tempfile
import threading
import time
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

import django

from benchmarks.measuring import report
from benchmarks.preview import base_plate_file
from benchmarks.site import Visitor
from tests.support.compose import installation
from tests.support.processes import wait_until

PERIOD, WARM_UP, TARGET_MS, BOOK_CALCULATIONS = 2.0, 4.0, 300, 40


class Engineer:
    """With her own account, project and base plate. Every fifth has a check's working open."""

    def __init__(self, site: Any, number: int, rows: int) -> None:
        from django.test import Client

        from apps.accounts.models import Firm, User

        session = Client()
        session.force_login(User.objects.create(username=f"engineer{number}", firm=Firm.objects.get()))
        self.visitor, self.port = Visitor(site.url), site.port
        self.visitor.client.cookies["sessionid"] = session.cookies["sessionid"].value
        self.visitor.client.get("/")
        self.project = self.visitor.create_project()
        self.address = self.visitor.upload_calculation(self.project, base_plate_file(rows))
        form = self.visitor.form_at(self.address) | ({"@open": ["bearing"]} if number % 5 == 0 else {})
        del form["plate.B"]
        self.body, cookies = urlencode(form, doseq=True), self.visitor.client.cookies
        self.headers = {
            "Content-Type": "application/x-www-form-urlencoded",
            "Cookie": f"sessionid={session.cookies['sessionid'].value}; csrftoken={cookies['csrftoken']}",
            "HX-Request": "true",
        }
        self.draw = random.Random(number)

    def preview(self) -> bool:
        """With the bare HTTP client, since the load shares the server's cores."""
        connection = http.client.HTTPConnection("127.0.0.1", self.port, timeout=30)
        body = f"{self.body}&plate.B={self.draw.uniform(60, 70):.3f}"  # No two requests are alike.
        try:
            connection.request("POST", f"{self.address}preview/", body, self.headers)
            answer = connection.getresponse()
            return answer.status == 200 and b'data-check="bearing"' in answer.read()
        except (OSError, http.client.HTTPException):
            return False
        finally:
            connection.close()

    def work(self, start: float, seconds: float) -> list[tuple[float, bool]]:
        """One preview at a random moment of each period. Its time runs from when it was due, however late it left."""
        outcomes = []
        for period in range(int((WARM_UP + seconds) / PERIOD)):
            due = start + PERIOD * (period + self.draw.random())
            time.sleep(max(0, due - time.monotonic()))
            answered = self.preview()
            outcomes.append((1000 * (time.monotonic() - due), answered))
        return outcomes[int(WARM_UP / PERIOD) :]


def keep_a_book_building(site: Any, author: Engineer, ended: threading.Event, seen: list[bool]) -> None:
    """Two are always asked for, each of changed inputs, so that the worker neither rests nor reuses pages."""
    from apps.jobs.models import Job
    from apps.projects.models import Calculation

    while not ended.wait(0.5):
        states = list(Job.objects.filter(kind="book").values_list("state", flat=True))
        seen.append("running" in states)
        if "queued" not in states:
            chapters = Calculation.objects.filter(project=re.findall(r"\d+", author.project)[0])
            inputs = chapters[0].inputs | {"H_s": f"{3 + len(states) / 1000} m"}
            chapters.update(inputs=inputs)
            author.visitor.post(f"{author.project}book/", {})


def web_cpu_seconds(site: Any) -> float:
    pid = site.web.popen.pid
    children = Path(f"/proc/{pid}/task/{pid}/children").read_text().split()
    ticks = (Path(f"/proc/{child}/stat").read_text().rpartition(")")[2].split()[11:13] for child in children)
    return sum(int(own) for pair in ticks for own in pair) / os.sysconf("SC_CLK_TCK")


def measure(site: Any, count: int, rows: int, seconds: float) -> bool:
    from django.db import connections

    from apps.jobs.models import Job

    Visitor(site.url).create_administrator()
    with ThreadPoolExecutor(4) as pool:
        author, *engineers = pool.map(lambda number: Engineer(site, number, rows), range(count + 1))
    for _copy in range(BOOK_CALCULATIONS - 1):
        author.visitor.post(f"{author.address}copy/", {})
    ended, building = threading.Event(), list[bool]()
    with ThreadPoolExecutor(count + 1) as pool:
        books = pool.submit(keep_a_book_building, site, author, ended, building)
        try:
            wait_until(lambda: any(building), "the first book")
            start = time.monotonic() + 1
            working = pool.map(lambda one: one.work(start, seconds), engineers)
            time.sleep(1 + WARM_UP)
            building.clear()
            cpu = web_cpu_seconds(site)
            outcomes = [own for each in working for own in each]
            cpu = (web_cpu_seconds(site) - cpu) / len(outcomes)
        finally:
            ended.set()
        books.result()
    times, errors = [took for took, _answered in outcomes], sum(not answered for _took, answered in outcomes)
    tail, states = statistics.quantiles(times, n=20)[-1], list(Job.objects.values_list("state", flat=True))
    busy = statistics.mean(building)
    connections.close_all()
    print(f"{count} engineers, {rows} rows, {len(times)} previews, {1000 * cpu:.0f} ms of the web service's CPU each")
    return all(
        [
            report(f"{errors} errors", not errors),
            report(f"median {statistics.median(times):.0f} ms, 95th percentile {tail:.0f} ms", tail <= TARGET_MS),
            report(
                f"a book was being built {busy:.0%} of the time; {states.count('done')} finished",
                busy > 0.9 and "failed" not in states,
            ),
        ]
    )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--engineers", type=int, default=50)
    parser.add_argument("--rows", type=int, default=50, help="of forces, in each base plate")
    parser.add_argument("--seconds", type=float, default=60)
    options = parser.parse_args()
    with tempfile.TemporaryDirectory() as folder, installation(folder, True, MOHASEB_PLAIN_HTTP="1") as site:
        os.environ.update(site.env)
        django.setup()
        holds = measure(site, options.engineers, options.rows, options.seconds)
    raise SystemExit(not holds)


if __name__ == "__main__":
    main()
