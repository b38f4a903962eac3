"""Mabhas 10 (1401). Expected figures are worked here from the clauses, in kgf and cm."""

import math

import pytest

from apps.engine.references import Certainty
from apps.engine.runner import calculate
from apps.engine.sizing import size
from tests.support.cases import base_units, changed_case
from tests.support.results import ratios, reference, refused_fields, value

E = 200000 / 0.0980665
CHANNELS, ANGLES, MIDSPAN = "ordinary-channels-pass", "ordinary-angles-uniform-force", "chevron-ordinary-midspan"
TUBE, IN_PLANE = "special-tube-pass", "special-in-plane-buckling"
ASD = {"design_method": "ASD"}


def run(name, changes=None, edition="1401"):
    return calculate(*changed_case(f"bracing/{name}.toml", changes), edition)


def near(expected):
    return pytest.approx(base_units(expected) if isinstance(expected, str) else expected, rel=0.004)


def rows(ordinary, amplified):
    return {"forces": [{"P": f"{ordinary} tonf"}, {"kind": "amplified", "P": f"{amplified} tonf"}]}


def curve(F_e, F_y):
    return 0.658 ** (F_y / F_e) * F_y if F_y / F_e <= 2.25 else 0.877 * F_e


def euler(slenderness):
    return math.pi**2 * E / slenderness**2


def test_asd_is_refused_under_1392():
    assert refused_fields(run(TUBE, ASD, "1392")) == ["design_method"]


@pytest.mark.parametrize(("changes", "alpha_s", "ductile", "brittle"), [({}, 1, 1, 0.9), (ASD, 1.5, 1 / 1.5, 1 / 1.67)])
def test_a_special_connection_takes_the_raised_factors_and_no_1_1(changes, alpha_s, ductile, brittle):
    result = run(TUBE, changes)
    found, T = ratios(result), 1.25 * 2400 * 34.19 / alpha_s
    C = 1.14 * curve(euler(132.9 * 449 / 600), 3000) * 34.19 / alpha_s
    q = brittle * 0.6 * 4900 * 0.707
    assert (value(result, "T_u"), value(result, "C_u")) == (near(f"{T} kgf"), near(f"{C} kgf"))
    assert value(result, "C_post") == near(f"{0.3 * C} kgf")
    assert value(result, "F_reinforcement") == near(f"{1.15 * 2400 * 8 / alpha_s} kgf")
    assert found["brace_weld"] == near(T / (4 * 32 * q * 0.7))
    assert found["whitmore_yield"] == near(T / (ductile * 2400 * 45.07 * 2))
    assert found["block_shear"] == near(T / (brittle * 2 * (0.6 * 2400 * 64 + 3700 * 12)))
    assert found["brace_rupture"] == near(T / 1.1 / (brittle * 3700 * 38.97))
    assert found["gusset_buckling"] == near(C / (brittle * 1611 * 45.07 * 2))
    H_b, V_b, M_b = (force / alpha_s / ductile for force in (54880, 34600, 128700))
    plate = 2400 * 2 * 56
    assert found["beam_edge_interaction"] == near(M_b / (plate * 14) + (V_b / plate) ** 2 + (H_b / (0.6 * plate)) ** 4)
    for edge in ("beam", "column"):
        assert found[f"{edge}_weld_hinging"] == near(0.6 * 1.15 * 2400 * 2 / alpha_s / (2 * q * 1.1))


def test_a_brace_that_buckles_in_plane_brings_its_moment_and_does_not_fold_the_gusset():
    found = ratios(run(IN_PLANE, ASD))
    welds = 2 * 0.6 * 4900 * 0.707 * 0.6 / 1.67 * 30 * 10
    assert found["end_flexure"] == pytest.approx(1.1 * 1.2 * 2400 * 98 / 1.5 / welds, rel=0.01)
    assert "beam_weld_hinging" not in found


def test_an_ordinary_connection_s_compression_stops_at_the_brace_s_buckling_force():
    buckling = curve(euler(129.6 * 519.2 / 600), 2880) * 33.98
    result = run(CHANNELS)
    assert (value(result, "T_u"), value(result, "C_u")) == (near("52 tonf"), near(f"{1.1 * buckling} kgf"))
    assert value(run(CHANNELS, rows(27, 80) | {"compression_cap": 1.14}), "C_u") == near(f"{1.14 * buckling} kgf")
    assert value(run(CHANNELS, rows(27, 40)), "C_u") == near("40 tonf")


@pytest.mark.parametrize(
    ("ordinary", "amplified", "T", "phi"), [(27, 52, 52, 0.75), (27, 120, 97.86, 0.9), (85, 120, 97.86, 0.75)]
)
def test_an_ordinary_connection_is_raised_only_where_the_cap_governs_and_covers_every_row(ordinary, amplified, T, phi):
    found = ratios(run(CHANNELS, rows(ordinary, amplified)))
    assert found["brace_weld"] == near(1000 * T / (4 * 25 * phi * 0.6 * 4200 * 0.707 * 0.6))


def test_the_unbalanced_load_in_asd():
    result = run(MIDSPAN, ASD | rows(16, 80))
    assert value(result, "V_unbalanced") == near(f"{(77.53 - 0.3 * 37.28) / 1.5 * math.sin(math.radians(52))} tonf")
    assert ratios(result)["brace_compression"] == near(16 / (37.28 / 1.67))


def test_a_double_angle_s_elastic_twisting_stress_goes_through_the_column_curve():
    # 2L80×8, 12 mm apart: one angle has A = 12.27, I = 72.25 and x̄ = 2.255.
    result = run(ANGLES, {"K_3": 0.4, "connector_spacing": "0 mm"})
    I_3, I_2, y_0 = 144.5, 144.5 + 24.54 * 2.855**2, 2.255 - 0.4
    r_0_squared = y_0**2 + (I_3 + I_2) / 24.54
    H, F_2 = 1 - y_0**2 / r_0_squared, euler(0.7 * 540 / math.sqrt(I_2 / 24.54))
    F_z = E / 2.6 * (2 * 15.2 * 0.8**3 / 3) / (24.54 * r_0_squared)
    F_e = (F_2 + F_z) / (2 * H) * (1 - math.sqrt(1 - 4 * F_2 * F_z * H / (F_2 + F_z) ** 2))
    assert value(result, "P_n") == pytest.approx(base_units(f"{curve(F_e, 2400) * 24.54} kgf"), rel=0.008)


def test_stitches_that_buckling_shears_are_at_least_two():
    found = ratios(run(IN_PLANE, {"K_3": 0.65, "connector_spacing": "1500 mm"}))
    assert found["connector_count"] == near(150 / (399.3 / 3))


def test_compactness_is_marked_until_the_engineer_gives_the_limit():
    s = math.sqrt(E / 3000)
    assert ratios(run(TUBE))["brace_compactness"] == near(12 / (0.65 * s))
    assert ratios(run(TUBE, {"limits": {"web": {"seismic": 0.5}}}))["brace_compactness"] == near(12 / (0.5 * s))
    assert reference(run(TUBE), "brace_compactness").least_certainty == Certainty.RECALLED


@pytest.mark.parametrize(
    ("name", "changes"),
    [(TUBE, ASD | {"welds.a_beam": "6 mm", "forces": None}), ("special-no-hinge-no-reinforcement", {})],
)
def test_sizing(name, changes):
    assert run(name, changes).status == "fail"
    assert size(*changed_case(f"bracing/{name}.toml", changes), "1401").passed
