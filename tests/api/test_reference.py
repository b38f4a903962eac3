import io
from pathlib import Path

from django.core.management import call_command

from apps.engine.registry import all_types
from tests.support.cases import CASES, worked_cases

COMMITTED = Path(__file__).parents[2] / "docs/reference"


def read(folder):
    return {path.name: path.read_text(encoding="utf-8") for path in folder.glob("*.md")}


def test_the_committed_pages_are_current(tmp_path):
    call_command("reference", out=tmp_path, cases=CASES, stdout=io.StringIO())
    written, committed = read(tmp_path), read(COMMITTED)
    outdated = sorted(name for name in written | committed if written.get(name) != committed.get(name))
    assert not outdated, "run: python manage.py reference"


def test_the_pages_name_every_input_and_all_that_the_worked_cases_expect():
    pages = read(COMMITTED)
    for kind in all_types():
        expected = [case.expect for case in worked_cases() if case.type == kind.name and kind.analyses is None]
        names = {name for own in expected for part in ("values", "ratios", "failing") for name in own.get(part, ())}
        assert f"({kind.name}.md)" in pages["README.md"]
        assert [name for name in {*kind.inputs.fields, *names} if f"| `{name}` |" not in pages[f"{kind.name}.md"]] == []
