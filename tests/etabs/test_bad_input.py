import io
import json
import zipfile
from contextlib import suppress

import pytest
from django.core.management import call_command
from django.utils import translation
from hypothesis import given, settings
from hypothesis import strategies as st

from apps.engine.errors import Refusal
from apps.etabs import limits
from apps.etabs.reader import read_bytes, read_text
from apps.etabs.table import Table
from apps.etabs.units import Units
from tests.etabs.test_layouts import LAYOUTS
from tests.etabs.test_model_text import MODEL
from tests.support.workbooks import cells, pasted, table_of, workbook

TABLE = """TABLE:  Joint Reactions
Story|Label|Output Case|FX|FY|FZ|MX|MY|MZ
|||kN|kN|kN|kN-m|kN-m|kN-m
پايه|1|U1|-1.25|0|1234.5|0|2.125|0
پايه|2|U1|0.5|0|80|0|1.5E-02|0"""
TEXT = pasted(TABLE)
PERSIAN = str.maketrans("0123456789.", "۰۱۲۳۴۵۶۷۸۹٫")


def numbers_as(change, separator="\t"):
    rows = cells(TABLE)
    return "\n".join(
        separator.join(row) for row in rows[:3] + [row[:3] + list(map(change, row[3:])) for row in rows[3:]]
    )


def refusal_of(data, units=None):
    with pytest.raises(Refusal) as refusal, translation.override("en"):
        read_bytes(data if isinstance(data, bytes) else data.encode(), units)
    with translation.override("en"):
        return refusal.value.problems[0].field, str(refusal.value.problems[0].message)


