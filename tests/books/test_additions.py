"""The cover, notes and pictures."""

import io

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from PIL import Image
from pypdf import PdfReader

from apps.accounts.models import Firm, Role, User
from apps.books import pictures, services
from apps.books.models import Logo, Note
from apps.engine.errors import Refusal
from apps.projects.archive import Archive
from apps.projects.transfer import dump_project, load_project
from apps.reports import html_pdf
from apps.reviews.models import Revision
from tests.support.documents import pdf_pages, picture


def upload(data):
    return SimpleUploadedFile("photo.png", data)


@pytest.fixture
def at(project):
    return f"/projects/{project.pk}"


@pytest.fixture
def furnished(people, project, owner, browser, at):
    User.objects.filter(pk=owner.pk).update(licence_number="10-3-555")
    administrator = people.engineer("boss", Role.ADMINISTRATOR)
    people.session(administrator).post("/firm/logo/", {"logo": upload(picture((90, 30), "blue"))})
    browser.post(
        f"{at}/notes/", {"title": "The model", "text": "Three storeys.\r\nNo basement.", "picture": upload(picture())}
    )
    project.refresh_from_db()


def test_the_cover_and_notes_are_printed(furnished, members, browser, issue, at):
    pdf = issue(depth="summary")
    pages = pdf_pages(pdf)
    assert all(own in pages[0] for own in ("Test firm", "10-3-555"))
    assert "Three storeys. No basement." in pages[-1]
    assert {own.image.size for own in PdfReader(io.BytesIO(pdf)).pages[0].images} == {(90, 30), (60, 40)}
    browser.post(f"{at}/cover/", {"licence_number": "777"})
    assert "Licence number 777" in pdf_pages(issue(depth="summary"))[0]


def test_they_travel_whole_to_another_firm(furnished, people, project):
    stranger = people.engineer("stranger", firm=Firm.objects.create(name="Another firm"))
    sent = dump_project(project)
    copy = load_project(Archive.from_bytes(sent.to_bytes()), stranger)
    again = dump_project(copy)
    assert (again.content["project"]["sections"]["book"], again.files) == (
        sent.content["project"]["sections"]["book"],
        sent.files,
    )
    assert services.letterhead(copy)[:2] == ("Test firm", "10-3-555")
    services.adopt_cover(copy)
    assert services.letterhead(copy) == ("Another firm", "", b"")


def test_a_revision_keeps_its_own_and_is_sealed(furnished, members, project, owner, browser, at):
    browser.post(f"{at}/review/", {"reviewer": "", "message": ""})
    revision, before = Revision.objects.get(), services.letterhead(project)
    pages = pdf_pages(bytes(revision.pdf))
    assert all(revision.printed_fingerprint in page for page in pages)
    assert ("10-3-555" in pages[0], "Three storeys." in pages[-1]) == (True, True)
    Logo.objects.all().delete()
    project.notes.all().delete()
    User.objects.filter(pk=owner.pk).update(licence_number="other")
    assert services.letterhead(revision.frozen) == before
    frozen_note = revision.frozen.notes.get()
    assert browser.post(f"/projects/{revision.frozen_id}/notes/{frozen_note.pk}/", {"act": "delete"}).status_code == 404


@pytest.mark.parametrize(
    "damage",
    [
        lambda book, archive: book.update(logo=archive.add_file(b"not a picture")),
        lambda book, archive: book.update(licence_number=["1"]),
        lambda book, archive: book["notes"][0].update(title="x" * 201),
        lambda book, archive: book["notes"][0].update(picture="missing"),
        lambda book, archive: book.update(notes=book["notes"] * 61),
    ],
)
def test_a_damaged_section_is_refused(furnished, project, owner, damage):
    archive = dump_project(project)
    damage(archive.content["project"]["sections"]["book"], archive)
    with pytest.raises(Refusal):
        load_project(archive, owner)
    assert Note.objects.count() == 1


