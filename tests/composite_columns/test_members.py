import math

import numpy as np
import pytest

from apps.engine.figures import Chart, Trace
from apps.engine.inputs import ForceColumns
from apps.engine.sizing import size


def box(h, b, t, **more):
    return {"shape": "box", "h": f"{h} mm", "b": f"{b} mm", "t": f"{t} mm", **more}


def bars(**changes):
    return {"d": "20 mm", "edge": "60 mm", **changes}


PIPE = {"shape": "pipe", "D": "400 mm", "t": "10 mm"}
PAIR = {"shape": "double_i", "profile": "IPE200"}


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"f_c": "19.5 MPa"}, "f_c"),
        ({"f_c": "71 MPa"}, "f_c"),
        ({"f_c": "41 MPa", "w_c": "2100 kgf/m3"}, "f_c"),
        ({"w_c": "1450 kgf/m3"}, "w_c"),
        ({"w_c": "2600 kgf/m3"}, "w_c"),
        ({"steel": {"F_y": "510 MPa", "F_u": "600 MPa"}}, "steel"),
        ({"bars": bars(F_y="520 MPa")}, "bars.F_y"),
        ({"section": "IPB200"}, "section"),
        ({"section": box(600, 300, 4)}, "section"),
        ({"section": {**PIPE, "t": "1.5 mm"}}, "section"),
        ({"section": PIPE, "open_corners": True}, "open_corners"),
        ({"section": PIPE, "bars": bars()}, "bars.n"),
        ({"section": PIPE, "bars": bars(n=6)}, "bars.n"),
        ({"section": PIPE, "bars": bars(n=8, n_b=3)}, "bars.n_b"),
        ({"bars": bars(n=8)}, "bars.n"),
        ({"bars": bars(edge="9 mm")}, "bars"),
        ({"bars": bars(edge="150 mm")}, "bars"),
        ({"bars": bars(n_b=10)}, "bars"),
        ({"bars": bars(corner_s="80 mm")}, "bars"),
        ({"bars": bars(corner_s="200 mm")}, "bars"),
        ({"interaction": "I5", "section": box(600, 600, 8)}, "interaction"),
        ({"interaction": "I5", "edition": "AISC360-16"}, "interaction"),
        ({"interaction": "polygon", "section": box(600, 600, 8)}, "interaction"),
        ({"overrides": {"lambda_p": 90}}, "overrides"),
        ({"forces": []}, "forces"),
        ({"row": {"P_lt": "0 kN"}}, "forces.0.P_lt"),
        ({"row": {"C_m2": 0.6}}, "forces.0.C_m2"),
        ({"row": {"M2_lt": "1 kN*m"}, "analysis": "first_order"}, "forces.0.B_2"),
        ({"row": {"B_2": 0.9}, "analysis": "first_order"}, "forces.0.B_2"),
    ],
)
def test_a_tube_outside_the_method_is_refused(filled, changes, field):
    assert filled(**changes).fields == [field]


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"section": box(200, 200, 10)}, "section"),
        ({"section": PAIR}, "section"),
        ({"section": {**PAIR, "spacing": "150 mm", "cover_b": "200 mm", "cover_t": "8 mm"}}, "section"),
        ({"concrete": {"b": "500 mm", "h": "300 mm"}}, "concrete"),
        ({"bars": None}, "bars"),
        ({"bars": bars(edge="19 mm")}, "bars"),
        ({"bars": bars(edge="155 mm")}, "bars"),
        ({"interaction": "plastic", "flexure_method": "elastic"}, "interaction"),
        ({"interaction": "I5", "edition": "AISC360-16", "flexure_method": "elastic"}, "interaction"),
    ],
)
def test_a_core_outside_the_method_is_refused(encased, changes, field):
    assert encased(**changes).fields == [field]


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"method": "ASD"}, "written for LRFD"),
        ({"L": "25 m"}, "very slender"),
        ({"section": box(400, 300, 10, t_f="12 mm")}, "differ in thickness"),
        ({"bars": bars(edge="45 mm")}, "nearer to the wall"),
        ({"overrides": {"C_3": 0.5}}, "C_3"),
    ],
)
def test_warnings_of_a_tube(filled, changes, words):
    assert words in filled(**changes).warnings
    assert not filled().warnings


