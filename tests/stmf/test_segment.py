"""Expected values are worked in kip and inches from AISC's tables: C10x25 has A 7.35, I 91.1, Z 23.1, d 10,
t_w 0.526, b_f 2.89 and t_f 0.436; C7x12.25 has I 24.2 and Z 8.46. A992 has F_y 50, E 29000 and R_y 1.1.
"""

import math

import pytest

KIP, INCH = 4448.2216152605, 25.4
OPEN = {"steel": "A992", "L": "30 ft", "L_s": "8 ft", "depth": "4 ft", "chord": "C10x25", "V_u": "60 kip"}
DIVIDED = {**OPEN, "panels": 2, "vertical": "C7x12.25"}
CROSSED = {**OPEN, "L_s": "64 in", "L": "20 ft", "kind": "x", "bar": {"b": "2 in", "t": "1 in"}}  # sin α = 0.6
F_E = math.pi**2 * 29000 / (0.7 * 40 * math.sqrt(12)) ** 2
P_NC = 2 * 50 * 0.658 ** (50 / F_E)


@pytest.mark.parametrize(
    ("inputs", "changes", "field"),
    [
        (OPEN, {"L_s": "30 ft"}, "L_s"),
        (OPEN, {"theta_u": 0.031}, "theta_u"),
        (OPEN, {"chord": "L100x100x10"}, "chord"),
        (OPEN, {"vertical": "UNP80"}, "vertical"),
        (OPEN, {"bar": {"b": "2 in", "t": "1 in"}}, "bar"),
        (OPEN, {"V_u": "0 kip"}, "V_u"),
        (OPEN, {"P_u": "-1 kip"}, "P_u"),
        (OPEN, {"w": "-1 kip/ft"}, "w"),
        (OPEN, {"method": "ASD"}, "method"),
        (DIVIDED, {"vertical": None}, "vertical"),
        (DIVIDED, {"panels": 6}, "panels"),
        (CROSSED, {"bar": None}, "bar"),
        (CROSSED, {"bar.t": "3 in"}, "bar.t"),
    ],
)
def test_refusals_name_their_field(run, inputs, changes, field):
    assert list(run("segment", inputs, changes).refused) == [field]


def test_intermediate_verticals_add_strength_and_expected_shear(run):
    found = run("segment", DIVIDED)
    assert found.values["M_req"] / KIP / INCH == pytest.approx(60 * 96 / 6)
    assert found.values["phi_V_n"] / KIP == pytest.approx(0.9 * (4 * 2310 + 2 * 846) / 96)
    assert found.values["V_v"] / KIP == pytest.approx((3.6 * 1.1 * 846 / 96 + 0.036 * 29000 * 48.4 * 360 / 96**3) / 2)
    assert found.ratios["vertical_flexure"] == pytest.approx(960 / (0.9 * 846))
    assert found.ratios["vertical_hierarchy"] == pytest.approx(846 / 4620)
    assert "stronger than the chord" not in found.warnings
    assert "stronger than the chord" in run("segment", DIVIDED, {"vertical": "C10x30"}).warnings


def test_chords_take_a_quarter_of_the_shear_however_strong_the_bars(run):
    found = run("segment", CROSSED)
    assert found.values["phi_V_d"] / KIP == pytest.approx(0.9 * (100 + 0.3 * P_NC) * 0.6)
    assert found.values["M_req"] / KIP / INCH == pytest.approx(0.25 * 60 * 64 / 4)
    assert found.values["P_chord"] / KIP == pytest.approx(1.1 * (100 - 0.3 * P_NC) * 0.8 / 2)


def test_braces_further_apart_than_the_segment_count_as_its_length(run):
    assert run("segment", OPEN, {"L_b": "20 ft"}).ratios == run("segment", OPEN).ratios


def test_a_short_segment_fails_on_rotation_and_says_why(run):
    found = run("segment", OPEN, {"L_s": "4 ft"})
    assert found.ratios["chord_rotation"] == pytest.approx((0.02 * 7.5 - 0.015) / 0.07)
    assert "0.261" in found.warnings
    assert "tests" in run("segment", OPEN, {"theta_cap": 0.1}).warnings
    assert "tests" not in run("segment", OPEN).warnings


