"""Each rule that Mabhas 10 (1401) and Mabhas 9 (1399) change, against the clause's own arithmetic."""

import math

import pytest

from tests.base_plates.bases import A_B, SEISMIC, Z_2, Z_3, base, row
from tests.support.results import ratios, reference, value, warns

HINGES = 2 * 1.15 * 240 * Z_3 / 3000
LEAST, LEAST_3 = 0.7 * 240 * Z_3 / 3000, 0.7 * 240 * Z_2 / 3000
BRACE = {"axis": 2, "P": "200 kN", "angle": "60 deg", "M": "7 kN*m"}


def current(*rows, **changes):
    return base(*rows, edition="1401", **changes)


def seismic(forces, **changes):
    return current(row("amplified", **forces), **SEISMIC, **changes)


@pytest.mark.parametrize(
    ("V2", "changes", "expected"),
    [
        (900, {}, HINGES),
        (-200, {}, 200e3),
        (10, {}, LEAST),
        (10, {"braces": [BRACE]}, 110e3),
        (900, {"braces": [BRACE]}, HINGES + 100e3),
        (900, {"pinned": ["M3"]}, 900e3),
        (10, {"pinned": ["M3"], "braces": [BRACE]}, LEAST + 100e3),
        (900, {"design_method": "ASD"}, HINGES / 1.5),
        (10, {"design_method": "ASD"}, LEAST / 1.5),
        (900, {"hinge_shear": 2.2}, 1.1 * HINGES),
        (10, {"least_shear": 1.4}, 2 * LEAST),
    ],
)
def test_required_shear(V2, changes, expected):
    assert value(seismic({"P": 100, "V2": V2}, **changes), "V2_seismic") == pytest.approx(expected)


@pytest.mark.parametrize(("V2", "expected"), [(0, LEAST), (900, math.hypot(HINGES, LEAST_3))])
def test_the_least_shear_acts_along_one_axis_at_a_time(V2, expected):
    assert value(seismic({"P": 100, "V2": V2}), "V_rod") == pytest.approx(expected / 8)


@pytest.mark.parametrize(
    ("M3", "changes", "expected"),
    [
        (900, {}, 1.1 * 1.15 * 240 * Z_3),
        (900, {"design_method": "ASD"}, 1.1 * 1.15 * 240 * Z_3 / 1.5),
        (-90, {"braces": [BRACE]}, 97e6),
    ],
)
def test_required_moment(M3, changes, expected):
    assert value(seismic({"P": 100, "M3": M3}, **changes), "M3_seismic") == pytest.approx(expected)


def test_the_amplified_forces_act_together():
    forces = {"P": -400, "V2": 120, "V3": 90, "M3": 48}
    assert LEAST_3 < 90e3
    four = {"anchors": {"n_B": 2, "n_D": 2}}
    tension, shear = 0.75 * 0.75 * 600 * A_B, 0.75 * 0.45 * 600 * A_B
    together = ((100e3 + 50e3) / tension + 150e3 / 4 / shear) / 1.3
    assert ratios(seismic(forces, **four))["anchor_interaction"] == pytest.approx(together)
    alone = seismic(forces, seismic_forces="separately", **four)
    assert ratios(alone)["anchor_interaction"] == pytest.approx(100e3 / tension / 1.3)


def test_a_brace_loads_the_rods_but_not_the_columns_weld():
    result = seismic({"V2": 200}, braces=[BRACE | {"M": "0 kN*m"}], column_weld="10 mm")
    assert value(result, "V_rod") == pytest.approx(300e3 / 8)
    assert value(result, "f_column_weld") == pytest.approx(math.hypot(200e3 / 600, LEAST_3 / 400))


def test_a_shear_that_was_reduced_is_warned_of():
    assert warns(seismic({"V2": 900}), "every brace is listed")
    assert not warns(seismic({"V2": 200}), "every brace is listed")


def test_welds_have_no_inspection_factor():
    fillet = current(row(P=-500), column_weld="10 mm")
    assert ratios(fillet)["column_weld"] == pytest.approx(500 / (0.75 * 0.6 * 4900 * 0.0980665 * 7.07))
    assert "groove_weld" not in ratios(current(groove_inspection="site_visual"))


