import pytest

from tests.api.world import COLUMNS


@pytest.fixture
def draft(api, at):
    return f"imports/{api.finish(f'{at}/imports/', file=COLUMNS)['import']}/"


def test_a_table_is_read_confirmed_grouped_and_checked(api, at, draft):
    read = api.get(draft)
    assert [(own["kind"], own["rows"]) for own in read["tables"]] == [("column_forces", 4)]
    assert (read["stage"], list(read["uses"]), api.rows(f"{at}/groups/")) == ("draft", ["COMB1", "COMB2"], [])
    assert list(api.refused(400, "POST", f"{draft}confirm/", {"uses": {"COMB3": "none"}})) == ["uses.COMB3"]
    assert api.post(f"{draft}confirm/", {"uses": {"COMB1": "ordinary", "COMB2": "none"}})["stage"] == "current"
    api.refused(400, "DELETE", draft)
    first, second = ({"story": "Story1", "label": label} for label in ("C1", "C2"))
    group = f"groups/{api.post(f'{at}/groups/', {'family': 'column', 'name': 'Corner', 'members': [first]})['id']}/"
    assert api.post(f"{group}members/", {"members": [second]})["members"] == [first, second]
    assert list(api.refused(400, "PATCH", group, {"section": "IPB7"})) == ["section"]
    api.patch(group, {"section": "IPB200"})
    assert "Groups with no calculation: Corner." in api.get(f"{at}/coverage/")["not_checked"]
    [made] = api.post(f"{at}/groups/calculations/")["calculations"]
    path = f"calculations/{made}/"
    assert api.get(group)["calculations"] == [made]
    api.refused(400, "DELETE", group)

    def result():
        return api.get(f"runs/{api.finish(f'{path}run/')['runs'][0]}/")["result"]

    assert any("not yet confirmed" in warning for warning in result()["warnings"])
    saved = api.get(path)
    api.patch(path, {"version": 1, "inputs": saved["inputs"] | {"L": "3 m"}, "links": saved["links"]})
    api.refused(409, "POST", f"{path}confirm-inputs/", {"version": 1})
    api.post(f"{path}confirm-inputs/", {"version": 2})
    checked = result()
    assert not any("not yet confirmed" in warning for warning in checked["warnings"])
    compression = next(own["ratio"] for own in checked["checks"] if own["id"] == "compression")
    assert compression * checked["values"]["P_c"]["value"] == pytest.approx(50 * 9806.65)
    assert api.post("calculate/", api.get(f"{path}file/"))["ratio"] == pytest.approx(checked["ratio"])


def test_a_draft_is_discarded(api, at, draft):
    api.ask("DELETE", draft)
    assert api.rows(f"{at}/imports/") == []


def test_a_file_that_is_no_table_fails_its_job_by_name(api, at):
    job = api.post(f"{at}/imports/", file=("notes.csv", b"nothing here"))
    job = api.get(f"jobs/{job['id']}/")
    assert (job["state"], job["note"].startswith("notes.csv")) == ("failed", True)
    assert list(api.refused(400, "POST", f"{at}/imports/", {"units": "cubits"}, file=COLUMNS)) == ["units"]
