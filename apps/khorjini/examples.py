"""Passing inputs: one set for each type, and those of a four-storey khorjini building."""

from typing import Any

_SPANS = [{"l": "4.5 m", "V_g": "3.4 tonf"}, {"l": "3.8 m", "V_g": "2.8 tonf"}]
_COLUMN = {"d": "300 mm", "b": "250 mm", "t": "15 mm"}

SOFT_SEAT: dict[str, Any] = {
    "beam": "IPE200",
    "column": _COLUMN,
    "R": "6.2 tonf",
    "R_other": "5 tonf",
    "seat": {"kind": "soft", "angle": "L120x120x12", "L": "160 mm", "a": "8 mm"},
    "gusset": {"b": "100 mm", "h": "100 mm", "t": "8 mm", "a": "8 mm"},
    "straps": {"b": "100 mm", "t": "10 mm", "spacing": "85 cm", "top_clear": "20 mm"},
}
STIFF_SEAT_BRACED: dict[str, Any] = {
    **SOFT_SEAT,
    "R": "12 tonf",
    "R_other": "10 tonf",
    "seat": {
        "kind": "stiff", "w": "120 mm", "L": "140 mm", "t": "10 mm", "b": "100 mm", "h": "150 mm", "t_g": "10 mm",
        "a": "6 mm",
    },
    "stiffener": {"t": "10 mm", "a": "5 mm"},
    "braces": {
        "upper": {"A": "22 cm2", "angle": "36 deg", "P_E": "9 tonf"},
        "lower": {"A": "27 cm2", "angle": "36 deg", "P_E": "13 tonf"},
        "amplification": 2,
        "Gx": {"L": "560 mm", "b": "260 mm", "t": "10 mm", "a": "6 mm"},
        "Tx": {"L": "200 mm", "t": "10 mm", "a": "6 mm"},
        "ribs": {"b": "80 mm", "t": "8 mm"},
    },
}  # fmt: skip
TYPE_1: dict[str, Any] = {
    "beam": "IPE160",
    "column": _COLUMN,
    "spans": [{"l": "4 m", "V_g": "2.2 tonf"}, {"l": "3.5 m", "V_g": "1.9 tonf"}],
    "M_p_factor": 1.17,
    "straps": {"b": "90 mm", "t": "8 mm", "spacing": "70 cm"},
    "top": {"t": "12 mm", "L": "370 mm", "a": "7 mm"},
    "bottom": {"t": "12 mm", "L": "260 mm", "a": "5 mm"},
    "tongue": {"b": "220 mm", "L": "50 mm", "a": "8 mm"},
    "vertical": {"t": "15 mm", "d_1": "50 mm", "d_2": "70 mm", "L": "130 mm", "a": "6 mm"},
    "backing_t": "12 mm",
}
TYPE_2: dict[str, Any] = {
    "beam": "IPE200",
    "electrode": "E70",
    "ductility": "intermediate",
    "column": _COLUMN,
    "spans": _SPANS,
    "M_p_factor": 1.17,
    "straps": {"b": "100 mm", "t": "10 mm", "spacing": "85 cm"},
    "R_plate": {"t": "30 mm", "a": "10 mm"},
    "doubler_t": "8 mm",
    "continuity": {"t": "30 mm", "a": "6 mm"},
}
TYPE_2_COMPLETE: dict[str, Any] = {
    **TYPE_2,
    "R_plate": {"t": "30 mm", "a": "10 mm", "L_4": "300 mm"},
    "braces": STIFF_SEAT_BRACED["braces"],
    "orthogonal": {
        "beam": "IPE160",
        "l": "3.6 m",
        "V_g": "1.2 tonf",
        "plate": {"t": "50 mm", "L": "400 mm", "a": "7 mm"},
        "filler": {"L": "330 mm", "t": "12 mm", "a": "8 mm"},
        "brace": {
            "A": "11 cm2", "angle": "45 deg", "P_E": "4 tonf", "amplification": 2, "L_h": "280 mm", "L_v": "220 mm",
            "t": "8 mm", "a": "5 mm", "L_w": "400 mm",
        },
    },
}  # fmt: skip
RIGID_FRAME: dict[str, Any] = {
    "connection": "rigid_type2",
    "ductility": "intermediate",
    "stiff_system": False,
    "height": "12.8 m",
    "beam": "IPE200",
    "span": "4.5 m",
    "f_a": "620 kgf/cm2",
    "storey": {"P": "760 tonf", "drift": "12 mm", "V": "62 tonf", "h": "3.2 m"},
    "top": {
        "columns": [{"I": "20500 cm4", "L": "3.2 m"}] * 2,
        "beams": [{"I": "1943 cm4", "L": span} for span in ("4.8 m", "4.8 m", "4.1 m", "4.1 m")],
    },
    "base": "fixed",
    "column_ties": "cover_plates",
}
SIMPLE_FRAME: dict[str, Any] = {"connection": "simple", "stiff_system": True, "column_ties": "cover_plates"}
