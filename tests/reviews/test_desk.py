import io
import re

import pytest
from django.core.files.uploadedfile import SimpleUploadedFile
from django.db import DatabaseError, connection
from django.urls import get_resolver
from pypdf import PdfReader

from apps.accounts.models import Role
from apps.projects import services
from apps.projects.transfer import dump_project
from apps.reviews import log
from apps.reviews.models import Event, Revision
from tests.support.forms import post, submitted, text_of


def state_of(revision):
    return Revision.objects.get(pk=revision.pk).state


def test_the_reviewer_sees_failures_and_overridden_defaults_first(revision, desk):
    assert "Tower" in text_of(desk.get("/reviews/"))
    text = text_of(desk.get(revision.get_absolute_url()))
    assert re.search(
        r"Failures \(2\).*Bending about axis 3.*1\.273.*Moment gradient factor: 1\.14.*Not checked.*Calculations", text
    )


def test_a_revision_does_not_follow_its_project_and_a_resubmission_shows_what_changed(
    revision, beam, owner, submit, desk
):
    beam.inputs["section"] = "IPE400"
    services.save_calculation(beam, beam.version, owner)
    assert revision.frozen.calculations.get().inputs["section"] == "IPE300"
    second = submit()
    assert (second.number, state_of(revision)) == (2, "superseded")
    assert "SectionIPE300IPE400" in text_of(desk.get(second.get_absolute_url()))


def routes(resolver=None, prefix="/"):
    for entry in (resolver or get_resolver()).url_patterns:
        if hasattr(entry, "url_patterns"):
            yield from routes(entry, prefix + str(entry.pattern))
        else:
            yield prefix + str(entry.pattern)


def test_no_route_changes_a_submitted_revision(revision, beam, browser, desk):
    def everything():
        stored = Revision.objects.get(pk=revision.pk)
        runs = [(own.last_run_id, bytes(own.last_run.packed_result)) for own in stored.frozen.calculations.all()]
        return (
            dump_project(stored.frozen).content,
            runs,
            bytes(stored.archive),
            bytes(stored.pdf),
            stored.frozen.members.count(),
        )

    before, frozen = everything(), revision.frozen.calculations.get()
    form = submitted(
        desk.get(f"/revisions/{revision.pk}/calculations/{frozen.pk}/try/"), {"section": "IPE600", "@version": "1"}
    )
    form.update(
        {"title": "x", "name": "x", "units": "SI", "type": "steel.section", "calculation": frozen.pk, "comment": "x"}
    )
    ids = sorted({revision.pk, revision.frozen_id, frozen.pk, beam.pk, revision.frozen.attachments.get().pk})
    addresses = [route for route in routes() if "<int:" in route and not re.search("<(?!int:)|letter", route)]
    for route in sorted(addresses, key=lambda route: "delete" in route):
        for first in ids:
            address = re.sub(r"<int:\w+>", str(frozen.pk), re.sub(r"<int:\w+>", str(first), route, count=1))
            if "/revisions/" in address or first in (revision.frozen_id, frozen.pk):
                for session in (browser, desk):
                    assert post(session, address, form).status_code < 500
                    assert session.delete(address).status_code < 500
    assert everything() == before


def test_other_inputs_are_tried_without_changing_it(revision, desk):
    address = f"/revisions/{revision.pk}/calculations/{revision.frozen.calculations.get().pk}/"
    form = submitted(desk.get(f"{address}try/"), {"section": "IPE500"})
    assert "passes every check" in text_of(post(desk, f"{address}preview/", form))
    assert "The design fails." in text_of(desk.get(address))


def test_recomputing_shows_what_todays_product_gives_otherwise(revision, desk, monkeypatch):
    address = f"/revisions/{revision.pk}/recompute/"
    assert "every figure is as submitted" in text_of(desk.post(address, follow=True))
    monkeypatch.setattr("apps.steel.basis.Basis.available", lambda self, R_n, phi: 2 * phi * R_n)
    assert "statusfailpass" in text_of(desk.post(address, follow=True))


def test_comments_are_numbered_answered_and_printed_as_a_letter(revision, desk, browser, submit):
    base, frozen = f"/revisions/{revision.pk}/", revision.frozen.calculations.get()
    desk.post(
        f"{base}comments/", {"comment": "Brace the <b>flange</b>", "calculation": frozen.pk, "check": "flexure_3"}
    )
    browser.post(f"{base}comments/1/reply/", {"reply": "Will do"})
    assert browser.post(f"{base}comments/", {"comment": "Mine"}).status_code == 403
    assert "Give the reasons" in text_of(desk.post(f"{base}decide/", {"decision": "return"}))
    desk.post(f"{base}decide/", {"decision": "return", "reasons": "See the comments"})
    letter = " ".join(page.extract_text() for page in PdfReader(io.BytesIO(desk.get(f"{base}letter/").content)).pages)
    for expected in ("is returned", "1. Beam B1 — Bending about axis 3", "Brace the <b>flange</b>", "Will do"):
        assert expected in " ".join(letter.replace("ﬂ", "fl").split())
    late = desk.post(f"{base}comments/", {"comment": "Too late"})
    assert "no longer under review" in text_of(late)
    assert "Too late" in text_of(late)
    second = submit()
    desk.post(f"/revisions/{second.pk}/comments/", {"comment": "Another"})
    assert second.comments.get().number == 2


