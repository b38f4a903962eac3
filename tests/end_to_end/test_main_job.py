"""A base plate, from the browser's form to a Persian PDF."""

import unicodedata

import psycopg
from playwright.sync_api import expect
from pypdf import PdfReader

from tests.support.chromium import chromium, create_administrator, download, paste_into, sign_in, sign_out
from tests.support.processes import environment, postgresql, redis, server, worker


def new_base_plate(page):
    page.click("a[href='/projects/new/']")
    page.fill("[name=name]", "برج نمونه")
    page.click("main button.primary")
    page.click("a[href$='/types/']")
    page.click("button[value='base_plates.column_base']")


def test_from_sign_in_to_a_downloaded_pdf(tmp_path):
    with server(environment(tmp_path)) as site, chromium(site.url) as page:
        create_administrator(page)
        sign_out(page)
        sign_in(page)
        expect(page.locator("html")).to_have_attribute("dir", "rtl")
        new_base_plate(page)
        verdict = page.locator("#verdict")
        expect(verdict.locator(".pass")).to_be_visible()

        page.fill("[name='plate.t']", "1,250")
        expect(page.locator("[data-path='plate.t'] .problem")).to_contain_text("مبهم")
        expect(page.locator("[name='plate.t']")).to_have_value("1,250")

        page.fill("[name='plate.t']", "۱۲/۵")
        expect(verdict.locator(".fail")).to_be_visible()
        expect(page.locator("#figures .lit").first).to_have_attribute("data-field", "plate.t")
        worst = page.locator(".bar").first
        expect(worst).to_have_attribute("data-check", "plate_bearing")
        worst.locator("summary").click()
        expect(worst.locator(".substitution").first).to_be_visible()

        paste_into(
            page, "[name='forces.0.name']", "name\tkind\tP (kN)\tM3 (kN.m)\nU1\t\t900\t80\nU2\tamplified\t1234\t150\n"
        )
        expect(page.locator("[name='forces.1.P']")).to_have_value("1234")
        expect(page.locator("[name='forces.*.P@unit']")).to_have_value("kN")
        expect(page.locator("[name='plate.t']")).to_have_value("۱۲/۵")

        page.click("button[value=book]")
        pdf = PdfReader(download(page, ".job a[download]"))
        expect(page.locator("#runs .badge.fail")).to_be_visible()
    text = unicodedata.normalize("NFKC", " ".join(sheet.extract_text() for sheet in pdf.pages))
    assert len(pdf.pages) > 5
    assert "12.5 mm" in text
    assert "125.8" in text  # 1234 kN in tonf.
    assert "مردود" in text or "مردود"[::-1] in text


def test_a_check_runs_through_postgresql_redis_and_a_worker(tmp_path):
    with postgresql() as database, redis() as broker:
        env = environment(tmp_path, DATABASE_URL=database.url, REDIS_URL=broker.url)
        with server(env) as site, chromium(site.url) as page:
            create_administrator(page)
            new_base_plate(page)
            page.click(".save-bar button.primary")
            expect(page.locator(".job.queued")).to_be_visible()
            with worker(env):
                expect(page.locator("#runs .badge.pass")).to_be_visible()
        with psycopg.connect(database.url) as connection:
            assert connection.execute("SELECT status FROM projects_run").fetchall() == [("pass",)]
    assert not list(tmp_path.glob("*.sqlite3"))
