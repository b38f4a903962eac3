"""Rules that no worked case reaches. Expected figures are worked here, in N and mm. ST37: 235.36 and 362.85 MPa."""

import math

import pytest

from apps.engine.runner import calculate
from apps.engine.sizing import size
from tests.support.cases import base_units, changed_case
from tests.support.results import ratios, refused_fields, value, warns

F_Y, F_U = 235.36, 362.85
BOOK, BOX, IPB, GRAVITY = "column_book_type1", "column_box", "column_ipb", "column_book_type1_ordinary_row"
BOLTED, BEARING = "beam_bolted_seismic", "beam_bolted_bearing_type_net_flange"
WELDED, WIDE = "beam_welded_seismic", "beam_welded_wide_plate"


def changed(name, changes=None):
    return changed_case(f"splices/{name}.toml", changes)


def run(name, changes=None):
    return calculate(*changed(name, changes))


def near(expected):
    return pytest.approx(base_units(expected), rel=0.003)


def double_i(profile, spacing):
    return {"shape": "double_i", "profile": profile, "spacing": f"{spacing} mm"}


@pytest.mark.parametrize(
    ("case", "changes", "field"),
    [
        (BOX, {"lower.shape": "hss"}, "lower"),
        (BOOK, {"upper": {**double_i("IPE180", 200), "cover_b": "220 mm", "cover_t": "8 mm"}}, "upper"),
        (BOX, {"upper": "IPB300"}, "upper"),
        (BOX, {"upper.b": "310 mm"}, "upper"),
        (BOX, {"upper.h": "239 mm"}, "upper"),
        (BOX, {"flange_plate.b": "277 mm"}, "flange_plate.b"),
        (BOOK, {"flange_plate.b": "190 mm"}, "flange_plate.b"),
        (BOX, {"web_plate.b": "277 mm"}, "web_plate.b"),
        (BOOK, {"doubler.b": "127 mm"}, "doubler.b"),
        (BOOK, {"doubler.L_w": "254 mm"}, "doubler.L_w"),
        (BOOK, {"gap": "81 mm"}, "gap"),
        (BOOK, {"gap": "-1 mm"}, "gap"),
        (BOOK, {"forces": []}, "forces"),
        (BOOK, {"forces": [{"P": "4 tonf"}]}, "forces"),
        (BOOK, {"seismic": False}, "forces"),
        (BOOK, {"H_s": None}, "H_s"),
        (BOOK, {"x": None}, "x"),
        (BOOK, {"H_clear": "3 m"}, "H_clear"),
        (BOOK, {"x": "2.9 m"}, "x"),
        (WELDED, {"section": "UNP200"}, "section"),
        (WELDED, {"forces.0.V3": "1 kN"}, "forces.0.V3"),
        (WELDED, {"gap": "51 mm"}, "gap"),
        (WELDED, {"x": None}, "x"),
        (WELDED, {"web_plate.h": "208 mm"}, "web_plate.h"),
        (WELDED, {"web_plate.a": None}, "web_plate.a"),
        (WELDED, {"flange_plate.b": "120 mm"}, "flange_plate.b"),
        (WELDED, {"flange_plate.b": "150 mm"}, "flange_plate.b"),
        (WIDE, {"flange_plate.L_w": "169 mm"}, "flange_plate.L_w"),
        (BOLTED, {"web_plate.h": "401 mm"}, "web_plate.h"),
        (BOLTED, {"web_plate.n": 3}, "web_plate.n"),
        (BOLTED, {"web_bolts": None}, "web_bolts"),
        (BOLTED, {"bolts.grade": "4.6"}, "bolts.grade"),
        (BOLTED, {"bolts.hole": "22 mm"}, "bolts.hole"),
        (BOLTED, {"bolts.hole": "25 mm"}, "bolts.hole"),
        (BOLTED, {"flange_bolts.rows": 1}, "flange_bolts.rows"),
        (BOLTED, {"flange_bolts.pitch": "26 mm"}, "flange_bolts"),
        (BOLTED, {"flange_bolts.gauge": "174 mm"}, "flange_bolts"),
        (BOLTED, {"flange_bolts.gauge": "31 mm"}, "flange_bolts"),
        (BOLTED, {"web_bolts.end": "13 mm"}, "web_bolts"),
        (BOLTED, {"web_bolts.pitch": "105 mm"}, "web_bolts"),
        (BOLTED, {"web_bolts.gauge": None}, "web_bolts.gauge"),
    ],
)
def test_refusals(case, changes, field):
    assert refused_fields(run(case, changes)) == [field]


