"""An example project: a real three-storey building's book (Kerman, 1395), with the figures that it prints."""

from typing import Any

from apps.engine.registry import Example, ExampleProject, get_type, register_examples
from apps.engine.text import Text, _

PROJECT = ExampleProject("audit", _("Example: auditing a book made elsewhere"))


def _column(cover_t: str) -> dict[str, str]:
    return {"shape": "double_i", "profile": "IPE200", "spacing": "200 mm", "cover_b": "240 mm", "cover_t": cover_t}


def _each(unit: str, *figures: float) -> list[str]:
    return [f"{figure} {unit}" for figure in figures]


# The book's drawings are lost, so its storeys, step size, rib layout, embedment and stitches are assumed.
_STOREYS = [
    {"height": "4.3 m", "dead": "125 tonf", "live": "30 tonf"},
    {"height": "3.6 m", "dead": "120 tonf", "live": "30 tonf"},
    {"height": "3.6 m", "dead": "110 tonf"},
    {"height": "2.6 m", "dead": "18 tonf"},
]
_GUSSET = {
    "brace": {"shape": "double_channel", "profile": "UNP120", "gap": "12 mm", "toes": "in"},
    "L": "6 m",
    "angle": "36 deg",
    "connector_spacing": "600 mm",
    "beam": "IPE180",
    "column": _column("12 mm"),
    "gusset": {"t": "12 mm", "L_b": "500 mm", "L_c": "400 mm", "setback": "200 mm"},
    "welds": {"L": "250 mm", "a_brace": "6 mm", "a_beam": "6 mm", "a_column": "7 mm"},
    "forces": [{"name": "ΩE", "kind": "amplified", "P": "52 tonf"}],
}

