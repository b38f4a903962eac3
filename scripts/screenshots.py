"""Takes the pictures of the README and the user guide from a new installation: `python -m scripts.screenshots`."""

import os
import tempfile
from pathlib import Path
from typing import Any

import django
import pypdfium2
from PIL import Image

PICTURES = Path(__file__).resolve().parent.parent / "docs" / "pictures"


def _save(picture: Image.Image, name: str) -> None:
    picture.convert("RGB").quantize(128, Image.Quantize.FASTOCTREE).save(PICTURES / f"{name}.png", optimize=True)


def _shoot(page: Any, name: str, height: int = 900) -> None:
    page.wait_for_load_state("networkidle")
    page.screenshot(path=PICTURES / f"{name}.png", clip={"x": 0, "y": 0, "width": 1400, "height": height})
    _save(Image.open(PICTURES / f"{name}.png"), name)


def _add_example(page: Any, key: str) -> None:
    page.goto("/")
    page.click(f"button[formaction$='/{key}/']")
    page.wait_for_selector("#calculations tr:last-child :is(.badge.pass, .badge.fail)")
    page.reload()


def _calculation_and_book(page: Any) -> None:
    from tests.support.chromium import download

    _add_example(page, "building")
    _shoot(page, "project")
    page.click("#calculations a:has-text('BP1')")
    page.focus("[name='plate.B']")
    _shoot(page, "calculation")
    page.click("button[value=book]")
    book = pypdfium2.PdfDocument(download(page, ".job a[download]"))
    sheets = [book[index].render(scale=0.9).to_pil() for index in (0, 3, 6)]
    spread = Image.new("RGB", (sum(sheet.width + 12 for sheet in sheets) + 12, sheets[0].height + 24), "#dde3e9")
    for index, sheet in enumerate(reversed(sheets)):
        spread.paste(sheet, (12 + index * (sheet.width + 12), 12))
    _save(spread, "book")


def _import_and_sizing(page: Any, folder: Path) -> None:
    from tests.support.buildings import reactions

    (folder / "reactions.xlsx").write_bytes(reactions({1: 3000, 2: 2800, 3: 700, 4: 650}))
    page.goto("/projects/new/")
    page.fill("[name=name]", "ساختمان نمونه")
    page.click("main button.primary")
    page.click(".tabs a[href$='/etabs/']")
    page.set_input_files("[name=files]", folder / "reactions.xlsx")
    page.click("#upload button.primary")
    page.click("#review")
    page.fill("[name='angle:']", "0")
    page.select_option("[name='use:U2']", "amplified")
    page.click("[name=confirm]")
    for name, section in (("BP1", "BOX350X350X20"), ("BP2", "BOX250X250X12")):
        page.click(f"a.group:has-text('{name}')")
        page.fill("[name=section]", section)
        page.click("#group button >> nth=0")
        page.click(".tabs a[href$='/etabs/']")
    page.click("form[action$='/etabs/calculations/'] button")
    page.wait_for_selector("#groups .badge.pass")
    page.reload()
    _shoot(page, "groups", 620)
    page.click("form[action$='/sizing/start/'] button")
    page.wait_for_selector("#proposals .badge.pass")
    page.reload()
    _shoot(page, "sizing", 620)


def _audit_and_review(page: Any) -> None:
    _add_example(page, "audit")
    page.locator("a.badge[href$='/audit/']").nth(4).click()
    _shoot(page, "audit", 760)
    page.go_back()
    page.click(".tabs a[href$='/review/']")
    page.click("#submit button")
    page.click("#revisions a")
    _shoot(page, "review", 620)


def main() -> None:
    from tests.support.processes import environment, server

    with tempfile.TemporaryDirectory() as folder:
        os.environ.update(environment(folder))
        django.setup()
        from tests.support.chromium import chromium, create_administrator

        with server(environment(folder)) as site, chromium(site.url) as page:
            create_administrator(page)
            _calculation_and_book(page)
            _import_and_sizing(page, Path(folder))
            _audit_and_review(page)


if __name__ == "__main__":
    main()
