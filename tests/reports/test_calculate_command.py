import io
import json
import subprocess
import sys

import pytest
from django.core.management import call_command
from pypdf import PdfReader

from tests.support.cases import CASES
from tests.support.processes import ROOT, environment

PASSING, FAILING = CASES / "steel/w14x99-beam-column.toml", CASES / "steel/ipe300-elastic-buckling.toml"


def calculate(*arguments):
    out = io.StringIO()
    try:
        call_command("calculate", *map(str, arguments), stdout=out)
    except SystemExit as exit:
        return exit.code, out.getvalue()
    return 0, out.getvalue()


def test_it_prints_a_line_for_each_file_and_exits_by_the_worst(tmp_path):
    assert calculate(PASSING)[0] == 0
    assert calculate(PASSING, FAILING)[0] == 1
    code, out = calculate(FAILING, tmp_path / "missing.toml", PASSING, "--json")
    assert (code, [json.loads(line)["status"] for line in out.splitlines()]) == (2, ["fail", "refused", "pass"])


def test_the_table_gives_the_ratio_and_the_remedy_in_either_language():
    english, persian = calculate(FAILING)[1], calculate(FAILING, "--language", "fa")[1]
    assert "1.273" in english
    assert "brace the compression flange" in english
    assert "مردود" in persian


def test_a_failing_design_prints_as_failing(tmp_path):
    calculate(FAILING, "--pdf", tmp_path / "book.pdf", "--language", "en")
    text = " ".join(page.extract_text() for page in PdfReader(tmp_path / "book.pdf").pages)
    for expected in ("Contents", "The design fails.", "Not checked", "AISC 360-10 F2", "1.273"):
        assert expected in text


def test_it_needs_no_database(tmp_path):
    env = environment(tmp_path, DATABASE_URL="postgresql:///none?host=" + str(tmp_path))
    done = subprocess.run(
        [sys.executable, "manage.py", "calculate", PASSING, "--json"], env=env, cwd=ROOT, capture_output=True
    )
    assert (done.returncode, done.stderr) == (0, b"")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "utf-16", "utf-16-le", "cp1256"])
def test_a_file_as_windows_saves_it_reads_the_same(tmp_path, encoding):
    text = PASSING.read_text().replace('"LRFD"', '"بار مرده"')
    (tmp_path / "clean.toml").write_text(text, encoding="utf-8")
    (tmp_path / "saved.toml").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    assert calculate(tmp_path / "saved.toml", "--json") == calculate(tmp_path / "clean.toml", "--json")


@pytest.mark.parametrize(
    ("content", "field", "cause"),
    [
        ("", "file", "empty"),
        ('type = "steel.section"\n[inputs\n', "file", "line 2"),
        ('{"type": 1, "type": 2}', "file", "twice"),
        ("[" * 100_000, "file", "not valid"),
        ("[1, 2]", "file", "table"),
        ('type = "steel.sectoin"', "type", "steel.section"),
        ('type = "steel.section"', "inputs", "table"),
        ('type = "steel.section"\nsteel = "ST52"\n[inputs]\nsection = "IPE200"', "steel", "Unknown"),
        ('type = "steel.section"\nedition = 1300\n[inputs]\nsection = "IPE200"', "edition", "1392"),
        ('type = "steel.section"\n[inputs]\nsectoin = "IPE200"', "sectoin", "Did you mean section?"),
        (
            'type = "steel.section"\n[inputs]\nsection = {shape = "pipe", D = 200, t = "5 mm"}',
            "section.D",
            "unit is missing",
        ),
    ],
    ids=lambda value: value[:24],
)
def test_a_broken_file_is_refused_with_its_field_and_cause(tmp_path, content, field, cause):
    (tmp_path / "broken.toml").write_text(content)
    code, out = calculate(tmp_path / "broken.toml", "--json")
    error = json.loads(out)["errors"][0]
    assert (code, error["field"]) == (2, field)
    assert cause in error["message"]


def test_a_stray_byte_does_not_garble_the_persian(tmp_path):
    text = PASSING.read_text().replace('"LRFD"', '"بار مرده"')
    (tmp_path / "stray.toml").write_bytes(b"# \xff\n" + text.encode())
    assert json.loads(calculate(tmp_path / "stray.toml", "--json")[1])["checks"][0]["row"] == "بار مرده"
