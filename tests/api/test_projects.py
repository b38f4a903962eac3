import pytest
from django.db import connection
from django.test.utils import CaptureQueriesContext

from apps.accounts.models import Firm
from apps.engine.registry import get_type
from apps.jobs.models import Job
from tests.api.world import Caller

MEMBER = dict(get_type("steel.member").example)


@pytest.fixture
def add(api, at):
    def add(type="steel.member", **details):
        made = api.post(f"{at}/calculations/", {"type": type, **details})
        return made, f"calculations/{made['id']}/"

    return add


def test_a_change_keeps_what_it_leaves_out_and_needs_the_current_version(api):
    made = api.post("projects/", {"name": "Tower", "client": "Client", "editions": {"mabhas_10": "1392"}})
    path, settings = f"projects/{made['id']}/", {"f_c": "۳۰۰ kg/cm²"}
    changed = api.patch(path, {"version": 1, "settings": settings})
    assert changed == api.get(path) == made | {"version": 2, "settings": settings}
    assert made["editions"] == {"mabhas_10": "1392", "mabhas_6": "1398", "standard_2800": "2800-4"}
    assert list(api.refused(409, "PATCH", path, {"version": 1, "name": "Late"})) == ["version"]
    assert list(api.refused(400, "PATCH", path, {"name": "No version"})) == ["version"]
    assert api.get(path) == changed


def test_members_come_from_the_firm(api, at, people, owner):
    colleague, stranger = people.engineer("colleague"), people.engineer("far", firm=Firm.objects.create(name="Other"))
    assert [own["id"] for own in api.rows(f"{at}/colleagues/")] == [colleague.pk]
    assert list(api.refused(400, "POST", f"{at}/members/", {"user": stranger.pk})) == ["user"]
    api.post(f"{at}/members/", {"user": colleague.pk})
    assert Caller.of(colleague).get(f"{at}/")["name"] == "Tower"
    api.refused(400, "DELETE", f"{at}/members/{owner.pk}/")
    api.ask("DELETE", f"{at}/members/{colleague.pk}/")
    Caller.of(colleague).refused(404, "GET", f"{at}/")


def test_an_export_imports_as_a_new_project(api, at, add):
    made, _path = add(inputs=MEMBER, title="C1")
    exported = api.get(f"{at}/export/")
    arrived = api.post("projects/import/", file=("tower.mohaseb", exported))
    [copy] = api.rows(f"projects/{arrived['project']['id']}/calculations/")
    assert (copy["key"], copy["title"], copy["last_run"]["status"], arrived["job"]) == (made["key"], "C1", "pass", None)
    assert list(api.refused(400, "POST", "projects/import/", file=("cut.mohaseb", exported[:-40]))) == ["file"]


def test_an_edit_makes_the_run_stale_and_the_run_stays(api, add):
    made, path = add(inputs=MEMBER, claimed={"compression": 0.01})
    assert (made["last_run"], made["stale"], made["links"]) == (None, True, {})
    [first] = api.finish(f"{path}run/")["runs"]
    run = api.get(f"runs/{first}/")
    assert run["result"] == api.post("calculate/", api.get(f"{path}file/"))
    assert (run["status"], run["stale"], len(run["result"]["discrepancies"])) == ("pass", False, 1)
    assert api.patch(path, {"version": 1, "inputs": MEMBER | {"L": "12 m"}})["stale"]
    api.finish(f"{path}run/")
    assert [(own["status"], own["stale"]) for own in api.rows(f"{path}runs/")] == [("fail", False), ("pass", True)]
    assert api.get(f"runs/{first}/") == run | {"stale": True}