@pytest.mark.parametrize(
    ("case", "changes"),
    [
        (BOX, {"flange_plate.b": "27.6 cm", "gap": "0 mm"}),
        (BOOK, {"doubler.L_w": "253 mm", "gap": "80 mm"}),
        (WELDED, {"flange_plate.b": "119 mm", "gap": "0 mm"}),
        (BOLTED, {"bolts.grade": 10.9, "bolts.hole": "24 mm"}),
    ],
)
def test_inputs_at_their_limits_are_taken(case, changes):
    assert all(ratio < 10 for ratio in ratios(run(case, changes)).values())


def test_the_figures_of_the_books_errata_are_values():
    result = run(BOOK)
    assert value(result, "y_flange") == near("10.6 cm")
    assert value(result, "L_flange_end_weld") == near("15 cm")
    assert value(result, "t_w") == near("5.6 mm")
    assert value(result, "N_web_weld") == near("46.96 tonf")
    assert value(result, "share_flange_3") == near(2 * 30 * 10.6**2 / 7329)
    assert warns(result, "probably missing")


def test_the_u_weld_under_all_its_forces():
    row = {"P": "-900 kN", "V3": "-200 kN", "M2": "80 kN*m", "M3": "-60 kN*m"}
    result = run(BOX, {"seismic": False, "forces": [row]})
    inertia = 2 * 6500 * 162.5**2 + 25 * 260**3 / 6
    N, V, M = 6500 * (900e3 / 26000 + 60e6 * 162.5 / inertia), 100e3, 80e6 * 25 * 260**3 / 12 / inertia
    L, x_bar = 1060, 400**2 / 1060
    J, T = 260**3 / 12 + 400 * 260**2 / 2 + 2 * 400**3 / 3 - L * x_bar**2, M + V * (405 - x_bar)
    assert value(result, "f_flange_weld") == near(math.hypot(N / L + T * 130 / J, V / L + T * (400 - x_bar) / J))


def test_an_amplified_row_brings_only_its_axial_force_to_a_column():
    assert ratios(run(BOX, {"forces.1.M3": "3000 kN*m", "forces.1.V2": "2000 kN"})) == ratios(run(BOX))


def test_an_amplified_row_counts_whole_in_a_beam():
    result = run(WIDE, {"forces.0.kind": "amplified"})
    assert value(result, "F_flange") == near(150e6 / 360)


def test_the_moment_is_that_of_the_weaker_column_with_its_own_R_y():
    upper = {"shape": "plate_girder", "h_w": "216 mm", "t_w": "8 mm", "b_f": "240 mm", "t_f": "12 mm"}
    Z = 240 * 12 * 228 + 8 * 216**2 / 4
    result = run(IPB, {"upper": upper})
    assert value(result, "M3_seismic") == near(1.15 * F_Y * Z)
    assert value(result, "V2_seismic") == near(F_Y * (Z + 1053e3) / 3200)


def test_a_step_between_the_columns_asks_for_fillers():
    assert warns(run(BOX, {"upper.b": "290 mm"}), "fillers")
    assert not warns(run(BOX, {"upper.h": "296 mm"}), "fillers")


def test_a_wider_opening_below_has_its_own_weld_checked():
    result = run(BOOK, {"lower": double_i("IPE200", 240), "upper": double_i("IPE200", 200)})
    found = ratios(result)
    assert found["flange_weld"] < found["flange_lower_weld"]
    # The block loses 40 mm of its tension face.
    assert found["flange_lower_block_shear"] / found["flange_block_shear"] == near(
        (0.6 * F_Y * 560 + F_U * 150) / (0.6 * F_Y * 560 + F_U * 110)
    )
    assert "flange_lower_weld" not in ratios(run(BOOK))


