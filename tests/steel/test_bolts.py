"""Expected figures are worked by hand, in N and mm. An M20 has 314.16 mm²."""

import pytest

from apps.engine.formulas import given
from apps.engine.terms import as_term
from apps.engine.units import SIZE, STRESS
from apps.steel.basis import Basis
from apps.steel.bolts import Bolt, greatest_edge, greatest_spacing, tension_with_shear


def mm(size):
    return given("x", size, SIZE)


def bolt(d=20, grade="8.8", method="LRFD", **more):
    return Bolt.of_grade(Basis(method=method), mm(d), grade, **more)


def close(term, expected):
    return float(term) == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize(("grade", "force"), [("4.6", 70686), ("5.6", 88357), ("8.8", 141372), ("10.9", 176715)])
def test_tension_by_grade(grade, force):
    assert close(bolt(grade=grade).tension(), force)


def test_shear_takes_the_threads_in_the_plane_by_default():
    assert close(bolt().shear(), 84823)
    assert close(bolt().shear(2), 169646)


@pytest.mark.parametrize(("grade", "force"), [("4.6", 42412), ("5.6", 53014), ("8.8", 103673), ("10.9", 129591)])
def test_only_high_strength_bolts_gain_from_excluded_threads(grade, force):
    assert close(bolt(grade=grade, threads_excluded=True).shear(), force)


@pytest.mark.parametrize(("d", "hole"), [(16, 18), (22, 24), (24, 27), (30, 33)])
def test_holes(d, hole):
    assert close(bolt(d).hole, hole)
    assert close(bolt(d).net_hole, hole + 2)


def test_a_stated_hole_replaces_the_standard_one():
    tight = bolt(24, stated_hole=mm(26))
    assert [float(size) for size in (tight.hole, tight.net_hole, tight.standard_hole)] == [26, 28, 27]


@pytest.mark.parametrize(("clear", "force"), [(29, 93960), (40, 129600), (90, 129600), (-3, 0)])
def test_bearing_is_tear_out_up_to_two_diameters_clear(clear, force):
    assert close(bolt().bearing(mm(10), given("F_u", 360, STRESS), mm(clear)), force)


@pytest.mark.parametrize(("surface", "planes", "force"), [("A", None, 46860), ("B", None, 78100), ("A", 2, 93720)])
def test_slip(surface, planes, force):
    assert close(bolt().slip(surface, planes), force)


def test_allowable_strengths():
    assert close(bolt(method="ASD").shear(), 113097 / 2)
    assert close(bolt(method="ASD").slip("A"), 46860 / 1.5)


def test_tension_with_shear_is_at_its_limit_on_the_reduced_stress():
    # A shear ratio of 0.6 leaves F'_nt = 0.7 F_nt.
    assert close(tension_with_shear(as_term(0.7), as_term(0.6)), 1)


def test_layout_limits():
    assert [float(size) for size in (bolt().least_spacing, bolt().least_edge(), bolt().least_edge(True))] == [
        60,
        35,
        40,
    ]
    assert [float(greatest_spacing(mm(t))) for t in (8, 20)] == [192, 300]
    assert [float(greatest_edge(mm(t))) for t in (8, 20)] == [96, 150]
