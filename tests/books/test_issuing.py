import pytest

from apps.books.models import TypesetPages
from apps.jobs.models import Job
from apps.jobs.running import Attempt
from apps.projects import services
from apps.projects.models import Calculation, Project
from apps.reports import contents
from tests.support.documents import drawings, found, pdf_pages, sheet_rows, word_part


@pytest.fixture
def set_anew(monkeypatch):
    """The titles of the calculations that were typeset, not taken from the shelf."""
    titles, placed_blocks = [], contents.placed_blocks

    def watched(book, place, result):
        titles.append(result.title)
        return placed_blocks(book, place, result)

    monkeypatch.setattr(contents, "placed_blocks", watched)
    return titles


def test_each_format_comes_from_the_same_runs(project, members, issue):
    summary = pdf_pages(issue())[1]
    runs = list(project.calculations.values_list("last_run", flat=True))
    for row in sheet_rows(issue("xlsx"), "Summary of verdicts"):
        assert f"{row['Ratio']:.3f}" in summary
        assert f"{row['Ratio']:.3f}" in found(word_part(issue("docx", "summary")), "//w:t/text()")
    assert len(drawings(issue("dxf"))) >= 2
    assert list(project.calculations.values_list("last_run", flat=True)) == runs


def test_the_first_chapter_gives_the_codes_materials_and_soil(project, members, issue):
    Project.objects.filter(pk=project.pk).update(settings={"steel": "ST52", "site": {"city": "kerman", "soil": "III"}})
    chapter = pdf_pages(issue())[3]
    for expected in ("Mabhas 10 (1392)", "AISC 360-10", "ST52", "250 kgf/cm²", "Kerman", "175 to 375 m/s", "Very high"):
        assert expected in chapter


def test_a_reissue_sets_only_what_changed_and_equals_a_first_issue(members, owner, issue, set_anew):
    first = pdf_pages(issue())
    column = Calculation.objects.get(pk=members[0].pk)
    column.inputs["forces"] = [{"name": f"Heavy {index}", "P": "5000 kip"} for index in range(55)]
    services.save_calculation(column, column.version, owner)
    second = pdf_pages(issue())
    assert set_anew == ["Column C1", "Brace D1", "Column C1"]
    assert [any("1 Column C1 Fails" in page for page in pages) for pages in (first, second)] == [False, True]
    assert TypesetPages.objects.count() == 2
    TypesetPages.objects.all().delete()
    assert pdf_pages(issue()) == second


@pytest.mark.parametrize(
    "change",
    [
        lambda project, members: Calculation.objects.filter(pk=members[1].pk).update(title="Brace D2"),
        lambda project, members: Project.objects.filter(pk=project.pk).update(units="SI"),
        lambda project, members: services.move_calculation(members[1], -1),
        lambda project, members: Calculation.objects.filter(pk=members[1].pk).update(edition="1401"),
    ],
    ids=["title", "units", "place", "edition"],
)
def test_kept_pages_are_not_used_once_what_they_show_has_changed(project, members, issue, set_anew, change):
    issue(depth="summary")
    set_anew.clear()
    change(project, members)
    issue(depth="summary")
    assert any(title.startswith("Brace") for title in set_anew)


def test_each_language_and_depth_has_its_own_pages(members, browser, issue, set_anew):
    issue()
    issue(depth="summary")
    browser.cookies["django_language"] = "fa"
    issue()
    issue()
    assert len(set_anew) == 6


def test_progress_names_each_calculation(members, issue, monkeypatch):
    reports = []
    monkeypatch.setattr(Attempt, "report", lambda _attempt, share, note=None: reports.append((share, note)))
    issue(depth="summary")
    assert [note for _share, note in reports[-2:]] == ["Column C1", "Brace D1"]
    assert reports == sorted(reports)


def test_an_unknown_format_starts_nothing(project, browser):
    page = browser.post(f"/projects/{project.pk}/documents/", {"format": "exe", "depth": "full"}, follow=True)
    assert "Choose a depth and a format." in page.text
    assert not Job.objects.filter(kind="book")
