"""Weld groups, concentrated forces and connected parts, against arithmetic in N and mm."""

import math

import numpy as np
import pytest

from apps.engine.formulas import given
from apps.engine.inputs import Place
from apps.engine.terms import Rows
from apps.engine.units import AREA, FORCE, MOMENT, SIZE
from apps.steel import connected_parts
from apps.steel.basis import Basis
from apps.steel.concentrated_forces import LoadedFlange
from apps.steel.materials import steel_input
from apps.steel.weld_group import WeldGroup

STEEL = steel_input().read({"F_y": "250 MPa", "F_u": "400 MPa"}, Place())
LRFD, ASD = Basis(), Basis(method="ASD")


def near(expected):
    return pytest.approx(expected, rel=1e-4)


def force(value):
    return given("V", value, FORCE)


def moment(value):
    return given("M", value, MOMENT)


def area(value):
    return given("A", value, AREA)


def c_shaped(h=200, r=100):
    return WeldGroup([((0, -h / 2), (0, h / 2)), ((0, h / 2), (r, h / 2)), ((0, -h / 2), (r, -h / 2))])


def test_the_properties_of_a_c_shaped_weld():
    group = c_shaped()
    assert float(group.L) == near(400)
    assert float(group.x_bar) == near(100**2 / 400)
    assert float(group.I_x) == near(200**3 / 12 + 100 * 200**2 / 2)
    assert float(group.I_y) == near(2 * 100**3 / 3 - 400 * 25**2)
    assert float(group.I_xy) == pytest.approx(0, abs=1e-6)


@pytest.mark.parametrize(("T", "arm"), [(5e6, 75), (-5e6, -25)])
def test_torsion_adds_to_the_shear_on_the_side_that_it_turns_toward(T, arm):
    I_p = 3_083_333
    found = c_shaped().greatest_force(V_y=force(100e3), T=moment(T))
    assert float(found) == near(math.hypot(250 + T * arm / I_p, T * 100 / I_p))


def test_forces_out_of_the_plane_add_at_a_corner():
    corners = [(0, 0), (100, 0), (100, 200), (0, 200)]
    box = WeldGroup(list(zip(corners, [*corners[1:], corners[0]], strict=True)))
    found = box.greatest_force(V_x=force(60e3), N=force(30e3), M_x=moment(4e6), M_y=moment(-2e6))
    S_x, S_y = 100 * 200 + 200**2 / 3, 100 * 200 + 100**2 / 3
    assert float(found) == near(math.hypot(100, 50 + 4e6 / S_x + 2e6 / S_y))


def test_an_unsymmetric_weld_bends_about_its_principal_axes():
    # An equal L has I = L³/3 and L³/12 about its diagonals. Its tips are L/√2 and L/(2√2) from them.
    ell = WeldGroup([((0, 0), (100, 0)), ((0, 0), (0, 100))])
    assert float(ell.greatest_force(M_x=moment(1e6))) == near(1e6 * (1.5 + 3) / 100**2)


def test_each_row_finds_its_own_worst_point():
    T = given("T", [5e6, -5e6], MOMENT, rows=Rows(2, str))
    each = [float(c_shaped().greatest_force(V_y=force(100e3), T=moment(value))) for value in T.value]
    assert c_shaped().greatest_force(V_y=force(100e3), T=T).value.tolist() == near(each)


def test_one_line_has_no_strength_in_bending_about_itself():
    with np.errstate(all="ignore"):
        assert not math.isfinite(float(WeldGroup([((0, 0), (0, 200))]).greatest_force(M_y=moment(1e6))))


def loaded(webs=1, basis=LRFD, **sizes):
    sizes = {"d": 400, "t_f": 20, "t_w": 10, "k": 40, "h": 320, "l_b": 40, **sizes}
    return LoadedFlange(steel=STEEL, basis=basis, webs=webs, **{name: given(name, sizes[name], SIZE) for name in sizes})


def crippling(c, m):
    return 0.75 * c * 100 * (1 + m * 0.5**1.5) * 10_000


BUCKLING = 0.9 * 24_000 * math.sqrt(5e7) / 320


@pytest.mark.parametrize(
    ("state", "sizes", "expected"),
    [
        ("flange_bending", {}, 562_500),
        ("flange_bending", {"x": 200}, 562_500),
        ("flange_bending", {"x": 199}, 281_250),
        ("web_yielding", {}, 600_000),
        ("web_yielding", {"x": 401}, 600_000),
        ("web_yielding", {"x": 400}, 350_000),
        ("web_crippling", {}, crippling(0.8, 0.3)),
        ("web_crippling", {"x": 200}, crippling(0.8, 0.3)),
        ("web_crippling", {"x": 199}, crippling(0.4, 0.3)),
        ("web_crippling", {"x": 0, "l_b": 120}, crippling(0.4, 1.0)),
        ("web_buckling", {}, BUCKLING),
        ("web_buckling", {"x": 200}, BUCKLING),
        ("web_buckling", {"x": 199}, BUCKLING / 2),
    ],
)
def test_a_concentrated_force_far_from_the_end_and_near_it(state, sizes, expected):
    assert float(getattr(loaded(**sizes), state)()) == near(expected)


def test_a_second_web_doubles_the_webs_strengths_but_not_the_flanges():
    pair = loaded(webs=2)
    assert float(pair.flange_bending()) == near(562_500)
    assert float(pair.web_yielding()) == near(1_200_000)
    assert float(pair.web_crippling()) == near(2 * crippling(0.8, 0.3))
    assert float(pair.web_buckling()) == near(2 * BUCKLING)


def test_allowable_strength_divides_by_omega():
    assert float(loaded(basis=ASD).web_yielding()) == near(600_000 / 1.5)
    assert float(connected_parts.tension_rupture(area(1000), STEEL, ASD)) == near(200_000)


@pytest.mark.parametrize(
    ("state", "expected"),
    [("tension_yield", 225_000), ("tension_rupture", 300_000), ("shear_yield", 150_000), ("shear_rupture", 180_000)],
)
def test_a_part_in_tension_or_shear(state, expected):
    assert float(getattr(connected_parts, state)(area(1000), STEEL, LRFD)) == near(expected)


@pytest.mark.parametrize(
    ("A_nv", "U_bs", "R_n"), [(1000, 1, 240_000 + 200_000), (1800, 1, 300_000 + 200_000), (1800, 0.5, 400_000)]
)
def test_block_shear_takes_the_weaker_shear_path(A_nv, U_bs, R_n):
    found = connected_parts.block_shear(area(2000), area(A_nv), area(500), STEEL, LRFD, U_bs=U_bs)
    assert float(found) == near(0.75 * R_n)


@pytest.mark.parametrize(
    ("slenderness", "F_cr"),
    [(25, 250), (80, 250 * 0.658 ** (250 / 308.425)), (200, 0.877 * 49.348)],
)
def test_a_part_in_compression_is_stocky_up_to_25(slenderness, F_cr):
    found = connected_parts.compression(area(1000), given("lambda", slenderness), STEEL, LRFD)
    assert float(found) == near(900 * F_cr)
