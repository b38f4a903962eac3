"""Rules that no worked case reaches. Expected figures are worked here, in kgf and cm unless a unit is named."""

import math
from functools import reduce

import pytest

from apps.engine.inputs.paths import with_path
from apps.engine.runner import calculate
from apps.engine.sizing import size
from tests.support.cases import base_units, worked_case
from tests.support.results import ratios, refused_fields, value, warns

TONF = 9806.65
BOOK, CHANNELS, ANGLES = "kerman-book", "ordinary-channels-pass", "ordinary-angles-uniform-force"
TUBE, MIDSPAN = "special-tube-pass", "chevron-ordinary-midspan"


def inputs_of(case, changes=None):
    raw = worked_case(f"bracing/{case}.toml").inputs
    return reduce(lambda own, change: with_path(own, *change), (changes or {}).items(), raw)


def run(case, changes=None):
    return calculate("bracing.gusset", inputs_of(case, changes))


def near(expected, rel=0.005):
    return pytest.approx(base_units(expected), rel=rel)


def rows(ordinary, amplified):
    return [{"P": f"{ordinary} tonf"}, {"kind": "amplified", "P": f"{amplified} tonf"}]


def unchecked(result):
    return " ".join(map(str, result.not_checked))


@pytest.mark.parametrize(
    ("case", "changes", "field"),
    [
        (BOOK, {"brace": "IPE200"}, "brace"),
        (TUBE, {"brace": {"shape": "box", "h": "120 mm", "b": "120 mm", "t_f": "8 mm", "t_w": "10 mm"}}, "brace"),
        (BOOK, {"brace.gap": "12.6 mm"}, "brace.gap"),
        (BOOK, {"connector_spacing": None}, "connector_spacing"),
        (BOOK, {"beam": "UNP200"}, "beam"),
        (BOOK, {"column": None}, "column"),
        (BOOK, {"column": {"shape": "double_i", "profile": "IPE200"}}, "column"),
        (BOOK, {"welds.a_column": None}, "welds.a_column"),
        (BOOK, {"angle": "19 deg"}, "angle"),
        (BOOK, {"angle": "71 deg"}, "angle"),
        (MIDSPAN, {"configuration": "x"}, "location"),
        (BOOK, {"gusset.K": 0.4}, "gusset.K"),
        (BOOK, {"gusset.clip": "200 mm"}, "gusset.clip"),
        (BOOK, {"gusset.shoulder": "400 mm"}, "gusset"),
        (BOOK, {"gusset.shoulder": "-1 mm"}, "gusset.shoulder"),
        (TUBE, {"gusset.L_b": "50 mm", "gusset.setback": "100 mm"}, "gusset"),
        (BOOK, {"L": "1.2 m"}, "L"),
        (BOOK, {"welds.L": "35 mm"}, "welds.L"),
        (TUBE, {"reinforcement.b": "121 mm"}, "reinforcement.b"),
        (TUBE, {"steel": "ST52", "plate_steel": "ST37"}, "plate_steel"),
        (TUBE, {"gusset.t": "102 mm"}, "gusset.t"),
        (BOOK, {"R_t": 1.4}, "R_t"),
        (BOOK, {"column_stress_ratio": 1}, "column_stress_ratio"),
        (BOOK, {"V_gravity": "-1 tonf"}, "V_gravity"),
    ],
)
def test_refusals(case, changes, field):
    assert refused_fields(run(case, changes)) == [field]


@pytest.mark.parametrize(
    "changes",
    [
        {"brace.gap": "1.25 cm"},
        {"gusset.shoulder": "0 mm"},
        {"column_stress_ratio": 0},
        {"forces": []},
        {"forces": None},
    ],
)
def test_inputs_at_their_limits_are_taken(changes):
    assert not run(BOOK, changes).errors


def test_the_figures_of_the_books_errata_are_values():
    plain, ribbed = run(BOOK), run("kerman-book-stiffener")
    assert value(plain, "P_c_gusset") == near("76.7 tonf")
    assert value(plain, "r_gusset") == near(12 / math.sqrt(12))
    assert value(plain, "q_beam") == near("601.3 kgf/cm")
    assert value(plain, "I_beam") == near("1317 cm4")
    assert value(ribbed, "I_gusset") == near("799 cm4")


