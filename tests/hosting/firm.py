"""A firm with one of everything, made through the product's own pages."""

import hashlib
import json

from django.apps import apps
from django.core.files.uploadedfile import SimpleUploadedFile
from django.test import override_settings

from apps.accounts.models import Firm, Role, User
from apps.engine.registry import get_type
from apps.projects import services
from apps.projects.links import Graph
from apps.projects.models import Project
from apps.reviews import log
from apps.reviews.models import Revision
from tests.support.people import PASSWORD, People

EVERY_BYTE = bytes(range(256))
in_process = override_settings(JOBS_IN_BACKGROUND=False, ALLOWED_HOSTS=["testserver"])


def reviewed_project(people, owner, reviewer):
    """With a run, a book, an attachment, and a revision that has a comment and a reply."""
    project = services.create_project(Project(name="برج «نمونه»", editions={}), owner)
    services.add_calculation(project, get_type("base_plates.column_base"), owner)
    browser = people.session(owner)
    browser.post(f"/projects/{project.pk}/attachments/", {"file": SimpleUploadedFile("مدل.edb", EVERY_BYTE)})
    browser.post(f"/projects/{project.pk}/book/")
    browser.post(f"/projects/{project.pk}/review/", {"reviewer": reviewer.pk})
    revision = Revision.objects.get(review__project=project)
    people.session(reviewer).post(f"/revisions/{revision.pk}/comments/", {"comment": "ضخامت ورق\nکم است"})
    browser.post(f"/revisions/{revision.pk}/comments/1/reply/", {"reply": "اصلاح شد"})
    assert revision.comments.get().replies.exists() and project.documents.exists()  # noqa: PT018
    return project, revision


@in_process
def furnish():
    people = People()
    owner = people.engineer("owner")
    reviewer = people.engineer("reviewer", Role.REVIEWER, Firm.objects.create(name="Office"))
    project, _revision = reviewed_project(people, owner, reviewer)
    deleted = services.add_calculation(project, get_type("steel.section"), owner)
    next_id = deleted.pk + 1
    deleted.delete()
    return _contents() | {"next calculation": next_id}


@in_process
def carry_on():
    """What a restored installation holds, having shown that work can go on in it."""
    contents, revision, owner = _contents(), Revision.objects.get(), User.objects.get(username="owner")
    project = revision.review.project
    assert owner.check_password(PASSWORD)
    assert bytes(project.attachments.get().content) == EVERY_BYTE
    assert Graph(project).is_fresh(project.calculations.get())
    People().session(owner).post(f"/revisions/{revision.pk}/comments/1/reply/", {"reply": "Again"})
    revision.review.refresh_from_db()
    assert revision.comments.get().replies.count() == 2
    assert log.is_intact(revision.review)
    return contents | {"next calculation": services.add_calculation(project, get_type("steel.section"), owner).pk}


def _contents():
    def plain(value):
        return hashlib.sha256(value).hexdigest() if isinstance(value, bytes | memoryview) else str(value)

    return {
        model._meta.label: sorted(
            json.dumps(row, default=plain, sort_keys=True) for row in model._base_manager.values()
        )
        for model in apps.get_models(include_auto_created=True)
        if model._meta.label != "sessions.Session"
    }
