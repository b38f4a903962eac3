"""Branches that no worked case reaches. The arithmetic is in kgf and cm."""

import math

import pytest
from pytest import approx  # noqa: PT013

from tests.khorjini.variants import COMPLETE, CUSTOM, KGF, SOFT, STIFF, SWAY, TYPE_1, TYPE_2, figures, run

W = 0.707 * 0.75 * 0.3 * 4200  # E60 on site, per cm of leg.


@pytest.mark.parametrize("b", ["91 mm", "120 mm", "300 mm"])
def test_width_beyond_twice_the_lever_leaves_a_bracket_its_squash_load(b):
    sine_squared = 10**2 / (10**2 + 9.1**2)
    assert figures(SOFT, gusset__b=b)["R_2"] == approx(2400 * 0.8 * 9.1 * sine_squared * KGF)


def test_the_recommended_detail_keeps_a_stated_uplift():
    assert figures(SOFT, recommended_detail=True, U="2 tonf")["U_design"] == approx(2000 * KGF)


def test_a_stiffener_takes_what_the_web_cannot():
    found = figures(STIFF, R="36 tonf")
    assert found["N_s"] == approx((2 * 11630 - 15320) * KGF, rel=2e-3)
    assert found["N_s_printed"] == 0


def test_the_horizontal_force_on_a_soft_seat_welded_at_its_ends():
    I_x, I_y = 2 * 10**3 / 12, 20 * 8**2
    twist = 5000 * 5 / (I_x + I_y)
    f = math.hypot(5000 / 20 + twist * 5, twist * 8, 5000 * 4.55 * 8 / I_y)
    assert figures(SOFT, straps__stops=False, seat__a_beam="7 mm")["horizontal"] == approx(f / (0.7 * W))
    assert figures(SOFT, straps__stops=False)["horizontal"] == approx(5000 / (16 * 0.5 * W))


def test_the_horizontal_force_bends_a_stiff_seats_groove_weld():
    stress = 5000 * 6 / (1 * 15**2 / 6)
    assert figures(STIFF, straps__stops=False, seat__a_beam="7 mm")["horizontal"] == approx(stress / (0.75 * 1440))


def test_braces_load_the_column_plate():
    plate = {"h": "600 mm", "w": "250 mm", "t": "10 mm", "a": "6 mm", "spacing": "160 mm"}
    Q = 0.75 * (18000 + 28000 * math.sin(math.radians(35)) / 2)
    assert figures(STIFF, column_plate=plate)["column_plate_shear"] == approx(Q / (960 * 2 * 60 * 1))


def test_equal_braces_without_an_analysed_force_yield_and_cancel_only_in_print():
    brace = {"A": "10 cm2", "angle": "60 deg"}
    found = figures(STIFF, braces__upper=brace, braces__lower=brace, braces__amplification=None)
    assert (found["V_E"], found["V_E_printed"]) == (approx(12000 * KGF), 0)


def test_a_stronger_upper_brace_counts_against_the_floors_force():
    upper, lower = ({"A": area, "angle": "60 deg"} for area in ("20 cm2", "10 cm2"))
    found = figures(STIFF, braces__upper=upper, braces__lower=lower, braces__V_floor="3 tonf")
    assert (found["V_E"], found["V_E_printed"]) == approx((12000 * KGF, 3000 * KGF))


@pytest.mark.parametrize(("stated", "used"), [("7 tonf*m", 7), ("2 tonf*m", 5.296)])
def test_a_stated_plastic_moment_only_raises_the_sections(stated, used):
    assert figures(TYPE_2, spans__1__M_p=stated)["M_p"] == approx(used * 1e6 * KGF, rel=1e-3)


def test_an_end_column_has_one_spans_forces():
    found = figures(TYPE_2, spans=[{"l": "5 m", "V_g": "4 tonf", "M_p": "6 tonf*m"}])
    couple, V_E = 600_000 / 32, 2 * 600_000 / 500
    expected = (couple + V_E + 4000, couple, V_E + 4000)
    assert (found["F_1"] / KGF, found["F_2"] / KGF, found["V_1"] / KGF) == approx(expected)


def test_a_tall_lug_is_capped_at_its_squash_load():
    found = figures(TYPE_2, R_plate__L_5="600 mm")
    assert (found["z_1"], found["z_1_printed"]) == approx((0.97028, 1.04255), rel=1e-4)


