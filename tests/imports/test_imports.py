import io
import json

import numpy as np
import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import connection
from django.test.utils import CaptureQueriesContext

from apps.engine.errors import Refusal
from apps.engine.runner import calculate
from apps.etabs import limits
from apps.etabs.members import Member
from apps.imports import following, services
from apps.imports.building import current_building
from apps.imports.models import Import, PackedTable, Upload
from apps.imports.reading import start_import
from apps.projects.archive import Archive
from apps.projects.links import Graph
from apps.projects.services import copy_calculation, start_runs, unlink
from apps.projects.transfer import dump_project, load_project
from tests.support.buildings import MODEL, member_forces, reactions

STOREY_TABLES = (
    b"TABLE:  Mass Summary by Story\nStory,UX,UY,UZ\n,kg,kg,kg\nS2,100000,100000,0\nS1,200000,200000,0\nBase,5,5,0",
    b"TABLE:  Story Drifts\nStory,Output Case,Direction,Drift\nS2,EX,X,0.001\nS1,EX,X,0.002\nS1,W,X,0.5\nS2,W,X,0.5",
)


def read(project, *contents, units="kN,m"):
    start_import(project, project.owner, [(f"{index}.dat", own) for index, own in enumerate(contents)], units)
    return project.imports.filter(stage="draft").first()


def tab(project):
    return f"/projects/{project.pk}/etabs/"


def forces_of(calculation):
    return Graph(calculation.project).resolve(calculation).inputs["forces"]


@pytest.fixture
def plate(project, owner):
    services.confirm(read(project, reactions({1: 900, 2: 800}), MODEL.encode()))
    (calculation,) = following.add_missing(project, owner)
    start_runs(project, owner)
    calculation.refresh_from_db()
    return calculation


def test_a_plate_follows_the_models_forces_angles_section_and_height(plate, browser):
    inputs = Graph(plate.project).resolve(plate).inputs
    forces = inputs["forces"]
    assert forces.values["P"].tolist() == [900e3, 450e3, 800e3, 400e3]
    assert forces.amplified.tolist() == [False, True, False, True]
    assert forces.values["M2"].tolist() == [0, 20e6, 0, 0]
    assert forces.values["M3"].tolist() == [0, 0, 0, 20e6]
    assert inputs["section"] == {"shape": "box", "h": "250 mm", "b": "250 mm", "t": "15 mm"}
    assert inputs["H_s"] == "3000 mm"
    governing = [str(check.row.name) for check in plate.last_run.result().checks if check.row]
    assert any("Base" in name and "U1" in name for name in governing)


def test_unlinked_forces_are_missing_rather_than_the_examples(plate):
    unlink(Graph(plate.project), plate, "forces")
    assert [error.field for error in Graph(plate.project).calculate(plate).errors] == ["forces"]


def test_unlinking_what_is_not_linked_loses_nothing(plate):
    before = plate.inputs["plate"]
    unlink(Graph(plate.project), plate, "plate")
    assert plate.inputs["plate"] == before


def test_a_groups_parts_are_ordered_for_each_of_its_members(plate):
    assert plate.last_run.result().members == 2


def test_the_examples_inputs_are_named_until_confirmed(plate, browser):
    def warned():
        plate.refresh_from_db()
        return [own for own in map(str, plate.last_run.result().warnings) if "not yet confirmed" in own]

    assert "Pedestal" in warned()[0]
    browser.post(f"/calculations/{plate.pk}/confirm-inputs/")
    assert not warned()


def test_folder_names_are_never_stored(project):
    with CaptureQueriesContext(connection) as queries:
        read(project, MODEL.encode())
    assert not any("imports_upload" in query["sql"] and "INSERT" in query["sql"] for query in queries)
    assert PackedTable.objects.exists()
    assert not any(b"Secret" in bytes(table.content) for table in PackedTable.objects.all())


def test_a_failed_import_changes_nothing(plate, browser):
    project = plate.project
    assert read(project, reactions({1: 5}), b"no table here") is None
    assert Import.objects.count() == 1
    assert not Upload.objects.exists()
    assert Graph(project).is_fresh(plate)
    assert "1.dat" in browser.get(tab(project)).text


