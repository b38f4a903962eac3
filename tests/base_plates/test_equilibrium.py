import numpy as np
import pytest

from apps.base_plates.base import Base
from apps.base_plates.inputs import BaseInputs
from apps.base_plates.pressure import solve_state
from apps.base_plates.rigid_plate import solve_rigid_plate
from apps.engine.formulas import constant, given
from apps.engine.terms import Rows
from apps.engine.units import FORCE, MOMENT
from tests.base_plates.bases import A_B, B, D, base, inputs, row
from tests.support.results import ratios, value

COUNT = 2000


def solved_states(method, axis):
    random, rows = np.random.default_rng(1), Rows(COUNT, str)
    P = random.uniform(-6e5, 2e6, COUNT) * random.choice([0, 0.1, 1], COUNT)
    M = random.uniform(0, 3e8, COUNT) * random.choice([0, 0.1, 1], COUNT)
    built = Base(BaseInputs.read(inputs(method=method)), "1392")
    loads = given("P", P, FORCE, rows=rows), given("M", M, MOMENT, rows=rows)
    with np.errstate(all="ignore"):
        state = solve_state(built, built.directions[axis], *loads, constant("25 MPa"))
    return state, P, M, np.array([state.regime.key(index) for index in range(COUNT)])


@pytest.mark.parametrize("axis", [0, 1])
@pytest.mark.parametrize("method", ["elastic", "block"])
def test_every_regime_in_contact_balances_its_loads(method, axis):
    state, P, M, regimes = solved_states(method, axis)
    assert set(regimes) == {"uplift", "concentric", "small", "large"} | ({"partial"} if method == "elastic" else set())
    L, W, f = (float(size) for size in (state.direction.L, state.direction.W, state.direction.f))
    x, f_p, T = state.x.value, state.f_p.value, state.T.value
    far = f_p if state.gradient is None else f_p - state.gradient.value * x
    C = W * x * (f_p + far) / 2
    moment = C * L / 2 - W * x**2 * (f_p + 2 * far) / 6 + T * f
    contact = regimes != "uplift"
    assert (far > -1e-9).all()
    assert (T >= 0).all()
    assert (C - T)[contact] == pytest.approx(P[contact], abs=1)
    assert moment[contact] == pytest.approx(M[contact], abs=100)


def test_the_rods_stretch_as_the_concrete_shortens():
    state, _P, _M, regimes = solved_states("elastic", 0)
    x, f_p, T_rod = (term.value[regimes == "large"] for term in (state.x, state.f_p, state.T_rod))
    assert T_rod / A_B == pytest.approx(10 * f_p * (B / 2 + 240 - x) / x, rel=1e-5, abs=1e-4)


def test_four_rods_share_an_uplift_with_a_moment_by_statics():
    result = base(row(P=-400, M3=48), anchors={"n_B": 2, "n_D": 2})
    assert value(result, "T_rod") == pytest.approx(400e3 / 4 + 48e6 / 480 / 2)


def test_the_block_ratio_rises_with_the_moment_until_there_is_no_equilibrium():
    found = [ratios(base(row(P=3000, M3=M), method="block"))["bearing"] for M in range(0, 1600, 150)]
    assert found == sorted(found)
    assert found[0] < 1 < found[-1]


def layout(n_B, n_D):
    ys, zs = np.linspace(-240, 240, n_B), np.linspace(-190, 190, n_D)
    return np.array([(y, z) for y in ys for z in zs if abs(y) == 240 or abs(z) == 190])


def random_loads(count, seed):
    """Each of P, M3 and M2 has its own size, from next to nothing up."""
    random = np.random.default_rng(seed)
    sizes = 10.0 ** random.choice([-9, -4, -2, -1, 0, 0, 0], (3, count))
    return random.uniform(-1, 1, (3, count)) * sizes * np.array([[2e6], [3e8], [3e8]])


@pytest.mark.parametrize(("n_B", "n_D", "rod_area"), [(2, 2, 500), (2, 2, 10 * A_B), (3, 3, 10 * A_B), (2, 6, 8e4)])
def test_the_rigid_plate_settles_on_every_row(n_B, n_D, rod_area):
    loads = random_loads(5000, n_B + n_D)
    loads[0, :200] = 0
    plane = solve_rigid_plate(B, D, layout(n_B, n_D), rod_area, loads)
    arms = np.array([[1], [B / 2], [D / 2]])
    assert np.isfinite(plane.stress).all()
    error = np.abs((plane.concrete + plane.rods - loads) / arms).sum(axis=0) / np.abs(loads / arms).sum(axis=0)
    assert error.max() < 1e-8


def by_gauss_points(rods, load):
    nodes, weights = np.polynomial.legendre.leggauss(200)
    y, z = (grid.ravel() for grid in np.meshgrid(nodes * B / 2, nodes * D / 2))
    points = np.column_stack([np.ones(y.size + len(rods)), np.append(y, rods[:, 0]), np.append(z, rods[:, 1])])
    areas = np.append(np.outer(weights, weights).ravel() * B * D / 4, np.full(len(rods), 10 * A_B))
    is_rod, active = np.arange(len(points)) >= y.size, np.ones(len(points), dtype=bool)
    for _ in range(25):
        plane = np.linalg.solve(points.T @ (points * (areas * active)[:, None]), load)
        active = (points @ plane > 0) != is_rod
    return plane[0] + abs(plane[1]) * B / 2 + abs(plane[2]) * D / 2


@pytest.mark.parametrize(
    ("P", "M3", "M2"), [(2000, 50, 30), (500, 150, 100), (0, 120, 20), (-200, 90, 70), (80, 5, 140)]
)
def test_the_corner_pressure_agrees_with_gauss_points(P, M3, M2):
    load = np.array([P * 1e3, M3 * 1e6, M2 * 1e6])
    sigma_0, sigma_2, sigma_3 = solve_rigid_plate(B, D, layout(3, 3), 10 * A_B, load[:, None]).stress[:, 0]
    expected = by_gauss_points(layout(3, 3), load)
    assert sigma_0 + sigma_2 * B / 2 + sigma_3 * D / 2 == pytest.approx(expected, rel=1e-3)
    assert value(base(row(P=P, M3=-M3, M2=M2)), "f_p") >= 0.999 * expected


def test_inside_the_kern_the_corner_pressure_is_that_of_a_beam():
    expected = 2000e3 / (B * D) + 50e6 / (D * B**2 / 6) + 30e6 / (B * D**2 / 6)
    assert value(base(row(P=2000, M3=50, M2=30)), "f_p") == pytest.approx(expected)