@pytest.mark.parametrize(("notch", "ratio"), [("200 mm", 202 / 200), ("210 mm", 210 / 205)])
def test_the_notch_must_clear_the_beam_by_2_to_5_mm(notch, ratio):
    assert figures(TYPE_2, R_plate__L_3=notch)["R_geometry"] == approx(ratio)


def test_equal_ends_give_the_closed_form_of_the_sway_equation():
    """With G at both ends, G = 6/(x·tan(x/2)); K = 2 is x = π/2."""
    end = {"columns": [{"I": f"{12000 / math.pi} cm4", "L": "3 m"}], "beams": [{"I": "1000 cm4", "L": "3 m"}]}
    assert figures(SWAY, top=end, bottom=end, base=None)["K"] == approx(2)


def test_the_limits_for_a_factor_of_one_may_be_met_exactly():
    assert figures(CUSTOM, f_a="720 kgf/cm2", storey__drift="10.8 mm")["K"] == 1


def test_a_flexible_custom_joint_is_simple():
    found = figures(CUSTOM, stiffness="150 tonf*m/rad")
    assert (found["frame_class"], found["K"], found["lateral_system"]) == ("simple", 1, 2)


def test_a_custom_joint_must_develop_the_beam_and_stay_ordinary():
    found = figures(CUSTOM, develops_M_p=False, ductility="intermediate")
    assert (found["moment_transfer"], found["ductility"]) == (2, 2)


def test_a_stiff_system_lifts_the_height_limit():
    found = figures(SWAY, stiff_system=True, height="40 m")
    assert found["K"] == 1
    assert "height" not in found


def test_double_lacing():
    found = figures(SWAY, lacing__double=True, lacing__angle="45 deg", lacing__V="0 tonf")
    N, slenderness = 0.02 * 34000 / (4 * math.sqrt(0.5)), 25 * math.sqrt(2) / (0.8 / math.sqrt(12))
    F_e = math.pi**2 * 2039432 / (0.7 * slenderness) ** 2
    assert found["lacing_bar"] == approx(N / (0.658 ** (2400 / F_e) * 2400 / 1.67 * 4), rel=1e-4)
    assert (found["lacing_slenderness"], found["lacing_angle"]) == approx((slenderness / 200, 1))


@pytest.mark.parametrize(
    ("case", "changes", "words"),
    [
        (SOFT, {"gusset__b": "120 mm"}, "wider than it is high"),
        (SOFT, {"seat__a": "9 mm"}, "less than 2 mm"),
        (SOFT, {"seat__L": "300 mm"}, "longer than the column"),
        (STIFF, {"braces__V_floor": "4 tonf"}, "does not buckle"),
        (TYPE_2, {"R_plate__L_5": "200 mm"}, "twice L_1"),
        (TYPE_2, {"R_plate__L_6": "50 mm"}, "0.3 of L_5"),
        (COMPLETE, {"orthogonal__filler": None}, "needs a filler"),
        (SWAY, {"ductility": "special"}, "will not be accepted"),
        (SWAY, {"beam": "IPE400", "span": "5 m"}, "may not act as rigid"),
        (SWAY, {"lacing__a": "3 mm"}, "smallest leg"),
    ],
)
def test_a_warning_appears_with_its_cause(case, changes, words):
    assert not any(words in str(warning) for warning in run(case).warnings)
    assert any(words in str(warning) for warning in run(case, **changes).warnings)


@pytest.mark.parametrize(
    ("case", "changes", "words"),
    [
        (TYPE_1, {"M_p_factor": 1.17}, "expected strength"),
        (TYPE_2, {"doubler_t": "10 mm"}, "groove weld the edges"),
        (SWAY, {"height": "15 m"}, "15 m at most"),
    ],
)
def test_a_warning_goes_with_its_cause(case, changes, words):
    assert any(words in str(warning) for warning in run(case).warnings)
    assert not any(words in str(warning) for warning in run(case, **changes).warnings)


def test_an_orthogonal_beam_reports_no_force_for_the_parts_that_it_lacks():
    unbraced = figures(COMPLETE, orthogonal__brace=None)
    assert (unbraced["P_orthogonal"], unbraced["P_orthogonal_printed"]) == (0, 0)
    assert unbraced["F_orthogonal"] > 0
    simple = figures(COMPLETE, orthogonal__brace=None, orthogonal__filler=None, orthogonal__plate=None)
    assert (simple["P_orthogonal"], simple["F_orthogonal"], simple["F_orthogonal_printed"]) == (0, 0, 0)
