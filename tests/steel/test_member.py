import pytest

from tests.steel.members import F_Y, girder, member, shape
from tests.support.results import ratios, refused_fields, value, warns

OPEN_PAIR = {"shape": "double_i", "profile": "IPE200", "spacing": "150 mm"}


@pytest.mark.parametrize(
    ("section", "inputs", "field"),
    [
        ("UNP200", {}, "section"),
        ("L100x100x10", {}, "section"),
        ({"shape": "double_angle", "profile": "L80x80x8"}, {}, "section"),
        (girder(h_w=1255, t_w=5), {}, "section"),
        (girder(h_w=1305, t_w=5), {"steel": "ST37"}, "section"),
        (shape("box", h=725, b=200, t=5), {}, "section"),
        (shape("hss", h=200, b=730, t=5), {}, "section"),
        (shape("pipe", D=1125, t=4), {}, "section"),
        (OPEN_PAIR | {"cover_b": "230 mm", "cover_t": "8 mm"}, {}, "section"),
        (OPEN_PAIR, {}, "connector_spacing"),
        ("IPE200", {"forces": []}, "forces"),
        ("IPE200", {"L": "0 m"}, "L"),
        ("IPE200", {"L_2": "0 m"}, "L_2"),
        ("IPE200", {"L_b": "-1 m"}, "L_b"),
        ("IPE200", {"K_3": 0}, "K_3"),
        ("IPE200", {"net_area_ratio": 0}, "net_area_ratio"),
        ("IPE200", {"net_area_ratio": 1.01}, "net_area_ratio"),
        ("IPE200", {"C_b": 0.99}, "C_b"),
        ("IPE200", {"C_b": 3.01}, "C_b"),
    ],
)
def test_what_is_outside_the_scope_is_refused(section, inputs, field):
    assert refused_fields(member(section, **inputs)) == [field]


@pytest.mark.parametrize(
    "section", [girder(h_w=1250, t_w=5), shape("box", h=720, b=200, t=5), shape("pipe", D=1120, t=4)]
)
def test_what_is_just_inside_the_scope_is_checked(section):
    assert not member(section).errors


AMPLIFIED = {"kind": "amplified", "P": "100 kN", "M3": "900 kN*m"}
DEEP_BOX = shape("box", h=400, b=100, t=12)


@pytest.mark.parametrize(
    ("words", "section", "warned", "quiet"),
    [
        ("P_n shown is too high", girder(t_w=8), {}, {"row": {"P": "-100 kN"}}),
        ("written for LRFD", girder(), {"method": "ASD"}, {}),
        ("buckle sideways", DEEP_BOX, {"L_b": "30 m"}, {"L_b": "1 m"}),
        ("axial_only", girder(), {"row": AMPLIFIED}, {"row": AMPLIFIED, "amplified_rows": "axial_only"}),
        (
            "It is waived",
            girder(t_w=8),
            {"role": "beam", "row": {"P": "10 kN"}},
            {"role": "beam", "row": {"P": "1e6 N"}},
        ),
        (
            "battened",
            OPEN_PAIR,
            {"connector_spacing": "40 cm", "ductility": "moderate"},
            {"connector_spacing": "40 cm"},
        ),
    ],
)
def test_warnings(words, section, warned, quiet):
    assert warns(member(section, **warned), words)
    assert not warns(member(section, **quiet), words)


def test_a_beam_with_more_than_incidental_compression_fails_by_its_slender_web():
    assert "element_slenderness" not in ratios(member(girder(t_w=8), role="beam", row={"P": "10 kN"}))
    assert ratios(member(girder(t_w=8), role="beam", row={"P": "1e6 N"}))["element_slenderness"] == pytest.approx(
        50 / (1.49 * 25)
    )


def test_a_fully_braced_beam_reaches_its_plastic_moment():
    Z = 200 * 20 * 420 + 12 * 400**2 / 4
    assert value(member(girder(), L="20 m", L_b="0 m"), "M_n3") == pytest.approx(F_Y * Z)


def test_a_tie_has_the_tension_checks_alone():
    found = ratios(member(shape("box", h=100, b=100, t=10), row={"P": "-100 kN"}, net_area_ratio=0.5, K_2=2))
    r = ((100**4 - 80**4) / 12 / 3600) ** 0.5
    assert "compression" not in found
    assert found["tension"] == pytest.approx(100e3 / (0.75 * 450 * 0.5 * 3600))
    assert found["slenderness"] == pytest.approx(3000 / r / 300)


@pytest.mark.parametrize(
    ("name", "role", "moderate", "high"),
    [
        ("box", "column", 1.12, 0.60),
        ("box", "beam", 1.12, 0.55),
        ("box", "brace", 0.64, 0.55),
        ("hss", "column", 1.12, 0.55),
    ],
)
def test_seismic_limits_of_a_closed_section(name, role, moderate, high):
    slenderness = 18 if name == "box" else 17
    for ductility, factor in (("moderate", moderate), ("high", high)):
        result = member(shape(name, h=200, b=200, t=10), role=role, ductility=ductility)
        assert ratios(result)["seismic_flange"] == pytest.approx(slenderness / (factor * 25))