def test_the_standing_in_iran_is_always_stated(run):
    assert "authority's acceptance" in run("segment", OPEN).warnings


@pytest.mark.parametrize("edition", ["AISC341-16", "1401"])
def test_later_editions_limit_width_to_thickness_on_expected_yield(run, edition):
    found, s = run("segment", OPEN, edition=edition), math.sqrt(29000 / 55)
    assert found.ratios["chord_flange"] == pytest.approx(2.89 / 0.436 / (0.32 * s))
    assert found.ratios["chord_web"] == pytest.approx(10 / 0.526 / (1.57 * s))
    assert found.values["P_brace"] / KIP == pytest.approx(0.06 * 55 * 2 * 2.89 * 0.436)
    assert found.checks["chord_flange"].reference.certainty == "recalled"


def test_1401_counts_no_intermediate_vertical_in_the_strength_but_keeps_it_in_the_expected_shear(run):
    found = run("segment", DIVIDED, edition="1401")
    assert found.values["phi_V_n"] / KIP == pytest.approx(0.9 * 4 * 2310 / 96)
    assert found.values["M_req"] / KIP / INCH == pytest.approx(60 * 96 / 4)
    assert found.ratios["vertical_flexure"] == pytest.approx(960 / (0.9 * 846))
    assert found.values["V_ne"] == pytest.approx(run("segment", DIVIDED).values["V_ne"])
    assert str(found.checks["segment_shear"].reference) == "Mabhas 10 (1401) 10-3-3-4-6"


def test_1401_asks_a_margin_of_the_bars_in_tension(run):
    assert run("segment", CROSSED, edition="1401").ratios["bar_tension"] == pytest.approx(2.2 * 60 / 1.2 / 90)
    assert "bar_tension" not in run("segment", CROSSED).ratios


@pytest.mark.parametrize("edition", ["AISC341-05", "AISC341-10", "AISC341-16"])
def test_other_editions_take_a_method_and_refuse_allowable_strength(run, edition):
    assert list(run("segment", OPEN, {"method": "ASD"}, edition).refused) == ["method"]
    stated = run("segment", OPEN, {"method": "LRFD"}, edition)
    assert not stated.refused
    assert stated.warnings == run("segment", OPEN, edition=edition).warnings


def test_1401_allows_allowable_strength(run):
    changes = {"method": "ASD", "panels": 2, "L_s": "128 in", "vertical": "C7x12.25", "w": "0.12 kip/in"}
    found = run("segment", CROSSED, changes, "1401")
    assert found.values["phi_V_n"] / KIP == pytest.approx((4 * 2310 / 128 + (100 + 0.3 * P_NC) * 0.6) / 1.67)
    assert found.ratios["bar_gravity"] == pytest.approx(0.12 * 64 / 2.4 / (0.03 * 100 / 1.5))
    assert found.values["P_brace"] / KIP == pytest.approx(0.06 * 55 * 2 * 2.89 * 0.436 / 1.5)


def test_1401_warns_where_the_scan_of_the_panel_limit_is_unclear(run):
    assert "unclear between 1.3" in run("segment", OPEN, {"L_s": "5.6 ft"}, "1401").warnings
    assert "unclear between 1.3" not in run("segment", DIVIDED, edition="1401").warnings


def test_1401_takes_the_printed_limits_from_the_engineer(run):
    stated = {"flange_limit": 0.3, "web_limit": 1.4, "aspect_limit": 1.3, "L_s": "5.6 ft"}
    found, s = run("segment", OPEN, stated, "1401"), math.sqrt(29000 / 55)
    assert found.ratios["chord_flange"] == pytest.approx(2.89 / 0.436 / (0.3 * s))
    assert found.ratios["chord_web"] == pytest.approx(10 / 0.526 / (1.4 * s))
    assert found.ratios["panel_aspect"] == pytest.approx(1.4 / 1.3)
    assert run("segment", OPEN, stated, "AISC341-16").ratios["panel_aspect"] == pytest.approx(1.4 / 1.5)
