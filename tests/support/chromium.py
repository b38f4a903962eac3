from contextlib import contextmanager

from playwright.sync_api import expect, sync_playwright

from tests.support.people import PASSWORD
from tests.support.processes import PATIENCE, program

QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--disable-quic"]


@contextmanager
def chromium(url):
    """A page at the installation. A script error, or a request to anywhere else, fails the test."""
    expect.set_options(timeout=PATIENCE * 1000)
    with sync_playwright() as playwright:
        browser = playwright.chromium.launch(executable_path=program("chromium", "chromium-browser"), args=QUIET)
        page = browser.new_page(viewport={"width": 1400, "height": 900}, base_url=url)
        page.set_default_timeout(PATIENCE * 1000)
        faults = []
        page.on("pageerror", faults.append)
        page.on("console", lambda message: "Content Security Policy" in message.text and faults.append(message.text))
        page.on("request", lambda request: request.url.startswith(url) or faults.append(request.url))
        page.goto("/")
        yield page
        assert not faults
        browser.close()


def create_administrator(page, username="admin"):
    page.fill("[name=username]", username)
    page.fill("[name=password1]", PASSWORD)
    page.fill("[name=password2]", PASSWORD)
    page.click("main button.primary")


def sign_in(page, username="admin"):
    page.fill("[name=username]", username)
    page.fill("[name=password]", PASSWORD)
    page.click("main button.primary")


def sign_out(page):
    page.click("form[action$='sign-out/'] button")


def paste_into(page, selector, text):
    page.locator(selector).evaluate(
        """(cell, text) => {
            const clipboardData = new DataTransfer();
            clipboardData.setData("text/plain", text);
            cell.dispatchEvent(new ClipboardEvent("paste", { clipboardData, bubbles: true, cancelable: true }));
        }""",
        text,
    )


def download(page, selector):
    with page.expect_download() as started:
        page.click(selector)
    return started.value.path()
