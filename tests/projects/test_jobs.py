import datetime
from dataclasses import replace

import pytest
from django.db import transaction
from django.utils import timezone

from apps.engine import registry
from apps.engine.registry import Analysis
from apps.jobs import running
from apps.jobs import services as jobs
from apps.jobs.models import Job, State
from apps.projects import services
from apps.projects.models import Run
from tests.support.forms import text_of


@pytest.fixture
def slow(monkeypatch, add):
    """A section with two long analyses, whose behaviour a test sets."""
    section, behaviour = registry.get_type("steel.section"), {"a": lambda report: 1, "b": lambda report: 2}

    def calculate(sheet, inputs):
        sheet.publish("sum", sum(sheet.analysed.values()))

    def analyses(inputs, edition):
        return [Analysis(key, key, lambda report, key=key: behaviour[key](report)) for key in behaviour]

    monkeypatch.setitem(registry._TYPES, section.name, replace(section, calculate=calculate, analyses=analyses))
    return add(section.name), behaviour


def test_a_job_is_queued_only_after_commit_and_runs_once(project, owner, add):
    add()
    with transaction.atomic():
        job = services.start_runs(project, owner)
        assert not Run.objects.exists()
    running.run(str(job.id))
    job.refresh_from_db()
    assert (job.state, job.attempt, Run.objects.count()) == (State.DONE, 1, 1)


def test_each_analysis_is_a_task_of_its_own(slow, project, owner):
    job = services.start_runs(project, owner, slow[0])
    assert [child.state for child in job.children.all()] == [State.DONE, State.DONE]
    assert Run.objects.get().result().values["sum"].value == 3


def test_a_fault_fails_the_job_visibly_and_a_retry_finishes_it(slow, project, owner, browser):
    calculation, behaviour = slow
    behaviour["b"] = lambda report: 1 / 0
    job = services.start_runs(project, owner, calculation)
    assert "Try again" in text_of(browser.get(calculation.get_absolute_url()))
    assert not Run.objects.exists()
    behaviour.update(a=lambda report: 100, b=lambda report: 5)
    browser.post(f"/jobs/{job.pk}/retry/")
    assert Run.objects.get().result().values["sum"].value == 6  # The analysis that had finished is kept.


def test_cancelling_stops_an_analysis_at_its_next_report(slow, project, owner):
    calculation, behaviour = slow

    def cancelled_midway(report):
        jobs.cancel(Job.objects.get(parent=None))
        report(0.5)
        raise AssertionError("it went on")

    behaviour["a"] = cancelled_midway
    services.start_runs(project, owner, calculation)
    assert set(Job.objects.values_list("state", flat=True)) == {State.CANCELLED}
    assert not Run.objects.exists()


@pytest.mark.parametrize(("lost_in", "ends"), [(State.RUNNING, State.FAILED), (State.QUEUED, State.DONE)])
def test_a_silent_job_is_failed_or_queued_again(project, owner, browser, lost_in, ends):
    long_ago = timezone.now() - datetime.timedelta(hours=1)
    details = {"subject": project.job_subject, "payload": {"project": project.pk}, "author": owner, "language": "en"}
    job = Job.objects.create(kind="run_project", state=lost_in, heartbeat=long_ago, **details)
    browser.get(f"/jobs/{job.pk}/")
    job.refresh_from_db()
    assert job.state == ends
