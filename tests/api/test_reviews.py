import pytest

from apps.reviews import jobs
from apps.reviews.models import Revision
from tests.support.cases import worked_case


@pytest.fixture
def beam(api, at):
    """A failing one."""
    inputs = worked_case("steel/ipe300-elastic-buckling.toml").inputs
    return api.post(f"{at}/calculations/", {"type": "steel.member", "title": "B1", "inputs": inputs})


@pytest.fixture
def revision(api, at, beam, reviewer):
    assert [own["id"] for own in api.rows(f"{at}/reviewers/")] == [reviewer.pk]
    return f"revisions/{api.finish(f'{at}/revisions/', {'reviewer': reviewer.pk, 'message': 'Please'})['revision']}"


def test_a_review_from_submission_to_return(api, desk, beam, revision):
    frozen = desk.get(f"{revision}/calculations/{beam['key']}/")
    check = next(own["id"] for own in frozen["result"]["checks"] if own["status"] == "fail")
    about = {"text": "Too weak", "calculation_key": beam["key"]}
    assert list(desk.refused(400, "POST", f"{revision}/comments/", about | {"check": "none"})) == ["check"]
    desk.post(f"{revision}/comments/", about | {"check": check})
    api.post(f"{revision}/comments/1/replies/", {"text": "Agreed"})
    comment = desk.patch(f"{revision}/comments/1/", {"settled": True})
    assert (comment["check"], comment["settled"], comment["replies"][0]["text"]) == (check, True, "Agreed")
    before = desk.get(f"{revision}/checklist/")["lines"]
    desk.patch(f"{revision}/checklist/", {"lines": [{"number": 1, "choice": "yes"}]})
    assert api.get(f"{revision}/checklist/")["lines"] == [before[0] | {"choice": "yes"}, *before[1:]]
    assert list(desk.refused(400, "PATCH", f"{revision}/checklist/", {"lines": [{"number": 99}]})) == ["lines.0.number"]
    assert list(desk.refused(400, "POST", f"{revision}/decision/", {"approved": True})) == ["reasons"]
    decision = desk.post(f"{revision}/decision/", {"approved": False, "reasons": "See 1"})
    assert [(own["state"], own["decision"]) for own in api.rows("revisions/")] == [("returned", decision)]
    assert list(desk.refused(400, "POST", f"{revision}/decision/", {"approved": True, "reasons": "No"})) == ["revision"]
    acts = [own["act"] for own in api.rows(f"{revision}/log/")]
    assert acts == ["submitted", "commented", "replied", "settled", "answered", "returned"]


def test_a_revision_never_changes(api, desk, at, beam, revision):
    path, frozen = f"{revision}/calculations/{beam['key']}/", Revision.objects.get().frozen
    before = desk.get(path)
    for caller in (api, desk):
        caller.refused(404, "PATCH", f"calculations/{frozen.calculations.get().pk}/", {"version": 1, "title": "New"})
        caller.refused(404, "DELETE", f"projects/{frozen.pk}/")
        caller.refused(405, "DELETE", f"{revision}/")
    api.ask("DELETE", f"{at}/")
    assert desk.get(path) == before
    assert desk.finish(f"{revision}/recompute/")["differences"] == []


def test_nobody_approves_her_own_work(api, desk, at, project, reviewer, revision):
    project.members.add(reviewer)
    assert list(desk.refused(400, "POST", f"{revision}/decision/", {"approved": True, "reasons": "Fine"})) == [
        "decision"
    ]
    for chosen in (reviewer.pk, 999_999):
        assert list(api.refused(400, "POST", f"{at}/revisions/", {"reviewer": chosen})) == ["reviewer"]


def test_an_exported_revision_is_a_project_to_an_engineer_and_known_to_a_reviewer(api, desk, revision):
    file = ("r.mohaseb", api.get(f"{revision}/export/"))
    assert api.post("projects/import/", file=file)["project"]["name"] == "Tower"
    assert list(desk.refused(400, "POST", "projects/import/", file=file)) == ["file"]


def test_a_recomputation_names_what_differs(desk, revision, monkeypatch):
    figures_of = jobs.figures_of
    monkeypatch.setattr(jobs, "figures_of", lambda result: figures_of(result) | {"status": "pass"})
    differences = desk.finish(f"{revision}/recompute/")["differences"]
    assert differences == [{"calculation": "B1", "name": "status", "stated": "fail", "computed": "pass"}]
