"""Branches that no worked case reaches. The arithmetic is in kgf and cm."""

import pytest

from tests.moment_connections.joints import (
    KERMAN,
    RBS,
    RBS_BARE,
    WFP_BOX,
    WFP_IPB,
    WUF_W,
    about,
    girder,
    ratios,
    run,
    value,
    warned,
)


@pytest.mark.parametrize(
    ("steel", "C_pr"), [("ST52", 1.2), ("A992", 1.15), ({"F_y": "400 MPa", "F_u": "440 MPa"}, 1.1)]
)
def test_the_peak_strength_factor_stays_within_its_range(steel, C_pr):
    assert value(run(RBS, {"steel": steel}), "C_pr") == about(C_pr)


def test_each_part_takes_its_own_steel():
    before, after = ratios(run(WFP_BOX)), ratios(run(WFP_BOX, {"plate_steel": "ST52"}))
    for check in ("top_yield", "bottom_buckling", "web_shear", "web_flexure", "continuity_strength"):
        assert after[check] == about(before[check] * 2400 / 3600)
    assert after["top_rupture"] == about(before["top_rupture"] * 3700 / 5200)
    for check in ("top_groove", "top_base_metal", "web_base_metal", "panel_zone", "beam_shear"):
        assert after[check] == about(before[check])


def test_a_doubler_takes_the_plates_steel():
    result = run(WFP_BOX, {"plate_steel": "ST52", "doubler": {"t": "10 mm", "n": 2}})
    assert value(result, "R_n_panel") == about(f"{0.6 * 25 * (2400 * 3 + 3600 * 2)} kgf")


def test_plug_welded_doublers_are_shared_between_two_webs():
    result = run(WFP_BOX, {"doubler": {"t": "6 mm", "n": 2, "plug_welded": True}})
    assert ratios(result)["panel_zone_thickness"] == about((27.4 + 22) / 90 / (1.5 + 0.6))
    loose = run(WFP_BOX, {"doubler": {"t": "6 mm", "n": 2}})
    assert ratios(loose)["panel_zone_thickness"] == about((27.4 + 22) / 90 / 0.6)


def test_a_modelled_panel_under_a_heavy_load():
    result = run(RBS, {"P_u": f"{0.85 * 2400 * 197.8} kgf", "doubler": None})
    R_0 = 0.6 * 2400 * 40 * 1.35 + 1.8 * 2400 * 30 * 2.4**2 / 40
    assert value(result, "R_n_panel") == about(f"{(1.9 - 1.2 * 0.85) * R_0} kgf")


@pytest.mark.parametrize(("L", "U"), [("315 mm", 1), ("314 mm", 0.87), ("240 mm", 0.87), ("239 mm", 0.75)])
def test_shear_lag_of_the_bottom_plate(L, U):
    assert value(run(WFP_BOX, {"bottom.L": L}), "U_bottom") == U


def test_long_side_fillets_are_reduced():
    result = run(
        WFP_BOX, {"top.a": "5 mm", "top.L": "700 mm", "top.L_w": "600 mm", "bottom.a": "3 mm", "bottom.L": "1 m"}
    )
    assert value(result, "l_w_top") == about(2 * 600 * 0.96 + 125)
    assert value(result, "l_w_bottom") == about(2 * 180 * 3)


def test_the_strong_column_rule_returns_at_a_heavily_loaded_roof():
    assert "strong_column" not in ratios(run(WUF_W, {"roof": True, "P_u": "269 tonf"}))
    result = run(WUF_W, {"roof": True, "P_u": "271 tonf"})  # 0.3 × 2400 × 375 is 270 tonf.
    assert value(result, "sum_M_pc") == about(f"{(40**3 - 35**3) / 4 * (2400 - 271_000 / 375)} kgf*cm")
    assert ratios(result)["strong_column"] > 1


def test_a_slab_admits_a_deeper_column():
    assert ratios(run(WFP_IPB, {"column": "IPB450"}))["column_depth"] == about(450 / 400)
    assert ratios(run(WFP_IPB, {"column": "IPB450", "slab": True}))["column_depth"] == about(450 / 900)


def test_a_broken_limit_says_which():
    check = next(check for check in run(WUF_W, {"beam.t_f": "32 mm"}).checks if check.id == "beam_flange_thickness")
    assert not check.passed
    assert "flange: this connection is prequalified up to 30 mm" in str(check.advice)


@pytest.mark.parametrize(
    ("joint", "changes", "limit"),
    [
        (WUF_W, {"beam.t_f": "28 mm"}, "25 mm"),
        (WUF_W, {"column.h": "650 mm"}, "610 mm"),
        (WUF_W, {"beam": girder(700, 20, 320, 25)}, "224 kgf/m"),
        (RBS, {"beam": girder(900, 14, 250, 20)}, "920 mm"),
        (RBS, {"beam": girder(500, 14, 250, 45)}, "44 mm"),
        (RBS, {"column": "IPB1000"}, "920 mm"),
    ],
)
def test_the_tighter_limits_of_aisc_warn(joint, changes, limit):
    assert not warned(run(joint), "AISC 358")
    assert warned(run(joint, changes), f"over {limit}, the limit of AISC 358-10")


@pytest.mark.parametrize(
    ("joint", "changes", "words"),
    [
        (RBS_BARE, {"V_point": "1 tonf"}, "sagging hinge"),
        (WFP_BOX, {"groove_inspection": "shop_visual"}, "must be tested"),
        (WFP_BOX, {"electrode": "E60"}, "Electrode E60"),
        (WFP_BOX, {"top.t": "45 mm"}, "over 40 mm"),
        (WFP_IPB, {"web.b": "150 mm"}, "past the edge of the column face"),
    ],
)
def test_warnings(joint, changes, words):
    assert not warned(run(joint), words)
    assert warned(run(joint, changes), words)


def test_a_double_i_is_warned_of_and_its_cover_welds_are_not_checked():
    result = run(KERMAN, {"continuity": {"t": "30 mm"}})
    assert warned(result, "not among the prequalified")
    assert any("cover plates" in str(item) for item in result.not_checked)
    assert ratios(result)["continuity_strength"] == about(87_290 / (0.9 * 2400 * 3 * (20 - 0.56 - 5)))
    assert not {"diaphragm", "continuity_width", "column_web_yielding"} & ratios(result).keys()


def test_a_joint_without_fillets_has_no_check_of_their_size():
    assert not {"weld_min_size", "weld_max_size", "web_weld_column"} & ratios(run(WUF_W, {"web.a_column": None})).keys()


def test_the_general_phi_weakens_the_shear_plates_fillets():
    weld = 2 * 30 * 0.75 * 0.85 * 0.6 * 4900 * 0.707 * 0.7
    assert ratios(run(WUF_W, {"phi_n": 0.75}))["web_weld_column"] == about(0.6 * 1.15 * 2400 * 30 / weld)


@pytest.mark.parametrize(
    ("name", "expected"),
    [
        ("A_top", "26 cm2"),
        ("R_top_yield", "62.4 tonf"),
        ("R_bottom_yield", "86.4 tonf"),
        ("q_top", f"{0.9 * 0.75 * 0.6 * 4200 * 0.707 * 1.2} kgf/cm"),
        ("b_top_fit", "15.4 cm"),
        ("x_web", "7.62 cm"),
        ("y_web", "11 cm"),
        ("q_web_beam", "501 kgf/cm"),
        ("R_web_shear", f"{0.6 * 2400 * 22} kgf"),
    ],
)
def test_the_figures_that_a_reviewer_audits_are_published(name, expected):
    assert value(run(KERMAN), name) == about(expected)
