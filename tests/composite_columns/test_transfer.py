import math

import pytest

STUDS = {"d": "16 mm", "h": "130 mm", "rows": 2, "s": "400 mm"}
CHANNELS = {"profile": "UNP80", "l": "100 mm", "rows": 2, "s": "300 mm"}
KGF_PER_CM2 = 0.0980665


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"mechanism": "studs"}, "studs"),
        ({"mechanism": "bearing", "bearing": {"A_1": "1100 cm2"}}, "bearing.A_1"),
        ({"section": {"shape": "box", "h": "600 mm", "b": "400 mm", "t": "6 mm"}}, "applied_to"),
        ({"concrete": {"b": "50 cm", "h": "50 cm"}}, "concrete"),
        ({"row": {"P_steel": "1 kN"}}, "forces.0.P_steel"),
        ({"row": {"Q_t": "1 kN"}}, "forces.0.Q_t"),
        ({"mechanism": "studs", "studs": {**STUDS, "h": "141 mm"}}, "studs"),
        ({"mechanism": "channels", "channels": {**CHANNELS, "l": "290 mm"}}, "channels"),
        ({"mechanism": "channels", "channels": {**CHANNELS, "s": "40 mm"}}, "channels.s"),
    ],
)
def test_refusals_in_a_tube(into_tube, changes, field):
    assert into_tube(**changes).fields == [field]


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"concrete": None}, "concrete"),
        ({"bars": None}, "bars"),
        ({"studs": {**STUDS, "faces": 4}}, "studs.faces"),
        ({"studs": {**STUDS, "s": None}}, "studs.s"),
        ({"studs": {**STUDS, "per_face": 2}}, "studs.g"),
        ({"studs": {**STUDS, "per_face": 2, "g": "180 mm"}}, "studs"),
        ({"studs": {**STUDS, "h": "151 mm"}}, "studs"),
        ({"w_c": "1800 kgf/m3", "row": {"P": "10 kN", "Q_t": "1 kN"}}, "w_c"),
    ],
)
def test_refusals_in_a_core(into_core, changes, field):
    assert into_core(**{"studs": STUDS, **changes}).fields == [field]


@pytest.mark.parametrize(("face", "squares"), [(None, 300**2), ("b", 300**2), ("h", 400**2), ("all", 500000)])
def test_bond_by_the_loaded_face(into_tube, face, squares):
    assert into_tube(face=face, method="ASD").values["R_c"] == pytest.approx(squares * 2 * 4 * KGF_PER_CM2 / 3.33)


def test_bond_in_a_pipe(into_tube):
    outcome = into_tube(section={"shape": "pipe", "D": "400 mm", "t": "10 mm"}, position="interior")
    assert outcome.values["R_n"] == pytest.approx(0.25 * math.pi * 400**2 * 4 * 4 * KGF_PER_CM2)


def test_unreinforced_fill_takes_a_load_on_one_side_only(into_tube):
    options = {"position": "interior", "applied_to": "concrete", "L_t": "200 mm"}
    assert into_tube(**options).values["L_in"] == pytest.approx(800)
    assert into_tube(**options, bars={"d": "20 mm", "edge": "60 mm"}).values["L_in"] == pytest.approx(1400)


def test_tension_on_both_materials_is_shared_without_the_concrete(into_core):
    A_sr = 400 * math.pi
    outcome = into_core(studs=STUDS, applied_to="both", row={"P": "-1000 kN"})
    assert outcome.values["V_r"] == pytest.approx(
        1e6 * (10600 / (10600 + A_sr) - 240 * 10600 / (240 * 10600 + 400 * A_sr))
    )


@pytest.mark.parametrize(
    ("w_c", "row", "k"),
    [(2400, {"P": "1 kN"}, 5), (2400, {"Q_t": "1 kN"}, 8), (1800, {"P": "1 kN"}, 7), (1800, {"Q_t": "1 kN"}, 10)],
)
def test_stud_height_by_concrete_and_load(into_core, w_c, row, k):
    assert into_core(studs=STUDS, w_c=f"{w_c} kgf/m3", row=row).ratios["stud_height"] == pytest.approx(k * 16 / 130)


def test_one_row_in_a_tube_has_no_spacing_to_check(into_tube):
    ratios = into_tube(mechanism="studs", studs={**STUDS, "rows": 1, "s": None}, row={"Q_t": "1 kN"}).ratios
    spacings = ("introduction_length", "anchor_spacing_max", "anchor_spacing_min", "stud_tension_spacing")
    assert [ratios[name] for name in spacings] == [0] * 4
    assert ratios["stud_diameter"] == pytest.approx(16 / 25)
    assert not {"anchor_cover", "stud_tension_edge"} & ratios.keys()


def test_mechanisms_are_not_added(into_tube):
    both = into_tube(studs=STUDS)
    assert both.ratios == into_tube().ratios
    assert "never added together" in both.warnings


@pytest.mark.parametrize(("applied_to", "sides"), [("steel", 2), ("concrete", 1)])
def test_the_sides_that_count_are_reported(into_tube, applied_to, sides):
    assert into_tube(position="interior", applied_to=applied_to).values["sides"] == sides
