"""Two accounts take a project through submit, comment, return, revise and approve."""

import subprocess
import sys

from playwright.sync_api import expect
from pypdf import PdfReader

from tests.support.chromium import chromium, create_administrator, download, sign_in, sign_out
from tests.support.people import PASSWORD
from tests.support.processes import ROOT, environment, server

ADD_REVIEWER = f"""
from apps.accounts.models import Firm, User
User.objects.create_user("reviewer", password={PASSWORD!r}, role="reviewer", firm=Firm.objects.create(name="Office"))
"""


def become(page, username):
    sign_out(page)
    sign_in(page, username)


def save_and_submit(page, thickness, number):
    page.goto("/calculations/1/")
    page.fill("[name='plate.t']", thickness)
    page.click(".save-bar button.primary")
    expect(page.locator(".notice.success")).to_be_visible()
    page.goto("/projects/1/review/")
    page.select_option("[name=reviewer]", index=1)
    page.click("#submit button")
    expect(page.locator("#revisions a")).to_have_count(number)


def open_from_inbox(page):
    page.click("header a[href='/reviews/']")
    page.click("#inbox a")


def test_submit_comment_return_revise_and_approve(tmp_path):
    env = environment(tmp_path)
    with server(env) as site, chromium(site.url) as page:
        page.on("dialog", lambda dialog: dialog.accept())
        create_administrator(page)
        page.click("a[href='/projects/new/']")
        subprocess.run([sys.executable, "manage.py", "shell", "-c", ADD_REVIEWER], env=env, cwd=ROOT, check=True)
        page.fill("[name=name]", "برج نمونه")
        page.click("main button.primary")
        page.click("a[href$='/types/']")
        page.click("button[value='base_plates.column_base']")
        save_and_submit(page, "25", 1)

        become(page, "reviewer")
        open_from_inbox(page)
        page.click("#attention a[href$='check=plate_bearing']")
        page.fill("[name=comment]", "ضخامت ورق کافی نیست.")
        page.click("#comments form.stack button")
        page.fill("[name=reasons]", "ایراد ۱ را رفع کنید.")
        page.click("button[value=return]")
        expect(page.locator("h1 .badge.fail")).to_be_visible()
        assert PdfReader(download(page, "a[href$='/letter/']")).pages

        become(page, "admin")
        open_from_inbox(page)
        page.fill("[name=reply]", "ورق ضخیم‌تر شد.")
        page.locator("#comment-1 button").first.click()
        expect(page.locator("#comment-1 blockquote")).to_contain_text("ورق ضخیم‌تر شد.")
        save_and_submit(page, "40", 2)

        become(page, "reviewer")
        open_from_inbox(page)
        expect(page.locator("#changes")).to_contain_text("25 mm40 mm")
        page.click("#comment-1 button[name=settled]")
        expect(page.locator("#comment-1 .badge.pass")).to_be_visible()
        page.click("button[value=approve]")
        expect(page.locator("h1 .badge.pass")).to_be_visible()
        book = download(page, "a[href$='/book/']")

        sign_out(page)
        page.goto("/verify/")
        page.set_input_files("[name=file]", book)
        page.click("form[enctype] button")
        expect(page.locator(".notice.success .badge.pass")).to_be_visible()