@pytest.mark.parametrize(
    ("ordinary", "amplified", "T_u", "doubted"),
    [
        (20, -40, 40, False),
        (20, 200, 97.86, False),
        (20, 0, 97.86, False),
        (-30, 25, 30, True),
        (-110, 200, 110, False),
    ],
)
def test_the_required_tension_of_an_ordinary_frame(ordinary, amplified, T_u, doubted):
    result = run(CHANNELS, {"forces": rows(ordinary, amplified)})
    assert value(result, "T_u") == value(result, "C_u") == near(T_u * TONF)
    assert warns(result, "probably missing") == doubted


def test_an_ordinary_force_is_not_reduced_by_R_t():
    assert ratios(run(CHANNELS, {"forces": rows(-95, 200)}))["brace_rupture"] == near(95_000 / (0.75 * 3700 * 28.69))


def test_the_steels_own_R_t_is_used_when_the_joint_states_none():
    steel = {"F_y": "2400 kgf/cm2", "F_u": "3700 kgf/cm2", "R_t": 1}
    assert ratios(run(TUBE, {"steel": steel}))["brace_rupture"] == near(0.8623 * 1.1)


def test_without_an_ordinary_row_the_brace_itself_is_not_checked():
    result = run(BOOK)
    assert not {"brace_compression", "brace_tension"} & ratios(result).keys()
    assert "brace_compression" in unchecked(result)
    assert "brace_tension" in unchecked(result)


def test_a_pair_joined_all_along_has_no_stitch_checks():
    result = run("special-no-hinge-no-reinforcement", {"connector_spacing": "0 mm"})
    assert not [check for check in ratios(result) if check.startswith("connector")]


def test_a_short_double_angle_buckles_by_twisting():
    # 2L80×8, gap 1.2: A 24.54, I_3 144.5, I_2 344.6, J 5.188, y_0 1.855; λ_2 = 0.7 × 200/3.747 = 37.4.
    F_2, r_0_squared = 2400 * 0.658 ** (2400 / (math.pi**2 * 2.0394e6 / 37.36**2)), 1.855**2 + 489.1 / 24.54
    H, F_z = 1 - 1.855**2 / r_0_squared, 2.0394e6 / 2.6 * 5.188 / (24.54 * r_0_squared)
    stress = (F_2 + F_z) / (2 * H) * (1 - math.sqrt(1 - 4 * F_2 * F_z * H / (F_2 + F_z) ** 2))
    result = run(ANGLES, {"L": "2 m", "connector_spacing": "0 mm"})
    assert value(result, "P_n") == near(f"{stress * 24.54} kgf")


def test_a_long_brace_weld_is_reduced():
    result = run(CHANNELS, {"welds.L": "750 mm", "welds.a_brace": "5 mm"})
    assert ratios(result)["brace_weld"] == near(13_000 / (501.1 * 75 * 0.9))


def test_each_part_takes_its_own_steel():
    before = ratios(run(CHANNELS))
    plate, frame = (ratios(run(CHANNELS, {name: "ST52"})) for name in ("plate_steel", "frame_steel"))
    assert plate["whitmore_yield"] == near(before["whitmore_yield"] / 1.5)
    assert frame["beam_shear"] == near(before["beam_shear"] / 1.5)
    assert (plate["beam_shear"], frame["whitmore_yield"]) == (before["beam_shear"], before["whitmore_yield"])
    assert plate["brace_rupture"] == frame["brace_rupture"] == before["brace_rupture"]


def test_a_plate_girder_beam_spreads_the_force_through_its_flange_alone():
    beam = {"shape": "plate_girder", "h_w": "220 mm", "t_w": "8 mm", "b_f": "150 mm", "t_f": "10 mm"}
    N_e = 4 * 42_070 * 12 / 60
    assert ratios(run(CHANNELS, {"beam": beam}))["beam_web_yielding"] == near(N_e / (2400 * 0.8 * (5 + 60)))


@pytest.mark.parametrize(
    ("case", "part", "waived"),
    [
        (CHANNELS, "beam", {"beam_web_yielding", "beam_web_crippling"}),
        (CHANNELS, "column", {"column_web_yielding", "column_web_crippling"}),
        (BOOK, "column", {"column_wall", "column_wall_punching"}),
    ],
)
def test_stiffening_waives_only_the_local_checks(case, part, waived):
    result = run(case, {"stiffened": [part]})
    assert ratios(run(case)).keys() - ratios(result).keys() == waived
    assert "stiffened by a separate design" in unchecked(result)