@pytest.mark.parametrize(("case", "words"), [(GRAVITY, "not applied"), (WIDE, "given forces only")])
def test_switching_the_seismic_rules_off_is_warned_of(case, words):
    result = run(case)
    assert warns(result, words)
    assert "location" not in ratios(result)
    assert any("1401" in str(item) for item in result.not_checked)


def test_a_weld_beyond_300_legs_counts_as_180():
    result = run(BOX, {"flange_plate.L_w": "2000 mm", "flange_plate.a": "6 mm"})
    strength = 0.75 * 0.75 * 0.6 * 480.5 * 0.707 * 6 * (180 * 6 / 2000)
    assert ratios(result)["flange_weld"] == near(value(result, "f_flange_weld") / strength)


def test_the_hinge_shear_and_protected_zone_replace_their_defaults():
    result = run(BOLTED, {"V_hinge": "500 kN", "protected_zone": "500 mm"})
    assert value(result, "V2_seismic") == near("500 kN")
    assert ratios(result)["location"] == near((500 + 305) / 1500)


@pytest.mark.parametrize(("lap", "U"), [(254, 0.75), (255, 0.87), (339, 0.87), (340, 1)])
def test_shear_lag_of_a_wide_plate(lap, U):
    found = ratios(run(WIDE, {"flange_plate.L_w": f"{lap} mm"}))
    assert found["flange_plate_rupture"] == near(150e6 / 372 / (0.75 * F_U * U * 2400))
    assert "flange_block_shear" not in found


def test_a_long_line_of_bolts_is_reduced():
    found = ratios(run(BOLTED, {"flange_bolts.rows": 15}))
    assert found["flange_bolt_shear"] == near(770.9 / (30 * 0.833 * 128.3))


def test_a_stated_bolt_strength_and_hole_are_used():
    result = run(BOLTED, {"bolts.F_u": "900 MPa", "bolts.hole": "23 mm"})
    assert value(result, "r_v") == near(0.75 * 0.45 * 900 * 380.13)
    assert ratios(result)["flange_plate_rupture"] == near(736.7e3 / (0.75 * F_U * 20 * 150))


def test_the_net_modulus_of_a_web_plate_with_a_middle_hole():
    z_n = 220**2 / 4 - 24 * (2 * 70 + 24 / 4)
    assert ratios(run(BEARING))["web_plate_flexure"] == near(110e3 * 50 / (8 * 0.75 * 509.95 * z_n))


def test_bearing_bolts_have_no_slip_check_and_warn_of_their_details():
    result = run(BEARING)
    assert not [check for check in ratios(result) if check.endswith("slip")]
    assert warns(result, "single web plate")
    assert warns(result, "not sheared")
    assert not run(BOLTED).warnings
    assert "beam_net_flexure" not in ratios(run(BOLTED))


def test_failing_parts_are_marked():
    marked = {
        shape.field for figure in run(BOOK).figures for shape in figure.shapes if getattr(shape, "failing", False)
    }
    assert marked == {"doubler", "web_plate.a"}


def test_sizing_thickens_the_web_plate_instead_of_doubling_it():
    outcome = size(*changed(BOOK))
    assert outcome.passed
    assert "doubler" not in outcome.inputs


def test_sizing_lays_bolts_out_by_their_diameter():
    outcome = size(*changed("beam_bolted_slips", {"x": "1.6 m", "bolts.hole": "23 mm"}))
    d, bolts = base_units(outcome.inputs["bolts"]["d"]), outcome.inputs["flange_bolts"]
    assert outcome.passed
    assert (base_units(bolts["pitch"]), base_units(bolts["end"])) == (5 * math.ceil(0.6 * d), 5 * math.ceil(0.4 * d))
