"""A base in round numbers, in N and mm."""

import math

from apps.engine.runner import calculate

B, D, F_2, F_3 = 600, 500, 240, 190
A_B = math.pi * 25**2 / 4
Z_3, Z_2 = (200 * 300**2 - 160 * 260**2) / 4, (300 * 200**2 - 260 * 160**2) / 4
PLAIN = {
    "section": {"shape": "box", "h": "300 mm", "b": "200 mm", "t": "20 mm"},
    "steel": {"F_y": "240 MPa", "F_u": "370 MPa"},
    "f_c": "25 MPa",
    "seismic": False,
    "plate": {"B": "600 mm", "D": "500 mm", "t": "40 mm"},
    "pedestal": {"B": "2000 mm", "D": "2000 mm"},
    "anchors": {
        "d": "25 mm",
        "n_B": 3,
        "n_D": 3,
        "edge": "60 mm",
        "h_ef": "600 mm",
        "F_y": "400 MPa",
        "F_u": "600 MPa",
    },
    "electrode": "E70",
}
SEISMIC = {"seismic": True, "H_s": "3000 mm"}


def row(kind="ordinary", **forces):
    """In kN and kN·m."""
    return {"kind": kind, **{name: f"{size} {'kN*m' if name[0] == 'M' else 'kN'}" for name, size in forces.items()}}


def inputs(*rows, **changes):
    merged = {name: PLAIN[name] | table for name, table in changes.items() if name in ("plate", "pedestal", "anchors")}
    return PLAIN | {"forces": list(rows or [row(P=500)])} | changes | merged


def base(*rows, edition=None, **changes):
    return calculate("base_plates.column_base", inputs(*rows, **changes), edition)
