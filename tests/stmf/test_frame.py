import math

import numpy as np
import pytest

from apps.engine.runner import calculate
from apps.engine.sizing import Stock, size
from apps.stmf import examples
from apps.stmf.plane_frame import PlaneFrame, Stiffness, support
from apps.stmf.trees import Span

BOX = {"shape": "box", "h": "400 mm", "b": "400 mm", "t": "25 mm"}
SHED = {
    "storey_heights": ["4 m"],
    "weights": "2000 kN",
    "n_bays": 1,
    "L": "7 m",
    "L_s": "2 m",
    "depth": "1.5 m",
    "T": "0.8 s",
    "hazards": [{"S_a": 0.6, "theta_u": 0.02}],
}
BUILT = {**SHED, "members": {"panels": 1, "diagonal": "UNP140", "exterior": BOX}}
FROM_SPECTRUM = {**SHED, "hazards": None}


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"weights": ["1 kN"] * 3}, "weights"),
        ({"gravity.w": ["1 kN/m"]}, "gravity.w"),
        ({"members.diagonal": ["UNP140"] * 3}, "members.diagonal"),
        ({"storey_heights": ["4 m"] * 21}, "storey_heights"),
        ({"hazards": []}, "hazards"),
        ({"hazards": [{"theta_u": 0.0075}]}, "hazards.0.theta_u"),
        ({"spectrum": None}, "spectrum"),
        ({"gravity.P": "1 kN"}, "gravity.x"),
        ({"gravity.x": ["0 m"]}, "gravity.x.0"),
        ({"depth": "2 m"}, "depth"),
        ({"T": "4.1 s"}, "T"),
        ({"segment.kind": "x", "segment.panels": 2}, "segment.verticals"),
        ({"segment.verticals": "UNP80"}, "segment.verticals"),
        ({"segment.bars": {"b": "40 mm", "t": "20 mm"}}, "segment.bars"),
        ({"members.chord_2": None}, "members.chord_2"),
        ({"members.interior": None}, "members.interior"),
        ({"members.diagonal": "IPE200"}, "members.diagonal"),
        ({"members.exterior.t": "2 mm"}, "members.exterior"),
    ],
)
def test_refusals_name_their_field(run, changes, field):
    assert field in run("frame", examples.FRAME, changes).refused


@pytest.mark.parametrize(
    ("T", "R_mu"),
    [(0.1, 2 * 1.425 ** (-2.513 * math.log10(2))), (0.3, 2), (0.5, 2.5 * 0.5 / 0.57), (0.6, 2.5)],
)
def test_each_branch_of_the_ductility_reduction(run, T, R_mu):
    assert run("frame", SHED, {"T": f"{T} s", "theta_y": 0.008}).values["R_mu"] == pytest.approx([R_mu])


def test_one_storey_balances_work_and_energy(run):
    found, mu = run("frame", SHED), 0.02 / 0.0075
    V, W, g = found.values["V"], 2e6, 9806.65
    elastic = W / g * (0.8 / (2 * math.pi)) ** 2 * g**2 / 2
    assert elastic * (V / W) ** 2 + V * 4000 * 0.0125 == pytest.approx((2 * mu - 1) / mu**2 * elastic * 0.6**2)
    assert found.values["V_req"] == pytest.approx([V / 2 * 4000 * (1 - 0.55) / 7000])
    assert run("frame", SHED, {"p_delta": True}).values["V"] == pytest.approx(V + 0.02 * W)


@pytest.mark.parametrize(
    ("spectrum", "T", "S_a", "C_s"),
    [
        ({"code": "2800", "A": 0.25, "soil": "IV", "I": 1.2}, 0.12, [0.3 * 2.86, 0.45 * 2.86], 0.05 * 2.86),
        ({"code": "2800", "A": 0.3, "soil": "IV"}, 0.8, [0.825, 1.2375], 0.1375),
        ({"code": "2800", "A": 0.2, "soil": "III"}, 1.8, [0.24241, 0.36361], 0.040401),
        ({"code": "NEHRP", "S_s": 1.5, "S_1": 0.5, "F_a": 1, "F_v": 1.5, "I": 1.5}, 0.4, [1, 1.5], 1.5 / 7),
        ({"code": "NEHRP", "S_s": 1.5, "S_1": 0.5, "F_a": 1, "F_v": 1.5}, 3, [0.308, 0.462], 0.044),
    ],
)
def test_spectra(run, spectrum, T, S_a, C_s):
    found = run("frame", FROM_SPECTRUM, {"spectrum": spectrum, "T": f"{T} s"})
    assert (found.values["S_a"], found.values["C_s"]) == (pytest.approx(S_a, rel=1e-4), pytest.approx(C_s, rel=1e-4))


def test_a_stated_acceleration_wins_over_the_spectrum_and_its_factor(run):
    hazards = [{"theta_u": 0.02}, {"theta_u": 0.03, "S_a": 0.9, "factor": 2}]
    found = run("frame", SHED, {"spectrum": {"code": "2800", "A": 0.3, "soil": "IV"}, "hazards": hazards})
    assert found.values["S_a"] == pytest.approx([0.825, 0.9])


def test_warnings_of_period_and_height(run):
    assert "0.57" in run("frame", SHED, {"T": "0.5 s"}).warnings
    tall = run("frame", SHED, {"storey_heights": ["4 m"] * 8}).warnings
    assert "under 0.7 of the usual" in tall
    assert "over 30 m" in tall
    assert "period" not in run("frame", SHED).warnings


