"""Mabhas 10 (1401). Expected figures are worked here from the clauses, in kgf and cm."""

import math

import pytest

from apps.engine.references import Certainty
from apps.engine.runner import calculate
from apps.engine.sizing import size
from tests.moment_connections.joints import (
    KERMAN,
    RBS,
    RBS_BARE,
    WFP_BOX,
    WFP_IPB,
    WUF_W,
    about,
    changed,
    girder,
    ratios,
    run,
    value,
    warned,
)

E = 200000 / 0.0980665
Z = 15 * 1.2 * 26.2 + 0.8 * 25**2 / 4  # Of the beam of WFP_BOX.
ASD = {"design_method": "ASD"}


def new(name, changes=None):
    return calculate(*changed(name, changes), "1401")


def near(expected):
    return pytest.approx(expected, rel=2e-3)


def check(result, id):
    return next(own for own in result.checks if own.id == id)


def flange_force(alpha_s):
    M_pr = 1.1 * 1.15 * 2400 * Z / alpha_s
    V_pr = 2 * M_pr / 420 + 20.89 * 420 / 2
    return (M_pr + V_pr * 40 + 20.89 * 40**2 / 2) / 29.9


@pytest.mark.parametrize(("changes", "alpha_s", "ductile", "brittle"), [({}, 1, 1, 0.9), (ASD, 1.5, 1 / 1.5, 1 / 1.67)])
def test_flange_plates_take_1_1_and_the_raised_factors_without_beta(changes, alpha_s, ductile, brittle):
    result, T = new(WFP_BOX, changes), flange_force(alpha_s)
    found = ratios(result)
    assert value(result, "T") == about(f"{T} kgf")
    assert found["top_yield"] == near(T / (ductile * 2400 * 12.5 * 3))
    assert found["top_rupture"] == near(T / (brittle * 3700 * 12.5 * 3))
    assert found["top_weld"] == near(T / (brittle * 0.6 * 4900 * 0.707 * 72.5))
    assert found["continuity_strength"] == near(T / (ductile * 2400 * 2.5 * (22 - 5)))
    assert value(result, "q_web_beam") == about(f"{brittle * 0.6 * 4900 * 0.707 * 0.5} kgf/cm")
    V = (2 * 1.1 * 1.15 * 2400 * Z / alpha_s / 420 + 20.89 * 250) / 2
    assert found["web_flexure"] == near(V * (10 - 8.5**2 / 37) / (ductile * 2400 * 0.8 * 20**2 / 4))


@pytest.mark.parametrize("name", [WFP_BOX, RBS, WUF_W])
def test_asd_is_refused_under_1392(name):
    assert [error.field for error in run(name, ASD).errors] == ["design_method"]


def test_the_peak_strength_factor_follows_the_frame_and_can_be_stated():
    assert value(new(RBS), "C_pr") == 1.2
    assert value(new(RBS, {"frame": "intermediate"}), "C_pr") == 1.1
    assert value(new(WUF_W), "C_pr") == 1.4
    assert value(new(WUF_W, {"C_pr": 1.3}), "C_pr") == 1.3
    assert value(run(WUF_W, {"C_pr": 1.3}), "C_pr") == 1.4


@pytest.mark.parametrize(
    ("name", "depth", "flange", "mass", "box"),
    [(WFP_BOX, 900, 30, 250, 700), (RBS, 1100, 55, 600, 750), (WUF_W, 1000, 30, 300, 750)],
)
def test_the_limits_of_prequalification(name, depth, flange, mass, box):
    column = {"shape": "box", "h": "650 mm", "b": "650 mm", "t": "40 mm"}
    changes = {"beam": girder(900, 15, 300, 25), "column": column, "panel_zone_modelled": False, "doubler": None}
    result = new(name, changes)
    found = ratios(result)
    assert found["beam_depth"] == near(950 / depth)
    assert found["beam_flange_thickness"] == near(25 / flange)
    assert found["beam_weight"] == near(285 * 0.785 / mass)
    assert found["column_depth"] == near(650 / box)
    assert check(result, "beam_depth").reference.least_certainty == Certainty.READ
    assert not warned(result, "AISC 358")


def test_illegible_limits_are_marked_until_the_engineer_gives_them():
    deep = {"slab": True, "column": girder(560, 15, 300, 20), "continuity": None}
    for name, changes, id, stated, before, after in (
        (WFP_IPB, deep, "column_depth", {"deepest_column": "500 mm"}, 600 / 900, 600 / 500),
        (RBS, {}, "cut_a", {"farthest_cut": 0.6}, 90 / 110, 110 / 108),
        (
            WUF_W,
            {"beam": girder(370, 8, 180, 15), "clear_span": "6 m"},
            "span_depth",
            {"span_depth": 8},
            7 / 15,
            8 / 15,
        ),
    ):
        own, given = check(new(name, changes), id), check(new(name, changes | stated), id)
        assert (own.ratio, given.ratio) == (near(before), near(after))
        assert own.reference.least_certainty == Certainty.RECALLED != given.reference.least_certainty


def test_a_double_i_column_is_not_prequalified():
    assert ratios(new(KERMAN))["column_shape"] > 1


