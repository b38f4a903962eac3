"""Each rule that Mabhas 10 (1401) changes, against the clause's own arithmetic."""

import math

import pytest

from apps.engine.formulas import constant
from apps.engine.inputs import Place
from apps.engine.references import Certainty
from apps.engine.runner import calculate
from apps.engine.sheet import Sheet
from apps.steel import connected_parts
from apps.steel.basis import Basis
from apps.steel.bolts import Bolt
from apps.steel.materials import steel_input
from apps.steel.welds import Welding, inspection_factor
from tests.steel.members import F_Y, STEEL, E, girder, member, shape
from tests.support.results import ratios, reference, value, warns

OLD, NEW = Basis("1392"), Basis("1401")
PLATE = steel_input().read(STEEL, Place())
S_EXPECTED = 25 / math.sqrt(1.15)  # √(E/(R_y·F_y)) of a welded shape.


def certainties(cited):
    return [part.certainty for part in cited.parts()]


def test_a_rule_that_was_read_cites_its_clause_beside_the_2016_section():
    assert str(NEW.aisc_360("J2.4")) == "Mabhas 10 (1401) 10-2-9-2-4; AISC 360-16 J2.4"
    assert Certainty.RECALLED not in certainties(NEW.aisc_360("J2.4"))
    assert str(NEW.aisc_360("G5")) == "Mabhas 10 (1401) 10-2-6-4; AISC 360-16 G4"


def test_what_was_not_read_is_not_confirmed():
    assert (str(NEW.aisc_360("F9")), certainties(NEW.aisc_360("F9"))) == ("AISC 360-16 F9", [Certainty.RECALLED])
    assert certainties(NEW.aisc_341("D1.1")) == [Certainty.READ, Certainty.RECALLED]


def test_a_1392_clause_number_never_prints_as_1401s():
    assert str(NEW.mabhas_10("10-3-5-3")) == "Mabhas 10 (1401) 10-3-2-14"
    assert (NEW.mabhas_10("10-3-8-2").clause, NEW.mabhas_10("10-3-8-2").certainty) == ("", Certainty.RECALLED)
    assert NEW.mabhas_10("10-3-8-2", in_1401="10-3-3-2-5").clause == "10-3-3-2-5"
    assert OLD.mabhas_10("10-3-8-2", in_1401="10-3-3-2-5").clause == "10-3-8-2"


@pytest.mark.parametrize("key", ["1385", "AISC360-16"])
def test_another_edition_key_takes_the_rules_of_1392(key):
    basis = Basis(key).for_capacity_limited_demand()
    assert str(basis.mabhas_10("10-3-5-3") + basis.aisc_360("G5")) == "Mabhas 10 (1392) 10-3-5-3; AISC 360-10 G5"
    assert (float(inspection_factor("site_visual", basis)), basis.phi_rupture) == (0.75, 0.75)


def test_welds_have_no_inspection_factor():
    nominal = 0.6 * 4200 * 0.0980665 * 0.707 * 10
    assert float(Welding(NEW, "E60", "site_visual").fillet(constant("10 mm"))) == pytest.approx(0.75 * nominal)
    assert float(Welding(OLD, "E60", "site_visual").fillet(constant("10 mm"))) == pytest.approx(0.75**2 * nominal)
    assert float(inspection_factor("site_visual", NEW)) == 1


@pytest.mark.parametrize(
    ("basis", "t", "warned"), [(OLD, 15, False), (OLD, 20, True), (NEW, 20, False), (NEW, 21, True)]
)
def test_e60_suits_thicker_parts(basis, t, warned):
    sheet = Sheet(basis.edition)
    Welding(basis, "E60", "ndt").warn_if_unsuited(sheet, steel_input().read("ST37", Place()), constant(f"{t} mm"))
    assert bool(sheet.warnings) == warned


@pytest.mark.parametrize(
    ("basis", "yielding", "rupture"), [(OLD, 0.9, 0.75), (NEW, 1.0, 0.9), (Basis("1401", "ASD"), 1 / 1.5, 1 / 1.67)]
)
def test_factors_for_a_capacity_limited_demand(basis, yielding, rupture):
    limited, A = basis.for_capacity_limited_demand(), constant("1000 mm2")
    assert float(connected_parts.tension_yield(A, PLATE, limited)) == pytest.approx(yielding * 320e3)
    assert float(connected_parts.tension_rupture(A, PLATE, limited)) == pytest.approx(rupture * 450e3)
    assert float(connected_parts.block_shear(A, A, A, PLATE, limited)) == pytest.approx(rupture * (192e3 + 450e3))
    bolt = Bolt(limited, constant("20 mm"), constant("800 MPa"))
    assert float(bolt.shear()) == pytest.approx(rupture * 0.45 * 800 * math.pi * 100)


def test_buckling_keeps_its_factor_under_a_capacity_limited_demand():
    slenderness = constant("100 mm") / constant("1 mm")
    found = connected_parts.compression(constant("1000 mm2"), slenderness, PLATE, NEW.for_capacity_limited_demand())
    assert float(found) == pytest.approx(0.9 * 0.658 ** (F_Y / (math.pi**2 * E / 100**2)) * 320e3)