def test_limits_and_missing_units_are_refused_at_once(project, browser, monkeypatch):
    text = member_forces("Column", ("S1", "C1")).decode()
    response = browser.post(tab(project), {"text": text})
    assert response.status_code == 422
    assert text in response.text
    monkeypatch.setattr(limits, "LARGEST_FILE_MB", 0)
    assert "larger than" in browser.post(tab(project), {"files": SimpleUploadedFile("a.csv", b"x")}).text
    assert not Import.objects.exists()


def test_the_preview_asks_for_the_angle_and_keeps_the_choices(project, browser):
    url = read(project, reactions({1: 900, 2: 800})).get_absolute_url()
    assert "A single load case" in browser.get(url).text
    refused = browser.post(url, {"confirm": "", "pattern": "u*", "pattern_use": "amplified"}).text
    assert "Give the angle of the column on" in refused
    assert refused.count('value="amplified" selected') == 2
    browser.post(url, {"confirm": "", "angle:": "۰", 'angle:["Base", "2"]': "90", "use:U1": "none"})
    plate = following.add_missing(project, project.owner)[0]
    assert forces_of(plate).values["M3"].tolist() == [0, 20e6]
    assert [error.field for error in Graph(project).calculate(plate).errors] == ["section"]
    assert read(project, reactions({1: 1})).uses["U1"] == "none"


def test_a_mapped_section_is_remembered_until_the_model_changes_it(plate):
    project = plate.project
    services.confirm(project.imports.get(), sections={"COL": "IPB300"})
    assert read(project, MODEL.encode()).sections == {"COL": "IPB300"}
    assert read(project, MODEL.replace("D 0.25", "D 0.2").encode()).sections == {}


def test_a_changed_model_keeps_the_groups_and_shows_what_is_new(plate, browser):
    project = plate.project
    draft = read(project, reactions({1: 950, 3: 700}))
    assert Graph(project).is_fresh(plate)
    services.confirm(draft, angles={"": 0})
    assert not Graph(project).is_fresh(plate)
    assert {label: change for change, *_, label in draft.changes} == {"1": "forces", "2": "gone", "3": "new"}
    assert "Base 3" in browser.get(tab(project)).text.partition('id="unchecked"')[2].partition("</section>")[0]
    assert forces_of(plate).values["P"].max() == 950e3
    assert "No longer in the model" in browser.get(project.groups.get().get_absolute_url()).text


def test_regrouping_moves_the_forces_and_the_worst_group_comes_first(plate, browser, owner):
    project = plate.project
    browser.post(f"{tab(project)}move/support/", {"member": '["Base", "2"]', "to": "new", "name": "Corner"})
    assert not Graph(project).is_fresh(plate)
    assert forces_of(plate).values["P"].tolist() == [900e3, 450e3]
    start_runs(project, owner)
    assert [own.group.name for own in browser.get(tab(project)).context["standings"]] == ["Corner", "BP1"]
    first, corner = project.groups.all()
    with pytest.raises(Refusal):
        services.save_group(corner, "BP1", None)
    with pytest.raises(Refusal):
        services.delete_group(first)


def test_a_group_of_unlike_sections_is_refused(project, owner):
    model = MODEL.replace('"COL"  ANG', '"IPB200"  ANG').encode()
    services.confirm(read(project, reactions({1: 900, 2: 800}), model))
    group = services.move_members(project, "support", [Member("Base", "2")], project.groups.first())
    plate = following.add_for_group(group, "base_plates.column_base", owner)
    assert "differ in section" in str(Graph(project).calculate(plate).errors[0].message)