def test_a_long_free_edge_is_warned_of_unless_stiffened():
    assert warns(run(MIDSPAN, {"stiffened": []}), "needs a stiffener")
    assert not warns(run(MIDSPAN), "needs a stiffener")
    assert not warns(run(CHANNELS, {"gusset.t": "20 mm", "brace.gap": "20 mm"}), "needs a stiffener")


def test_an_edge_that_outruns_the_shoulders_is_warned_of():
    assert warns(run(BOOK, {"gusset.L_b": "700 mm"}), "thin spur")
    assert not warns(run(BOOK), "thin spur")


def test_the_hinge_zone_has_a_least_and_a_greatest_length():
    assert not warns(run(TUBE), "hinge zone")
    assert warns(run(TUBE, {"gusset.setback": "440 mm"}), "hinge zone")
    assert ratios(run(TUBE, {"gusset.setback": "397 mm"}))["hinge_zone"] > 1
    assert ratios(run(TUBE, {"gusset.setback": "398 mm"}))["hinge_zone"] < 1


def test_the_other_method_is_suggested_only_when_it_would_pass():
    assert warns(run(BOOK), "interface_method = uniform_force")
    assert not warns(run(CHANNELS), "interface_method")
    assert not warns(run(BOOK, {"welds.a_beam": "3 mm"}), "interface_method")


def test_the_forces_left_for_other_designs_are_warned_of():
    assert warns(run("kerman-book-stiffener"), "shear of 9.486 tonf and an axial force of 11.8 tonf")
    corner = run(CHANNELS, {"configuration": "chevron"})
    assert value(corner, "V_unbalanced") == near((52 - 10.58) * math.sin(math.radians(36)) * TONF)
    assert warns(corner, "unbalanced load")
    assert ratios(corner)["brace_slenderness"] == near(129.6 / (4 * math.sqrt(2.0394e6 / 2400)))


@pytest.mark.parametrize("method", ["components", "uniform_force"])
@pytest.mark.parametrize("degrees", [20, 36, 55, 70])
def test_the_edge_forces_balance_the_brace(method, degrees):
    changes = {"interface_method": method, "angle": f"{degrees} deg", "gusset.setback": "320 mm"}
    result = run(CHANNELS, changes)
    H_b, V_b, H_c, V_c = (value(result, name) / (52 * TONF) for name in ("H_b", "V_b", "H_c", "V_c"))
    assert (H_b + H_c, V_b + V_c) == pytest.approx((math.cos(math.radians(degrees)), math.sin(math.radians(degrees))))
    # About the work point: the edges' centres are at (420, 120) and (120, 330) mm.
    of_forces = V_b * 420 - H_b * 120 + V_c * 120 - H_c * 330
    assert abs(value(result, "M_b") - value(result, "M_c")) / (52 * TONF) == pytest.approx(abs(of_forces))


def test_failing_parts_are_marked():
    marked = {shape.field for shape in run(BOOK).figures[0].shapes if getattr(shape, "failing", False)}
    assert marked == {"beam", "column", "welds.a_beam", "welds.a_column"}


def test_sizing_details_a_special_gusset():
    outcome = size("bracing.gusset", inputs_of("special-no-hinge-no-reinforcement"))
    t = base_units(outcome.inputs["gusset"]["t"])
    assert outcome.passed
    assert base_units(outcome.inputs["brace"]["gap"]) == t
    assert 2 * t <= value(outcome.result, "hinge_length") <= 2 * t + 5
    assert "reinforcement" in outcome.inputs


def test_sizing_centres_the_beam_edge_for_the_uniform_force_method():
    outcome = size("bracing.gusset", inputs_of(BOOK, {"interface_method": "uniform_force", "welds.L": "130 mm"}))
    assert outcome.passed
    assert base_units(outcome.inputs["gusset"]["L_b"]) / 2 == pytest.approx(value(outcome.result, "alpha"), abs=2.5)
    assert not warns(outcome.result, "thin spur")