def test_only_a_rolled_beam_s_shear_strength_gains_R_y():
    rolled, welded = new(RBS), new(WFP_BOX)
    assert ratios(rolled)["beam_shear"] == near(20220 / (1.2 * 0.6 * 2400 * 40 * 0.86))
    V_u = 2 * 1.1 * 1.15 * 2400 * Z / 420 + 20.89 * 250
    assert ratios(welded)["beam_shear"] == near(V_u / (0.9 * 0.6 * 2400 * 27.4 * 0.8))


def test_brace_spacing_and_compactness_use_the_expected_yield():
    r = math.sqrt((2 * 1.2 * 15**3 + 25 * 0.8**3) / 12 / 56)
    assert value(new(WFP_BOX), "L_b_max") == about(f"{0.19 * r * E / (1.15 * 2400)} cm")
    assert value(new(WFP_BOX, {"brace_spacing": 0.17}), "L_b_max") == about(f"{0.17 * r * E / (1.15 * 2400)} cm")
    assert value(new(RBS), "L_b_max") == about(f"{2886 / 1.2} mm")
    s = math.sqrt(E / (1.15 * 2400))
    assert ratios(new(WFP_BOX))["beam_flange_compactness"] == near(6.25 / (0.40 * s))
    stated = ratios(new(WFP_BOX, {"beam_limits": {"flange": {"seismic": 0.3}}}))
    assert stated["beam_flange_compactness"] == near(6.25 / (0.3 * s))
    assert stated["column_flange_compactness"] == near(22 / 1.5 / (1.18 * s))


def test_continuity_plates():
    s = math.sqrt(E / (1.15 * 2400))
    found = ratios(new(RBS, {"continuity.a": "6 mm"}))
    assert found["continuity_thickness"] == near(0.75 * 13.5 / 15)
    assert found["continuity_slenderness"] == near(8 / (0.56 * s))
    assert found["continuity_weld"] == near(0.6 * 2400 * 1.5 / (2 * 0.9 * 0.6 * 4200 * 0.707 * 0.6))
    box = new(WFP_BOX, {"continuity.wall_shares": True})
    assert ratios(box)["continuity_slenderness"] == near(22 / 2.5 / (1.49 * s))
    assert value(box, "F_st") == about(f"{flange_force(1)} kgf")
    assert value(box, "t_cf_min") == about(f"{200 / 6} mm")
    assert value(new(WFP_BOX, {"flange_force_share": 0.85}), "F_st") == about(f"{0.85 * flange_force(1)} kgf")
    assert value(new(RBS), "R_flange_bending") == about(f"{6.25 * 2400 * 2.4**2} kgf")


def test_a_box_earns_nothing_from_a_doubler_and_may_not_have_one():
    result = new(WFP_BOX, {"doubler": {"t": "10 mm", "n": 2}})
    assert value(result, "R_n_panel") == about(f"{0.6 * 2400 * 25 * 3} kgf")
    assert ratios(result)["doubler_allowed"] > 1
    assert ratios(new(RBS, {"doubler.t": "5 mm"}))["doubler_thickness"] == near(6 / 5)


def test_asd_panel_zone_and_strong_column():
    result = new(RBS, ASD | {"panel_zone_modelled": False, "doubler": None})
    A, Z_c, M_pr = 197.8, 3232, 1.2 * 1.2 * 2400 * 889.7
    R_n = (1.4 - 1.6 * 130000 / (2400 * A)) * 0.6 * 2400 * 40 * 1.35
    sum_M = (2 * M_pr + 4 * M_pr / 548 * 26) / 1.5
    assert ratios(result)["panel_zone"] == near((sum_M / 38.65 - sum_M / 340) / (R_n / 1.67))
    beams = 2 * M_pr + 4 * M_pr / 548 * 46
    assert ratios(result)["strong_column"] == near(beams / (2 * Z_c * (2400 - 1.5 * 130000 / A)))
    assert [error.field for error in new(RBS, ASD | {"P_u": "320 tonf"}).errors] == ["P_u"]
    assert "strong_column" in ratios(new(RBS, ASD | {"roof": True}))
    assert "strong_column" not in ratios(new(RBS, {"roof": True}))


def test_the_web_plate_s_weld_in_asd():
    result = new(WUF_W, ASD | {"web": {"h": "300 mm", "t": "10 mm", "a_column": "8 mm"}, "electrode": "E70"})
    V = 0.6 * 1.15 * 2400 * 30 / 1.5
    assert ratios(result)["web_weld_column"] == near(V / (60 * 0.6 * 4900 * 0.707 * 0.8 / 1.67))


@pytest.mark.parametrize(
    ("name", "changes"),
    [
        (WFP_BOX, {"top.t": "12 mm", "doubler": {"t": "8 mm"}}),
        (RBS, ASD | {"w_u": "2 tonf/m", "P_u": "80 tonf", "continuity.a": "4 mm", "doubler.t": "5 mm"}),
        (RBS_BARE, {"cut.c": "10 mm"}),
        (WUF_W, {"web.t": "5 mm", "continuity": None}),
    ],
)
def test_sizing(name, changes):
    assert new(name, changes).status == "fail"
    assert size(*changed(name, changes), "1401").passed