def test_a_late_or_bad_edit_changes_nothing(api, add):
    _made, path = add(inputs=MEMBER)
    saved = api.patch(path, {"version": 1, "title": "First"})
    api.refused(409, "PATCH", path, {"version": 1, "title": "Second", "claimed": {"compression": 1}})
    for change, field in [
        ({"inputs": MEMBER | {"L": "3"}}, "L"),
        ({"inputs": MEMBER | {"Lenght": "3 m"}}, "Lenght"),
        ({"inputs": MEMBER | {"forces": [{"P": "1 tonf"}] * 1001}}, "forces"),
        ({"edition": "1300"}, "edition"),
        ({"links": {"L": 3}}, "links.L"),
        ({"links": {"L": {"source": "setting", "path": "f_c"}}}, "links.L"),
    ]:
        assert list(api.refused(400, "PATCH", path, {"version": 2, **change})) == [field]
    assert api.get(path) == saved


def test_a_linked_input_follows_its_setting_until_it_is_unlinked(api, at, add):
    made, path = add()
    assert made["links"] == made["suggested_links"] == {"steel": {"source": "setting", "path": "steel"}}
    api.patch(f"{at}/", {"version": 1, "settings": {"steel": "ST52"}})
    assert api.get(f"{path}file/")["inputs"]["steel"] == "ST52"
    assert "linked" in api.refused(400, "PATCH", path, {"version": 1, "inputs": MEMBER | {"steel": "ST37"}})["steel"]
    assert api.patch(path, {"version": 1, "links": {}})["inputs"]["steel"] == "ST52"


def test_a_link_stays_in_its_project_and_makes_no_circle(api, add):
    (first, first_path), (second, second_path) = add(inputs=MEMBER), add(inputs=MEMBER)
    values = api.post("calculate/", api.get(f"{first_path}file/"))["values"]
    length = next(name for name, own in values.items() if own["unit"] == "mm")

    def link(to, value=length):
        return {"version": 1, "links": {"L": {"source": "calculation", "calculation": to["id"], "value": value}}}

    other = api.post("projects/", {"name": "Other"})["id"]
    elsewhere = api.post(f"projects/{other}/calculations/", {"type": "steel.member"})
    force = next(name for name, own in values.items() if own["unit"] == "N")
    for wrong in (link(elsewhere), link(second), link(first, force), link({"id": str(first["id"])})):
        assert list(api.refused(400, "PATCH", second_path, wrong)) == ["links.L"]
    api.patch(second_path, link(first))
    assert api.get(f"{second_path}file/")["inputs"]["L"] == f"{values[length]['value']} mm"
    assert list(api.refused(400, "PATCH", first_path, link(second))) == ["L"]


def test_sizes_are_proposed_and_accepted_all_or_none(api, at, add):
    example = get_type("composite_columns.filled").example
    made, path = add("composite_columns.filled", inputs={**example, "section": {**example["section"], "t": "6 mm"}})
    api.finish(f"{path}size/")
    [proposal] = api.rows(f"{at}/proposals/")
    assert (proposal["passed"], proposal["stale"]) == (True, False)
    assert {own["field"]: own["before"] for own in proposal["changes"]}["section.t"] == "6 mm"
    api.refused(409, "POST", f"{at}/proposals/accept/", {"calculations": [made["id"], made["id"] + 1]})
    assert api.get(path) == made
    api.post(f"{at}/proposals/accept/", {"calculations": [made["id"]]})
    assert (api.get(path)["stale"], api.get(path)["last_run"]["status"]) == (False, "pass")


def test_a_job_is_cancelled_and_retried(api, project, owner, add):
    add()
    job = Job.objects.create(
        kind="run_project", subject=project.job_subject, author=owner, language="en", payload={"project": project.pk}
    )
    assert api.post(f"jobs/{job.pk}/cancel/")["state"] == "cancelled"
    assert len(api.finish(f"jobs/{job.pk}/retry/")["runs"]) == 1


def test_a_list_takes_a_fixed_number_of_queries(api, at, add):
    counts = []
    for more in (1, 5):
        for _ in range(more):
            add()
        api.finish(f"{at}/run/")
        with CaptureQueriesContext(connection) as queries:
            assert not any(own["stale"] for own in api.rows(f"{at}/calculations/"))
        counts.append(len(queries))
    assert counts[0] == counts[1]
