import sys

import cffi
import pytest

from apps.accounts.models import Role
from apps.api.tokens import create_token
from tests.hosting.firm import reviewed_project
from tests.support.forms import text_of


@pytest.fixture
def no_pango(monkeypatch):
    def missing(_ffi, name, *_flags):
        raise OSError(f"cannot load library {name}")

    monkeypatch.setattr(cffi.FFI, "dlopen", missing)
    for name in [own for own in sys.modules if own.startswith(("weasyprint", "apps.reports.html_pdf"))]:
        monkeypatch.delitem(sys.modules, name)


def test_a_book_is_made_and_the_letter_says_what_is_missing(no_pango, people, owner, browser):
    project, revision = reviewed_project(people, owner, people.engineer("reviewer", Role.REVIEWER))
    assert bytes(project.documents.get().content).startswith(b"%PDF")
    assert "needs the Pango library" in text_of(browser.get(f"/revisions/{revision.pk}/letter/", follow=True))
    token = {"Authorization": f"Bearer {create_token(owner, 'a script')}"}
    assert b"needs the Pango library" in browser.get(f"/api/v1/revisions/{revision.pk}/letter/", headers=token).content
