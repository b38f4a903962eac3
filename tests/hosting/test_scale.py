from dataclasses import replace

import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from apps.engine.registry import all_types, get_type
from apps.engine.runner import calculate
from apps.projects import services
from apps.projects.models import Calculation, Run
from tests.support.forms import submitted


def test_a_project_of_500_calculations_takes_the_queries_of_a_small_one(project, owner, browser):
    section = services.add_calculation(project, get_type("steel.section"), owner)
    link = {"L": {"source": "calculation", "calculation": section.pk, "value": "h"}}
    member = services.add_calculation(project, get_type("steel.member"), owner, links=link)
    services.start_runs(project, owner)
    address = member.get_absolute_url()
    form = dict(submitted(browser.get(address)).lists())

    def queries():
        with CaptureQueriesContext(connection) as made:
            pages = [browser.get(own) for own in (project.get_absolute_url(), address, "/")]
            pages.append(browser.post(f"{address}preview/", form))
        assert {page.status_code for page in pages} == {200}
        assert pages[0].content.count(b'id="calculation-') == project.calculations.count()
        return len(made)

    few = queries()
    row, run = Calculation.objects.values().get(pk=member.pk), Run.objects.values().get(calculation=member)
    del row["id"], row["key"], run["id"], run["calculation_id"]
    copies = Calculation.objects.bulk_create(Calculation(**row) for _copy in range(498))
    for copy, own in zip(copies, Run.objects.bulk_create(Run(**run, calculation=own) for own in copies), strict=True):
        copy.last_run = own
    Calculation.objects.bulk_update(copies, ["last_run"])
    assert queries() == few


@pytest.mark.parametrize("kind", [own for own in all_types() if not own.analyses], ids=lambda kind: kind.name)
def test_the_previews_short_cut_changes_no_check(kind):
    whole, brief = (calculate(kind.name, kind.example, opened=own) for own in (None, ()))
    assert list(brief.checks) == [replace(check, needs=()) for check in whole.checks]
    assert (brief.status, brief.warnings, brief.not_checked) == (whole.status, whole.warnings, whole.not_checked)
    assert len(brief.entries) == len(whole.checks or whole.entries)


@pytest.mark.parametrize("kind", [own for own in all_types() if not own.analyses], ids=lambda kind: kind.name)
def test_an_opened_check_has_every_step_that_the_book_gives_it(kind):
    def steps(result, id):
        check = next(check for check in result.checks if check.id == id)
        return {replace(result.entries[index], scale=None) for index in check.needs}

    whole = calculate(kind.name, kind.example)
    for check in whole.checks:
        assert steps(calculate(kind.name, kind.example, opened=[check.id]), check.id) == steps(whole, check.id)
