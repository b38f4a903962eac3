"""From a workbook of reactions to sized, passing base plates."""

from playwright.sync_api import expect

from tests.support.buildings import reactions
from tests.support.chromium import chromium, create_administrator
from tests.support.processes import environment, server


def test_from_a_workbook_to_sized_base_plates(tmp_path):
    workbook = tmp_path / "reactions.xlsx"
    workbook.write_bytes(reactions({1: 3800, 2: 3500, 3: 700, 4: 650}))
    with server(environment(tmp_path)) as site, chromium(site.url) as page:
        create_administrator(page)
        page.click("a[href='/projects/new/']")
        page.fill("[name=name]", "برج نمونه")
        page.click("main button.primary")
        page.click(".tabs a[href$='/etabs/']")
        page.set_input_files("[name=files]", workbook)
        page.click("#upload button.primary")
        page.click("#review")
        page.fill("[name='angle:']", "0")
        page.select_option("[name='use:U2']", "amplified")
        page.click("[name=confirm]")

        expect(page.locator("a.group")).to_contain_text(["BP1", "BP2"])
        for name, section in (("BP1", "BOX350X350X20"), ("BP2", "BOX250X250X12")):
            page.click(f"a.group:has-text('{name}')")
            page.fill("[name=section]", section)
            page.click("#group button >> nth=0")
            page.click(".tabs a[href$='/etabs/']")
        page.click("form[action$='/etabs/calculations/'] button")
        expect(page.locator("#groups .badge.fail").first).to_be_visible()

        page.click("form[action$='/sizing/start/'] button")
        expect(page.locator("#proposals .badge.pass")).to_have_count(2)
        page.click("#proposals button.primary")
        page.click(".tabs a[href$='/etabs/']")
        expect(page.locator("#groups .badge.pass")).to_have_count(2)
        page.click("a.group:has-text('BP1')")
        expect(page.locator("#calculations .badge.pass")).to_be_visible()