def test_asd_divides_by_omega_and_brings_the_concrete_to_strength_level():
    changes = {"anchors": {"end": "headed", "A_brg": "2000 mm2"}}
    lrfd, asd = (current(row(P=-400), design_method=method, **changes) for method in ("LRFD", "ASD"))
    assert value(asd, "F_p") == pytest.approx(0.85 * 25 * 2 / 2.31)
    assert value(asd, "m_c") == pytest.approx(240 * 40**2 / 4 / 1.67)
    assert ratios(asd)["anchor_tension"] == pytest.approx(50e3 / (0.75 * 600 * A_B / 2))
    assert ratios(asd)["pullout"] == pytest.approx(1.6 * 50e3 / (0.7 * 8 * 2000 * 25))
    assert ratios(asd)["breakout"] == pytest.approx(1.6 * ratios(lrfd)["breakout"])


def test_breakout_cannot_be_switched_off():
    result = current(row(P=-400), check_breakout=False)
    assert str(reference(result, "breakout")).startswith("Mabhas 9 (1399) 9-18-4-2")
    assert warns(result, "cannot be switched off")


@pytest.mark.parametrize(
    ("anchors", "f_c", "expected"),
    [
        ({}, 25, 0.9 * 400 / 5 / 1.5 * 25),
        ({"d": "20 mm"}, 25, 0.9 * 400 / 5 / 1.5 * 20),
        ({"d": "18 mm"}, 25, 0.8 * 0.9 * 400 / 5 / 1.5 * 18),
        ({"F_y": "500 MPa"}, 25, 1.15 * 0.9 * 500 / 5 / 1.5 * 25),
        ({}, 70, 0.9 * 400 / 8.3 / 1.5 * 25),
        ({"d": "12 mm", "confinement": 2.5}, 25, 300),
        ({"psi": 1.5}, 25, 1.5 * 0.9 * 400 / 5 / 1.5 * 25),
    ],
)
def test_straight_development_length(anchors, f_c, expected):
    result = current(anchors={"end": "straight", **anchors}, f_c=f"{f_c} MPa")
    assert ratios(result)["embedment"] == pytest.approx(expected / 600)


HOOK = 0.043 * 400 / 5 * 25**1.5 * (25 / 105 + 0.6)
CLOSE = {"n_B": 5}  # 120 mm apart, under six diameters.
TIGHT = {"B": "700 mm"}  # 97.5 mm of cover.


@pytest.mark.parametrize(
    ("changes", "expected"),
    [
        ({}, HOOK),
        ({"anchors": CLOSE}, 1.6 * HOOK),
        ({"anchors": CLOSE | {"hook_ties": True}}, HOOK),
        ({"pedestal": TIGHT}, 1.25 * HOOK),
        ({"pedestal": TIGHT, "anchors": {"in_core": True}}, HOOK),
        ({"pedestal": {"B": "620 mm"}, "anchors": {"in_core": True}}, 1.25 * HOOK),
        ({"anchors": {"d": "36 mm", "hook_ties": True, "in_core": True}}, 2 * HOOK * (36 / 25) ** 1.5),
        ({"f_c": "49 MPa"}, 0.043 * 400 / 7 * 125),
        ({"anchors": {"F_y": "200 MPa"}}, 200),
        ({"anchors": {"psi": 2}}, 2 * 0.043 * 400 / 5 * 125),
    ],
)
def test_hooked_development_length(changes, expected):
    assert math.isclose(value(current(**changes), "l_dh"), expected)


def test_a_report_cites_and_lists_its_own_edition():
    result = seismic({"P": 100}, column_weld="10 mm")
    assert not [check.id for check in result.checks if "1392" in str(check.reference)]
    assert not any("not applied" in str(limit) for limit in result.not_checked)
    assert any("not applied" in str(limit) for limit in base().not_checked)


def test_a_report_lists_only_the_inputs_that_its_edition_uses():
    old, new = ({getattr(line, "field", "") for line in result.inputs} for result in (base(), current()))
    assert old - new == {"check_breakout", "weld_inspection", "groove_inspection"}
    assert new - old == {"anchors.hook_ties", "anchors.in_core"}