def test_notes_are_edited_moved_and_deleted(furnished, project, browser, at):
    first = project.notes.get()
    browser.post(f"{at}/notes/", {"title": "Soil"})
    browser.post(f"{at}/notes/{first.pk}/", {"title": "Model", "text": "Four."})
    browser.post(f"{at}/notes/{first.pk}/", {"act": "down"})
    assert [(own.title, bool(own.jpeg)) for own in project.notes.all()] == [("Soil", False), ("Model", True)]
    browser.post(f"{at}/notes/{first.pk}/", {"title": "Model", "without_picture": "on"})
    assert browser.get(f"{at}/notes/{first.pk}/picture/").status_code == 404
    browser.post(f"{at}/notes/{first.pk}/", {"act": "delete"})
    assert [own.title for own in project.notes.all()] == ["Soil"]


def test_a_refused_note_keeps_what_was_typed(project, browser, at, monkeypatch):
    page = browser.post(f"{at}/notes/", {"title": "Plan", "text": "Long thought", "picture": upload(b"<svg/>")})
    assert all(own in page.text for own in ("cannot be read as a picture", "Long thought"))
    monkeypatch.setattr(services, "MOST_NOTES", 0)
    page = browser.post(f"{at}/notes/", {"title": "Plan", "text": "Long thought"})
    assert all(own in page.text for own in ("at most 0 notes", "Long thought"))
    assert not project.notes.exists()


def test_who_may_read_and_change_what(furnished, people, project, browser, at):
    note = f"{at}/notes/{project.notes.get().pk}/"
    reader = people.engineer("reader", Role.READ_ONLY)
    project.members.add(reader)
    reading, outside = people.session(reader), people.session(people.engineer("outsider", Role.ADMINISTRATOR))
    for address in (f"{at}/documents/", f"{at}/logo/", f"{note}picture/"):
        assert (reading.get(address).status_code, outside.get(address).status_code) == (200, 404)
    for address in (f"{at}/cover/", f"{at}/notes/", note):
        assert (reading.post(address).status_code, outside.post(address).status_code) == (403, 404)
    assert browser.post("/firm/logo/", {"remove": ""}).status_code == 403
    assert "cannot be read" in outside.post("/firm/logo/", {"logo": upload(b"text")}).text
    assert outside.get("/firm/logo/picture/").status_code == 200
    outside.post("/firm/logo/", {"remove": ""})
    assert not Logo.objects.exists()


def test_a_photograph_is_turned_upright_made_smaller_and_loses_its_metadata():
    exif = Image.Exif()
    exif[0x0112], exif[0x010F] = 6, "Camera maker"
    stored = pictures.as_jpeg(picture((3000, 1500), kind="JPEG", exif=exif) + b"appended")
    assert Image.open(io.BytesIO(stored)).size == (1000, 2000)
    assert (b"Camera maker" in stored, b"appended" in stored) == (False, False)


@pytest.mark.parametrize(
    ("data", "level"),
    [
        (picture(colour=(0, 0, 0, 0), mode="RGBA"), 255),
        (picture(colour=(0, 0, 0, 255), mode="CMYK", kind="JPEG"), 0),
        (picture(colour=32768, mode="I;16"), 128),
        (picture(colour="black", kind="GIF"), 0),
    ],
    ids=["clear", "cmyk", "16-bit", "gif"],
)
def test_any_kind_of_picture_keeps_its_shade_on_white(data, level):
    assert Image.open(io.BytesIO(pictures.as_jpeg(data))).getpixel((5, 5)) == pytest.approx((level,) * 3, abs=3)


def test_a_picture_past_a_limit_or_cut_short_is_refused():
    html_pdf.render("A letter")  # Its renderer has its own idea of pictures that are cut short.
    for data, cause in (
        (picture((8000, 7000), 0, mode="1"), "50 megapixels"),
        (picture() + bytes(15 * 2**20), "15 MB"),
        (picture((500, 500))[:200], "cannot be read"),
    ):
        with pytest.raises(Refusal) as refusal:
            pictures.as_jpeg(data)
        assert cause in str(refusal.value.problems[0].message)
