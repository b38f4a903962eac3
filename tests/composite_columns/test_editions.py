"""Each rule that differs between editions."""

import math

import pytest
from django.utils import translation

from apps.reports.pdf import Book, book_html

AISC = "AISC360-16"
A_SR = 400 * math.pi
STUDS = {"d": "16 mm", "h": "110 mm", "rows": 2, "s": "400 mm"}
PIPE = {"shape": "pipe", "D": "400 mm", "t": "10 mm"}
SLENDER = {"shape": "box", "h": "600 mm", "b": "400 mm", "t": "6 mm"}


@pytest.mark.parametrize(
    ("changes", "taken_by"),
    [
        ({"f_c": "20 MPa"}, {"1392", "1401"}),
        ({"f_c": "70 MPa"}, {"1392", "1401"}),
        ({"f_c": "41 MPa", "w_c": "1800 kgf/m3"}, {AISC}),
        ({"f_c": "50 MPa", "w_c": "2250 kgf/m3"}, {"1392", AISC}),
        ({"f_c": "50 MPa", "w_c": "2300 kgf/m3"}, {"1392", AISC, "1401"}),
        ({"w_c": "1400 kgf/m3"}, {"1401"}),
        ({"steel": {"F_y": "460 MPa", "F_u": "600 MPa"}}, {"1392", AISC, "1401"}),
        ({"steel": {"F_y": "470 MPa", "F_u": "600 MPa"}}, {"1392", AISC}),
        ({"steel": {"F_y": "525 MPa", "F_u": "600 MPa"}}, {AISC}),
        ({"bars": {"d": "20 mm", "edge": "60 mm", "F_y": "550 MPa"}}, {AISC, "1401"}),
        ({"section": SLENDER, "interaction": "I5"}, {AISC, "1401"}),
    ],
)
def test_scope(filled, changes, taken_by):
    assert {edition for edition in ("1392", AISC, "1401") if not filled(edition, **changes).fields} == taken_by


@pytest.mark.parametrize("edition", [AISC, "1401"])
def test_stiffness(encased, filled, edition):
    E_c, C_1 = 0.043 * 2400**1.5 * 5, 0.25 + 3 * (10600 + A_SR) / 300000
    metal = (200 * 300**3 - 190 * 260**3) / 12 + A_SR * (240**2 + 25)
    assert encased(edition).values["EI_eff_3"] == pytest.approx(
        200000 * metal + C_1 * E_c * (500 * 600**3 / 12 - metal)
    )
    assert filled(edition).values["C_3"] == pytest.approx(0.45 + 3 * 13600 / 120000)
    assert "LRFD" not in filled(edition, method="ASD").warnings


@pytest.mark.parametrize(
    ("edition", "least", "spacings", "clear"),
    [("1392", 9.5, (305, 305, 405), 40), (AISC, 9.5, (305, 305, 405), 38), ("1401", 10, (300, 400, 400), 40)],
)
def test_ties_and_clear_distances(encased, edition, least, spacings, clear):
    large = {"concrete": {"b": "900 mm", "h": "900 mm"}, "bars": {"d": "28 mm", "edge": "70 mm"}}
    for d, spacing in zip((10, 12, 14), spacings, strict=True):
        ratios = encased(edition, ties={"d": f"{d} mm", "s": "200 mm"}, **large).ratios
        assert (ratios["tie_diameter"], ratios["tie_spacing"]) == pytest.approx((least / d, 200 / spacing))
    ratios = encased(edition).ratios
    assert (ratios["bar_spacing"], ratios["bar_clearance"]) == pytest.approx((clear / 360, clear / (90 * 2**0.5 - 10)))


@pytest.mark.parametrize("edition", ["1392", AISC, "1401"])
def test_shear_of_a_thin_web(encased, edition):
    core = {"shape": "plate_girder", "h_w": "400 mm", "t_w": "4 mm", "b_f": "200 mm", "t_f": "20 mm"}
    C_v = 1.51 * 5 * 200000 / 240 / 100**2 if edition == "1392" else 1.1 * math.sqrt(5.34 * 200000 / 240) / 100
    outcome = encased(edition, section=core, ties={"d": "10 mm", "s": "300 mm"})
    assert outcome.values["V_c_2"] == pytest.approx(0.9 * 0.6 * 240 * 440 * 4 * C_v)


def test_the_fill_takes_shear_in_1401(filled):
    steel, concrete = 0.6 * 240 * 2 * 380 * 10, 0.06 * 106400 * 5
    assert filled(AISC).values["V_c_2"] == pytest.approx(0.9 * steel)
    assert filled("1401").values["V_c_2"] == pytest.approx(0.9 * (steel + concrete))
    assert filled("1401", overrides={"K_c": 10}).values["V_c_2"] == pytest.approx(0.9 * (steel + 10 * concrete))
    round_one = 0.6 * 240 * 2 * 10 * 390 + 0.06 * math.pi * 190**2 * 5
    assert filled("1401", section=PIPE, method="ASD").values["V_c_2"] == pytest.approx(round_one / 1.67)