@pytest.mark.parametrize(
    ("changes", "words"),
    [
        ({"flexure_method": "composite_plastic"}, "anchors along the whole member"),
        ({"ductility": "high"}, "seismic detailing"),
        ({"section": {**PAIR, "spacing": "150 mm"}}, "battens"),
        ({"M_pre": "10 kN*m"}, "M_pre"),
        ({"concrete": {"b": "500 mm", "h": "380 mm"}}, "reaches the ties"),
    ],
)
def test_warnings_of_a_core(encased, changes, words):
    assert words in encased(**{"flexure_method": "steel_plastic", **changes}).warnings
    assert not encased(flexure_method="steel_plastic").warnings


def test_a_check_that_no_row_loads_has_the_ratio_zero(filled):
    ratios = filled().ratios
    assert [ratios[name] for name in ("tension", "flexure_3", "flexure_2", "shear_2", "shear_3")] == [0] * 5


def test_a_thick_tube_is_at_least_as_strong_as_when_empty(filled):
    A, inertia = 200**2 - 140**2, (200**4 - 140**4) / 12
    P_y, P_e = 240 * A, math.pi**2 * 200000 * inertia / 4000**2
    assert filled(section=box(200, 200, 30)).values["P_c"] == pytest.approx(0.9 * P_y * 0.658 ** (P_y / P_e))
    assert "P_c_steel" not in filled(section=box(500, 500, 10)).values  # 48 is over 1.40 √(E/F_y) = 40.4.


def test_the_bars_of_a_tube_stop_at_their_yield_stress(filled):
    A_sr = 400 * math.pi
    steel_and_concrete = 240 * 13600 + 0.85 * 25 * (106400 - A_sr)
    for E_c, stress in ((25000, 170), (10000, 400)):
        assert filled(bars=bars(), E_c=f"{E_c} MPa").values["P_no"] == pytest.approx(steel_and_concrete + stress * A_sr)


def test_amplification_in_ASD_and_a_stated_B_1(filled):
    row = {"P": "1000 kN", "P_lt": "100 kN", "B_2": 1.2, "M2": "50 kN*m", "M2_lt": "10 kN*m", "C_m2": 0.95}
    options = {"analysis": "first_order", "method": "ASD", "L_2": "6 m", "K_2": 1.5}
    outcome = filled(row=row, **options)
    load = 1.6 * 1120e3 / (math.pi**2 * outcome.values["EI_eff_2"] / 6000**2)
    assert outcome.ratios["stability"] == pytest.approx(load)
    assert outcome.values["M_r_2"] == pytest.approx(0.95 / (1 - load) * 50e6 + 12e6)
    stated = filled(row={**row, "B_1": 1.3}, **options).values
    assert (stated["B_1_3"], stated["B_1_2"], stated["M_r_2"]) == pytest.approx((1.3, 1.3, 77e6))


def test_a_load_past_buckling_fails(filled):
    outcome = filled(row={"P": "1000 kN", "M2": "1 kN*m"}, analysis="first_order", L="30 m", K_3=0.5, K_2=0.5)
    assert outcome.ratios["stability"] > 1
    assert outcome.values["B_1_2"] == pytest.approx(1000)


@pytest.mark.parametrize("method", ["H1", "plastic", "polygon"])
def test_tension_always_takes_H1(filled, method):
    outcome = filled(row={"P": "-1500 kN", "M3": "100 kN*m"}, interaction=method)
    assert outcome.ratios["interaction"] == pytest.approx(
        1500e3 / (0.9 * 240 * 13600) + 8 / 9 * 100e6 / outcome.values["M_c_3"]
    )