def test_an_expected_strength_is_divided_by_1_5_as_an_asd_demand():
    assert float(NEW.as_demand(constant("300 N"))) == 300
    assert float(Basis("1401", "ASD").as_demand(constant("300 N"))) == 200


def test_expected_strengths_are_not_confirmed_and_can_be_given():
    assert (PLATE.R_y(OLD).reference.certainty, PLATE.R_y(NEW).reference.certainty) == ("read", "recalled")
    for steel, expected in (("ST37", (1.2, 1.1)), (STEEL | {"R_y": 1.3, "R_t": 1.2}, (1.3, 1.2))):
        result = calculate("steel.section", {"section": "IPE200", "steel": steel}, "1401")
        assert (value(result, "R_y"), value(result, "R_t")) == expected


def column_stress(r):
    return 0.658 ** (F_Y / (math.pi**2 * E / (3000 / r) ** 2)) * F_Y


def effective_width(b, t, limit, F_cr, c_1, c_2):
    root = math.sqrt((c_2 * limit / (b / t)) ** 2 * F_Y / F_cr)
    return b * (1 - c_1 * root) * root


def test_a_slender_i_counts_its_effective_widths():
    result = member(girder(h_w=600, t_w=6, b_f=400, t_f=8), "1401")
    A = 3600 + 6400
    F_cr = column_stress(math.sqrt((2 * 8 * 400**3 + 600 * 6**3) / 12 / A))
    web = effective_width(600, 6, 1.49 * 25, F_cr, 0.18, 1.31)
    outstand = effective_width(200, 8, 0.64 * math.sqrt(0.4) * 25, F_cr, 0.22, 1.49)
    assert value(result, "P_n") == pytest.approx(F_cr * (6 * web + 4 * 8 * outstand))
    assert "element_slenderness" not in ratios(result)


@pytest.mark.parametrize(
    ("name", "flat", "limit", "c"), [("box", 290, 1.49, (0.18, 1.31)), ("hss", 285, 1.40, (0.20, 1.38))]
)
def test_slender_walls_count_their_effective_widths(name, flat, limit, c):
    described = shape(name, h=300, b=300, t=5)
    section, result = calculate("steel.section", {"section": described}), member(described, "1401")
    lost = 4 * 5 * (flat - effective_width(flat, 5, limit * 25, column_stress(value(section, "r_2")), *c))
    assert value(result, "A_e") == pytest.approx(value(section, "A") - lost)


def test_a_slender_pipe_counts_its_effective_area():
    result = member(shape("pipe", D=400, t=4), "1401")
    assert value(result, "A_e") == pytest.approx((0.038 * 625 / 100 + 2 / 3) * math.pi * 4 * 396)


def test_both_webs_of_a_pair_lose_their_share():
    pair = {"shape": "double_i", "profile": "IPE600", "cover_b": "300 mm", "cover_t": "15 mm"}
    section, result = calculate("steel.section", {"section": pair}), member(pair, "1401")
    h = 600 - 2 * (19 + 24)
    lost = 2 * 12 * (h - effective_width(h, 12, 1.49 * 25, column_stress(value(section, "r_min")), 0.18, 1.31))
    assert value(result, "A_e") == pytest.approx(value(section, "A") - lost)


def test_a_long_column_buckles_before_its_slender_web():
    old, new = (member(girder(t_w=8), edition, L="9 m") for edition in ("1392", "1401"))
    assert value(new, "P_n") == pytest.approx(value(old, "P_n"))


def test_an_i_web_carries_shear_after_it_buckles():
    old, new = (member(girder(h_w=800, t_w=8), edition) for edition in ("1392", "1401"))
    yielding = 0.6 * F_Y * 840 * 8
    assert value(new, "V_n2") == pytest.approx(yielding * 1.10 * math.sqrt(5.34) * 25 / 100)
    assert value(old, "V_n2") == pytest.approx(yielding * 1.51 * 5 * 625 / 100**2)


def test_a_box_wall_in_shear_is_unchanged():
    result = member(shape("box", h=510, b=200, t=5), "1401")
    assert value(result, "V_n2") == pytest.approx(0.6 * F_Y * 5000 * 1.51 * 5 * 625 / 100**2)


def box_moduli(h, b, t):
    inertia = (b * h**3 - (b - 2 * t) * (h - 2 * t) ** 3) / 12
    return inertia, 2 * inertia / h, (b * h**2 - (b - 2 * t) * (h - 2 * t) ** 2) / 4


@pytest.mark.parametrize(
    ("h", "b", "loss"), [(300, 380, (36 - 28) / (37.25 - 28)), (820, 200, (80 - 60.5) / (142.5 - 60.5))]
)
def test_a_noncompact_box_wall_follows_a_line_between_its_limits(h, b, loss):
    _inertia, S, Z = box_moduli(h, b, 10)
    result = member(shape("box", h=h, b=b, t=10), "1401", L_b="0 m")
    assert value(result, "M_n3") == pytest.approx(F_Y * (Z - (Z - S) * loss))


