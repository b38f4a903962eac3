import json
import math

import pytest

from apps.engine.errors import Refusal
from apps.etabs.members import Member, assignments, columns_on_supports
from apps.etabs.reader import read_bytes, read_text
from apps.etabs.units import Units

MODEL = """$ File D:\\Clients\\Secret\\tower.e2k saved 1/1/2020
  PROGRAM  "ETABS"  VERSION "19.1.0"
  UNITS  "KGF"  "M"  "C"
$ STORIES - IN SEQUENCE FROM TOP
  STORY "بام"  HEIGHT 3.25 MASTERSTORY "Yes"
  STORY "Story1"  HEIGHT 4
  STORY "Base"  ELEV -1.5
  MATERIAL  "S240"  TYPE "Steel"  GRADE "E"
  MATERIAL  "S240"  SYMTYPE "Isotropic"  E 2.1E+10
  MATERIAL  "S240"  FY 2.4E+07  FU 3.7E+07
  FRAMESECTION  "Box 12""_a"  MATERIAL "S240"  SHAPE "Steel Tube"  D 0.3 B 0.25 TF 0.02 TW 0.015
  FRAMESECTION  "P1"  MATERIAL "S240"  SHAPE "Steel Pipe"  D 0.219 T 0.008
  FRAMESECTION  "P1"  AMOD 2
  LINE  "C1"  COLUMN  "7"  "7"  1
  LINEASSIGN  "C1"  "Story1"  SECTION "P1"  RELEASE "TI M2I"ANG 90
  LINEASSIGN  "C1"  "Story1"  MINNUMSTA 3
  LINEASSIGN  "C1"  "بام"  SECTION "Box 12""_a"
  COMBO "U1"  TYPE "Linear Add"
  COMBO "U1"  DESIGN "Steel"  COMBOTYPE "Strength"
  COMBO "U1"  LOADCASE "Dead"  SF 1.4
  COMBO "ENV"  TYPE "ENVE"
  COMBO "ENV"  COMBO "U1"  SF -1
$ LOG
  STORY "Secret"  HEIGHT 9
"""


def records(data, units=None):
    return {table.kind: table.records() for table in read_bytes(data, units).tables}


def test_the_model_gives_its_five_tables():
    read = records(MODEL.encode())
    assert list(read) == ["stories", "materials", "frame_sections", "frame_assignments", "load_combinations"]
    assert [tuple(row.values()) for row in read["stories"]] == [
        ("بام", 3250, 5750),
        ("Story1", 4000, 2500),
        ("Base", 0, -1500),
    ]
    assert read["materials"] == [
        pytest.approx({"name": "S240", "type": "steel", "E": 205939.65, "F_y": 235.3596, "F_u": 362.84605, "f_c": None})
    ]
    assert [(row["name"], row["h"], row["b"], row["t_w"]) for row in read["frame_sections"]] == [
        ('Box 12"_a', 300, 250, 15),
        ("P1", 219, None, 8),
    ]
    assert [(row["section"], row["kind"], row["angle"]) for row in read["frame_assignments"]] == [
        ("P1", "column", math.pi / 2),
        ('Box 12"_a', "column", 0),
    ]
    assert read["load_combinations"][1] == {"name": "ENV", "type": "envelope", "terms": [{"name": "U1", "factor": -1}]}


@pytest.mark.parametrize("mark", [",", "/", "٫"])
def test_numbers_may_follow_the_locale(mark):
    assert records(MODEL.replace(".", mark).encode()) == records(MODEL.encode())


@pytest.mark.parametrize("encoding", ["cp1256", "utf-16", "utf-8-sig"])
def test_any_encoding_and_line_end(encoding):
    assert records(MODEL.replace("\n", "\r\n", 7).encode(encoding)) == records(MODEL.encode())


def test_the_users_folders_are_never_kept():
    reading = read_text(MODEL)
    assert reading.program == "ETABS 19.1.0"
    assert "Secret" not in json.dumps([table.records() for table in reading.tables])
    assert not any(b"Secret" in table.to_bytes() for table in reading.tables)


def test_without_units_the_user_gives_them():
    bare = MODEL.replace("UNITS", "$").encode()
    assert records(bare, Units("kgf", "m")) == records(MODEL.encode(), Units("N", "mm"))
    with pytest.raises(Refusal) as refusal:
        records(bare)
    assert refusal.value.problems[0].field == "units"


def test_a_support_finds_its_column():
    tables = [table for table in read_text(MODEL).tables if table.kind == "frame_assignments"]
    column = columns_on_supports(tables)[Member("Base", "7")]
    assert column == Member("Story1", "C1")
    assert (assignments(tables)[column].section, assignments(tables)[column].angle) == ("P1", math.pi / 2)