def test_the_polygon_drops_the_bulge_at_D_and_ends_on_the_straight_line(filled):
    def run(P):
        return filled(row={"P": f"{P} N", "M3": "100 kN*m"}, interaction="polygon", L="12 m")

    values = run(0).values
    factor, P_D, M_B, M_D = (values[name] for name in ("length_factor", "P_D", "M_B_3", "M_D_3"))
    assert run(0.75 * factor * P_D).ratios["interaction"] == pytest.approx(100e6 / (0.9 * (M_B + (M_D - M_B) * factor)))
    assert run(1.1 * 0.75 * values["P_n"]).ratios["interaction"] == pytest.approx(1.1 + 100e6 / (0.9 * M_B))


def test_I5_for_a_pipe_with_little_steel(filled):
    c_sr = 240 * (600**2 - 592**2) / (25 * 592**2)
    pipe = {"shape": "pipe", "D": "600 mm", "t": "4 mm"}
    outcome = filled("AISC360-16", {"P": "500 kN", "M3": "300 kN*m"}, section=pipe, interaction="I5")
    c_p, c_m, values = 0.27 / c_sr**0.4, 0.95 / c_sr**0.32, outcome.values
    assert outcome.ratios["interaction"] == pytest.approx(
        500e3 / values["P_c"] * (1 - c_m) / c_p + 300e6 / values["M_c_3"]
    )
    assert outcome.ratios["flexure_3"] == 0


def test_ties_add_shear_only_when_close_and_heavy_enough(encased):
    steel = 0.6 * 240 * 300 * 10

    def strength(d, s):
        return encased(ties={"d": f"{d} mm", "s": f"{s} mm", "F_y": "500 MPa"}).values["V_c_2"]

    assert strength(10, 200) == pytest.approx(0.75 * (steel + 2 * 25 * math.pi * 420 / 200 * 540))
    assert strength(16, 50) == pytest.approx(0.75 * (steel + 0.33 * 5 * 500 * 540))
    assert strength(16, 280) == strength(6, 200) == pytest.approx(0.9 * steel)


def test_the_chart_letters_its_points_and_shows_every_row(filled):
    rows = [{"P": "1000 kN", "M3": "-50 kN*m"}, {"P": "9000 kN"}]
    chart = next(figure for figure in filled(forces=rows).result.figures if isinstance(figure, Chart))
    marks = {series.trace: series.points for series in chart.series}
    assert chart.series[0].names == tuple("BDCEA")
    assert (marks[Trace.DOTS], marks[Trace.FAILING]) == (((50e6, 1e6),), ((0, 9e6),))


@pytest.mark.parametrize(("load", "grows"), [("6000 kN", False), ("16000 kN", True)])
def test_sizing_thickens_a_tube_before_it_widens_it(load, grows):
    inputs = {"section": box(400, 300, 10), "f_c": "25 MPa", "L": "4 m", "forces": [{"P": load}]}
    outcome = size("composite_columns.filled", inputs)
    assert outcome.passed
    assert (outcome.inputs["section"]["h"] != "400 mm") == grows


def test_a_great_many_rows_give_the_ratios_of_the_rows_that_govern(filled):
    P, M3 = np.full(20_000, 1e5), np.full(20_000, 1e6)
    P[17_000], M3[3] = 3e6, 2e8
    many = filled(forces=ForceColumns(str, np.zeros(20_000, dtype=bool), {"P": P, "M3": M3}), analysis="first_order")
    few = filled(forces=[{"P": "3000 kN", "M3": "1 kN*m"}, {"P": "100 kN", "M3": "200 kN*m"}], analysis="first_order")
    assert many.ratios == pytest.approx(few.ratios)
    assert many.values["ratio_plastic"] == pytest.approx(few.values["ratio_plastic"])


@pytest.mark.parametrize(("D", "name"), [("400 mm", "class_compression"), ("240 mm", "class_flexure_3")])
def test_a_pipe_exactly_on_its_compact_limit_is_compact(filled, D, name):
    """0.15 E/F_y is 100, and 0.09 E/F_y is 60."""
    outcome = filled(steel={"F_y": "300 MPa", "F_u": "430 MPa"}, section={"shape": "pipe", "D": D, "t": "4 mm"})
    assert outcome.values[name] == "compact"
    assert outcome.values["C_2"] == 0.95
