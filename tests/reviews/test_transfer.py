import io
import json
import zipfile

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.core.management import call_command
from hypothesis import given, settings
from hypothesis import strategies as st

from apps.accounts.models import Role
from apps.engine.errors import Refusal
from apps.engine.inputs.paths import with_path
from apps.engine.registry import BUILDING
from apps.projects import services
from apps.projects.archive import Archive
from apps.projects.models import Project
from apps.projects.transfer import dump_project, load_project
from apps.reviews.models import Revision
from apps.reviews.transfer import import_file
from tests.support.cases import leaves
from tests.support.forms import text_of
from tests.support.people import People


def upload(session, data):
    return session.post("/projects/import/", {"file": SimpleUploadedFile("x.mohaseb", data)}, follow=True)


def whole(project):
    """Its export with ids as places in the list, and its results."""
    content = dump_project(project).content["project"]
    places = {own["id"]: index for index, own in enumerate(content["calculations"])}
    for own in content["calculations"]:
        own["id"] = places[own["id"]]
        for link in own["links"].values():
            link["calculation"] = places.get(link.get("calculation"))
    return content, [own.last_run.result().as_json() for own in project.calculations.all()]


def test_export_then_import_loses_nothing(browser, owner, people):
    original = services.create_example(BUILDING, owner)
    browser.post(f"/projects/{original.pk}/attachments/", {"file": SimpleUploadedFile("plan.dxf", b"\0\xffdrawing")})
    original.calculations.filter(type="steel.section").update(claimed={"A": "۹۷ cm2"})
    services.start_runs(original, owner)
    upload(people.session(people.engineer("other")), browser.get(f"/projects/{original.pk}/export/").content)
    arrived = Project.objects.get(members__username="other")
    assert any(link["source"] == "calculation" for own in arrived.calculations.all() for link in own.links.values())
    assert whole(arrived) == whole(original)
    assert bytes(arrived.attachments.get().content) == b"\0\xffdrawing"


def test_a_revision_reaches_an_office_with_its_own_installation(revision, desk):
    desk.post(f"/revisions/{revision.pk}/comments/", {"comment": "Seen at the firm"})
    data, before = desk.get(f"/revisions/{revision.pk}/export/").content, whole(revision.frozen)
    assert "already in this installation" in text_of(upload(desk, data))
    call_command("flush", interactive=False)
    people = People()
    office = people.session(people.engineer("office", Role.REVIEWER))
    assert "Tower" in text_of(upload(office, data))
    arrived = Revision.objects.get()
    assert (arrived.fingerprint, bytes(arrived.pdf), arrived.message) == (
        revision.fingerprint,
        bytes(revision.pdf),
        "Please check",
    )
    assert whole(arrived.frozen) == before
    assert "every figure is as submitted" in text_of(office.get(arrived.get_absolute_url()))
    assert "Seen at the firm" in text_of(office.get(f"/revisions/{arrived.pk}/log/"))
    assert (
        Archive.from_bytes(office.get(f"/revisions/{arrived.pk}/export/").content).content["fingerprint"]
        == revision.fingerprint
    )


def rezipped(data, name, change):
    packed = io.BytesIO()
    with zipfile.ZipFile(io.BytesIO(data)) as old, zipfile.ZipFile(packed, "w") as new:
        for member in old.namelist():
            new.writestr(member, change(old.read(member)) if member == name else old.read(member))
    return packed.getvalue()


def with_fresh_manifest(data):
    archive = Archive.from_bytes(data)
    archive.content = with_path(archive.content, "project.calculations.0.inputs.section", "IPE600")
    return archive.to_bytes()


@pytest.mark.parametrize(
    ("spoil", "cause"),
    [
        (lambda data: data[:-40], "cut short"),
        (lambda data: b"not a zip", "not a Mohaseb project file"),
        (
            lambda data: rezipped(data, "content.json", lambda text: text.replace(b"IPE300", b"IPE600")),
            "content.json is not as",
        ),
        (
            lambda data: rezipped(data, "manifest.json", lambda text: text.replace(b'"version":1', b'"version":2')),
            "later release",
        ),
        (with_fresh_manifest, "do not give its fingerprint"),
    ],
)
def test_an_altered_or_damaged_file_is_refused_with_the_cause(revision, desk, spoil, cause):
    before = Project.objects.count()
    assert cause in text_of(upload(desk, spoil(desk.get(f"/revisions/{revision.pk}/export/").content)))
    assert Project.objects.count() == before


def test_any_file_gives_a_project_that_opens_or_a_refusal(beam, project, owner, browser):
    beam.links = {
        "steel": {"source": "setting", "path": "steel"},
        "L": {"source": "calculation", "calculation": 9, "value": "h"},
    }
    services.save_calculation(beam, beam.version, owner)
    archive = dump_project(project)
    data, paths = archive.to_bytes(), [path for path, _value in leaves(archive.content)]
    paths += sorted({path.rpartition(".")[0] for path in paths})

    @settings(max_examples=300)
    @given(st.integers(0, len(data) - 1), st.integers(0, 255))
    def bytes_changed(place, byte):
        try:
            assert Archive.from_bytes(data[:place] + bytes([byte]) + data[place + 1 :]) == archive
        except Refusal as refusal:
            field = refusal.problems[0].field
        else:
            field = "file"
        assert field == "file"

    @settings(max_examples=120)
    @given(
        st.sampled_from(paths), st.sampled_from([None, 7, -1.5, 10**30, "", "x\0" * 300, [], [1], {}, {"a": {}}, True])
    )
    def contents_changed(path, value):
        content = json.loads(json.dumps(with_path(archive.content, path, value)))
        try:
            arrived = import_file(Archive(content, archive.files).to_bytes(), owner)
        except Refusal:
            return
        for page in [arrived, *arrived.calculations.all()]:
            assert browser.get(page.get_absolute_url()).status_code == 200

    bytes_changed()
    contents_changed()


def test_a_link_in_a_file_cannot_reach_another_project(beam, project, owner):
    archive = dump_project(project)
    archive.content["project"]["calculations"][0] |= {
        "id": beam.pk + 1,
        "links": {"L": {"source": "calculation", "calculation": beam.pk, "value": "L_p"}},
    }
    assert load_project(archive, owner).calculations.get().links["L"]["calculation"] == 0
