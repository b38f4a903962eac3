"""Mabhas 10 (1401). Expected figures are worked here from the clauses, in N and mm."""

import pytest

from apps.engine.references import Certainty
from apps.engine.runner import calculate
from apps.engine.sizing import size
from tests.support.cases import changed_case
from tests.support.results import ratios, reference, refused_fields, value, warns

F_Y, F_U, E70 = 235.36, 362.85, 480.53
BOX, IPB, BOLTED, WELDED = "column_box", "column_ipb", "beam_bolted_seismic", "beam_welded_seismic"
Z_LOWER, Z_UPPER = (300**3 - 260**3) / 4, (300**3 - 270**3) / 4
M_P, V_P = F_Y * (200 * 15 * 415 + 8 * 400**2 / 4), 0.6 * F_Y * 430 * 8  # Of the bolted beam.
ASD = {"design_method": "ASD"}
LIGHT = {"forces": [{"P": "100 kN"}, {"kind": "amplified", "P": "200 kN"}]}


def run(name, changes=None, edition="1401"):
    return calculate(*changed_case(f"splices/{name}.toml", changes), edition)


def near(expected):
    return pytest.approx(expected, rel=0.003)


@pytest.mark.parametrize("name", [BOX, BOLTED])
def test_asd_is_refused_under_1392(name):
    assert refused_fields(run(name, ASD, "1392")) == ["design_method"]


@pytest.mark.parametrize(
    ("system", "on_moment", "on_parts", "clause"),
    [
        ("special_moment", 1.15, 1.15, "10-3-3-3-11"),
        ("intermediate_moment", 1.15, 1.15, "10-3-3-2-9"),
        ("ordinary_moment", 1, 1, "10-3-3-1-7"),
        ("special_braced", 1, 1.15, "10-3-4-2-7"),
        ("ordinary_braced", 1, 1, "10-3-4-1-7"),
    ],
)
@pytest.mark.parametrize(("changes", "alpha_s", "phi"), [({}, 1, 0.9), (ASD, 1.5, 1 / 1.67)])
def test_each_system_s_least_strengths(system, on_moment, on_parts, clause, changes, alpha_s, phi):
    result = run(BOX, changes | LIGHT | {"system": system, "H_clear": "2.8 m"})
    assert value(result, "M3_seismic") == near(on_moment * F_Y * Z_UPPER / alpha_s)
    assert value(result, "V2_seismic") == near(F_Y * (Z_LOWER + Z_UPPER) / 2800 / alpha_s)
    assert ratios(result)["flange_part"] == near(on_parts * 300 * 15 / alpha_s / (phi * 260 * 25))
    assert ratios(result)["web_part"] == near(on_parts * 270 * 15 / alpha_s / (phi * 260 * 25))
    assert reference(result, "flange_part").clause == clause
    assert not warns(result, "clear height")


def test_short_welds_govern_a_part_and_fail_to_reach():
    found = ratios(run(BOX, {"flange_plate.L_w": "120 mm"}))
    assert found["flange_part"] == near(1.15 * F_Y * 4500 / (0.75 * 0.6 * E70 * 0.707 * 12 * 500))
    assert found["flange_reach"] == near(150 / 125)


def test_an_i_s_web_is_shared_by_its_two_plates():
    welds = 0.75 * 0.6 * 5 * F_U * (360 + 140)
    plate, block = 0.9 * 353.04 * 1400, 0.75 * 5 * (0.6 * F_Y * 360 + F_U * 140)
    assert ratios(run(IPB))["web_part"] == near(1.2 * F_Y * 206 * 5 / min(welds, plate, block))


def test_the_largest_forces_act_together_unless_the_engineer_reads_the_clause_by_case():
    P_c, M_c = 0.9 * F_Y * 26000, 0.9 * F_Y * 2958e3
    assert ratios(run(BOX))["interaction"] == near(2600e3 / P_c + 8 / 9 * 495.1e6 / M_c)
    by_case = run(BOX, {"seismic_forces": "by_case"})
    assert ratios(by_case)["interaction"] == near(2600e3 / P_c + 8 / 9 * 300e6 / M_c)
    assert warns(by_case, "clear height")