SAVED_AGAIN = {
    **{encoding: TEXT.encode(encoding) for encoding in ("utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "cp1256")},
    "crlf": TEXT.replace("\n", "\r\n"),
    "commas": pasted(TABLE, ","),
    "separator line": "sep=;\n" + pasted(TABLE, ";"),
    "decimal commas": numbers_as(lambda cell: cell.replace(".", ","), ";"),
    "quoted decimal commas": numbers_as(lambda cell: f'"{cell.replace(".", ",")}"', ","),
    "slashes": numbers_as(lambda cell: cell.replace(".", "/")),
    "Persian digits": numbers_as(lambda cell: cell.translate(PERSIAN).replace("-", "−")),
    "thousands": TEXT.replace("1234.5", "1,234.5"),
    "thousands by points": numbers_as(lambda cell: cell.replace(".", ",").replace("1234", "1.234"), ";"),
    "minus behind": TEXT.replace("-1.25", "1.25-"),
    "labels as decimals": TEXT.replace("\t1\tU1", "\t1.0\tU1"),
    "capitals": TEXT.upper(),
    "blank rows": TEXT.replace("\n", "\n\n"),
    "title and footer": f"Project 12\n\n{TEXT}\nChecked on Sunday\nTotal\t\t\t1\t1\t1",
    "units in the headers": pasted(TABLE.replace("|||kN|kN|kN|kN-m|kN-m|kN-m\n", "")).replace(
        "FX\tFY\tFZ\tMX\tMY\tMZ", "FX (kN)\tFY [kN]\tFZ kN\tMX (kN-m)\tMY (kN.m)\tMZ (kN-m)"
    ),
    "workbook": workbook(Empty=[], Renamed=TABLE),
}


@pytest.mark.parametrize("name", SAVED_AGAIN)
def test_saved_again_it_reads_the_same(name):
    data = SAVED_AGAIN[name]
    (table,) = read_bytes(data if isinstance(data, bytes) else data.encode()).tables
    assert [(row["story"], row["label"], row["FX"], row["FZ"], row["MY"]) for row in table.records()] == [
        ("پايه", "1", -1250, 1234500, 2125000),
        ("پايه", "2", 500, 80000, 15000),
    ]


@pytest.mark.parametrize(
    ("data", "field", "cause"),
    [
        ("", "file", "empty"),
        ("a,b\n1,2", "file", "recognised"),
        (TEXT.replace("80", "8O"), "file", "Row 5, column FZ"),
        (TEXT.replace("80", "inf"), "file", "not a number"),
        (TEXT.replace("80", "1,250"), "file", "thousands"),
        (numbers_as(lambda cell: "1,250"), "file", "thousands"),
        (numbers_as(lambda cell: cell.replace(".", ","), ","), "file", "more cells than the header"),
        (TEXT.replace("U1", '"U1', 1), "file", "quotation mark"),
        (TEXT.replace("kN-m", "kN", 1), "units", "MX"),
        (TEXT.replace("kN\t", "\t", 1), "units", "FX"),
        (pasted("Story|UX|UY\n|kN|kN\nRF|1|1"), "units", "UX"),
        (TEXT.rpartition("kN-m")[0], "file", "no rows"),
        (workbook(Sheet=TABLE)[:900], "file", "damaged"),
        (b"\xd0\xcf\x11\xe0\xa1\xb1\x1a\xe1" + bytes(600), "file", "damaged"),
    ],
    ids=lambda value: "" if len(value) > 30 else None,
)
def test_the_refusal_names_its_cause(data, field, cause):
    found, message = refusal_of(data)
    assert found == field
    assert cause in message


def test_the_files_own_units_win():
    assert table_of(TABLE, "tonf,cm").records()[0]["FZ"] == 1234500


def test_skipped_rows_are_counted_and_data_below_the_end_is_reported():
    reading = read_text(
        pasted(TABLE + "\n\nBase|3|U1|1|1|1|1|1|1\nSum|||1|1|1\n|4|U1|1|1|1|1|1|1\nBase|5|U1|1|1|1|1|1|1")
    )
    (table,) = reading.tables
    assert len(table) == 3
    assert {(own.reason, own.count, own.first_row) for own in table.skipped} == {
        ("blank", 1, 6),
        ("sum", 1, 8),
        ("after_end", 2, 9),
    }
    assert len(reading.warnings) == 1


def test_a_stored_table_comes_back_whole():
    table = table_of(TABLE + "\nTotal|||1|1|1")
    again = Table.from_bytes(table.to_bytes())
    assert (again.kind, again.records(), again.units, again.skipped) == (
        table.kind, table.records(), table.units, table.skipped
    )  # fmt: skip


@pytest.mark.parametrize(
    ("limit", "value", "cause"),
    [("LARGEST_FILE_MB", 0, "larger than"), ("LARGEST_UNPACKED_MB", 0, "Unpacked"), ("MOST_ROWS", 4, "4 rows")],
)
def test_a_limit_refuses_before_any_sheet_is_read(monkeypatch, limit, value, cause):
    monkeypatch.setattr(limits, limit, value)
    monkeypatch.setattr("apps.etabs.workbook.CalamineWorkbook", None)
    assert cause in refusal_of(workbook(Sheet=TABLE))[1]


def test_a_stray_far_cell_is_refused_before_memory_is_set_aside(monkeypatch):
    monkeypatch.setattr("apps.etabs.workbook.CalamineWorkbook", None)
    rows = [*cells(TABLE), *[[]] * 9000, [*[""] * 9000, "x"]]
    assert "stray cells" in refusal_of(workbook(Sheet=rows))[1]


def test_another_archive_is_named_as_such():
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w") as archive:
        archive.writestr("forces.csv", TEXT)
    assert "archive" in refusal_of(buffer.getvalue())[1]


def test_the_command_prints_a_line_for_a_table_or_the_refusal(tmp_path):
    path, out = tmp_path / "pasted.txt", io.StringIO()
    path.write_text(pasted(LAYOUTS["9.7 beams"][0]))
    call_command("read_table", str(path), "--json", "--units", "kN,cm", stdout=out)
    assert json.loads(out.getvalue())["rows"][0]["M3"] == -30000
    for units in ([], ["--units", "m,kN"]):
        out = io.StringIO()
        with pytest.raises(SystemExit, match="2"):
            call_command("read_table", str(path), "--json", *units, stdout=out)
        assert json.loads(out.getvalue())["errors"][0]["field"] == "units"


ORIGINALS = [MODEL, TEXT, *(pasted(text) for text, _kind, _row in LAYOUTS.values())]
SCRAPS = st.sampled_from(["\t", "\n", ",", ";", '"', "", "1e999", "nan", "1,250", "Story", "TABLE:", "Max", "²", "\0"])


def damaged(original, edits):
    for share, length, scrap in edits:
        at = int(share * len(original))
        original = original[:at] + scrap + original[at + length :]
    return original


def reads_or_refuses(data):
    with suppress(Refusal):
        tables = read_bytes(data, Units("kN", "m")).tables
        assert tables
        for table in tables:
            assert json.dumps(Table.from_bytes(table.to_bytes()).records(), allow_nan=False) != "[]"


@settings(max_examples=600, derandomize=True, deadline=None)
@given(
    st.sampled_from(ORIGINALS), st.lists(st.tuples(st.floats(0, 1), st.integers(0, 12), SCRAPS | st.text(max_size=5)))
)
def test_damaged_text_is_read_or_refused(original, edits):
    reads_or_refuses(damaged(original, edits).encode())


@settings(max_examples=200, derandomize=True, deadline=None)
@given(st.lists(st.tuples(st.floats(0, 1), st.integers(0, 12), SCRAPS | st.text(max_size=5))))
def test_damaged_model_text_is_read_or_refused(edits):
    reads_or_refuses(damaged(MODEL, edits).encode())


@settings(max_examples=100, derandomize=True, deadline=None)
@given(st.lists(st.tuples(st.floats(0, 1), st.integers(0, 3), st.binary(max_size=3)), max_size=3))
def test_a_damaged_workbook_is_read_or_refused(edits):
    reads_or_refuses(damaged(SAVED_AGAIN["workbook"], edits))