def test_a_failing_design_is_approved_only_with_a_reason(revision, desk):
    address = f"/revisions/{revision.pk}/decide/"
    assert "say why" in text_of(desk.post(address, {"decision": "approve"}))
    desk.post(address, {"decision": "approve", "reasons": "The slab braces it"})
    assert state_of(revision) == "approved"


def test_nobody_approves_their_own_work(beam, project, reviewer, desk, submit, people):
    colleague = people.engineer("colleague", Role.REVIEWER)
    project.members.add(colleague)
    assert submit(colleague) is None
    revision = submit()
    project.members.add(reviewer)
    refused = desk.post(f"/revisions/{revision.pk}/decide/", {"decision": "approve", "reasons": "Fine"})
    assert "Nobody approves their own work" in text_of(refused)
    assert state_of(revision) == "submitted"


def test_the_checklist_fills_itself_and_the_office_edits_it(revision, desk):
    assert "Do the members that were checked pass?The calculations answer no." in text_of(
        desk.get(revision.get_absolute_url())
    )
    edited = {"form-TOTAL_FORMS": 2, "form-INITIAL_FORMS": 2, "form-0-rule": "members", "form-1-text": "Is it stamped?"}
    desk.post("/reviews/checklist/", edited)
    desk.post(f"/revisions/{revision.pk}/checklist/", {"choice-0": "no", "choice-1": "not_needed", "note-1": "A draft"})
    assert list(revision.answers.values_list("rule", "text", "choice", "note")) == [
        ("members", "", "no", ""),
        ("", "Is it stamped?", "not_needed", "A draft"),
    ]


def test_the_log_cannot_be_edited_and_a_cut_shows(revision, desk):
    desk.post(f"/revisions/{revision.pk}/comments/", {"comment": "One"})
    assert [event.act for event in Event.objects.all()] == ["submitted", "commented"]
    assert "The log is whole" in text_of(desk.get(f"/revisions/{revision.pk}/log/"))
    with pytest.raises(ValueError, match="never"):
        Event.objects.all().delete()
    with connection.cursor() as cursor:
        with pytest.raises(DatabaseError, match="never changes"):
            cursor.execute("UPDATE reviews_event SET detail = 'other'")
        cut = "DELETE FROM reviews_event WHERE act = 'commented'"
        if connection.vendor == "postgresql":  # It refuses this too, until the table's owner lifts the guard.
            with pytest.raises(DatabaseError, match="never changes"):
                cursor.execute(cut)
            guard = "ALTER TABLE reviews_event {} TRIGGER USER"
            cut = "; ".join([guard.format("DISABLE"), cut, guard.format("ENABLE")])
        cursor.execute(cut)
    assert not log.is_intact(Revision.objects.get().review)


def test_anyone_verifies_a_fingerprint_or_a_pdf_and_learns_nothing_else(revision, people):
    public, pdf = people.session(), bytes(revision.pdf)
    assert revision.printed_fingerprint.encode() in pdf
    text = text_of(public.get("/verify/", {"fingerprint": revision.printed_fingerprint}))
    assert "Under review" in text
    assert not re.search("Tower|owner|Beam", text)
    assert "No revision" in text_of(public.get("/verify/", {"fingerprint": revision.fingerprint[:8]}))
    assert "byte for byte" in text_of(public.post("/verify/", {"file": SimpleUploadedFile("a.pdf", pdf)}))
    assert "is not the book" in text_of(public.post("/verify/", {"file": SimpleUploadedFile("a.pdf", pdf + b" ")}))


def test_a_revision_outlives_its_project(revision, project, browser, desk):
    browser.post(f"/projects/{project.pk}/delete/")
    assert [session.get(revision.get_absolute_url()).status_code for session in (desk, browser)] == [200, 200]


def test_a_project_with_refused_inputs_is_not_submitted(beam, owner, submit, browser, project):
    beam.inputs["L"] = "long"
    services.save_calculation(beam, beam.version, owner)
    assert submit() is None
    assert "Correct the inputs of these, then submit again: Beam B1" in text_of(
        browser.get(f"/projects/{project.pk}/review/")
    )