@pytest.mark.parametrize(
    ("edition", "ductility", "flat", "pipe", "R_y"),
    [
        ("1392", "moderate", 2.26, 0.15, 1),
        ("1392", "high", 1.4, 0.076, 1),
        (AISC, "moderate", 2.37, 0.17, 1.3),
        ("1401", "high", 1.48, 0.085, 1.3),
    ],
)
def test_seismic_walls(filled, edition, ductility, flat, pipe, R_y):
    options = {"steel": {"F_y": "240 MPa", "F_u": "370 MPa", "R_y": 1.3}, "ductility": ductility}
    ratio = 200000 / (R_y * 240)
    assert filled(edition, **options).ratios["seismic_wall"] == pytest.approx(38 / (flat * math.sqrt(ratio)))
    assert filled(edition, section=PIPE, **options).ratios["seismic_wall"] == pytest.approx(40 / (pipe * ratio))


@pytest.mark.parametrize(("edition", "length"), [(AISC, 600), ("1401", 250 + 4 * 300)])
def test_bond_length(into_tube, edition, length):
    F_in = 2100 * 10 / 400**2
    for face, perimeter in ((None, 280), ("all", 1320)):
        outcome = into_tube(edition, position="interior", L_t="250 mm", face=face)
        assert outcome.values["R_c"] == pytest.approx(0.5 * perimeter * length * F_in)


def test_1401_bars_bond_under_amplified_seismic_forces(into_tube):
    row = {"P": "10 kN", "kind": "amplified"}
    assert (into_tube(AISC, row).status, into_tube("1401", row).status) == ("pass", "fail")
    assert into_tube("1401", {"P": "10 kN"}).status == "pass"


@pytest.mark.parametrize("edition", ["1392", AISC, "1401"])
def test_the_share_of_a_slender_tube(into_tube, edition):
    F_cr, A_s = 9 * 200000 / 98**2, 600 * 400 - 588 * 388
    share = (240 if edition == "1392" else F_cr) * A_s / (F_cr * A_s + 0.7 * 25 * 588 * 388)
    assert into_tube(edition, section=SLENDER, applied_to="concrete").values["V_r"] == pytest.approx(share * 1e6)


@pytest.mark.parametrize(("edition", "cover", "spacing"), [("1392", 25, 500), (AISC, 38, 600), ("1401", 25, 600)])
def test_anchor_details(into_core, edition, cover, spacing):
    channels = {"profile": "UNP80", "l": "100 mm", "rows": 2, "s": "300 mm"}
    ratios = into_core(edition, mechanism="channels", channels=channels).ratios
    assert (ratios["anchor_cover"], ratios["anchor_spacing_max"]) == pytest.approx((cover / 70, 300 / spacing))


def test_1401_limits_a_stud_to_20_mm(into_core):
    studs = {**STUDS, "d": "22 mm"}
    assert into_core("1401", studs=studs).ratios["stud_diameter_max"] == pytest.approx(1.1)
    assert "stud_diameter_max" not in into_core(AISC, studs=studs).ratios


def test_the_engineer_overrides_what_is_not_confirmed(filled, encased, into_core):
    values = filled("1401", overrides={"lambda_p": 30, "lambda_r": 35, "F_cr": "200 MPa", "C_3": 0.5}).values
    assert (values["class_compression"], values["C_3"]) == ("slender", 0.5)
    assert values["P_no"] == pytest.approx(200 * 13600 + 0.7 * 25 * 106400)
    assert filled("1401", overrides={"lambda_max": 37}).fields == ["section"]
    outcome = filled("1401", ductility="high", overrides={"lambda_d": 19, "lambda_p_w": 30})
    assert (outcome.ratios["seismic_wall"], outcome.values["class_flexure_3"]) == (2, "noncompact")
    outcome = encased("1401", overrides={"C_1": 0.2, "s_max": "100 mm", "s_clear": "90 mm"})
    assert (outcome.values["C_1"], outcome.ratios["tie_spacing"], outcome.ratios["bar_spacing"]) == (0.2, 2, 0.25)
    assert into_core("1401", studs=STUDS, overrides={"Q_nv": "50 kN"}).values["R_c"] == pytest.approx(4 * 0.65 * 50e3)


def test_each_edition_cites_its_own_text(encased):
    assert "textbook eq. 9-87" in encased().references["tension"]
    assert "Mabhas 10 (1401) 10-2-8-2-1" in encased("1401").references["compression"]
    with translation.override("en"):
        assert "1401" not in book_html(Book("", [encased(AISC).result]))