def test_a_slender_box_flange_has_a_wider_effective_width():
    inertia, _S, _Z = box_moduli(300, 520, 10)
    lost = 500 - 1.92 * 10 * 25 * (1 - 0.34 * 25 / 50)
    kept = inertia - 2 * lost * (10 * 145**2 + 10**3 / 12)
    assert value(member(shape("box", h=300, b=520, t=10), "1401"), "M_n3") == pytest.approx(F_Y * kept / 150)


@pytest.mark.parametrize("L", [20e3, 120e3])
def test_a_deep_box_buckles_sideways_whichever_axis_is_the_strong_one(L):
    _inertia, S, Z = box_moduli(400, 100, 12)
    A = 400 * 100 - 376 * 76
    stiffness = E * math.sqrt(box_moduli(100, 400, 12)[0] / A) * math.sqrt(2 * 12 * 88**2 * 388**2 / (88 + 388) * A)
    L_p, L_r = 0.13 * stiffness / (F_Y * Z), 2 * stiffness / (0.7 * F_Y * S)
    expected = F_Y * (Z - (Z - 0.7 * S) * (L - L_p) / (L_r - L_p)) if L_r > L else 2 * stiffness / L
    assert L_p < 20e3 < L_r < 120e3
    assert value(member(shape("box", h=400, b=100, t=12), "1401", L_b=f"{L} mm"), "M_n3") == pytest.approx(expected)
    assert value(member(shape("box", h=100, b=400, t=12), "1401", L_3=f"{L} mm"), "M_n2") == pytest.approx(expected)


@pytest.mark.parametrize(
    ("section", "role", "check", "slenderness", "scale", "moderate", "high"),
    [
        (girder(), "beam", "seismic_flange", 5, S_EXPECTED, 0.40, 0.32),
        (girder(), "brace", "seismic_web", 400 / 12, S_EXPECTED, 1.57, 1.57),
        (shape("box", h=200, b=200, t=10), "column", "seismic_flange", 18, S_EXPECTED, 1.18, 0.65),
        (shape("hss", h=200, b=200, t=10), "brace", "seismic_web", 17, 25 / math.sqrt(1.25), 0.76, 0.65),
        (shape("pipe", D=200, t=10), "brace", "seismic_flange", 20, 625 / 1.25, 0.062, 0.053),
    ],
)
def test_seismic_limits_take_the_expected_yield_stress(section, role, check, slenderness, scale, moderate, high):
    for ductility, factor in (("moderate", moderate), ("high", high)):
        result = member(section, "1401", role=role, ductility=ductility)
        assert ratios(result)[check] == pytest.approx(slenderness / (factor * scale))
        assert Certainty.RECALLED in certainties(reference(result, check))


@pytest.mark.parametrize(("method", "alpha_s"), [("LRFD", 1), ("ASD", 1.5)])
@pytest.mark.parametrize(
    ("C_a", "moderate", "high"),
    [(0.1, 3.76 * 0.695, 2.45 * 0.896), (0.5, 2.61 * 0.755, 2.26 * 0.81), (0.9, 1.56, 1.56)],
)
def test_the_seismic_web_limit(method, alpha_s, C_a, moderate, high):
    P = C_a * 1.15 * F_Y * 12800 / alpha_s
    for ductility, factor in (("moderate", moderate), ("high", high)):
        result = member(girder(), "1401", {"P": f"{P} N"}, ductility=ductility, method=method)
        assert ratios(result)["seismic_web"] == pytest.approx(400 / 12 / (factor * S_EXPECTED))
        assert not warns(result, "written for LRFD")


def test_a_flange_that_the_printed_table_might_fail_is_warned_of_until_its_limit_is_given():
    marginal, inputs = girder(b_f=290), {"ductility": "high"}
    assert warns(member(marginal, "1401", **inputs), "Read the printed table")
    assert not warns(member(girder(b_f=270), "1401", **inputs), "Read the printed table")
    given = member(marginal, "1401", limits={"flange": {"seismic": 0.30}}, **inputs)
    assert ratios(given)["seismic_flange"] == pytest.approx(7.25 / (0.30 * S_EXPECTED))
    assert not warns(given, "Read the printed table")


def test_a_given_limit_serves_its_own_element_and_edition():
    limits = {"web": {"compression": 1.0}}
    assert "A_e" not in member(girder(), "1401").values
    assert value(member(girder(), "1401", limits=limits), "A_e") < 12800
    assert ratios(member(girder(), "1392", limits=limits)) == ratios(member(girder(), "1392"))


def test_a_report_cites_no_other_edition():
    result = member(girder(), "1401", ductility="high")
    assert not [
        check.id for check in result.checks if any(old in str(check.reference) for old in ("1392", "0-10 ", "1-10 "))
    ]
