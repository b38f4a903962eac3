import pytest

from tests.base_plates.bases import SEISMIC, Z_3, base, row
from tests.support.results import ratios, refused_fields, warns

AMPLIFIED = row("amplified", P=-100, M3=50)
BRACE = {"axis": 2, "P": "300 kN", "angle": "30 deg"}
RIBS = {"h": "250 mm", "t": "15 mm", "a": "10 mm"}
LUG = {"b": "300 mm", "h": "100 mm", "t": "40 mm", "a": "10 mm"}
RELEASED = 0.01 * 240 * Z_3 / 1e6


@pytest.mark.parametrize(
    ("changes", "field"),
    [
        ({"section": "UNP200"}, "section"),
        ({"section": {"shape": "hss", "h": "200 mm", "b": "200 mm", "t": "10 mm"}}, "section"),
        ({"plate": {"B": "300 mm"}}, "plate.B"),
        ({"plate": {"D": "200 mm"}}, "plate.D"),
        ({"plate": {"t": "0 mm"}}, "plate.t"),
        ({"pedestal": {"D": "499 mm"}}, "pedestal.D"),
        ({"f_c": "14 MPa"}, "f_c"),
        ({"f_c": "71 MPa"}, "f_c"),
        ({"A2_A1": 0.9}, "A2_A1"),
        ({"anchors": {"edge": "25 mm"}}, "anchors.edge"),
        ({"anchors": {"edge_D": "25 mm"}}, "anchors.edge_D"),
        ({"anchors": {"edge": "126 mm"}}, "anchors.edge"),
        ({"anchors": {"edge": "400 mm"}}, "anchors.edge"),
        ({"anchors": {"n_B": 1}}, "anchors.n_B"),
        ({"anchors": {"n_shear": 9}}, "anchors.n_shear"),
        ({"anchors": {"d_thread": "26 mm"}}, "anchors.d_thread"),
        ({"anchors": {"confinement": 2.6}}, "anchors.confinement"),
        ({"anchors": {"end": "headed"}}, "anchors.A_brg"),
        ({"anchors": {"end": "headed", "A_brg": "20 cm2"}, "check_breakout": False}, "check_breakout"),
        ({"forces": []}, "forces"),
        (SEISMIC, "forces"),
        ({"forces": [AMPLIFIED]}, "forces"),
        ({"seismic": True, "forces": [AMPLIFIED]}, "H_s"),
        ({"braces": [BRACE | {"angle": "91 deg"}]}, "braces.0.angle"),
        ({"pinned": ["M3"], "forces": [row(P=100, M3=-1.01 * RELEASED)]}, "pinned"),
        ({"design_method": "ASD"}, "design_method"),
    ],
)
def test_refusals(changes, field):
    assert refused_fields(base(**changes)) == [field]


def test_a_released_moment_may_be_one_hundredth_of_the_plastic_moment():
    assert not base(row(P=100, M3=0.99 * RELEASED), pinned=["M3"]).errors


def seismic(*rows, **changes):
    return SEISMIC | {"forces": list(rows)} | changes


NARROW = {"pedestal": {"B": "900 mm"}}


@pytest.mark.parametrize(
    ("words", "warned", "quiet"),
    [
        ("10-3-5-3 are not applied", {}, seismic(AMPLIFIED)),
        ("braces are ignored", {"braces": [BRACE]}, {}),
        ("Confirm the uplift", seismic(AMPLIFIED, braces=[BRACE]), seismic(row("amplified", P=-151), braces=[BRACE])),
        ("moment M2, but no amplified", seismic(AMPLIFIED, row(P=9, M2=5)), seismic(AMPLIFIED, row(P=9, M3=5))),
        ("within 10 diameters", NARROW | {"forces": [row(P=100, V2=10)]}, NARROW),
        ("within 10 diameters", NARROW | {"forces": [row(V3=10)]}, NARROW | {"forces": [row(V3=10)], "shear_lug": LUG}),
        ("1.5 diameters of a rib", {"stiffeners": RIBS | {"n_D": 3}}, {"stiffeners": RIBS}),
        ("lug is thicker", {"shear_lug": LUG | {"t": "41 mm"}}, {"shear_lug": LUG}),
        ("over 40 mm", {"plate": {"t": "45 mm"}}, {}),
        ("twice as strong", {}, {"A2_A1": 1}),
        ("at least as strong", {"pedestal": {"B": "600 mm"}}, {}),
        ("its ratio would be", {"check_breakout": False}, {}),
        ("Electrode E60", {"electrode": "E60"}, {}),
        ("Electrode E70", {"steel": {"F_y": "420 MPa", "F_u": "520 MPa"}, "plate": {"steel": "ST37"}}, {}),
    ],
)
def test_warnings(words, warned, quiet):
    assert warns(base(**warned), words)
    assert not warns(base(**quiet), words)


@pytest.mark.parametrize(
    ("changes", "added"),
    [
        ({"anchors": {"end": "headed", "A_brg": "20 cm2"}}, {"pullout"}),
        ({"groove_inspection": "shop_visual"}, {"groove_weld"}),
        ({"column_weld": "10 mm"}, {"column_weld", "weld_min", "weld_max"}),
        ({"shear_lug": LUG}, {"lug_bearing", "lug_flexure", "lug_shear", "lug_weld", "weld_min", "weld_max"}),
    ],
)
def test_a_part_brings_its_checks(changes, added):
    assert set(ratios(base(**changes))) - set(ratios(base())) == added