_BOOK: list[tuple[Text, str, dict[str, Any], dict[str, Any]]] = [
    (
        _("Dead loads of the book"),
        "loads.dead",
        {
            "items": [
                {"assembly": "deck_floor"},
                {"assembly": "deck_roof"},
                {"assembly": "stair_flight", "riser": "18 cm", "tread": "30 cm"},
                {"assembly": "wall_facade", "height": "3 m"},
                {"assembly": "parapet", "height": "1.5 m"},
            ]
        },
        {"w": _each("kgf/m2", 451, 462, 633, 320, 483)},
    ),
    (
        _("Snow load of the book"),
        "loads.snow",
        {"city": "kerman", "exposure": "sheltered", "drifts": [{"height": "1.5 m", "roof_length": "16 m"}]},
        {"C_e": 1.2, "P_r": "84 kgf/m2", "P_uniform": "84 kgf/m2"},
    ),
    (
        _("Seismic coefficients of the book"),
        "loads.seismic",
        {
            "city": "kerman",
            "soil": "III",
            "penthouse": True,
            "storeys": _STOREYS,
            "x": {"system": "dual_steel_imf_intermediate_wall", "T_analytical": "0.32 s"},
            "y": {"system": "steel_imf", "T_analytical": "0.9 s"},
        },
        {
            "A": 0.35, "T_empirical_x": "0.35 s", "T_x": "0.4 s", "T_y": "0.62 s", "B_x": 2.75, "C_x": 0.275,
            "C_y": 0.1925, "C_drift_y": 0.161, "rho_x": 1, "rho_y": 1,
        },
    ),
    (
        _("Base plate of the book"),
        "base_plates.column_base",
        {
            "section": _column("10 mm"),
            "f_c": "250 kgf/cm2",
            "H_s": "340 cm",
            "plate": {"B": "55 cm", "D": "55 cm", "t": "20 mm"},
            "pedestal": {"B": "100 cm", "D": "100 cm"},
            "anchors": {"d": "25 mm", "n_B": 4, "n_D": 4, "edge": "7.5 cm", "h_ef": "40 cm"},
            "stiffeners": {"h": "250 mm", "t": "10 mm", "a": "6 mm"},
            "forces": [
                {"name": "U1", "P": "49.07 tonf", "M3": "11.5 tonf*m"},
                {"name": "1.41D+L+0.2S+ΩE", "kind": "amplified", "P": "87 tonf", "M3": "37.3 tonf*m"},
            ],
        },
        {
            "Z_3": "1052 cm3", "V2_seismic": "7.4 tonf", "M3_seismic": "25.2 tonf*m", "F_p": "250 kgf/cm2",
            "A_1_required": "390 cm2", "x": "20 cm", "f_p": "105 kgf/cm2", "m_c": "2160 kgf*cm/cm",
            "m_b": "1805 kgf*cm/cm", "M_s": "5.6 tonf*m", "M_cs3": "14.3 tonf*m", "T": "58 tonf",
            "F_nv": "4500 kgf/cm2", "l_d": "120.9 cm", "l_dh": "35.4 cm",
        },
    ),
    (
        _("Moment connection of the book"),
        "moment_connections.wfp",
        {
            "beam": {"shape": "plate_girder", "h_w": "250 mm", "t_w": "8 mm", "b_f": "150 mm", "t_f": "12 mm"},
            "column": _column("12 mm"),
            "clear_span": "5 m",
            "w_u": "2089 kgf/m",
            "P_u": "0 tonf",
            "gap": "0 mm",
            "top": {"b": "240 mm", "b_end": "130 mm", "t": "20 mm", "L": "400 mm", "L_w": "250 mm", "a": "12 mm"},
            "bottom": {"b": "240 mm", "t": "15 mm", "L": "300 mm", "a": "12 mm"},
            "web": {"kind": "angle", "h": "220 mm", "b": "100 mm", "t": "10 mm", "a_beam": "5 mm", "a_column": "5 mm"},
        },
        {
            "M_pr": "19.7 tonf*m", "S_h": "45 cm", "L_h": "410 cm", "V_pr": "11.7 tonf", "V_u": "12.7 tonf",
            "M_u": "25.1 tonf*m", "lever": "28.4 cm", "T": "88 tonf", "A_top": "48 cm2", "l_w_top_required": "60 cm",
            "x_bar": "2.27 cm", "x_web": "2.27 cm", "y_web": "7.73 cm", "f_web_beam": "416 kgf/cm",
            "f_web_column": "528 kgf/cm", "R_beam_web_yielding": "24.9 tonf", "R_beam_web_crippling": "25 tonf",
            "R_web_yielding": "100 tonf", "R_web_crippling": "485 tonf",
        },
    ),
    (
        _("Gusset of the book"),
        "bracing.gusset",
        _GUSSET,
        {
            "e_b": "8 cm", "e_c": "10.5 cm", "W": "37 cm", "I_beam": "1940 cm4", "A_g": "26.8 cm2", "T_e": "77 tonf",
            "T_u": "52 tonf", "f_brace": "520 kgf/cm", "r_gusset": "0.36 cm", "lambda_gusset": 55,
            "F_cr_gusset": "2064 kgf/cm2", "P_c_gusset": "26.7 tonf", "H_b": "41 tonf", "V_c": "30 tonf",
            "M_b": "3.3 tonf*m", "M_c": "3.2 tonf*m", "f_beam": "570 kgf/cm", "f_column": "707 kgf/cm",
        },
    ),
    (
        _("Gusset of the book, with its stiffener"),
        "bracing.gusset",
        {**_GUSSET, "stiffener": {"b": "100 mm", "t": "10 mm"}},
        {"I_gusset": "1334 cm4", "lambda_gusset": 3.3, "F_cr_gusset": "2400 kgf/cm2"},
    ),
    (
        _("Column splice of the book"),
        "splices.column_welded",
        {
            "lower": {"shape": "double_i", "profile": "IPE200", "spacing": "200 mm"},
            "H_s": "290 cm",
            "x": "130 cm",
            "flange_plate": {"b": "25 cm", "t": "12 mm", "L_w": "28 cm", "a": "8 mm"},
            "web_plate": {"b": "14 cm", "t": "8 mm", "L_w": "26 cm", "a": "5 mm"},
            "doubler": {"b": "11 cm", "t": "10 mm", "L_w": "18 cm", "a": "7 mm"},
            "forces": [
                {"name": "U1", "P": "4 tonf", "M2": "5 tonf*m", "M3": "2.5 tonf*m"},
                {"name": "ΩE", "kind": "amplified", "P": "0.8 tonf"},
            ],
        },
        {
            "V3_seismic": "9.5 tonf", "M3_seismic": "12.7 tonf*m", "M2_seismic": "16.4 tonf*m", "y_flange": "20.6 cm",
            "A": "104.4 cm2", "I_3": "6618 cm4", "I_2": "8806 cm4", "Z_3": "1394 cm3", "Z_2": "1244 cm3",
            "P_c": "225 tonf", "M_c3": "30.1 tonf*m", "M_c2": "26.8 tonf*m", "interaction": 0.24, "t_w": "0.53 cm",
            "L_flange_end_weld": "25 cm", "N_flange": "66.2 tonf", "N_web": "24.6 tonf", "N_doubler": "24.6 tonf",
            "N_web_weld": "33 tonf",
        },
    ),
]  # fmt: skip


def register() -> None:
    for title, type_name, inputs, claimed in _BOOK:
        kind = get_type(type_name)
        register_examples(Example(PROJECT, title, kind, inputs, kind.editions[0].key, claimed))