def test_if_no_section_passes_the_heaviest_fails(run):
    found = run("frame", SHED, {"weights": "90000 kN"})
    assert found.values["chord"] == ["UNP400"]
    assert found.ratios["chord_flexure"] > 1


def test_members_that_were_not_given_are_listed_as_not_checked(run):
    assert "were not given" in run("frame", SHED).not_checked
    assert "were not given" not in run("frame", BUILT).not_checked


def test_the_tree_of_one_storey_meets_statics(run):
    found = run("frame", BUILT, {"gravity": {"w": "20 kN/m", "P": "30 kN", "x": ["1 m"], "P_column": "50 kN"}})
    assert found.values["P_exterior"] == pytest.approx([found.values["V_ne"][0] + 70e3 + 30e3 + 50e3])
    sway = found.values["F_L_ext"]
    assert found.values["M_exterior"] == pytest.approx([sway * 2500 - found.values["M_pc"]])
    assert not {"P_chord_2", "P_vertical", "P_interior", "F_int"} & set(found.values)


def test_a_loaded_span_has_its_peak_between_the_loads():
    x, moments, shear = Span(6, 2, 9, np.array([1.0])).bending(0, 0)
    assert (x[moments.argmax()], moments.max(), shear) == pytest.approx((2.25, 14.0625, 13.5))
    assert Span(6, 2, 9, np.array([2.0])).fixed_end_moments() == pytest.approx((6 + 8, -6 - 4))


def test_a_cantilever_of_three_storeys_bends_as_the_formula_says():
    frame, joints = PlaneFrame(), [support(0)]
    for storey in range(3):
        if storey:
            frame.next_storey()
        joints.append(frame.joint(0, 2 * (storey + 1)))
        frame.member(*joints[-2:], 50, 7, "column")
    loads = np.zeros((frame.size, 1))
    loads[list(joints[-1].dofs), 0] = 3, -5, 0
    assert Stiffness(frame).solve(loads)[list(joints[-1].dofs), 0] == pytest.approx([3 * 216 / 21, -0.6, -3 * 36 / 14])


def test_a_plated_pair_is_checked_as_steel_member_checks_its_share(run):
    found = run("frame", BUILT, {"steel": "A992", "members.end_vertical": {"profile": "C10x25", "plate": "1 in"}})
    P, V, M = (found.values[f"{force}_end_vertical"][0] for force in "PVM")
    member = {
        "section": {"shape": "double_channel", "profile": "C10x25", "gap": "20 mm", "toes": "out"},
        "steel": "A992",
        "L": "1.5 m",
        "connector_spacing": f"{found.values['stitch_end_vertical'][0]} mm",
        "forces": [{"P": f"{P * 14.7 / 30.7} N", "V2": f"{V} N", "M3": f"{M * 46.2 / 78.2} N*mm"}],
    }
    checks = [check.ratio for check in calculate("steel.member", member).checks if check.id != "connector_spacing"]
    assert found.ratios["member_end_vertical"] == pytest.approx(max(checks))


def test_sizing_adds_plates_in_steps_of_2_mm_and_settles():
    sized = size("stmf.frame", {**BUILT, "members": {**BUILT["members"], "exterior": {**BOX, "t": "8 mm"}}})
    assert sized.passed
    assert int(sized.inputs["members"]["end_vertical"]["plate"].split()[0]) % 2 == 0
    assert size("stmf.frame", sized.inputs).changes == ()


def test_sizing_takes_heavier_channels_from_the_stock():
    weak = {**BUILT, "segment": {"chords": "UNP80"}}
    sized = size("stmf.frame", weak, stock=Stock.read({"profiles": ["UNP200", "UNP300"]}))
    assert sized.passed
    assert sized.inputs["segment"]["chords"] == "UNP200"


def test_1401_chooses_bars_for_their_margin_in_tension(run):
    found = run("frame", SHED, {"segment.kind": "x"}, "1401")
    needed = 2.2 * found.values["V_req"][0] / (2 * 0.6) / (0.9 * 235.36)
    assert needed <= found.values["bar_b"][0] * found.values["bar_t"][0] < 1.25 * needed


def test_1401_takes_the_columns_printed_limits(run):
    found = run("frame", BUILT, {"members.limits": {"flange": {"seismic": 0.2}}}, "1401")
    limit = 0.2 * math.sqrt(200000 / (1.15 * 235.36))
    assert found.ratios["member_exterior"] == pytest.approx(350 / 25 / limit, rel=1e-4)


@pytest.mark.parametrize(
    ("spectrum", "values"),
    [
        ({"code": "NEHRP", "S_s": 1.5, "S_1": 0.6, "F_a": 1, "F_v": 1.3}, {"S_DS": 1, "S_D1": 0.52, "D": 0.65}),
        ({"code": "2800", "A": 0.35, "soil": "II"}, {"B_1": 1.5625, "N": 1.06, "D": 0.35 * 1.5625 * 1.06}),
    ],
)
def test_the_terms_of_the_spectrum_are_among_the_values(run, spectrum, values):
    found = run("frame", FROM_SPECTRUM, {"spectrum": spectrum}).values
    assert {name: found[name] for name in values} == pytest.approx(values)


def test_a_long_shallow_truss_has_as_many_square_panels_as_fit(run):
    changes = {"L": "20 m", "depth": "0.6 m", "members.panels": None}
    found = run("frame", BUILT, changes | {"members.chord_2": "UNP200", "members.vertical": "UNP80"})
    assert found.values["brace_spacing"] == pytest.approx(9000 / 15)