def test_every_fitting_type_takes_its_groups_forces(project, browser):
    tables = [("Column", ("S1", "C1"), ("S2", "C1")), ("Beam", ("S1", "B1")), ("Brace", ("S1", "D1"))]
    services.confirm(read(project, MODEL.encode(), *(member_forces(*own) for own in tables)))
    for group in project.groups.all():
        for fit in following.fitting(current_building(project), group):
            page = browser.post(f"/groups/{group.pk}/calculations/", {"type": fit.type}, follow=True)
            assert "of the imported model" in page.text
    made = list(project.calculations.all())
    assert len(made) == 7
    for own in made:  # The example's plates may not suit the section, but what is linked must be taken.
        assert [str(error.message) for error in own.last_run.result().errors if error.field in own.links] == []
    assert Graph(project).resolve(made[0]).inputs["L"] == "4000 mm"


def test_storey_tables_feed_the_site_and_the_drift(project, browser):
    services.confirm(
        read(project, MODEL.encode(), MODEL.encode(), *STOREY_TABLES, *STOREY_TABLES)
    )  # Not counted twice.
    assert "not those of this import" in browser.get(tab(project)).text
    browser.post(f"{tab(project)}site/")
    project.refresh_from_db()
    assert project.settings["site"]["storeys"][0] == {"height": "3 m", "dead": "1961.33 kN"}
    assert "not those of this import" not in browser.get(tab(project)).text
    browser.post(f"{tab(project)}drift/", {"case": "EX", "direction": "x"}, follow=True)
    storeys = Graph(project).resolve(project.calculations.get()).inputs["storeys"]
    assert [own["drift"] for own in storeys] == ["6 mm", "4 mm"]


def test_the_calculation_file_stands_alone(plate, browser):
    file = json.loads(browser.get(f"/calculations/{plate.pk}/file/").getvalue())
    assert len(file["inputs"]["forces"]) == 4
    result = calculate(file["type"], file["inputs"], file["edition"])
    assert result.worst_ratio_check.ratio == pytest.approx(plate.last_run.ratio)


def test_export_then_import_loses_nothing(plate, owner):
    twin = load_project(Archive.from_bytes(dump_project(plate.project).to_bytes()), owner)
    before, after = (dump_project(own).content["project"]["sections"]["imports"] for own in (plate.project, twin))
    assert before["groups"][0].pop("id") != after["groups"][0].pop("id")
    assert before == after
    copy = twin.calculations.get()
    assert copy.links["forces"]["group"] == twin.groups.get().pk
    assert Graph(twin).calculate(copy).worst_ratio_check.ratio == plate.last_run.ratio


def _short_column(archive, part):
    arrays, file = dict(np.load(io.BytesIO(archive.file(part["tables"][-1]["file"])))), io.BytesIO()
    np.savez(file, **{**arrays, "FZ": arrays["FZ"][:1]})
    part["tables"][-1]["file"] = archive.add_file(file.getvalue())


def test_a_damaged_file_is_refused(plate, owner):
    for damage in (
        _short_column,
        lambda archive, part: part["tables"][0].update(file=archive.add_file(b"PK nonsense")),
        lambda archive, part: part["groups"][0].update(family="roof"),
        lambda archive, part: part["groups"][0].update(members=[[1]]),
        lambda archive, part: part["uses"].update(U1="maybe"),
        lambda archive, part: part["sections"].update(COL={"shape": "star"}),
        lambda archive, part: part["angles"].update({"": "north"}),
    ):
        archive = dump_project(plate.project)
        damage(archive, archive.content["project"]["sections"]["imports"])
        with pytest.raises(Refusal):
            load_project(archive, owner)
    assert Import.objects.count() == 1


def test_pages_take_no_more_queries_for_more_calculations(plate, browser, owner):
    def count():
        with CaptureQueriesContext(connection) as queries:
            browser.get(tab(plate.project))
            browser.get(plate.project.get_absolute_url())
        return len(queries)

    few = count()
    for _ in range(5):
        copy_calculation(plate, owner)
    start_runs(plate.project, owner)
    assert count() <= few


def test_a_stranger_finds_nothing(plate, people):
    project, stranger = plate.project, people.session(people.engineer("stranger"))
    for url in (tab(project), project.imports.get().get_absolute_url(), project.groups.get().get_absolute_url()):
        assert stranger.get(url).status_code == stranger.post(url).status_code == 404