@pytest.mark.parametrize("changes", [LIGHT | {"system": "gravity"}, {"seismic": False, "forces": [{"P": "100 kN"}]}])
def test_any_column_splice_takes_half_of_the_smaller_column_s_strengths(changes):
    result = run(BOX, changes)
    found = ratios(result)
    assert found["axial"] == near(0.5 * (300**2 - 270**2) / 26000)
    assert value(result, "M2_least") == near(0.5 * 0.9 * F_Y * Z_UPPER)
    assert found["shear_2"] == near(0.5 * 0.9 * 270 * 15 / (260 * 25))
    assert "flange_part" not in found
    assert ("location" in found) == ("system" in changes)


@pytest.mark.parametrize(("changes", "alpha_s", "ductile", "brittle"), [({}, 1, 1, 0.9), (ASD, 1.5, 1 / 1.5, 1 / 1.67)])
def test_a_beam_splice_takes_the_plastic_moment_with_the_raised_factors(changes, alpha_s, ductile, brittle):
    result = run(BOLTED, changes)
    found, M, V = ratios(result), M_P / alpha_s, 0.75 * V_P / alpha_s
    assert (value(result, "M3_seismic"), value(result, "V2_seismic")) == (near(M), near(V))
    assert found["flange_plate_yield"] == near(M / 450 / (ductile * F_Y * 4000))
    assert found["flange_bolt_shear"] == near(M / 430 / (8 * brittle * 450 * 380.13))
    assert found["flange_bolt_slip"] == near(M / 430 / (8 * ductile * 118.1e3))
    flexure = min(ductile * F_Y * 340**2 / 4, brittle * F_U * (340**2 / 4 - 26 * 320))
    assert found["web_plate_flexure"] == near(V * 100 / (16 * flexure))
    assert warns(result, "M_hinge")


def test_a_welded_beam_splice_has_no_beta():
    F = 102.5e6 / 0.9 / 270
    assert ratios(run(WELDED))["flange_weld"] == near(F / 470 / (0.9 * 0.6 * E70 * 0.707 * 8))
    assert ratios(run(WELDED))["flange_base_metal"] == near(F / 470 / (0.9 * 0.6 * F_U * 10.2))


def test_the_hinges_forces_and_the_axial_force_join_the_seismic_row():
    result = run(BOLTED, {"M_hinge": "420 kN*m", "V_hinge": "400 kN", "forces": [{"P": "-100 kN"}]})
    assert value(result, "F_flange") == near(420e6 / 430 + 50e3)
    assert value(result, "V2_seismic") == near(400e3)
    assert not warns(result, "M_hinge")


@pytest.mark.parametrize("row", [{"M3": "350 kN*m"}, {"V2": "340 kN"}])
def test_a_row_near_the_beam_s_strength_keeps_the_general_factors(row):
    assert ratios(run(BOLTED, {"forces": [row]}))["flange_plate_yield"] == near(M_P / 450 / (0.9 * F_Y * 4000))


def test_half_of_the_beam_s_strength_binds_an_ordinary_frame_and_a_beam_that_is_not_seismic():
    assert value(run(BOLTED, {"frame": "ordinary"}), "V2_seismic") == near(0.5 * 0.9 * V_P * 0.9 / 0.75)
    found = ratios(run(BOLTED, {"seismic": False, "forces": [{"M3": "1 kN*m"}]}))
    assert found["flange_plate_yield"] == near(0.5 * M_P / 450 / (F_Y * 4000))
    assert found["web_plate_shear_yield"] == near(0.5 * 0.9 * V_P / (0.6 * F_Y * 16 * 340))


def test_the_illegible_bolt_tables_can_be_given():
    stated = {"bolts.shear_share": 0.4, "bolts.least_spacing": 3.5, "bolts.least_edge": 1.5}
    found = ratios(run(BOLTED, stated))
    assert found["flange_bolt_shear"] == near(M_P / 430 / (8 * 0.9 * 400 * 380.13))
    assert (found["bolt_spacing"], found["bolt_edge"]) == (near(77 / 70), near(33 / 45))
    assert ratios(run(BOLTED, stated, "1392"))["bolt_edge"] == near(1.75 * 22 / 45)
    assert reference(run(BOLTED), "bolt_edge").least_certainty == Certainty.RECALLED


@pytest.mark.parametrize(
    ("name", "changes"),
    [(BOX, {}), (IPB, {}), (BOLTED, ASD | {"flange_bolts.rows": 2}), (WELDED, {"flange_plate.t": "10 mm"})],
)
def test_sizing(name, changes):
    assert run(name, changes).status == "fail"
    assert size(*changed_case(f"splices/{name}.toml", changes), "1401").passed
