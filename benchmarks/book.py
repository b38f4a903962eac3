"""A Persian book of 100 pages or more, and its reissue after one change: `python -m benchmarks.book`."""

import io
import os
import resource
import sys
import tempfile
import time
from typing import Any

from pypdf import PdfReader

from benchmarks.measuring import report, set_up
from tests.support.processes import environment

PAGES, SECONDS, GIGABYTES, REISSUE_SHARE = 100, 20, 1, 0.25
BASE_PLATE = "base_plates.column_base"
TYPES = (
    "loads.dead",
    "loads.snow",
    "loads.seismic",
    "steel.member",
    "composite_columns.filled",
    BASE_PLATE,
    "moment_connections.wfp",
    "moment_connections.rbs",
    "bracing.gusset",
    "splices.column_welded",
    "splices.beam",
    "khorjini.simple",
)


def checked_project() -> Any:
    from django.core.management import call_command

    from apps.accounts.models import Firm, User
    from apps.engine.registry import get_type
    from apps.projects import services
    from apps.projects.models import Project

    call_command("migrate", verbosity=0)
    owner = User.objects.create_user("engineer", firm=Firm.objects.create(name="مهندسین مشاور"))
    project = services.create_project(Project(name="ساختمان نمونه"), owner)
    for name in TYPES:
        services.add_calculation(project, get_type(name), owner)
    services.start_runs(project, owner)
    return project


def issue(project: Any) -> tuple[float, bytes]:
    """The CPU time of the whole job, and its PDF."""
    from apps.jobs import services as jobs

    started = time.process_time()
    job = jobs.start("book", project.job_subject, project.owner, {"project": project.pk})
    seconds = time.process_time() - started
    return seconds, bytes(project.documents.get(job=job).content)


def thicken_the_base_plate(project: Any) -> None:
    from apps.projects import services

    calculation = project.calculations.get(type=BASE_PLATE)
    calculation.inputs["plate"]["t"] = "40 mm"
    services.save_calculation(calculation, calculation.version, project.owner)
    services.start_runs(project, project.owner)


def main() -> bool:
    from django.conf import settings
    from django.utils import translation

    settings.JOBS_IN_BACKGROUND = False
    translation.activate("fa")
    project = checked_project()
    first, pdf = issue(project)
    thicken_the_base_plate(project)
    second, changed = issue(project)
    peak = resource.getrusage(resource.RUSAGE_SELF).ru_maxrss / (2**30 if sys.platform == "darwin" else 2**20)
    pages, share = len(PdfReader(io.BytesIO(pdf)).pages), second / first
    verdicts = [
        report(f"{pages} pages in {first:.2f} s (at most {SECONDS} s)", pages >= PAGES and first <= SECONDS),
        report(f"{peak:.2f} GB at the peak (at most {GIGABYTES} GB)", peak <= GIGABYTES),
        report(
            f"reissued in {second:.2f} s, {share:.2f} of the first (at most {REISSUE_SHARE})",
            share <= REISSUE_SHARE and changed != pdf,
        ),
    ]
    return all(verdicts)


if __name__ == "__main__":
    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(environment(folder))
        set_up()
        sys.exit(not main())
