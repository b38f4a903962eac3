"""A rigid plate on concrete that cannot pull and rods that cannot push, solved for many rows at once.

The stress is a plane, σ = σ_0 + σ_2·y + σ_3·z. Each pass takes the pressed area and the pulled rods of the last
plane, integrates them exactly, and solves for the plane that balances the forces.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from apps.engine.figures import Point
from apps.engine.terms import Array

MOST_PASSES = 200
UNDAMPED_PASSES = 40
TOLERANCE = 1e-9

_NEXT = np.array([1, 2, 3, 0])
_STARTS = np.array([[1.0, -1.0, -1.0, 1.0], [1.0, 1.0, -1.0, -1.0]])[..., None]  # y and z of each edge's first corner.
_ENDS = _STARTS[:, _NEXT]
_TERMS = ((0, 0), (0, 1), (0, 2), (1, 1), (1, 2), (2, 2))  # The distinct entries of a symmetric 3 × 3 matrix.


class Plane(NamedTuple):
    """Each is three arrays over the rows, and NaN where no plane was found."""

    stress: Array  # σ_0, σ_2, σ_3
    concrete: Array  # Its force, and its moments about axes 3 and 2.
    rods: Array  # The same, with tension negative.


def solve_rigid_plate(B: float, D: float, rods: Sequence[Point], rod_area: float, loads: Array) -> Plane:
    """`loads` holds P, M3 and M2 by row; `rod_area` is one rod's, times the modular ratio."""
    # On a plate of 2 × 2, so that the three equations are alike in size.
    arms = np.array([1, B / 2, D / 2])[:, None]
    area = B * D / 4
    places = np.array([[1, 2 * y / B, 2 * z / D] for y, z in rods])
    rod_terms = rod_area / area * np.array([places[:, i] * places[:, j] for i, j in _TERMS])
    target = loads / arms / area
    whole = np.array([4, 0, 0, 4 / 3, 0, 4 / 3]) + rod_terms.sum(axis=1)
    plane = _solve(whole[:, None], target)
    found = np.full((3, *target.shape), np.nan)
    left = np.arange(target.shape[1])
    for passes in range(MOST_PASSES):
        concrete, pulled = _pressed_area(plane), rod_terms @ (places @ plane < 0)
        forces = _times(concrete, plane), _times(pulled, plane)
        residual = target - forces[0] - forces[1]
        done = np.abs(residual).sum(axis=0) <= TOLERANCE * np.abs(target).sum(axis=0)
        found[:, :, left[done]] = [plane[:, done], forces[0][:, done], forces[1][:, done]]
        if done.all():
            break
        # A trace of the whole plate keeps the matrix regular when only rods in one line are active.
        step = _solve((concrete + pulled)[:, ~done] + 1e-12 * whole[:, None], residual[:, ~done])
        plane = plane[:, ~done] + (step if passes < UNDAMPED_PASSES else step / 2)
        left, target = left[~done], target[:, ~done]
    return Plane(found[0] / arms, found[1] * arms * area, found[2] * arms * area)


def _pressed_area(plane: Array) -> Array:
    """∫ 1, y, z, y², yz and z² over the part of the plate where σ > 0, by Green's theorem on its edges."""
    first = plane[0] + plane[1] * _STARTS[0] + plane[2] * _STARTS[1]  # By edge and row.
    second = first[_NEXT]
    in_first, in_second = first > 0, second > 0
    share = np.divide(first, first - second, out=np.zeros_like(first), where=in_first != in_second)
    crossing = _STARTS + share * (_ENDS - _STARTS)
    edges = _edge(np.where(in_first, _STARTS, crossing), np.where(in_second, _ENDS, crossing))
    leaves, enters = (crossing * (in_first > in_second)).sum(axis=1), (crossing * (in_second > in_first)).sum(axis=1)
    return edges.sum(axis=1) + _edge(leaves, enters)


def _edge(start: Array, end: Array) -> Array:
    (y, z), (y_1, z_1) = start, end
    cross, sum_y, sum_z = y * z_1 - y_1 * z, y + y_1, z + z_1
    return cross * np.array(
        [
            np.full_like(y, 1 / 2),
            sum_y / 6,
            sum_z / 6,
            (sum_y * sum_y - y * y_1) / 12,
            (sum_y * sum_z + y * z + y_1 * z_1) / 24,
            (sum_z * sum_z - z * z_1) / 12,
        ]
    )


def _times(matrix: Array, vector: Array) -> Array:
    (a, b, c, d, e, f), (x, y, z) = matrix, vector
    return np.array([a * x + b * y + c * z, b * x + d * y + e * z, c * x + e * y + f * z])


def _solve(matrix: Array, vector: Array) -> Array:
    """By LDLᵀ, written out: a general solver spends far longer on each small system."""
    (a, b, c, d, e, f), (x, y, z) = matrix, vector
    l_21, l_31 = b / a, c / a
    d_2 = d - l_21 * b
    l_32 = (e - l_31 * b) / d_2
    y = y - l_21 * x
    third = (z - l_31 * x - l_32 * y) / (f - l_31 * c - l_32**2 * d_2)
    second = y / d_2 - l_32 * third
    return np.array([x / a - l_21 * second - l_31 * third, second, third])
