"""A made-up model of four columns, as ETABS exports it."""

import io
from itertools import product

from openpyxl import Workbook

MODEL = r"""$ File C:\Clients\Secret\tower.e2k saved
  PROGRAM  "ETABS"  VERSION "20.0.0"
  UNITS  "KN"  "M"  "C"
  STORY "S2"  HEIGHT 4
  STORY "S1"  HEIGHT 3
  STORY "Base"  ELEV 0
  FRAMESECTION  "COL"  MATERIAL "S"  SHAPE "Steel Tube"  D 0.25 B 0.25 TF 0.015 TW 0.015
  LINE  "C1"  COLUMN  "1"  "1"  1
  LINE  "C2"  COLUMN  "2"  "2"  1
  LINE  "B1"  BEAM  "1"  "2"  0
  LINE  "D1"  BRACE  "1"  "2"  1
  LINEASSIGN  "C1"  "S1"  SECTION "COL"
  LINEASSIGN  "C1"  "S2"  SECTION "COL"
  LINEASSIGN  "C2"  "S1"  SECTION "COL"  ANG 90
  LINEASSIGN  "B1"  "S1"  SECTION "IPE300"
  LINEASSIGN  "D1"  "S1"  SECTION "2UNP120"
  COMBO "U1"  TYPE "Linear Add"
  COMBO "U1"  LOADCASE "Dead"  SF 1.4
  COMBO "U2"  TYPE "Linear Add"
  COMBO "U2"  LOADCASE "Dead"  SF 1.2
  COMBO "U2"  LOADCASE "EX"  SF 2.5
$ LOG
  C:\Clients\Secret\tower.edb
"""


def reactions(loads):
    """A workbook. `loads` gives each support's FZ under U1, in kN; U2 has half of it, and MX = 20 kN·m."""
    workbook, file = Workbook(), io.BytesIO()
    sheet = workbook.active
    sheet.append(["TABLE:  Joint Reactions"])
    sheet.append(["Story", "Label", "Output Case", "Case Type", "FX", "FY", "FZ", "MX", "MY", "MZ"])
    sheet.append([None] * 4 + ["kN"] * 3 + ["kN-m"] * 3)
    for label, FZ in loads.items():
        sheet.append(["Base", label, "Dead", "LinStatic", 0, 0, 9000, 0, 0, 0])
        sheet.append(["Base", label, "U1", "Combination", 10, 0, FZ, 0, 0, 0])
        sheet.append(["Base", label, "U2", "Combination", 10, 0, FZ / 2, 20, 0, 0])
    workbook.save(file)
    return file.getvalue()


def member_forces(kind, *members):
    """Text in kN and m, which it does not state."""
    places = product(members, ("U1", "U2"), (0, 2.5))
    rows = [f"{story},{label},{case},{station},-100,0,0,0,0,0" for (story, label), case, station in places]
    return "\n".join([f"Story,{kind},Load,Loc,P,V2,V3,T,M2,M3", *rows]).encode()
