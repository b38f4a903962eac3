"""The integration against closed forms, where those hold."""

import math

import pytest

from apps.engine.results import Table

F_Y, F_YR, F = 240, 400, 0.85 * 25
BAR = math.pi * 100


def assert_values(outcome, rel, **expected):
    assert {name: outcome.values[name] for name in expected} == pytest.approx(expected, rel=rel)


@pytest.mark.parametrize(("axis", "H", "B"), [("3", 400, 300), ("2", 300, 400)])
@pytest.mark.parametrize(("shape", "r_i"), [("box", 0), ("hss", 10)])
def test_a_rectangular_tube(filled, axis, H, B, shape, r_i):
    t, h_1, h_2 = 10, B - 20, H - 20

    def modulus(b, h, r):
        return b * h**2 / 4 - 0.429 * r**2 * h + 0.192 * r**3

    A_c, Z_c = h_1 * h_2 - 0.858 * r_i**2, modulus(h_1, h_2, r_i)
    M_D = F_Y * (modulus(B, H, 2 * r_i) - Z_c) + F * Z_c / 2
    h_n = F * A_c / (2 * (F * h_1 + 4 * t * F_Y))
    h_E = h_n / 2 + H / 4
    expected = {
        "h_n": h_n,
        "M_D": M_D,
        "M_B": M_D - (2 * t * F_Y + F * h_1 / 2) * h_n**2,
        "P_E": F * A_c / 2 + (F * h_1 + 4 * F_Y * t) * h_E,
        "M_E": M_D - (2 * t * F_Y + F * h_1 / 2) * h_E**2,
    }
    outcome = filled(section={"shape": shape, "h": "400 mm", "b": "300 mm", "t": "10 mm"})
    assert_values(outcome, 1e-4, P_C=F * A_c, **{f"{name}_{axis}": value for name, value in expected.items()})


def encased_at_D(h_1, h_2, Z_s):
    Z_r = 4 * BAR * (h_2 / 2 - 60)
    return F_Y * Z_s + F_YR * Z_r + F * (h_1 * h_2**2 / 4 - Z_s - Z_r) / 2


A_S, Z_3, Z_2 = 10600, 200 * 20 * 280 + 10 * 260**2 / 4, 20 * 200**2 / 2 + 260 * 10**2 / 4


@pytest.mark.parametrize(
    ("axis", "b", "h", "X", "w", "Z_sn", "between"),
    [
        ("3", 350, 420, 0, 10, lambda h_n: 10 * h_n**2, (0, 130)),
        ("3", 500, 600, A_S - 300 * 200, 200, lambda h_n: Z_3 - 200 * (150**2 - h_n**2), (130, 150)),
        ("3", 900, 700, A_S, 0, lambda h_n: Z_3, (150, 280)),
        ("2", 500, 600, A_S - 40 * 200, 40, lambda h_n: Z_2 - 40 * (100**2 - h_n**2), (5, 100)),
    ],
)
def test_an_encased_core_wherever_the_axis_lies(encased, axis, b, h, X, w, Z_sn, between):
    h_1, h_2, Z_s = (b, h, Z_3) if axis == "3" else (h, b, Z_2)
    A_c = b * h - A_S - 4 * BAR
    h_n = (F * (A_c + X) - 2 * F_Y * X) / (2 * (F * (h_1 - w) + 2 * F_Y * w))
    M_D = encased_at_D(h_1, h_2, Z_s)
    M_B = M_D - F_Y * Z_sn(h_n) - F * (h_1 * h_n**2 - Z_sn(h_n)) / 2
    outcome = encased(concrete={"b": f"{b} mm", "h": f"{h} mm"})
    assert between[0] < h_n < between[1]
    assert_values(outcome, 1e-6, **{f"h_n_{axis}": h_n, f"M_D_{axis}": M_D, f"M_B_{axis}": M_B})


def test_point_E_of_a_core_lies_at_its_flange_tips(encased):
    A_c = 500 * 600 - A_S - 4 * BAR
    P_E = F_Y * A_S + F * (A_c - 600 * (500 - 200) / 2 + 2 * BAR)
    M_E = encased_at_D(600, 500, Z_2) - F_Y * Z_2 - F * (600 * 200**2 / 4 - Z_2) / 2
    assert_values(encased(), 1e-6, P_E_2=P_E, M_E_2=M_E)


def test_a_pipe_lies_just_under_its_approximate_closed_form(filled):
    D, t, h, f = 400, 10, 380, 0.95 * 25
    K_c, K_s = 25 * h**2, F_Y * t * (D - t) / 2
    theta = (0.026 * K_c - 2 * K_s + math.sqrt((0.026 * K_c + 2 * K_s) ** 2 + 0.857 * K_c * K_s)) / (0.0848 * K_c)

    def moment(angle):
        return F_Y * (D**3 - h**3) * math.sin(angle / 2) / 6 + f * h**3 * math.sin(angle / 2) ** 3 / 12

    values = filled(section={"shape": "pipe", "D": "400 mm", "t": "10 mm"}).values
    assert values["M_D_3"] == pytest.approx(moment(math.pi), rel=3e-4)
    assert 0.975 < values["M_B_3"] / moment(theta) < 1
    assert values["M_B_2"] == pytest.approx(values["M_B_3"])


def test_the_printed_forces_at_B_balance_even_when_the_axis_cuts_a_bar(encased):
    outcome = encased(bars={"d": "32 mm", "edge": "60 mm", "n_b": 7, "n_h": 5})
    table = [entry for entry in outcome.result.entries if isinstance(entry, Table)][3]
    forces, arms = ([row[column].value for row in table.rows] for column in (3, 4))
    assert abs(outcome.values["h_n_2"] - 190 / 3) < 16
    assert sum(forces) == pytest.approx(0, abs=1)
    assert sum(force * arm for force, arm in zip(forces, arms, strict=True)) == pytest.approx(outcome.values["M_B_2"])


def test_first_yield_of_a_thin_box_agrees_with_its_thin_walled_forces(filled):
    H, t, b_i = 600, 8, 584
    a = (2 * F_Y * H * t + 0.35 * 25 * b_i * t) / (4 * t * F_Y + 0.35 * 25 * b_i)
    M_y = (
        F_Y * b_i * t * (H - t)
        + 2 * (F_Y * t * a) * 2 * a / 3
        + 2 * t * F_Y * (H - 2 * a) * H / 2
        + 0.35 * 25 * b_i * (a - t) ** 2 * 2 / 3
    )
    values = filled(section={"shape": "box", "h": "600 mm", "b": "600 mm", "t": "8 mm"}).values
    assert values["class_flexure_3"] == "noncompact"
    assert 0.99 < values["M_y_3"] / M_y < 1
